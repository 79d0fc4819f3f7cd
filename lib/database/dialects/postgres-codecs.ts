import { UUID } from '../datamodel/wire'
import { codecs, compareMoments, enumName, roundedTo } from './codec'
import type { Special, Typed } from './codec'
import { cast, join, literal, sql } from './sql'
import type { Sql } from './sql'

const same = (value: Sql): Sql => value
const asText = (value: Sql): Sql => sql`(${value})::text`

/** Here `json` gives a datum that `to_json` turns into the right JSON. */
export const postgresCodec = codecs(special)

/** Before version 12, a `real` is printed with nine digits, and 0.1 shows as 0.100000001. */
export const oldPostgresCodec = codecs((typed) => ({
  ...special(typed),
  ...(typed.type === 'Float' && typed.columnType?.name === 'real' && { json: widenedByDigits }),
}))

/** A `real` as the double with the fewest digits that stand for it. */
export function widenedByDigits(value: Sql): Sql {
  const tries = [5, 6, 7].map((decimals) => {
    const digits = sql`to_char((${value})::float8, ${literal(`9.${'9'.repeat(decimals)}EEEE`)})`
    return sql`WHEN ${digits}::real = ${value} THEN ${digits}`
  })
  // Rounded, the largest and the smallest would be out of range.
  const isExtreme = sql`abs(${value}) NOT BETWEEN 1e-37 AND 3e38`
  return sql`(CASE WHEN ${isExtreme} THEN ${asText(value)} ${join(tries, ' ')} ELSE ${asText(value)} END)::float8`
}

function special(typed: Typed): Special {
  const type = typed.columnType?.name ?? ''
  switch (typed.type) {
    case 'Int':
    case 'BigInt':
      return {
        json: typed.type === 'Int' ? same : asText,
        canonical: (column) => (type === 'oid' ? sql`${column}::bigint` : column),
        // Compared as the column's own type, a number too large for that would be an error.
        operandType: type === 'numeric' || type.startsWith('numeric(') ? 'numeric' : 'bigint',
        toOperand: (value) => (BigInt(String(value)) < 2n ** 63n ? String(value) : undefined),
      }
    case 'Float':
      // A `real` that is widened first shows digits that nobody stored.
      return {
        json: type === 'real' ? same : (value) => sql`(${value})::float8`,
        ...roundedTo(type),
      }
    case 'Decimal':
      return {
        json: (value) =>
          sql`CASE WHEN strpos(${asText(value)}, '.') > 0 THEN rtrim(rtrim(${asText(value)}, '0'), '.') ELSE ${asText(value)} END`,
        operandType: 'numeric',
        ...(type === 'money' && {
          selected: (column) => sql`${column}::numeric`,
          canonical: (column) => sql`${column}::numeric`,
          assigned: (slot) => sql`${slot}::numeric::money`,
        }),
      }
    case 'DateTime':
      return moment(type)
    case 'Json':
      return {
        json: (value) => sql`(${value})::json`,
        sortable: type === 'json' ? asText : same,
      }
    case 'Bytes':
      return {
        json: (value) => sql`translate(encode(${value}, 'base64'), chr(10), '')`,
        fromColumn: (value) =>
          (Buffer.isBuffer(value) ? value : Buffer.from(String(value).slice(2), 'hex')).toString(
            'base64',
          ),
      }
    case 'Boolean':
      return { json: same }
    default:
      return text(typed, type)
  }
}

function text(typed: Typed, type: string): Special {
  if (type === 'uuid') {
    const valid = (value: unknown): unknown => (UUID.test(value as string) ? value : undefined)
    return { json: same, toColumn: valid, textType: 'text' }
  }
  if (type === 'enum' || /^(|text|citext|name|character.*|varchar.*|bpchar)$/.test(type)) {
    return {
      json(value) {
        if (typed.enum?.stored) return enumName(typed, asText(value))
        // What comes from no column may be a literal, which has no type until it is given one.
        return type === '' ? asText(value) : value
      },
      textType: type === 'enum' ? 'text' : undefined,
    }
  }
  // Types such as inet and xml compare as the text that the API shows.
  return { json: same, canonical: (column) => sql`(to_json(${column}) #>> '{}')` }
}

/** The session's time zone is UTC, so a moment with a zone and one without are alike. */
function moment(type: string): Special {
  const isTime = /^time(?!stamp)/.test(type)
  const isFine = type !== 'date' && type !== '' && !/\([0-3]\)/.test(type)
  const whole = (column: Sql): Sql => (isTime ? sql`(DATE '1970-01-01' + ${column})` : column)
  const operandType = /with time zone/.test(type) ? 'timestamptz' : 'timestamp'
  return {
    operandType,
    toOperand: (value) => value,
    toColumn: (value) => (isTime ? (value as string).slice(11) : value),
    sortable: same,
    canonical: (column) =>
      isFine ? sql`date_trunc('milliseconds', ${whole(column)})` : whole(column),
    // Such values as `infinity` have no ISO form, and must not pass for null or another year.
    json: (value) =>
      sql`CASE WHEN ${value} >= '0001-01-01' AND ${value} < '10000-01-01' THEN to_char(${value}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') ELSE ${asText(value)} END`,
    ...(isFine && {
      compare(column, operator, operand) {
        const start = cast(operand, operandType)
        return compareMoments(
          whole(column),
          operator,
          start,
          sql`(${start} + interval '1 millisecond')`,
        )
      },
    }),
  }
}
