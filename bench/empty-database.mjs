import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { connect } from '../dist/database/dialects/index.js'

const SERVERS = { PostgreSQL: process.env.TEST_POSTGRES_URL, MySQL: process.env.TEST_MYSQL_URL }

/** SQLite, and each server whose URL is set. */
export const KINDS = ['SQLite', ...Object.keys(SERVERS).filter((kind) => SERVERS[kind])]

/** Gives `work` the URL of a database that is not there yet, and removes it afterwards. */
export async function withEmptyDatabase(kind, work) {
  if (kind === 'SQLite') {
    const folder = mkdtempSync(join(tmpdir(), 'bindery-bench-'))
    return work(`file:${join(folder, 'bench.db')}`).finally(() =>
      rmSync(folder, { recursive: true }),
    )
  }
  const [url, name] = [new URL(SERVERS[kind]), `bench_${randomBytes(6).toString('hex')}`]
  if (kind === 'PostgreSQL') url.searchParams.set('schema', name)
  else url.pathname = name
  return work(url.href).finally(async () => {
    const connection = await connect(url.href)
    await connection.query(`DROP SCHEMA IF EXISTS ${name}${kind === 'MySQL' ? '' : ' CASCADE'}`)
    await connection.close()
  })
}
