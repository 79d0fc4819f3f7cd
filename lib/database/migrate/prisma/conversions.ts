import type { Column } from '../../catalog/catalog'
import type { Connection } from '../../dialects/connection'
import { textSql } from './column-sql'
import type { WantedColumn } from './wanted'

/** A change of type that keeps every value, provided that no row meets `misfit`. */
export interface Conversion {
  readonly misfit?: string
}

interface SqlType {
  /** In the catalog's spelling. */
  readonly base: string
  readonly sizes: readonly number[]
  readonly unsigned: boolean
  readonly isList: boolean
}

const SYNONYMS: Record<string, string> = {
  'character varying': 'varchar',
  character: 'char',
  integer: 'int',
  numeric: 'decimal',
  'double precision': 'double',
  'timestamp without time zone': 'timestamp',
  'timestamp with time zone': 'timestamptz',
}
const INTEGER_BITS: Record<string, bigint> = {
  ...{ tinyint: 8n, smallint: 16n, mediumint: 24n },
  ...{ int: 32n, bigint: 64n },
}
const MYSQL_BYTES: Record<string, number> = { tiny: 255, '': 65_535, medium: 16_777_215 }
const TEXT = /^(varchar|\w*text)$/
const MOMENT = /^(date|datetime|timestamp|timestamptz)$/

/** How the values of a column get to its new type, or `undefined` if some might not do so intact. */
export function conversionOf(
  connection: Connection,
  column: Column,
  wanted: WantedColumn,
): Conversion | undefined {
  const [from, to] = [parse(column.enum ? 'enum' : column.type), parse(wanted.type)]
  const value = connection.quote(column.name)
  const wasList = column.type.endsWith('[]')
  if (wasList !== to.isList) return undefined
  const isText = from.base === 'enum' || TEXT.test(from.base)
  if (wanted.values) return isText ? { misfit: strayValue(connection, value, wanted) } : undefined
  if (to.isList) return isText && to.base === 'text' ? {} : undefined
  if (TEXT.test(to.base)) {
    const isPlain = isText || from.base in INTEGER_BITS || /^(char|uuid)$/.test(from.base)
    return isPlain ? { misfit: tooLong(connection, value, to) } : undefined
  }
  if (from.base in INTEGER_BITS || from.base === 'decimal') {
    return numberConversion(connection, value, from, to)
  }
  if (to.base === 'uuid' && isText) {
    return { misfit: `${value}::text !~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'` }
  }
  if (MOMENT.test(from.base) && MOMENT.test(to.base) && to.base !== 'date') {
    // MySQL's TIMESTAMP ends in 2038. Connections are in UTC, so a zone changes no moment.
    if (connection.kind === 'mysql' && to.base === 'timestamp') return undefined
    const digits = ({ base, sizes }: SqlType): number =>
      sizes[0] ?? (connection.kind === 'postgres' && base !== 'date' ? 6 : 0)
    return digits(to) >= digits(from) ? {} : undefined
  }
  const areJson = connection.kind === 'postgres' && /^json/.test(from.base) && /^json/.test(to.base)
  return areJson || (/blob$|^varbinary$/.test(from.base) && to.base === 'longblob') ? {} : undefined
}

function numberConversion(
  { kind }: Connection,
  value: string,
  from: SqlType,
  to: SqlType,
): Conversion | undefined {
  const outside = (least: bigint, most: bigint): string =>
    `${value} < ${least} OR ${value} > ${most}`
  const rounds = (scale: number): string =>
    from.base === 'decimal' ? ` OR round(${value}, ${scale}) <> ${value}` : ''
  const bits = INTEGER_BITS[to.base]
  if (bits) {
    const least = to.unsigned ? 0n : -(2n ** (bits - 1n))
    return { misfit: outside(least, least + 2n ** bits - 1n) + rounds(0) }
  }
  if (to.base === 'decimal') {
    const [precision, scale = 0] = to.sizes.length === 0 && kind === 'mysql' ? [10] : to.sizes
    if (precision === undefined) return {}
    const limit = `1${'0'.repeat(Math.max(precision - scale, 0))}`
    return { misfit: `${value} <= -${limit} OR ${value} >= ${limit}${rounds(scale)}` }
  }
  const isDouble = to.base === 'double' || (kind === 'sqlite' && to.base === 'real')
  return isDouble && from.base !== 'decimal'
    ? { misfit: outside(-(2n ** 53n), 2n ** 53n) }
    : undefined
}

function tooLong(
  { kind }: Connection,
  value: string,
  { base, sizes }: SqlType,
): string | undefined {
  if (kind === 'postgres') return sizes[0] ? `length(${value}::text) > ${sizes[0]}` : undefined
  if (kind === 'sqlite') return undefined
  if (base === 'varchar') return `CHAR_LENGTH(${value}) > ${sizes[0] ?? 0}`
  const bytes = MYSQL_BYTES[base.replace(/text$/, '')]
  return bytes ? `LENGTH(${value}) > ${bytes}` : undefined
}

/** The condition that a column holds something other than a value of its enum. */
function strayValue({ kind }: Connection, value: string, { values, field }: WantedColumn): string {
  const list = values!.map((each) => textSql(kind, each)).join(', ')
  if (list === '') return `${value} IS NOT NULL`
  if (field.list) return `NOT (${value}::text[] <@ ARRAY[${list}])`
  return `CAST(${value} AS ${kind === 'mysql' ? 'BINARY' : 'TEXT'}) NOT IN (${list})`
}

function parse(type: string): SqlType {
  const text = type.toLowerCase()
  const words = text.replace(/\(.*\)|\[\]| unsigned/gs, '').trim()
  return {
    base: Object.hasOwn(SYNONYMS, words) ? SYNONYMS[words]! : words,
    sizes: /\(([\d, ]+)\)/.exec(text)?.[1]!.split(',').map(Number) ?? [],
    unsigned: text.includes(' unsigned'),
    isList: text.endsWith('[]'),
  }
}
