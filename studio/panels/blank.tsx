import type { ReactNode } from 'react'

/** What stands in for content that is empty, on its way or out of reach. */
export function Blank(props: {
  icon: ReactNode
  title: string
  text?: string
  children?: ReactNode
}): ReactNode {
  return (
    <div className="blank" role="status">
      <span className="blank-icon">{props.icon}</span>
      <h2>{props.title}</h2>
      {props.text && <p>{props.text}</p>}
      <div className="row">{props.children}</div>
    </div>
  )
}
