import type { Connection, ConnectionListener, Loss, MessageKind } from './connection'

/** A subscription, as the channel that carries it sees it. */
export interface Member {
  readonly payload: object
  onStarted(): void
  onMessage(kind: MessageKind, payload: unknown): void
  /** `spread` is from 0 to 1 and the same for the whole channel, so its members come back together. */
  onLost(loss: Loss, spread: number): void
}

type Connect = (listener: ConnectionListener) => Connection

/** By everything that tells the upstream who is asking. An entry lives as long as its connection. */
const shared = new Map<string, Channel>()

/**
 * Puts `member` on the channel with that key, which is opened if there is none. With no key it gets
 * one of its own. Returns the way to leave.
 */
export function joinChannel(key: string | undefined, connect: Connect, member: Member): () => void {
  if (key === undefined) return new Channel(connect, () => {}).add(member)
  if (!shared.has(key)) shared.set(key, new Channel(connect, () => shared.delete(key)))
  return shared.get(key)!.add(member)
}

/** The subscriptions on one connection, until it is lost or the last of them leaves. */
class Channel implements ConnectionListener {
  readonly #members = new Map<string, Member>()
  readonly #connection: Connection
  readonly #onEnd: () => void
  #lastId = 0

  constructor(connect: Connect, onEnd: () => void) {
    this.#connection = connect(this)
    this.#onEnd = onEnd
  }

  add(member: Member): () => void {
    const id = String(++this.#lastId)
    this.#members.set(id, member)
    this.#connection.start(id, member.payload, () => member.onStarted())
    return () => this.#remove(id)
  }

  onMessage(id: string, kind: MessageKind, payload: unknown): void {
    this.#members.get(id)?.onMessage(kind, payload)
  }

  onLost(loss: Loss): void {
    const members = [...this.#members.values()]
    this.#members.clear()
    this.#onEnd()
    const spread = Math.random()
    for (const member of members) member.onLost(loss, spread)
  }

  #remove(id: string): void {
    if (!this.#members.delete(id)) return
    this.#connection.stop(id)
    if (this.#members.size > 0) return
    this.#connection.close()
    this.#onEnd()
  }
}
