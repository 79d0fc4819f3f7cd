import type { WebSocket } from 'ws'
import type { Reply } from '../../transport/transport'
import { errorsFor } from './errors'
import { MAX_SOCKET_OPERATIONS, pastLimit } from './limits'
import { scanJson } from './scan'
import { isRecord, requestFrom } from './service'
import type { Service } from './service'

export type Stream = AsyncIterableIterator<Reply>

/** How long a client has to send its first message, with a good token. */
export const INIT_TIMEOUT = 10_000
const PING_INTERVAL = 30_000
/** Unsent bytes at which we stop taking new work from a client. */
const HIGH_WATER_MARK = 16 * 1024 * 1024

/** One WebSocket client, whichever sub-protocol it speaks. Its streams end when it leaves. */
export class Peer {
  readonly socket: WebSocket
  readonly #service: Service
  readonly #streams = new Set<Stream>()
  #starting = 0
  /** Settles when every operation received so far has started. */
  #started: Promise<unknown> = Promise.resolve()

  constructor(socket: WebSocket, service: Service) {
    this.socket = socket
    this.#service = service
    let answered = true
    const heartbeat = setInterval(() => {
      if (answered) socket.ping()
      else socket.terminate()
      answered = false
    }, PING_INTERVAL)
    socket.on('pong', () => (answered = true))
    socket.on('ping', (data) => void this.#pong(data))
    // After a bad frame, ws closes the socket itself, with the code that says why.
    socket.on('error', () => {})
    socket.on('close', () => {
      clearInterval(heartbeat)
      for (const stream of this.#streams) void stream.return?.()
    })
  }

  /** Whether the payload of a client's first message lets it in. */
  accepts(payload: unknown): boolean {
    const token = isRecord(payload) ? (payload.Authorization ?? payload.authorization) : undefined
    return this.#service.tokens.accepts(token)
  }

  onMessage(handle: (text: string) => Promise<void>): void {
    this.socket.on('message', (data) => {
      const text = String(data)
      try {
        scanJson(text)
      } catch (error) {
        return this.socket.close(1009, errorsFor(error)[0]!.message)
      }
      handle(text).catch((error: unknown) => {
        console.error(error)
        this.socket.close(1011, 'Internal server error')
      })
    })
  }

  /**
   * Resolves once the text has left the process. Streams wait for this, so a slow reader's events
   * stay in the subscription's own queue, which ends with an error when it is full.
   */
  send(text: string): Promise<void> {
    return this.#write((done) => this.socket.send(text, done))
  }

  /** Starts an operation: a subscription gives a stream, and all else one reply. */
  async start(payload: unknown): Promise<Stream | Reply> {
    if (this.#streams.size + this.#starting >= MAX_SOCKET_OPERATIONS) {
      return { errors: errorsFor(pastLimit('The socket', MAX_SOCKET_OPERATIONS, 'operations')) }
    }
    const starting = run(this.#service, payload)
    this.#starting++
    this.#started = this.#started.then(async () => void (await starting))
    const started = await starting
    this.#starting--
    if (!isStream(started)) return started
    const stream = this.#track(started)
    if (this.socket.readyState !== this.socket.OPEN) await stream.return?.()
    return stream
  }

  /**
   * Neither protocol confirms a subscription. So a pong waits for the operations sent before its
   * ping, and tells a binding that they are listening or have reported their errors.
   */
  async #pong(data: Buffer): Promise<void> {
    await this.#started
    await new Promise(setImmediate)
    await this.#write((done) => this.socket.pong(data, false, done))
  }

  #write(write: (done: () => void) => void): Promise<void> {
    const { socket } = this
    return new Promise((resolve) => {
      write(() => {
        if (socket.isPaused && socket.bufferedAmount <= HIGH_WATER_MARK) socket.resume()
        resolve()
      })
      if (socket.bufferedAmount > HIGH_WATER_MARK) socket.pause()
    })
  }

  /** Counts `source` among this client's streams until it ends, fails or is left. */
  #track(source: Stream): Stream {
    const stream: Stream = {
      next: async () => {
        let step: IteratorResult<Reply> | undefined
        try {
          return (step = await source.next())
        } finally {
          if (!step || step.done) this.#streams.delete(stream)
        }
      },
      return: async () => {
        this.#streams.delete(stream)
        await source.return?.()
        return { value: undefined, done: true }
      },
      [Symbol.asyncIterator]: () => stream,
    }
    this.#streams.add(stream)
    return stream
  }
}

export function isStream(started: Stream | Reply): started is Stream {
  return Symbol.asyncIterator in started
}

async function run(service: Service, payload: unknown): Promise<Stream | Reply> {
  try {
    const { executor } = service
    const request = requestFrom(service, payload)
    const isSubscription = request.operation.kind === 'subscription'
    return await (isSubscription ? executor.subscribe(request) : executor.execute(request))
  } catch (error) {
    return { errors: errorsFor(error) }
  }
}
