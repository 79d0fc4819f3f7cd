import { Kbd, Modal, TextInput, useComputedColorScheme, useMantineColorScheme } from '@mantine/core'
import { useHotkeys, useIntersection, useOs } from '@mantine/hooks'
import { Database, Eye, Keyboard, Moon, Search, Sun, Table2 } from 'lucide-react'
import { useRef, useState } from 'react'
import type { ReactNode } from 'react'
import type { ModelInfo } from '../../lib/studio/protocol'
import { allRowsOf } from '../data/view'
import { useCount, useLink, useStudio } from '../state/studio'
import { IconButton } from './icon-button'
import { SHORTCUTS } from './shortcuts'

const DATABASES = { sqlite: 'SQLite', postgres: 'PostgreSQL', mysql: 'MySQL' }

export function Sidebar(): ReactNode {
  const { project, go } = useStudio()
  const [wanted, setWanted] = useState('')
  const [showsKeys, setShowsKeys] = useState(false)
  const finder = useRef<HTMLInputElement>(null)
  const isDark = useComputedColorScheme() === 'dark'
  const { setColorScheme } = useMantineColorScheme()
  const modifier = useOs() === 'macos' ? '⌘' : 'Ctrl'
  useHotkeys([['mod+K', () => finder.current?.select()]], [])
  useHotkeys([['shift+Slash', () => setShowsKeys(true), { usePhysicalKeys: true }]])

  const text = wanted.trim().toLowerCase()
  const models = project.models
    .filter(({ name }) => name.toLowerCase().includes(text))
    .sort((a, b) => a.name.localeCompare(b.name))
  const openBest = (): void => {
    const best = models.find(({ name }) => name.toLowerCase() === text) ?? models[0]
    if (!best) return
    go({ ...allRowsOf(best.name), tab: 'data' })
    setWanted('')
    finder.current?.blur()
  }
  return (
    <aside className="sidebar">
      <div className="brand">
        <svg viewBox="0 0 32 32" aria-hidden>
          <rect width="32" height="32" rx="8" />
          <path d="M11 8v16M16 11h7M16 16h7M16 21h7" />
        </svg>
        <b>Bindery</b> Studio
      </div>
      <TextInput
        ref={finder}
        mx={10}
        aria-label="Find a model"
        placeholder="Find a model"
        leftSection={<Search />}
        value={wanted}
        onChange={(event) => setWanted(event.target.value)}
        onKeyDown={({ key }) => key === 'Enter' && openBest()}
      />
      <nav aria-label="Models">
        {models.map((model) => (
          <ModelLink key={model.name} model={model} />
        ))}
        {models.length === 0 && <p className="hint">No model has that in its name.</p>}
      </nav>
      <footer>
        <Database />
        <span className="grow">
          {DATABASES[project.database]}
          {project.readOnly && ', read-only'}
        </span>
        <IconButton label="Keyboard shortcuts" onClick={() => setShowsKeys(true)}>
          <Keyboard />
        </IconButton>
        <IconButton
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
        >
          {isDark ? <Sun /> : <Moon />}
        </IconButton>
      </footer>
      <Modal opened={showsKeys} onClose={() => setShowsKeys(false)} title="Keyboard shortcuts">
        {SHORTCUTS.map(([action, keys]) => (
          <div key={action} className="row shortcut">
            <span className="grow">{action}</span>
            {keys.split(' ').map((key) => (
              <Kbd key={key}>{key === 'Mod' ? modifier : key}</Kbd>
            ))}
          </div>
        ))}
      </Modal>
    </aside>
  )
}

function ModelLink({ model }: { model: ModelInfo }): ReactNode {
  const { view, changes, project } = useStudio()
  const link = useLink()
  // A database may have hundreds of tables, and each count is a scan.
  const { ref, entry } = useIntersection<HTMLAnchorElement>()
  const isView = !project.readOnly && !model.roots.create && !model.roots.delete
  return (
    <a
      ref={ref}
      title={model.description}
      aria-current={view.model === model.name && view.tab === 'data' ? 'page' : undefined}
      {...link({ ...allRowsOf(model.name), tab: 'data' })}
    >
      {isView ? <Eye /> : <Table2 />}
      <span className="grow clip">{model.name}</span>
      {[...changes.values()].some((change) => change.model === model) && (
        <i className="dot" title="Has staged changes" />
      )}
      {entry?.isIntersecting && <Count model={model.name} />}
    </a>
  )
}

function Count({ model }: { model: string }): ReactNode {
  const { data, error } = useCount(allRowsOf(model))
  return <small title={error?.message}>{error ? '?' : data?.toLocaleString('en-US')}</small>
}
