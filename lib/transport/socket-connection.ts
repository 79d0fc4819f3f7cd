import { WebSocket } from 'ws'
import { messageOf } from '../support/errors'
import { parseJson, stringifyJson } from '../support/json'
import { lossByStatus } from './connection'
import type { Connection, ConnectionListener, ConnectionOptions, Loss } from './connection'
import { addressOf } from './credentials'
import { USER_AGENT } from './exchange'
import { startTimer } from './remote'
import type { SocketProtocol } from './remote'
import { initPayload, MESSAGE_TYPES, OFFERED_PROTOCOLS, retryAfterClose } from './socket-protocols'
import { RULES_APPLIED } from './viewer'

const HEARTBEAT_MS = 15_000

/** One WebSocket to an upstream, in whichever sub-protocol it chose. */
export class SocketConnection implements Connection {
  readonly #socket: WebSocket
  readonly #listener: ConnectionListener
  readonly #forViewer: boolean
  /** Subscriptions to start once the upstream has accepted the connection. */
  readonly #unsent = new Map<string, () => void>()
  /** Callbacks for the pongs to come, in order. */
  readonly #awaiting: { ping: number; then: () => void }[] = []
  #timer: NodeJS.Timeout | undefined
  #pings = 0
  #ready = false
  #heard = true
  #ended = false

  constructor({ remote, headers, forViewer }: ConnectionOptions, listener: ConnectionListener) {
    const { endpoint = remote.endpoint, protocol, connectionParams } = remote.subscriptions ?? {}
    const { origin, path } = addressOf(endpoint)
    const token = forViewer && { Authorization: headers.authorization }
    const init = initPayload(headers, { ...connectionParams, ...token })
    const offered = protocol ? [protocol] : [...OFFERED_PROTOCOLS]
    this.#listener = listener
    this.#forViewer = forViewer
    this.#socket = new WebSocket(origin.replace(/^http/, 'ws') + path, offered, {
      headers: { 'user-agent': USER_AGENT, ...headers },
      ...(remote.maxReplyBytes && { maxPayload: remote.maxReplyBytes }),
    })
      .on('open', () => this.#send({ type: 'connection_init', payload: init }))
      .on('message', (data) => this.#receive(String(data)))
      .on('pong', (data) => this.#ponged(Number(String(data))))
      .on('unexpected-response', (_, { statusCode: status = 0 }) => {
        const { reason, retry } = lossByStatus(
          status,
          `it answered the upgrade with status ${status}`,
        )
        this.#lose(reason, retry)
      })
      .on('error', (error: NodeJS.ErrnoException) =>
        this.#lose(error.code ?? messageOf(error), error.code?.startsWith('WS_ERR') ? 'no' : 'yes'),
      )
      .on('close', (code, reason) =>
        this.#lose(
          `it closed the socket with code ${code} ${reason}`.trim(),
          retryAfterClose(code),
        ),
      )
    this.#timer = startTimer(remote, (timeout) =>
      this.#lose(`no answer within ${timeout} ms`, 'yes'),
    )
  }

  /** Neither protocol confirms a start, so `then` runs once the upstream has read past it. */
  start(id: string, payload: object, then: () => void): void {
    if (!this.#ready) return void this.#unsent.set(id, () => this.start(id, payload, then))
    this.#send({ id, type: this.#types.start, payload })
    this.#awaiting.push({ ping: ++this.#pings, then })
    this.#socket.ping(String(this.#pings))
  }

  stop(id: string): void {
    if (this.#ready) this.#send({ id, type: this.#types.stop })
    else this.#unsent.delete(id)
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
      return this.#lose('it sent a message that is not JSON', 'no')
    }
    const { id, type, payload } = message
    if (type === 'connection_ack') this.#accepted(payload)
    else if (type === 'ping') this.#send({ type: 'pong' })
    else if (type === 'connection_error') {
      const said: unknown = Object(payload).message ?? payload
      this.#lose(`it refused the connection: ${JSON.stringify(said)}`, 'no')
    } else if (type === this.#types.event) this.#listener.onMessage(String(id), 'event', payload)
    else if (type === 'error' || type === 'complete') {
      this.#listener.onMessage(String(id), type, payload)
    }
  }

  #accepted(payload: unknown): void {
    if (this.#ready) return
    if (this.#forViewer && !Object(payload)[RULES_APPLIED]) {
      return this.#lose('it does not say that it applies rules', 'no')
    }
    this.#ready = true
    clearTimeout(this.#timer)
    this.#timer = setInterval(() => {
      if (!this.#heard) return this.#lose('it stopped answering pings', 'yes')
      this.#heard = false
      this.#socket.ping('0')
    }, HEARTBEAT_MS)
    for (const start of this.#unsent.values()) start()
    this.#unsent.clear()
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

  #lose(reason: string, retry: Loss['retry']): void {
    if (this.#ended) return
    this.#end()
    this.#socket.terminate()
    this.#listener.onLost({ reason, retry })
  }

  #end(): void {
    this.#ended = true
    this.#ready = false
    clearTimeout(this.#timer)
  }
}
