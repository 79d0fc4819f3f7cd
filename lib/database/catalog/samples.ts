import type { Connection, Row, Session } from '../dialects/connection'
import type { Column, Table } from './catalog'

/**
 * What a value in SQLite looks like. Integers go by size: `int` has 32 bits, and a `long` is too
 * small to be a date in milliseconds, as a `huge` one can be. The last four are dates as text.
 */
export type Shape =
  'int' | 'long' | 'huge' | 'real' | 'blob' | 'text' | 'iso' | 'isoOffset' | 'spaced' | 'day'

/** For each column, the shapes of its values, the commonest first. */
export type Samples = ReadonlyMap<Column, readonly Shape[]>

export interface Sampled {
  readonly table: Table
  readonly column: Column
}

const ROWS = 1000
/** SQLite joins at most 500 SELECTs. */
const COLUMNS_AT_ONCE = 200
const DAY = '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]'

const SHAPE = `CASE
  WHEN typeof(v) = 'integer' THEN CASE WHEN v BETWEEN -2147483648 AND 2147483647 THEN 'int'
    WHEN v BETWEEN -1e10 AND 1e10 THEN 'long' ELSE 'huge' END
  WHEN typeof(v) <> 'text' THEN typeof(v)
  WHEN v NOT GLOB '${DAY}*' OR julianday(v) IS NULL THEN 'text'
  WHEN length(v) = 10 THEN 'day' WHEN substr(v, 11, 1) = ' ' THEN 'spaced'
  WHEN v GLOB '*+00:00' THEN 'isoOffset' ELSE 'iso' END`

/**
 * A column of SQLite holds whatever it is given, so its declared type says too little. This looks
 * at the newest rows. The other databases need no samples, and give none.
 */
export async function readSamples(
  session: Session,
  connection: Connection,
  wanted: readonly Sampled[],
): Promise<Samples> {
  const samples = new Map<Column, Shape[]>()
  if (connection.kind !== 'sqlite') return samples
  const ask = async (group: readonly Sampled[]): Promise<void> => {
    const parts = group.map((one, at) => `SELECT ${at} AS at, v FROM (${newest(connection, one)})`)
    const { rows } = await session.query(
      `SELECT at, ${SHAPE} AS shape FROM (${parts.join(' UNION ALL ')})
       WHERE v IS NOT NULL GROUP BY 1, 2 ORDER BY count(*) DESC, 2`,
    )
    for (const { at, shape } of rows as (Row & { shape: Shape })[]) {
      const { column } = group[Number(at)]!
      samples.set(column, [...(samples.get(column) ?? []), shape])
    }
  }
  const stored = wanted.filter(({ table }) => table.kind === 'table')
  for (let at = 0; at < stored.length; at += COLUMNS_AT_ONCE) {
    await ask(stored.slice(at, at + COLUMNS_AT_ONCE))
  }
  // A view can fail as it runs, which must not keep the rest of the database from opening.
  for (const view of new Set(
    wanted.map(({ table }) => table).filter(({ kind }) => kind === 'view'),
  )) {
    await ask(wanted.filter(({ table }) => table === view)).catch(() => {})
  }
  return samples
}

/** The plus keeps SQLite from converting a value to the type of another part of the union. */
function newest(connection: Connection, { table, column }: Sampled): string {
  const order = table.hasRowid ? 'ORDER BY _rowid_ DESC' : ''
  const from = connection.table(table.name)
  return `SELECT +${connection.quote(column.name)} AS v FROM ${from} ${order} LIMIT ${ROWS}`
}
