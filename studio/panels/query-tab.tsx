import { useComputedColorScheme } from '@mantine/core'
import { useEffect } from 'react'
import type { ReactNode } from 'react'
import { useStudio } from '../state/studio'

/** Studio's colours, in the form that GraphiQL's variables take. */
const COLOURS = {
  light: { base: '0, 0%, 100%', primary: '228, 81%, 59%' },
  dark: { base: '222, 18%, 11%', primary: '229, 90%, 68%' },
}

/** GraphiQL keeps its settings in the storage that it shares with this page. */
function setting(name: string, value: string): void {
  localStorage.setItem(`graphiql:${name}`, value)
}

/** Has the editor show this query when it opens next. */
export function prepareEditor(query: string): void {
  setting('query', query)
}

export function QueryTab(): ReactNode {
  const { client } = useStudio()
  const scheme = useComputedColorScheme()
  const url = client.url('/editor')
  useEffect(() => setting('theme', scheme), [scheme])

  const restyle = ({ contentDocument: page }: HTMLIFrameElement): void => {
    const { base, primary } = COLOURS[scheme]
    const textContent = `.graphiql-container {
      --color-base: ${base} !important;
      --color-primary: ${primary} !important;
      --font-size-body: 13px;
      --font-size-inline-code: 13px;
    }`
    page?.head.append(Object.assign(page.createElement('style'), { textContent }))
  }
  // A new frame for each address, since changing that of an old one would add to the history.
  return (
    <iframe
      key={url + scheme}
      className="editor-frame"
      title="Query editor"
      src={url}
      onLoad={(event) => restyle(event.currentTarget)}
    />
  )
}
