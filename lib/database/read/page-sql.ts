import { MAX_PAGED_DEPTH, tooMuch } from '../../support/limits'
import type { JsonList } from '../dialects/json'
import { NOTHING, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { filterSql } from '../sql/filter-sql'
import type { Rows } from '../sql/rows'
import { betweenSql, boundsOf, orderSql, termsOf } from './order-sql'
import type { Term } from './order-sql'
import type { Page } from './page'

const AGGREGATED = { aggregated: true }

/** The rows to build a list from, and the order to give them if they do not come in it. */
type ListRows = Pick<JsonList, 'from' | 'orderBy' | 'slice'>

export function pageRows(rows: Rows, page: Page): ListRows {
  const { keepsOrder, correlatesFrom, idsOfPage } = rows.dialect
  const orderBy = orderSql(rows, termsOf(rows, page), AGGREGATED)
  if (!keepsOrder && !isSliced(page)) return { from: windowSql(rows, page), orderBy }
  if (!rows.via || correlatesFrom) return subqueryRows(rows, page, pageSql(rows, page))
  const { key } = rows.model
  const window = windowSql(rows, page)
  const ids =
    key.length === 1 && idsOfPage?.(key[0]!, rows.key[0]!, window, sliceSql(rows, page, AGGREGATED))
  if (!ids) {
    const slice = { skip: page.skip?.count ?? 0, take: page.take, fromEnd: page.fromEnd ?? false }
    return { from: window, orderBy, slice }
  }
  if (listDepth(rows) > MAX_PAGED_DEPTH) {
    throw tooMuch(
      `On MariaDB, a list with first, last or skip can be ${MAX_PAGED_DEPTH} lists deep at most. Split the query.`,
    )
  }
  return { from: rows.joinedTo(ids), orderBy }
}

/** `select` gives the rows of the page in the order of {@link sliceSql}. */
export function subqueryRows(rows: Rows, page: Page, select: Sql): ListRows {
  const inOrder = rows.dialect.keepsOrder && !page.fromEnd
  const orderBy = inOrder ? undefined : orderSql(rows, termsOf(rows, page), AGGREGATED)
  return { from: sql`FROM (${select}) ${rows.alias}`, orderBy }
}

/** Selects the rows of a page, with the columns that have been used so far. */
export function pageSql(rows: Rows, page: Page): Sql {
  const slice = sliceSql(rows, page)
  const select = sql`SELECT ${rows.usedColumns}`
  const [first, ...rest] = termsOf(rows, page)
  const seeks = !rows.via && (page.after ?? page.before) && page.take !== undefined
  if (!seeks || !first!.nullable || first!.through)
    return sql`${select} ${windowSql(rows, page)} ${slice}`

  // No index serves "past this value, or NULL" in one sweep, so each half gets its own.
  const { values, nulls } = boundsOf(rows, page)
  const from = (bounds: Sql[]): Sql =>
    rows.scan(rows.source(), filterSql(rows, page.filter), ...bounds)
  const half = (bounds: Sql[], terms: Term[]): Sql => {
    const order = orderSql(rows, terms, { reversed: page.fromEnd })!
    return sql`SELECT * FROM (${select} ${from(bounds)} ORDER BY ${order} LIMIT ${reach(page)}) ${rows.alias}`
  }
  const isUnique = first!.field.kind === 'scalar' && first!.field.unique
  const withValue = half(values, [{ ...first!, nullable: false }, ...(isUnique ? [] : rest)])
  return sql`${select} FROM (${withValue} UNION ALL ${half(nulls, rest)}) ${rows.alias} ${slice}`
}

/** `ORDER BY` from the end that the page counts from, and its `LIMIT`. */
export function sliceSql(rows: Rows, page: Page, { aggregated = false } = {}): Sql {
  const order = orderSql(rows, termsOf(rows, page), { reversed: page.fromEnd, aggregated })
  return sql`${order ? sql`ORDER BY ${order}` : NOTHING}${limitSql(rows, page)}`
}

export function limitSql({ dialect }: Rows, page: Page): Sql {
  if (!isSliced(page)) return NOTHING
  return sql` LIMIT ${page.take ?? dialect.noLimit}${page.skip ? sql` OFFSET ${page.skip.sql}` : NOTHING}`
}

/** `FROM ... WHERE ...` for the rows that match the filter and lie between the cursors. */
export function windowSql(rows: Rows, page: Page): Sql {
  return rows.scan(rows.source(), filterSql(rows, page.filter), betweenSql(rows, page))
}

/** How many rows a page skips and takes. */
function reach({ skip, take }: Page): Sql | number {
  if (skip && skip.count === undefined) return sql`${take!} + CAST(${skip.sql} AS bigint)`
  return take! + (skip?.count ?? 0)
}

function listDepth({ via }: Rows): number {
  return via ? listDepth(via.parent) + Number(via.field.list) : 0
}

export function isSliced(page: Page): boolean {
  return page.take !== undefined || page.skip !== undefined
}
