import type { Reply, ReplyError } from '../../transport/transport'
import { errorsFor } from './errors'
import { isStream } from './peer'
import type { Peer, Stream } from './peer'

export type Id = string | number

/** How a sub-protocol tells its client what became of an operation. */
export interface Answers {
  next(id: Id, reply: Reply): Promise<void>
  error(id: Id, errors: readonly ReplyError[]): Promise<void>
  complete(id: Id): Promise<void>
}

/** The operations that one WebSocket client is running, by the ids that it gave them. */
export class Operations {
  readonly #peer: Peer
  readonly #answers: Answers
  /** An operation has its entry from `start` on, so that `stop` can overtake its stream. */
  readonly #running = new Map<Id, { stream?: Stream }>()

  constructor(peer: Peer, answers: Answers) {
    this.#peer = peer
    this.#answers = answers
  }

  has(id: Id): boolean {
    return this.#running.has(id)
  }

  /** Runs an operation to its end, in place of any other with that id. */
  async run(id: Id, payload: unknown): Promise<void> {
    const answers = this.#answers
    this.stop(id)
    const entry: { stream?: Stream } = {}
    this.#running.set(id, entry)
    const isWanted = (): boolean => this.#running.get(id) === entry
    let errors: readonly ReplyError[] | undefined
    try {
      const started = await this.#peer.start(payload)
      if (isStream(started)) {
        entry.stream = started
        if (!isWanted()) await started.return?.()
        for await (const reply of started) if (isWanted()) await answers.next(id, reply)
      } else if (!started.data) errors = started.errors ?? []
      else if (isWanted()) await answers.next(id, started)
    } catch (error) {
      errors = errorsFor(error)
    }
    if (!isWanted()) return
    // The client may use the id again as soon as it hears of the end.
    this.#running.delete(id)
    await (errors ? answers.error(id, errors) : answers.complete(id))
  }

  stop(id: Id): void {
    void this.#running.get(id)?.stream?.return?.()
    this.#running.delete(id)
  }
}
