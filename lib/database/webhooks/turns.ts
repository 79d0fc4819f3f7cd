import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'
import type { Connection, Session } from '../dialects/connection'
import type { Target } from './settings'

/** How often a process asks for the locks, which also shows that it still has its own. */
const POLL_MS = 500
/** How far back a process delivers when it takes over. It covers the wait for the next poll. */
const REPLAY_MS = 2 * POLL_MS
const FAREWELL_TIMEOUT_MS = 2000
const POLL_TIMEOUT_MS = 15_000

/** Decides, for each webhook, whether this process is the one to deliver. */
export interface Turns {
  /** Runs `deliver` now, later or never. */
  offer(target: Target, deliver: () => void): void
  close(): Promise<void>
}

interface Turn {
  readonly lock: string
  /** It names no model, so subscribers pass over it. */
  readonly farewell: string
  isOurs: boolean
  /** The latest events, kept while another process delivers. */
  recent: { at: number; deliver: () => void }[]
}

export async function takeTurns(
  connection: Connection,
  targets: readonly Target[],
): Promise<Turns> {
  // Elsewhere a process hears only of its own changes.
  if (connection.kind !== 'postgres') return { offer: (_, deliver) => deliver(), async close() {} }
  if (connection.capacity < 2) {
    const message = 'Webhooks keep one connection to PostgreSQL. Allow at least two in the URL.'
    throw new BinderyError('BAD_OPTION', message)
  }
  const turns = new SharedTurns(connection, targets)
  await turns.start()
  return turns
}

/**
 * On PostgreSQL every process hears of every change, so the one that holds a webhook's advisory
 * lock delivers. The others keep the latest events, in case it has died without their knowing yet.
 *
 * A holder that stops says farewell on the channel that carries the changes. All hear that at the
 * same place among the changes, so the next holder starts where it left off.
 */
class SharedTurns implements Turns {
  readonly #connection: Connection
  readonly #turns: ReadonlyMap<Target, Turn>
  readonly #stopping = new AbortController()
  #leaving = false
  #onFarewell = (): void => {}
  #stopListening = (): void => {}
  #running: Promise<void> | undefined

  constructor(connection: Connection, targets: readonly Target[]) {
    this.#connection = connection
    this.#turns = new Map(targets.map((target) => [target, turnFor(connection.namespace, target)]))
  }

  /** Resolves once it has asked for the locks. */
  async start(): Promise<void> {
    this.#stopListening = await this.#connection.listen({
      message: (text) => this.#hear(text),
      gap() {},
    })
    await new Promise<void>((asked) => (this.#running = this.#run(asked)))
  }

  offer(target: Target, deliver: () => void): void {
    const turn = this.#turns.get(target)!
    if (turn.isOurs) deliver()
    else turn.recent.push({ at: performance.now(), deliver })
  }

  async close(): Promise<void> {
    this.#leaving = true
    if (this.#held().length > 0) await this.#sayFarewell()
    this.#stopping.abort()
    await this.#running
    this.#stopListening()
  }

  #held(): Turn[] {
    return [...this.#turns.values()].filter(({ isOurs }) => isOurs)
  }

  async #run(asked: () => void): Promise<void> {
    do {
      // The locks end with the session. A database that is down is asked again.
      await this.#connection.reserve((session) => this.#poll(session, asked)).catch(() => {})
      for (const turn of this.#held()) turn.isOurs = false
      asked()
    } while (await this.#pause())
  }

  async #poll(session: Session, asked: () => void): Promise<void> {
    const turns = [...this.#turns.values()]
    do {
      const askedAt = performance.now()
      const tries = turns.map(({ isOurs, lock }) =>
        isOurs ? 'true' : `pg_try_advisory_lock(${lock})`,
      )
      const { rows } = await inTime(session.query(`SELECT ARRAY[${tries.join(', ')}] AS got`))
      for (const [index, turn] of turns.entries()) {
        if (!(rows[0]!.got as boolean[])[index]) {
          turn.recent = turn.recent.filter(({ at }) => at > askedAt - REPLAY_MS)
        } else if (!this.#leaving) {
          turn.isOurs = true
          for (const { deliver } of turn.recent.splice(0)) deliver()
        }
      }
      asked()
    } while (await this.#pause())
  }

  #hear(text: string): void {
    for (const turn of this.#turns.values()) {
      if (turn.farewell !== text) continue
      turn.recent = []
      if (this.#leaving) turn.isOurs = false
      if (this.#held().length === 0) this.#onFarewell()
    }
  }

  #sayFarewell(): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer)
        resolve()
      }
      const timer = setTimeout(done, FAREWELL_TIMEOUT_MS)
      this.#onFarewell = done
      this.#connection
        .mutate(async ({ publish }) => this.#held().forEach(({ farewell }) => publish?.(farewell)))
        .catch(done)
    })
  }

  /** False once it is closed. */
  #pause(): Promise<boolean> {
    return sleep(POLL_MS, true, { signal: this.#stopping.signal }).catch(() => false)
  }
}

/** A reserved session has no timeout of its own, and one that has fallen silent must be given up. */
function inTime<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('No answer.')), POLL_TIMEOUT_MS)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

function turnFor(namespace: string, { name, address }: Target): Turn {
  const identity = JSON.stringify(['bindery webhook', namespace, name, address.shown])
  const lock = String(createHash('sha256').update(identity).digest().readBigInt64BE())
  return { lock, farewell: JSON.stringify({ webhookLeft: lock }), isOurs: false, recent: [] }
}
