import { stringifyJson } from '../../support/json'
import { dollarPath, foldCase, padList, SHORT_LIST } from './dialect'
import type { Dialect } from './dialect'
import { arrayAsText, jsonAsText } from './json'
import type { TextFunctions } from './json'
import { inGroups, join, literal, raw, sql } from './sql'
import { sqliteCodec } from './sqlite-codecs'
import { BUDGET_FUNCTION, CLOCK_FUNCTION } from './sqlite-functions'

/** A function takes 127 arguments in older versions. */
const WIDEST_OBJECT = 60

const functions: TextFunctions = {
  concat: (parts) => inGroups(parts, (group) => sql`concat(${join(group)})`),
  joinRows: (item, orderBy) => sql`group_concat(${item}, ','${orderBy})`,
  flatObject(members) {
    if (members.length > WIDEST_OBJECT) return undefined
    return sql`json_object(${join(members.flatMap(([key, value]) => [literal(key), value]))})`
  },
}

export const sqliteDialect: Dialect = {
  kind: 'sqlite',
  nullsFirst: false,
  reordersExists: false,
  keepsOrder: true,
  bindsOffset: true,
  correlatesFrom: true,
  aggregatesInline: false,
  hasWith: true,
  hasTextDefaults: true,
  renamesColumns: true,
  hasReturning: true,
  standardInsert: true,
  hasArrays: false,
  readsSnapshot: false,
  noLimit: sql`-1`,
  // Neither driver can interrupt a statement, so about one row in 256 looks at the clock.
  watchdog: sql`(random() & 255 OR ${raw(CLOCK_FUNCTION)}())`,
  // There is no `lock`, since a write transaction has the whole file to itself.
  codec: sqliteCodec,
  order(value, { descending, nullable }) {
    if (!nullable) return descending ? sql`${value} DESC` : value
    return descending ? sql`${value} DESC NULLS FIRST` : sql`${value} NULLS LAST`
  },
  select(json, { bytes, rows }) {
    const count = rows === undefined ? undefined : sql`${raw(BUDGET_FUNCTION)}(${rows})`
    // OFFSET keeps the planner from copying the subquery to both places that read it.
    const text = sql`SELECT ${jsonAsText(json, { ...functions, count })} AS j LIMIT 1 OFFSET 0`
    return sql`SELECT CASE WHEN octet_length(j) <= ${bytes} THEN j END AS json FROM (${text})`
  },
  finish: (text) => text,
  hex: (items) => sql`lower(hex(${arrayAsText(items, functions)}))`,
  // LIKE ignores the case of ASCII letters only, and limits the length of its pattern.
  pattern: (_search, text, caseless) => (caseless ? foldCase(text) : text),
  search(search, _typed, given, text, caseless) {
    const value = caseless ? sql`bindery_fold(${given})` : given
    if (search === 'equals') return sql`${value} = ${text}`
    if (search === 'contains') return sql`instr(${value}, ${text}) > 0`
    if (search === 'starts_with') return sql`instr(${value}, ${text}) = 1`
    return sql`substr(${value}, length(${value}) - length(${text}) + 1) = ${text}`
  },
  jsonPath: dollarPath,
  jsonTest(column, path, test) {
    const [type, value] = [
      sql`json_type(${column}, ${path})`,
      sql`json_extract(${column}, ${path})`,
    ]
    let holds = sql`${type} = ${literal(test.kind)}`
    if (test.kind === 'exists') holds = sql`${type} IS NOT NULL`
    if (test.kind === 'string') holds = sql`${type} = 'text' AND ${value} = ${test.operand}`
    if (test.kind === 'contains')
      holds = sql`${type} = 'text' AND instr(${value}, ${test.operand}) > 0`
    if (test.kind === 'number') {
      holds = sql`${type} IN ('integer', 'real') AND ${value} ${raw(test.operator)} CAST(${test.operand} AS NUMERIC)`
    }
    return sql`CASE WHEN ${column} IS NOT NULL THEN COALESCE(${holds}, FALSE) END`
  },
  total(measure, typed, value) {
    const total = sql`${raw(measure)}(${value})`
    return typed.type === 'Decimal' ? sqliteCodec(typed).computed(total) : total
  },
  bindList({ type }, values) {
    if (values.length <= SHORT_LIST || type === 'Bytes' || type === 'Decimal')
      return padList(values)
    return { shape: 0, values: [stringifyJson(type === 'Float' ? values.map(String) : values)] }
  },
  inList({ type }, value, { shape, values }) {
    if (shape > 0) return sql`${value} IN (${join(values)})`
    const sought = type === 'Float' ? sql`bindery_number(${value})` : value
    return sql`${sought} IN (SELECT value FROM json_each(${values[0]!}))`
  },
}
