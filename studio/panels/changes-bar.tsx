import { Alert, Badge, Button, Drawer, Modal } from '@mantine/core'
import { useHotkeys } from '@mantine/hooks'
import { ArrowRight, TriangleAlert, Undo2 } from 'lucide-react'
import { useState } from 'react'
import type { ReactNode } from 'react'
import { save, withChange, without } from '../data/changes'
import type { Change, Links } from '../data/changes'
import { counted, fieldNamed, isToMany, labelOf, modelNamed } from '../data/models'
import { Value } from '../grid/value'
import { useStudio } from '../state/studio'
import { IconButton } from './icon-button'

const KINDS = {
  create: { word: 'new', color: 'teal' },
  update: { word: 'edited', color: 'yellow' },
  delete: { word: 'deleted', color: 'red' },
}

/** Shows that changes are staged, and saves or discards them. */
export function ChangesBar(): ReactNode {
  const { project, client, changes, stage, refresh, notify } = useStudio()
  const [dialog, setDialog] = useState<'review' | 'discard'>()
  const [saving, setSaving] = useState(false)
  const all = [...changes.values()]
  const close = (): void => setDialog(undefined)

  const saveAll = async (): Promise<void> => {
    if (saving || all.length === 0) return
    const focused = document.activeElement as HTMLElement
    setSaving(true)
    notify(undefined)
    try {
      const left = await save(client, project, changes)
      stage(() => left)
      if (left.size > 0) return
      notify(`Saved ${counted(all.length, 'change')}.`)
      close()
      refresh()
    } catch (error) {
      notify(`${(error as Error).message} Your changes are still staged.`, true)
    } finally {
      setSaving(false)
      setTimeout(() => focused.focus())
    }
  }
  useHotkeys([['mod+S', () => void saveAll()]], [])
  if (all.length === 0) return null

  const problem = all.find((change) => change.problem)?.problem
  const saveButton = (
    <Button loading={saving} onClick={() => void saveAll()}>
      Save {counted(all.length, 'change')}
    </Button>
  )
  return (
    <div
      className="changes-bar"
      role="region"
      aria-label="Staged changes"
      data-failed={problem && true}
    >
      {problem ? (
        <span className="row grow" role="alert">
          <TriangleAlert />
          <span className="clip">
            <b>Nothing was saved.</b> {problem.message}
          </span>
        </span>
      ) : (
        <span className="row grow">
          <b>Not saved yet</b>
          {Object.entries(KINDS).map(([kind, { word, color }]) => {
            const { length } = all.filter((change) => change.kind === kind)
            return length > 0 && <Tag key={kind} color={color} text={`${length} ${word}`} />
          })}
        </span>
      )}
      <Button variant="subtle" color="gray" onClick={() => setDialog('discard')}>
        Discard
      </Button>
      <Button variant="default" onClick={() => setDialog('review')}>
        Review
      </Button>
      {saveButton}
      {/* An edit that was made during a save would be lost when the save ends. */}
      {saving && (
        <div
          className="shield"
          tabIndex={-1}
          ref={(element) => element?.focus()}
          onKeyDown={(event) => (event.preventDefault(), event.stopPropagation())}
        />
      )}
      <Modal
        opened={dialog === 'discard'}
        onClose={close}
        title={`Discard ${counted(all.length, 'change')}?`}
      >
        <div className="row end">
          <Button variant="default" data-autofocus onClick={close}>
            Keep them
          </Button>
          <Button color="red" onClick={() => (stage(() => new Map()), close())}>
            Discard all
          </Button>
        </div>
      </Modal>
      <Drawer
        opened={dialog === 'review'}
        onClose={close}
        position="right"
        size={480}
        title="Staged changes"
        overlayProps={{ backgroundOpacity: 0.25 }}
      >
        <div className="stack">
          {all.map((change) => (
            <ChangeCard
              key={change.id}
              change={change}
              onLast={all.length === 1 ? close : undefined}
            />
          ))}
          <div className="row">
            <span className="hint grow">They are saved in this order, all or none.</span>
            {saveButton}
          </div>
        </div>
      </Drawer>
    </div>
  )
}

function Tag({ color, text }: { color: string; text: string }): ReactNode {
  return (
    <Badge variant="dot" color={color} tt="none" fw={500} fz={12} flex="none">
      {text}
    </Badge>
  )
}

function ChangeCard({ change, onLast }: { change: Change; onLast?(): void }): ReactNode {
  const { stage, refresh } = useStudio()
  const { id, kind, model, row, values, problem } = change
  const discard = (): void => {
    stage((changes) => without(changes, [id]))
    if (problem) refresh()
    onLast?.()
  }
  const overrule = (): void =>
    stage((changes) =>
      withChange(changes, { ...change, row: { ...row, ...problem!.current }, problem: undefined }),
    )
  return (
    <section className="change">
      <header className="row">
        <Tag color={KINDS[kind].color} text={KINDS[kind].word} />
        <b>{model.name}</b>
        <span className="grow clip hint">{kind !== 'create' && labelOf(model, row)}</span>
        <IconButton label="Discard this change" onClick={discard}>
          <Undo2 />
        </IconButton>
      </header>
      {Object.keys(values).map((name) => (
        <Difference key={name} change={change} name={name} />
      ))}
      {problem && (
        <Alert color="red" p="xs" m="xs">
          <div className="stack">
            {problem.message}
            {problem.current && (
              <>
                {problem.fields.map((name) => (
                  <div key={name} className="row">
                    <b>{name}</b> is now{' '}
                    <Value field={fieldNamed(model, name)} value={problem.current![name]} />
                  </div>
                ))}
                <div className="row">
                  <Button variant="default" onClick={overrule}>
                    {kind === 'delete' ? 'Delete it anyway' : 'Keep mine'}
                  </Button>
                  <Button variant="default" onClick={discard}>
                    Keep theirs
                  </Button>
                </div>
              </>
            )}
          </div>
        </Alert>
      )}
    </section>
  )
}

function Difference({ change, name }: { change: Change; name: string }): ReactNode {
  const { project } = useStudio()
  const field = fieldNamed(change.model, name)
  const value = change.values[name]
  const names = (verb: keyof Links, target: string): string =>
    (value as Links)[verb].map((row) => labelOf(modelNamed(project, target), row)).join(', ')
  return (
    <div className="difference">
      <span className="hint clip">{name}</span>
      {isToMany(field) ? (
        <div>
          {names('connect', field.target) && <div>Link {names('connect', field.target)}</div>}
          {names('disconnect', field.target) && (
            <div>Unlink {names('disconnect', field.target)}</div>
          )}
        </div>
      ) : (
        <div className="row">
          {change.kind === 'update' && (
            <>
              <del className="row">
                <Value field={field} value={change.row[name]} />
              </del>
              <ArrowRight />
            </>
          )}
          <Value field={field} value={value} />
        </div>
      )}
    </div>
  )
}
