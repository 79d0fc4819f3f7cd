import { Button, Popover } from '@mantine/core'
import { useRef } from 'react'
import type { ReactNode } from 'react'
import type { FieldInfo } from '../../lib/studio/protocol'
import { withValue } from '../data/changes'
import type { Links, Target } from '../data/changes'
import { typeName } from '../data/models'
import type { Row } from '../data/models'
import { choicesOf } from '../data/values'
import { canEdit, valueIn } from '../grid/cell'
import { useStudio } from '../state/studio'
import { ChoiceEditor } from './choice-editor'
import { ListEditor } from './list-editor'
import { ManyPicker, OnePicker } from './pickers'
import { TextEditor, ValueViewer } from './text-editor'

export interface OpenCell {
  readonly target: Target
  readonly field: FieldInfo
  /** Where the cell is on the screen. */
  readonly box: DOMRect
}

/** The editor that suits a cell, beside it. */
export function CellEditor({
  target,
  field,
  box,
  onClose,
}: OpenCell & { onClose(): void }): ReactNode {
  const { changes, stage } = useStudio()
  const dropdown = useRef<HTMLDivElement>(null)
  const change = changes.get(target.id)
  const value = valueIn(target, field, change)
  const isEdited = change !== undefined && Object.hasOwn(change.values, field.name)
  const editable = canEdit(field, change)
  const set = (next: unknown): void => stage((all) => withValue(all, target, field, next))
  const onApply = (next: unknown): void => (set(next), onClose())
  const common = { value, onApply, onClose }

  const editor =
    field.kind === 'relation' ? (
      field.list ? (
        <ManyPicker
          field={field}
          parent={change?.kind === 'create' ? undefined : target}
          links={isEdited ? (value as Links) : { connect: [], disconnect: [] }}
          onChange={set}
        />
      ) : (
        <OnePicker field={field} linked={value as Row | null | undefined} onApply={onApply} />
      )
    ) : !editable ? (
      <ValueViewer field={field} value={value} />
    ) : field.list ? (
      <ListEditor field={field} {...common} />
    ) : choicesOf(field) ? (
      <ChoiceEditor field={field} {...common} />
    ) : (
      <TextEditor field={field} {...common} />
    )
  // As in a spreadsheet, a click elsewhere keeps what was typed. Escape drops it.
  const leave = (): void => {
    const form = dropdown.current?.querySelector('form')
    if (form) form.requestSubmit()
    else onClose()
  }
  return (
    <Popover
      opened
      onDismiss={leave}
      closeOnEscape={false}
      position="bottom-start"
      offset={2}
      trapFocus
    >
      <Popover.Target>
        <div
          className="cell-anchor"
          style={{ left: box.left, top: box.top, width: box.width, height: box.height }}
        />
      </Popover.Target>
      <Popover.Dropdown
        ref={dropdown}
        className="editor"
        data-wide={(field.kind === 'value' && field.type === 'Json') || undefined}
        aria-labelledby="editor-title"
        onKeyDown={(event) => {
          if (event.key === 'Escape') onClose()
          // The page's shortcuts wait, so that a save cannot leave out what is being typed.
          if (event.key === 's' && (event.ctrlKey || event.metaKey)) {
            event.preventDefault()
            leave()
          }
          event.stopPropagation()
        }}
      >
        <header className="row">
          <b id="editor-title">{field.name}</b>
          <span className="hint grow clip">
            {typeName(field)}
            {!editable && ', read-only'}
          </span>
          {editable && isEdited && (
            <Button
              size="compact-xs"
              variant="subtle"
              color="gray"
              onClick={() => onApply(undefined)}
            >
              Revert
            </Button>
          )}
          {editable && !field.required && !field.list && value !== null && (
            <Button size="compact-xs" variant="subtle" onClick={() => onApply(null)}>
              {field.kind === 'relation' ? 'Unlink' : 'Set to null'}
            </Button>
          )}
        </header>
        {change?.problem?.fields.includes(field.name) && (
          <p className="problem">{change.problem.message}</p>
        )}
        {editor}
      </Popover.Dropdown>
    </Popover>
  )
}
