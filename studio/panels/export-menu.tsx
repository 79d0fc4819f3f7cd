import {
  Alert,
  Button,
  Code,
  CopyButton,
  Loader,
  Menu,
  Modal,
  SegmentedControl,
} from '@mantine/core'
import { Braces, Check, Code2, Copy, Download, FileJson, Sheet } from 'lucide-react'
import { useEffect, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import { exportRows } from '../data/export'
import { counted } from '../data/models'
import { Rows } from '../data/rows'
import { snippetsOf } from '../data/snippets'
import type { Snippets } from '../data/snippets'
import { useStudio } from '../state/studio'
import { prepareEditor } from './query-tab'

type Language = 'binding' | 'graphql'

const MEDIA_TYPES = { csv: 'text/csv', json: 'application/json' }

/** Takes the view out of Studio, as a file or as code. */
export function ExportMenu(): ReactNode {
  const { project, client, view, notify } = useStudio()
  const [code, setCode] = useState<{ snippets: Snippets; language: Language }>()
  const [progress, setProgress] = useState<number>()
  const running = useRef<AbortController>()
  useEffect(() => () => running.current?.abort(), [])

  const download = async (format: 'csv' | 'json'): Promise<void> => {
    const { signal } = (running.current = new AbortController())
    setProgress(0)
    try {
      const rows = new Rows(client, project, view)
      const parts = await exportRows(project, rows, { format, signal, onProgress: setProgress })
      const href = URL.createObjectURL(new Blob(parts, { type: MEDIA_TYPES[format] }))
      Object.assign(document.createElement('a'), {
        href,
        download: `${view.model}.${format}`,
      }).click()
      setTimeout(() => URL.revokeObjectURL(href), 60_000)
    } catch (error) {
      if (!signal.aborted) notify((error as Error).message, true)
    } finally {
      setProgress(undefined)
    }
  }
  const show = (language: Language): void => {
    try {
      setCode({ snippets: snippetsOf(project, view), language })
    } catch (error) {
      notify((error as Error).message, true)
    }
  }

  if (progress !== undefined) {
    return (
      <Button
        variant="default"
        leftSection={<Loader size={12} />}
        onClick={() => running.current?.abort()}
      >
        {counted(progress, 'row')} · Cancel
      </Button>
    )
  }
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" leftSection={<Download />}>
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>All rows of this view</Menu.Label>
          <Menu.Item leftSection={<Sheet />} onClick={() => void download('csv')}>
            Download CSV
          </Menu.Item>
          <Menu.Item leftSection={<FileJson />} onClick={() => void download('json')}>
            Download JSON
          </Menu.Item>
          <Menu.Label>This view as code</Menu.Label>
          <Menu.Item leftSection={<Code2 />} onClick={() => show('binding')}>
            Binding call
          </Menu.Item>
          <Menu.Item leftSection={<Braces />} onClick={() => show('graphql')}>
            GraphQL query
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {code && <CodeDialog {...code} onClose={() => setCode(undefined)} />}
    </>
  )
}

function CodeDialog(props: { snippets: Snippets; language: Language; onClose(): void }): ReactNode {
  const { go } = useStudio()
  const { snippets } = props
  const [language, setLanguage] = useState(props.language)
  return (
    <Modal opened onClose={props.onClose} title="This view as code" size={720}>
      <div className="stack">
        <SegmentedControl
          size="xs"
          value={language}
          onChange={(value) => setLanguage(value as Language)}
          data={[
            { value: 'binding', label: 'Binding call' },
            { value: 'graphql', label: 'GraphQL query' },
          ]}
        />
        <Code block className="snippet">
          {snippets[language]}
        </Code>
        {snippets.caveats.length > 0 && (
          <Alert color="yellow" p="xs">
            Your datamodel has version 1 of the API, so the call differs from the view.{' '}
            {snippets.caveats.join(' ')}
          </Alert>
        )}
        <div className="row end">
          <Button
            variant="default"
            onClick={() => (prepareEditor(snippets.graphql), go({ tab: 'query' }))}
          >
            Open in the query editor
          </Button>
          <CopyButton value={snippets[language]}>
            {({ copied, copy }) => (
              <Button data-autofocus leftSection={copied ? <Check /> : <Copy />} onClick={copy}>
                {copied ? 'Copied' : 'Copy'}
              </Button>
            )}
          </CopyButton>
        </div>
      </div>
    </Modal>
  )
}
