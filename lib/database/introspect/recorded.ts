import type { Table } from '../catalog/catalog'
import type { Layout, StoredColumn, StoredEnd, StoredModel, StoredValue } from '../inspect/record'

/** What the last migration knew about a column, and the catalog does not. */
export interface RecordedColumn {
  readonly name?: string
  readonly type?: StoredValue['type']
  readonly values?: readonly string[]
  readonly madeByClient?: string
  /** If it holds a link: the field that follows it, and the one that comes back. */
  readonly forward?: string
  readonly back?: Pick<StoredEnd, 'field' | 'list'>
}

export interface RecordedTable {
  readonly name?: string
  readonly columns: Map<string, RecordedColumn>
}

const ID_MAKERS: Partial<Record<StoredValue['type'], string>> = {
  ID: '@default(cuid())',
  UUID: '@default(uuid())',
}

/** Names and types for the tables that were made from an SDL datamodel. */
export class Recorded {
  readonly #tables = new Map<string, RecordedTable>()
  readonly #namespace: string

  constructor(layout: Layout | undefined, namespace: string) {
    this.#namespace = namespace
    for (const model of layout?.models ?? []) this.#addModel(model)
    for (const { table, ends } of layout?.relations ?? []) {
      const { columns } = this.#add(table)
      // A column holds ids of its own end, and so is followed by the field of the other.
      for (const [own, other] of [ends, ends.toReversed()]) {
        if (own!.column) columns.set(own!.column, { forward: other!.field?.name, back: own })
      }
      if (ends.every(({ column }) => column)) columns.set('id', { madeByClient: ID_MAKERS.ID })
    }
  }

  table({ name, namespace }: Table): RecordedTable | undefined {
    return namespace === this.#namespace ? this.#tables.get(name.toLowerCase()) : undefined
  }

  column(table: Table, name: string): RecordedColumn | undefined {
    return this.table(table)?.columns.get(name)
  }

  #addModel({ name, table, columns, lists }: StoredModel): void {
    const own = this.#add(table, name).columns
    for (const field of columns) own.set(field.column, { ...field, madeByClient: makerOf(field) })
    for (const list of lists) {
      const items = this.#add(list.table).columns
      items.set('value', { type: list.type, values: list.values })
      items.set('nodeId', { back: { field: list, list: true } })
    }
  }

  /** MySQL may have put a table's name in lower case. */
  #add(table: string, name?: string): RecordedTable {
    const key = table.toLowerCase()
    if (!this.#tables.has(key)) this.#tables.set(key, { name, columns: new Map() })
    return this.#tables.get(key)!
  }
}

/** SDL has these two types for ids alone, and these two names for the timestamps that it keeps. */
function makerOf({ name, type }: StoredColumn): string | undefined {
  if (type !== 'DateTime') return ID_MAKERS[type]
  return name === 'createdAt' ? '@default(now())' : name === 'updatedAt' ? '@updatedAt' : undefined
}
