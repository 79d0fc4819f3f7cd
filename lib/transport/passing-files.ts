import type { GraphQLSchema } from 'graphql'
import { fileScalarsOf, holdsFile } from '../support/files'

type Coerce = (value: unknown) => unknown

/** What graphql 16 and 17 call to read a variable. */
const COERCERS = ['parseValue', 'coerceInputValue'] as const

/**
 * Runs `start`, which begins an operation on a schema in this process, so that promises of files
 * reach its resolvers. graphql-upload's scalar gives such a promise, but takes only an instance of
 * a class that we cannot reach. Variables are read before `start` returns, so the scalar lets
 * promises through for just that long.
 */
export function passingFiles<T>(schema: GraphQLSchema, variables: object, start: () => T): T {
  const scalars = fileScalarsOf(schema) as unknown as Record<string, Coerce | undefined>[]
  if (scalars.length === 0 || !holdsFile(variables)) return start()
  const originals = scalars.flatMap((scalar) =>
    COERCERS.filter((name) => scalar[name]).map((name) => ({
      scalar,
      name,
      coerce: scalar[name]!,
    })),
  )
  for (const { scalar, name, coerce } of originals) {
    scalar[name] = (value) => (value instanceof Promise ? value : coerce.call(scalar, value))
  }
  try {
    return start()
  } finally {
    for (const { scalar, name, coerce } of originals) scalar[name] = coerce
  }
}
