import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { parseUrl } from '../../lib/database/dialects/url'
import { freshUrl } from '../support/databases'

const kept = fileURLToPath(new URL('releases', import.meta.url))

/** What `make.mjs` kept of each release. */
export const releases = readdirSync(kept).map((commit) => ({ commit, folder: join(kept, commit) }))

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** The URL of a copy of a sample's database, which is removed when the running test ends. */
export async function restore(kind, folder) {
  const url = freshUrl(kind)
  const { path, namespace } = parseUrl(url)
  if (kind === 'sqlite') {
    copyFileSync(join(folder, 'sqlite.db'), path)
    return url
  }
  const dump = readFileSync(join(folder, `${kind}.sql`), 'utf8').replaceAll(
    'NAMESPACE',
    () => namespace,
  )
  if (kind === 'postgres') {
    const client = new pg.Client(process.env.TEST_POSTGRES_URL)
    await client.connect()
    await client.query(dump).finally(() => client.end())
  } else {
    const uri = process.env.TEST_MYSQL_URL
    const client = await mysql.createConnection({ uri, multipleStatements: true })
    const name = client.escapeId(namespace)
    await client.query(`CREATE DATABASE ${name}; USE ${name}; ${dump}`).finally(() => client.end())
  }
  return url
}
