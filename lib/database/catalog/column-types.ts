import type { ScalarType } from '../datamodel/model'
import type { DatabaseKind } from '../dialects/connection'
import type { Column } from './catalog'
import type { Shape } from './samples'

/** What schema.prisma calls the type of a column, or of an array's items. */
export interface FieldType {
  readonly type: ScalarType
  /** What follows `@db.`, unless it is what Prisma would choose for `type`. */
  readonly native?: string
}

/** A pattern of the catalog's name, in which `$1` and `$2` are a length or precision and a scale. */
type Rule = readonly [pattern: RegExp, type: ScalarType, native?: string]

const POSTGRES: readonly Rule[] = [
  [/^text$/, 'String'],
  [/^character varying(\(\d+\))?$/, 'String', 'VarChar$1'],
  [/^(?:character|bpchar)(\(\d+\))?$/, 'String', 'Char$1'],
  [/^uuid$/, 'String', 'Uuid'],
  [/^citext$/, 'String', 'Citext'],
  [/^inet$/, 'String', 'Inet'],
  [/^xml$/, 'String', 'Xml'],
  [/^bit(\(\d+\))?$/, 'String', 'Bit$1'],
  [/^bit varying(\(\d+\))?$/, 'String', 'VarBit$1'],
  [/^integer$/, 'Int'],
  [/^smallint$/, 'Int', 'SmallInt'],
  [/^oid$/, 'Int', 'Oid'],
  [/^bigint$/, 'BigInt'],
  [/^double precision$/, 'Float'],
  [/^real$/, 'Float', 'Real'],
  [/^numeric\(65,30\)$/, 'Decimal'],
  [/^numeric\((\d+),(\d+)\)$/, 'Decimal', 'Decimal($1, $2)'],
  [/^numeric\b/, 'Decimal', 'Decimal'],
  [/^money$/, 'Decimal', 'Money'],
  [/^boolean$/, 'Boolean'],
  [/^timestamp\(3\) without/, 'DateTime'],
  [/^timestamp(\(\d\))? without/, 'DateTime', 'Timestamp$1'],
  [/^timestamp(\(\d\))? with/, 'DateTime', 'Timestamptz$1'],
  [/^date$/, 'DateTime', 'Date'],
  [/^time(\(\d\))? without/, 'DateTime', 'Time$1'],
  [/^time(\(\d\))? with/, 'DateTime', 'Timetz$1'],
  [/^jsonb$/, 'Json'],
  [/^json$/, 'Json', 'Json'],
  [/^bytea$/, 'Bytes'],
]

const MYSQL: readonly Rule[] = [
  [/^varchar\(191\)/, 'String'],
  [/^varchar(\(\d+\))/, 'String', 'VarChar$1'],
  [/^char(\(\d+\))/, 'String', 'Char$1'],
  [/^tinytext\b/, 'String', 'TinyText'],
  [/^text\b/, 'String', 'Text'],
  [/^mediumtext\b/, 'String', 'MediumText'],
  [/^longtext\b/, 'String', 'LongText'],
  [/^(set\(|uuid$|inet[46]$)/, 'String'],
  [/^tinyint\(1\)$/, 'Boolean'],
  [/^bit\(1\)/, 'Boolean', 'Bit(1)'],
  [/^tinyint.* unsigned/, 'Int', 'UnsignedTinyInt'],
  [/^tinyint\b/, 'Int', 'TinyInt'],
  [/^smallint.* unsigned/, 'Int', 'UnsignedSmallInt'],
  [/^smallint\b/, 'Int', 'SmallInt'],
  [/^mediumint.* unsigned/, 'Int', 'UnsignedMediumInt'],
  [/^mediumint\b/, 'Int', 'MediumInt'],
  [/^int\b.* unsigned/, 'Int', 'UnsignedInt'],
  [/^int\b/, 'Int'],
  [/^year\b/, 'Int', 'Year'],
  [/^bigint.* unsigned/, 'BigInt', 'UnsignedBigInt'],
  [/^bigint\b/, 'BigInt'],
  [/^double\b/, 'Float'],
  [/^float\b/, 'Float', 'Float'],
  [/^decimal\(65,30\)/, 'Decimal'],
  [/^decimal\((\d+),(\d+)\)/, 'Decimal', 'Decimal($1, $2)'],
  [/^datetime\(3\)/, 'DateTime'],
  [/^datetime(\(\d\))/, 'DateTime', 'DateTime$1'],
  [/^datetime\b/, 'DateTime', 'DateTime(0)'],
  [/^timestamp(\(\d\))/, 'DateTime', 'Timestamp$1'],
  [/^timestamp\b/, 'DateTime', 'Timestamp(0)'],
  [/^date\b/, 'DateTime', 'Date'],
  [/^time(\(\d\))/, 'DateTime', 'Time$1'],
  [/^time\b/, 'DateTime', 'Time(0)'],
  [/^json$/, 'Json'],
  [/^longblob\b/, 'Bytes'],
  [/^mediumblob\b/, 'Bytes', 'MediumBlob'],
  [/^blob\b/, 'Bytes', 'Blob'],
  [/^tinyblob\b/, 'Bytes', 'TinyBlob'],
  [/^binary(\(\d+\))/, 'Bytes', 'Binary$1'],
  [/^varbinary(\(\d+\))/, 'Bytes', 'VarBinary$1'],
  [/^bit(\(\d+\))/, 'Bytes', 'Bit$1'],
]

/** SQLite takes any words for a type. These are the customary ones, then its rules of affinity. */
const SQLITE: readonly Rule[] = [
  [/^bool/, 'Boolean'],
  [/^(date|timestamp)/, 'DateTime'],
  [/^json/, 'Json'],
  [/big ?int|^int8$/, 'BigInt'],
  [/^(decimal|numeric|money)/, 'Decimal'],
  [/^(uuid|guid|time|string)\b|char|clob|text/, 'String'],
  [/int(?!erval)(?<!point)/, 'Int'],
  [/blob|binary/, 'Bytes'],
  [/real|floa|doub/, 'Float'],
]

const RULES = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE }

/** The other types of column that a field can be read from and written to without loss. */
const ALSO_HELD_BY: Partial<Record<ScalarType, readonly ScalarType[]>> = {
  BigInt: ['Int'],
  Int: ['BigInt'],
  Float: ['Decimal'],
  Enum: ['String'],
  Json: ['String'],
  String: ['Enum'],
}

/** Gives `undefined` for a type that cannot be served. */
export function fieldTypeOf(kind: DatabaseKind, column: Column): FieldType | undefined {
  const name = itemTypeOf(column)
  if (name.endsWith('[]') && kind === 'postgres') return undefined
  if (column.enum) return column.enum.values.length > 0 ? { type: 'Enum' } : undefined
  if (column.checkedJson) return { type: 'Json' }
  for (const [pattern, type, native] of RULES[kind]) {
    const match = pattern.exec(name)
    if (match) return { type, native: native?.replace(/\$(\d)/g, (_, at) => match[at] ?? '') }
  }
  return undefined
}

export function isArray(kind: DatabaseKind, column: Column): boolean {
  return kind === 'postgres' && column.type.endsWith('[]')
}

export function itemTypeOf(column: Column): string {
  return column.type.replace(/\[\]$/, '')
}

/** Whether the type of a SQLite column is open to doubt until its values have been seen. */
export function needsSample(column: Column): boolean {
  const type = fieldTypeOf('sqlite', column)?.type
  return type !== 'String' && type !== 'Float'
}

/** The type that serves the values of a SQLite column: the declared one, if they bear it out. */
export function sampledType(column: Column, shapes: readonly Shape[]): ScalarType | undefined {
  const declared = fieldTypeOf('sqlite', column)?.type
  const only = (...allowed: Shape[]): boolean => shapes.every((shape) => allowed.includes(shape))
  const dates: Shape[] = ['iso', 'isoOffset', 'spaced', 'day']
  if (shapes.length === 0) return declared ?? 'String'
  if (declared === 'Boolean' && only('int')) return declared
  // Smaller numbers are seconds or days, which would be misread as moments of 1970.
  if (declared === 'DateTime' && only(...dates, 'huge', 'int', 'long')) {
    if (!shapes[0]!.match(/^(int|long)$/)) return declared
  }
  if (declared === 'Json' && !shapes.includes('blob')) return declared
  if (only('blob')) return declared === 'Json' ? undefined : 'Bytes'
  if (only('int', 'long', 'huge', 'real')) {
    if (declared === 'Decimal') return declared
    if (shapes.includes('real')) return 'Float'
    return only('int') && declared !== 'BigInt' ? 'Int' : 'BigInt'
  }
  return shapes.includes('blob') ? (declared === 'Bytes' ? declared : undefined) : 'String'
}

/** Whether a field of schema.prisma can have `type` on this column, or on this array's items. */
export function canServe(kind: DatabaseKind, column: Column, type: ScalarType): boolean {
  const own = fieldTypeOf(kind, column)?.type
  if (own === type) return true
  // SQLite turns a number into text in a column of text, and otherwise keeps what it is given.
  if (kind === 'sqlite') return own !== 'String' || !/^(Int|BigInt|Float|Boolean)$/.test(type)
  if (kind === 'mysql') {
    if (column.checkedJson && type === 'String') return true
    if (/^(tinyint|bit\(1\))/.test(column.type) && /^(Boolean|Int|Bytes)$/.test(type)) {
      return type !== (column.type.startsWith('bit') ? 'Int' : 'Bytes')
    }
  }
  return own !== undefined && (ALSO_HELD_BY[type]?.includes(own) ?? false)
}
