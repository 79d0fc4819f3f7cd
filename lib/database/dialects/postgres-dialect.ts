import { inGroups, likePattern } from './dialect'
import type { Dialect } from './dialect'

const LOCKS = { keep: 'KEY SHARE', change: 'NO KEY UPDATE', delete: 'UPDATE' }

export const postgresDialect: Dialect = {
  kind: 'postgres',
  nullsFirst: false,
  reordersExists: true,
  keepsOrder: true,
  bindsOffset: true,
  standardInsert: true,
  noLimit: 'ALL',
  lock: (lock, alias) => ` FOR ${LOCKS[lock]} OF ${alias}`,
  order: (column, { descending }) => (descending ? `${column} DESC` : column),
  json(type, column) {
    switch (type) {
      case 'Int':
      case 'Boolean':
        return `${column}::text`
      case 'Float':
        return `to_json(${column}::float8)::text`
      case 'DateTime':
        return `to_char(${column}, '\\"YYYY-MM-DD"T"HH24:MI:SS.MS"Z"\\"')`
      case 'Json':
        return `${column}::json::text`
      default:
        return `to_json(${column})::text`
    }
  },
  concat: (parts) => inGroups(parts, (group) => `concat(${group.join(', ')})`),
  joinRows: (item, orderBy) => `string_agg(${item}, ','${orderBy ? ` ORDER BY ${orderBy}` : ''})`,
  // OFFSET keeps the planner from copying the subquery to both places that read it.
  result: (json, bytes) =>
    `SELECT CASE WHEN octet_length(j) <= ${bytes} THEN j END AS json ` +
    `FROM (SELECT ${json}::text AS j OFFSET 0) r`,
  pattern: likePattern,
  search: (_search, type, column, pattern) =>
    `${column}${type === 'UUID' ? '::text' : ''} LIKE ${pattern} ESCAPE '!'`,
  bindList: (_type, values) => ({ shape: 0, values: [values] }),
  inList: (_type, column, _shape, [array]) => `${column} = ANY(${array})`,
}
