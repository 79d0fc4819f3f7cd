import { inGroups, padList, SHORT_LIST } from './dialect'
import type { Dialect } from './dialect'
import { jsonAsText } from './json'
import type { TextFunctions } from './json'

/** Prints a REAL as JavaScript does. SQLite's own printing and parsing may change the last digit. */
export const NUMBER_FUNCTION = 'bindery_number'
/** Returns true, or throws once the running statement is out of time. */
export const CLOCK_FUNCTION = 'bindery_in_time'

export const sqliteDialect: Dialect = {
  kind: 'sqlite',
  nullsFirst: false,
  reordersExists: false,
  keepsOrder: true,
  bindsOffset: true,
  standardInsert: true,
  noLimit: '-1',
  // Neither driver can interrupt a statement, so about one row in 256 looks at the clock.
  watchdog: `(random() & 255 OR ${CLOCK_FUNCTION}())`,
  // A write transaction has the whole file to itself.
  lock: () => '',
  order(column, { descending, nullable }) {
    if (!nullable) return descending ? `${column} DESC` : column
    return descending ? `${column} DESC NULLS FIRST` : `${column} NULLS LAST`
  },
  // OFFSET keeps the planner from copying the subquery to both places that read it.
  select: (json, bytes) =>
    `SELECT CASE WHEN octet_length(j) <= ${bytes} THEN j END AS json ` +
    `FROM (SELECT ${jsonAsText(json, functions)} AS j LIMIT 1 OFFSET 0)`,
  finish: (text) => text,
  // LIKE ignores case here, and limits the length of its pattern.
  pattern: (_search, text) => text,
  search(search, _type, column, text) {
    if (search === 'contains') return `instr(${column}, ${text}) > 0`
    if (search === 'starts_with') return `instr(${column}, ${text}) = 1`
    return `substr(${column}, length(${column}) - length(${text}) + 1) = ${text}`
  },
  bindList(type, values) {
    if (values.length <= SHORT_LIST) return padList(values)
    return { shape: 0, values: [JSON.stringify(type === 'Float' ? values.map(String) : values)] }
  },
  inList(type, column, shape, values) {
    if (shape > 0) return `${column} IN (${values.join(', ')})`
    const sought = type === 'Float' ? `${NUMBER_FUNCTION}(${column})` : column
    return `${sought} IN (SELECT value FROM json_each(${values[0]}))`
  },
}

const functions: TextFunctions = {
  value(type, column) {
    switch (type) {
      case 'Int':
        return column
      case 'Boolean':
        return `CASE ${column} <> 0 WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`
      case 'Float':
        return `${NUMBER_FUNCTION}(${column})`
      case 'Json':
        return `json(${column})`
      default:
        return `json_quote(${column})`
    }
  },
  concat: (parts) => inGroups(parts, (group) => `concat(${group.join(', ')})`),
  joinRows: (item, orderBy) => `group_concat(${item}, ','${orderBy})`,
}
