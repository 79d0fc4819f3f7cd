import { BinderyError, messageOf } from '../support/errors'
import type { ErrorCode } from '../support/errors'
import { stringifyJson } from '../support/json'
import { onAbort } from '../support/on-abort'
import { addressOf, headersFor, redact } from './credentials'
import type { Remote } from './credentials'
import { fetchExchange, pooledExchange } from './exchange'
import type { Exchange, Fetch, Listener, Post } from './exchange'
import { decompress, readReply } from './http-reply'
import type { SubscriptionOptions } from './socket'
import type { Operation, Reply, Request, Transport } from './transport'

export interface HttpOptions extends Remote {
  /** Milliseconds from the call to the end of the reply. */
  readonly timeout?: number
  readonly maxReplyBytes?: number
  readonly fetch?: Fetch
  readonly subscriptions?: SubscriptionOptions
}

const DEFAULT_TIMEOUT = 30_000
const DEFAULT_MAX_REPLY_BYTES = 128 * 1024 * 1024

/** How a socket fails when the other side closed it while it was idle. */
const STALE_SOCKET = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'])

const quoted = new WeakMap<Operation, string>()

/** Queries and mutations go over HTTP, subscriptions over a WebSocket. */
export function httpTransport(options: HttpOptions): Transport {
  addressOf(options.endpoint)
  const exchange = options.fetch ? fetchExchange(options.fetch) : pooledExchange
  return {
    execute: (request) =>
      new Promise((resolve, reject) =>
        new HttpCall(options, exchange, request, resolve, reject).start(),
      ),
    async subscribe(request) {
      const { subscribeOverSocket } = await import('./socket')
      return subscribeOverSocket(options, options.timeout ?? DEFAULT_TIMEOUT, request)
    },
  }
}

/** One request, from sending to its single outcome. */
class HttpCall implements Listener {
  readonly #options: HttpOptions
  readonly #exchange: Exchange
  readonly #request: Request
  readonly #post: Post
  readonly #resolve: (reply: Reply) => void
  readonly #reject: (error: unknown) => void
  readonly #chunks: Uint8Array[] = []
  #timer: NodeJS.Timeout | undefined
  #cancel: { abort(reason: Error): void } | undefined
  #ignoreSignal: (() => void) | undefined
  #mayRetry: boolean
  #settled = false
  #size = 0
  #status = 0
  #contentType = ''
  #encoding = ''

  constructor(
    options: HttpOptions,
    exchange: Exchange,
    request: Request,
    resolve: (reply: Reply) => void,
    reject: (error: unknown) => void,
  ) {
    const headers = headersFor(options, request.headers)
    headers['content-type'] ??= 'application/json'
    headers.accept ??= 'application/json'
    this.#post = { address: addressOf(options.endpoint), headers, body: bodyOf(request) }
    this.#options = options
    this.#exchange = exchange
    this.#request = request
    this.#resolve = resolve
    this.#reject = reject
    this.#mayRetry = request.operation.kind === 'query'
  }

  start(): void {
    const { timeout = DEFAULT_TIMEOUT } = this.#options
    const { signal } = this.#request
    signal?.throwIfAborted()
    this.#ignoreSignal = signal && onAbort(signal, () => this.#abandon(signal.reason))
    if (timeout > 0 && timeout !== Infinity) {
      const problem = (): string =>
        `did not answer within ${timeout} ms. Raise \`timeout\` if it needs longer.`
      this.#timer = setTimeout(() => this.#fail('TIMEOUT', problem()), timeout)
    }
    this.#exchange(this.#post, this)
  }

  onStart(cancel: { abort(reason: Error): void }): void {
    this.#cancel = cancel
    if (this.#settled) cancel.abort(new Error('The call ended before it was sent.'))
  }

  onHead(status: number, contentType: string, encoding: string): void {
    this.#status = status
    this.#contentType = contentType
    this.#encoding = encoding
  }

  onData(chunk: Uint8Array): void {
    this.#size += chunk.length
    if (this.#size > this.#maxBytes) this.#failTooLarge()
    else this.#chunks.push(chunk)
  }

  onEnd(): void {
    this.#cancel = undefined
    if (this.#settled) return
    const [first] = this.#chunks
    const whole = this.#chunks.length === 1 && first instanceof Buffer
    const body = whole ? first : Buffer.concat(this.#chunks)
    if (this.#encoding === '' || this.#encoding === 'identity') return this.#finish(body)
    decompress(body, this.#encoding, this.#maxBytes).then(
      (bytes) => this.#finish(bytes),
      (error: NodeJS.ErrnoException) => {
        if (error.code === 'ERR_BUFFER_TOO_LARGE') this.#failTooLarge()
        else this.#failAnswered(`a compressed body that is cut off or malformed (${error.message})`)
      },
    )
  }

  onError(error: unknown): void {
    this.#cancel = undefined
    if (this.#settled) return
    const cause = ((error as Error | undefined)?.cause ?? error) as NodeJS.ErrnoException
    const why = cause?.code === 'UND_ERR_SOCKET' ? cause.message : (cause?.code ?? messageOf(cause))
    if (this.#status !== 0) {
      this.#fail(
        'NETWORK',
        `answered with status ${this.#status}, but the body was cut off (${why}).`,
      )
    } else if (!STALE_SOCKET.has(cause?.code ?? '')) {
      const reason = why === 'ECONNREFUSED' ? 'the connection was refused, ECONNREFUSED' : why
      this.#fail(
        'NETWORK',
        `could not be reached (${reason}). Check the endpoint and that it is running.`,
        false,
      )
    } else if (this.#mayRetry) {
      this.#mayRetry = false
      this.#exchange(this.#post, this)
    } else this.#fail('NETWORK', `closed the connection without answering (${why}).`)
  }

  get #maxBytes(): number {
    return this.#options.maxReplyBytes ?? DEFAULT_MAX_REPLY_BYTES
  }

  #finish(body: Buffer): void {
    const reply = readReply(body.toString(), this.#contentType)
    if (typeof reply === 'string') this.#failAnswered(reply)
    else if (this.#settle()) this.#resolve(reply)
  }

  #failAnswered(what: string): void {
    const status = this.#status
    const advice =
      status === 401 || status === 403
        ? 'Check the secret and headers.'
        : status >= 300 && status < 400
          ? 'Redirects are not followed; use the final address as the endpoint.'
          : 'Check that the endpoint is the GraphQL path, and that the service is up.'
    this.#fail(
      'BAD_RESPONSE',
      `answered with status ${status} and ${what}. ${advice}`,
      status < 300 || status >= 500,
    )
  }

  #failTooLarge(): void {
    this.#fail(
      'LIMIT',
      `sent more than ${this.#maxBytes} bytes. Ask for less, or raise \`maxReplyBytes\`.`,
    )
  }

  #fail(code: ErrorCode, problem: string, mayHaveRun = true): void {
    const { address, headers } = this.#post
    const doubt = mayHaveRun && this.#request.operation.kind === 'mutation'
    const note = doubt ? ' The mutation may have run; it was not sent again.' : ''
    const message = `The upstream at ${address.shown} ${redact(problem, this.#options, headers)}${note}`
    this.#abandon(new BinderyError(code, message, { status: this.#status || undefined }))
  }

  #abandon(error: Error): void {
    if (!this.#settle()) return
    this.#reject(error)
    this.#cancel?.abort(error)
  }

  /** True the first time only. */
  #settle(): boolean {
    if (this.#settled) return false
    this.#settled = true
    this.#chunks.length = 0
    clearTimeout(this.#timer)
    this.#ignoreSignal?.()
    return true
  }
}

function bodyOf({ operation, variables, operationName = operation.name }: Request): string {
  let query = quoted.get(operation)
  if (query === undefined) quoted.set(operation, (query = JSON.stringify(operation.text)))
  const name = operationName ? `,"operationName":${JSON.stringify(operationName)}` : ''
  return `{"query":${query},"variables":${stringifyJson(variables)}${name}}`
}
