import { findColumn } from '../catalog/catalog'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { join, name, NOTHING, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Access, Bind, Place } from './access'
import { selected } from './columns'

/** A column, and the field whose values it holds. */
export interface Part {
  readonly column: string
  readonly field?: ScalarField | ScalarListField
}

/** A whole table in the order of `key`, which an index keeps unique. A table may have none. */
export interface Scan extends Place {
  readonly key: readonly Part[]
  readonly columns: readonly Part[]
}

/** Selects the next rows, given those that came last and how many have come in all. */
type Next = (limit: number, last: unknown[] | undefined, done: number) => (bind: Bind) => Sql

/** Counting past the rows that are done takes longer each time, so such pages may be longer. */
const MOST_ROWS = { seeking: 2000, counting: 50_000 }
const PAGE_CHARACTERS = 2_000_000
/** Columns that sort in one way and compare in another, or whose values come back changed. */
const UNFIT_TO_SEEK = /^(enum|set|float|bit|any|blob)\b|^$/

/** Gives the values of `columns`, a page of rows at a time. Pages shrink when rows are large. */
export async function* pagesOf(access: Access, scan: Scan): AsyncGenerator<unknown[][]> {
  const { kind } = access.connection
  const stored = access.tableAt(scan)
  const column = (part: Part): Sql => sql`t.${name(part.column)}`
  const values = scan.columns.map((part) =>
    part.field ? selected(access, part.field, column(part)) : column(part),
  )
  const key = scan.key.map(column)
  const list = join([...values, ...key].map((value, at) => sql`${value} AS c${at}`))
  const rows = sql`SELECT ${list} FROM ${stored.hasHeirs ? sql`ONLY ` : NOTHING}${table(scan)} t`
  const order = key.length > 0 ? sql`ORDER BY ${join(key)}` : NOTHING
  const seeks =
    key.length > 0 &&
    scan.key.every((part) => !UNFIT_TO_SEEK.test(findColumn(kind, stored, part.column)!.type))

  let next: Next = (limit, _, done) => () => sql`${rows} ${order} LIMIT ${limit} OFFSET ${done}`
  if (kind === 'postgres') {
    await access.run(sql`DECLARE bindery_rows NO SCROLL CURSOR FOR ${rows} ${order}`)
    next = (limit) => () => sql`FETCH ${limit} FROM bindery_rows`
  } else if (seeks) {
    next = (limit, last) => (bind) => {
      const bounds = last?.slice(values.length).map((value, at) => {
        const { field } = scan.key[at]!
        return field ? access.connection.dialect.codec(field).assigned(bind(value)) : bind(value)
      })
      return sql`${rows} ${bounds ? sql`WHERE ${after(key, bounds)}` : NOTHING} ${order} LIMIT ${limit}`
    }
  }

  const most = MOST_ROWS[seeks || kind === 'postgres' ? 'seeking' : 'counting']
  let last: unknown[] | undefined
  for (let [limit, done] = [10, 0]; ;) {
    const page = (await access.run(next(limit, last, done))).rows.map((row) => Object.values(row))
    yield page.map((row) => row.slice(0, values.length))
    if (page.length < limit) break
    last = page.at(-1)
    done += page.length
    const fits = Math.ceil((PAGE_CHARACTERS * page.length) / (charactersIn(page.flat()) + 1))
    limit = Math.min(fits, limit * 4, most)
  }
  if (kind === 'postgres') await access.run(sql`CLOSE bindery_rows`)
}

/** Roughly how much room these values take. */
export function charactersIn(values: readonly unknown[]): number {
  const sizeOf = (value: unknown): number => {
    if (typeof value === 'string' || value instanceof Uint8Array) return value.length
    return typeof value === 'object' && value !== null ? JSON.stringify(value).length : 8
  }
  return values.reduce<number>((sum, value) => sum + sizeOf(value), 0)
}

/** Spelt out, since MySQL uses no index to compare two tuples. */
function after([first, ...rest]: readonly Sql[], [bound, ...bounds]: readonly Sql[]): Sql {
  if (rest.length === 0) return sql`${first!} > ${bound!}`
  return sql`${first!} >= ${bound!} AND (${first!} > ${bound!} OR ${after(rest, bounds)})`
}
