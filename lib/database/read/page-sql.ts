import { tooMuch } from '../../plan/limits'
import { filterSql } from './filter-sql'
import { MAX_PAGED_DEPTH } from './limits'
import type { Page } from './page'
import type { Slot } from './parameters'
import type { Rows } from './rows'

/** Conditions for the rows whose sort field has a value, and for those where it is NULL. */
interface Bounds {
  readonly values: string[]
  readonly nulls: string[]
}

const AGGREGATED = { aggregated: true }

/** The rows to build a list from, and the order to give them if they do not come in it. */
interface ListRows {
  readonly from: string
  readonly orderBy: string | undefined
}

export function pageRows(rows: Rows, page: Page): ListRows {
  const { keepsOrder, idsOfPage } = rows.dialect
  const orderBy = orderSql(rows, page, AGGREGATED)
  if (!keepsOrder && !isSliced(page)) return { from: windowSql(rows, page), orderBy }
  if (!rows.via || !idsOfPage) return subqueryRows(rows, page, pageSql(rows, page))
  if (listDepth(rows) > MAX_PAGED_DEPTH) {
    throw tooMuch(
      `On MariaDB, a list with first, last or skip can be ${MAX_PAGED_DEPTH} lists deep at most. Split the query.`,
    )
  }
  const slice = sliceSql(rows, page, AGGREGATED)
  const ids = idsOfPage(rows.model.id.type, rows.id, windowSql(rows, page), slice)
  return {
    from: `FROM ${ids} page STRAIGHT_JOIN ${rows.table} ${rows.alias} ON ${rows.id} = page.v`,
    orderBy,
  }
}

/** `select` gives the rows of the page in the order of {@link sliceSql}. */
export function subqueryRows(rows: Rows, page: Page, select: string): ListRows {
  const inOrder = rows.dialect.keepsOrder && !page.fromEnd
  const orderBy = inOrder ? undefined : orderSql(rows, page, AGGREGATED)
  return { from: `FROM (${select}) ${rows.alias}`, orderBy }
}

/** Selects the rows of a page, with the columns that have been used so far. */
export function pageSql(rows: Rows, page: Page): string {
  const slice = sliceSql(rows, page)
  const select = `SELECT ${rows.usedColumns}`
  const { field, descending } = page.order
  const seeks = !rows.via && (page.after ?? page.before) && page.take !== undefined
  if (!seeks || field.required) return `${select} ${windowSql(rows, page)} ${slice}`

  // No index serves "past this value, or NULL" in one sweep, so each half gets its own.
  const { values, nulls } = boundsOf(rows, page)
  const filter = filterSql(rows, page.filter)
  const half = (bounds: string[], order: Page['order']): string =>
    `SELECT * FROM (${select} ${rows.scan(rows.source(), filter, ...bounds)} ` +
    `ORDER BY ${orderSql(rows, { ...page, order }, { reversed: page.fromEnd })} LIMIT ${reach(rows, page)}) ${rows.alias}`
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

/** How many rows a page skips and takes. */
function reach(rows: Rows, { skip, take }: Page): string | number {
  if (skip && rows.dialect.bindsOffset) return `${take} + CAST(${skip} AS bigint)`
  return take! + Number(skip ?? 0)
}

function listDepth({ via }: Rows): number {
  return via ? listDepth(via.parent) + Number(via.field.list) : 0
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
