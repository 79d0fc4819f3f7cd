import { isSchema } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import type { FragmentReplacement } from '../plan/needs'
import { BinderyError } from '../support/errors'
import { didYouMean } from '../support/near-name'
import type { HeaderValues } from '../transport/credentials'
import type { Fetch } from '../transport/exchange'
import type { UpstreamCall } from '../transport/observe'
import type { SubscriptionOptions } from '../transport/remote'

/* eslint-disable @typescript-eslint/no-explicit-any -- as loose as the signatures they replace */

/** A graphql-tools transform, such as `WrapQuery`. */
export interface Transform {
  transformRequest?(request: any, delegationContext: any, transformationContext: any): any
  transformResult?(result: any, delegationContext: any, transformationContext: any): any
}

/** The options of one call. */
export interface Options {
  /** Goes to a `headers` function, to `onCall`, and to the resolvers of an in-process upstream. */
  context?: any
  /** Added to the binding's headers. `undefined` removes one. */
  headers?: HeaderValues
  /** Cancels the call. Without one, a query follows the signal that the server puts on `info`. */
  signal?: AbortSignal
  /** Reshape the request and its result. They make the call several times slower. */
  transforms?: readonly Transform[]
}

/** Give `typeDefs` and `endpoint` for a remote upstream, or `schema` for one in this process. */
export interface BindingOptions {
  /** The upstream's schema: a path, SDL or a DocumentNode. */
  typeDefs?: string | DocumentNode
  /** The upstream's HTTP address. */
  endpoint?: string
  /** An executable schema. `typeDefs` and the network options are then ignored. */
  schema?: GraphQLSchema
  /** A Prisma service secret. Each request carries a token signed with it. */
  secret?: string
  /** Sent with every request. A function gets the `context` option of each call. */
  headers?:
    HeaderValues | ((context: any) => HeaderValues | undefined | Promise<HeaderValues | undefined>)
  /** Sends requests in place of the built-in keep-alive pool. */
  fetch?: Fetch
  /** Milliseconds until a call over the network fails. Default 30,000; 0 for none. */
  timeout?: number
  /** The largest reply, after decompression. Default 128 MB. */
  maxReplyBytes?: number
  subscriptions?: SubscriptionOptions
  /** Send the queries of one tick, with the same headers and context, as one request. */
  batch?: boolean
  /** `false` drops unknown arguments, and `undefined` in any filter, instead of refusing them. */
  strict?: boolean
  /** Refuse `undefined` in the filter of a query or subscription too, where it would match more rows. */
  strictFilters?: boolean
  /** What computed fields need; see `extractFragmentReplacements`. */
  fragmentReplacements?: readonly FragmentReplacement[]
  /** The `context` of calls that give none. */
  context?: any
  /** The `transforms` of calls that give none. */
  transforms?: readonly Transform[]
  /** Runs before each call. */
  before?: () => void
  /** Sees each upstream request when it ends, for logs and tracing. */
  onCall?: (call: UpstreamCall) => void
  /** Print each request and response. */
  debug?: boolean
  /** Read and parse `typeDefs` again, rather than share the schema with other bindings. */
  disableCache?: boolean
}

/* eslint-enable @typescript-eslint/no-explicit-any */

type Check = [expected: string, holds: (value: unknown) => boolean]

const text: Check = ['a string', (value) => typeof value === 'string']
const callback: Check = ['a function', (value) => typeof value === 'function']
const list: Check = ['a list', Array.isArray]
const amount: Check = ['a number of 0 or more', (value) => typeof value === 'number' && value >= 0]
const anything: Check = ['', () => true]

const CHECKS = new Map(
  Object.entries<Check>({
    typeDefs: [
      'a path, SDL or a DocumentNode',
      (value) => typeof value === 'string' || 'definitions' in Object(value),
    ],
    endpoint: text,
    schema: ['a GraphQLSchema', isSchema],
    secret: text,
    headers: [
      'a plain object or a function',
      (value) =>
        (value instanceof Object && !(Symbol.iterator in value)) ||
        Object.getPrototypeOf(value) === null,
    ],
    fetch: callback,
    timeout: [
      'a number of milliseconds under 2^31',
      (value) => amount[1](value) && (value === Infinity || (value as number) < 2 ** 31),
    ],
    maxReplyBytes: amount,
    subscriptions: ['an object', (value) => typeof value === 'object'],
    batch: anything,
    strict: anything,
    strictFilters: ['true or false', (value) => typeof value === 'boolean'],
    fragmentReplacements: list,
    context: anything,
    transforms: list,
    before: callback,
    onCall: callback,
    debug: anything,
    disableCache: anything,
  } satisfies Record<keyof BindingOptions, Check>),
)

/** The old packages ignored unknown options, so only a likely misspelling is refused. */
export function checkOptions(options: BindingOptions): void {
  for (const name in options) {
    const value: unknown = options[name as keyof BindingOptions]
    if (value === undefined || value === null) continue
    const check = CHECKS.get(name)
    const hint = check ? '' : didYouMean(name, CHECKS.keys(), 1)
    if (hint) throw new BinderyError('BAD_OPTION', `There is no option "${name}".${hint}`)
    if (check && !check[1](value)) {
      const message = `The option "${name}" must be ${check[0]}, but it is of type ${typeof value}.`
      throw new BinderyError('BAD_OPTION', message)
    }
  }
  for (const name of options?.schema ? [] : (['typeDefs', 'endpoint'] as const)) {
    if (options?.[name]) continue
    const message = `The option "${name}" is missing. A binding needs typeDefs and an endpoint, or an executable schema.`
    throw new BinderyError('BAD_OPTION', message)
  }
}
