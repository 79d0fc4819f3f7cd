import type { Client, ClientConfig, DatabaseError, Pool, PoolClient, QueryResult } from 'pg'
import { BaseConnection } from './base-connection'
import type { Lease, Mode } from './base-connection'
import { exactInteger } from './step'
import type { Connection, Listener, MutateOptions, Publisher, Result, Step } from './connection'
import { BUDGET_MARK, cannotOpen, REFUSAL_MARK, StatementError } from './failures'
import { loadDriver } from './load-driver'
import { PostgresChannel } from './postgres-channel'
import { postgresDialect } from './postgres-dialect'
import { Flight } from './postgres-flight'
import type { Landing } from './postgres-flight'
import { PreparedStatements, seenStatements } from './postgres-statements'
import type { ServerLocation } from './url'

type Driver = typeof import('pg')

type ParserOf = (oid: number) => (text: string) => unknown

const CONNECT_TIMEOUT = 10_000
const LEVELS = {
  write: 'READ COMMITTED',
  serializable: 'SERIALIZABLE',
  snapshot: 'REPEATABLE READ READ ONLY',
}
const INT8 = 20
/** date, timestamp, timestamptz, json and jsonb, which the driver would turn into objects. */
const KEPT_AS_TEXT = new Set([1082, 1114, 1184, 114, 3802])

export async function connectPostgres(
  location: ServerLocation,
  timeout: number,
): Promise<Connection> {
  const driver = loadDriver('pg', 'PostgreSQL')
  const connection = new PostgresConnection(driver, location, timeout)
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
  readonly capacity: number
  readonly enterNamespace: readonly Step[]
  readonly #parserOf: ParserOf
  readonly #pool: Pool
  readonly #channel: PostgresChannel
  readonly #settings: string
  readonly #prepared = new WeakMap<PoolClient, PreparedStatements>()
  readonly #seen = seenStatements()

  constructor(driver: Driver, { url, namespace, poolSize }: ServerLocation, timeout: number) {
    super()
    this.#parserOf = (oid) =>
      oid === INT8 ? exactInteger : KEPT_AS_TEXT.has(oid) ? String : driver.types.getTypeParser(oid)
    const Client = clientClass(driver, url, this.#parserOf)
    this.namespace = namespace
    this.capacity = poolSize
    const path = {
      text: "SELECT set_config('search_path', $1, true)",
      values: [`${this.quote(namespace)}, public`],
    }
    this.enterNamespace = namespace === 'public' ? [] : [path]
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

  override mutate<T>(
    work: (publisher: Publisher) => Promise<T>,
    { serializable, hasty = false }: MutateOptions = {},
  ): Promise<T> {
    const mode = serializable ? 'serializable' : 'write'
    return this.atomically(mode, (outbox) => this.#channel.within(outbox, hasty, work))
  }

  override async listen(listener: Listener): Promise<() => void> {
    this.assertOpen()
    return this.#channel.listen(listener)
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const client = await this.#pool.connect().catch((cause: unknown) => {
      throw new StatementError('connection', cause)
    })
    let prepared = this.#prepared.get(client)
    let stale = false
    const failed = (error: Error): StatementError => {
      const known = failure(error)
      stale ||= known.fault === 'connection' || known.fault === 'layout'
      return known
    }
    const lease: Lease = {
      runsAtomically: true,
      run: (steps) => this.#fly(client, prepared!, steps, failed),
      query: (text, values) =>
        new Promise((resolve, reject) => {
          if (values) return void lease.run([{ text, values, done: resolve }]).catch(reject)
          client.query(text, (error, result) =>
            error ? reject(failed(error)) : resolve(resultOf(result)),
          )
        }),
      release: (spoiled) => client.release(spoiled || stale || prepared?.isFull),
    }
    try {
      if (!prepared) {
        const { rows } = await lease.query(`${this.#settings}; SELECT pg_backend_pid() AS pid`)
        // A pooler gives its client a process id of its own, and may run each transaction elsewhere.
        const isDirect = rows[0]!.pid === (client as unknown as { processID: number }).processID
        prepared = new PreparedStatements(isDirect ? this.#seen : undefined)
        this.#prepared.set(client, prepared)
      }
      if (untimed) await lease.query('SET statement_timeout = 0')
      return lease
    } catch (error) {
      lease.release(true)
      throw error
    }
  }

  protected opening(mode: Mode): readonly string[] {
    return [`BEGIN ISOLATION LEVEL ${LEVELS[mode]}`]
  }

  protected async disconnect(): Promise<void> {
    await Promise.all([this.#channel.close(), this.#pool.end()])
  }

  async #fly(
    client: PoolClient,
    prepared: PreparedStatements,
    steps: readonly Step[],
    failed: (error: Error) => StatementError,
  ): Promise<void> {
    const { results, error } = await new Promise<Landing>((land) =>
      client.query(new Flight(steps, (step) => prepared.nameOf(step), this.#parserOf, land)),
    )
    if (!error) return steps.forEach(({ done }, at) => done?.(results[at]!))
    prepared.forget(steps.slice(results.length))
    const explain = steps[results.length]?.explain
    throw explain ? explain(failed(error)) : failed(error)
  }
}

/** Set on the pool, the time limit on connecting would also cut short the wait for a turn. */
function clientClass(
  driver: Driver,
  connectionString: string,
  getTypeParser: ParserOf,
): new () => Client {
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
  if (code === '23505') {
    return new StatementError('unique', error, /\((.*?)\)=/.exec(detail)?.[1]?.replaceAll('"', ''))
  }
  if (code === '23503' || code === '23001') return new StatementError('reference', error)
  if (code === '22001' || code === '22003') return new StatementError('overflow', error)
  if (code === '22P02' && error.message.includes(REFUSAL_MARK))
    return new StatementError('refused', error)
  if (code === '22P02' && error.message.includes(BUDGET_MARK))
    return new StatementError('budget', error)
  if (code === '40P01' || code === '40001') return new StatementError('deadlock', error)
  if (code === '57014' || code === '55P03') return new StatementError('timeout', error)
  if (code.startsWith('54')) return new StatementError('size', error)
  return new StatementError(/^(42[78P]|3F|0A|22P02|23502)/.test(code) ? 'layout' : 'other', error)
}
