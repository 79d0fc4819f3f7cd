import type { RelationField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import { storageOf } from '../read/rows'
import { cuid } from './cuid'
import { breaksRelation } from './errors'
import { findLinked } from './find'
import type { Id, Transaction } from './transaction'

/** The lock on a row that is to be put behind `field`. Many can join the same list at once. */
export function lockToLink(field: RelationField): Lock {
  return field.back.list ? 'keep' : 'change'
}

/** Puts `child` behind `field` of `parent`, in place of what either had on a to-one side. */
export async function link(
  transaction: Transaction,
  field: RelationField,
  parent: Id,
  child: Id,
): Promise<void> {
  await makeRoom(transaction, field, parent, child)
  await makeRoom(transaction, field.back, child, parent)
  await attach(transaction, field, parent, child)
}

/** Frees a to-one field for a new link, unless the row behind it cannot do without. */
export async function makeRoom(
  transaction: Transaction,
  field: RelationField,
  id: Id,
  newcomer?: Id,
): Promise<void> {
  if (field.list || !transaction.mayHaveLink(field, id)) return
  if (field.back.required) {
    const present = await findLinked(transaction, field, [id])
    if (present.some((other) => other !== newcomer)) throw breaksRelation(field)
  } else if (storageOf(field).kind !== 'own') await unlinkAll(transaction, field, [id])
}

/** Removes every link behind `field` of each of `parents`. */
export async function unlinkAll(
  transaction: Transaction,
  field: RelationField,
  parents: readonly Id[],
): Promise<void> {
  const { removal, near } = linkSql(transaction, field)
  await transaction.runFor(field.model.id, parents, (among) => `${removal} WHERE ${among(near)}`)
}

export async function unlink(
  transaction: Transaction,
  field: RelationField,
  parent: Id,
  children: readonly Id[],
): Promise<void> {
  const { removal, near, far } = linkSql(transaction, field)
  await transaction.runFor(
    field.target.id,
    children,
    (among, parameters) => `${removal} WHERE ${near} = ${parameters.raw(parent)} AND ${among(far)}`,
  )
}

/** Adds a link for which there is room, or keeps it if it is there already. */
export async function attach(
  transaction: Transaction,
  field: RelationField,
  parent: Id,
  child: Id,
): Promise<void> {
  const storage = storageOf(field)
  if (storage.kind === 'other') return attach(transaction, field.back, child, parent)
  transaction.noteLinked(field, parent, child)
  const { link: place } = field.relation
  if (place.kind === 'table' && place.allowsRepeats) {
    if ((await findLinked(transaction, field, [parent], { only: child })).length > 0) return
  }
  const { connection } = transaction
  const { table, near, far } = linkSql(transaction, field)
  await transaction.run((parameters) => {
    const [from, to] = [parameters.raw(parent), parameters.raw(child)]
    if (storage.kind === 'own') return `UPDATE ${table} SET ${far} = ${to} WHERE ${near} = ${from}`
    const [columns, values] = [
      [near, far],
      [from, to],
    ]
    if (storage.idColumn) {
      columns.push(connection.quote(storage.idColumn))
      values.push(parameters.raw(cuid()))
    }
    const orKeep = connection.dialect.standardInsert
      ? 'ON CONFLICT DO NOTHING'
      : `ON DUPLICATE KEY UPDATE ${near} = ${near}`
    return `INSERT INTO ${table} (${columns.join(', ')}) VALUES (${values.join(', ')}) ${orKeep}`
  })
}

/** The table with the links, its columns for the two ends, and how a removal begins. */
function linkSql(
  { connection }: Transaction,
  field: RelationField,
): Record<'table' | 'near' | 'far' | 'removal', string> {
  const storage = storageOf(field)
  if (storage.kind === 'table') {
    const table = connection.table(storage.table)
    const [near, far] = [connection.quote(storage.near), connection.quote(storage.far)]
    return { table, near, far, removal: `DELETE FROM ${table}` }
  }
  const holder = storage.kind === 'own' ? field.model : field.target
  const table = connection.table(holder.table)
  const [id, column] = [connection.quote(holder.id.column), connection.quote(storage.column)]
  const [near, far] = storage.kind === 'own' ? [id, column] : [column, id]
  return { table, near, far, removal: `UPDATE ${table} SET ${column} = NULL` }
}
