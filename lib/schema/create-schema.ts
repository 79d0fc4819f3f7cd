import type { DocumentNode, GraphQLSchema } from 'graphql'
import { upstreamOf } from '../binding/delegate'
import type { Delegate } from '../binding/delegate'
import { importDocument } from '../imports'
import type { ImportOptions } from '../imports'
import { withDefaults } from '../imports/options'
import { pageSizeOf } from '../plan/page-size'
import type { PageSize } from '../plan/page-size'
import { checkKeys } from '../support/check-keys'
import { BinderyError, messageOf } from '../support/errors'
import { applyDeclarations, applyResolverMaps } from './apply-declarations'
import { takeDeclarations } from './directives'
import { prepareResolvers } from './prepare-schema'
import type { ResolverMaps } from './resolver-map'
import { unresolvedNeeds } from './unresolved-needs'
import { verify } from './verify'

export interface CreateSchemaOptions extends ImportOptions {
  /** A path, SDL or a DocumentNode. It may use `# import`, `@hide`, `@forward`, `@needs` and `@join`. */
  typeDefs: string | DocumentNode
  /** A resolver map as for `makeExecutableSchema`, or several. */
  resolvers?: ResolverMaps
  /** Schemas that import lines may name in place of a path. */
  schemas?: Record<string, string>
  /**
   * The bindings that forwards and joins name. They are checked against these at once, and use them
   * wherever the context has no binding of that name.
   */
  bindings?: Record<string, Delegate>
  /** The default and largest size of every upstream list that a client selects. */
  pageSize?: PageSize
}

const OPTIONS = Object.keys({
  typeDefs: true,
  resolvers: true,
  schemas: true,
  bindings: true,
  pageSize: true,
  baseDir: true,
  mergeRootFields: true,
  prune: true,
  onWarning: true,
} satisfies Record<keyof CreateSchemaOptions, true>)

/**
 * Builds an executable schema, for any server, from SDL with imports and Bindery's directives.
 *
 * @example createSchema({ typeDefs: 'src/schema.graphql', resolvers, bindings: { db } })
 */
export function createSchema(options: CreateSchemaOptions): GraphQLSchema {
  checkKeys('createSchema', options, OPTIONS)
  checkKeys('pageSize', Object(options.pageSize), ['default', 'max'])
  const { typeDefs, resolvers = {}, bindings = {}, pageSize, ...importOptions } = options
  const upstreams = upstreamSchemas(bindings)
  const { document, declarations } = takeDeclarations(importDocument(typeDefs, importOptions))
  const schema = build(document, resolvers)
  schema.extensions = { ...schema.extensions, bindery: { bindings, pageSize } }
  pageSizeOf(schema)

  applyResolverMaps(schema, resolvers)
  applyDeclarations(schema, declarations)
  verify(schema, upstreams)
  const { onWarning } = withDefaults(importOptions)
  for (const warning of unresolvedNeeds(schema, [...upstreams.values()])) onWarning(warning)
  return prepareResolvers(schema)
}

function upstreamSchemas(bindings: Record<string, Delegate>): Map<string, GraphQLSchema> {
  const entries = Object.entries(bindings).map(([name, binding]) => {
    const upstream = upstreamOf(binding)
    if (upstream) return [name, upstream.schema] as const
    throw new BinderyError(
      'BAD_OPTION',
      `bindings.${name} is not a binding. Pass an instance, such as new Prisma(...).`,
    )
  })
  return new Map(entries)
}

function build(typeDefs: DocumentNode, resolvers: object): GraphQLSchema {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and needed synchronously
  const tools = require('@graphql-tools/schema') as typeof import('@graphql-tools/schema')
  try {
    return tools.makeExecutableSchema({ typeDefs, resolvers: resolvers as Record<string, never> })
  } catch (cause) {
    throw new BinderyError('BAD_SCHEMA', `Cannot build the schema: ${messageOf(cause)}`, { cause })
  }
}
