import { Badge, Button, CloseButton, TextInput } from '@mantine/core'
import { useDebouncedCallback, useHotkeys } from '@mantine/hooks'
import {
  ChevronRight,
  Inbox,
  Plus,
  RotateCw,
  Search,
  SearchX,
  ShieldOff,
  Trash2,
  TriangleAlert,
} from 'lucide-react'
import { useEffect, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import type { ModelInfo, RelationInfo } from '../../lib/studio/protocol'
import { withChange, withDeletes, withValue } from '../data/changes'
import { counted, fieldNamed, labelOf, modelNamed } from '../data/models'
import type { Row } from '../data/models'
import { readStub } from '../data/rows'
import { allRowsOf, scopeOfRow } from '../data/view'
import { Grid } from '../grid/grid'
import type { GridHandle } from '../grid/grid'
import { useCount, useLink, useRead, useStudio } from '../state/studio'
import { Blank } from './blank'
import { ColumnsMenu } from './columns-menu'
import { DeleteDialog } from './delete-dialog'
import { ExportMenu } from './export-menu'
import { AddFilter, Chips } from './filters'
import { IconButton } from './icon-button'

const TYPING_PAUSE = 250

interface Parent {
  readonly model: ModelInfo
  readonly field: RelationInfo
  readonly row: Row
}

/** The rows of one model, with the tools that work on them. */
export function Browser({ model }: { model: ModelInfo }): ReactNode {
  const { project, view, stage, refresh } = useStudio()
  const grid = useRef<GridHandle>(null)
  const [selected, setSelected] = useState<readonly Row[]>([])
  const [deleting, setDeleting] = useState<readonly Row[]>()
  const [failure, setFailure] = useState<Error>()
  const count = useCount(view)
  const parent = useParent()
  const link = useLink()

  const addRow = (): void => {
    if (!model.roots.create) return
    const target = { id: `new ${crypto.randomUUID()}`, model, row: {} }
    stage((changes) => {
      const added = withChange(changes, { ...target, kind: 'create', values: {} })
      const back = model.fields.find(({ name }) => name === parent?.field.back)
      if (!parent || !back?.inCreate) return added
      const link = back.list ? { connect: [parent.row], disconnect: [] } : parent.row
      return withValue(added, target, back, link)
    })
  }
  useHotkeys([
    ['N', addRow],
    ['R', refresh],
    ['G', () => grid.current?.focus()],
  ])

  return (
    <>
      <div className="toolbar">
        <h1 className="row">
          {parent && (
            <>
              <a className="clip" {...link(scopeOfRow(parent.model, parent.row))}>
                {labelOf(parent.model, parent.row)}
              </a>
              <ChevronRight />
            </>
          )}
          <span className="clip">{parent ? parent.field.name : model.name}</span>
        </h1>
        <span className="total" aria-live="polite" title={count.error?.message}>
          {count.error && 'Not counted'}
          {count.data !== undefined && counted(count.data, 'row')}
        </span>
        {(project.readOnly || (!model.roots.create && !model.roots.delete)) && (
          <Badge variant="default" tt="none" fw={500}>
            Read-only
          </Badge>
        )}
        <div className="row tools">
          <SearchBox onLeave={() => grid.current?.focus()} />
          <AddFilter model={model} />
          <ColumnsMenu model={model} />
          <ExportMenu />
          <IconButton label="Read again" onClick={refresh}>
            <RotateCw />
          </IconButton>
          {selected.length > 0 && (
            <Button
              color="red"
              variant="light"
              leftSection={<Trash2 />}
              onClick={() => setDeleting(selected)}
            >
              Delete {counted(selected.length, 'row')}
            </Button>
          )}
          {model.roots.create && (
            <Button leftSection={<Plus />} onClick={addRow}>
              Add row
            </Button>
          )}
        </div>
      </div>
      <Chips model={model} />
      <Grid
        ref={grid}
        model={model}
        count={count.data}
        onSelect={setSelected}
        onDelete={setDeleting}
        onFailure={setFailure}
      >
        {failure ? (
          <Failed error={failure} />
        ) : (
          count.data === 0 && <NoRows model={model} onAdd={addRow} />
        )}
      </Grid>
      {deleting && (
        <DeleteDialog
          model={model}
          rows={deleting}
          onClose={(confirmed) => {
            if (confirmed) stage((changes) => withDeletes(changes, model, deleting))
            if (confirmed) grid.current?.deselect()
            setDeleting(undefined)
            grid.current?.focus()
          }}
        />
      )}
    </>
  )
}

/** The row whose list is shown, if the view has one. */
function useParent(): Parent | undefined {
  const { project, client, view } = useStudio()
  const { via } = view
  const { data } = useRead(['parent', via], async () => {
    if (!via) return null
    const model = modelNamed(project, via.model)
    const row = await readStub(client, model, via.key)
    return { model, field: fieldNamed(model, via.field) as RelationInfo, row: row ?? via.key }
  })
  return data ?? undefined
}

function SearchBox({ onLeave }: { onLeave(): void }): ReactNode {
  const { view, go } = useStudio()
  const [text, setText] = useState(view.search)
  const input = useRef<HTMLInputElement>(null)
  // One search is one step back, however many letters it took.
  const search = useDebouncedCallback(
    (search: string) => go({ search }, { replace: view.search !== '' && search !== '' }),
    TYPING_PAUSE,
  )
  const type = (typed: string): void => (setText(typed), search(typed))
  useEffect(() => setText(view.search), [view.search])
  useHotkeys([['/', () => input.current?.select()]])
  return (
    <TextInput
      ref={input}
      className="search"
      aria-label="Search"
      placeholder="Search"
      leftSection={<Search />}
      rightSection={
        text ? (
          <CloseButton size="sm" aria-label="Clear the search" onClick={() => type('')} />
        ) : (
          <kbd>/</kbd>
        )
      }
      value={text}
      onChange={(event) => type(event.target.value)}
      onKeyDown={({ key }) => (key === 'ArrowDown' || key === 'Escape') && onLeave()}
    />
  )
}

function Failed({ error }: { error: Error }): ReactNode {
  const { view, go, refresh } = useStudio()
  return (
    <Blank icon={<TriangleAlert />} title="The rows cannot be read" text={error.message}>
      <Button onClick={refresh}>Try again</Button>
      <Button variant="default" onClick={() => go(allRowsOf(view.model))}>
        Reset the view
      </Button>
    </Blank>
  )
}

function NoRows({ model, onAdd }: { model: ModelInfo; onAdd(): void }): ReactNode {
  const { view, go, changes } = useStudio()
  if ([...changes.values()].some((it) => it.model === model && it.kind === 'create')) return null
  if (view.search || view.filters.length > 0) {
    return (
      <Blank icon={<SearchX />} title="No rows match" text="Try other words, or fewer filters.">
        <Button variant="default" onClick={() => go({ search: '', filters: [] })}>
          Clear the search and filters
        </Button>
      </Blank>
    )
  }
  if (view.viewer !== undefined) {
    const text = `There are none, or the rules for ${model.name} hide them all.`
    return (
      <Blank icon={<ShieldOff />} title="This viewer sees no rows" text={text}>
        <Button variant="default" onClick={() => go({ viewer: undefined })}>
          Look without rules
        </Button>
      </Blank>
    )
  }
  return (
    <Blank
      icon={<Inbox />}
      title={view.via ? 'Nothing is linked here' : `${model.name} has no rows yet`}
    >
      {model.roots.create && <Button onClick={onAdd}>Add the first row</Button>}
    </Blank>
  )
}
