import type { ColumnType } from '../datamodel/model'
import { plainDecimal } from '../datamodel/wire'
import { codecs, enumName } from './codec'
import type { Special } from './codec'
import { and, literal, raw, sql } from './sql'
import type { Sql } from './sql'

const ISO = sql`'%Y-%m-%dT%H:%M:%fZ'`
const DATE_FORMS: Record<NonNullable<ColumnType['dateForm']>, (iso: string) => unknown> = {
  iso: (iso) => iso,
  isoOffset: (iso) => iso.replace('Z', '+00:00'),
  spaced: (iso) => iso.replace('T', ' ').replace(/(\.000)?Z/, ''),
  day: (iso) => iso.slice(0, 10),
  milliseconds: (iso) => BigInt(Date.parse(iso)),
}

const quoted = (text: Sql): Sql => sql`json_quote(${text})`

/** A column may hold a value of any type here, so each codec refuses what it would misread. */
export const sqliteCodec = codecs((typed): Special => {
  const isText = /char|clob|text/.test(typed.columnType?.name ?? 'text')
  switch (typed.type) {
    case 'Int': {
      const fits = /big/.test(typed.columnType?.name ?? '') ? isInteger : is32Bits
      return {
        json: quoted,
        bare: (column) => column,
        term: (slot) => sql`CAST(${slot} AS INTEGER)`,
        computed: (result) => checked(result, fits(result)),
      }
    }
    case 'BigInt':
      return {
        json: (value) => quoted(sql`CAST(${value} AS TEXT)`),
        toColumn: (value) => (fits64Bits(value as string) ? BigInt(value as string) : undefined),
        computed: (result) => checked(result, isInteger(result)),
      }
    case 'Float':
      return {
        json: (value) =>
          sql`CASE typeof(${value}) WHEN 'integer' THEN ${value} ELSE bindery_number(${value}) END`,
        computed: (result) => checked(result, sql`abs(${result}) < 9e999`),
      }
    case 'Decimal':
      return decimal(isText && typed.columnType !== undefined)
    case 'Boolean':
      return {
        toColumn: Number,
        canonical: (column) =>
          sql`CASE WHEN typeof(${column}) <> 'text' THEN ${column} <> 0 WHEN lower(${column}) IN ('true', 't', '1') THEN 1 WHEN lower(${column}) IN ('false', 'f', '0') THEN 0 ELSE ${refusal(column, 'a Boolean column holds text that is neither true nor false')} END`,
        json: (value) => sql`CASE ${value} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`,
      }
    case 'DateTime':
      return moment(isText, DATE_FORMS[typed.columnType?.dateForm ?? 'iso'])
    case 'Json':
      return { json: (value) => sql`json(${value})` }
    case 'Bytes':
      return { json: (value) => quoted(sql`bindery_base64(${value})`) }
    default: {
      const bare = (value: Sql): Sql =>
        enumName(typed, isText ? value : sql`CAST(${value} AS TEXT)`)
      return { bare, json: (value) => quoted(bare(value)) }
    }
  }
})

/** Outside a TEXT column a decimal is kept as a 64-bit integer or a double. */
function decimal(isText: boolean): Special {
  const toNumber = (value: unknown): unknown =>
    fits64Bits(value as string) ? BigInt(value as string) : Number(value)
  return {
    toOperand: toNumber,
    toColumn(value) {
      if (isText) return value
      return plainDecimal(String(toNumber(value))) === value ? toNumber(value) : undefined
    },
    canonical: (column) => (isText ? sql`CAST(${column} AS NUMERIC)` : column),
    json: (value) =>
      quoted(
        sql`CASE typeof(${value}) WHEN 'integer' THEN CAST(${value} AS TEXT) ELSE bindery_decimal(${value}) END`,
      ),
    computed: (result) =>
      sql`CASE typeof(${result}) WHEN 'real' THEN bindery_round(${result}) ELSE ${result} END`,
    // The API shows what was written, which a number would round.
    ...(isText && { shown: (column: Sql) => quoted(sql`bindery_decimal(${column})`) }),
  }
}

/** Programs spell dates in many ways, so every comparison is made in one spelling. */
function moment(isText: boolean, write: (iso: string) => unknown): Special {
  const sortable = (column: Sql): Sql =>
    isText
      ? sql`strftime(${ISO}, ${column})`
      : sql`CASE typeof(${column}) WHEN 'integer' THEN strftime(${ISO}, ${column} / 1000.0, 'unixepoch') ELSE strftime(${ISO}, ${column}) END`
  const canonical = (column: Sql): Sql =>
    sql`COALESCE(${sortable(column)}, CASE WHEN ${column} IS NOT NULL THEN bindery_moment(${column}) END)`
  return {
    toColumn: (value) => write(value as string),
    toOperand: (value) => value,
    canonical,
    json: quoted,
    compare(column, operator, operand) {
      // Any spelling starts with a day close to the true one, and an index can seek to that.
      const from = sql`${column} >= COALESCE(date(${operand}, '-1 day'), '')`
      const to = sql`${column} < COALESCE(date(${operand}, '+2 day'), 'a')`
      return and([
        isText && !operator.startsWith('<') ? from : undefined,
        isText && !operator.startsWith('>') ? to : undefined,
        sql`${canonical(column)} ${raw(operator)} ${operand}`,
      ])
    },
    // SQLite's own functions alone, so that an index on this expression can serve.
    sortable,
  }
}

function fits64Bits(text: string): boolean {
  return /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
}

function isInteger(value: Sql): Sql {
  return sql`${value} = CAST(${value} AS INTEGER) AND (typeof(${value}) = 'integer' OR abs(${value}) < 9e15)`
}

function is32Bits(value: Sql): Sql {
  return sql`${value} BETWEEN -2147483648 AND 2147483647`
}

function checked(result: Sql, fits: Sql): Sql {
  return sql`CASE WHEN ${fits} THEN ${result} ELSE ${refusal(result, 'the number is out of range')} END`
}

/** NULL for NULL, and otherwise an error. */
function refusal(value: Sql, reason: string): Sql {
  return sql`bindery_refuse(CASE WHEN ${value} IS NOT NULL THEN ${literal(reason)} END)`
}
