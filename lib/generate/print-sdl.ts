import { isScalarType, isSpecifiedScalarType, printSchema } from 'graphql'
import type { GraphQLScalarType, GraphQLSchema } from 'graphql'

const MARKER = /"bindery-literal-(\d+)"/g

/**
 * A schema as the text of a file. `printSchema` throws on a default value such as
 * `settings: Json = { a: 1 }`, so while it runs, custom scalars give a marker for such a value.
 */
export function printSdl(schema: GraphQLSchema): string {
  const literals: string[] = []
  const mark = (value: unknown): unknown =>
    typeof value === 'object' && value !== null
      ? `bindery-literal-${literals.push(literalOf(value)) - 1}`
      : value
  const restores = Object.values(schema.getTypeMap())
    .filter((type) => isScalarType(type) && !isSpecifiedScalarType(type))
    .map((scalar) => mapOutput(scalar as GraphQLScalarType, mark))
  try {
    const marked = printSchema(schema)
    return `${marked.replace(MARKER, (text, index: string) => literals[Number(index)] ?? text)}\n`
  } finally {
    for (const restore of restores) restore()
  }
}

/** Passes a scalar's output through `map`, until the returned function is called. */
function mapOutput(scalar: GraphQLScalarType, map: (value: unknown) => unknown): () => void {
  const name = 'coerceOutputValue' in scalar ? 'coerceOutputValue' : 'serialize'
  const original = Reflect.get(scalar, name) as (value: unknown) => unknown
  Reflect.set(scalar, name, (value: unknown) => map(original(value)))
  return () => Reflect.set(scalar, name, original)
}

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`
  if (typeof value !== 'object' || value === null || value instanceof Date) {
    return JSON.stringify(value) ?? 'null'
  }
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${literalOf(field)}`)
  return `{${fields.join(', ')}}`
}
