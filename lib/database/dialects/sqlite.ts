import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { BoundedCache } from '../../support/bounded-cache'
import { messageOf } from '../../support/errors'
import { BaseConnection } from './base-connection'
import type { Lease, Mode } from './base-connection'
import type { Connection, Result } from './connection'
import { requireFile } from './database-file'
import { BUDGET_MARK, StatementError } from './failures'
import { runInTurn } from './outbox'
import { sqliteDialect } from './sqlite-dialect'
import { cannotOpenFile, openHandle, prepare } from './sqlite-driver'
import type { Handle, Run } from './sqlite-driver'
import { FileCopy, isReadableFile } from './sqlite-file'
import { BUDGET_FUNCTION, CLOCK_FUNCTION, FUNCTIONS } from './sqlite-functions'
import type { FileLocation } from './url'

const READ_ONLY = 'query_only = ON'
const UNWRITABLE = /readonly database|unable to open database file/
const OUT_OF_TIME = 'the statement was cancelled'
/** Characters of SQL whose prepared statements are kept. */
const PREPARED_TEXT = 500_000

export async function connectSqlite(
  { path, readOnly = false }: FileLocation,
  timeout: number,
  keepsJournal = false,
): Promise<Connection> {
  if (readOnly) requireFile(path)
  const open = (pragma: string, copy?: FileCopy): Promise<Connection> =>
    openFile(path, timeout, pragma, copy)
  const wanted = readOnly ? READ_ONLY : keepsJournal ? 'journal_mode' : 'journal_mode = WAL'
  const ifUnwritable = (next: () => Promise<Connection>) => (error: Error) => {
    if (!UNWRITABLE.test(messageOf(error.cause)) || !isReadableFile(path)) throw error
    return next()
  }
  return open(wanted)
    .catch(ifUnwritable(() => open(READ_ONLY)))
    .catch(ifUnwritable(() => open(READ_ONLY, new FileCopy(resolve(path)))))
}

async function openFile(
  path: string,
  timeout: number,
  pragma: string,
  copy: FileCopy | undefined,
): Promise<Connection> {
  const connection = new SqliteConnection(await openHandle(copy?.path ?? path), timeout, copy)
  try {
    // SQLite's own wait for a lock would block the event loop, and with it the lock's holder.
    await connection.query('PRAGMA busy_timeout = 0')
    await connection.query(`PRAGMA ${pragma}`)
    await connection.query('PRAGMA synchronous = FULL')
    await connection.query('PRAGMA foreign_keys = ON')
    // Whether the file can be read shows only when something is read.
    await connection.query('PRAGMA schema_version')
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
  readonly capacity = 1
  readonly enterNamespace = []
  readonly #handle: Handle
  readonly #copy: FileCopy | undefined
  readonly #timeout: number
  readonly #prepared = new BoundedCache<string, Run>(PREPARED_TEXT, (text) => text.length + 500)
  #lastInLine: Promise<void> = Promise.resolve()
  #inLine = 0
  #deadline = Infinity
  #rowsBuilt = 0

  constructor(handle: Handle, timeout: number, copy: FileCopy | undefined) {
    super()
    this.#copy = copy
    this.#handle = handle
    this.#timeout = timeout || Infinity
    for (const [name, body] of Object.entries(FUNCTIONS)) {
      handle.function(name, { deterministic: true }, body)
    }
    handle.function(BUDGET_FUNCTION, {}, (most: number) => {
      if (++this.#rowsBuilt > most) throw new Error(BUDGET_MARK)
      return 1
    })
    handle.function(CLOCK_FUNCTION, {}, () => {
      if (performance.now() > this.#deadline) throw new Error(OUT_OF_TIME)
      return 1
    })
  }

  /** A statement ends before anyone else can ask, so on a free handle it needs no lease. */
  override async query(
    text: string,
    values: readonly unknown[] = [],
    isOneRow = false,
  ): Promise<Result> {
    if (this.#inLine > 0) return super.query(text, values)
    this.assertOpen()
    this.#copy?.assertCurrent()
    this.#deadline = performance.now() + this.#timeout
    return this.#attempt(text, values, isOneRow) ?? super.query(text, values)
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    this.#copy?.assertCurrent()
    this.#inLine++
    const before = this.#lastInLine
    let pass!: () => void
    this.#lastInLine = new Promise((resolve) => (pass = resolve))
    await before
    const query = (text: string, values: readonly unknown[] = []): Result | Promise<Result> => {
      this.#deadline = performance.now() + (untimed ? Infinity : this.#timeout)
      return this.#attempt(text, values) ?? this.#whenUnlocked(text, values)
    }
    return {
      query: async (text, values) => query(text, values),
      run: (steps) => runInTurn(steps, query),
      runsAtomically: false,
      release: (spoiled) => {
        if (spoiled) this.#reset()
        this.#inLine--
        pass()
      },
    }
  }

  protected opening(mode: Mode): readonly string[] {
    return [mode === 'snapshot' ? 'BEGIN' : 'BEGIN IMMEDIATE']
  }

  protected async disconnect(): Promise<void> {
    this.#handle.close()
    this.#copy?.remove()
  }

  /** Gives nothing while another connection has the file and there is still time. */
  #attempt(text: string, values: readonly unknown[], isOneRow = false): Result | undefined {
    this.#rowsBuilt = 0
    try {
      return (this.#prepared.get(text) ?? this.#prepare(text))(values, isOneRow)
    } catch (error) {
      const locked = messageOf(error) === 'database is locked'
      if (!locked || performance.now() > this.#deadline) throw failure(error)
      return undefined
    }
  }

  #prepare(text: string): Run {
    const run = prepare(this.#handle, text)
    // Some pragmas take effect as they are prepared.
    return /^PRAGMA/i.test(text) ? run : this.#prepared.set(text, run)
  }

  async #whenUnlocked(text: string, values: readonly unknown[]): Promise<Result> {
    for (;;) {
      await sleep(1 + Math.random() * 4)
      const result = this.#attempt(text, values)
      if (result) return result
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
  const unique = /^UNIQUE constraint failed: (.*)/.exec(message)
  if (unique) return new StatementError('unique', error, unique[1]!.replace(/(^|, )[^.]*\./g, '$1'))
  if (message === BUDGET_MARK) return new StatementError('budget', error)
  if (message.startsWith('FOREIGN KEY constraint')) return new StatementError('reference', error)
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
