import type { Catalog, Table } from '../catalog/catalog'
import type { Layout, Renaming } from './record'

/** Stands in the record for something that was dropped to free its name. */
const GONE = '__bindery_dropped'

/** The layout with those renames of an interrupted migration that took place. */
export function settleRenames({ renaming = [], ...layout }: Layout, catalog: Catalog): Layout {
  const tableCalled = (name: string): Table | undefined =>
    catalog.tables.get(name) ?? catalog.tables.get(name.toLowerCase())
  const tables = renaming.filter(({ table, column }) => !column && !tableCalled(table))
  const tableOf = (name: string): string => follow(tables, name, ({ table }) => table)
  const columns = renaming.filter(
    ({ table, column }) => column && !tableCalled(tableOf(table))?.columns.has(column),
  )
  const columnOf = (table: string, name: string): string =>
    follow(
      columns.filter((entry) => entry.table === table),
      name,
      ({ column }) => column,
    )

  return {
    ...layout,
    models: layout.models.map((model) => ({
      ...model,
      table: tableOf(model.table),
      columns: model.columns.map((field) => ({
        ...field,
        column: columnOf(model.table, field.column),
      })),
      lists: model.lists.map((list) => ({ ...list, table: tableOf(list.table) })),
    })),
    relations: layout.relations.map((relation) => {
      const [a, b] = relation.ends.map((end) => ({
        ...end,
        column: end.column && columnOf(relation.table, end.column),
      }))
      return { ...relation, table: tableOf(relation.table), ends: [a!, b!] }
    }),
  }
}

/** Whether an interrupted migration set out to create this table. */
export function isUnfinished(layout: Layout | undefined, table: string): boolean {
  return (layout?.creating ?? []).some(
    (place) => !place.column && place.table.toLowerCase() === table.toLowerCase(),
  )
}

function follow(
  done: readonly Renaming[],
  name: string,
  oldNameOf: (renaming: Renaming) => string | undefined,
): string {
  const renamed = done.find((entry) => oldNameOf(entry) === name)
  return renamed?.to ?? (done.some(({ to }) => to === name) ? GONE : name)
}
