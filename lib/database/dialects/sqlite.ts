import { setTimeout as sleep } from 'node:timers/promises'
import { BoundedCache } from '../../support/bounded-cache'
import { messageOf } from '../../support/errors'
import { remember } from '../../support/remember'
import { BaseConnection } from './base-connection'
import type { Lease } from './base-connection'
import type { Connection, Result, Session } from './connection'
import { StatementError } from './failures'
import { CLOCK_FUNCTION, NUMBER_FUNCTION, sqliteDialect } from './sqlite-dialect'
import { cannotOpenFile, openHandle, prepare } from './sqlite-driver'
import type { Handle, Run } from './sqlite-driver'

const OUT_OF_TIME = 'the statement was cancelled'
/** Characters of SQL whose prepared statements are kept. */
const PREPARED_TEXT = 500_000

export async function connectSqlite(path: string, timeout: number): Promise<Connection> {
  const connection = new SqliteConnection(await openHandle(path), timeout)
  try {
    // SQLite's own wait for a lock would block the event loop, and with it the lock's holder.
    await connection.query('PRAGMA busy_timeout = 0')
    await connection.query('PRAGMA journal_mode = WAL')
    await connection.query('PRAGMA synchronous = FULL')
    await connection.query('PRAGMA foreign_keys = ON')
    return connection
  } catch (cause) {
    await connection.close()
    throw cannotOpenFile(path, cause)
  }
}

/** One handle, which callers take in turn, so that nobody sees another's open transaction. */
class SqliteConnection extends BaseConnection {
  readonly dialect = sqliteDialect
  readonly namespace = 'main'
  readonly #handle: Handle
  readonly #timeout: number
  readonly #prepared = new BoundedCache<string, Run>(PREPARED_TEXT, (text) => text.length + 500)
  #lastInLine: Promise<void> = Promise.resolve()
  #deadline = Infinity

  constructor(handle: Handle, timeout: number) {
    super()
    this.#handle = handle
    this.#timeout = timeout || Infinity
    handle.function(NUMBER_FUNCTION, { deterministic: true }, (value: number | null) =>
      Number.isFinite(value) ? String(value) : null,
    )
    handle.function(CLOCK_FUNCTION, {}, () => {
      if (performance.now() > this.#deadline) throw new Error(OUT_OF_TIME)
      return 1
    })
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const before = this.#lastInLine
    let pass!: () => void
    this.#lastInLine = new Promise((resolve) => (pass = resolve))
    await before
    return {
      query: (text, values = []) => this.#run(text, values, untimed ? Infinity : this.#timeout),
      release: (spoiled) => {
        if (spoiled) this.#reset()
        pass()
      },
    }
  }

  protected begin(session: Session, mode: 'write' | 'snapshot'): Promise<unknown> {
    return session.query(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN')
  }

  protected async disconnect(): Promise<void> {
    this.#handle.close()
  }

  async #run(text: string, values: readonly unknown[], timeout: number): Promise<Result> {
    this.#deadline = performance.now() + timeout
    for (;;) {
      try {
        // Some pragmas take effect as they are prepared.
        if (/^PRAGMA/i.test(text)) return prepare(this.#handle, text)(values)
        return remember(this.#prepared, text, () => prepare(this.#handle, text))(values)
      } catch (error) {
        const locked = messageOf(error) === 'database is locked'
        if (!locked || performance.now() > this.#deadline) throw failure(error)
      }
      await sleep(1 + Math.random() * 4)
    }
  }

  #reset(): void {
    try {
      this.#handle.exec('ROLLBACK')
    } catch {
      // No transaction was open.
    }
    this.#handle.exec('PRAGMA foreign_keys = ON')
  }
}

/** The two drivers give different codes, and SQLite's own message. */
function failure(error: unknown): StatementError {
  const message = messageOf(error)
  const unique = /^UNIQUE constraint failed: [^.]*\.?(.*)/.exec(message)
  if (unique) return new StatementError('unique', error, unique[1])
  if (message === OUT_OF_TIME || message === 'database is locked') {
    return new StatementError('timeout', error)
  }
  if (/^no such (table|column)|has no column named|^NOT NULL constraint/.test(message)) {
    return new StatementError('layout', error)
  }
  const size = /too (big|large|many)|Recursion limit|stack overflow|^at most \d+ tables/.test(
    message,
  )
  return new StatementError(size ? 'size' : 'other', error)
}
