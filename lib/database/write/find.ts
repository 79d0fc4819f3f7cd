import type { Model, RelationField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import { readFilter, selectorFilter } from '../read/filter'
import type { Selector } from '../read/filter'
import { filterSql } from '../read/filter-sql'
import { Rows, storageOf } from '../read/rows'
import { notFound } from './errors'
import type { Id, Transaction } from './transaction'

/** Locks the row, if there is one. */
export async function findRow(
  transaction: Transaction,
  selector: Selector,
  lock: Lock,
): Promise<Id | undefined> {
  const rows = new Rows(transaction.connection, selector.field.model)
  const found = await transaction.run((parameters) => {
    const where = filterSql(rows, selectorFilter(selector, parameters))
    const locking = rows.dialect.lock(lock, rows.alias)
    return `SELECT ${rows.id} AS id FROM ${rows.source().from} WHERE ${where}${locking}`
  })
  return found.rows[0]?.id as Id | undefined
}

export async function requireRow(
  transaction: Transaction,
  selector: Selector,
  lock: Lock,
): Promise<Id> {
  const id = await findRow(transaction, selector, lock)
  if (id === undefined) throw notFound(selector)
  return id
}

/** Locks the rows that match a `WhereInput`, in one order, so that two such calls cannot deadlock. */
export async function findRows(
  transaction: Transaction,
  model: Model,
  where: unknown,
  lock: Lock,
): Promise<Id[]> {
  const rows = new Rows(transaction.connection, model)
  const found = await transaction.run((parameters) => {
    const scan = rows.scan(rows.source(), filterSql(rows, readFilter(model, where, parameters)))
    return `SELECT ${rows.id} AS id ${scan} ORDER BY ${rows.id}${rows.dialect.lock(lock, rows.alias)}`
  })
  return found.rows.map(({ id }) => id as Id)
}

/** The rows behind `field` of any of `parents`, narrowed to one id or by a `WhereInput`. */
export async function findLinked(
  transaction: Transaction,
  field: RelationField,
  parents: readonly Id[],
  { lock, only, where }: { lock?: Lock; only?: Id; where?: unknown } = {},
): Promise<Id[]> {
  const { connection } = transaction
  const locks = lock !== undefined && connection.dialect.lock(lock, '') !== ''
  const select = async (): Promise<Id[]> => {
    const found = await transaction.runFor(field.model.id, parents, (among, parameters) => {
      const parent = new Rows(connection, field.model)
      const rows = parent.follow(field)
      const { from, key, parentKey } = rows.join()
      const source =
        storageOf(field).kind === 'own'
          ? {
              from: `${parent.source().from} JOIN ${from} ON ${key} = ${parentKey}`,
              where: [among(parent.id)],
            }
          : { from, where: [among(key)] }
      const scan = rows.scan(
        source,
        only === undefined ? 'TRUE' : `${rows.id} = ${parameters.raw(only)}`,
        filterSql(rows, readFilter(field.target, where, parameters)),
      )
      const locking = locks ? ` ORDER BY ${rows.id}${rows.dialect.lock(lock, rows.alias)}` : ''
      return `SELECT ${rows.id} AS id ${scan}${locking}`
    })
    return [...new Set(found.map(({ id }) => id as Id))]
  }
  const ids = await select()
  // After waiting for a lock the database looks again at that row, but not at a link kept elsewhere.
  return locks && ids.length > 0 && storageOf(field).kind !== 'other' ? select() : ids
}
