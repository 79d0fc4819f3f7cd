import { codecs, compareMoments, enumName, roundedTo } from './codec'
import type { Special } from './codec'
import { checkedJson, utf8 } from './mysql-json'
import { cast, sql } from './sql'
import type { Sql } from './sql'

const quoted = (text: Sql): Sql => utf8(sql`JSON_QUOTE(${utf8(text)})`)
const trimmed = (number: Sql): Sql =>
  sql`IF(LOCATE('.', ${number}), TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM ${number})), ${number})`

export const mysqlCodec = codecs((typed): Special => {
  const type = typed.columnType?.name ?? ''
  switch (typed.type) {
    case 'Int':
    case 'BigInt':
      return {
        // Adding 0 drops the padding of ZEROFILL, and makes a number of a BIT.
        json: (value) => (typed.type === 'Int' ? utf8 : quoted)(sql`${value} + 0`),
        ...(/^(bigint|decimal)/.test(type) && exactly('DECIMAL(65,0)')),
      }
    case 'Float':
      if (type.startsWith('decimal'))
        return {
          json: (value) => utf8(trimmed(sql`${value} + 0`)),
          term: (slot) => cast(slot, 'DECIMAL(65,30)'),
          ...roundedTo(type),
        }
      return {
        json: (value) => utf8(sql`${value} + 0e0`),
        // A FLOAT that is widened first has digits that nobody stored.
        ...(type.startsWith('float') && {
          selected: (column) => sql`${column} + 0e0`,
          canonical: (column) => sql`(CAST(${column} AS CHAR) + 0e0)`,
        }),
      }
    case 'Decimal':
      return { json: (value) => quoted(trimmed(sql`${value} + 0`)), ...exactly('DECIMAL(65,30)') }
    case 'Boolean':
      return {
        toColumn: Number,
        canonical: (column) => sql`(${column} <> 0)`,
        compare: (column, _equals, operand) =>
          sql`(${operand} = 0 AND ${column} = 0 OR ${operand} = 1 AND ${column} <> 0)`,
        json: (value) => sql`CASE ${value} WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`,
      }
    case 'DateTime':
      return moment(type)
    case 'Json':
      return { json: (value) => checkedJson(value, quoted(value)) }
    case 'Bytes':
      return {
        json: (value) => quoted(sql`REPLACE(TO_BASE64(${value}), '\\n', '')`),
        // A BIT is read and written as bytes, but compared as a number.
        ...(type.startsWith('bit') && {
          operandType: 'DECIMAL(65,0)',
          toOperand: (value) =>
            String(BigInt(`0x0${Buffer.from(value as string, 'base64').toString('hex')}`)),
        }),
      }
    case 'ID':
    case 'UUID':
      return { json: quoted, ...(type.startsWith('char(') && { toOperand: narrowed(typed.type) }) }
    default:
      return {
        json: (value) => quoted(enumName(typed, value)),
        // An ENUM sorts by its position and compares as text, and a cursor needs the two to agree.
        ...(/^(enum|set)/.test(type) && { canonical: (column) => sql`CONCAT(${column})` }),
        ...(type.startsWith('enum') && {
          compare: (column, _equals, operand) => sql`${column} = ${operand}`,
        }),
      }
  }
})

/** A number that is bound as text would otherwise be compared as a double. */
function exactly(type: string): Partial<Special> {
  return { operandType: type, keyType: type }
}

/** The id columns of SDL hold no four-byte characters, and comparing them with one is an error. */
function narrowed(type: 'ID' | 'UUID'): (value: unknown) => string {
  return (value) => {
    const text = (value as string).replace(/[^\0-\uffff]/gu, '\uffff')
    return type === 'UUID' ? text.toLowerCase() : text
  }
}

function moment(type: string): Special {
  const isTime = /^time(?!stamp)/.test(type)
  const isFine = /\([4-6]\)/.test(type)
  const spaced = (value: unknown): string => (value as string).slice(0, -1).replace('T', ' ')
  const whole = (column: Sql): Sql => (isTime ? sql`TIMESTAMP('1970-01-01', ${column})` : column)
  return {
    operandType: 'DATETIME(3)',
    toOperand: spaced,
    toColumn: (value) => spaced(value).slice(isTime ? 11 : 0, type === 'date' ? 10 : undefined),
    sortable: (column) => column,
    canonical: (column) =>
      isFine
        ? sql`(${whole(column)} - INTERVAL MICROSECOND(${column}) % 1000 MICROSECOND)`
        : whole(column),
    json: (value) =>
      utf8(sql`CONCAT(LEFT(DATE_FORMAT(${value}, '"%Y-%m-%dT%H:%i:%s.%f'), 24), 'Z"')`),
    ...(isFine && {
      compare(column, operator, operand) {
        const start = cast(operand, 'DATETIME(3)')
        return compareMoments(
          whole(column),
          operator,
          start,
          sql`(${start} + INTERVAL 1000 MICROSECOND)`,
        )
      },
    }),
  }
}
