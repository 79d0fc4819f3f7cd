import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, onTestFinished } from 'vitest'
import { connect } from '../../lib/database/dialects'

const servers = { postgres: process.env.TEST_POSTGRES_URL, mysql: process.env.TEST_MYSQL_URL }

/**
 * SQLite, and each server whose URL is set. For `describe.each(kinds)`. A run that repeats suites
 * on other servers leaves SQLite out with TEST_SERVERS_ONLY.
 */
export const kinds = [
  ...(process.env.TEST_SERVERS_ONLY ? [] : ['sqlite']),
  ...Object.keys(servers).filter((kind) => servers[kind]),
]

/** A suite for each server. It is skipped, not left out, if the server's URL is not set. */
export function describeServers(title, suite) {
  for (const [kind, url] of Object.entries(servers)) describe.runIf(url).each([kind])(title, suite)
}

/** It ignores CHECK, and lacks defaults on texts, JSON_TABLE and WITH. */
export const isMysql5 = (connection) => connection.kind === 'mysql' && !connection.dialect.hasWith

/** The URL of a database with nothing in it, not even its namespace, and the way to remove it. */
export function emptyDatabase(kind) {
  if (kind === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'bindery-'))
    const drop = async () => rmSync(folder, { recursive: true, force: true })
    return { url: `file:${join(folder, 'test.db')}`, drop }
  }
  const service = `test_${randomBytes(6).toString('hex')}`
  const parsed = new URL(servers[kind])
  if (kind === 'postgres') parsed.searchParams.set('schema', `${service}$test`)
  else parsed.pathname = `/${service}@test`
  const drop = async () => {
    const connection = await connect(parsed.href)
    const name = connection.quote(connection.namespace)
    await connection.query(`DROP SCHEMA IF EXISTS ${name}${kind === 'postgres' ? ' CASCADE' : ''}`)
    await connection.close()
  }
  return { url: parsed.href, drop }
}

/** The URL of an empty database that is removed when the running test ends. */
export function freshUrl(kind) {
  const { url, drop } = emptyDatabase(kind)
  onTestFinished(drop)
  return url
}

/** A connection that is closed when the running test ends. */
export async function connectTo(url, options?) {
  const connection = await connect(url, options)
  onTestFinished(() => connection.close())
  return connection
}
