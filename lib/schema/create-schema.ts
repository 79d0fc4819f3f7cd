import type { GraphQLSchema } from 'graphql'
import { upstreamOf } from '../binding/delegate'
import type { Delegate } from '../binding/delegate'
import { importResolution } from '../imports'
import type { ImportOptions } from '../imports'
import { withDefaults } from '../imports/options'
import { pageSizeOf } from '../plan/page-size'
import type { PageSize } from '../plan/page-size'
import { checkKeys } from '../support/check-keys'
import { BinderyError } from '../support/errors'
import { applyDeclarations, applyResolverMaps } from './apply-declarations'
import { build, requireResolvers } from './build'
import type { ResolverValidationOptions } from './build'
import { applyCustomDirectives, declareCustomDirectives } from './custom-directives'
import type { CustomDirectiveOptions } from './custom-directives'
import { takeDeclarations } from './directives'
import type * as Subgraph from './federation/subgraph'
import { vocabularyOf } from './federation/vocabulary'
import { prepareResolvers } from './prepare-schema'
import type { ResolverMaps } from './resolver-map'
import { expandTypeDefs } from './type-defs'
import type { TypeDefs } from './type-defs'
import { unresolvedNeeds } from './unresolved-needs'
import { verify } from './verify'

export interface CreateSchemaOptions extends ImportOptions, CustomDirectiveOptions {
  /**
   * A path, a glob, SDL or a DocumentNode, or a list of these. They may use `# import`, `@hide`,
   * `@forward`, `@needs`, `@join` and the directives of Apollo Federation.
   */
  typeDefs: TypeDefs
  /** A resolver map as for `makeExecutableSchema`, or several. */
  resolvers?: ResolverMaps
  resolverValidationOptions?: ResolverValidationOptions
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
  resolverValidationOptions: true,
  directiveResolvers: true,
  schemaDirectives: true,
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
  const { typeDefs, resolvers, bindings = {}, pageSize } = options
  const { baseDir, onWarning } = withDefaults(options)
  const validation = options.resolverValidationOptions ?? {}
  const upstreams = upstreamSchemas(bindings)

  const resolution = importResolution(expandTypeDefs(typeDefs, baseDir), options)
  const written = { ...takeDeclarations(resolution.document), maps: resolverMaps(resolvers) }
  const vocabulary = vocabularyOf(written.document)
  const parts: Subgraph.Parts = vocabulary ? asSubgraph(written, vocabulary, resolution) : written
  const schema = build(declareCustomDirectives(parts.document, options), parts.maps, validation)
  schema.extensions = { ...schema.extensions, bindery: { bindings, pageSize } }
  pageSizeOf(schema)

  applyResolverMaps(schema, parts.maps)
  applyDeclarations(schema, parts.declarations)
  requireResolvers(schema, validation)
  verify(schema, upstreams)
  parts.verify?.(schema, upstreams)
  for (const warning of unresolvedNeeds(schema, [...upstreams.values()])) onWarning(warning)
  return applyCustomDirectives(prepareResolvers(schema), options)
}

function resolverMaps(resolvers: object | undefined): object[] {
  return [resolvers].flat(Infinity).filter((map): map is object => !!map)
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

function asSubgraph(...given: Parameters<typeof Subgraph.asSubgraph>): Subgraph.Parts {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few schemas need it, and those synchronously
  return (require('./federation/subgraph') as typeof Subgraph).asSubgraph(...given)
}
