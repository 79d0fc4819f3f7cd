import type { ReplyError } from '../../transport/transport'
import { INVALID_TOKEN, errorsFor } from './errors'
import { INIT_TIMEOUT, isStream } from './peer'
import type { Peer, Stream } from './peer'
import { isRecord } from './service'

const KEEP_ALIVE_INTERVAL = 10_000

type Id = string | number

/** Speaks `graphql-ws`, the sub-protocol of subscriptions-transport-ws and of Prisma 1. */
export function speakLegacyProtocol(peer: Peer): void {
  const session = new Session(peer)
  peer.onMessage((text) => session.receive(text))
}

class Session {
  readonly #peer: Peer
  /** An operation has its entry from `start` on, so that `stop` can overtake its stream. */
  readonly #operations = new Map<Id, { stream?: Stream }>()
  #accepted = false
  #timer: NodeJS.Timeout

  constructor(peer: Peer) {
    this.#peer = peer
    // A refused client stays until then. Closed at once, it would reconnect and tell nobody.
    this.#timer = setTimeout(() => peer.socket.close(4403, 'Forbidden'), INIT_TIMEOUT)
    peer.socket.on('close', () => clearTimeout(this.#timer))
  }

  async receive(text: string): Promise<void> {
    const { type, id, payload } = parseMessage(text)
    const hasId = typeof id === 'string' || typeof id === 'number'
    if (type === 'connection_init') await this.#init(payload)
    else if (type === 'connection_terminate') this.#peer.socket.close(1000)
    else if (type === 'start' && hasId) await this.#start(id, payload)
    else if (type === 'stop' && hasId) this.#stop(id)
    else this.#peer.socket.close(4400, 'Invalid message received')
  }

  async #init(payload: unknown): Promise<void> {
    if (!this.#peer.accepts(payload))
      return this.#send('connection_error', undefined, INVALID_TOKEN)
    this.#accepted = true
    clearTimeout(this.#timer)
    this.#timer = setInterval(() => void this.#send('ka'), KEEP_ALIVE_INTERVAL)
    await Promise.all([this.#send('connection_ack'), this.#send('ka')])
  }

  async #start(id: Id, payload: unknown): Promise<void> {
    if (!this.#accepted) return this.#fail(id, [INVALID_TOKEN])
    this.#stop(id)
    const entry: { stream?: Stream } = {}
    this.#operations.set(id, entry)
    const isWanted = (): boolean => this.#operations.get(id) === entry
    try {
      const started = await this.#peer.start(payload)
      if (isStream(started)) {
        entry.stream = started
        if (!isWanted()) await started.return?.()
        for await (const reply of started) if (isWanted()) await this.#send('data', id, reply)
      } else if (isWanted()) {
        if (!started.data) return await this.#fail(id, started.errors ?? [])
        await this.#send('data', id, started)
      }
      if (isWanted()) await this.#send('complete', id)
    } catch (error) {
      if (isWanted()) await this.#fail(id, errorsFor(error))
    } finally {
      if (isWanted()) this.#operations.delete(id)
    }
  }

  #stop(id: Id): void {
    void this.#operations.get(id)?.stream?.return?.()
    this.#operations.delete(id)
  }

  /** This protocol has room for one error. */
  #fail(id: Id, errors: readonly ReplyError[]): Promise<void> {
    const message = errors.map((error) => error.message).join('\n')
    return this.#send('error', id, { ...errors[0], message })
  }

  #send(type: string, id?: Id, payload?: object): Promise<void> {
    return this.#peer.send(JSON.stringify({ type, id, payload }))
  }
}

function parseMessage(text: string): Record<string, unknown> {
  try {
    const message: unknown = JSON.parse(text)
    return isRecord(message) ? message : {}
  } catch {
    return {}
  }
}
