import { privateColumns, sameFields, storageOf } from '../datamodel/keys'
import type { InlineLink, Model, RelationField, ScalarField } from '../datamodel/model'
import { join, name, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { allRows } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import { breaksRelation } from './errors'
import { noteMoved } from './judge'
import { bindValue } from './keys'
import type { Keys } from './keys'
import { explainWrite } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

/** Writes columns of locked rows, with no look at the links or the rules that this touches. */
export async function setColumns(writer: Writer, keys: Keys, values: Assignments): Promise<void> {
  const { model } = keys
  const movesKey = model.key.some((field) => values.has(field))
  if (movesKey) await writer.resolve(keys)
  writer.referenced.clear()
  for (const chunk of keys.chunks()) {
    const step = writer.step(`update ${model.name}`, (query) => {
      const [update, among] = [updateSql(query, model, values), chunk.bind(query)]
      return () => sql`${update()} WHERE ${among(namesOf(model.key))}`
    })
    writer.send({ ...step, explain: (error) => explainWrite(error, model, [...values]) })
  }
  if (movesKey) await followKeys(writer, keys, values)
}

/** Binds the values, and gives the way to write the statement up to its WHERE. */
export function updateSql(query: Query, model: Model, values: Assignments): () => Sql {
  const bound = [...values].map(([field, value]) => {
    query.shape += ` ${field.name}`
    return [field, bindValue(query, field, value)] as const
  })
  return () =>
    sql`UPDATE ${table(model)} SET ${join(bound.map(([{ column }, value]) => sql`${name(column)} = ${value()}`))}`
}

/** Removes every link behind `field` of each of `parents`, where the links are not in their own rows. */
export function unlinkAll(writer: Writer, field: RelationField, parents: Keys): void {
  const storage = storageOf(field)
  for (const chunk of parents.chunks()) {
    const step = writer.step(`unlink all ${field.model.name}.${field.name}`, (query) => {
      const among = chunk.bind(query)
      return () => {
        if (storage.kind === 'table')
          return sql`DELETE FROM ${table(storage)} WHERE ${among([name(storage.near)])}`
        const emptied = columnsToEmpty(field.relation.link as InlineLink).map(
          ({ column }) => sql`${name(column)} = NULL`,
        )
        const update = sql`UPDATE ${table(field.target)} SET ${join(emptied)}`
        const { columns, references } = storage
        if (sameFields(references, field.model.key)) {
          return sql`${update} WHERE ${among(namesOf(columns))}`
        }
        // MySQL lets an UPDATE read its own table only through a table in between.
        const rows = allRows(query, field.model)
        const referenced = sql`SELECT DISTINCT ${join(references.map((one) => rows.column(one)))} ${rows.scan(rows.source(), among(rows.key))}`
        return sql`${update} WHERE (${join(namesOf(columns))}) IN (SELECT * FROM (${referenced}) r)`
      }
    })
    writer.send(step)
  }
}

/** One NULL breaks a link, so the columns that other relations need can stay. */
export function columnsToEmpty(link: InlineLink): readonly ScalarField[] {
  const optional = link.columns.filter(({ required }) => !required)
  if (optional.length === 0) throw breaksRelation(link.holder)
  return privateColumns(link, optional)
}

export function namesOf(fields: readonly ScalarField[]): Sql[] {
  return fields.map(({ column }) => name(column))
}

/** A key changes when a link that is a part of it does. */
async function followKeys(writer: Writer, keys: Keys, values: Assignments): Promise<void> {
  const raws = new Map<ScalarField, unknown>()
  for (const [field, value] of values) {
    if (keys.fields.includes(field)) raws.set(field, await writer.rawOf(value))
  }
  const before = keys.with(keys.tuples!)
  keys.tuples = before.tuples!.map((tuple) =>
    keys.fields.map((field, at) => (raws.has(field) ? raws.get(field) : tuple[at])),
  )
  noteMoved(writer, before, keys)
}
