import { BinderyError } from '../support/errors'
import { EventStream } from '../support/event-stream'
import { onAbort } from '../support/on-abort'
import { addressOf, headersFor, redact } from './credentials'
import type { HeaderValues, Remote } from './credentials'
import { isReply } from './http-reply'
import { SocketConnection } from './socket-connection'
import type { ConnectionListener } from './socket-connection'
import { initPayload, OFFERED_PROTOCOLS } from './socket-protocols'
import type { SocketProtocol } from './socket-protocols'
import type { Reply, ReplyError, Request } from './transport'

/** How subscriptions reach a remote upstream. */
export interface SubscriptionOptions {
  /** The WebSocket address, if it is not the endpoint's. */
  endpoint?: string
  /** The one sub-protocol to offer. By default the upstream chooses. */
  protocol?: SocketProtocol
  /** Added to the first message, which already carries the headers. */
  connectionParams?: Record<string, unknown>
  /** How many unread events a subscriber may have before it gets an error. Default 1000. */
  queueLimit?: number
  /** How many reconnections in a row may fail before subscribers get an error. Default: no limit. */
  retries?: number
}

interface SocketRemote extends Remote {
  readonly subscriptions?: SubscriptionOptions
  readonly maxReplyBytes?: number
}

interface Subscriber {
  readonly payload: object
  readonly stream: EventStream<Reply>
  /** Settles the call to subscribe; absent once it has. */
  opening?: { resolve(started: EventStream<Reply> | Reply): void; reject(error: unknown): void }
}

const FIRST_DELAY_MS = 100
const LONGEST_DELAY_MS = 10_000

/** By everything that tells the upstream who is asking, and by the socket's limits. An entry lives while it has subscribers. */
const sockets = new Map<string, SharedSocket>()

export function subscribeOverSocket(
  remote: SocketRemote,
  timeout: number,
  request: Request,
): Promise<AsyncIterableIterator<Reply> | Reply> {
  request.signal?.throwIfAborted()
  const { endpoint, secret, headers, subscriptions, maxReplyBytes } = remote
  const byName = Object.entries(headersFor({ endpoint, headers }, request.headers)).sort()
  const signs = headersFor(remote, request.headers).authorization !== undefined && secret
  const key = JSON.stringify([endpoint, signs, byName, subscriptions, timeout, maxReplyBytes])
  let socket = sockets.get(key)
  if (!socket) {
    socket = new SharedSocket(remote, { ...request.headers }, timeout, () => sockets.delete(key))
    sockets.set(key, socket)
  }
  return socket.subscribe(request)
}

/** The subscriptions that share one set of credentials, kept alive across connections. */
class SharedSocket implements ConnectionListener {
  readonly #remote: SocketRemote
  readonly #options: SubscriptionOptions
  readonly #callHeaders: HeaderValues
  readonly #timeout: number
  readonly #onIdle: () => void
  readonly #subscribers = new Map<string, Subscriber>()
  #connection: SocketConnection | undefined
  #retry: NodeJS.Timeout | undefined
  #lastId = 0
  #failures = 0
  #readyAt = Infinity

  constructor(remote: SocketRemote, headers: HeaderValues, timeout: number, onIdle: () => void) {
    this.#remote = remote
    this.#options = remote.subscriptions ?? {}
    this.#callHeaders = headers
    this.#timeout = timeout
    this.#onIdle = onIdle
  }

  subscribe({
    operation,
    variables,
    operationName = operation.name,
    signal,
  }: Request): Promise<EventStream<Reply> | Reply> {
    const id = String(++this.#lastId)
    const abort = (): void => {
      subscriber.opening?.reject(signal!.reason)
      subscriber.stream.end()
    }
    const ignoreSignal = signal && onAbort(signal, abort)
    const leave = (): void => {
      ignoreSignal?.()
      this.#remove(id)
    }
    const subscriber: Subscriber = {
      payload: { query: operation.text, variables, operationName },
      stream: new EventStream(leave, this.#options.queueLimit),
    }
    return new Promise((resolve, reject) => {
      subscriber.opening = { resolve, reject }
      this.#subscribers.set(id, subscriber)
      if (!this.#connection) this.#connect()
      else if (this.#connection.ready) this.#start(id, subscriber)
    })
  }

  onReady(): void {
    this.#readyAt = Date.now()
    for (const [id, subscriber] of this.#subscribers) this.#start(id, subscriber)
  }

  onMessage(id: string, type: 'event' | 'error' | 'complete', payload: unknown): void {
    const subscriber = this.#subscribers.get(id)
    if (!subscriber) return
    const { stream } = subscriber
    if (type === 'error') {
      const reply = { errors: errorsIn(payload) }
      if (!this.#opened(subscriber, reply)) stream.push(reply)
    } else {
      this.#opened(subscriber, stream)
      if (type === 'event') stream.push(isReply(payload) ? payload : { errors: errorsIn(payload) })
    }
    if (type !== 'event') stream.end()
  }

  onLost(reason: string, final: boolean): void {
    this.#connection = undefined
    // A connection that drops as soon as it is made must not reset the backoff.
    if (Date.now() - this.#readyAt > LONGEST_DELAY_MS) this.#failures = 0
    this.#readyAt = Infinity
    const givingUp = final || this.#failures >= (this.#options.retries ?? Infinity)
    for (const subscriber of [...this.#subscribers.values()]) {
      if (givingUp || subscriber.opening) this.#fail(subscriber, this.#lostError(reason))
    }
    if (this.#subscribers.size === 0) return
    const delay = Math.min(FIRST_DELAY_MS * 2 ** this.#failures++, LONGEST_DELAY_MS)
    this.#retry = setTimeout(() => this.#connect(), delay * (0.5 + Math.random() / 2))
  }

  #connect(): void {
    clearTimeout(this.#retry)
    const { endpoint = this.#remote.endpoint, protocol, connectionParams } = this.#options
    try {
      const { origin, path } = addressOf(endpoint)
      const headers = headersFor(this.#remote, this.#callHeaders)
      const options = {
        url: origin.replace(/^http/, 'ws') + path,
        protocols: protocol ? [protocol] : OFFERED_PROTOCOLS,
        headers,
        init: initPayload(headers, connectionParams),
        timeout: this.#timeout,
        maxPayload: this.#remote.maxReplyBytes,
      }
      this.#connection = new SocketConnection(options, this)
    } catch (error) {
      for (const subscriber of [...this.#subscribers.values()]) this.#fail(subscriber, error)
    }
  }

  #start(id: string, subscriber: Subscriber): void {
    this.#connection!.start(id, subscriber.payload, () =>
      this.#opened(subscriber, subscriber.stream),
    )
  }

  /** Returns false if the subscriber already has its stream. */
  #opened(subscriber: Subscriber, outcome: EventStream<Reply> | Reply): boolean {
    const { opening } = subscriber
    subscriber.opening = undefined
    opening?.resolve(outcome)
    return opening !== undefined
  }

  #fail(subscriber: Subscriber, error: unknown): void {
    subscriber.opening?.reject(error)
    subscriber.opening = undefined
    subscriber.stream.fail(error)
  }

  #remove(id: string): void {
    this.#subscribers.delete(id)
    this.#connection?.stop(id)
    if (this.#subscribers.size > 0) return
    clearTimeout(this.#retry)
    this.#connection?.close()
    this.#onIdle()
  }

  #lostError(reason: string): BinderyError {
    const { shown } = addressOf(this.#options.endpoint ?? this.#remote.endpoint)
    const why = redact(reason, this.#remote, headersFor(this.#remote, this.#callHeaders))
    const message = `The subscription to ${shown} failed: ${why}. Check the address and the credentials.`
    return new BinderyError('NETWORK', message)
  }
}

/** Servers send one error, a list of them, or `{ errors }`. */
function errorsIn(payload: unknown): ReplyError[] {
  const list: unknown[] = [Object(payload).errors ?? payload].flat()
  const errors = list.filter(
    (error): error is ReplyError => typeof Object(error).message === 'string',
  )
  return errors.length > 0
    ? errors
    : [{ message: 'The upstream sent a malformed subscription message.' }]
}
