import { GraphQLError, GraphQLScalarType, Kind, type ValueNode } from 'graphql'
import { isExactInteger, parseJson } from '../../support/json'
import { toIsoDateTime } from '../datamodel/date-time'
import type { WideType } from '../datamodel/model'
import { plainDecimal, UUID } from '../datamodel/wire'

type Name = 'DateTime' | 'Json' | 'Long' | 'UUID' | WideType

/** Scalars whose internal value is their wire form. Each schema gets its own, as tools edit them. */
export function createScalars(): Record<Name, GraphQLScalarType> {
  return {
    DateTime: scalar('DateTime', 'A moment in ISO 8601. Without an offset it is UTC.', dateTime),
    Long: scalar('Long', 'A whole number that may not fit 32 bits.', long),
    UUID: scalar('UUID', 'A UUID, with its hyphens.', uuid),
    BigInt: scalar('BigInt', 'A whole number of up to 64 bits, as a string.', bigInt, true),
    Decimal: scalar('Decimal', 'An exact decimal number, as a string.', decimal, true),
    Bytes: scalar('Bytes', 'Binary data, as base64.', bytes),
    Json: new GraphQLScalarType({
      name: 'Json',
      description: 'Any JSON value. Written inline, it is a string that holds the JSON.',
      parseValue: (value) => value,
      parseLiteral: inlineJson,
    }),
  }
}

/** With `numbersAsText`, a number in a document keeps every digit that was written. */
function scalar(
  name: string,
  description: string,
  coerce: (value: unknown) => unknown,
  numbersAsText = false,
): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    description,
    serialize: coerce,
    parseValue: coerce,
    parseLiteral(node) {
      if (node.kind === Kind.STRING) return coerce(node.value)
      if (node.kind !== Kind.INT && node.kind !== Kind.FLOAT) return coerce(undefined)
      return coerce(numbersAsText ? node.value : Number(node.value))
    },
  })
}

function dateTime(value: unknown): string {
  const example = 'an ISO 8601 string in the years 1 to 9999, such as "2020-01-31T12:00:00Z"'
  return toIsoDateTime(value) ?? fail(`Date value expected: ${example}.`)
}

function long(value: unknown): unknown {
  if (Number.isSafeInteger(value) || isExactInteger(value)) return value
  return fail('Long value expected: a whole number.')
}

function bigInt(value: unknown): string {
  const isExact = typeof value === 'string' || Number.isSafeInteger(value) || isExactInteger(value)
  if (isExact && /^-?\d{1,20}$/.test(String(value))) {
    const integer = BigInt(String(value))
    if (integer >= -(2n ** 63n) && integer < 2n ** 64n) return String(integer)
  }
  return fail('BigInt value expected: a whole number of up to 64 bits in a string, such as "42".')
}

function decimal(value: unknown): string {
  const isNumeric = typeof value === 'string' || typeof value === 'number' || isExactInteger(value)
  const plain = isNumeric ? plainDecimal(String(value)) : undefined
  return plain ?? fail('Decimal value expected: a number in a string, such as "19.99".')
}

function bytes(value: unknown): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  const padded = typeof value === 'string' && value.padEnd(Math.ceil(value.length / 4) * 4, '=')
  // Node's decoder skips what it does not know, so only the way back shows that nothing was lost.
  if (padded !== false && Buffer.from(padded, 'base64').toString('base64') === padded) return padded
  return fail('Bytes value expected: base64, such as "aGVsbG8=".')
}

function uuid(value: unknown): string {
  if (typeof value === 'string' && UUID.test(value)) return value.toLowerCase()
  return fail('UUID value expected, such as "123e4567-e89b-42d3-a456-426614174000".')
}

function inlineJson(node: ValueNode): unknown {
  const message =
    'Not valid JSON: write it inside a string, such as "{\\"a\\": 1}", or as a variable.'
  if (node.kind !== Kind.STRING) fail(message)
  try {
    return parseJson(node.value)
  } catch {
    return fail(message)
  }
}

function fail(message: string): never {
  throw new GraphQLError(message)
}
