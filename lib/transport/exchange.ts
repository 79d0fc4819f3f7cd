import type { Agent, Dispatcher } from 'undici'
import type { Address } from './credentials'

/** One HTTP POST. */
export interface Post {
  readonly address: Address
  readonly headers: Record<string, string>
  readonly body: string
}

/** Hears the response to one {@link Post}. After `onEnd` or `onError`, nothing more is heard. */
export interface Listener {
  /** Gets the way to cancel the exchange, before anything is sent. */
  onStart(cancel: { abort(reason: Error): void }): void
  onHead(status: number, contentType: string, encoding: string): void
  onData(chunk: Uint8Array): void
  onEnd(): void
  onError(error: unknown): void
}

export type Exchange = (post: Post, listener: Listener) => void

/** The part of `fetch` that Bindery calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** Shared by all bindings: sockets hold no credentials. Idle ones do not keep the process alive. */
let agent: Agent | undefined

/** Posts over keep-alive sockets. undici's lowest-level API costs a sixth of what `fetch` does. */
export const pooledExchange: Exchange = (post, listener) => {
  if (!agent) {
    import('undici').then(
      ({ Agent }) => {
        agent ??= new Agent({ headersTimeout: 0, bodyTimeout: 0 })
        pooledExchange(post, listener)
      },
      (error: unknown) => listener.onError(error),
    )
    return
  }
  const { address, headers, body } = post
  headers['accept-encoding'] ??= 'gzip, br'
  const options = { origin: address.origin, path: address.path, method: 'POST', headers, body }
  agent.dispatch(options, new Handler(listener))
}

export function fetchExchange(fetch: Fetch): Exchange {
  const run = async ({ address, headers, body }: Post, listener: Listener): Promise<void> => {
    const cancel = new AbortController()
    listener.onStart(cancel)
    // Following a redirect could repeat a mutation, or take the headers to another host.
    const init = {
      method: 'POST',
      headers,
      body,
      signal: cancel.signal,
      redirect: 'manual',
    } as const
    const response = await fetch(address.origin + address.path, init)
    listener.onHead(response.status, response.headers.get('content-type') ?? '', '')
    for await (const chunk of response.body ?? []) listener.onData(chunk)
    listener.onEnd()
  }
  return (post, listener) => void run(post, listener).catch((error) => listener.onError(error))
}

class Handler implements Dispatcher.DispatchHandler {
  readonly #listener: Listener

  constructor(listener: Listener) {
    this.#listener = listener
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#listener.onStart(controller)
  }

  onResponseStart(_: unknown, status: number, headers: Record<string, unknown>): void {
    const encoding = String(headers['content-encoding'] ?? '')
    this.#listener.onHead(status, String(headers['content-type'] ?? ''), encoding)
  }

  onResponseData(_: unknown, chunk: Buffer): void {
    this.#listener.onData(chunk)
  }

  onResponseEnd(): void {
    this.#listener.onEnd()
  }

  onResponseError(_: unknown, error: Error): void {
    this.#listener.onError(error)
  }
}
