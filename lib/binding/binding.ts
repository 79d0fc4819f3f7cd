import type { DocumentNode, GraphQLSchema } from 'graphql'
import type { InfoOrSelection } from '../plan/info'
import { rootType } from '../plan/root-field'
import type { OperationKind } from '../plan/root-field'
import { BinderyError } from '../support/errors'
import { Delegate, upstreamOf } from './delegate'
import { exists, existsFields } from './exists'
import { methodTable } from './method-table'
import type { BindingOptions, Options } from './options'

/* eslint-disable @typescript-eslint/no-explicit-any -- without a generated binding, nothing is known of the upstream */

type Method<Result> = (
  args?: Record<string, any> | null,
  infoOrSelection?: InfoOrSelection,
  options?: Options,
) => Promise<Result>

/** The types of a binding's four tables of methods. A generated binding supplies its own. */
export interface BindingApi {
  query: unknown
  mutation: unknown
  subscription: unknown
  exists: unknown
}

interface UntypedApi extends BindingApi {
  query: Record<string, Method<any>>
  mutation: Record<string, Method<any>>
  subscription: Record<string, Method<AsyncIterableIterator<any>>>
  exists: Record<string, (filter?: Record<string, any>, options?: Options) => Promise<boolean>>
}

/**
 * A GraphQL API as an object with a method for each root field. Making one is cheap: bindings share
 * the parsed schema, plans and sockets, but never credentials.
 *
 * @example
 * const github = new Binding({ typeDefs: 'github.graphql', endpoint, headers })
 * const resolvers = { Query: { repository: (_, args, __, info) => github.query.repository(args, info) } }
 */
export class Binding<Api extends BindingApi = UntypedApi> extends Delegate {
  /** `db.query.posts(args, info)` */
  query: Api['query']
  /** `db.mutation.createPost(args, info)` */
  mutation: Api['mutation']
  /** `db.subscription.post(args, info)` resolves to an async iterator. */
  subscription: Api['subscription']
  /** `db.exists.Post(filter)` tells whether any row matches. */
  exists: Api['exists']

  constructor(options: BindingOptions) {
    super(options)
    const upstream = upstreamOf(this)!
    const table = (kind: OperationKind): Record<string, Method<any>> =>
      methodTable(rootNames(upstream.schema, kind), (name) =>
        kind === 'subscription'
          ? (args, info, options) => this.delegateSubscription(name, args, info, options)
          : (args, info, options) => this.delegate(kind, name, args, info, options),
      )
    // Finding these takes a look at every root field, which most programs never need.
    const checks = (): ReturnType<typeof existsFields> => existsFields(upstream.schema)
    const types = { has: (name: string) => checks().has(name), keys: () => checks().keys() }
    this.query = table('query')
    this.mutation = table('mutation')
    this.subscription = table('subscription')
    this.exists = methodTable(types, (name) => async (...given: [unknown?, Options?]) => {
      this.before()
      return exists(upstreamOf(this)!, checks().get(name)!, given)
    })
  }
}

/**
 * The binding for a Prisma 1 service or for Bindery's database layer.
 *
 * @example const db = new Prisma({ typeDefs: 'src/generated/prisma.graphql', endpoint, secret })
 */
export class Prisma<Api extends BindingApi = UntypedApi> extends Binding<Api> {
  /** @deprecated Only the classes that prisma-binding 1 generated call this. Run `bindery generate`. */
  existsDelegate(): Promise<never> {
    const message = 'prisma-binding 1 generated this class. Write it anew with `bindery generate`.'
    return Promise.reject(new BinderyError('BAD_OPTION', message))
  }
}

/** A {@link Binding} class with its schema built in, as graphql-binding's generated code calls it. */
export function makeBindingClass<Class = new (options?: BindingOptions) => Binding>({
  schema,
}: {
  schema: GraphQLSchema
}): Class {
  return class extends Binding {
    constructor(options?: BindingOptions) {
      super({ schema, ...options })
    }
  } as Class
}

/** A {@link Prisma} class with its options built in, as prisma-binding's generated code calls it. */
export function makePrismaBindingClass<Class = new (options?: BindingOptions) => Prisma>(
  defaults: BindingOptions & { typeDefs: string | DocumentNode },
): Class {
  return class extends Prisma {
    constructor(options?: BindingOptions) {
      super({ ...defaults, ...options })
    }
  } as Class
}

function rootNames(schema: GraphQLSchema, kind: OperationKind): Parameters<typeof methodTable>[0] {
  const fields = rootType(schema, kind)?.getFields() ?? {}
  return { has: (name) => Object.hasOwn(fields, name), keys: () => Object.keys(fields) }
}
