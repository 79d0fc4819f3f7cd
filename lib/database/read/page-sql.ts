import { filterSql } from './filter-sql'
import type { Page } from './page'
import type { Slot } from './parameters'
import type { Rows } from './rows'

/** Conditions for the rows whose sort field has a value, and for those where it is NULL. */
interface Bounds {
  readonly values: string[]
  readonly nulls: string[]
}

const AGGREGATED = { aggregated: true }

/** The subquery that aggregates the JSON text `item` over the rows of a page. */
export function joinPage(rows: Rows, page: Page, item: string): string {
  const { dialect } = rows
  if (!dialect.keepsOrder && !isSliced(page)) {
    return `(SELECT ${dialect.joinRows(item, orderSql(rows, page, AGGREGATED))} ${windowSql(rows, page)})`
  }
  if (!rows.via || !dialect.idsOfPage) return joinTable(rows, page, item, () => pageSql(rows, page))
  const ids = dialect.idsOfPage(
    rows.model.id.type,
    rows.id,
    windowSql(rows, page),
    sliceSql(rows, page, AGGREGATED),
  )
  const from = `${ids} page STRAIGHT_JOIN ${rows.table} ${rows.alias} ON ${rows.id} = page.v`
  return `(SELECT ${dialect.joinRows(item, orderSql(rows, page, AGGREGATED))} FROM ${from})`
}

/** Like {@link joinPage}, over a SELECT that gives the rows in the order of {@link sliceSql}. */
export function joinTable(rows: Rows, page: Page, item: string, select: () => string): string {
  const inOrder = rows.dialect.keepsOrder && !page.fromEnd
  const joined = rows.dialect.joinRows(item, inOrder ? undefined : orderSql(rows, page, AGGREGATED))
  return `(SELECT ${joined} FROM (${select()}) ${rows.alias})`
}

/** Selects the rows of a page, with the columns that have been used so far. */
export function pageSql(rows: Rows, page: Page): string {
  const slice = sliceSql(rows, page)
  const select = `SELECT ${rows.usedColumns}`
  const { field, descending } = page.order
  const seeks = !rows.via && (page.after ?? page.before) && page.take !== undefined && !page.skip
  if (!seeks || field.required) return `${select} ${windowSql(rows, page)} ${slice}`

  // No index serves "past this value, or NULL" in one sweep, so each half gets its own.
  const { values, nulls } = boundsOf(rows, page)
  const filter = filterSql(rows, page.filter)
  const half = (bounds: string[], order: Page['order']): string =>
    `SELECT * FROM (${select} ${rows.scan(rows.source(), filter, ...bounds)} ` +
    `${sliceSql(rows, { ...page, order })}) ${rows.alias}`
  const withValue = half(values, { field: { ...field, required: true }, descending })
  const without = half(nulls, { field: rows.model.id, descending: false })
  return `${select} FROM (${withValue} UNION ALL ${without}) ${rows.alias} ${slice}`
}

/** `ORDER BY` from the end that the page counts from, and its `LIMIT`. */
export function sliceSql(rows: Rows, page: Page, { aggregated = false } = {}): string {
  const order = `ORDER BY ${orderSql(rows, page, { reversed: page.fromEnd, aggregated })}`
  if (!isSliced(page)) return order
  const offset = page.skip ? ` OFFSET ${page.skip}` : ''
  return `${order} LIMIT ${page.take ?? rows.dialect.noLimit}${offset}`
}

/** Ties go by id, ascending whichever way the sort field runs. */
export function orderSql(
  rows: Rows,
  { order }: Page,
  { reversed = false, aggregated = false },
): string {
  const { field, descending } = order
  const nullable = !field.required
  const first = rows.dialect.order(rows.field(field), {
    descending: descending !== reversed,
    nullable,
    aggregated,
  })
  if (field.unique && field.required) return first
  return `${first}, ${rows.dialect.order(rows.id, { descending: reversed })}`
}

function isSliced(page: Page): boolean {
  return page.take !== undefined || page.skip !== undefined
}

/** `FROM ... WHERE ...` for the rows that match the filter and lie between the cursors. */
function windowSql(rows: Rows, page: Page): string {
  const filter = filterSql(rows, page.filter)
  if (!page.after && !page.before) return rows.scan(rows.source(), filter)
  const { values, nulls } = boundsOf(rows, page)
  if (page.order.field.required) return rows.scan(rows.source(), filter, ...values)
  const either = `((${values.join(' AND ')}) OR (${nulls.join(' AND ')}))`
  return rows.scan(rows.source(), filter, either)
}

function boundsOf(rows: Rows, page: Page): Bounds {
  const bounds: Bounds = { values: [], nulls: [`${rows.field(page.order.field)} IS NULL`] }
  if (page.after) addBounds(bounds, rows, page, page.after, true)
  if (page.before) addBounds(bounds, rows, page, page.before, false)
  return bounds
}

/** Each starts with a plain range, which an index can seek to. An unknown cursor matches nothing. */
function addBounds(bounds: Bounds, rows: Rows, page: Page, cursor: Slot, forward: boolean): void {
  const { field, descending } = page.order
  const [sortName, idName] = [field, rows.model.id].map(({ column }) =>
    rows.connection.quote(column),
  )
  const ofCursor = (name: string): string =>
    `(SELECT c.${name} FROM ${rows.table} c WHERE c.${idName} = ${cursor})`
  const [sort, value, id] = [rows.field(field), ofCursor(sortName!), ofCursor(idName!)]
  const upward = forward !== descending
  const past = `${sort} ${upward ? '>' : '<'}`
  const pastId = `${rows.id} ${forward ? '>' : '<'} ${id}`
  const pastValue = field.unique ? `${past} ${value}` : `(${past} ${value} OR ${pastId})`

  if (field.required || upward !== rows.dialect.nullsFirst) {
    // Any NULLs lie ahead.
    bounds.values.push(...(field.unique ? [] : [`${past}= ${value}`]), pastValue)
    bounds.nulls.push(`(${value} IS NOT NULL OR ${pastId})`)
    return
  }
  // They lie behind, so every value is past a cursor that has none.
  const nearest =
    `(SELECT c.${sortName} FROM ${rows.table} c WHERE c.${sortName} IS NOT NULL ` +
    `ORDER BY c.${sortName}${upward ? '' : ' DESC'} LIMIT 1)`
  bounds.values.push(
    `${past}= COALESCE(${value}, ${nearest})`,
    `(${value} IS NULL OR ${pastValue})`,
    `${id} IS NOT NULL`,
  )
  bounds.nulls.push(`${value} IS NULL`, pastId)
}
