import { likePattern } from './dialect'
import type { Dialect } from './dialect'
import { selectJson } from './postgres-json'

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
  select: selectJson,
  finish: (text) => text,
  pattern: likePattern,
  search: (_search, type, column, pattern) =>
    `${column}${type === 'UUID' ? '::text' : ''} LIKE ${pattern} ESCAPE '!'`,
  bindList: (_type, values) => ({ shape: 0, values: [values] }),
  inList: (_type, column, _shape, [array]) => `${column} = ANY(${array})`,
}
