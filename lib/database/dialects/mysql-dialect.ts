import type { ScalarType } from '../datamodel/model'
import { likePattern, padList, SHORT_LIST } from './dialect'
import type { Dialect } from './dialect'
import { jsonAsText } from './json'
import { finish, textFunctions } from './mysql-json'

const TEXT = 'CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci'
/** The longest VARCHAR that the server will still index in a temporary table. */
const LONGEST_KEY = 191

/** MySQL 8. A subquery in FROM may refer to outer queries from 8.0.14 on. */
export const mysqlDialect: Dialect = {
  kind: 'mysql',
  nullsFirst: true,
  reordersExists: true,
  keepsOrder: false,
  bindsOffset: false,
  standardInsert: false,
  noLimit: '18446744073709551615',
  lock: (lock) => (lock === 'keep' ? ' LOCK IN SHARE MODE' : ' FOR UPDATE'),
  order(column, { descending, nullable, aggregated }) {
    // MariaDB's GROUP_CONCAT sorts NULL as if it were 0 or an empty text.
    const terms = nullable && aggregated ? [`${column} IS NOT NULL`, column] : [column]
    return terms.map((term) => (descending ? `${term} DESC` : term)).join(', ')
  },
  select: (json, bytes) => `SELECT LEFT(${jsonAsText(json, textFunctions)}, ${bytes + 1}) AS json`,
  finish,
  pattern: likePattern,
  search: (_search, _type, column, pattern) => `${column} LIKE ${pattern} ESCAPE '!'`,
  bindList(_type, values) {
    if (values.length <= SHORT_LIST) return padList(values)
    const long = values.some((value) => String(value).length > LONGEST_KEY)
    return { shape: long ? -1 : 0, values: [JSON.stringify(values)] }
  },
  inList(type, column, shape, values) {
    if (shape > 0) return `${column} IN (${values.join(', ')})`
    return `${column} IN (SELECT v FROM ${jsonTable(type, values[0]!, shape < 0)} list)`
  },
}

export const mariadbDialect: Dialect = {
  ...mysqlDialect,
  idsOfPage(type, id, rows, slice) {
    const item = textFunctions.value(type, id)
    return jsonTable(type, `(SELECT CONCAT('[', GROUP_CONCAT(${item} ${slice}), ']') ${rows})`)
  },
}

/** The items of a JSON array as a table with the column `v`. */
function jsonTable(type: ScalarType, array: string, long = false): string {
  return `JSON_TABLE(${array}, '$[*]' COLUMNS (v ${itemType(type, long)} PATH '$'))`
}

/** Collations are those of the columns, so that their indexes serve. */
function itemType(type: ScalarType, long: boolean): string {
  if (type === 'Int') return 'BIGINT'
  if (type === 'Float') return 'DOUBLE'
  if (type === 'DateTime') return 'DATETIME(3)'
  const text = long ? 'MEDIUMTEXT' : `VARCHAR(${LONGEST_KEY})`
  const isId = type === 'ID' || type === 'UUID'
  return `${text} ${isId ? 'CHARACTER SET utf8 COLLATE utf8_general_ci' : TEXT}`
}
