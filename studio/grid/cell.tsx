import type { CustomCellRendererProps } from 'ag-grid-react'
import { ArrowUpRight, KeyRound, Lock, Pencil, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FieldInfo, ModelInfo, ProjectInfo } from '../../lib/studio/protocol'
import { without } from '../data/changes'
import type { Change, Links, Target } from '../data/changes'
import { counted, isToMany, keyOf, modelNamed, typeName } from '../data/models'
import type { Row } from '../data/models'
import { isNumeric, textOf } from '../data/values'
import { allRowsOf, scopeOfRow } from '../data/view'
import type { Scope } from '../data/view'
import { useLink, useStudio } from '../state/studio'
import { Value } from './value'

/** What a cell holds, with what is staged. It is `undefined` in a new row until something is given. */
export function valueIn({ row }: Target, field: FieldInfo, change: Change | undefined): unknown {
  const source = change && Object.hasOwn(change.values, field.name) ? change.values : row
  return Object.hasOwn(source, field.name) ? source[field.name] : undefined
}

export function canEdit(field: FieldInfo, change: Change | undefined): boolean {
  return change?.kind === 'create' ? field.inCreate : change?.kind !== 'delete' && field.inUpdate
}

/** The rows that a relation's cell leads to. */
export function destinationOf(
  project: ProjectInfo,
  target: Target,
  field: FieldInfo,
  change: Change | undefined,
): Scope | undefined {
  if (field.kind !== 'relation') return undefined
  const { model, row } = target
  if (field.list) {
    const via = { model: model.name, field: field.name, key: keyOf(model, row) }
    return model.identity && change?.kind !== 'create'
      ? { ...allRowsOf(field.target), via }
      : undefined
  }
  const [other, linked] = [modelNamed(project, field.target), valueIn(target, field, change)]
  return linked && other.identity ? scopeOfRow(other, linked as Row) : undefined
}

export function Cell(props: CustomCellRendererProps<Target> & { info: FieldInfo }): ReactNode {
  const { data: target, info: field } = props
  const { project, changes } = useStudio()
  const link = useLink()
  if (!target) return <div className="cell loading" />

  const change = changes.get(target.id)
  const value = valueIn(target, field, change)
  const isEdited = change && Object.hasOwn(change.values, field.name)
  const { problem } = change ?? {}
  const failed = problem && (problem.fields.length === 0 || problem.fields.includes(field.name))
  const destination = destinationOf(project, target, field, change)
  const shown = isToMany(field) ? (
    <Total stored={target.row[field.name]} links={isEdited ? (value as Links) : undefined} />
  ) : value === undefined ? (
    <Unset field={field} />
  ) : (
    <Value field={field} value={value} />
  )
  return (
    <div
      className="cell"
      data-state={
        failed ? 'failed' : change?.kind === 'update' && !isEdited ? undefined : change?.kind
      }
      data-numeric={(field.kind === 'value' && !field.list && isNumeric(field.type)) || undefined}
      title={failed ? problem.message : undefined}
    >
      {destination ? (
        <a className="relation" tabIndex={-1} {...link(destination)}>
          {shown}
          <ArrowUpRight />
        </a>
      ) : (
        shown
      )}
      {field.kind === 'relation' && canEdit(field, change) && (
        <button className="cell-action" tabIndex={-1} aria-label={`Edit ${field.name}`}>
          <Pencil />
        </button>
      )}
    </div>
  )
}

function Total(props: { stored: unknown; links?: Links }): ReactNode {
  const count = (props.stored as { count: number } | null | undefined)?.count ?? 0
  const { connect = [], disconnect = [] } = props.links ?? {}
  return (
    <span className="clip figures" data-none={count === 0 || undefined}>
      {counted(count, 'row')}
      {connect.length > 0 && ` +${connect.length}`}
      {disconnect.length > 0 && ` −${disconnect.length}`}
    </span>
  )
}

/** What a new row gets if this cell is left alone. */
function Unset({ field }: { field: FieldInfo }): ReactNode {
  if (field.kind === 'value' && field.generated) return <span className="absent">automatic</span>
  if (field.kind === 'value' && field.default !== undefined) {
    return (
      <span className="absent clip">
        {textOf(field.list ? 'Json' : field.type, field.default) || 'empty'}
      </span>
    )
  }
  if (field.list) return <span className="absent">no items</span>
  return field.required ? (
    <span className="absent needed">required</span>
  ) : (
    <span className="absent">null</span>
  )
}

/** In place of its checkbox, a new or deleted row has a button that takes the change back. */
export function UndoCell({ data }: CustomCellRendererProps<Target>): ReactNode {
  const { changes, stage } = useStudio()
  const change = data && changes.get(data.id)
  if (!change || change.kind === 'update') return null
  const label = change.kind === 'create' ? 'Discard this new row' : 'Keep this row'
  return (
    <div className="cell undo" data-state={change.kind}>
      <button
        aria-label={label}
        title={label}
        tabIndex={-1}
        onClick={() => stage((all) => without(all, [change.id]))}
      >
        <Undo2 />
      </button>
    </div>
  )
}

export function Heading({ info, model }: { info: FieldInfo; model: ModelInfo }): ReactNode {
  const { view } = useStudio()
  return (
    <span className="heading" title={info.description}>
      {model.identity?.fields.includes(info.name) && <KeyRound aria-label="Key" />}
      <b>{info.name}</b>
      {info.guarded && view.viewer !== undefined && (
        <span
          className="guarded"
          title="It has a rule of its own, and is null where the viewer may not read it."
        >
          <Lock />
        </span>
      )}
      <small className="clip">{typeName(info)}</small>
    </span>
  )
}
