import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Client, ClientConfig } from 'pg'
import type { Listener, Publisher, Step } from './connection'
import { closedError, faultOf, REFUSAL_MARK, StatementError } from './failures'
import type { Outbox } from './outbox'
import { raw } from './sql'
import type { Sql } from './sql'

/** Characters in one notification: at up to three bytes each, within PostgreSQL's 8,000. */
const PART_LENGTH = 2600
const HEARTBEAT = 15_000
const LONGEST_RETRY_WAIT = 2000
/** The second halves of two advisory lock keys. */
const [LISTENING, WRITING] = [1, 2]

/**
 * Carries messages between the processes on one schema by LISTEN and NOTIFY, with no table.
 *
 * NOTIFY makes commits queue behind one another, so a writer first asks whether anyone listens:
 * each listener holds a shared advisory lock, which the writer tries to take. Writers hold a second
 * one, so that a new listener can wait for those that have already decided to say nothing.
 */
export class PostgresChannel {
  readonly #name: string
  readonly #key: number
  readonly #newClient: (config: ClientConfig) => Client
  readonly #listeners = new Set<Listener>()
  /** Takes a writer's lock, and tells whether anyone listens. */
  readonly #heard: Sql
  readonly #ask: Step
  /** Fails if anyone listens. */
  readonly #assume: Step
  #line: Line | undefined
  /** Whether nobody listened when a writer last asked. */
  #quiet = true

  constructor(namespace: string, newClient: (config: ClientConfig) => Client) {
    const hash = createHash('sha256').update(`bindery events ${namespace}`).digest()
    this.#name = `bindery_${hash.toString('hex', 0, 12)}`
    this.#key = hash.readUInt32BE() >>> 1
    this.#newClient = newClient
    const listening = `${this.#key}, ${LISTENING}`
    // CASE fixes the order. The first lock is always granted. The second is refused by a listener, or
    // by another writer that is asking just then. Only such a writer, who found none, refuses the third.
    const heard = `CASE WHEN NOT pg_try_advisory_xact_lock_shared(${this.#key}, ${WRITING}) THEN true
      WHEN pg_try_advisory_lock(${listening}) THEN NOT pg_advisory_unlock(${listening})
      WHEN pg_try_advisory_lock_shared(${listening}) THEN pg_advisory_unlock_shared(${listening})
      ELSE false END`
    const explain = (error: unknown): unknown => {
      if (faultOf(error) === 'refused') this.#quiet = false
      return error
    }
    this.#heard = raw(heard)
    this.#ask = { text: `SELECT ${heard} AS heard`, values: [] }
    const text = `SELECT CAST(CASE WHEN ${heard} THEN '${REFUSAL_MARK}' END AS int)`
    this.#assume = { text, values: [], explain }
  }

  /** Runs `work` in the outbox's transaction, and leaves that ready to commit. */
  within<T>(
    outbox: Outbox,
    hasty: boolean,
    work: (publisher: Publisher) => Promise<T>,
  ): Promise<T> {
    if (!hasty || !this.#quiet || this.#line) return this.#asking(outbox, work)
    outbox.send(this.#assume)
    const takeCheck = (): Sql | undefined =>
      outbox.withdraw(this.#assume) ? this.#heard : undefined
    return work({ outbox, publish: undefined, takeCheck })
  }

  async #asking<T>(outbox: Outbox, work: (publisher: Publisher) => Promise<T>): Promise<T> {
    const { rows } = await outbox.ask(this.#ask)
    this.#quiet = !rows[0]!.heard
    const parts: string[] = []
    const publish = (message: string): void => split(message, parts)
    const result = await work({ outbox, publish: rows[0]!.heard ? publish : undefined })
    const text = 'SELECT count(pg_notify($1, part)) FROM unnest($2::text[]) part'
    if (parts.length > 0) outbox.send({ text, values: [this.#name, parts] })
    return result
  }

  async listen(listener: Listener): Promise<() => void> {
    const stop = (): void => {
      this.#listeners.delete(listener)
      if (this.#listeners.size === 0) void this.close()
    }
    this.#listeners.add(listener)
    try {
      await (this.#line ??= this.#open()).ready
      return stop
    } catch (cause) {
      const closed = this.#line === undefined
      stop()
      throw closed ? closedError() : new StatementError('connection', cause)
    }
  }

  async close(): Promise<void> {
    const line = this.#line
    this.#line = undefined
    await line?.client.end()
  }

  #open(): Line {
    const client = this.#newClient({ query_timeout: HEARTBEAT })
    let message = ''
    client.on('notification', ({ payload = '' }) => {
      message += payload.slice(payload.indexOf(' ') + 1)
      if (payload.startsWith('+')) return
      const whole = message
      message = ''
      for (const listener of this.#listeners) listener.message(whole)
    })
    const line = { client, ready: this.#start(client) }
    line.ready.then(
      () => this.#watch(line),
      () => client.end(),
    )
    return line
  }

  async #start(client: Client): Promise<void> {
    await client.connect()
    await client.query(`LISTEN ${this.#name}`)
    await client.query(`SELECT pg_advisory_lock_shared(${this.#key}, ${LISTENING})`)
    const writers =
      `SELECT virtualtransaction AS id FROM pg_locks WHERE locktype = 'advisory' ` +
      `AND classid = ${this.#key} AND objid = ${WRITING} AND objsubid = 2`
    let { rows } = await client.query<{ id: string }>(writers)
    while (rows.length > 0) {
      await sleep(5)
      const still = `${writers} AND virtualtransaction = ANY($1)`
      rows = (await client.query<{ id: string }>(still, [rows.map(({ id }) => id)])).rows
    }
  }

  /** A connection that only listens would never notice that its peer has gone. */
  #watch(line: Line): void {
    const heartbeat = setInterval(() => {
      // With a query in flight, `end` destroys the socket.
      line.client.query('SELECT 1').catch(() => line.client.end())
    }, HEARTBEAT).unref()
    line.client.once('end', () => {
      clearInterval(heartbeat)
      void this.#reopen(line)
    })
  }

  async #reopen(broken: Line): Promise<void> {
    let line = broken
    for (let wait = 50; this.#line === line; wait = Math.min(wait * 2, LONGEST_RETRY_WAIT)) {
      line = this.#line = this.#open()
      const waiting = [...this.#listeners]
      try {
        await line.ready
        for (const listener of waiting) if (this.#listeners.has(listener)) listener.gap()
        return
      } catch {
        await sleep(wait)
      }
    }
  }
}

/** The connection that listens. */
interface Line {
  readonly client: Client
  readonly ready: Promise<void>
}

/**
 * A transaction's notifications arrive together and in order. Each part is numbered, because
 * PostgreSQL drops repeats, and "+" says that more of its message follows.
 */
function split(message: string, parts: string[]): void {
  for (let start = 0; start < message.length;) {
    let end = start + PART_LENGTH
    if (/[\udc00-\udfff]/.test(message.charAt(end))) end--
    parts.push(`${end < message.length ? '+' : ''}${parts.length} ${message.slice(start, end)}`)
    start = end
  }
}
