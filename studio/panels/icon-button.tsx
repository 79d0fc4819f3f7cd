import { ActionIcon, Tooltip } from '@mantine/core'
import type { ReactNode } from 'react'

export function IconButton(props: {
  label: string
  onClick(): void
  children: ReactNode
}): ReactNode {
  const { label, ...rest } = props
  return (
    <Tooltip label={label}>
      <ActionIcon aria-label={label} variant="subtle" color="gray" size={30} {...rest} />
    </Tooltip>
  )
}
