import type { ForeignKey, Index, Table } from '../../catalog/catalog'
import type { Connection, DatabaseKind } from '../../dialects/connection'
import type { Fitting } from '../../inspect/details'
import type { Owner } from '../../inspect/ownership'
import type { StoredTable } from '../../inspect/record'
import { isSameKey, ownsKey, same, shapeOf, type Change } from './changes'
import type { WantedTable } from './wanted'

/** The record of a table once `change` has been made, or once it has been created. */
export function recordOf(
  connection: Connection,
  wanted: WantedTable,
  change?: Change,
): StoredTable {
  const { namespace, name, key, sides } = wanted
  const staying = change?.table.foreignKeys.filter((each) => !change.dropKeys.includes(each)) ?? []
  return {
    namespace: namespace === connection.namespace ? undefined : namespace,
    name,
    key: key?.columns,
    sides,
    columns: wanted.columns.map(({ name, type, default: given, counter, values }) => {
      return { name, type, default: given, counter: counter || undefined, values }
    }),
    indexes: wanted.indexes
      .filter((index) => !change?.borrowed.includes(index))
      .map((index) => ({ name: index.name, shape: shapeOf(index) })),
    foreignKeys: wanted.foreignKeys.map((each) => ({
      name: staying.find((found) => isSameKey(connection.kind, found, each))?.name || each.name,
      columns: each.columns,
      target: each.target.name,
    })),
  }
}

/**
 * The record while a change is under way, where it cannot be rolled back. It has all that may be
 * there, each part as it was, so that the next run makes whatever change is still to make.
 */
export function underway(before: StoredTable | undefined, after: StoredTable): StoredTable {
  if (!before) return after
  const joined = <T extends { name: string }>(old: readonly T[], next: readonly T[]): T[] => [
    ...old,
    ...next.filter(({ name }) => !old.some((each) => each.name === name)),
  ]
  return {
    ...before,
    columns: joined(before.columns, after.columns),
    indexes: joined(before.indexes, after.indexes),
    foreignKeys: [...before.foreignKeys, ...after.foreignKeys],
  }
}

/** What the record names is ours, and the rest is someone's own. */
export class RecordedOwner implements Owner {
  readonly #kind: DatabaseKind
  readonly #records: ReadonlyMap<Table, StoredTable>

  constructor(kind: DatabaseKind, records: ReadonlyMap<Table, StoredTable>) {
    this.#kind = kind
    this.#records = records
  }

  hasColumn(table: Table, column: string): boolean {
    return this.#column(table, column) !== undefined
  }

  hasIndex(table: Table, { name, primary }: Index): boolean {
    const { indexes = [], foreignKeys = [] } = this.#records.get(table) ?? {}
    // MySQL names the index that it makes for a foreign key after that.
    return primary || [...indexes, ...foreignKeys].some((each) => same(this.#kind, each.name, name))
  }

  hasForeignKey(table: Table, key: ForeignKey): boolean {
    return ownsKey(this.#kind, this.#records.get(table), key)
  }

  hasFitting(table: Table, { kind, on }: Fitting): boolean {
    const column = on === undefined ? undefined : this.#column(table, on)
    if (kind === 'default') return column?.default !== undefined
    // MariaDB's JSON is text with a check and a collation.
    return column?.type === 'JSON' && (kind === 'check' || kind === 'collation')
  }

  #column(table: Table, name: string): StoredTable['columns'][number] | undefined {
    return this.#records.get(table)?.columns.find((each) => same(this.#kind, each.name, name))
  }
}
