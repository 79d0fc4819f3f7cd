import { BinderyError } from '../support/errors'
import type { ErrorCode } from '../support/errors'
import { onAbort } from '../support/on-abort'
import { redact } from './credentials'
import { exchangeFor, failureOf, NO_HEADERS } from './exchange'
import type { Cancel, Listener, Post, ResponseHeaders } from './exchange'
import { decompress, readReply, throttlingOf, withThrottling } from './http-reply'
import { DEFAULT_MAX_REPLY_BYTES, startTimer } from './remote'
import type { HttpOptions } from './remote'
import type { Reply, Request } from './transport'
import { NEEDS_RULES, RULES_APPLIED } from './viewer'

/** How a socket fails when the other side closed it while it was idle. */
const STALE_SOCKET = new Set(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'])

/** Sends the `post` that was written for `request`. Rejects if no GraphQL response comes. */
export function sendPost(options: HttpOptions, request: Request, post: Post): Promise<Reply> {
  return new Promise((resolve, reject) =>
    new HttpCall(options, request, post, resolve, reject).start(),
  )
}

/** One request, from sending to its single outcome. */
class HttpCall implements Listener {
  readonly #options: HttpOptions
  readonly #request: Request
  readonly #post: Post
  readonly #resolve: (reply: Reply) => void
  readonly #reject: (error: unknown) => void
  readonly #chunks: Uint8Array[] = []
  #timer: NodeJS.Timeout | undefined
  #cancel: Cancel | undefined
  #ignoreSignal: (() => void) | undefined
  #mayRetry: boolean
  #settled = false
  #size = 0
  #status = 0
  #headers = NO_HEADERS

  constructor(
    options: HttpOptions,
    request: Request,
    post: Post,
    resolve: (reply: Reply) => void,
    reject: (error: unknown) => void,
  ) {
    this.#options = options
    this.#request = request
    this.#post = post
    this.#resolve = resolve
    this.#reject = reject
    // A file can be read only once.
    this.#mayRetry = request.operation.kind === 'query' && typeof post.body === 'string'
  }

  start(): void {
    const { signal } = this.#request
    signal?.throwIfAborted()
    this.#ignoreSignal = signal && onAbort(signal, () => this.#abandon(signal.reason))
    this.#timer = startTimer(this.#options, (timeout) =>
      this.#fail(
        'TIMEOUT',
        `did not answer within ${timeout} ms. Raise \`timeout\` if it needs longer.`,
      ),
    )
    this.#send()
  }

  onStart(cancel: Cancel): void {
    this.#cancel = cancel
    if (this.#settled) cancel.abort(new Error('The call ended before it was sent.'))
  }

  onHead(status: number, headers: ResponseHeaders): void {
    this.#status = status
    this.#headers = headers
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
    const encoding = this.#headers.get('content-encoding')
    if (!encoding || encoding === 'identity') return this.#finish(body)
    decompress(body, encoding, this.#maxBytes).then(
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
    const { body } = this.#post
    if (typeof body !== 'string' && body.failure) return this.#abandon(body.failure)
    const { code, why } = failureOf(error)
    if (this.#status !== 0) {
      this.#fail(
        'NETWORK',
        `answered with status ${this.#status}, but the body was cut off (${why}).`,
      )
    } else if (!STALE_SOCKET.has(code)) {
      this.#fail(
        'NETWORK',
        `could not be reached (${why}). Check the endpoint and that it is running.`,
        false,
      )
    } else if (this.#mayRetry) {
      this.#mayRetry = false
      this.#send()
    } else this.#fail('NETWORK', `closed the connection without answering (${why}).`)
  }

  get #maxBytes(): number {
    return this.#options.maxReplyBytes ?? DEFAULT_MAX_REPLY_BYTES
  }

  #send(): void {
    try {
      exchangeFor(this.#options.fetch)(this.#post, this)
    } catch (error) {
      this.onError(error)
    }
  }

  #finish(body: Buffer): void {
    const reply = readReply(body, this.#headers, this.#request.operation)
    if (typeof reply === 'string') return this.#failAnswered(reply)
    const throttling = throttlingOf(this.#status, this.#headers)
    const isTurnedAway = throttling && !reply.data
    if (this.#request.viewer && !this.#headers.get(RULES_APPLIED) && !isTurnedAway) {
      return this.#failWithoutRules(reply)
    }
    if (this.#settle()) this.#resolve(throttling ? withThrottling(reply, throttling) : reply)
  }

  #failWithoutRules({ data, errors }: Reply): void {
    const what = data
      ? `answered a call for a viewer without the header "${RULES_APPLIED}", so the answer was dropped`
      : `refused a call for a viewer (${JSON.stringify(errors![0]!.message)})`
    this.#fail('BAD_RESPONSE', `${what}. ${NEEDS_RULES}`, !!data)
  }

  #failAnswered(what: string): void {
    const status = this.#status
    this.#fail(
      'BAD_RESPONSE',
      `answered with status ${status} and ${what}. ${adviceFor(status)}`,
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
    const error = new BinderyError(code, message, { status: this.#status || undefined })
    this.#abandon(Object.assign(error, throttlingOf(this.#status, this.#headers)))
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

function adviceFor(status: number): string {
  if (status === 401 || status === 403) return 'Check the secret and headers.'
  if (status === 429) return 'It is limiting requests; try again later.'
  return status >= 300 && status < 400
    ? 'Redirects are not followed; use the final address as the endpoint.'
    : 'Check that the endpoint is the GraphQL path, and that the service is up.'
}
