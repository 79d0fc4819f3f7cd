import type { Socket } from 'node:net'
import type { Pool, PoolConnection, QueryError, ResultSetHeader } from 'mysql2'
import { BaseConnection } from './base-connection'
import type { Lease, Mode } from './base-connection'
import type { Connection, Result, Row, Session, Step } from './connection'
import type { Dialect } from './dialect'
import { cannotOpen, StatementError } from './failures'
import { loadDriver } from './load-driver'
import type { Fault } from './failures'
import { mysqlDialect, ROW_COUNTER } from './mysql-dialect'
import { runInTurn } from './outbox'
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
    charset: 'UTF8MB4_UNICODE_CI',
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    flags: ['-LOCAL_FILES'],
  })
  try {
    const [server] = await new Promise<Row[]>((resolve, reject) =>
      pool.query('SELECT VERSION() AS version', (error, rows) =>
        error ? reject(error) : resolve(rows as Row[]),
      ),
    )
    const connection = new MysqlConnection(pool, String(server!.version), location, timeout)
    await connection.query('SELECT 1')
    return connection
  } catch (cause) {
    await new Promise((resolve) => pool.end(resolve))
    throw cannotOpen(location.place, cause, 'Check that it is running, and check the URL.')
  }
}

class MysqlConnection extends BaseConnection {
  readonly dialect: Dialect
  readonly namespace: string
  readonly capacity: number
  readonly enterNamespace: readonly Step[]
  readonly #isMariadb: boolean
  readonly #pool: Pool
  readonly #timeout: number
  readonly #configured = new WeakSet<PoolConnection>()

  constructor(
    pool: Pool,
    version: string,
    { namespace, poolSize }: ServerLocation,
    timeout: number,
  ) {
    super()
    this.dialect = mysqlDialect(version)
    this.namespace = namespace
    this.capacity = poolSize
    this.enterNamespace = [{ text: `USE ${this.quote(namespace)}` }]
    this.#isMariadb = /mariadb/i.test(version)
    this.#pool = pool
    this.#timeout = timeout
  }

  override quote(name: string): string {
    return `\`${name.replaceAll('`', '``')}\``
  }

  override literal(text: string): string {
    return super.literal(text.replaceAll('\\', '\\\\'))
  }

  protected async lease(untimed: boolean): Promise<Lease> {
    const client = await new Promise<PoolConnection>((resolve, reject) =>
      this.#pool.getConnection((error, taken) =>
        error ? reject(new StatementError('connection', error)) : resolve(taken),
      ),
    )
    const socket = (client as unknown as { stream: Socket }).stream.ref()
    let broken = false
    const lease: Lease = {
      query: (text, values) =>
        run(client, text, values).catch((error: QueryError) => {
          const failed = failure(error)
          broken ||= failed.fault === 'connection'
          throw failed
        }),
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

  protected async disconnect(): Promise<void> {
    // The idle sockets would not keep the process running while they say goodbye.
    const awake = setInterval(() => {}, 1000)
    await new Promise((resolve) => this.#pool.end(resolve))
    clearInterval(awake)
  }

  /** GROUP_CONCAT cuts in silence, so it is allowed more than the CONCAT around it will accept. */
  async #configure(client: PoolConnection, session: Session): Promise<void> {
    client.on('error', () => {})
    await session.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED')
    await session.query(
      `SET sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION,NO_AUTO_VALUE_ON_ZERO', ` +
        `time_zone = '+00:00', group_concat_max_len = @@max_allowed_packet + 1024, ` +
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
