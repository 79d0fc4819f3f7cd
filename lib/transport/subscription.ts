import { BinderyError } from '../support/errors'
import { EventStream } from '../support/event-stream'
import { holdsFile } from '../support/files'
import { onAbort } from '../support/on-abort'
import { joinChannel } from './channel'
import type { Member } from './channel'
import type { Connection, ConnectionListener, Loss, MessageKind } from './connection'
import { addressOf, headersFor, redact } from './credentials'
import type { HeaderValues } from './credentials'
import { isReply } from './http-reply'
import type { HttpOptions } from './remote'
import { SocketConnection } from './socket-connection'
import { SseConnection } from './sse-connection'
import type { Reply, ReplyError, Request } from './transport'
import { NEEDS_RULES, preambleFor, viewerJson } from './viewer'

type Started = EventStream<Reply> | Reply

const FIRST_DELAY_MS = 100
const LONGEST_DELAY_MS = 10_000
/** As many as graphql-ws's own client makes. */
const BRIEF_RETRIES = 5

/** Resolves once the upstream has taken the subscription, or refused it. */
export function subscribeRemotely(remote: HttpOptions, request: Request): Promise<Started> {
  request.signal?.throwIfAborted()
  if (holdsFile(request.variables)) {
    throw new BinderyError('BAD_ARGUMENT', 'A subscription cannot carry a file. Use a mutation.')
  }
  return new Promise((resolve, reject) => new Subscription(remote, request, { resolve, reject }))
}

interface Opening {
  resolve(started: Started): void
  reject(error: unknown): void
}

/** One subscription, kept alive across connections. */
class Subscription implements Member {
  readonly payload: object
  readonly #remote: HttpOptions
  readonly #request: Request
  readonly #viewer: string | undefined
  readonly #stream: EventStream<Reply>
  /** Settles the call to subscribe; absent once it has. */
  #opening: Opening | undefined
  /** Leaves the channel, or stops waiting for the next. */
  #leave: (() => void) | undefined
  #sent: Record<string, string> = {}
  #overSse: boolean
  /** Why the WebSocket failed, while server-sent events are tried in its place. */
  #withoutSocket: string | undefined
  #ended = false
  #failures = 0
  #startedAt = Infinity

  constructor(remote: HttpOptions, request: Request, opening: Opening) {
    const { operation, variables, operationName = operation.name, signal } = request
    this.payload = { query: preambleFor(request) + operation.text, variables, operationName }
    this.#remote = remote
    this.#request = request
    this.#viewer = viewerJson(request)
    this.#opening = opening
    this.#overSse = remote.subscriptions?.protocol === 'sse'
    const ignoreSignal = signal && onAbort(signal, () => this.#abort())
    this.#stream = new EventStream(() => {
      this.#ended = true
      ignoreSignal?.()
      this.#leave?.()
    }, remote.subscriptions?.queueLimit)
    this.#join(request.headers)
  }

  onStarted(): void {
    this.#startedAt = Date.now()
    this.#withoutSocket = undefined
    this.#opened(this.#stream)
  }

  onMessage(kind: MessageKind, payload: unknown): void {
    const stream = this.#stream
    if (kind === 'error') {
      const reply = { errors: errorsIn(payload) }
      if (!this.#opened(reply)) stream.push(reply)
    } else {
      this.#opened(stream)
      if (kind === 'event') stream.push(isReply(payload) ? payload : { errors: errorsIn(payload) })
    }
    if (kind !== 'event') stream.end()
  }

  onLost({ reason, retry }: Loss, spread: number): void {
    const { protocol, retries = Infinity } = this.#remote.subscriptions ?? {}
    if (this.#opening && retry === 'otherwise' && !protocol && !this.#overSse && !this.#viewer) {
      this.#overSse = true
      this.#withoutSocket = reason
      return this.#join(this.#request.headers)
    }
    // A connection that drops as soon as it is made must not reset the backoff.
    if (Date.now() - this.#startedAt > LONGEST_DELAY_MS) this.#failures = 0
    this.#startedAt = Infinity
    const allowed = retry === 'briefly' ? Math.min(retries, BRIEF_RETRIES) : retries
    if (this.#opening || retry === 'no' || this.#failures >= allowed) {
      return this.#fail(this.#lostError(reason))
    }
    const delay = Math.min(FIRST_DELAY_MS * 2 ** this.#failures++, LONGEST_DELAY_MS)
    const timer = setTimeout(() => void this.#rejoin(), (delay * (1 + spread)) / 2)
    this.#leave = () => clearTimeout(timer)
  }

  /** The headers may have changed, so subscriptions that shared a socket need not share the next. */
  async #rejoin(): Promise<void> {
    const { headers, renewHeaders } = this.#request
    try {
      const renewed = renewHeaders ? await renewHeaders() : headers
      if (!this.#ended) this.#join(renewed)
    } catch (error) {
      this.#fail(error)
    }
  }

  #join(ofCall: HeaderValues | undefined): void {
    const remote = this.#remote
    try {
      const headers = (this.#sent = headersFor(remote, ofCall, this.#viewer))
      const options = { remote, headers, forViewer: this.#viewer !== undefined }
      const connect = (listener: ConnectionListener): Connection =>
        new (this.#overSse ? SseConnection : SocketConnection)(options, listener)
      this.#leave = joinChannel(this.#overSse ? undefined : this.#socketKey(ofCall), connect, this)
    } catch (error) {
      this.#fail(error)
    }
  }

  /** Who is asking, and the socket's limits. It holds the secret, since tokens are renewed. */
  #socketKey(ofCall: HeaderValues | undefined): string {
    const { endpoint, secret, headers, subscriptions, timeout, maxReplyBytes } = this.#remote
    const byName = Object.entries(headersFor({ endpoint, headers }, ofCall)).sort()
    const signs = this.#sent.authorization !== undefined && secret
    const who = [endpoint, signs, this.#viewer, byName]
    return JSON.stringify([who, subscriptions, timeout, maxReplyBytes])
  }

  /** Returns false if the subscriber already has its stream. */
  #opened(outcome: Started): boolean {
    const opening = this.#opening
    this.#opening = undefined
    opening?.resolve(outcome)
    return opening !== undefined
  }

  #abort(): void {
    this.#opening?.reject(this.#request.signal!.reason)
    this.#stream.end()
  }

  #fail(error: unknown): void {
    this.#opening?.reject(error)
    this.#opening = undefined
    this.#stream.fail(error)
  }

  #lostError(reason: string): BinderyError {
    const { shown } = addressOf(this.#remote.subscriptions?.endpoint ?? this.#remote.endpoint)
    const reasons = this.#withoutSocket ? `${this.#withoutSocket}, and ${reason}` : reason
    const why = redact(reasons, this.#remote, this.#sent)
    const advice =
      this.#viewer && this.#opening ? NEEDS_RULES : 'Check the address and the credentials.'
    return new BinderyError('NETWORK', `The subscription to ${shown} failed: ${why}. ${advice}`)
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
