import type { WebSocket } from 'ws'
import { parseJson, stringifyJson } from '../../support/json'
import type { Reply, ReplyError } from '../../transport/transport'
import { RULES_APPLIED } from '../../transport/viewer'
import { MAX_SOCKET_OPERATIONS } from '../../support/limits'
import { errorsFor } from './errors'
import { pastLimit } from './limits'
import { scanJson } from './scan'
import { admit, isRecord, requestFrom } from './service'
import type { Service } from './service'
import type { Caller } from './tokens'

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
  #caller: Caller | undefined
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

  get isAdmitted(): boolean {
    return this.#caller !== undefined
  }

  /** Lets the client in by the payload of its first message, or returns the reason not to. */
  admit(payload: unknown): ReplyError | undefined {
    const token = isRecord(payload) ? (payload.Authorization ?? payload.authorization) : undefined
    try {
      this.#caller = admit(this.#service, token)
      return undefined
    } catch (error) {
      return errorsFor(error)[0]
    }
  }

  acknowledge(): Promise<void> {
    const payload = this.#caller?.viewer && { [RULES_APPLIED]: 'applied' }
    return this.send({ type: 'connection_ack', payload })
  }

  /** `handle` gets `undefined` for a message that is not JSON. */
  onMessage(handle: (message: unknown) => Promise<void>): void {
    this.socket.on('message', (data) => {
      const text = String(data)
      let message: unknown
      try {
        scanJson(text)
        message = parseJson(text)
      } catch (error) {
        const isTooMuch = !(error instanceof SyntaxError)
        if (isTooMuch) return this.socket.close(1009, errorsFor(error)[0]!.message)
      }
      handle(message).catch((error: unknown) => {
        console.error(error)
        this.socket.close(1011, 'Internal server error')
      })
    })
  }

  /**
   * Resolves once the message has left the process. Streams wait for this, so a slow reader's events
   * stay in the subscription's own queue, which ends with an error when it is full.
   */
  send(message: object): Promise<void> {
    return this.#write((done) => this.socket.send(stringifyJson(message), done))
  }

  /** Starts an admitted client's operation: a subscription gives a stream, and all else one reply. */
  async start(payload: unknown): Promise<Stream | Reply> {
    if (this.#streams.size + this.#starting >= MAX_SOCKET_OPERATIONS) {
      return { errors: errorsFor(pastLimit('The socket', MAX_SOCKET_OPERATIONS, 'operations')) }
    }
    const starting = run(this.#service, this.#caller!, payload)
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

async function run(service: Service, caller: Caller, payload: unknown): Promise<Stream | Reply> {
  try {
    const { executor } = service
    const request = requestFrom(service, caller, payload)
    const isSubscription = request.operation.kind === 'subscription'
    return await (isSubscription ? executor.subscribe(request) : executor.execute(request))
  } catch (error) {
    return { errors: errorsFor(error) }
  }
}
