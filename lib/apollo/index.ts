import { isSchema } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { FastPath } from '../fast/fast-path'
import { BinderyError } from '../support/errors'

/** The options of Apollo Server that {@link withBindery} reads. */
export interface ApolloOptions {
  schema?: GraphQLSchema
  plugins?: readonly unknown[]
  fieldResolver?: unknown
}

interface RequestContext {
  readonly document: DocumentNode
  readonly contextValue: object
  readonly response: { readonly body?: { readonly singleResult?: { readonly data?: unknown } } }
}

/**
 * Takes the options of Apollo Server, and gives options with which responses with long lists are
 * several times cheaper. That needs a server in which no plugin watches every field, as Apollo's
 * cache control does unless it is disabled.
 *
 * @example new ApolloServer(withBindery({ schema, plugins: [ApolloServerPluginCacheControlDisabled()] }))
 */
export function withBindery<Options extends ApolloOptions>(options: Options): Options {
  if (!isSchema(options?.schema)) {
    throw new BinderyError(
      'BAD_OPTION',
      'withBindery needs the option `schema`. Build one from typeDefs and resolvers with createSchema.',
    )
  }
  if (options.fieldResolver) return options
  const path = new FastPath(options.schema)
  const listener = {
    async executionDidStart({ document, contextValue, response }: RequestContext) {
      const run = path.start(document, contextValue)
      return (
        run && { executionDidEnd: async () => void run.finish(response.body?.singleResult?.data) }
      )
    },
  }
  // Apollo calls `executionDidEnd` from the last plugin to the first, so all others see whole lists.
  const plugins = [...(options.plugins ?? []), { requestDidStart: async () => listener }]
  return { ...options, schema: path.schema, plugins }
}
