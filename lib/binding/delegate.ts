import { GraphQLError, isAbstractType, print, validate } from 'graphql'
import type { DocumentNode, GraphQLSchema, GraphQLTypeResolver } from 'graphql'
import type { InfoOrSelection } from '../plan/info'
import { wireVariables } from '../plan/json-value'
import { parseOperation } from '../transport/operation'
import type { Operation } from '../transport/transport'
import { resultOf } from './call'
import type { BindingOptions, Options } from './options'
import { executableCopy } from './remote-schema'
import { subschemaOf, withRealErrors } from './subschema'
import type { Subschema } from './subschema'
import { sharedSchema } from './type-defs'
import type { Complete, Reply, TypedDocument, ValuesOf } from './typed-request'
import { Upstream } from './upstream'

/* eslint-disable @typescript-eslint/no-explicit-any -- the signatures of graphql-binding */

const UPSTREAM_OF = Symbol('upstreamOf')

/** Calls an upstream's root fields by name. {@link Binding} adds a method for each. */
export class Delegate {
  /** Runs before each call. */
  before: () => void
  readonly disableCache: boolean
  // Private, so that printing a binding shows no credentials.
  readonly #upstream: Upstream
  #schema: GraphQLSchema | undefined
  #subschema: Subschema | undefined

  static [UPSTREAM_OF](binding: unknown): Upstream | undefined {
    return #upstream in Object(binding) ? (binding as Delegate).#upstream : undefined
  }

  constructor(options: BindingOptions) {
    this.#upstream = new Upstream(options)
    this.before = options.before ?? doNothing
    this.disableCache = options.disableCache ?? false
  }

  /** The upstream as an executable schema. */
  get schema(): GraphQLSchema {
    const upstream = this.#upstream
    return (this.#schema ??= upstream.isRemote ? executableCopy(upstream) : upstream.schema)
  }

  /** The upstream as one of the `subschemas` of `stitchSchemas`. */
  get subschema(): Subschema {
    return (this.#subschema ??= subschemaOf(this.#upstream))
  }

  /** Sends an operation as written. Resolves to `{ data, errors }`, also when there are errors. */
  request<T = any, Data = unknown, Variables = any>(
    query: string | TypedDocument<Data, Variables>,
    variables: ValuesOf<Variables>,
    options?: Omit<Options, 'transforms'>,
  ): Promise<Reply<Data, T>>
  request<T = any, Data = unknown, Variables = any>(
    query: string | (TypedDocument<Data, Variables> & Complete),
    variables?: ValuesOf<Variables>,
    options?: Omit<Options, 'transforms'>,
  ): Promise<Reply<Data, T>>
  async request<T = any>(
    query: string | DocumentNode,
    variables?: Record<string, any>,
    options?: Omit<Options, 'transforms'>,
  ): Promise<T> {
    this.before()
    let operation: Operation
    try {
      operation = parseOperation(typeof query === 'string' ? query : print(query))
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] } as T
      throw error
    }
    const upstream = this.#upstream
    const errors = upstream.isRemote ? [] : validate(upstream.schema, operation.document)
    if (errors.length > 0) return { errors } as T
    const request = {
      ...options,
      context: upstream.contextFor(options),
      operation,
      variables: wireVariables(variables ?? {}),
    }
    return withRealErrors(await upstream.execute(request)) as T
  }

  /** Calls a root field: `db.delegate('query', 'posts', args, info)` is `db.query.posts(args, info)`. */
  async delegate(
    operation: 'query' | 'mutation',
    fieldName: string,
    args?: Record<string, any> | null,
    infoOrQuery?: InfoOrSelection,
    options?: Options,
  ): Promise<any> {
    this.before()
    const call = this.#upstream.prepare(operation, fieldName, args, infoOrQuery, options)
    return resultOf(call, await this.#upstream.send(call))
  }

  /** Starts a subscription. Each event is `{ [fieldName]: payload }`, named after `info`'s field if given. */
  async delegateSubscription(
    fieldName: string,
    args?: Record<string, any> | null,
    infoOrQuery?: InfoOrSelection,
    options?: Options,
  ): Promise<AsyncIterableIterator<any>> {
    this.before()
    return this.#upstream.listen(
      this.#upstream.prepare('subscription', fieldName, args, infoOrQuery, options),
    )
  }

  /**
   * A `__resolveType` for each of the upstream's interfaces and unions that `filterSchema` has too.
   * Results carry `__typename`, so only a server that insists on these resolvers needs them.
   */
  getAbstractResolvers(
    filterSchema?: GraphQLSchema | string,
  ): Record<string, { __resolveType: GraphQLTypeResolver<any, any> }> {
    const { schema } = this.#upstream
    const filter =
      typeof filterSchema === 'string' ? sharedSchema(filterSchema) : (filterSchema ?? schema)
    const types = Object.values(schema.getTypeMap())
      .filter(isAbstractType)
      .filter(({ name }) => filter.getType(name))
    const resolversOf = ({
      resolveType,
    }: (typeof types)[number]): { __resolveType: GraphQLTypeResolver<any, any> } => ({
      __resolveType: (value, ...rest) => value.__typename ?? resolveType?.(value, ...rest),
    })
    return Object.fromEntries(types.map((type) => [type.name, resolversOf(type)]))
  }

  /** Ends this binding's subscriptions and refuses further calls. Calls under way finish. */
  close(): Promise<void> {
    return this.#upstream.close()
  }
}

/** The inside of a binding, for the rest of Bindery. Undefined for anything else, such as a mock. */
export function upstreamOf(binding: unknown): Upstream | undefined {
  return Delegate[UPSTREAM_OF](binding)
}

function doNothing(): void {}
