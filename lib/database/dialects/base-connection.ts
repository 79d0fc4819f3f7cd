import type {
  Connection,
  DatabaseKind,
  Listener,
  MutateOptions,
  Publisher,
  Result,
  Session,
  Step,
} from './connection'
import type { Dialect } from './dialect'
import { closedError } from './failures'
import { Outbox } from './outbox'
import type { Runner } from './outbox'

export type Mode = 'write' | 'serializable' | 'snapshot'

/** A session that one caller has until it lets go. */
export interface Lease extends Session, Runner {
  /** With `spoiled`, its state is unknown, and nobody else may get it in that state. */
  release(spoiled: boolean): void
}

/** What the three databases share: leases, transactions, closing, and messages in this process. */
export abstract class BaseConnection implements Connection {
  abstract readonly dialect: Dialect
  abstract readonly namespace: string
  abstract readonly capacity: number
  abstract readonly enterNamespace: readonly Step[]
  readonly #listeners = new Set<Listener>()
  /** Mutations that began when nobody listened. */
  readonly #unheard = new Set<Promise<unknown>>()
  #busy = 0
  #onIdle: (() => void) | undefined
  #closing: Promise<void> | undefined

  /** With `untimed`, its statements have no time limit. */
  protected abstract lease(untimed: boolean): Promise<Lease>
  /** The statements that begin a transaction. */
  protected abstract opening(mode: Mode): readonly string[]
  protected abstract disconnect(): Promise<void>

  get kind(): DatabaseKind {
    return this.dialect.kind
  }

  get keepsPrepared(): boolean {
    return true
  }

  quote(name: string): string {
    return `"${name.replaceAll('"', '""')}"`
  }

  table(name: string, namespace = this.namespace): string {
    return `${this.quote(namespace)}.${this.quote(name)}`
  }

  literal(text: string): string {
    return `'${text.replaceAll("'", "''")}'`
  }

  placeholder(_position: number): string {
    return '?'
  }

  query(text: string, values?: readonly unknown[]): Promise<Result> {
    return this.#use(false, (session) => session.query(text, values))
  }

  run(steps: readonly Step[]): Promise<void> {
    return this.#use(false, (lease) => lease.run(steps))
  }

  reserve<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.#use(true, work)
  }

  transaction<T>(
    work: (session: Session) => Promise<T>,
    mode: 'write' | 'snapshot' = 'write',
  ): Promise<T> {
    return this.atomically(mode, async (outbox, session) => {
      await outbox.flush()
      return work(session)
    })
  }

  async mutate<T>(
    work: (publisher: Publisher) => Promise<T>,
    { serializable }: MutateOptions = {},
  ): Promise<T> {
    const messages: string[] = []
    const heard = this.#listeners.size > 0
    const publish = heard ? (message: string) => void messages.push(message) : undefined
    const done = this.atomically(serializable ? 'serializable' : 'write', (outbox) =>
      work({ outbox, publish }),
    )
    if (!heard) this.#unheard.add(done)
    try {
      const result = await done
      for (const message of messages) for (const each of this.#listeners) each.message(message)
      return result
    } finally {
      this.#unheard.delete(done)
    }
  }

  async listen(listener: Listener): Promise<() => void> {
    this.assertOpen()
    this.#listeners.add(listener)
    await Promise.allSettled(this.#unheard)
    return () => this.#listeners.delete(listener)
  }

  close(): Promise<void> {
    return (this.#closing ??= new Promise<void>((resolve) => {
      if (this.#busy === 0) resolve()
      else this.#onIdle = resolve
    }).then(() => this.disconnect()))
  }

  protected assertOpen(): void {
    if (this.#closing) throw closedError()
  }

  /** Commits if `work` resolves, and rolls back if it rejects. */
  protected atomically<T>(
    mode: Mode,
    work: (outbox: Outbox, session: Session) => Promise<T>,
  ): Promise<T> {
    return this.#use(false, async (lease, spoil) => {
      const outbox = new Outbox(lease, this.opening(mode))
      try {
        const result = await work(outbox, lease)
        await outbox.commit()
        return result
      } catch (error) {
        await outbox.rollBack().catch(spoil)
        throw error
      }
    })
  }

  async #use<T>(
    reserved: boolean,
    work: (lease: Lease, spoil: () => void) => Promise<T>,
  ): Promise<T> {
    this.assertOpen()
    this.#busy++
    let lease: Lease | undefined
    let spoiled = reserved
    try {
      lease = await this.lease(reserved)
      return await work(lease, () => (spoiled = true))
    } finally {
      lease?.release(spoiled)
      if (--this.#busy === 0) this.#onIdle?.()
    }
  }
}
