import { WebSocket } from 'ws'
import { messageOf } from '../support/errors'
import { parseJson, stringifyJson } from '../support/json'
import { FINAL_CLOSE_CODES, MESSAGE_TYPES } from './socket-protocols'
import type { SocketProtocol } from './socket-protocols'

const HEARTBEAT_MS = 15_000

export interface ConnectionOptions {
  readonly url: string
  readonly protocols: readonly SocketProtocol[]
  readonly headers: Record<string, string>
  readonly init: object
  /** Milliseconds until the upstream must have accepted the connection. */
  readonly timeout: number
  readonly maxPayload: number | undefined
}

export interface ConnectionListener {
  onReady(): void
  onMessage(id: string, type: 'event' | 'error' | 'complete', payload: unknown): void
  /** Heard once. `final` means that trying again would not help. */
  onLost(reason: string, final: boolean): void
}

/** One WebSocket to an upstream, in whichever sub-protocol it chose. */
export class SocketConnection {
  ready = false
  readonly #socket: WebSocket
  readonly #listener: ConnectionListener
  /** Callbacks for the pongs to come, in order. */
  readonly #awaiting: { ping: number; then: () => void }[] = []
  #timer: NodeJS.Timeout | undefined
  #pings = 0
  #heard = true
  #ended = false

  constructor(options: ConnectionOptions, listener: ConnectionListener) {
    const { url, protocols, headers, init, timeout, maxPayload } = options
    this.#listener = listener
    this.#socket = new WebSocket(url, [...protocols], {
      headers,
      ...(maxPayload && { maxPayload }),
    })
      .on('open', () => this.#send({ type: 'connection_init', payload: init }))
      .on('message', (data) => this.#receive(String(data)))
      .on('pong', (data) => this.#ponged(Number(String(data))))
      .on('unexpected-response', (_, { statusCode = 0 }) =>
        this.#lose(
          `it answered the upgrade with status ${statusCode}`,
          [401, 403].includes(statusCode),
        ),
      )
      .on('error', (error: NodeJS.ErrnoException) =>
        this.#lose(error.code ?? messageOf(error), error.code?.startsWith('WS_ERR') ?? false),
      )
      .on('close', (code, reason) =>
        this.#lose(
          `it closed the socket with code ${code} ${reason}`.trim(),
          FINAL_CLOSE_CODES.has(code),
        ),
      )
    if (timeout > 0 && timeout !== Infinity) {
      this.#timer = setTimeout(() => this.#lose(`no answer within ${timeout} ms`, false), timeout)
    }
  }

  /** Neither protocol confirms a start, so `then` runs once the upstream has read past it. */
  start(id: string, payload: object, then: () => void): void {
    this.#send({ id, type: this.#types.start, payload })
    this.#awaiting.push({ ping: ++this.#pings, then })
    this.#socket.ping(String(this.#pings))
  }

  stop(id: string): void {
    if (this.ready) this.#send({ id, type: this.#types.stop })
  }

  close(): void {
    this.#end()
    this.#socket.close(1000)
    // An upstream that never finishes the closing handshake must not hold the process open.
    setTimeout(() => this.#socket.terminate(), 1000).unref()
  }

  get #types(): (typeof MESSAGE_TYPES)[SocketProtocol] {
    return MESSAGE_TYPES[this.#socket.protocol as SocketProtocol]
  }

  #receive(text: string): void {
    if (this.#ended) return
    this.#heard = true
    let message: { id?: unknown; type?: unknown; payload?: unknown }
    try {
      message = Object(parseJson(text))
    } catch {
      return this.#lose('it sent a message that is not JSON', true)
    }
    const { id, type, payload } = message
    if (type === 'connection_ack') this.#accepted()
    else if (type === 'ping') this.#send({ type: 'pong' })
    else if (type === 'connection_error') {
      const said: unknown = Object(payload).message ?? payload
      this.#lose(`it refused the connection: ${JSON.stringify(said)}`, true)
    } else if (type === this.#types.event) this.#listener.onMessage(String(id), 'event', payload)
    else if (type === 'error' || type === 'complete') {
      this.#listener.onMessage(String(id), type, payload)
    }
  }

  #accepted(): void {
    if (this.ready) return
    this.ready = true
    clearTimeout(this.#timer)
    this.#timer = setInterval(() => {
      if (!this.#heard) return this.#lose('it stopped answering pings', false)
      this.#heard = false
      this.#socket.ping('0')
    }, HEARTBEAT_MS)
    this.#listener.onReady()
  }

  /** A peer may answer only the latest of several pings. */
  #ponged(ping: number): void {
    this.#heard = true
    const waiting = this.#awaiting.findIndex((entry) => entry.ping > ping)
    const answered = this.#awaiting.splice(0, waiting < 0 ? Infinity : waiting)
    for (const { then } of answered) then()
  }

  #send(message: object): void {
    this.#socket.send(stringifyJson(message))
  }

  #lose(reason: string, final: boolean): void {
    if (this.#ended) return
    this.#end()
    this.#socket.terminate()
    this.#listener.onLost(reason, final)
  }

  #end(): void {
    this.#ended = true
    this.ready = false
    clearTimeout(this.#timer)
  }
}
