import type { Values } from '../../plan/variables'
import { filtersOf } from '../api'
import type { Field, Model } from '../datamodel/model'
import { sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { snapshots } from './snapshot'
import { readFilter } from '../sql/filter'
import { allRows, filterSql } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import { updateSql } from './columns'
import { assign } from './foreign-keys'
import { deleteItems, insertItems } from './items'
import { permit } from './judge'
import type { Keys } from './keys'
import type { Data } from './plan'
import { explainWrite, toValue } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

/** The fields that the input itself gives a value. */
export function givenFields({ scalars, lists }: Data): Field[] {
  return [...scalars.keys(), ...lists.keys()]
}

/** Sets the scalars and scalar lists of locked rows. In version 1, a `bulk` update gives no events. */
export async function updateRows(
  writer: Writer,
  data: Data,
  keys: Keys,
  { bulk = false } = {},
): Promise<void> {
  const { model, lists } = data
  if (keys.isEmpty) return
  await permit(writer, keys, 'update', givenFields(data))
  const announces = writer.isHeard && (!bulk || model.apiVersion > 1)
  const before = announces ? await snapshots(writer, keys, 'UPDATED') : []
  const values = assignmentsOf(writer, data)
  await assign(writer, keys, values)
  for (const [field, items] of lists) {
    deleteItems(writer, field, keys)
    await insertItems(writer, field, keys, items)
  }
  const written = [...new Set([...givenFields(data), ...values.keys()])]
  const updatedFields = written.filter(({ hidden }) => !hidden).map(({ name }) => name)
  for (const change of before) writer.announce({ ...change, updatedFields })
}

/** `updatedAt` moves when a scalar or a scalar list is given, and not for relations. */
export function assignmentsOf(
  writer: Writer,
  { model, scalars, operators, lists }: Data,
): Assignments {
  const values: Assignments = new Map()
  if (scalars.size + lists.size === 0) return values
  for (const [field, value] of scalars)
    values.set(field, toValue(writer, field, value, operators.get(field)))
  for (const field of model.fields) {
    if (field.kind !== 'scalar' || field.timestamp !== 'updatedAt' || values.has(field)) continue
    values.set(field, toValue(writer, field, writer.now))
  }
  return values
}

/**
 * Whether a bulk write can be one statement, with no look at which rows it meets. MySQL lets no such
 * statement read its own table in a subquery, so the filter must stay on the row itself.
 */
export function needsNoKeys(writer: Writer, model: Model, where: unknown): boolean {
  return !writer.ledger && !(writer.isHeard && model.apiVersion > 1) && staysOnRow(model, where)
}

/** Updates the rows that match, or with no `values` deletes them. The count is there once it has run. */
export function writeMatching(
  writer: Writer,
  model: Model,
  where: unknown,
  values?: Assignments,
): { count?: number } {
  const outcome: { count?: number } = {}
  const start = (query: Query): (() => Sql) =>
    values ? updateSql(query, model, values) : () => sql`DELETE FROM ${table(model)}`
  const step = writer.step(`matching ${model.name}`, (query) => {
    const [statement, filter] = [start(query), readFilter(model, where, query)]
    return () => sql`${statement()} WHERE ${filterSql(allRows(query, model, true), filter)}`
  })
  const explain = (error: unknown): unknown => explainWrite(error, model, [...(values ?? [])])
  writer.send({ ...step, explain, done: ({ changed }) => (outcome.count = changed) })
  return outcome
}

function staysOnRow(model: Model, where: unknown): boolean {
  return Object.entries((where ?? {}) as Values).every(([key, value]) => {
    const meaning = filtersOf(model).get(key)
    if (meaning) return meaning.on === 'value'
    return ((value ?? []) as unknown[]).every((item) => staysOnRow(model, item))
  })
}
