import type { Table } from '../catalog/catalog'
import type { Layout, StoredColumn, StoredEnd, StoredValue } from '../inspect/record'
import type { ColumnSpelling, EndSpelling, LinkSpelling, TableSpelling } from '../inspect/spelling'
import { isIdentifier } from './names'

const ID_MAKERS: Partial<Record<StoredValue['type'], string>> = {
  ID: '@default(cuid())',
  UUID: '@default(uuid())',
}

/** Names, types and defaults for the tables that `migrate` made. The catalog has the last word. */
export class Recorded {
  readonly #tables = new Map<string, TableSpelling>()
  readonly #namespace: string

  constructor(layout: Layout | undefined, namespace: string) {
    this.#namespace = namespace
    for (const table of layout ? [...fromSdl(layout), ...(layout.spelling ?? [])] : []) {
      this.#tables.set(this.#keyOf(table.table, table.namespace), table)
    }
  }

  table({ name, namespace }: Table): TableSpelling | undefined {
    return this.#tables.get(this.#keyOf(name, namespace))
  }

  column(table: Table, name: string): ColumnSpelling | undefined {
    return this.table(table)?.columns.find(({ column }) => column === name)
  }

  end(
    table: Table,
    columns: readonly string[],
    which: 'forward' | 'back',
  ): EndSpelling | undefined {
    const end = among(this.table(table)?.links, columns)?.[which]
    return end && isIdentifier(end.name) ? end : undefined
  }

  selector(table: Table, columns: readonly string[]): string | undefined {
    return among(this.table(table)?.selectors, columns)?.name
  }

  /** MySQL may have put a table's name in lower case. */
  #keyOf(table: string, namespace = this.#namespace): string {
    return `${namespace}\0${table.toLowerCase()}`
  }
}

function among<T extends Pick<LinkSpelling, 'columns'>>(
  items: readonly T[] = [],
  wanted: readonly string[],
): T | undefined {
  return items.find(
    ({ columns }) =>
      columns.length === wanted.length && columns.every((name) => wanted.includes(name)),
  )
}

function fromSdl({ models, relations }: Layout): Iterable<TableSpelling> {
  const tables = new Map<string, TableSpelling>()
  const add = (table: TableSpelling): TableSpelling =>
    tables.set(table.table, table).get(table.table)!
  const typeOf = ({ type, values }: StoredValue): Omit<ColumnSpelling, 'column'> => ({
    type,
    enum: values && { values },
  })
  for (const { name, table, columns, lists } of models) {
    const own = columns.map((field) => ({
      ...typeOf(field),
      column: field.column,
      name: field.name,
      madeByClient: makerOf(field),
    }))
    add({ table, name, columns: own, links: [] })
    for (const list of lists) {
      const links = [{ columns: ['nodeId'], back: { name: list.name, list: true } }]
      add({ table: list.table, columns: [{ ...typeOf(list), column: 'value' }], links })
    }
  }
  const endOf = ({ field, list }: StoredEnd): EndSpelling | undefined =>
    field && { name: field.name, list }
  for (const { table, ends } of relations) {
    const id = { column: 'id', madeByClient: ID_MAKERS.ID }
    const { links } = tables.get(table) ?? add({ table, columns: [id], links: [] })
    // A column holds ids of its own end, and so is followed by the field of the other.
    ends.forEach((own, at) => {
      if (own.column)
        links.push({ columns: [own.column], forward: endOf(ends[1 - at]!), back: endOf(own) })
    })
  }
  return tables.values()
}

/** SDL has these two types for ids alone, and these two names for the timestamps that it keeps. */
function makerOf({ name, type }: StoredColumn): string | undefined {
  if (type !== 'DateTime') return ID_MAKERS[type]
  return name === 'createdAt' ? '@default(now())' : name === 'updatedAt' ? '@updatedAt' : undefined
}
