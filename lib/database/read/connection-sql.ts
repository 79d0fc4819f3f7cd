import { filterSql } from './filter-sql'
import { arrayJson, objectJson, orNull, rowJson, toSql } from './json-sql'
import type { Json, Pages } from './json-sql'
import type { Page } from './page'
import { joinTable, orderSql, pageSql, sliceSql } from './page-sql'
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
  const { dialect, alias } = rows
  const found = (): string =>
    `SELECT * FROM found ${alias} ${sliceSql(rows, { ...page, skip: undefined })}`
  const cursor = (): string => {
    const id = dialect.json(rows.model.id.type, rows.id)
    return rows.model.id.type === 'Int' ? toSql(dialect, ['"', { sql: id }, '"']) : id
  }
  const number = (select: string): Json => [{ sql: dialect.json('Int', `(${select})`) }]

  const valueOf = ({ name, children }: Selected): Json => {
    switch (name) {
      case 'edges':
        return arrayJson(
          joinTable(rows, page, toSql(dialect, objectJson(children, valueOf)), found),
        )
      case 'node':
        return rowJson(rows, children, pages)
      case 'cursor':
        return [{ sql: cursor() }]
      case 'totalCount':
        return number(`SELECT count(*) ${rows.scan(rows.source(), filterSql(rows, page.filter))}`)
      case 'count':
        return number(`SELECT count(*) FROM (${found()}) ${alias}`)
      case 'hasNextPage':
      case 'hasPreviousPage': {
        if (page.take === undefined || page.fromEnd === (name === 'hasNextPage')) return ['false']
        const more = `(SELECT count(*) FROM found) > ${page.take}`
        return [{ sql: `CASE WHEN ${more} THEN 'true' ELSE 'false' END` }]
      }
      case 'startCursor':
      case 'endCursor': {
        const order = orderSql(rows, page, { reversed: name === 'endCursor' })
        return orNull(`(SELECT ${cursor()} FROM (${found()}) ${alias} ORDER BY ${order} LIMIT 1)`)
      }
      default:
        return objectJson(children, valueOf)
    }
  }

  const json = objectJson(root.children, valueOf)
  const take = page.take === undefined ? undefined : page.take + 1
  return { prefix: `WITH found AS (${pageSql(rows, { ...page, take })}) `, json }
}
