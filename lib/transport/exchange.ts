import type { Dispatcher } from 'undici'
import { messageOf } from '../support/errors'
import type { Address } from './credentials'
import { currentDispatcher, loadUndici } from './dispatcher'

/** Some APIs, such as GitHub's, refuse a request that names no client. */
export const USER_AGENT = 'graphql-bindery'

/** One HTTP POST. */
export interface Post {
  readonly address: Address
  readonly headers: Record<string, string>
  readonly body: string | StreamedBody
}

export interface StreamedBody extends AsyncIterable<Uint8Array> {
  /** Set if it could not be read, which is no fault of the upstream. */
  failure?: Error
}

/** The headers of a response, by their names in lower case. */
export interface ResponseHeaders {
  get(name: string): string | null | undefined
}

export const NO_HEADERS: ResponseHeaders = new Map()

export interface Cancel {
  abort(reason: Error): void
}

/** Hears the response to one {@link Post}. After `onEnd` or `onError`, nothing more is heard. */
export interface Listener {
  /** Gets the way to cancel the exchange, before anything is sent. */
  onStart(cancel: Cancel): void
  /** `content-encoding` is there only if the data is still compressed. */
  onHead(status: number, headers: ResponseHeaders): void
  onData(chunk: Uint8Array): void
  onEnd(): void
  onError(error: unknown): void
}

export type Exchange = (post: Post, listener: Listener) => void

/** The part of `fetch` that Bindery calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** Posts with the caller's `fetch` if there is one, and otherwise over keep-alive sockets. */
export function exchangeFor(fetch: Fetch | undefined): Exchange {
  return fetch ? (post, listener) => postByFetch(fetch, post, listener) : pooledExchange
}

/** What an exchange failed with: the system's code, and a phrase for a message. */
export function failureOf(error: unknown): { code: string; why: string } {
  const cause = ((error as Error | undefined)?.cause ?? error) as NodeJS.ErrnoException | undefined
  const code = typeof cause?.code === 'string' ? cause.code : ''
  // The second is Bun's spelling.
  if (code === 'ECONNREFUSED' || code === 'ConnectionRefused') {
    return { code, why: 'the connection was refused, ECONNREFUSED' }
  }
  return { code, why: code === '' || code.startsWith('UND_') ? messageOf(cause) : code }
}

/** undici's lowest-level API costs a sixth of what `fetch` does. */
const pooledExchange: Exchange = (post, listener) => {
  const dispatcher = currentDispatcher()
  if (dispatcher) return postByDispatcher(dispatcher, post, listener)
  loadUndici()
    .then(() => {
      const loaded = currentDispatcher()
      if (loaded) postByDispatcher(loaded, post, listener)
      else postByFetch(fetch, post, listener)
    })
    .catch((error: unknown) => listener.onError(error))
}

function postByDispatcher(dispatcher: Dispatcher, post: Post, listener: Listener): void {
  const { address, headers, body } = post
  headers['accept-encoding'] ??= 'gzip, br'
  const options = {
    origin: address.origin,
    path: address.path,
    method: 'POST',
    headers,
    body: body as string,
    // Callers keep the time themselves.
    headersTimeout: 0,
    bodyTimeout: 0,
  }
  dispatcher.dispatch(options, new Handler(listener))
}

function postByFetch(fetch: Fetch, { address, headers, body }: Post, listener: Listener): void {
  const run = async (): Promise<void> => {
    const cancel = new AbortController()
    listener.onStart(cancel)
    const response = await fetch(address.origin + address.path, {
      method: 'POST',
      headers,
      body,
      signal: cancel.signal,
      // Following a redirect could repeat a mutation, or take the headers to another host.
      redirect: 'manual',
      ...(typeof body !== 'string' && { duplex: 'half' }),
    })
    const get = (name: string): string | null =>
      name === 'content-encoding' ? null : response.headers.get(name)
    listener.onHead(response.status, { get })
    for await (const chunk of response.body ?? []) listener.onData(chunk)
    listener.onEnd()
  }
  run().catch((error: unknown) => listener.onError(error))
}

/** Decodes only what is asked for, since decoding all would cost as much as parsing a small reply. */
class RawHeaders implements ResponseHeaders {
  readonly #raw: readonly Buffer[]

  constructor(raw: readonly Buffer[]) {
    this.#raw = raw
  }

  get(name: string): string | undefined {
    const raw = this.#raw
    for (let at = raw.length - 2; at >= 0; at -= 2) {
      if (raw[at]!.length === name.length && raw[at]!.toString('latin1').toLowerCase() === name)
        return raw[at + 1]!.toString('latin1')
    }
    return undefined
  }
}

/** The older form of undici's handler, since the global dispatcher may be of any version. */
class Handler implements Dispatcher.DispatchHandler {
  readonly #listener: Listener

  constructor(listener: Listener) {
    this.#listener = listener
  }

  onConnect(abort: (reason?: Error) => void): void {
    this.#listener.onStart({ abort })
  }

  onHeaders(status: number, raw: Buffer[]): boolean {
    if (status < 200) return true
    this.#listener.onHead(status, new RawHeaders(raw))
    return true
  }

  onData(chunk: Buffer): boolean {
    this.#listener.onData(chunk)
    return true
  }

  onComplete(): void {
    this.#listener.onEnd()
  }

  onError(error: Error): void {
    this.#listener.onError(error)
  }
}
