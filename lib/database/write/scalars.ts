import { randomUUID } from 'node:crypto'
import type { Values } from '../../plan/variables'
import type { Model, ScalarField, ScalarListField } from '../datamodel/model'
import { SHORT_LIST } from '../dialects/dialect'
import { faultOf, StatementError } from '../dialects/failures'
import { fromColumn } from '../dialects/values'
import type { Selector } from '../read/filter'
import { cuid } from './cuid'
import { notUnique, tooLongToIndex } from './errors'
import type { Data } from './input'
import type { Id, Transaction } from './transaction'

const POSITION_STEP = 1000
/** The bytes that PostgreSQL has for a value in an index. */
const INDEX_ENTRY = 2692

/**
 * Inserts a row with its defaults, timestamps and scalar lists. `links` gives the ids for its
 * inline relations, by column; `missed` is the lookup that found no such row just before.
 */
export async function insertRow(
  transaction: Transaction,
  { model, scalars, lists }: Data,
  links: ReadonlyMap<string, Id>,
  missed?: Selector,
): Promise<Id> {
  const { connection } = transaction
  const { standardInsert } = connection.dialect
  const values = new Map<ScalarField, unknown>()
  for (const field of model.fields) {
    if (field.kind !== 'scalar' || (field === model.id && model.idSource === 'database')) continue
    values.set(field, scalars.has(field) ? scalars.get(field) : initialValue(transaction, field))
  }
  const inserting = transaction.run((parameters) => {
    const columns = [...[...values.keys()].map(({ column }) => column), ...links.keys()]
    const slots = [
      ...[...values].map(([field, value]) => parameters.stored(field, value)),
      ...[...links.values()].map((id) => parameters.raw(id)),
    ]
    const row =
      columns.length === 0 && standardInsert
        ? 'DEFAULT VALUES'
        : `(${columns.map((name) => connection.quote(name)).join(', ')}) VALUES (${slots.join(', ')})`
    const returns = standardInsert && !values.has(model.id)
    const returning = returns ? ` RETURNING ${connection.quote(model.id.column)} AS id` : ''
    return `INSERT INTO ${connection.table(model.table)} ${row}${returning}`
  })
  const { rows, insertId } = await inserting.catch((error: unknown) => {
    const field = violatedField(model, error)
    if (missed && field === missed.field && values.get(field) === missed.value) {
      transaction.race = 'certain'
    }
    throw explained(model, values, error)
  })
  const id = (values.get(model.id) ?? rows[0]?.id ?? insertId) as Id
  transaction.noteCreated(model, id)
  for (const [field, items] of lists) await insertItems(transaction, field, id, items)
  return id
}

/** Sets scalars and scalar lists, and gives the names of the visible fields that were set. */
export async function updateRows(
  transaction: Transaction,
  { model, scalars, lists }: Data,
  ids: readonly Id[],
): Promise<string[]> {
  if (scalars.size + lists.size === 0) return []
  const { connection } = transaction
  const values = new Map(scalars)
  for (const field of model.fields) {
    if (field.kind === 'scalar' && field.timestamp === 'updatedAt')
      values.set(field, transaction.now)
  }
  if (values.size > 0) {
    const updating = transaction.runFor(model.id, ids, (among, parameters) => {
      const assignments = [...values].map(
        ([field, value]) =>
          `${connection.quote(field.column)} = ${parameters.stored(field, value)}`,
      )
      const where = among(connection.quote(model.id.column))
      return `UPDATE ${connection.table(model.table)} SET ${assignments.join(', ')} WHERE ${where}`
    })
    await updating.catch((error: unknown) => Promise.reject(explained(model, values, error)))
  }
  for (const [field, items] of lists) {
    await deleteItems(transaction, field, ids)
    for (const id of ids) await insertItems(transaction, field, id, items)
  }
  const written = [...scalars.keys(), ...lists.keys(), ...values.keys()]
  return [...new Set(written)].filter(({ hidden }) => !hidden).map(({ name }) => name)
}

export async function deleteItems(
  transaction: Transaction,
  field: ScalarListField,
  ids: readonly Id[],
): Promise<void> {
  const { connection } = transaction
  await transaction.runFor(
    field.model.id,
    ids,
    (among) =>
      `DELETE FROM ${connection.table(field.table)} WHERE ${among(connection.quote('nodeId'))}`,
  )
}

/** The visible scalars and scalar lists of a row, in wire form. */
export async function scalarsOf(transaction: Transaction, model: Model, id: Id): Promise<Values> {
  const { connection } = transaction
  const select = async (
    what: string,
    table: string,
    key: string,
    order = '',
  ): Promise<Values[]> => {
    const from = `FROM ${connection.table(table)}`
    return transaction.runFor(
      model.id,
      [id],
      (among) => `SELECT ${what} ${from} WHERE ${among(connection.quote(key))}${order}`,
    )
  }
  const scalars = model.fields.filter((field) => field.kind === 'scalar')
  const columns = scalars.map(({ column }, at) => `${connection.quote(column)} AS c${at}`)
  const [row] = await select(columns.join(', '), model.table, model.id.column)
  const values: Values = {}
  for (const field of model.fields) {
    if (field.hidden || field.kind === 'relation') continue
    if (field.kind === 'scalar') {
      values[field.name] = fromColumn(field.type, row![`c${scalars.indexOf(field)}`])
    } else {
      const order = ` ORDER BY ${connection.quote('position')}`
      const items = await select(connection.quote('value'), field.table, 'nodeId', order)
      values[field.name] = items.map(({ value }) => fromColumn(field.type, value))
    }
  }
  return values
}

function initialValue(transaction: Transaction, field: ScalarField): unknown {
  if (field === field.model.id) return field.type === 'UUID' ? randomUUID() : cuid()
  return field.timestamp ? transaction.now : field.default
}

async function insertItems(
  transaction: Transaction,
  field: ScalarListField,
  id: Id,
  items: readonly unknown[],
): Promise<void> {
  const { connection } = transaction
  const columns = ['nodeId', 'position', 'value'].map((name) => connection.quote(name)).join(', ')
  for (let start = 0; start < items.length; start += SHORT_LIST) {
    await transaction.run((parameters) => {
      const rows = items.slice(start, start + SHORT_LIST).map((item, at) => {
        const position = parameters.raw((start + at + 1) * POSITION_STEP)
        return `(${parameters.raw(id)}, ${position}, ${parameters.stored(field, item)})`
      })
      return `INSERT INTO ${connection.table(field.table)} (${columns}) VALUES ${rows.join(', ')}`
    })
  }
}

function explained(model: Model, values: Data['scalars'], error: unknown): unknown {
  if (faultOf(error) === 'size' && /\bindex row\b/.test((error as Error).message)) {
    for (const [field, value] of values) {
      const bytes = Buffer.byteLength(JSON.stringify(value ?? null))
      if (field.unique && bytes > INDEX_ENTRY) return tooLongToIndex(field)
    }
  }
  if (!(error instanceof StatementError) || error.fault !== 'unique') return error
  return notUnique(model, violatedField(model, error)?.name ?? error.culprit ?? 'unknown')
}

function violatedField(model: Model, error: unknown): ScalarField | undefined {
  const culprit = error instanceof StatementError ? error.culprit : undefined
  if (culprit === undefined) return undefined
  const scalars = model.fields.filter((field) => field.kind === 'scalar')
  return (
    scalars.find(({ uniqueIndex }) => uniqueIndex === culprit) ??
    scalars.find(({ column }) => column === culprit) ??
    (culprit === 'PRIMARY' || culprit === 'id_UNIQUE' ? model.id : undefined)
  )
}
