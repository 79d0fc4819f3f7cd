import type {
  FieldInfo,
  ModelInfo,
  ProjectInfo,
  Setback,
  Step,
  Values,
} from '../../lib/studio/protocol'
import type { Client } from './client'
import { fieldNamed, idOf, isToMany, modelNamed, selectorOf } from './models'
import type { Row } from './models'
import { readOne, selectionOf } from './rows'
import { isSame } from './values'

/** The staged value of a list relation. That of a to-one field is the row to link, or null. */
export interface Links {
  readonly connect: readonly Row[]
  readonly disconnect: readonly Row[]
}

/** All that is staged for one row. */
export interface Change {
  readonly id: string
  readonly kind: 'create' | 'update' | 'delete'
  readonly model: ModelInfo
  /** The row as it was seen. */
  readonly row: Row
  readonly values: Values
  readonly problem?: Problem
}

/** Why the last save failed. */
export interface Problem {
  readonly message: string
  /** The cells to mark. With none, it concerns the whole row. */
  readonly fields: readonly string[]
  /** What the database holds now, if someone else has changed the row. */
  readonly current?: Row
}

/** By id, in the order in which they will run. */
export type Changes = ReadonlyMap<string, Change>

/** A row of the grid, whether stored or new. */
export type Target = Pick<Change, 'id' | 'model' | 'row'>

export function withChange(changes: Changes, change: Change): Changes {
  return new Map(changes).set(change.id, change)
}

export function without(changes: Changes, ids: readonly string[]): Changes {
  return new Map([...changes].filter(([id]) => !ids.includes(id)))
}

/** Stages the value of a cell. `undefined`, or the value that it had, takes the edit back. */
export function withValue(
  changes: Changes,
  target: Target,
  field: FieldInfo,
  value: unknown,
): Changes {
  const { id, model } = target
  const {
    kind,
    row: seen,
    values: earlier,
  }: Change = changes.get(id) ?? {
    ...target,
    kind: 'update',
    values: {},
  }
  const isEdited = Object.hasOwn(earlier, field.name)
  const row = isEdited ? seen : { ...seen, [field.name]: target.row[field.name] }
  const values = Object.fromEntries(
    Object.entries(earlier).filter(([name]) => !setSameLink(field, fieldNamed(model, name))),
  )
  const changesNothing = isToMany(field)
    ? isSame(value, { connect: [], disconnect: [] })
    : kind === 'update' && isSame(value, row[field.name])
  if (value === undefined || changesNothing) delete values[field.name]
  else values[field.name] = value
  if (kind === 'update' && Object.keys(values).length === 0) return without(changes, [id])
  return withChange(changes, { id, kind, model, row, values })
}

/** A link can be given as a relation or through its foreign key, but not both ways at once. */
function setSameLink(one: FieldInfo, other: FieldInfo): boolean {
  const holds = (a: FieldInfo, b: FieldInfo): boolean =>
    a.kind === 'relation' && a.columns.includes(b.name)
  return holds(one, other) || holds(other, one)
}

export function withDeletes(changes: Changes, model: ModelInfo, rows: readonly Row[]): Changes {
  const deletes = rows.map((row): [string, Change] => {
    const id = idOf(model, row)
    return [id, { id, kind: 'delete', model, row, values: {} }]
  })
  const ids = deletes.map(([id]) => id)
  return new Map([...without(changes, ids), ...deletes])
}

/** Saves in one transaction. Gives no changes if that worked, and otherwise all, with their problems. */
export async function save(
  client: Client,
  project: ProjectInfo,
  staged: Changes,
): Promise<Changes> {
  const changes = [...staged.values()]
  const problems = changes.map(missingValues)
  if (!problems.some(Boolean)) {
    const setbacks = await client.save(changes.map((change) => stepOf(project, change)))
    if (setbacks.length === 0) return new Map()
    for (const it of setbacks) problems[it.step] = problemOf(changes[it.step]!, it)
  }
  return new Map(changes.map((change, at) => [change.id, { ...change, problem: problems[at] }]))
}

function missingValues({ kind, model, values }: Change): Problem | undefined {
  const fields = model.fields
    .filter(({ name, mustBeGiven }) => mustBeGiven && !Object.hasOwn(values, name))
    .map(({ name }) => name)
  if (kind !== 'create' || fields.length === 0) return undefined
  return { message: `A new ${model.name} needs a value for ${fields.join(', ')}.`, fields }
}

function stepOf(project: ProjectInfo, change: Change): Step {
  const { kind, model, row } = change
  const { roots, types } = model
  const data = dataOf(project, change)
  if (kind === 'create') {
    // A model with nothing to be given has no input type.
    const query = model.fields.some(({ inCreate }) => inCreate)
      ? `mutation($data: ${types.create}!) { ${roots.create}(data: $data) { __typename } }`
      : `mutation { ${roots.create} { __typename } }`
    return { write: { query, variables: { data } } }
  }
  const [where, selector] = [selectorOf(model, row), `$where: ${types.whereUnique}!`]
  const watched = watchedFields(change)
  const check = {
    read: readOne(model, row, selectionOf(project, watched)),
    expected: Object.fromEntries(watched.map(({ name }) => [name, row[name]])),
  }
  const query =
    kind === 'delete'
      ? `mutation(${selector}) { ${roots.delete}(where: $where) { __typename } }`
      : `mutation(${selector}, $data: ${types.update}!) { ${roots.update}(where: $where, data: $data) { __typename } }`
  return { check, write: { query, variables: { where, data } }, deletes: kind === 'delete' }
}

/** What the change would overwrite. Other people's edits to the rest of the row are kept. */
function watchedFields({ kind, model, row, values }: Change): FieldInfo[] {
  return model.fields.filter(
    (field) =>
      !isToMany(field) &&
      ((kind === 'delete' && Object.hasOwn(row, field.name)) ||
        Object.hasOwn(values, field.name) ||
        model.identity!.fields.includes(field.name)),
  )
}

function dataOf(project: ProjectInfo, { kind, model, values }: Change): Values {
  const input = (field: FieldInfo, value: unknown): unknown => {
    if (field.kind === 'value') return field.list ? { set: value } : value
    const selector = (row: Row): Values => selectorOf(modelNamed(project, field.target), row)
    if (!field.list) {
      if (value) return { connect: selector(value as Row) }
      return kind === 'create' ? undefined : { disconnect: true }
    }
    const lists = Object.entries(value as Record<keyof Links, Row[]>)
    const wanted = lists.filter(([, rows]) => rows.length > 0)
    return Object.fromEntries(wanted.map(([verb, rows]) => [verb, rows.map(selector)]))
  }
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, input(fieldNamed(model, name), value)]),
  )
}

function problemOf({ model, row, values }: Change, setback: Setback): Problem {
  if ('error' in setback) {
    const { message } = setback.error
    // The API names the field in its message alone, after "Field name =" if it is not unique.
    const words = new Set(message.replace(/^.*Field name =/s, '').match(/\w+/g))
    const edited = Object.keys(values)
    const named = model.fields
      .map(({ name }) => name)
      .filter((name) =>
        edited.includes(name) ? words.has(name) : message.includes(`field '${name}'`),
      )
    return { message, fields: named.length > 0 ? named : edited }
  }
  const { found } = setback
  if (!found) return { message: `This ${model.name} is no longer there.`, fields: [] }
  const fields = Object.keys(found).filter((name) => !isSame(found[name], row[name]))
  const message = `Someone else has changed ${fields.join(', ')} since you loaded this row.`
  return { message, fields, current: found }
}
