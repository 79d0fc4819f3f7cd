import { stringifyJson } from '../../../support/json'
import type { SchemaColumn } from '../../datamodel/prisma/schema'
import type { DatabaseKind } from '../../dialects/connection'

type Scalar = Exclude<SchemaColumn['type'], 'Enum' | 'Unsupported'>

/** The type that Prisma gives a column with no `@db`, and the names that `@db` may have. */
const TYPES: Record<DatabaseKind, Record<Scalar, readonly [usual: string, natives?: string]>> = {
  sqlite: {
    String: ['TEXT'],
    Int: ['INTEGER'],
    BigInt: ['BIGINT'],
    Float: ['REAL'],
    Decimal: ['DECIMAL'],
    Boolean: ['BOOLEAN'],
    DateTime: ['DATETIME'],
    Json: ['JSONB'],
    Bytes: ['BLOB'],
  },
  postgres: {
    String: ['TEXT', 'Text VarChar Char Uuid Citext Inet Xml Bit VarBit'],
    Int: ['INTEGER', 'Integer SmallInt Oid'],
    BigInt: ['BIGINT', 'BigInt'],
    Float: ['DOUBLE PRECISION', 'DoublePrecision Real'],
    Decimal: ['DECIMAL(65,30)', 'Decimal Numeric Money'],
    Boolean: ['BOOLEAN', 'Boolean'],
    DateTime: ['TIMESTAMP(3)', 'Timestamp Timestamptz Date Time Timetz'],
    Json: ['JSONB', 'JsonB Json'],
    Bytes: ['BYTEA', 'ByteA'],
  },
  mysql: {
    String: ['VARCHAR(191)', 'VarChar Char TinyText Text MediumText LongText'],
    Int: [
      'INT',
      'Int TinyInt SmallInt MediumInt Year UnsignedInt UnsignedTinyInt UnsignedSmallInt UnsignedMediumInt',
    ],
    BigInt: ['BIGINT', 'BigInt UnsignedBigInt'],
    Float: ['DOUBLE', 'Double Float'],
    Decimal: ['DECIMAL(65,30)', 'Decimal Numeric'],
    Boolean: ['BOOLEAN', 'TinyInt UnsignedTinyInt Bit'],
    DateTime: ['DATETIME(3)', 'DateTime Timestamp Date Time'],
    Json: ['JSON', 'Json'],
    Bytes: ['LONGBLOB', 'LongBlob MediumBlob Blob TinyBlob Binary VarBinary Bit'],
  },
}

/** What a forced migration puts in a required field that has no default, in wire form. */
const BLANKS: Record<Scalar, unknown> = {
  ...{ String: '', Int: 0, BigInt: 0, Float: 0, Decimal: 0, Boolean: false },
  ...{ DateTime: '1970-01-01T00:00:00.000Z', Json: {}, Bytes: '' },
}

export function nativeNames(kind: DatabaseKind, type: SchemaColumn['type']): string[] {
  return type === 'Enum' || type === 'Unsupported' ? [] : (TYPES[kind][type][1]?.split(' ') ?? [])
}

/** The SQL type of a scalar, or `undefined` if this database has no such native type for it. */
export function scalarType(
  kind: DatabaseKind,
  type: Scalar,
  native: SchemaColumn['native'],
): string | undefined {
  if (!native) return TYPES[kind][type][0]
  const { name, args } = native
  const isKnown = nativeNames(kind, type).includes(name.text)
  if (!isKnown || !args.every((each) => /^\d+$/.test(each))) return undefined
  const [, unsigned, base] = /^(Unsigned)?(.*)/.exec(name.text)!
  const word = base === 'DoublePrecision' ? 'DOUBLE PRECISION' : base!.toUpperCase()
  return word + (args.length > 0 ? `(${args.join(',')})` : '') + (unsigned ? ' UNSIGNED' : '')
}

/** What follows `DEFAULT`, if the database rather than the client fills the column. */
export function defaultSql(
  kind: DatabaseKind,
  column: SchemaColumn,
  type: string,
): string | undefined {
  const given = column.default
  if (given?.kind === 'expression') {
    // SQLite takes an expression only in parentheses, and tells it without them.
    return kind === 'sqlite' && given.sql ? `(${given.sql})` : given.sql
  }
  if (given?.kind === 'generator') {
    if (given.generator.kind !== 'now') return undefined
    if (kind !== 'mysql') return 'CURRENT_TIMESTAMP'
    const [, base, precision = ''] = /^(\w+)(\(\d\))?/.exec(type)!
    if (base === 'DATE' || base === 'TIME') return `(CURRENT_${base}${precision})`
    return `CURRENT_TIMESTAMP${precision}`
  }
  if (given?.kind !== 'value') return undefined
  const literal = valueSql(kind, column, type, given.value)
  // MySQL lets its long types have a default only as an expression.
  return kind === 'mysql' && /^(\w*TEXT|\w*BLOB|JSON)\b/.test(type) ? `(${literal})` : literal
}

/** The value of a required field for rows that have none, if its type has an obvious one. */
export function blankOf(column: SchemaColumn, type: string): unknown {
  if (column.type === 'Enum') return column.enum!.values[0]?.stored
  if (column.type === 'Unsupported' || /^(UUID|INET|XML|BIT|VARBIT)\b/.test(type)) return undefined
  return BLANKS[column.type]
}

/** A value in wire form, as a literal for a column of the SQL type `type`. */
export function valueSql(
  kind: DatabaseKind,
  column: SchemaColumn,
  type: string,
  value: unknown,
): string {
  const item = (each: unknown): string => literal(kind, column.type, type, each)
  return column.list ? `ARRAY[${(value as unknown[]).map(item).join(', ')}]::${type}` : item(value)
}

/** Every connection sets the mode that decides what a backslash means. */
export function textSql(kind: DatabaseKind, text: string): string {
  return `'${(kind === 'mysql' ? text.replaceAll('\\', '\\\\') : text).replaceAll("'", "''")}'`
}

function literal(
  kind: DatabaseKind,
  type: SchemaColumn['type'],
  sqlType: string,
  value: unknown,
): string {
  const text = String(value)
  if (type === 'String' || type === 'Enum') return textSql(kind, text)
  if (type === 'Json') return textSql(kind, stringifyJson(value))
  if (type === 'Bytes') {
    const hex = Buffer.from(text, 'base64').toString('hex')
    return kind === 'postgres' ? `'\\x${hex}'` : `X'${hex}'`
  }
  if (type !== 'DateTime') return text
  if (kind === 'sqlite') return `'${text}'`
  const [day, time] = [text.slice(0, 10), text.slice(11, -1)]
  const zone = kind === 'postgres' ? '+00' : ''
  if (/^DATE\b/.test(sqlType)) return `'${day}'`
  return /^TIME(TZ)?\b/.test(sqlType) ? `'${time}${zone}'` : `'${day} ${time}${zone}'`
}
