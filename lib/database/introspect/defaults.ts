import type { ColumnOutline } from './outline'

type Type = NonNullable<ColumnOutline['type']>

const NOW =
  /^(now\(\d?\)|current_timestamp(\(\d?\))?|transaction_timestamp\(\)|datetime\('now'\))$/i
/** A string, a number or a truth value, in the brackets and casts that PostgreSQL adds. */
const CONSTANT = /^\(*(?:'((?:[^']|'')*)'|([-+]?[\d.]+|true|false))\)*(?:::[^':]+)*$/i

/** What goes in a column's `@default`, if anything does. */
export function defaultOf({ column, type }: ColumnOutline, isArray: boolean): string | undefined {
  const isWhole = type?.type === 'Int' || type?.type === 'BigInt'
  if (column.counter && isWhole) return 'autoincrement()'
  const sql = column.default
  if (sql === undefined) return column.filled ? 'dbgenerated()' : undefined
  const written = type && (isArray ? listOf(sql) : valueOf(sql, type))
  return written ?? `dbgenerated(${quote(sql)})`
}

/** Prisma's strings have the escapes of JSON. */
export function quote(text: string): string {
  return JSON.stringify(text)
}

/** Any other list is left to the database, which fills it all the same. */
function listOf(sql: string): string | undefined {
  return /^('\{\}'|ARRAY\[\])(::[^':]+)*$/.test(sql) ? '[]' : undefined
}

/** Only a value that is sure to mean the same when Bindery writes it. */
function valueOf(sql: string, type: Type): string | undefined {
  if (type.type === 'DateTime') {
    return NOW.test(sql) && !/^(Date|Time|Timetz)\b/.test(type.native ?? '') ? 'now()' : undefined
  }
  const [, quoted, bare] = CONSTANT.exec(sql) ?? []
  const value = quoted?.replaceAll("''", "'") ?? bare?.toLowerCase()
  if (value === undefined) return undefined
  switch (type.type) {
    case 'String':
      return quoted === undefined ? undefined : quote(value)
    case 'Enum':
      return type.enum!.values.get(value)
    case 'Boolean':
      if (bare === undefined && !/^[01]$/.test(value)) return undefined
      return /^(1|true)$/.test(value) ? 'true' : /^(0|false)$/.test(value) ? 'false' : undefined
    case 'Int':
      return /^-?\d+$/.test(value) && Number(value) === (Number(value) | 0) ? value : undefined
    case 'BigInt':
      return /^-?\d{1,18}$/.test(value) ? value : undefined
    case 'Float':
    case 'Decimal':
      return /^-?\d+(\.\d+)?$/.test(value)
        ? value.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1')
        : undefined
    case 'Json':
      return /^(\{\}|\[\])$/.test(value) ? quote(value) : undefined
    default:
      return undefined
  }
}
