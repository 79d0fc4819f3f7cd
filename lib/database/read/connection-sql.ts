import type { Json } from '../dialects/json'
import { filterSql } from './filter-sql'
import { objectJson, rowJson, valueJson } from './json-sql'
import type { Pages } from './json-sql'
import type { Page } from './page'
import { orderSql, pageSql, sliceSql, subqueryRows } from './page-sql'
import type { Rows } from './rows'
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
): { prefix: string; json: Json } {
  const found = `SELECT * FROM found ${rows.alias} ${sliceSql(rows, { ...page, skip: undefined })}`
  const fromFound = `FROM (${found}) ${rows.alias}`
  const cursor = `concat(${rows.id})`

  const valueOf = ({ name, children }: Selected): Json => {
    switch (name) {
      case 'edges':
        return {
          kind: 'list',
          item: objectJson(children, valueOf),
          ...subqueryRows(rows, page, found),
        }
      case 'node':
        return rowJson(rows, children, pages)
      case 'cursor':
        return valueJson('String', cursor)
      case 'totalCount': {
        const matching = rows.scan(rows.source(), filterSql(rows, page.filter))
        return valueJson('Int', `(SELECT count(*) ${matching})`)
      }
      case 'count':
        return valueJson('Int', `(SELECT count(*) ${fromFound})`)
      case 'hasNextPage':
      case 'hasPreviousPage': {
        const cuts = page.take !== undefined && page.fromEnd === (name === 'hasPreviousPage')
        return valueJson(
          'Boolean',
          cuts ? `((SELECT count(*) FROM found) > ${page.take})` : 'FALSE',
        )
      }
      case 'startCursor':
      case 'endCursor': {
        const order = orderSql(rows, page, { reversed: name === 'endCursor' })
        return valueJson(
          'String',
          `(SELECT ${cursor} ${fromFound} ORDER BY ${order} LIMIT 1)`,
          true,
        )
      }
      default:
        return objectJson(children, valueOf)
    }
  }

  const json = objectJson(root.children, valueOf)
  const take = page.take === undefined ? undefined : page.take + 1
  return { prefix: `WITH found AS (${pageSql(rows, { ...page, take })}) `, json }
}
