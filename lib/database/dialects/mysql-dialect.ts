import type { Typed } from './codec'
import { dollarPath, foldCase, likePattern, padList, SHORT_LIST } from './dialect'
import type { Dialect, Search } from './dialect'
import { arrayAsText, jsonAsText } from './json'
import { mysqlCodec } from './mysql-codecs'
import { finish, textFunctions, utf8 } from './mysql-json'
import { cast, join, literal, raw, sql } from './sql'
import type { Sql } from './sql'

/** The user variable that counts the rows of a statement. */
export const ROW_COUNTER = 'bindery_rows'

/** The longest VARCHAR that the server will still index in a temporary table. */
const LONGEST_KEY = 191

interface Version {
  readonly name: string
  readonly isMariadb: boolean
  /** Takes the first version of each that has something, written as 8_00_14. */
  readonly since: (mysql: number, mariadb: number) => boolean
}

/** Reads what `VERSION()` gave. */
export function mysqlVersion(version: string): Version {
  const isMariadb = /mariadb/i.test(version)
  // Proxies pass on the prefix with which MariaDB 10 greets old clients.
  const own = isMariadb ? version.replace(/^5\.5\.5-/, '') : version
  const [major = 0, minor = 0, patch = 0] = own.split(/\D/, 3).map(Number)
  return {
    name: `${isMariadb ? 'MariaDB' : 'MySQL'} ${major}.${minor}.${patch}`,
    isMariadb,
    since: (mysql, mariadb) =>
      major * 10_000 + minor * 100 + patch >= (isMariadb ? mariadb : mysql),
  }
}

/** The dialect for what `VERSION()` gave. */
export function mysqlDialect(version: string): Dialect {
  const { isMariadb, since } = mysqlVersion(version)
  const hasJsonTable = since(8_00_04, 10_06_00)
  return {
    ...common,
    correlatesFrom: since(8_00_14, Infinity),
    hasWith: since(8_00_01, 10_02_01),
    renamesColumns: since(8_00_03, 10_05_02),
    hasTextDefaults: since(8_00_13, 10_02_01),
    hasReturning: since(Infinity, 10_05_00),
    ...(isMariadb && hasJsonTable && { idsOfPage }),
    ...searches(!isMariadb),
    bindList(typed, values) {
      if (values.length <= SHORT_LIST || !hasJsonTable || !itemType(typed)) return padList(values)
      const long = values.some((value) => String(value).length > LONGEST_KEY)
      // MySQL may read a number in JSON as the next double, but it reads a string exactly.
      const items = typed.type === 'Float' ? values.map(String) : values
      return { shape: long ? -1 : 0, values: [JSON.stringify(items)] }
    },
  }
}

type ByVersion =
  | 'correlatesFrom'
  | 'hasWith'
  | 'hasReturning'
  | 'renamesColumns'
  | 'hasTextDefaults'
  | 'bindList'
  | 'pattern'
  | 'search'

const common: Omit<Dialect, ByVersion> = {
  kind: 'mysql',
  nullsFirst: true,
  reordersExists: true,
  keepsOrder: false,
  bindsOffset: false,
  aggregatesInline: true,
  standardInsert: false,
  hasArrays: false,
  readsSnapshot: false,
  noLimit: sql`18446744073709551615`,
  codec: mysqlCodec,
  lock: (lock) => (lock === 'keep' ? sql` LOCK IN SHARE MODE` : sql` FOR UPDATE`),
  order(value, { descending, nullable, aggregated }) {
    // MariaDB's GROUP_CONCAT sorts NULL as if it were 0 or an empty text.
    const terms = nullable && aggregated ? [sql`${value} IS NOT NULL`, value] : [value]
    return join(terms.map((term) => (descending ? sql`${term} DESC` : term)))
  },
  select(json, { bytes, rows }) {
    if (rows === undefined)
      return sql`SELECT LEFT(${jsonAsText(json, textFunctions)}, ${bytes + 1}) AS json`
    const counter = raw(`@${ROW_COUNTER}`)
    // A SELECT has no way to raise an error, but a number that overflows does it.
    const count = sql`EXP(1000 * ((${counter} := ${counter} + 1) > ${rows}))`
    const text = jsonAsText(json, { ...textFunctions, count })
    return sql`SELECT LEFT(IF(${counter} := 0, '', ${text}), ${bytes + 1}) AS json`
  },
  finish,
  hex: (items) => sql`LOWER(HEX(${arrayAsText(items, textFunctions)}))`,
  jsonPath: dollarPath,
  jsonTest(column, path, test, { columnType }) {
    const found = sql`JSON_EXTRACT(${column}, ${path})`
    const [type, text] = [
      sql`JSON_TYPE(${found})`,
      sql`CAST(${utf8(sql`JSON_UNQUOTE(${found})`)} AS BINARY)`,
    ]
    let holds = sql`CAST(${found} AS BINARY) = ${literal(test.kind)}`
    if (test.kind === 'exists') holds = sql`${found} IS NOT NULL`
    if (test.kind === 'string')
      holds = sql`${type} = 'STRING' AND ${text} = CAST(${test.operand} AS BINARY)`
    if (test.kind === 'contains')
      holds = sql`${type} = 'STRING' AND LOCATE(CAST(${test.operand} AS BINARY), ${text}) > 0`
    if (test.kind === 'number') {
      const { operand } = test
      const operator = raw(test.operator)
      // MySQL may read a long fraction in JSON text as the next double, so both sides are read alike.
      const alike = columnType?.name === 'json' ? operand : sql`JSON_EXTRACT(${operand}, '$')`
      const whole = sql`${cast(text, 'DECIMAL(65,30)')} ${operator} ${cast(operand, 'DECIMAL(65,30)')}`
      holds = sql`CASE WHEN ${type} LIKE '%INTEGER' THEN ${whole} WHEN ${type} IN ('DOUBLE', 'DECIMAL') THEN ${text} + 0e0 ${operator} ${alike} + 0e0 END`
    }
    return sql`CASE WHEN ${column} IS NOT NULL THEN COALESCE(${holds}, FALSE) END`
  },
  total(measure, { type }, value) {
    if (measure === 'sum') return sql`SUM(${value})`
    // AVG of exact numbers keeps only four more decimals than they have.
    return sql`AVG(${type === 'Int' || type === 'Float' ? sql`${value} + 0e0` : cast(value, 'DECIMAL(65,26)')})`
  },
  inList(typed, value, { shape, values }, type) {
    if (shape > 0) return sql`${value} IN (${join(values.map((one) => cast(one, type)))})`
    return sql`${value} IN (SELECT v FROM ${jsonTable(typed, values[0]!, shape < 0)} list)`
  },
}

/**
 * MySQL 5.7 forgets the escape of a "%" or "!" that directly follows a wildcard. With `pads`, such a
 * search puts a NUL, which no text of the API has, before each of them in the pattern and the value.
 */
function searches(pads: boolean): Pick<Dialect, 'pattern' | 'search'> {
  const isOpen = (search: Search): boolean => search === 'contains' || search === 'ends_with'
  return {
    pattern(search, given, caseless) {
      const text = caseless ? foldCase(given) : given
      const isPadded = pads && isOpen(search) && /^[%!]/.test(text)
      return likePattern(search, isPadded ? text.replace(/[%!]/g, '\0$&') : text)
    },
    search(search, _typed, value, pattern, caseless) {
      // The column's own collation may mind case, or may ignore accents as well.
      let text = caseless ? sql`LOWER(UPPER(${utf8(value)})) COLLATE utf8mb4_bin` : value
      if (pads && isOpen(search)) {
        const padded = sql`REPLACE(REPLACE(${text}, '%', '\\0%'), '!', '\\0!')`
        text = sql`IF(ASCII(SUBSTRING(${pattern}, 2)) = 0, ${padded}, ${text})`
      }
      return sql`${text} LIKE ${pattern} ESCAPE '!'`
    },
  }
}

function idsOfPage(typed: Typed, id: Sql, rows: Sql, slice: Sql): Sql | undefined {
  if (!itemType(typed) || typed.type === 'DateTime' || typed.type === 'Float') return undefined
  const item = mysqlCodec(typed).shown(id)
  return jsonTable(typed, sql`(SELECT CONCAT('[', GROUP_CONCAT(${item} ${slice}), ']') ${rows})`)
}

/** The items of a JSON array as a table with the column `v`. */
function jsonTable(typed: Typed, array: Sql, long = false): Sql {
  return sql`JSON_TABLE(${array}, '$[*]' COLUMNS (v ${raw(itemType(typed, long)!)} PATH '$'))`
}

/** Text needs the collation of its column, for the comparison to be allowed and the index to serve. */
function itemType({ type, columnType }: Typed, long = false): string | undefined {
  if (type === 'Int') return 'BIGINT'
  if (type === 'BigInt') return 'DECIMAL(20,0)'
  if (type === 'Float') return 'DOUBLE'
  if (type === 'DateTime') return 'DATETIME(3)'
  if (!columnType?.collation || type === 'Enum') return undefined
  return `${long ? 'MEDIUMTEXT' : `VARCHAR(${LONGEST_KEY})`} ${columnType.collation}`
}
