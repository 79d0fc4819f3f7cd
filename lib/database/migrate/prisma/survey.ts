import { tableFinder, type Catalog, type Table } from '../../catalog/catalog'
import type { StoredTable } from '../../inspect/record'
import { changeOf, isAt, keepsIdentity, ownsKey, refersAlike, type Change } from './changes'
import type { Address, WantedTable } from './wanted'

/** What becomes of each table. */
export interface Fates {
  /** What the last migration left of each of our tables. */
  readonly records: ReadonlyMap<Table, StoredTable>
  /** The tables that stay, whether or not anything about them changes. */
  readonly changes: readonly Change[]
  readonly created: readonly WantedTable[]
  readonly dropped: readonly Table[]
  /** Those that are both dropped and created, since what tells their rows apart changes. */
  readonly replaced: ReadonlyMap<Table, WantedTable>
  readonly find: (address: Address) => Change | undefined
}

export function fatesOf(
  catalog: Catalog,
  tables: readonly WantedTable[],
  stored: readonly StoredTable[],
  remade: ReadonlySet<string>,
): Fates {
  const { kind } = catalog
  const findTable = tableFinder(catalog)
  const records = new Map<Table, StoredTable>()
  for (const record of stored) {
    const table = findTable(record.name, record.namespace)
    if (table?.kind === 'table') records.set(table, record)
  }
  const staying = new Map<Table | undefined, Change>()
  const created: WantedTable[] = []
  const replaced = new Map<Table, WantedTable>()
  for (const wanted of tables) {
    const table = findTable(wanted.name, wanted.namespace)
    const record = table && records.get(table)
    if (table && (!record || keepsIdentity(kind, table, wanted, record))) {
      staying.set(table, changeOf(kind, table, wanted, record, remade))
      continue
    }
    created.push(wanted)
    if (table) replaced.set(table, wanted)
  }
  const fates: Fates = {
    ...{ records, created, replaced },
    changes: [...staying.values()],
    dropped: [...records.keys()].filter((table) => !staying.has(table)),
    find: ({ name, namespace }) => staying.get(findTable(name, namespace)),
  }
  for (const change of fates.changes) renewKeys(catalog, change, fates)
  return fates
}

/** Our foreign keys step aside while a column, an index or a table that they rest on changes. */
function renewKeys({ kind }: Catalog, change: Change, { records, find }: Fates): void {
  const retypes = ({ alterColumns }: Change, names: readonly string[]): boolean =>
    alterColumns.some(({ column, changesType }) => changesType && names.includes(column.name))
  for (const key of change.table.foreignKeys) {
    if (change.dropKeys.includes(key) || !ownsKey(kind, records.get(change.table), key)) continue
    const target = find({ namespace: key.targetNamespace, name: key.target })
    const isShaken =
      !target ||
      retypes(change, key.columns) ||
      retypes(target, key.targetColumns) ||
      target.dropIndexes.some(({ columns }) => columns.includes(key.targetColumns[0]!))
    if (!isShaken) continue
    change.dropKeys.push(key)
    const heirs = change.wanted.foreignKeys.filter((each) => refersAlike(kind, key, each))
    change.addKeys.push(...heirs.filter((each) => !change.addKeys.includes(each)))
  }
}

/** The first way in which a table that is not ours is not what the schema describes. */
export function disagreementOf({ kind }: Catalog, change: Change): string | undefined {
  const { table, wanted, addColumns, alterColumns, addKeys } = change
  if (table.kind !== 'table') return 'It is not an ordinary table.'
  if (addColumns[0]) return `It has no column for ${addColumns[0].label}.`
  if (alterColumns[0]) {
    const { column, changesType } = alterColumns[0]
    const state = changesType
      ? `of the type ${column.type}`
      : column.nullable
        ? 'optional'
        : 'required'
    return `The column of ${alterColumns[0].wanted.label} is ${state}.`
  }
  if (!keepsIdentity(kind, table, wanted, undefined))
    return 'It has another key, or does not count.'
  for (const key of table.foreignKeys) {
    const isMeant = addKeys.some(
      (each) =>
        refersAlike(kind, key, each) ||
        (wanted.sides &&
          !isAt(kind, each.target, { namespace: key.targetNamespace, name: key.target })),
    )
    if (!isMeant) continue
    const actions = `ON DELETE ${key.onDelete} ON UPDATE ${key.onUpdate}`
    return `Its foreign key from "${key.columns.join('", "')}" to "${key.target}" is ${actions}.`
  }
  return undefined
}
