import { inGroups } from '../dialects/dialect'
import type { Filter } from './filter'
import { storageOf } from './rows'
import type { Rows } from './rows'

type Related = Extract<Filter, { kind: 'related' }>

/** Relations of one filter that the planner may turn into joins, whose orders it then tries. */
const JOINS = 5

/** The condition, safe to put beside AND. */
export function filterSql(rows: Rows, filter: Filter, joins = { left: JOINS }): string {
  switch (filter.kind) {
    case 'and':
    case 'or': {
      const parts = filter.parts.map((part) => filterSql(rows, part, joins))
      if (parts.length <= 1) return parts[0] ?? (filter.kind === 'and' ? 'TRUE' : 'FALSE')
      return inGroups(parts, (group) => `(${group.join(filter.kind === 'and' ? ' AND ' : ' OR ')})`)
    }
    case 'not':
      return `NOT (${filterSql(rows, filter.part, joins)})`
    case 'unknown':
      return 'NULL'
    case 'null':
      return `${rows.field(filter.field)} IS NULL`
    case 'compare':
      return `${rows.field(filter.field)} ${filter.operator} ${filter.slot}`
    case 'search': {
      const { search, field, slot } = filter
      return rows.dialect.search(search, field.type, rows.field(field), slot)
    }
    case 'in': {
      const { field, list } = filter
      return rows.dialect.inList(field.type, rows.field(field), list.shape, list.slots)
    }
    case 'related':
      return relatedSql(rows, filter, joins)
  }
}

/** True or false, never NULL, so that its negation is right too. */
function relatedSql(rows: Rows, { field, filter }: Related, joins: { left: number }): string {
  const storage = storageOf(field)
  if (storage.kind === 'own' && isLookup(filter) && filter.field === field.target.id) {
    const standIn = { ...filter.field, column: storage.column }
    const column = rows.column(storage.column)
    return `(${column} IS NOT NULL AND ${filterSql(rows, { ...filter, field: standIn })})`
  }
  const related = rows.follow(field)
  const mayJoin = joins.left-- > 0
  const condition = filterSql(related, filter, joins)
  if (rows.dialect.reordersExists || !isNarrow(filter)) {
    const select = `SELECT 1 ${related.scan(related.source(), condition)}`
    return mayJoin ? `EXISTS (${select})` : `(${select} LIMIT 1) IS NOT NULL`
  }
  const { from, key, parentKey } = related.join()
  const keys = `SELECT ${key} ${related.scan({ from, where: [`${key} IS NOT NULL`] }, condition)}`
  return `(${parentKey} IS NOT NULL AND ${parentKey} IN (${keys}))`
}

/** Whether indexes lead straight to the few rows that match. */
function isNarrow(filter: Filter): boolean {
  if (filter.kind === 'and') return filter.parts.some(isNarrow)
  return filter.kind === 'related' ? isNarrow(filter.filter) : isLookup(filter)
}

function isLookup(filter: Filter): filter is Extract<Filter, { kind: 'compare' | 'in' }> {
  const equates = filter.kind === 'in' || (filter.kind === 'compare' && filter.operator === '=')
  return equates && filter.field.unique
}
