import { useComputedColorScheme } from '@mantine/core'
import { useEffect } from 'react'
import type { ReactNode } from 'react'
import { useStudio } from '../state/studio'

/** GraphiQL keeps its settings in the storage that it shares with this page. */
const setting = (name: string, value: string): void =>
  localStorage.setItem(`graphiql:${name}`, value)

/** Has the editor show this query when it opens next. */
export function prepareEditor(query: string): void {
  setting('query', query)
}

export function QueryTab(): ReactNode {
  const { client } = useStudio()
  const scheme = useComputedColorScheme()
  const url = client.url('/editor')
  useEffect(() => setting('theme', scheme), [scheme])
  // A new frame for each address, since changing that of an old one would add to the history.
  return <iframe key={url + scheme} className="editor-frame" title="Query editor" src={url} />
}
