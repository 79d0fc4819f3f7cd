import type { Connection, Row, Session } from '../dialects/connection'

/** A transaction, and the connection that knows how to write SQL for it. */
export interface Access {
  readonly connection: Connection
  readonly session: Session
}

/** A whole table in the order of `key`: one or two columns that an index keeps unique. */
export interface Scan {
  readonly table: string
  readonly key: readonly [string] | readonly [string, string]
  readonly others: readonly string[]
}

const MAX_PAGE_ROWS = 2000
const PAGE_CHARACTERS = 2_000_000

/**
 * Gives the rows a page at a time, each as the values of `key`, then those of `others`. Pages
 * shrink when rows are large.
 */
export async function* pagesOf(access: Access, scan: Scan): AsyncGenerator<unknown[][]> {
  let limit = 10
  let last: unknown[] | undefined
  for (;;) {
    const { rows } = await access.session.query(...pageQuery(access.connection, scan, last, limit))
    const page = rows.map((row: Row) => Object.values(row))
    yield page
    if (page.length < limit) return
    last = page.at(-1)
    const fits = Math.ceil((PAGE_CHARACTERS * page.length) / (charactersIn(page.flat()) + 1))
    limit = Math.min(fits, limit * 4, MAX_PAGE_ROWS)
  }
}

/** Roughly how much room these values take. */
export function charactersIn(values: readonly unknown[]): number {
  return values.reduce<number>(
    (sum, value) => sum + (typeof value === 'string' ? value.length : 8),
    0,
  )
}

function pageQuery(
  connection: Connection,
  { table, key, others }: Scan,
  last: readonly unknown[] | undefined,
  limit: number,
): [string, unknown[]] {
  const column = (name: string): string => `t.${connection.quote(name)}`
  const [first, second] = key.map(column)
  const [p1, p2, p3] = [1, 2, 3].map((position) => connection.placeholder(position))
  const [after, values] = !last
    ? ['', []]
    : second
      ? [
          `WHERE ${first} >= ${p1} AND (${first} > ${p2} OR ${second} > ${p3})`,
          [last[0], ...last.slice(0, 2)],
        ]
      : [`WHERE ${first} > ${p1}`, [last[0]]]
  const columns = [...key, ...others].map((name, index) => `${column(name)} AS c${index}`)
  const from = `${connection.table(table)} t ${after}`
  return [`SELECT ${columns} FROM ${from} ORDER BY ${key.map(column)} LIMIT ${limit}`, values]
}
