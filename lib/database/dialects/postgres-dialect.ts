import { MAX_RESULT_BYTES } from '../../support/limits'
import type { Typed } from './codec'
import { anchored, foldCase, likePattern } from './dialect'
import type { Dialect, Registers } from './dialect'
import { REFUSAL_MARK } from './failures'
import { oldPostgresCodec, postgresCodec, widenedByDigits } from './postgres-codecs'
import { failIf, objectText, selectJson, textOf } from './postgres-json'
import { refuseUnless } from './postgres-premises'
import { cast, join, literal, or, raw, sql } from './sql'
import type { Sql } from './sql'

const LOCKS = { keep: sql`KEY SHARE`, change: sql`NO KEY UPDATE`, delete: sql`UPDATE` }

/** Registers are settings that last as long as the transaction, and each holds an array as text. */
const registers: Registers = {
  store(rows, names, required) {
    const stores = names.map(
      (name, at) => sql`set_config(${name}, COALESCE(array_agg(c${at})::text, '{}'), true) IS NULL`,
    )
    if (required) stores.push(registers.refuseIf(sql`count(*) = 0`))
    return sql`WITH found AS (${rows}) SELECT count(*), ${join(stores)} FROM found`
  },
  load: (names) =>
    sql`SELECT ${join(names.map((name, at) => sql`unnest(current_setting(${name})::text[]) AS c${at}`))}`,
  first: (name, typed) => sql`(${stored(name, typed)})[1]`,
  among(columns, names, types) {
    const arrays = names.map((name, at) => stored(name, types[at]!))
    // In a subquery the text is parsed once, and not for each row.
    if (columns.length === 1) return sql`${columns[0]!} IN (SELECT unnest(${arrays[0]!}))`
    return sql`(${join(columns)}) IN (SELECT * FROM unnest(${join(arrays)}))`
  },
  refuseIf: (condition) => failIf(condition, REFUSAL_MARK),
  required(select, { columnType }) {
    // `concat` keeps the planner from working the failure out ahead of time.
    const refusal = sql`concat(${literal(REFUSAL_MARK)})::int::text`
    return sql`COALESCE((${select}), ${cast(refusal, columnType!.cast)})`
  },
  vouched(select, keys) {
    const nulls = keys.map((key) => sql`strpos(json, ${literal(`"${key}":null`)}) > 0`)
    const doubtful = or([sql`COALESCE(json, 'null') = 'null'`, ...nulls])
    return sql`SELECT json, ${registers.refuseIf(doubtful)} FROM (${select}) r`
  },
  vouchedObject({ members }, keys) {
    const text = objectText(members)
    const fragile = members.filter(([key]) => keys.includes(key))
    const doubtful = or([
      sql`octet_length(${text}) > ${MAX_RESULT_BYTES}`,
      ...fragile.map(([, value]) => sql`${textOf(value)} = 'null'`),
    ])
    return sql`CASE WHEN ${registers.refuseIf(doubtful)} IS NULL THEN ${text} END`
  },
  refuseUnless,
}

export const postgresDialect: Dialect = {
  kind: 'postgres',
  nullsFirst: false,
  reordersExists: true,
  keepsOrder: true,
  bindsOffset: true,
  correlatesFrom: true,
  aggregatesInline: false,
  hasWith: true,
  hasTextDefaults: true,
  renamesColumns: true,
  hasReturning: true,
  standardInsert: true,
  hasArrays: true,
  readsSnapshot: true,
  noLimit: sql`ALL`,
  registers,
  codec: postgresCodec,
  lock: (lock, alias) => sql` FOR ${LOCKS[lock]} OF ${alias}`,
  order: (value, { descending }) => (descending ? sql`${value} DESC` : value),
  select: selectJson,
  finish: (text) => text,
  hex: (items) =>
    sql`encode(convert_to(concat('[', concat_ws(',', ${join(items.map((item) => textOf(item)))}), ']'), 'UTF8'), 'hex')`,
  // What `lower` and ILIKE take for a letter depends on the collation, so the pattern spells out each case.
  pattern: (search, text, caseless) =>
    caseless
      ? `^${anchored(search, [...text].map(anyCase).join(''), '.*')}$`
      : likePattern(search, text),
  search(_search, typed, value, pattern, caseless) {
    if (caseless) return sql`${value}::text ~ ${pattern}`
    return sql`${cast(value, postgresCodec(typed).textType)} LIKE ${pattern} ESCAPE '!'`
  },
  jsonPath: (path) => path,
  jsonTest(column, path, test) {
    const found = sql`(${column}::jsonb #> ${path}::text[])`
    const [type, text] = [sql`jsonb_typeof(${found})`, sql`(${found} #>> '{}')`]
    let holds = sql`${found} = ${literal(test.kind)}::jsonb`
    if (test.kind === 'exists') holds = sql`${found} IS NOT NULL`
    if (test.kind === 'string') holds = sql`${found} = to_jsonb(${test.operand}::text)`
    if (test.kind === 'contains')
      holds = sql`${type} = 'string' AND strpos(${text}, ${test.operand}) > 0`
    if (test.kind === 'number') {
      holds = sql`${type} = 'number' AND ${found} ${raw(test.operator)} to_jsonb(${test.operand}::numeric)`
    }
    return sql`CASE WHEN ${column} IS NOT NULL THEN COALESCE(${holds}, FALSE) END`
  },
  total: (measure, { columnType }, value) =>
    sql`${raw(measure)}(${columnType?.name === 'real' ? sql`${value}::text::float8` : value})`,
  bindList: (_typed, values) => ({ shape: 0, values: [values] }),
  inList: (_typed, value, { values: [array] }, type) =>
    sql`${value} = ANY(${cast(array!, type && `${type}[]`)})`,
}

/** For versions before 12. */
export const oldPostgresDialect: Dialect = {
  ...postgresDialect,
  codec: oldPostgresCodec,
  total: (measure, { columnType }, value) =>
    sql`${raw(measure)}(${columnType?.name === 'real' ? widenedByDigits(value) : value})`,
}

function stored(name: Sql, { columnType }: Typed): Sql {
  return cast(sql`current_setting(${name})`, `${columnType!.cast!}[]`)
}

/** Letters that fold to another although they are neither its upper nor its lower case. */
const OTHER_CASES = [...'µıſǅǈǋǲςϐϑϕϖϰϱϴϵẛẞι\u2126\u212a\u212b']

/** A regular expression for one character in any letter case. */
function anyCase(character: string): string {
  const folded = foldCase(character)
  const forms = new Set([character, folded, folded.toUpperCase(), ...OTHER_CASES])
  const same = [...forms].filter((form) => foldCase(form) === folded)
  if (same.length > 1) return `[${same.join('')}]`
  return /[ -/:-@[-`{-~]/.test(character) ? `\\${character}` : character
}
