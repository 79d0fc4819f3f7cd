import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { badUrl } from './failures'
import { takeTls } from './tls'
import type { Tls } from './tls'

export type Location = FileLocation | ServerLocation

export interface FileLocation {
  readonly kind: 'sqlite'
  readonly path: string
  readonly readOnly?: boolean
}

export interface ServerLocation {
  readonly kind: 'postgres' | 'mysql'
  /** For the driver: without the namespace and our own parameters. */
  readonly url: string
  readonly namespace: string
  readonly poolSize: number
  /** In milliseconds; 0 for no limit. */
  readonly connectTimeout: number
  /** Whether the URL says that it is a pooler's. */
  readonly pooled: boolean
  readonly tls: Tls | undefined
  /** Parameters that the driver must not find in the URL, by its own names for them. */
  readonly driverOptions: Readonly<Record<string, unknown>>
  /** For messages: without credentials or parameters. */
  readonly place: string
}

const DEFAULT_POOL_SIZE = 10
const DEFAULT_CONNECT_SECONDS = 10
const FORMS =
  'Use ":memory:", "file:dev.db", "postgres://user:password@host/database?schema=name" or ' +
  '"mysql://user:password@host/database".'

/** No message repeats the URL, since any part of a malformed one may be a password. */
export function parseUrl(text: unknown): Location {
  if (typeof text !== 'string' || text.trim() === '') throw badUrl(`is missing. ${FORMS}`)
  const url = text.trim()
  if (url === ':memory:') return { kind: 'sqlite', path: url }
  if (/^file:/i.test(url)) return fileLocation(url)
  if (/^postgres(ql)?:\/\//i.test(url)) return serverLocation('postgres', url)
  if (/^(mysql|mariadb):\/\//i.test(url)) return serverLocation('mysql', url)
  throw badUrl(`is of no known kind. ${FORMS}`)
}

function fileLocation(url: string): FileLocation {
  const [start = '', ...rest] = url.split('?')
  const parameters = new URLSearchParams(rest.join('?'))
  const mode = parameters.get('mode')
  // A file can have such a name, and the first release gave it one for such a URL.
  if (rest.length > 0 && !start.startsWith('//', 'file:'.length) && existsSync(filePath(url))) {
    return { kind: 'sqlite', path: filePath(url) }
  }
  return {
    kind: 'sqlite',
    path: mode === 'memory' ? ':memory:' : filePath(start),
    readOnly: mode === 'ro' || parameters.get('immutable') === '1',
  }
}

function filePath(url: string): string {
  const path = url.slice('file:'.length)
  if (path === '') throw badUrl('names no file. Write it like "file:dev.db".')
  try {
    return path.startsWith('//') ? fileURLToPath(url) : path
  } catch {
    throw badUrl('is not a path on this machine. Write "file:dev.db" or "file:///data/dev.db".')
  }
}

function serverLocation(kind: ServerLocation['kind'], text: string): ServerLocation {
  const { url, database } = parseServerUrl(text)
  const take = (name: string): string | null => {
    const value = url.searchParams.get(name)
    if (value !== null) url.searchParams.delete(name)
    return value
  }
  const poolSize = Number(take('connection_limit') ?? DEFAULT_POOL_SIZE)
  if (!Number.isInteger(poolSize) || poolSize < 1) {
    throw badUrl('has a connection_limit that is not a whole number above 0.')
  }
  const connectTimeout = 1000 * Number(take('connect_timeout') ?? DEFAULT_CONNECT_SECONDS)
  if (!(connectTimeout >= 0 && connectTimeout < 2 ** 31)) {
    throw badUrl('has a connect_timeout that is not a number of seconds.')
  }
  const pooled = take('pgbouncer') === 'true'
  // Prisma's, which statementTimeout replaces.
  for (const name of ['pool_timeout', 'socket_timeout', 'statement_cache_size']) take(name)
  const driverOptions =
    kind === 'postgres'
      ? { sslnegotiation: take('sslnegotiation') ?? undefined }
      : { socketPath: take('socket') ?? undefined }
  // mysql2 has options of its own for TLS, as JSON or by the name of a profile.
  const ssl =
    kind === 'mysql' && /^(\{|Amazon RDS$)/.test(url.searchParams.get('ssl') ?? '') && take('ssl')
  const tls = takeTls(kind, url.searchParams)
  if (ssl && tls) throw badUrl("has both mysql2's ssl and other TLS parameters. Keep one kind.")
  if (ssl) url.searchParams.set('ssl', ssl)
  const namespace = kind === 'postgres' ? (take('schema') ?? 'public') : database
  if (namespace === '' || namespace.includes('\0')) {
    throw badUrl(`names no ${kind === 'postgres' ? 'schema' : 'database'}. ${FORMS}`)
  }
  if (kind === 'postgres' && Buffer.byteLength(namespace) > 63) {
    throw badUrl('names a schema of more than 63 bytes, which PostgreSQL would cut short.')
  }
  // The first migration creates a MySQL database, so connecting must not need it.
  if (kind === 'mysql') url.pathname = ''
  const place = `${kind === 'postgres' ? 'PostgreSQL' : 'MySQL'} at ${url.host || 'its socket'}`
  return {
    kind,
    url: url.href,
    namespace,
    poolSize,
    connectTimeout,
    pooled,
    tls,
    driverOptions,
    place,
  }
}

function parseServerUrl(text: string): { url: URL; database: string } {
  // A password with a bare "/", "?" or "#" can parse, with part of it taken for the port.
  const splitPassword = /^[^/]*\/\/[^/?#@]*:[^/?#@]*[/?#][^@]*@[^/]*\//.test(text)
  try {
    const url = new URL(text)
    if (!splitPassword && url.hash === '') {
      return { url, database: decodeURIComponent(url.pathname.slice(1)) }
    }
  } catch {
    // The parser's own error holds the whole URL.
  }
  throw badUrl('is malformed. Percent-encode any of / ? # % in its password, as %2F %3F %23 %25.')
}
