import { GraphQLScalarType, isEnumType } from 'graphql'
import type { GraphQLEnumType, GraphQLNamedType } from 'graphql'
import { remember } from '../support/remember'
import { isCustomScalar } from './counterparts'

/*
 * The two schemas meet in wire form. The application's own scalars and enums convert each value
 * once on the way out, and once on the way back so that its executor can serialize it again.
 */

export type Convert = (value: unknown) => unknown

const PLAIN = new GraphQLScalarType({ name: 'Plain' })
const namesByValue = new WeakMap<GraphQLEnumType, Map<unknown, string>>()

/** From wire form to the application's form, or undefined if the two are the same. */
export function decoderFor(type: GraphQLNamedType | undefined): Convert | undefined {
  if (isEnumType(type)) {
    if (type.getValues().every(({ name, value }) => name === value)) return undefined
    return (wire) => {
      const known = type.getValue(wire as string)
      return known ? known.value : wire
    }
  }
  if (!type || !isCustomScalar(type)) return undefined
  const scalar = type as GraphQLScalarType
  if (scalar.parseValue === PLAIN.parseValue) return undefined
  return (wire) => attempt(() => scalar.parseValue(wire), wire)
}

/** Whether a scalar's own code makes something else of this input. One built from SDL alone never does. */
export function converts(type: GraphQLScalarType, value: unknown): boolean {
  return attempt(() => type.parseValue(value), value) !== value
}

/** The name of the enum's member whose internal value is `value`. */
export function enumName(type: GraphQLEnumType, value: unknown): string | undefined {
  const names = remember(
    namesByValue,
    type,
    () => new Map(type.getValues().map((member) => [member.value, member.name])),
  )
  return names.get(value)
}

/** A resolver may pass a value that is in wire form already, which `serialize` may refuse. */
export function serializeScalar(type: GraphQLScalarType, value: unknown): unknown {
  return type.serialize === PLAIN.serialize ? value : attempt(() => type.serialize(value), value)
}

function attempt(convert: () => unknown, fallback: unknown): unknown {
  try {
    return convert() ?? fallback
  } catch {
    return fallback
  }
}
