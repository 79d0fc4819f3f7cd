import type { Json } from '../dialects/json'
import { and, NOTHING, or, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { filterSql } from '../sql/filter-sql'
import type { Rows } from '../sql/rows'
import { cursorJson } from './cursor'
import { rowJson } from './json-sql'
import type { Pages } from './json-sql'
import { computedJson, objectJson } from './object-json'
import { betweenSql, cursorExists, orderSql, termsOf } from './order-sql'
import type { Page } from './page'
import { isSliced, pageSql, sliceSql, subqueryRows, windowSql } from './page-sql'
import type { Selected } from './selection'

/**
 * A connection, and the WITH clause that it needs. The page is found once, with one row extra to
 * tell whether there are more.
 */
export function connectionJson(
  rows: Rows,
  page: Page,
  root: Selected,
  pages: Pages,
): { prefix: Sql; json: Json } {
  const { hasWith, noLimit } = rows.dialect
  // MySQL 5.7.20 can crash if it merges the page into the queries around it, which a limit prevents.
  const barrier = !hasWith && !isSliced(page) ? sql` LIMIT ${noLimit}` : NOTHING
  const finding = (): Sql =>
    sql`${pageSql(rows, { ...page, take: page.take === undefined ? undefined : page.take + 1 })}${barrier}`

  const build = (found: Sql): Json => {
    const onPage = sql`SELECT * FROM ${found} ${rows.alias} ${sliceSql(rows, { ...page, skip: undefined })}`
    const fromPage = sql`FROM (${onPage}) ${rows.alias}`
    const valueOf = ({ name, children }: Selected): Json => {
      switch (name) {
        case 'edges':
          return {
            kind: 'list',
            counted: true,
            item: objectJson(rows, children, valueOf),
            ...subqueryRows(rows, page, onPage),
          }
        case 'node':
          return rowJson(rows, children, pages)
        case 'cursor':
          return cursorJson(rows)
        case 'totalCount':
          return computedJson(
            rows,
            'Int',
            sql`(SELECT count(*) ${rows.scan(rows.source(), filterSql(rows, page.filter))})`,
          )
        case 'count':
          return computedJson(rows, 'Int', sql`(SELECT count(*) ${fromPage})`)
        case 'hasNextPage':
        case 'hasPreviousPage':
          return computedJson(
            rows,
            'Boolean',
            or(signsOfMore(rows, page, found, name === 'hasNextPage')),
          )
        case 'startCursor':
        case 'endCursor': {
          const order = orderSql(rows, termsOf(rows, page), { reversed: name === 'endCursor' })!
          const cursor = (cursorJson(rows) as Json & { sql: Sql }).sql
          return {
            kind: 'value',
            sql: sql`(SELECT ${cursor} ${fromPage} ORDER BY ${order} LIMIT 1)`,
            nullable: true,
          }
        }
        default:
          return objectJson(rows, children, valueOf)
      }
    }
    return objectJson(rows, root.children, valueOf)
  }

  // This comes first in any case, since the page selects the columns that the JSON has used.
  const json = build(sql`found`)
  if (hasWith) return { prefix: sql`WITH found AS (${finding()}) `, json }
  return { prefix: NOTHING, json: build(sql`(${finding()})`) }
}

/** Conditions of which one holds if there are rows beyond that end of the page. */
function signsOfMore(rows: Rows, page: Page, found: Sql, atEnd: boolean): Sql[] {
  const countsFromHere = Boolean(page.fromEnd) === atEnd
  const signs: Sql[] = []
  if (page.take !== undefined && !countsFromHere)
    signs.push(sql`((SELECT count(*) FROM ${found} f) > ${page.take})`)
  // As in Prisma 1, version 1 speaks only of the rows that `first` or `last` cut off.
  if (rows.model.apiVersion === 1) return signs
  if (page.skip && countsFromHere)
    signs.push(sql`EXISTS (SELECT 1 ${windowSql(rows.again(), page)})`)
  const cursor = atEnd ? page.before : page.after
  if (cursor) {
    const others = rows.again()
    const bound = { order: page.order, [atEnd ? 'before' : 'after']: cursor }
    const outside = sql`NOT COALESCE(${betweenSql(others, bound)!}, FALSE)`
    const scan = others.scan(others.source(), filterSql(others, page.filter), outside)
    signs.push(and([cursorExists(rows, cursor), sql`EXISTS (SELECT 1 ${scan})`]))
  }
  return signs
}
