import type { Client, ClientConfig, DatabaseError, Pool, PoolClient, QueryResult } from 'pg'
import { BoundedCache } from '../../support/bounded-cache'
import { BaseConnection } from './base-connection'
import type { Lease } from './base-connection'
import type { Connection, Listener, Publisher, Result, Session } from './connection'
import { cannotOpen, loadDriver, StatementError } from './failures'
import { PostgresChannel } from './postgres-channel'
import { postgresDialect } from './postgres-dialect'
import type { ServerLocation } from './url'

type Driver = typeof import('pg')

/** What one connection has prepared. */
interface Prepared {
  readonly names: Map<string, string>
  size: number
}

const CONNECT_TIMEOUT = 10_000
/** Characters of SQL that one connection prepares before it is replaced by a fresh one. */
const PREPARED_TEXT = 500_000
const INT8 = 20
/** date, timestamp, timestamptz, json and jsonb, which the driver would turn into objects. */
const KEPT_AS_TEXT = new Set([1082, 1114, 1184, 114, 3802])

export async function connectPostgres(
  location: ServerLocation,
  timeout: number,
): Promise<Connection> {
  const driver = await loadDriver('pg', 'PostgreSQL', () => import('pg'))
  const connection = new PostgresConnection(driver.default as Driver, location, timeout)
  try {
    await connection.query('SELECT 1')
    return connection
  } catch (cause) {
    await connection.close()
    throw cannotOpen(location.place, cause, 'Check that it is running, and check the URL.')
  }
}

class PostgresConnection extends BaseConnection {
  readonly dialect = postgresDialect
  readonly namespace: string
  readonly #pool: Pool
  readonly #channel: PostgresChannel
  readonly #settings: string
  readonly #prepared = new WeakMap<PoolClient, Prepared>()
  /** A statement is prepared when it comes a second time, so one-offs crowd nothing out. */
  readonly #seen = new BoundedCache<string, true>(PREPARED_TEXT, (text) => text.length)

  constructor(driver: Driver, { url, namespace, poolSize }: ServerLocation, timeout: number) {
    super()
    const Client = clientClass(driver, url)
    this.namespace = namespace
    this.#pool = new driver.Pool({
      Client,
      max: poolSize,
      allowExitOnIdle: true,
      idleTimeoutMillis: 60_000,
    })
    // The pool drops an idle connection that breaks, and makes another when one is needed.
    this.#pool.on('error', () => {})
    this.#channel = new PostgresChannel(namespace, () => new Client())
    // Compiling a statement with many subqueries takes far longer than running it.
    this.#settings =
      `SET statement_timeout = ${timeout}; SET jit = off; SET TimeZone = 'UTC'; ` +
      `SET DateStyle = 'ISO'; SET extra_float_digits = 3; SET standard_conforming_strings = on`
  }

  override placeholder(position: number): string {
    return `$${position}`
  }

  override mutate<T>(work: (session: Publisher) => Promise<T>): Promise<T> {
    return this.atomically((session) => this.#channel.within(session, work))
  }

  override async listen(listener: Listener): Promise<() => void> {
    this.assertOpen()
    return this.#channel.listen(listener)
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const client = await this.#pool.connect().catch((cause: unknown) => {
      throw new StatementError('connection', cause)
    })
    const known = this.#prepared.get(client)
    const prepared = known ?? { names: new Map(), size: 0 }
    let stale = false
    const lease: Lease = {
      query: (text, values) =>
        new Promise((resolve, reject) => {
          const name = values && this.#nameOf(text, prepared)
          client.query({ text, name, values: values as unknown[] }, (error, result) => {
            if (!error) return resolve(resultOf(result))
            const failed = failure(error)
            stale ||= failed.fault === 'connection' || failed.fault === 'layout'
            reject(failed)
          })
        }),
      release: (spoiled) => client.release(spoiled || stale || prepared.size > PREPARED_TEXT),
    }
    try {
      if (!known) await lease.query(this.#settings)
      if (untimed) await lease.query('SET statement_timeout = 0')
    } catch (error) {
      lease.release(true)
      throw error
    }
    if (!known) this.#prepared.set(client, prepared)
    return lease
  }

  protected begin(session: Session, mode: 'write' | 'snapshot'): Promise<unknown> {
    const level = mode === 'write' ? 'READ COMMITTED' : 'REPEATABLE READ READ ONLY'
    return session.query(`BEGIN ISOLATION LEVEL ${level}`)
  }

  protected async disconnect(): Promise<void> {
    await Promise.all([this.#channel.close(), this.#pool.end()])
  }

  #nameOf(text: string, prepared: Prepared): string | undefined {
    let name = prepared.names.get(text)
    if (name !== undefined || prepared.size > PREPARED_TEXT) return name
    if (!this.#seen.get(text)) {
      this.#seen.set(text, true)
      // The server also keeps the type of every record that a connection has built.
      prepared.size += text.length / 10
      return undefined
    }
    prepared.names.set(text, (name = `s${prepared.names.size}`))
    prepared.size += text.length + 500
    return name
  }
}

/** Set on the pool, the time limit on connecting would also cut short the wait for a turn. */
function clientClass(driver: Driver, connectionString: string): new () => Client {
  const getTypeParser = (oid: number): unknown =>
    oid === INT8 ? Number : KEPT_AS_TEXT.has(oid) ? String : driver.types.getTypeParser(oid)
  const config = {
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'bindery',
    types: { getTypeParser },
  } as ClientConfig
  return class extends driver.Client {
    constructor() {
      super(config)
      // A break between two statements is reported by the next; unheard, it would end the process.
      this.on('error', () => {})
    }
  }
}

/** Text with several statements gives the result of the last. */
function resultOf(results: QueryResult | QueryResult[]): Result {
  const { rows, rowCount } = Array.isArray(results) ? results.at(-1)! : results
  return { rows, changed: rowCount ?? 0 }
}

function failure(error: Error): StatementError {
  const { code = '', detail = '', severity } = error as DatabaseError
  if (!severity || /^(08|57P)/.test(code)) return new StatementError('connection', error)
  if (code === '23505')
    return new StatementError('unique', error, /\("?(.*?)"?\)=/.exec(detail)?.[1])
  if (code === '40P01' || code === '40001') return new StatementError('deadlock', error)
  if (code === '57014' || code === '55P03') return new StatementError('timeout', error)
  if (code.startsWith('54')) return new StatementError('size', error)
  return new StatementError(/^(42[78P]|3F|0A|22P02|23502)/.test(code) ? 'layout' : 'other', error)
}
