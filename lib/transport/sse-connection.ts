import { parseJson, stringifyJson } from '../support/json'
import { lossByStatus } from './connection'
import type { Connection, ConnectionListener, ConnectionOptions, Loss } from './connection'
import { addressOf } from './credentials'
import type { Address } from './credentials'
import { exchangeFor, failureOf, NO_HEADERS, USER_AGENT } from './exchange'
import type { Cancel, Listener, ResponseHeaders } from './exchange'
import { readReply } from './http-reply'
import { DEFAULT_MAX_REPLY_BYTES, startTimer } from './remote'
import { SseParser } from './sse-parser'
import type { SseEvent } from './sse-parser'
import { RULES_APPLIED } from './viewer'

/** One subscription as server-sent events: the "distinct connections" mode of graphql-sse and Yoga. */
export class SseConnection implements Connection, Listener {
  readonly #options: ConnectionOptions
  readonly #listener: ConnectionListener
  readonly #address: Address
  /** Present once the upstream has answered with a stream. */
  #parser: SseParser | undefined
  /** Any other answer. */
  readonly #refusal = { status: 0, headers: NO_HEADERS, size: 0, chunks: [] as Uint8Array[] }
  #id = ''
  #onStarted = (): void => {}
  #cancel: Cancel | undefined
  #timer: NodeJS.Timeout | undefined
  #ended = false

  constructor(options: ConnectionOptions, listener: ConnectionListener) {
    const { subscriptions, endpoint } = options.remote
    const address = addressOf(subscriptions?.endpoint ?? endpoint)
    this.#address = { ...address, origin: address.origin.replace(/^ws/, 'http') }
    this.#options = options
    this.#listener = listener
  }

  start(id: string, payload: object, then: () => void): void {
    const { remote } = this.#options
    const headers = {
      'content-type': 'application/json',
      'user-agent': USER_AGENT,
      ...this.#options.headers,
      accept: 'text/event-stream',
      'accept-encoding': 'identity',
    }
    const post = { address: this.#address, headers, body: stringifyJson(payload) }
    this.#id = id
    this.#onStarted = then
    this.#timer = startTimer(remote, (timeout) =>
      this.#lose({ reason: `no answer within ${timeout} ms`, retry: 'yes' }),
    )
    exchangeFor(remote.fetch)(post, this)
  }

  /** Closing the connection is the only way to stop its subscription. */
  stop(): void {}

  close(): void {
    this.#ended = true
    clearTimeout(this.#timer)
    this.#cancel?.abort(new Error('The subscription ended.'))
    this.#cancel = undefined
  }

  onStart(cancel: Cancel): void {
    this.#cancel = cancel
    if (this.#ended) this.close()
  }

  onHead(status: number, headers: ResponseHeaders): void {
    const type = headers.get('content-type') ?? ''
    if (this.#options.forViewer && !headers.get(RULES_APPLIED)) {
      return this.#lose({ reason: 'it does not say that it applies rules', retry: 'no' })
    }
    if (status !== 200 || !/^text\/event-stream/i.test(type)) {
      return void Object.assign(this.#refusal, { status, headers })
    }
    clearTimeout(this.#timer)
    this.#parser = new SseParser()
    this.#onStarted()
  }

  onData(chunk: Uint8Array): void {
    if (this.#ended) return
    if (this.#parser) for (const event of this.#parser.read(chunk)) this.#receive(event)
    else {
      this.#refusal.chunks.push(chunk)
      this.#refusal.size += chunk.length
    }
    const { maxReplyBytes = DEFAULT_MAX_REPLY_BYTES } = this.#options.remote
    if ((this.#parser?.pending ?? this.#refusal.size) > maxReplyBytes) {
      this.#lose({ reason: `it sent an event of more than ${maxReplyBytes} bytes`, retry: 'no' })
    }
  }

  onEnd(): void {
    this.#cancel = undefined
    if (this.#ended) return
    if (this.#parser) return this.#lose({ reason: 'the stream of events broke off', retry: 'yes' })
    const { status, headers, chunks } = this.#refusal
    const body = Buffer.concat(chunks)
    // Yoga sends its refusal as an event, under the status that it would give JSON.
    const text = new SseParser().read(body)[0]?.data ?? body.toString()
    const reply = readReply(text, headers)
    const said = typeof reply === 'string' ? undefined : reply.errors?.[0]?.message
    const loss = lossByStatus(
      status,
      `it answered a request for server-sent events with status ${status}${said ? ` (${JSON.stringify(said)})` : ''}`,
    )
    const isAboutOperation = said !== undefined && loss.retry === 'otherwise' && status !== 406
    if (isAboutOperation) this.#listener.onMessage(this.#id, 'error', reply)
    else this.#lose(loss)
  }

  onError(error: unknown): void {
    this.#cancel = undefined
    this.#lose({ reason: failureOf(error).why, retry: 'yes' })
  }

  #receive({ name, data }: SseEvent): void {
    if (this.#ended) return
    if (name === 'complete') return this.#listener.onMessage(this.#id, 'complete', undefined)
    if (name !== 'next' && name !== 'message' && name !== '') return
    let payload: unknown
    try {
      payload = parseJson(data)
    } catch {
      return this.#lose({ reason: 'it sent an event that is not JSON', retry: 'no' })
    }
    this.#listener.onMessage(this.#id, 'event', payload)
  }

  #lose(loss: Loss): void {
    if (this.#ended) return
    this.close()
    this.#listener.onLost(loss)
  }
}
