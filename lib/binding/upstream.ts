import type { GraphQLSchema } from 'graphql'
import { Encoder } from '../plan/encode'
import { filtersOf } from '../plan/filters'
import { buildInfo, callerOf } from '../plan/info'
import type { InfoOrSelection } from '../plan/info'
import { compileNeeds } from '../plan/needs'
import type { Needs } from '../plan/needs'
import { planFor } from '../plan/plan'
import { rootField } from '../plan/root-field'
import type { OperationKind } from '../plan/root-field'
import { BinderyError } from '../support/errors'
import { mapStream } from '../support/event-stream'
import { onAbort } from '../support/on-abort'
import { signalOf } from '../support/selection/scope'
import { Batcher } from '../transport/batch'
import { addressOf } from '../transport/credentials'
import { httpTransport } from '../transport/http'
import { inProcessTransport } from '../transport/in-process'
import { withPrimitiveIntegers } from '../transport/large-integers'
import { logged, observed } from '../transport/observe'
import type { LocalDatabase, Reply, Request, Transport } from '../transport/transport'
import { eventOf, refusalOf } from './call'
import type { Call, CallOptions } from './call'
import { checkOptions } from './options'
import type { BindingOptions, Options } from './options'
import { freshSchema, sharedSchema } from './type-defs'

type Stream = AsyncIterableIterator<Reply>

/** Whom a binding's calls are for, and what they are a part of. */
export type Standing = Pick<Request, 'viewer' | 'transaction'>

const NO_OPTIONS: CallOptions = {}
const TRUSTED: Standing = {}

/** One binding's way to its upstream: its credentials, hooks and open subscriptions. */
export class Upstream implements Transport {
  /** The upstream's types. It has resolvers only if the upstream is in this process. */
  readonly schema: GraphQLSchema
  readonly standing: Standing
  readonly #options: BindingOptions
  readonly #origin: Upstream | undefined
  readonly #needs: Needs
  readonly #transport: Transport
  #batcher: Batcher | undefined
  #streams: Set<Stream> | undefined
  #closed = false

  /** With an `origin`, it shares all of that but its standing, and closes when that does. */
  constructor(options: BindingOptions, origin?: Upstream, standing = TRUSTED) {
    this.#options = options
    this.standing = standing
    this.#origin = origin
    if (origin) {
      this.schema = origin.schema
      this.#needs = origin.#needs
      this.#transport = origin.#transport
      return
    }
    checkOptions(options)
    const { schema, typeDefs, disableCache, fragmentReplacements } = options
    this.schema = schema ?? (disableCache ? freshSchema(typeDefs!) : sharedSchema(typeDefs!))
    this.#needs = compileNeeds(fragmentReplacements)
    this.#transport = transportFor(options, this.schema)
  }

  get isRemote(): boolean {
    return !this.#options.schema
  }

  get database(): LocalDatabase | undefined {
    return this.isRemote ? undefined : inProcessTransport(this.schema).database
  }

  /** The options that it was made with. */
  get options(): BindingOptions {
    return this.#options
  }

  contextFor(options: Options | undefined): unknown {
    return options?.context ?? this.#options.context
  }

  prepare(
    kind: OperationKind,
    fieldName: string,
    args: unknown,
    selection: InfoOrSelection | undefined,
    given: CallOptions | undefined,
  ): Call {
    const { schema: upstream } = this
    const options = given ?? NO_OPTIONS
    const field = rootField(upstream, kind, fieldName)
    const info = buildInfo(fieldName, kind, upstream, selection)
    const transformed = !!(options.transforms ?? this.#options.transforms)?.length
    const plan = planFor({ upstream, kind, field, needs: this.#needs, transformed }, info)

    const strict = this.#options.strict !== false
    const guarded =
      this.#options.strictFilters || (strict && (kind === 'mutation' || options.guardFilters))
    const encoder = new Encoder({
      place: `${kind}.${fieldName}`,
      app: plan.app,
      strict,
      filters: guarded ? filtersOf(upstream) : undefined,
      info,
    })
    const values = encoder.arguments(field, args, callerOf(info))
    if (!options.unpaged) plan.limit?.(values)
    const request = {
      operation: plan.operation(values),
      variables: plan.variables.fill(values, info),
      context: this.contextFor(options),
      headers: options.headers,
      signal: options.signal ?? (kind === 'query' ? signalOf(info) : undefined),
      forClient: plan.app !== undefined,
      nullsInPlace: this.standing.viewer && true,
    }
    return { fieldName, info, plan, request, options }
  }

  /** Sends a query or mutation; {@link resultOf} makes sense of the reply. */
  send(call: Call): Promise<Reply> {
    const transforms = call.options.transforms ?? this.#options.transforms
    if (!transforms?.length) return this.execute(call.request, call.options.batch)
    return import('./graphql-tools').then(({ transform }) =>
      transform(this, call, transforms),
    ) as Promise<Reply>
  }

  /** Resolves to the events of a subscription, each under the name of the subscribing field. */
  async listen(call: Call): Promise<AsyncIterableIterator<Record<string, unknown>>> {
    const transforms = call.options.transforms ?? this.#options.transforms
    const started = transforms?.length
      ? await (await import('./graphql-tools')).transform(this, call, transforms)
      : await this.subscribe(call.request)
    if (!(Symbol.asyncIterator in started)) throw refusalOf(call, started)
    return mapStream(started, (reply) => ({ [call.info.fieldName]: eventOf(call, reply) }))
  }

  execute(given: Request, batch: boolean | undefined = this.#options.batch): Promise<Reply> {
    const request = this.#admit(given)
    const sender = batch ? (this.#batcher ??= new Batcher(this.#transport)) : this.#transport
    if (typeof this.#options.headers !== 'function') return sender.execute(request)
    return this.#withHeaders(request).then((complete) => sender.execute(complete))
  }

  async subscribe(given: Request): Promise<Stream | Reply> {
    const request = this.#admit(given)
    const started = await this.#transport.subscribe(await this.#withHeaders(request))
    if (!(Symbol.asyncIterator in started)) return started
    const owners = this.#lineage().map((upstream) => (upstream.#streams ??= new Set()))
    const leave = (): void => void stream.return!()
    const stream = mapStream(
      started,
      (reply) => reply,
      () => {
        for (const streams of owners) streams.delete(stream)
        ignoreSignal?.()
      },
    )
    for (const streams of owners) streams.add(stream)
    const ignoreSignal = request.signal && onAbort(request.signal, leave)
    if (this.#isClosed || request.signal?.aborted) leave()
    return stream
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all([...(this.#streams ?? [])].map((stream) => stream.return!()))
  }

  async #withHeaders(request: Request): Promise<Request> {
    const { headers } = this.#options
    if (typeof headers !== 'function') return request
    const renewHeaders = async (): Promise<Request['headers']> => {
      const all = [await headers(request.context ?? {}), request.headers].flatMap((some) =>
        Object.entries(some ?? {}),
      )
      return Object.fromEntries(all.map(([name, value]) => [name.toLowerCase(), value]))
    }
    return { ...request, headers: await renewHeaders(), renewHeaders }
  }

  get #isClosed(): boolean {
    return this.#closed || (this.#origin !== undefined && this.#origin.#isClosed)
  }

  #lineage(): Upstream[] {
    return this.#origin ? [this, ...this.#origin.#lineage()] : [this]
  }

  /** Every request leaves through here, so this is where it gets the binding's standing. */
  #admit(request: Request): Request {
    request.signal?.throwIfAborted()
    if (this.#isClosed) throw new BinderyError('CLOSED', 'The binding was closed. Make a new one.')
    const { viewer, transaction } = this.standing
    if (!viewer && !transaction) return request
    // A remote transport sees to it that only a server with rules runs the call.
    if (!this.isRemote && !this.database) {
      const message =
        'The call is for a viewer, but its upstream has no rules. They need the `schema` of a database from openDatabase({ rules }), and not a copy of it.'
      throw new BinderyError('BAD_OPTION', message)
    }
    return { ...request, viewer, transaction }
  }
}

function transportFor(options: BindingOptions, types: GraphQLSchema): Transport {
  const { schema, endpoint, secret, headers, fetch, timeout, maxReplyBytes, subscriptions } =
    options
  let transport = schema
    ? inProcessTransport(schema)
    : httpTransport({
        endpoint: endpoint!,
        secret,
        headers: typeof headers === 'function' ? undefined : headers,
        fetch,
        timeout,
        maxReplyBytes,
        subscriptions,
      })
  transport = withPrimitiveIntegers(transport, types)
  if (options.debug)
    transport = logged(transport, schema ? 'the schema' : addressOf(endpoint!).shown)
  return options.onCall ? observed(transport, options.onCall) : transport
}
