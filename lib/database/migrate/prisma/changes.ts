import { findColumn, primaryKeyOf, uniqueIndexOn } from '../../catalog/catalog'
import type { Action, Column, ForeignKey, Index, Table } from '../../catalog/catalog'
import { canServe, isArray } from '../../catalog/column-types'
import type { DatabaseKind } from '../../dialects/connection'
import type { StoredTable } from '../../inspect/record'
import type { Address, WantedColumn, WantedIndex, WantedKey, WantedTable } from './wanted'

/** What must happen to a table that stays. */
export interface Change {
  readonly table: Table
  readonly wanted: WantedTable
  readonly dropKeys: ForeignKey[]
  readonly dropIndexes: Index[]
  readonly dropColumns: readonly Column[]
  readonly alterColumns: readonly Alteration[]
  readonly addColumns: readonly WantedColumn[]
  readonly addIndexes: readonly WantedIndex[]
  readonly addKeys: WantedKey[]
  /** The wanted indexes whose work someone else's does. */
  readonly borrowed: readonly WantedIndex[]
}

export interface Alteration {
  readonly column: Column
  readonly wanted: WantedColumn
  readonly changesType: boolean
  readonly changesDefault: boolean
  readonly changesNulls: boolean
}

/**
 * Compares a table with what is wanted of it. Databases respell types and defaults, so those are
 * compared with the record of what was asked for last time, which also leaves a change by hand alone.
 * What is there at all comes from the catalog. `remade` has the enum types that are replaced.
 */
export function changeOf(
  kind: DatabaseKind,
  table: Table,
  wanted: WantedTable,
  stored: StoredTable | undefined,
  remade: ReadonlySet<string>,
): Change {
  const found = wanted.columns.map(({ name }) => findColumn(kind, table, name))
  const alterColumns = wanted.columns.flatMap((each, at) => {
    const column = found[at]
    return (column && alterationOf(kind, column, each, stored, remade)) ?? []
  })
  const dropColumns = (stored?.columns ?? [])
    .flatMap(({ name }) => findColumn(kind, table, name) ?? [])
    .filter((column) => !found.includes(column))

  const isWanted = (key: ForeignKey): boolean =>
    wanted.foreignKeys.some((each) => isSameKey(kind, key, each))
  const dropKeys = table.foreignKeys.filter((key) => ownsKey(kind, stored, key) && !isWanted(key))
  const addKeys = wanted.foreignKeys.filter(
    (each) => !table.foreignKeys.some((key) => isSameKey(kind, key, each)),
  )
  const addColumns = wanted.columns.filter((_, at) => !found[at])
  const indexes = indexChanges(kind, table, wanted, stored, dropKeys)
  return { table, wanted, dropKeys, dropColumns, alterColumns, addColumns, addKeys, ...indexes }
}

function alterationOf(
  kind: DatabaseKind,
  column: Column,
  wanted: WantedColumn,
  stored: StoredTable | undefined,
  remade: ReadonlySet<string>,
): Alteration | undefined {
  const before = stored?.columns.find(({ name }) => same(kind, name, wanted.name))
  const hasOtherValues = before && JSON.stringify(before.values) !== JSON.stringify(wanted.values)
  const changesType =
    remade.has(wanted.type.replace(/\[\]$/, '')) ||
    (before ? before.type !== wanted.type : !isHeldBy(kind, column, wanted)) ||
    // On PostgreSQL the values belong to the type.
    (kind !== 'postgres' && hasOtherValues === true)
  const changesDefault = before !== undefined && before.default !== wanted.default
  // A list reads as empty either way.
  const changesNulls = !wanted.field.list && column.nullable === wanted.required
  if (!changesType && !changesDefault && !changesNulls) return undefined
  return { column, wanted, changesType, changesDefault, changesNulls }
}

/** Whether a column that no migration has recorded can serve a field as it is. */
function isHeldBy(kind: DatabaseKind, column: Column, { field }: WantedColumn): boolean {
  if (field.type === 'Unsupported') return true
  return isArray(kind, column) === field.list && canServe(kind, column, field.type)
}

function indexChanges(
  kind: DatabaseKind,
  table: Table,
  wanted: WantedTable,
  stored: StoredTable | undefined,
  dropKeys: readonly ForeignKey[],
): Pick<Change, 'dropIndexes' | 'addIndexes' | 'borrowed'> {
  const recordOf = (index: Index): StoredTable['indexes'][number] | undefined =>
    stored?.indexes.find(({ name }) => same(kind, name, index.name))
  const isNamedAs = (index: Index, { name }: { name: string }): boolean =>
    same(kind, index.name, name)
  const dropIndexes = table.indexes.filter((index) => {
    const [record, heir] = [recordOf(index), wanted.indexes.find((each) => isNamedAs(index, each))]
    if (record) return !heir || record.shape !== shapeOf(heir)
    // MySQL makes an index for a foreign key that has none, and leaves it behind.
    return kind === 'mysql' && !heir && dropKeys.some((key) => isNamedAs(index, key))
  })
  const staying = table.indexes.filter((index) => !dropIndexes.includes(index))
  const missing = wanted.indexes.filter(
    (each) => !staying.some((index) => isNamedAs(index, each) && hasShape(kind, index, each)),
  )
  const lendable = staying.filter(
    (index) =>
      !recordOf(index) &&
      ![...wanted.indexes, ...wanted.foreignKeys].some((each) => isNamedAs(index, each)),
  )
  const borrowed = missing.filter(
    (each) =>
      !each.partial &&
      !each.method &&
      lendable.some((index) => index.plain && hasShape(kind, index, each)),
  )
  return { dropIndexes, borrowed, addIndexes: missing.filter((each) => !borrowed.includes(each)) }
}

/** All that the record needs to notice that an index of the same name has changed. */
export function shapeOf({ kind, method, parts, partial }: WantedIndex): string {
  return [kind, method, `(${parts})`, partial?.sql].filter(Boolean).join(' ')
}

function hasShape(kind: DatabaseKind, index: Index, wanted: WantedIndex): boolean {
  const isUnique = wanted.kind === 'unique' && !wanted.partial
  return index.unique === isUnique && sameList(kind, index.columns, wanted.columns)
}

/** Whether the primary key, the counter and the direction of links are what is wanted. */
export function keepsIdentity(
  kind: DatabaseKind,
  table: Table,
  wanted: WantedTable,
  stored: StoredTable | undefined,
): boolean {
  const keepsCounters = wanted.columns.every(({ name, counter }) => {
    const column = findColumn(kind, table, name)
    const before = stored?.columns.find((each) => same(kind, each.name, name))
    // Every integer key of SQLite counts, whether or not it was asked to.
    if (!column || (column.counter && (kind === 'sqlite' || !before))) return true
    return (before?.counter ?? false) === counter
  })
  return keepsCounters && keepsKey(kind, table, wanted, stored) && keepsSides(wanted, stored)
}

function keepsKey(
  kind: DatabaseKind,
  table: Table,
  { key }: WantedTable,
  stored: StoredTable | undefined,
): boolean {
  if (!key) return !stored?.key
  if (sameList(kind, primaryKeyOf(table), key.columns)) return true
  // Before Prisma 6, a table of links had a unique index in place of its key.
  const columns = key.columns.map((name) => ({ name }))
  return primaryKeyOf(table).length === 0 && uniqueIndexOn(table, ...columns) !== undefined
}

/** A new name can sort differently, and then A and B would be read the wrong way round. */
function keepsSides({ sides }: WantedTable, stored: StoredTable | undefined): boolean {
  if (!sides || !stored?.sides) return true
  const tables = (list: readonly string[]): string => list.map((side) => side.split('\n')[0]).join()
  const isSwapped = sides[0] === stored.sides[1] || sides[1] === stored.sides[0]
  return tables(sides) === tables(stored.sides) && !isSwapped
}

export function ownsKey(
  kind: DatabaseKind,
  stored: StoredTable | undefined,
  key: ForeignKey,
): boolean {
  return (stored?.foreignKeys ?? []).some(
    ({ name, columns, target }) =>
      (kind === 'sqlite' || same(kind, name, key.name)) &&
      same(kind, target, key.target) &&
      sameList(kind, columns, key.columns),
  )
}

export function isSameKey(kind: DatabaseKind, key: ForeignKey, wanted: WantedKey): boolean {
  // MySQL has two names for one action, and no SET DEFAULT.
  const effect = (action: Action): Action =>
    kind === 'mysql' && (action === 'NO ACTION' || action === 'SET DEFAULT') ? 'RESTRICT' : action
  return (
    refersAlike(kind, key, wanted) &&
    effect(key.onDelete) === effect(wanted.onDelete) &&
    effect(key.onUpdate) === effect(wanted.onUpdate)
  )
}

export function refersAlike(kind: DatabaseKind, key: ForeignKey, wanted: WantedKey): boolean {
  return (
    isAt(kind, { namespace: key.targetNamespace, name: key.target }, wanted.target) &&
    sameList(kind, key.columns, wanted.columns) &&
    sameList(kind, key.targetColumns, wanted.references)
  )
}

export function isAt(kind: DatabaseKind, a: Address, b: Address): boolean {
  return same(kind, a.namespace, b.namespace) && same(kind, a.name, b.name)
}

/** Only PostgreSQL always minds the letter case of a name. */
export function same(kind: DatabaseKind, a: string, b: string): boolean {
  return a === b || (kind !== 'postgres' && a.toLowerCase() === b.toLowerCase())
}

export function sameList(kind: DatabaseKind, a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name, at) => same(kind, name, b[at]!))
}
