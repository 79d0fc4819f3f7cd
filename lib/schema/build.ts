import type * as Tools from '@graphql-tools/schema'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { checkKeys } from '../support/check-keys'
import { BinderyError, messageOf } from '../support/errors'

type Level = 'error' | 'warn' | 'ignore'

/** As for `makeExecutableSchema`. `true` and `false`, which its old versions took, mean `error` and `ignore`. */
export interface ResolverValidationOptions {
  requireResolversForArgs?: Level | boolean
  requireResolversForNonScalar?: Level | boolean
  requireResolversForAllFields?: Level | boolean
  requireResolversForResolveType?: Level | boolean
  requireResolversToMatchSchema?: Level | boolean
  /** The old way to say `requireResolversToMatchSchema: 'ignore'`. */
  allowResolversNotInSchema?: boolean
}

const OF_FIELDS = [
  'requireResolversForArgs',
  'requireResolversForNonScalar',
  'requireResolversForAllFields',
] as const
const OF_MAPS = ['requireResolversForResolveType', 'requireResolversToMatchSchema'] as const

/** A schema with the resolvers of the maps, and none yet of those that directives stand for. */
export function build(
  typeDefs: DocumentNode,
  maps: readonly object[],
  options: ResolverValidationOptions,
): GraphQLSchema {
  const known = [...OF_FIELDS, ...OF_MAPS, 'allowResolversNotInSchema']
  checkKeys('resolverValidationOptions', options, known)
  const resolverValidationOptions = {
    ...(options.allowResolversNotInSchema && { requireResolversToMatchSchema: 'ignore' as const }),
    ...Object.fromEntries(levelsOf(options, OF_MAPS)),
  }
  const resolvers = maps as Record<string, never>[]
  return withTools((tools) =>
    tools.makeExecutableSchema({ typeDefs, resolvers, resolverValidationOptions }),
  )
}

/** For when every resolver is in place, so that a forwarded field counts as having one. */
export function requireResolvers(schema: GraphQLSchema, options: ResolverValidationOptions): void {
  const levels = levelsOf(options, OF_FIELDS).filter(([, level]) => level !== 'ignore')
  if (levels.length === 0) return
  withTools((tools) => tools.assertResolversPresent(schema, Object.fromEntries(levels)))
}

function levelsOf(
  options: ResolverValidationOptions,
  names: readonly (keyof ResolverValidationOptions)[],
): [string, Level][] {
  return names.flatMap((name): [string, Level][] => {
    const given = options[name]
    if (given === undefined) return []
    if (typeof given === 'boolean') return [[name, given ? 'error' : 'ignore']]
    if (['error', 'warn', 'ignore'].includes(given)) return [[name, given]]
    const message = `resolverValidationOptions.${name} must be "error", "warn" or "ignore".`
    throw new BinderyError('BAD_OPTION', message)
  })
}

function withTools<Result>(use: (tools: typeof Tools) => Result): Result {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and needed synchronously
  const tools = require('@graphql-tools/schema') as typeof Tools
  try {
    return use(tools)
  } catch (cause) {
    throw new BinderyError('BAD_SCHEMA', `Cannot build the schema: ${messageOf(cause)}`, { cause })
  }
}
