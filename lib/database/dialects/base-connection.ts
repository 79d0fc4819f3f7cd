import type { Connection, DatabaseKind, Listener, Publisher, Result, Session } from './connection'
import type { Dialect } from './dialect'
import { closedError } from './failures'

/** A session that one caller has until it lets go. */
export interface Lease extends Session {
  /** With `spoiled`, its state is unknown, and nobody else may get it in that state. */
  release(spoiled: boolean): void
}

/** What the three databases share: leases, transactions, closing, and messages in this process. */
export abstract class BaseConnection implements Connection {
  abstract readonly dialect: Dialect
  abstract readonly namespace: string
  readonly #listeners = new Set<Listener>()
  /** Mutations that began when nobody listened. */
  readonly #unheard = new Set<Promise<unknown>>()
  #busy = 0
  #onIdle: (() => void) | undefined
  #closing: Promise<void> | undefined

  /** With `untimed`, its statements have no time limit. */
  protected abstract lease(untimed: boolean): Promise<Lease>
  protected abstract begin(session: Session, mode: 'write' | 'snapshot'): Promise<unknown>
  protected abstract disconnect(): Promise<void>

  get kind(): DatabaseKind {
    return this.dialect.kind
  }

  quote(name: string): string {
    return `"${name.replaceAll('"', '""')}"`
  }

  table(name: string): string {
    return `${this.quote(this.namespace)}.${this.quote(name)}`
  }

  placeholder(_position: number): string {
    return '?'
  }

  query(text: string, values?: readonly unknown[]): Promise<Result> {
    return this.#use(false, (session) => session.query(text, values))
  }

  reserve<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.#use(true, work)
  }

  transaction<T>(
    work: (session: Session) => Promise<T>,
    mode: 'write' | 'snapshot' = 'write',
  ): Promise<T> {
    return this.atomically(async (session) => {
      await this.begin(session, mode)
      return work(session)
    })
  }

  async mutate<T>(work: (session: Publisher) => Promise<T>): Promise<T> {
    const messages: string[] = []
    const heard = this.#listeners.size > 0
    const publish = heard ? (message: string) => void messages.push(message) : undefined
    const done = this.transaction((session) => work({ query: session.query, publish }))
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

  /** Commits or rolls back the transaction that `work` begins. */
  protected atomically<T>(work: (session: Session) => Promise<T>): Promise<T> {
    return this.#use(false, async (session, spoil) => {
      try {
        const result = await work(session)
        await session.query('COMMIT')
        return result
      } catch (error) {
        await session.query('ROLLBACK').catch(spoil)
        throw error
      }
    })
  }

  async #use<T>(
    reserved: boolean,
    work: (session: Session, spoil: () => void) => Promise<T>,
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
