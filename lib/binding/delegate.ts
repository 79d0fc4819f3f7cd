import { GraphQLError, isAbstractType, print, validate } from 'graphql'
import type { DocumentNode, GraphQLSchema, GraphQLTypeResolver } from 'graphql'
import type { InfoOrSelection } from '../plan/info'
import { wireVariables } from '../plan/json-value'
import { checkKeys } from '../support/check-keys'
import { BinderyError } from '../support/errors'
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
import type { Standing } from './upstream'

/* eslint-disable @typescript-eslint/no-explicit-any -- the signatures of graphql-binding */

const UPSTREAM_OF = Symbol('upstreamOf')
/** The option through which a binding gets an upstream that has been made already. */
const READY = Symbol('upstream')

/** Calls an upstream's root fields by name. {@link Binding} adds a method for each. */
export class Delegate {
  /** Runs before each call. */
  before: () => void
  readonly disableCache: boolean
  // Private, so that printing a binding shows no credentials.
  #upstream: Upstream
  #schema: GraphQLSchema | undefined
  #subschema: Subschema | undefined

  static [UPSTREAM_OF](binding: unknown): Upstream | undefined {
    return #upstream in Object(binding) ? (binding as Delegate).#upstream : undefined
  }

  constructor(options: BindingOptions) {
    this.#upstream =
      (options as { [READY]?: Upstream } | undefined)?.[READY] ?? new Upstream(options)
    this.before = options.before ?? doNothing
    this.disableCache = options.disableCache ?? false
  }

  /** The upstream as an executable schema. */
  get schema(): GraphQLSchema {
    const upstream = this.#upstream
    const { viewer, transaction } = upstream.standing
    // The upstream's own resolvers would know nothing of either.
    const isDirect = !upstream.isRemote && !viewer && !transaction
    return (this.#schema ??= isDirect ? upstream.schema : executableCopy(upstream))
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
   * The same binding, held to the database's rules for one viewer. `null` is anonymous. It is cheap
   * enough for every request.
   *
   * @example const context = { db: db.as(user) }
   */
  as(viewer: object | null | undefined): this {
    const { standing } = this.#upstream
    if (standing.viewer)
      throw badOption('This binding is for a viewer already. Call `as` on the trusted one.')
    if (
      typeof (viewer ?? {}) !== 'object' ||
      Array.isArray(viewer) ||
      typeof (viewer as Promise<unknown> | null)?.then === 'function'
    ) {
      throw badOption(
        'A viewer is an object, such as { id }, or null for an anonymous one. Await a promise first.',
      )
    }
    return this.#with({ viewer: viewer ?? {}, transaction: standing.transaction })
  }

  /**
   * Runs `work` in one transaction, which commits when it returns and is undone when it throws.
   * **It may run more than once**, if it races with another, so keep other side effects out of it.
   * `timeout` is in milliseconds: 10,000 by default, and 0 for none.
   */
  async transaction<T>(
    work: (tx: this) => T | Promise<T>,
    options: { timeout?: number } = {},
  ): Promise<T> {
    checkKeys('transaction', options, ['timeout'])
    const { timeout } = options
    if (typeof work !== 'function')
      throw badOption('transaction takes a function: async (tx) => { ... }.')
    if (
      timeout !== undefined &&
      !(Number.isInteger(timeout) && timeout >= 0 && timeout < 2 ** 31)
    ) {
      throw badOption(
        'The timeout of a transaction is a whole number of milliseconds, or 0 for none.',
      )
    }
    const { database, standing } = this.#upstream
    if (!database) {
      throw badOption(
        'A transaction needs a database in this process. Over HTTP, send `mutation @transaction { ... }` with `request`.',
      )
    }
    const run = async (transaction: object): Promise<T> =>
      work(this.#with({ viewer: standing.viewer, transaction }))
    return database.transaction(run, { timeout, within: standing.transaction })
  }

  /** Runs one statement of the database's own SQL, in this binding's transaction if it has one. Values are bound. */
  async sql<Row = Record<string, unknown>>(
    strings: TemplateStringsArray,
    ...values: unknown[]
  ): Promise<Row[]> {
    const { database, standing } = this.#upstream
    if (standing.viewer)
      throw badOption(
        'No rule can hold for plain SQL, so a binding for a viewer runs none. Use the trusted one.',
      )
    if (!database) throw badOption('sql needs a database in this process.')
    return (await database.sql(strings, values, standing.transaction)) as Row[]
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

  /** The class's own constructor runs, so that its fields belong to the copy and not to this one. */
  #with(standing: Standing): this {
    const { options } = this.#upstream
    const upstream = new Upstream(options, this.#upstream, standing)
    const copy = new (this.constructor as new (options: object) => this)({
      ...options,
      [READY]: upstream,
    })
    // A constructor may not have passed the options on.
    copy.#upstream = upstream
    copy.#schema = copy.#subschema = undefined
    copy.before = this.before
    return copy
  }
}

/** The inside of a binding, for the rest of Bindery. Undefined for anything else, such as a mock. */
export function upstreamOf(binding: unknown): Upstream | undefined {
  return Delegate[UPSTREAM_OF](binding)
}

function badOption(message: string): BinderyError {
  return new BinderyError('BAD_OPTION', message)
}

function doNothing(): void {}
