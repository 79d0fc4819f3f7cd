import { BinderyError } from '../../support/errors'
import type { Publisher } from '../dialects/connection'
import { faultOf } from '../dialects/failures'

/** What all levels of one attempt at a transaction share. */
export interface Fate {
  /** Why it cannot go on. Every later call fails with this, so that catching it saves nothing. */
  failure?: { readonly error: unknown; readonly retry: boolean }
}

/** A transaction that a caller's function is running in, or one nested in that. */
export class OpenTransaction {
  readonly parent: OpenTransaction | undefined
  readonly fate: Fate
  readonly #publisher: Publisher
  readonly #savepoint: string
  #last: Promise<unknown> = Promise.resolve()
  #ended = false

  constructor(publisher: Publisher, parent?: OpenTransaction) {
    this.#publisher = publisher
    this.parent = parent
    this.fate = parent?.fate ?? {}
    this.#savepoint = parent ? `${parent.#savepoint}_in` : 'bindery_call'
  }

  get isOpen(): boolean {
    return !this.#ended && !this.fate.failure
  }

  /** Runs one call when those before it have ended. If it fails, only its own changes are undone. */
  part<T>(work: (publisher: Publisher) => Promise<T>): Promise<T> {
    if (this.#ended && !this.fate.failure) {
      const message = 'The transaction has ended. Await every call on it inside its function.'
      return Promise.reject(new BinderyError('CLOSED', message))
    }
    const running = this.#last.then(() => this.#run(work))
    this.#last = running.catch(() => {})
    return running
  }

  /** Marks the whole transaction to be run again, and gives the error back. */
  restart(error: unknown): unknown {
    this.fate.failure ??= { error, retry: true }
    return error
  }

  /** Takes no more calls, and waits for those in hand. */
  async end(): Promise<void> {
    this.#ended = true
    await this.#last
  }

  async #run<T>(work: (publisher: Publisher) => Promise<T>): Promise<T> {
    if (this.fate.failure) throw this.fate.failure.error
    const { outbox, publish } = this.#publisher
    const release = { text: `RELEASE SAVEPOINT ${this.#savepoint}` }
    const messages: string[] = []
    outbox.send({ text: `SAVEPOINT ${this.#savepoint}` })
    try {
      const result = await work({
        outbox,
        publish: publish && ((message) => void messages.push(message)),
      })
      await outbox.flush()
      outbox.send(release)
      for (const message of messages) publish!(message)
      return result
    } catch (error) {
      if (faultOf(error) === 'deadlock') throw this.restart(error)
      if (this.fate.failure) throw error
      try {
        // The savepoint may not have been sent yet.
        await outbox.flush().catch(() => {})
        await outbox.ask({ text: `ROLLBACK TO SAVEPOINT ${this.#savepoint}` })
        outbox.send(release)
      } catch {
        this.fate.failure ??= { error, retry: false }
      }
      throw error
    }
  }
}
