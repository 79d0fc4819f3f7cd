import { GraphQLError, GraphQLScalarType, Kind, type ValueNode } from 'graphql'
import { toIsoDateTime } from '../datamodel/date-time'

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

/** Scalars whose internal value is their wire form. Each schema gets its own, as tools edit them. */
export function createScalars(): Record<'DateTime' | 'Json' | 'Long' | 'UUID', GraphQLScalarType> {
  return {
    DateTime: scalar('DateTime', 'A moment in ISO 8601. Without an offset it is UTC.', dateTime),
    Long: scalar('Long', 'A whole number that may not fit 32 bits.', long),
    UUID: scalar('UUID', 'A UUID, with its hyphens.', uuid),
    Json: new GraphQLScalarType({
      name: 'Json',
      description: 'Any JSON value. Written inline, it is a string that holds the JSON.',
      parseValue: (value) => value,
      parseLiteral: inlineJson,
    }),
  }
}

function scalar(
  name: string,
  description: string,
  coerce: (value: unknown) => unknown,
): GraphQLScalarType {
  return new GraphQLScalarType({
    name,
    description,
    serialize: coerce,
    parseValue: coerce,
    parseLiteral: (node) =>
      coerce(node.kind === Kind.INT ? Number(node.value) : node.kind === Kind.STRING && node.value),
  })
}

function dateTime(value: unknown): string {
  const example = 'an ISO 8601 string in the years 1 to 9999, such as "2020-01-31T12:00:00Z"'
  return toIsoDateTime(value) ?? fail(`Date value expected: ${example}.`)
}

function long(value: unknown): unknown {
  return Number.isSafeInteger(value) ? value : fail('Long value expected: a whole number.')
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
    return JSON.parse(node.value)
  } catch {
    return fail(message)
  }
}

function fail(message: string): never {
  throw new GraphQLError(message)
}
