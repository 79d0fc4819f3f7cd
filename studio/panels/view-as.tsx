import { Button, CloseButton, Code, Popover, Textarea } from '@mantine/core'
import { useLocalStorage } from '@mantine/hooks'
import { History, ShieldCheck, UserRound } from 'lucide-react'
import { useState } from 'react'
import type { ReactNode } from 'react'
import { parseJson, stringifyJson } from '../../lib/support/json'
import { useStudio } from '../state/studio'

const ANONYMOUS = '{}'
const REMEMBERED = 4

/** Chooses whose rules hold for everything that Studio reads and writes. */
export function ViewAs(): ReactNode {
  const { project, view, go } = useStudio()
  const [opened, setOpened] = useState(false)
  const { viewer } = view
  return (
    <div className="row viewer">
      <Popover
        opened={opened}
        onChange={setOpened}
        position="bottom-end"
        width={360}
        trapFocus
        returnFocus
      >
        <Popover.Target>
          <Button
            variant={viewer === undefined ? 'default' : 'filled'}
            color="violet"
            maw={420}
            leftSection={viewer === undefined ? <UserRound /> : <ShieldCheck />}
            onClick={() => setOpened(!opened)}
          >
            {viewer === undefined
              ? 'View as'
              : `Viewing as ${viewer === ANONYMOUS ? 'anonymous' : viewer}`}
          </Button>
        </Popover.Target>
        <Popover.Dropdown>
          {project.hasRules ? (
            <ViewerForm onDone={() => setOpened(false)} />
          ) : (
            <p className="hint">
              Studio has no rules to apply. To see and edit the data as one of your users, start it
              with <Code>bindery studio --rules rules.ts</Code>.
            </p>
          )}
        </Popover.Dropdown>
      </Popover>
      {viewer !== undefined && (
        <CloseButton aria-label="Stop viewing as" onClick={() => go({ viewer: undefined })} />
      )}
    </div>
  )
}

function ViewerForm({ onDone }: { onDone(): void }): ReactNode {
  const { view, go } = useStudio()
  const [text, setText] = useState(view.viewer ?? '')
  const [error, setError] = useState<string>()
  const [recent, setRecent] = useLocalStorage<string[]>({ key: 'viewers', defaultValue: [] })
  const choose = (typed: string): void => {
    const viewer = viewerIn(typed)
    if (!viewer) return setError('Enter a JSON object, such as {"id": "1"}.')
    if (viewer !== ANONYMOUS) setRecent([...new Set([viewer, ...recent])].slice(0, REMEMBERED))
    go({ viewer })
    onDone()
  }
  return (
    <div className="stack">
      <Textarea
        data-autofocus
        autosize
        minRows={2}
        classNames={{ input: 'mono' }}
        label="Viewer"
        description="The object that your application passes to db.as()."
        placeholder={'{"id": "1", "admin": false}'}
        spellCheck={false}
        value={text}
        error={error}
        onChange={(event) => (setText(event.target.value), setError(undefined))}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey) return
          event.preventDefault()
          choose(text)
        }}
      />
      {recent
        .filter((viewer) => viewer !== view.viewer)
        .map((viewer) => (
          <button key={viewer} className="option mono" onClick={() => choose(viewer)}>
            <History />
            <span className="clip">{viewer}</span>
          </button>
        ))}
      <div className="row end">
        <Button variant="default" onClick={() => choose(ANONYMOUS)}>
          Anonymous
        </Button>
        <Button color="violet" onClick={() => choose(text)}>
          Apply rules
        </Button>
      </div>
    </div>
  )
}

function viewerIn(text: string): string | undefined {
  try {
    const viewer = stringifyJson(parseJson(text) ?? {})
    return viewer.startsWith('{') ? viewer : undefined
  } catch {
    return undefined
  }
}
