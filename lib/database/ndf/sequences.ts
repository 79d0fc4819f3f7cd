import type { Column, Table } from '../catalog/catalog'
import { name, raw, sql, table as tableName } from '../dialects/sql'
import type { Access } from './access'

/** Lets new ids continue after the imported ones. SQLite and MySQL see to that by themselves. */
export async function advanceSequences(access: Access, tables: Iterable<Table>): Promise<void> {
  if (access.connection.kind !== 'postgres') return
  for (const table of tables) {
    for (const column of table.columns.values()) {
      const sequence =
        column.counter && /int/.test(column.type) && (await sequenceOf(access, table, column))
      if (!sequence) continue
      const highest = sql`SELECT max(${name(column.name)}) AS id FROM ${tableName({ ...table, table: table.name })}`
      await access.run(
        (bind) =>
          sql`SELECT setval(${bind(sequence)}, t.id) FROM (${highest}) t, ${raw(sequence)} s WHERE t.id >= s.last_value`,
      )
    }
  }
}

/** Its name as SQL, quoted by the database. An identity has no default to name it. */
async function sequenceOf(
  access: Access,
  table: Table,
  column: Column,
): Promise<string | undefined> {
  const named = /^nextval\('(.*)'::regclass\)$/s
    .exec(column.default ?? '')?.[1]
    ?.replaceAll("''", "'")
  if (named) return named
  const owner = access.connection.table(table.name, table.namespace)
  const { rows } = await access.run(
    (bind) => sql`SELECT pg_get_serial_sequence(${bind(owner)}, ${bind(column.name)}) AS name`,
  )
  return (rows[0]!.name as string | null) ?? undefined
}
