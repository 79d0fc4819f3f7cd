import type { RelationField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import type { Change } from '../events/change'
import type { Selector } from '../read/filter'
import { storageOf } from '../read/rows'
import { deleteRows } from './delete'
import { breaksRelation, notFound, notLinked } from './errors'
import { findLinked, findRow, requireRow } from './find'
import type { Data, Nested } from './input'
import { attach, link, lockToLink, makeRoom, unlink } from './links'
import { insertRow, scalarsOf, updateRows } from './scalars'
import type { Id, Transaction } from './transaction'

/** A relation field of one locked row. */
interface Place {
  readonly field: RelationField
  readonly parent: Id
}

/** Creates a row, behind `place` if there is one. `missed` is the lookup that did not find it. */
export async function createRow(
  transaction: Transaction,
  data: Data,
  { place, missed }: { place?: Place; missed?: Selector } = {},
): Promise<Id> {
  if (missed) transaction.race ??= 'possible'
  const inline = await linksForInsert(transaction, data)
  if (place) {
    await makeRoom(transaction, place.field, place.parent)
    if (storageOf(place.field).kind === 'other') inline.set(place.field.back, place.parent)
  }
  const columns = [...inline].map(([field, id]) => [columnOf(field), id] as const)
  const id = await insertRow(transaction, data, new Map(columns), missed)
  for (const [field, other] of inline) transaction.noteLinked(field, id, other)
  if (place && !inline.has(place.field.back))
    await attach(transaction, place.field, place.parent, id)
  announce(transaction, { model: data.model.name, mutation: 'CREATED', id })
  for (const operation of data.nested) {
    if (!inline.has(operation.field)) await runNested(transaction, operation, id)
  }
  return id
}

/** Updates a locked row. */
export async function updateRow(transaction: Transaction, data: Data, id: Id): Promise<void> {
  const { model } = data
  const previousValues = transaction.session.publish && (await scalarsOf(transaction, model, id))
  const updatedFields = await updateRows(transaction, data, [id])
  announce(transaction, {
    model: model.name,
    mutation: 'UPDATED',
    id,
    updatedFields,
    previousValues,
  })
  for (const operation of data.nested) await runNested(transaction, operation, id)
}

export function announce(transaction: Transaction, change: Change): void {
  transaction.session.publish?.(JSON.stringify(change))
}

/** The links that go into the INSERT, where a field's column is given by a lone operation. */
async function linksForInsert(
  transaction: Transaction,
  { nested }: Data,
): Promise<Map<RelationField, Id>> {
  const links = new Map<RelationField, Id>()
  for (const operation of nested) {
    const { field } = operation
    const { link: place } = field.relation
    if (place.kind !== 'inline' || place.holder !== field) continue
    if (nested.some((other) => other.field === field && other !== operation)) continue
    if (place.notNull) links.set(field, await rowToPointAt(transaction, operation))
    else if (operation.kind === 'connect' && field.back.list) {
      // This saves an UPDATE. A row that is not there yet may still come from this very mutation.
      const id = await findRow(transaction, operation.where, 'keep')
      if (id !== undefined) links.set(field, id)
    }
  }
  return links
}

/** Finds or makes the row for a NOT NULL column, ahead of the row that has the column. */
async function rowToPointAt(transaction: Transaction, operation: Nested): Promise<Id> {
  if (operation.kind === 'create') return createRow(transaction, operation.create)
  const { field, where } = operation as Nested & { where: Selector }
  const id = await findRow(transaction, where, lockToLink(field))
  if (id !== undefined) {
    await makeRoom(transaction, field.back, id)
    return id
  }
  if (operation.kind !== 'connectOrCreate') throw notFound(where)
  return createRow(transaction, operation.create, { missed: where })
}

function columnOf(field: RelationField): string {
  return (storageOf(field) as { column: string }).column
}

async function runNested(transaction: Transaction, operation: Nested, parent: Id): Promise<void> {
  const { field } = operation
  const place = { field, parent }
  // An earlier nested delete may have cascaded back to it.
  if (transaction.wasDeleted(field.model, parent)) {
    throw notFound({ field: field.model.id, value: parent })
  }
  switch (operation.kind) {
    case 'create':
      return void (await createRow(transaction, operation.create, { place }))
    case 'update': {
      const child = await requireChild(transaction, place, operation.where, 'change')
      return updateRow(transaction, operation.update, child)
    }
    case 'upsert': {
      const child = await findChild(transaction, place, operation.where, 'change')
      if (child !== undefined) return updateRow(transaction, operation.update, child)
      return void (await createRow(transaction, operation.create, { place }))
    }
    case 'delete': {
      const child = await requireChild(transaction, place, operation.where, 'delete')
      return deleteRows(transaction, field.target, [child])
    }
    case 'connect': {
      const child = await requireRow(transaction, operation.where, lockToLink(field))
      return link(transaction, field, parent, child)
    }
    case 'connectOrCreate': {
      const child = await findRow(transaction, operation.where, lockToLink(field))
      if (child !== undefined) return link(transaction, field, parent, child)
      return void (await createRow(transaction, operation.create, {
        place,
        missed: operation.where,
      }))
    }
    case 'set':
      return setMembers(transaction, place, operation.members)
    case 'disconnect': {
      if (field.back.required) throw breaksRelation(field)
      const child = await requireChild(transaction, place, operation.where, lockToLink(field))
      return unlink(transaction, field, parent, [child])
    }
    case 'updateMany': {
      const narrowing = { lock: 'change', where: operation.filter } as const
      const children = await findLinked(transaction, field, [parent], narrowing)
      return void (await updateRows(transaction, operation.update, children))
    }
    case 'deleteMany': {
      const narrowing = { lock: 'delete', where: operation.filter } as const
      const children = await findLinked(transaction, field, [parent], narrowing)
      return deleteRows(transaction, field.target, children)
    }
  }
}

async function setMembers(
  transaction: Transaction,
  { field, parent }: Place,
  selectors: readonly Selector[],
): Promise<void> {
  const wanted = new Set<Id>()
  for (const one of selectors) wanted.add(await requireRow(transaction, one, lockToLink(field)))
  const present = new Set(await findLinked(transaction, field, [parent]))
  const leaving = [...present].filter((id) => !wanted.has(id))
  if (leaving.length > 0 && field.back.required) throw breaksRelation(field)
  await unlink(transaction, field, parent, leaving)
  for (const id of wanted) if (!present.has(id)) await link(transaction, field, parent, id)
}

/** Locks the linked row that `where` names, or with no `where` the one behind a to-one field. */
async function findChild(
  transaction: Transaction,
  { field, parent }: Place,
  where: Selector | undefined,
  lock: Lock,
): Promise<Id | undefined> {
  if (!where) return (await findLinked(transaction, field, [parent], { lock }))[0]
  const only = await findRow(transaction, where, lock)
  if (only === undefined) return undefined
  return (await findLinked(transaction, field, [parent], { only }))[0]
}

async function requireChild(
  transaction: Transaction,
  place: Place,
  where: Selector | undefined,
  lock: Lock,
): Promise<Id> {
  const child = await findChild(transaction, place, where, lock)
  if (child !== undefined) return child
  if (where) await requireRow(transaction, where, lock)
  throw notLinked(place.field, where)
}
