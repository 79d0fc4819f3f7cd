import { parseJson, stringifyJson } from '../../support/json'
import { remember } from '../../support/remember'
import { toIsoDateTime } from '../datamodel/date-time'
import type { ScalarField } from '../datamodel/model'
import { plainDecimal } from '../datamodel/wire'
import { cast, join, literal, raw, sql } from './sql'
import type { Sql } from './sql'

/** What decides the codec of a column, or of an item of a native array. */
export type Typed = Pick<ScalarField, 'type' | 'enum' | 'columnType'>

export type Comparison = '=' | '<' | '<=' | '>' | '>='

/** How the values of one column type go in, come out and compare. None of it is given null. */
export interface Codec {
  /** What to bind to write a value in wire form, or `undefined` if the column cannot hold it. */
  toColumn(value: unknown): unknown
  /** What a plain SELECT asks for, so that `fromColumn` gets the whole value. */
  selected(column: Sql): Sql
  /** The wire form of what a plain SELECT gave. */
  fromColumn(value: unknown): unknown
  /** A slot with a value from `toColumn` or from a plain SELECT, as the column's own type. */
  assigned(slot: Sql): Sql
  /** The SQL type that `assigned` casts to, if any. */
  readonly keyType?: string
  /** The column in one spelling for each value that the API shows, to group and compare by. */
  canonical(column: Sql): Sql
  /** What to sort by. It may be finer than `canonical`, if an index can then serve. */
  sortable(column: Sql): Sql
  /** The JSON of a canonical value, in the form that the dialect's `select` takes. */
  json(canonical: Sql): Sql
  /** The JSON of the column itself. */
  shown(column: Sql): Sql
  /** A value that the database's own object builder shows just as `shown` does, if there is one. */
  bare?(column: Sql): Sql
  /** What to bind to compare with a value in wire form, or `undefined` if no row can have it. */
  toOperand(value: unknown): unknown
  /** The SQL type that an operand is cast to, if the column's would not do. */
  readonly operandType?: string
  /** The SQL type to cast a String to, if its column cannot be searched or has no least value. */
  readonly textType?: string
  compare(column: Sql, operator: Comparison, operand: Sql): Sql
  /** A slot with an operand, as a term in arithmetic on the column. */
  term(slot: Sql): Sql
  /** The result of arithmetic on the column, as it is to be stored. */
  computed(result: Sql): Sql
}

/** A codec without what is as in the plain case. */
export type Special = Partial<Codec> & Pick<Codec, 'json'>

/** Makes a dialect's `codec` from what differs from the plain case. */
export function codecs(special: (typed: Typed) => Special): (typed: Typed) => Codec {
  const known = new WeakMap<Typed, Codec>()
  const make = (typed: Typed): Codec => {
    const codec: Codec = {
      toColumn: (value) => toPlain(typed, value),
      selected: (column) => column,
      fromColumn: (value) => fromPlain(typed, value),
      assigned: (slot) => cast(slot, codec.keyType),
      canonical: (column) => column,
      sortable: (column) => codec.canonical(column),
      shown: (column) => codec.json(codec.canonical(column)),
      toOperand: (value) => codec.toColumn(value),
      compare: (column, operator, operand) =>
        sql`${codec.canonical(column)} ${raw(operator)} ${cast(operand, codec.operandType)}`,
      term: (slot) => cast(slot, codec.operandType),
      computed: (result) => result,
      ...special(typed),
    }
    return codec
  }
  return (typed) => remember(known, typed, make)
}

/** The name of the enum value that `text` stores. */
export function enumName({ enum: type }: Typed, text: Sql): Sql {
  if (!type?.stored) return text
  const cases = type.stored.map(
    (stored, at) => sql`WHEN ${literal(stored)} THEN ${literal(type.values[at]!)}`,
  )
  return sql`CASE ${text} ${join(cases, ' ')} ELSE ${text} END`
}

/**
 * Compares a moment that is stored more finely than the API shows it. The operand stands for a
 * whole millisecond, so that a row equals the value that was read from it.
 */
export function compareMoments(column: Sql, operator: Comparison, start: Sql, end: Sql): Sql {
  if (operator === '=') return sql`(${column} >= ${start} AND ${column} < ${end})`
  if (operator === '>') return sql`${column} >= ${end}`
  return operator === '<=' ? sql`${column} < ${end}` : sql`${column} ${raw(operator)} ${start}`
}

/** For a Float in a decimal column: equality looks for the value that a write would store. */
export function roundedTo(type: string): Partial<Codec> {
  const [, digits, scale] = /^(?:numeric|decimal)\((\d+),\s*(\d+)\)/.exec(type) ?? []
  if (digits !== '65' || scale !== '30') return {}
  return {
    toColumn(value) {
      const decimals = plainDecimal(String(value))!.split('.')[1] ?? ''
      return decimals.length > 30 ? Number((value as number).toFixed(30)) : value
    },
  }
}

function toPlain({ type, enum: values }: Typed, value: unknown): unknown {
  if (type === 'Json') return stringifyJson(value)
  if (type === 'Bytes') return Buffer.from(value as string, 'base64')
  if (type === 'UUID') return (value as string).toLowerCase()
  return values?.stored ? values.stored[values.values.indexOf(value as string)] : value
}

function fromPlain({ type, enum: values }: Typed, value: unknown): unknown {
  switch (type) {
    case 'Json':
      return parseJson(String(value))
    case 'Boolean':
      return typeof value === 'boolean' ? value : !/^(0|f|false|\0)$/.test(String(value))
    case 'Int':
      return parseJson(String(value))
    case 'Float':
      return Number(value)
    case 'Decimal':
      return plainDecimal(String(value))
    case 'Bytes':
      return Buffer.from(value as Uint8Array).toString('base64')
    case 'DateTime':
      return momentFrom(value)
    default:
      return values?.values[values.stored?.indexOf(String(value)) ?? -1] ?? String(value)
  }
}

/** Reads a date, a time of day, both, or milliseconds since 1970. */
export function momentFrom(value: unknown): string {
  const text = String(value).replace(/^(?=\d\d:)/, '1970-01-01T')
  const isNumber = typeof value === 'number' || /^-?\d{9,}$/.test(text)
  const moment = toIsoDateTime(
    isNumber ? new Date(Number(value)) : text.replace(/ ?UTC$| (?=[+-])/, ''),
  )
  if (moment) return moment
  throw new RangeError('a DateTime column holds something that is not a date')
}
