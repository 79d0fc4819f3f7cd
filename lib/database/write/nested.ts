import { heldLink } from '../datamodel/keys'
import type { RelationField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import { badArgument } from '../errors'
import { creations } from './snapshot'
import type { Selector } from '../sql/selector'
import { deleteRows } from './delete'
import { breaksRelation, deletedMeanwhile, notFound, notLinked } from './errors'
import { findLinked, findRow, readColumns, requireRow, without } from './find'
import { linksOfNewRow } from './foreign-keys'
import { insertRow } from './insert'
import type { Inserting } from './insert'
import { insertItems } from './items'
import { noteRelinked, permit, permitSide, refuseEarly, rulesFor } from './judge'
import { Keys } from './keys'
import { attach, link, pointAt, unlink } from './links'
import { lookUpInInsert } from './look-up'
import type { Data, Nested } from './plan'
import { lockToLink, makeRoom } from './room'
import { givenFields, updateRows } from './update'
import { addInitialValues, toValue } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

/** A relation field of one locked row. */
interface Place {
  readonly field: RelationField
  readonly parent: Keys
}

/** Creates a row, behind `place` if there is one. It gives the row if `keyed`, unless that was left out. */
export async function createRow(
  writer: Writer,
  data: Data,
  { place, keyed: isWanted, missed, tally }: Inserting & { place?: Place },
): Promise<Keys | undefined> {
  const { model, lists } = data
  if (writer.ledger) refuseEarly(writer, model, 'create', givenFields(data))
  if (missed) writer.race ??= 'possible'
  const inline = await linksForInsert(writer, data)
  if (place) {
    await permitSide(writer, place.field, place.parent)
    await makeRoom(writer, place.field, place.parent)
    if (heldLink(place.field.back)) inline.set(place.field.back, place.parent)
  }
  const values = await valuesOfNewRow(writer, data, inline)
  const byColumns = await linksOfNewRow(writer, model, values, new Set(inline.keys()), !tally)
  const later = data.nested.filter(({ field }) => !inline.has(field))
  const attaches = place && !inline.has(place.field.back)
  const keyed = Boolean(
    isWanted || attaches || later.length + lists.size > 0 || writer.ledger || writer.isHeard,
  )
  const row = await insertRow(writer, model, values, { keyed, missed, tally })
  for (const [field, other] of inline) writer.noteLinked(field.back, other)
  if (!row) return undefined

  row.fresh = new Set([...inline.keys(), ...byColumns])
  if (writer.ledger) await permitNewRow(writer, data, row, inline, attaches ? place : undefined)
  for (const [field, items] of lists) await insertItems(writer, field, row, items)
  if (attaches) await attach(writer, place.field, place.parent, row)
  if (writer.isHeard) for (const change of creations(writer, row)) writer.announce(change)
  for (const operation of later) await runNested(writer, operation, row)
  return row
}

/** `inline` has the links that went into the INSERT, and `place` one that is still to be made. */
async function permitNewRow(
  writer: Writer,
  data: Data,
  row: Keys,
  inline: ReadonlyMap<RelationField, Keys>,
  place: Place | undefined,
): Promise<void> {
  await permit(writer, row, 'create', givenFields(data))
  for (const field of row.fresh!) await permitSide(writer, field, row)
  if (place) await permitSide(writer, place.field.back, row)
  for (const [field, other] of inline) await noteRelinked(writer, field, row, other)
  if (place) await noteRelinked(writer, place.field.back, row, place.parent)
}

/** Updates a locked row. */
export async function updateRow(writer: Writer, data: Data, row: Keys): Promise<void> {
  await updateRows(writer, data, row)
  for (const operation of data.nested) await runNested(writer, operation, row)
}

async function valuesOfNewRow(
  writer: Writer,
  { model, scalars }: Data,
  links: Map<RelationField, Keys>,
): Promise<Assignments> {
  const values: Assignments = new Map()
  for (const [field, value] of scalars) values.set(field, toValue(writer, field, value))
  for (const [field, target] of links) {
    for (const [column, value] of await pointAt(writer, field, target)) {
      const other = values.get(column)
      if (other && String(await writer.rawOf(other)) !== String(await writer.rawOf(value))) {
        throw badArgument(
          `${model.name}.${field.name} needs another ${column.name} than the rest of the input gives. Make them agree.`,
        )
      }
      values.set(column, value)
    }
  }
  addInitialValues(writer, model, values)
  return values
}

/** The links that go into the INSERT, where a field's columns are given by a lone operation. */
async function linksForInsert(writer: Writer, data: Data): Promise<Map<RelationField, Keys>> {
  const { nested } = data
  const links = new Map<RelationField, Keys>()
  for (const operation of nested) {
    const { field } = operation
    const held = heldLink(field)
    if (!held || nested.some((other) => other.field === field && other !== operation)) continue
    let row =
      operation.kind === 'connect' ? lookUpInInsert(writer, data, held, operation.where) : undefined
    if (row) {
      links.set(field, row)
      continue
    }
    if (held.columns.some(({ required }) => required)) row = await rowToPointAt(writer, operation)
    else if (operation.kind === 'connect' && field.back.list) {
      // This saves an UPDATE. A missing row may yet come from this very mutation, or be the second
      // thing that is wrong with it, so haste leaves that case to the next attempt.
      const { hasty } = writer.setting
      row = await (hasty && writer.defers
        ? requireRow(
            writer,
            operation.where,
            'keep',
            (refusal) => refusal ?? notFound(operation.where),
          )
        : findRow(writer, operation.where, 'keep'))
      if (row) await permitSide(writer, field.back, row)
    }
    if (row) links.set(field, row)
  }
  return links
}

/** Finds or makes the row for a NOT NULL column, ahead of the row that has the column. */
async function rowToPointAt(writer: Writer, operation: Nested): Promise<Keys> {
  const { field, where, create } = operation as Nested & { where?: Selector; create?: Data }
  const found = where && (await (create ? findRow : requireRow)(writer, where, lockToLink(field)))
  const row = found ?? (await createRow(writer, create!, { keyed: true, missed: where }))!
  await permitSide(writer, field.back, row)
  await makeRoom(writer, field.back, row)
  return row
}

async function runNested(writer: Writer, operation: Nested, parent: Keys): Promise<void> {
  const { field } = operation
  const place = { field, parent }
  const create = (data: Data, missed?: Selector): Promise<unknown> =>
    createRow(writer, data, { place, missed, keyed: false })
  // An earlier nested delete may have cascaded back to it.
  if (writer.deletedFrom.has(field.model)) {
    await readColumns(writer, parent, field.model.key, {
      missing: () => deletedMeanwhile(field.model),
      wanted: 'never',
    })
  }
  switch (operation.kind) {
    case 'create':
      return void (await create(operation.create))
    case 'update':
      return updateRow(
        writer,
        operation.update,
        await requireChild(writer, place, operation.where, 'change'),
      )
    case 'upsert': {
      const child = await findChild(writer, place, operation.where, 'change')
      return child
        ? updateRow(writer, operation.update, child)
        : void (await create(operation.create))
    }
    case 'delete':
      return deleteRows(writer, await requireChild(writer, place, operation.where, 'delete'))
    case 'connect':
      return link(
        writer,
        field,
        parent,
        await requireRow(writer, operation.where, lockToLink(field)),
      )
    case 'connectOrCreate': {
      const child = await findRow(writer, operation.where, lockToLink(field))
      return child
        ? link(writer, field, parent, child)
        : void (await create(operation.create, operation.where))
    }
    case 'set':
      return setMembers(writer, place, operation.members)
    case 'disconnect':
      if (field.back.required) throw breaksRelation(field)
      return unlink(
        writer,
        field,
        parent,
        await requireChild(writer, place, operation.where, lockToLink(field)),
      )
    case 'updateMany': {
      const allowed = rulesFor(writer, field.target, 'update', givenFields(operation.update))
      const children = await findLinked(writer, field, parent, {
        lock: 'change',
        where: operation.filter,
        allowed,
      })
      return updateRows(writer, operation.update, children, { bulk: true })
    }
    case 'deleteMany': {
      const allowed = rulesFor(writer, field.target, 'delete')
      return deleteRows(
        writer,
        await findLinked(writer, field, parent, {
          lock: 'delete',
          where: operation.filter,
          allowed,
        }),
      )
    }
  }
}

/** Rows that the viewer cannot see are not in the list for them, so those stay linked. */
async function setMembers(
  writer: Writer,
  { field, parent }: Place,
  selectors: readonly Selector[],
): Promise<void> {
  const lock = lockToLink(field)
  const tuples = []
  for (const one of selectors) {
    const row = await findRow(writer, one, lock)
    if (!row) throw notFound(one)
    tuples.push(row.tuples![0]!)
  }
  const wanted = new Keys(field.target, tuples)
  const present = await findLinked(writer, field, parent, { lock, wanted: 'now' })
  const leaving = without(writer, present, [wanted])
  if (!leaving.isEmpty && field.back.required) throw breaksRelation(field)
  await unlink(writer, field, parent, leaving)
  for (const tuple of without(writer, wanted, [present]).tuples!)
    await link(writer, field, parent, wanted.with([tuple]))
}

/** Locks the linked row that `where` names, or with no `where` the one behind a to-one field. */
async function findChild(
  writer: Writer,
  { field, parent }: Place,
  where: Selector | undefined,
  lock: Lock,
): Promise<Keys | undefined> {
  const only = where && (await findRow(writer, where, lock))
  if (where && !only) return undefined
  const linked = await findLinked(
    writer,
    field,
    parent,
    only ? { only, wanted: 'now' } : { lock, wanted: 'now' },
  )
  return linked.isEmpty ? undefined : linked.with(linked.tuples!.slice(0, 1))
}

async function requireChild(
  writer: Writer,
  place: Place,
  where: Selector | undefined,
  lock: Lock,
): Promise<Keys> {
  const child = await findChild(writer, place, where, lock)
  if (child) return child
  throw where && !(await findRow(writer, where, lock))
    ? notFound(where)
    : notLinked(place.field, where)
}
