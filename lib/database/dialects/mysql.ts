import { isIP } from 'node:net'
import type { Socket } from 'node:net'
import type { Pool, PoolConnection, PoolOptions, QueryError, ResultSetHeader } from 'mysql2'
import { BaseConnection } from './base-connection'
import type { Lease, Mode } from './base-connection'
import type { Connection, Result, Session, Step } from './connection'
import type { Dialect } from './dialect'
import { badUrl, cannotOpen, StatementError, tooOld } from './failures'
import { loadDriver } from './load-driver'
import type { Fault } from './failures'
import { mysqlDialect, mysqlVersion, ROW_COUNTER } from './mysql-dialect'
import { runInTurn } from './outbox'
import { Patience } from './patience'
import { connectionAdvice, tlsOptions } from './tls'
import type { ServerLocation } from './url'

/** For each connection. The server's default limit is 16,382 for all of its clients together. */
const PREPARED_STATEMENTS = 128
/** Longer statements are not kept prepared. */
const LONGEST_PREPARED = 20_000

const FAULTS: readonly (readonly [Fault, readonly number[]])[] = [
  ['deadlock', [1213, 1020]],
  ['reference', [1216, 1217, 1451, 1452]],
  ['overflow', [1264, 1406]],
  ['timeout', [1205, 1969, 3024]],
  ['layout', [1049, 1054, 1146, 1048, 1364]],
  ['size', [1038, 1116, 1117, 1153, 1390, 1436, 1473]],
  ['connection', [1053, 1927]],
]

export async function connectMysql(location: ServerLocation, timeout: number): Promise<Connection> {
  const driver = loadDriver('mysql2', 'MySQL')
  const pool = driver.createPool({
    uri: location.url,
    connectionLimit: location.poolSize,
    maxPreparedStatements: PREPARED_STATEMENTS,
    connectTimeout: location.connectTimeout,
    keepAliveInitialDelay: 10_000,
    ssl: sslOf(location),
    ...location.driverOptions,
    charset: 'UTF8MB4_UNICODE_CI',
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    flags: ['-LOCAL_FILES'],
  })
  const patience = new Patience(timeout, location.connectTimeout)
  try {
    const version = await versionAt(pool, patience)
    const { name, isMariadb, since } = mysqlVersion(version)
    if (!since(5_07_09, 10_03_10))
      throw tooOld(location.place, name, isMariadb ? '10.3.10' : '5.7.9')
    const connection = new MysqlConnection(pool, patience, version, location, timeout)
    await connection.query('SELECT 1')
    return connection
  } catch (error) {
    await patience.leave(new Promise((resolve) => pool.end(resolve)))
    if (!(error instanceof StatementError)) throw error
    const hasNoTls = (error.cause as QueryError).code === 'HANDSHAKE_NO_SSL_SUPPORT'
    if (hasNoTls && location.tls?.mode === 'prefer') {
      return connectMysql({ ...location, tls: undefined }, timeout)
    }
    throw cannotOpen(location.place, error, connectionAdvice(error))
  }
}

function sslOf({ tls, url }: ServerLocation): PoolOptions['ssl'] {
  if (!tls || tls.mode === 'disable') return undefined
  const verifyIdentity = tls.mode === 'verify-full'
  // For an address, the driver would accept a certificate for "localhost" and no other.
  if (verifyIdentity && isIP(new URL(url).hostname.replace(/^\[|\]$/g, ''))) {
    throw badUrl(
      "asks to check the name in MySQL's certificate, but gives an IP address. Use the host's " +
        'name, or sslmode=verify-ca with sslrootcert.',
    )
  }
  return { ...tlsOptions(tls), verifyIdentity } as PoolOptions['ssl']
}

async function versionAt(pool: Pool, patience: Patience): Promise<string> {
  const client = await patience.take<PoolConnection>((taken) => pool.getConnection(taken))
  try {
    const asking = run(client, 'SELECT VERSION() AS version')
    return String((await patience.awaiting(socketOf(client), asking)).rows[0]!.version)
  } catch (error) {
    throw failure(error as QueryError)
  } finally {
    client.release()
  }
}

function socketOf(client: PoolConnection): Socket {
  return (client as unknown as { stream: Socket }).stream
}

class MysqlConnection extends BaseConnection {
  readonly dialect: Dialect
  readonly namespace: string
  readonly capacity: number
  readonly enterNamespace: readonly Step[]
  readonly #isMariadb: boolean
  readonly #pool: Pool
  readonly #patience: Patience
  readonly #timeout: number
  readonly #configured = new WeakSet<PoolConnection>()

  constructor(
    pool: Pool,
    patience: Patience,
    version: string,
    { namespace, poolSize }: ServerLocation,
    timeout: number,
  ) {
    super()
    this.dialect = mysqlDialect(version)
    this.namespace = namespace
    this.capacity = poolSize
    this.enterNamespace = [{ text: `USE ${this.quote(namespace)}` }]
    this.#isMariadb = mysqlVersion(version).isMariadb
    this.#pool = pool
    this.#patience = patience
    this.#timeout = timeout
  }

  override quote(name: string): string {
    return `\`${name.replaceAll('`', '``')}\``
  }

  override literal(text: string): string {
    return super.literal(text.replaceAll('\\', '\\\\'))
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const client = await this.#patience.take<PoolConnection>((taken) =>
      this.#pool.getConnection(taken),
    )
    const socket = socketOf(client).ref()
    let broken = false
    let timed = true
    const lease: Lease = {
      query: (text, values) => {
        const reply = run(client, text, values)
        return (timed ? this.#patience.awaiting(socket, reply) : reply).catch(
          (error: QueryError) => {
            const failed = failure(error)
            broken ||= failed.fault === 'connection'
            throw failed
          },
        )
      },
      run: (steps) => runInTurn(steps, lease.query),
      runsAtomically: false,
      release(spoiled) {
        if (spoiled || broken) return client.destroy()
        // An idle connection must not keep a finished script running.
        socket.unref()
        client.release()
      },
    }
    try {
      if (!this.#configured.has(client)) await this.#configure(client, lease)
      if (untimed) await lease.query(`SET ${this.#timeLimits(0)}`)
      timed = !untimed
      return lease
    } catch (error) {
      lease.release(true)
      throw error
    }
  }

  protected opening(mode: Mode): readonly string[] {
    if (mode === 'write') return ['START TRANSACTION']
    if (mode === 'serializable')
      return ['SET TRANSACTION ISOLATION LEVEL SERIALIZABLE', 'START TRANSACTION']
    return [
      'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ',
      'START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY',
    ]
  }

  protected disconnect(): Promise<void> {
    return this.#patience.leave(new Promise((resolve) => this.#pool.end(resolve)))
  }

  /**
   * GROUP_CONCAT cuts in silence, so it is allowed more than the CONCAT around it will accept.
   * MySQL 8 fixes the type of a variable when it prepares a statement, so the counter is set first.
   */
  async #configure(client: PoolConnection, session: Session): Promise<void> {
    client.on('error', () => {})
    await session.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED')
    await session.query(
      `SET sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO', ` +
        `time_zone = '+00:00', group_concat_max_len = @@max_allowed_packet + 1024, ` +
        `@${ROW_COUNTER} = 0, ` +
        this.#timeLimits(this.#timeout),
    )
    this.#configured.add(client)
  }

  #timeLimits(milliseconds: number): string {
    const statement = this.#isMariadb
      ? `max_statement_time = ${milliseconds / 1000}`
      : `max_execution_time = ${milliseconds}`
    return `${statement}, innodb_lock_wait_timeout = ${Math.ceil(milliseconds / 1000) || 86_400}`
  }
}

function run(client: PoolConnection, text: string, values?: readonly unknown[]): Promise<Result> {
  return new Promise((resolve, reject) => {
    const done = (error: QueryError | null, result: unknown): void => {
      if (error) return reject(error)
      if (values && text.length > LONGEST_PREPARED) client.unprepare(text)
      if (Array.isArray(result)) return resolve({ rows: result, changed: 0 })
      const { affectedRows, insertId } = result as ResultSetHeader
      resolve({ rows: [], changed: affectedRows, insertId })
    }
    if (values?.length) client.execute(text, values as string[], done)
    else client.query(text, done)
  })
}

function failure(error: QueryError): StatementError {
  if (error.errno === 1062) {
    return new StatementError('unique', error, /'(?:[^'.]*\.)?([^']*)'$/.exec(error.message)?.[1])
  }
  if (error.errno === 1690) {
    return new StatementError(error.message.includes(ROW_COUNTER) ? 'budget' : 'overflow', error)
  }
  const known = FAULTS.find(([, numbers]) => numbers.includes(error.errno!))
  return new StatementError(known?.[0] ?? (error.fatal ? 'connection' : 'other'), error)
}
