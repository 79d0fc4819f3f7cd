import { createHash } from 'node:crypto'
import { BinderyError } from '../../support/errors'
import type { Connection, Session } from '../dialects/connection'
import { faultOf } from '../dialects/failures'

const DEADLOCK_ATTEMPTS = 5
const MYSQL_LOCK_SECONDS = 86_400

/**
 * Runs `work` while no other migration of this database runs, in one transaction where DDL can be
 * in one. Every lock here ends with its session, so a killed process holds nobody up.
 */
export async function exclusively<T>(
  connection: Connection,
  mode: 'read' | 'write',
  work: (session: Session) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await connection.reserve(async (session) => {
        await begin(session, connection, mode)
        const result = await work(session)
        await session.query('COMMIT')
        return result
      })
    } catch (error) {
      // Writers lock tables in any order, so a migration among them can be a deadlock's victim.
      if (faultOf(error) !== 'deadlock' || attempt === DEADLOCK_ATTEMPTS) throw error
    }
  }
}

/** Keeps writers out of `tables` until the commit. SQLite has done so already; MySQL cannot. */
export async function freeze(
  session: Session,
  connection: Connection,
  tables: Iterable<string>,
): Promise<void> {
  const names = [...new Set(tables)].map((name) => connection.table(name))
  if (connection.kind !== 'postgres' || names.length === 0) return
  await session.query(`LOCK TABLE ${names.join(', ')} IN ACCESS EXCLUSIVE MODE`)
}

async function begin(
  session: Session,
  { kind, namespace }: Connection,
  mode: 'read' | 'write',
): Promise<void> {
  const key = createHash('sha256').update(`bindery migrate ${namespace}`).digest()
  if (kind === 'sqlite') {
    // Rebuilding a table drops it, which must not cascade. This cannot be set in a transaction,
    // and ends when the session is given back.
    await session.query('PRAGMA foreign_keys = OFF')
    // A reader has a snapshot, and need not keep writers waiting.
    await session.query(mode === 'write' ? 'BEGIN IMMEDIATE' : 'BEGIN')
  } else if (kind === 'postgres') {
    await session.query('BEGIN ISOLATION LEVEL READ COMMITTED')
    await session.query('SELECT pg_advisory_xact_lock($1)', [String(key.readBigInt64BE())])
  } else {
    const name = `bindery_${key.toString('hex', 0, 16)}`
    const { rows } = await session.query(`SELECT GET_LOCK(?, ${MYSQL_LOCK_SECONDS}) AS got`, [name])
    if (Number(rows[0]!.got) !== 1) {
      throw new BinderyError('MIGRATION', 'Another migration of this database has not finished.')
    }
    // Strict mode refuses a table of 200 texts, for a row that nobody may ever write. Leaving it
    // takes a privilege on MySQL 8, and without that only such tables fail.
    await session.query('SET SESSION innodb_strict_mode = OFF').catch(() => {})
  }
}
