import type { Socket } from 'node:net'
import type { DatabaseError, Pool, PoolClient, QueryResult } from 'pg'
import { BinderyError } from '../../support/errors'
import { loadDriver } from './load-driver'
import { BaseConnection } from './base-connection'
import type { Lease, Mode } from './base-connection'
import type { Connection, Listener, MutateOptions, Publisher, Result, Step } from './connection'
import {
  BUDGET_MARK,
  cannotOpen,
  PREMISE_MARK,
  REFUSAL_MARK,
  StatementError,
  tooOld,
} from './failures'
import { Patience } from './patience'
import { PostgresChannel } from './postgres-channel'
import { clientClass, parsers } from './postgres-client'
import type { ClientClass, Driver, ParserOf } from './postgres-client'
import { oldPostgresDialect, postgresDialect } from './postgres-dialect'
import { Flight } from './postgres-flight'
import type { Landing } from './postgres-flight'
import { LocalSettings, proveSessions, settingsSql } from './postgres-pooler'
import { PreparedStatements, seenStatements } from './postgres-statements'
import { connectionAdvice } from './tls'
import { parseUrl } from './url'
import type { ServerLocation } from './url'

const OLDEST = 10
const LEVELS = {
  write: 'READ COMMITTED',
  serializable: 'SERIALIZABLE',
  snapshot: 'REPEATABLE READ READ ONLY',
}

/** What is known of one connection. */
interface Peer {
  readonly version: number
  readonly prepared: PreparedStatements
  /** Behind a pooler, the statement that each transaction starts with. */
  readonly localSettings: string | undefined
}

export async function connectPostgres(
  location: ServerLocation,
  timeout: number,
  directUrl: string | undefined,
): Promise<Connection> {
  const direct = directUrl ? parseUrl(directUrl) : location
  if (direct.kind !== 'postgres') {
    throw new BinderyError('BAD_OPTION', 'directUrl must be a PostgreSQL URL, as url is.')
  }
  const driver = loadDriver('pg', 'PostgreSQL')
  const connection = new PostgresConnection(driver, location, direct, timeout)
  try {
    await connection.query('SELECT 1')
    return connection
  } catch (cause) {
    await connection.close()
    if (!(cause instanceof StatementError)) throw cause
    throw cannotOpen(location.place, cause, connectionAdvice(cause))
  }
}

class PostgresConnection extends BaseConnection {
  /** Settled by the first connection, before anyone else has this object. */
  dialect = postgresDialect
  readonly namespace: string
  readonly capacity: number
  readonly enterNamespace: readonly Step[]
  readonly #driver: Driver
  readonly #location: ServerLocation
  readonly #direct: ServerLocation
  readonly #timeout: number
  readonly #parserOf: ParserOf
  readonly #patience: Patience
  readonly #Client: ClientClass
  readonly #pool: Pool
  readonly #peers = new WeakMap<PoolClient, Peer>()
  readonly #seen = seenStatements()
  /** Where lasting sessions come from. They take the direct URL once a pooler is met. */
  #sessions: { readonly Client: ClientClass; readonly pool: Pool }
  readonly #channel: PostgresChannel
  #isPooled = false
  #proof: Promise<void> | undefined

  constructor(driver: Driver, location: ServerLocation, direct: ServerLocation, timeout: number) {
    super()
    const { namespace, poolSize, connectTimeout } = location
    this.namespace = namespace
    this.capacity = poolSize
    const path = {
      text: "SELECT set_config('search_path', $1, true)",
      values: [`${this.quote(namespace)}, public`],
    }
    this.enterNamespace = namespace === 'public' ? [] : [path]
    this.#driver = driver
    this.#location = location
    this.#direct = direct
    this.#timeout = timeout
    this.#parserOf = parsers(driver)
    this.#patience = new Patience(timeout, connectTimeout)
    this.#Client = clientClass(driver, location)
    this.#pool = this.#newPool(this.#Client)
    this.#sessions = { Client: this.#Client, pool: this.#pool }
    this.#channel = new PostgresChannel(namespace, (config) => new this.#sessions.Client(config))
  }

  override get keepsPrepared(): boolean {
    return !this.#isPooled
  }

  override placeholder(position: number): string {
    return `$${position}`
  }

  override mutate<T>(
    work: (publisher: Publisher) => Promise<T>,
    { serializable, hasty = false }: MutateOptions = {},
  ): Promise<T> {
    const mode = serializable ? 'serializable' : 'write'
    return this.atomically(mode, (outbox) => this.#channel.within(outbox, hasty, work))
  }

  override async listen(listener: Listener): Promise<() => void> {
    this.assertOpen()
    if (this.#isPooled) await this.#proveSessions()
    this.assertOpen()
    return this.#channel.listen(listener)
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const pool = untimed ? this.#sessions.pool : this.#pool
    if (pool !== this.#pool) await this.#proveSessions()
    const client = await this.#patience.take<PoolClient>((taken) => pool.connect(taken))
    try {
      const peer = this.#peers.get(client) ?? (await this.#meet(client, pool))
      if (!untimed) return this.#leaseOf(client, peer, true)
      const settings = settingsSql(peer.version, 0, !!peer.localSettings)
      if (!peer.localSettings) await this.#ask(client, settings)
      return this.#leaseOf(
        client,
        { ...peer, localSettings: peer.localSettings && settings },
        false,
      )
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  protected opening(mode: Mode): readonly string[] {
    return [`BEGIN ISOLATION LEVEL ${LEVELS[mode]}`]
  }

  protected disconnect(): Promise<void> {
    const pools = [...new Set([this.#pool, this.#sessions.pool])]
    return this.#patience.leave(
      Promise.all([this.#channel.close(), ...pools.map((pool) => pool.end())]),
    )
  }

  #newPool(Client: ClientClass): Pool {
    const options = { Client, max: this.capacity, allowExitOnIdle: true, idleTimeoutMillis: 60_000 }
    // The pool drops an idle connection that breaks, and makes another when one is needed.
    return new this.#driver.Pool(options).on('error', () => {})
  }

  /** Finds out what a new connection leads to, and changes nothing in a session that is shared. */
  async #meet(client: PoolClient, pool: Pool): Promise<Peer> {
    const text = `SELECT pg_backend_pid() AS pid, current_setting('server_version_num')::int AS number`
    const { pid, number } = (await this.#ask(client, text)).rows[0] as Record<string, number>
    const version = Math.floor(number! / 10_000)
    if (version < OLDEST) {
      const found = `version ${version}.${Math.floor(number! / 100) % 100}`
      throw tooOld(this.#location.place, found, String(OLDEST))
    }
    if (version < 12) this.dialect = oldPostgresDialect
    // A pooler gives its client a process id of its own.
    const isPooled =
      pid !== (client as unknown as { processID: number }).processID ||
      (pool === this.#pool && this.#location.pooled)
    if (isPooled && !this.#isPooled) this.#notePooler()
    const settings = settingsSql(version, this.#timeout, isPooled)
    if (!isPooled) await this.#ask(client, settings)
    const prepared = new PreparedStatements(isPooled ? undefined : this.#seen)
    const peer = { version, prepared, localSettings: isPooled ? settings : undefined }
    this.#peers.set(client, peer)
    return peer
  }

  #notePooler(): void {
    this.#isPooled = true
    if (this.#direct === this.#location) return
    const Client = clientClass(this.#driver, this.#direct)
    this.#sessions = { Client, pool: this.#newPool(Client) }
  }

  #proveSessions(): Promise<void> {
    return (this.#proof ??= proveSessions(this.#Client, this.#sessions.Client).catch((error) => {
      this.#proof = undefined
      throw error
    }))
  }

  #ask(client: PoolClient, text: string): Promise<Result> {
    return this.#patience.awaiting(socketOf(client), client.query(text)).then(resultOf, (error) => {
      throw failure(error as Error)
    })
  }

  #leaseOf(client: PoolClient, { prepared, localSettings }: Peer, timed: boolean): Lease {
    const local = localSettings ? new LocalSettings(localSettings) : undefined
    const awaiting = <T>(reply: Promise<T>): Promise<T> =>
      timed ? this.#patience.awaiting(socketOf(client), reply) : reply
    let stale = false
    const failed = (error: Error): StatementError => {
      const known = failure(error)
      stale ||= known.fault === 'connection' || known.fault === 'layout'
      return known
    }
    const run = async (given: readonly Step[]): Promise<void> => {
      const steps = local?.around(given) ?? given
      const { results, error } = await awaiting(
        new Promise<Landing>((land) =>
          client.query(new Flight(steps, (step) => prepared.nameOf(step), this.#parserOf, land)),
        ),
      )
      if (!error) return steps.forEach(({ done }, at) => done?.(results[at]!))
      prepared.forget(steps.slice(results.length))
      const explain = steps[results.length]?.explain
      throw explain ? explain(failed(error)) : failed(error)
    }
    return {
      runsAtomically: true,
      run,
      query: (text, values) =>
        new Promise((resolve, reject) => {
          if (values) return void run([{ text, values, done: resolve }]).catch(reject)
          const texts = local?.around([{ text }]).map((step) => step.text) ?? [text]
          awaiting(client.query(texts.join('; '))).then(
            (results) => resolve(resultOf(results)),
            (error: Error) => reject(failed(error)),
          )
        }),
      release: (spoiled) => client.release(spoiled || stale || prepared.isFull),
    }
  }
}

function socketOf(client: PoolClient): Socket {
  return (client as unknown as { connection: { stream: Socket } }).connection.stream
}

/** Text with several statements gives the result of the last. */
function resultOf(results: QueryResult | QueryResult[]): Result {
  const { rows, rowCount } = Array.isArray(results) ? results.at(-1)! : results
  return { rows, changed: rowCount ?? 0 }
}

function failure(error: Error): StatementError {
  const { code = '', detail = '', severity } = error as DatabaseError
  if (!severity || /^(08|57P)/.test(code)) return new StatementError('connection', error)
  if (code === '23505') {
    return new StatementError('unique', error, /\((.*?)\)=/.exec(detail)?.[1]?.replaceAll('"', ''))
  }
  if (code === '23503' || code === '23001') return new StatementError('reference', error)
  if (code === '22001' || code === '22003') return new StatementError('overflow', error)
  if (code === '22P02' && error.message.includes(REFUSAL_MARK))
    return new StatementError('refused', error)
  // An administrator may have withheld the function that checks a statement's premises.
  const isWithheld = code === '42501' && error.message.includes('query_to_xml')
  if (isWithheld || (code === '22P02' && error.message.includes(PREMISE_MARK)))
    return new StatementError('premise', error)
  if (code === '22P02' && error.message.includes(BUDGET_MARK))
    return new StatementError('budget', error)
  if (code === '40P01' || code === '40001') return new StatementError('deadlock', error)
  if (code === '57014' || code === '55P03') return new StatementError('timeout', error)
  if (code.startsWith('54')) return new StatementError('size', error)
  return new StatementError(/^(42[78P]|3F|0A|22P02|23502)/.test(code) ? 'layout' : 'other', error)
}
