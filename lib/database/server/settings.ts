import { isIPv4 } from 'node:net'
import { checkKeys } from '../../support/check-keys'
import { BinderyError } from '../../support/errors'
import { DEFAULT_LIMITS } from './limits'
import type { ServerLimits } from './limits'

/** Where a server listens, and who may call it. */
export interface ServeOptions extends Partial<ServerLimits> {
  /** Default 4466. With 0, the system picks a free port. */
  readonly port?: number
  /** Default 127.0.0.1. An address that others can reach needs `secret` or `allowUnauthenticated`. */
  readonly host?: string
  /** Default `/`. Given several, the server answers at each, and its `url` has the first. */
  readonly path?: string | readonly string[]
  /**
   * Callers must send an HS256 token signed with this secret, or with one of these. Giving the
   * key with no value, as an unset `process.env.SECRET` would, is an error.
   */
  readonly secret?: string | readonly string[]
  /** Lets a server with no secret listen on any address, and answer to any host name. */
  readonly allowUnauthenticated?: boolean
  /** Origins whose pages may call the server, such as `https://example.com`. Default none. */
  readonly cors?: readonly string[]
}

/** Checked options, with their defaults. */
export interface Settings {
  readonly port: number
  readonly host: string
  readonly paths: readonly string[]
  readonly secrets: readonly string[]
  /** Nothing but the loopback address protects the database. */
  readonly localOnly: boolean
  readonly cors: readonly string[]
  readonly limits: ServerLimits
}

const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as (keyof ServerLimits)[]
const NAMES = ['port', 'host', 'path', 'secret', 'allowUnauthenticated', 'cors', ...LIMIT_NAMES]

export function settingsFrom(options: ServeOptions): Settings {
  checkKeys('serve()', options, NAMES)
  const { port = 4466, host = '127.0.0.1', path = '/', cors = [] } = options
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw bad(`The port must be a whole number from 0 to 65535, not ${JSON.stringify(port)}.`)
  }
  const paths = [path].flat()
  const wrong = paths.length === 0 ? '' : paths.find((each) => !/^\/[^?#\s]*$/.test(each))
  if (wrong !== undefined) throw bad(`The path must look like /service/stage, not "${wrong}".`)
  const secrets = secretsFrom(options)
  const localOnly = secrets.length === 0 && options.allowUnauthenticated !== true
  if (localOnly && !isLoopback(host)) {
    throw bad(
      `Anyone who can reach "${host}" could read and change the whole database. Set a secret, ` +
        'or pass --allow-unauthenticated (allowUnauthenticated) if the network is private.',
    )
  }
  const origins = [cors].flat().map(originFrom)
  return { port, host, paths, secrets, localOnly, cors: origins, limits: limitsFrom(options) }
}

function secretsFrom(options: ServeOptions): string[] {
  if (!('secret' in options)) return []
  const secrets = [options.secret].flat()
  const isText = (secret: unknown): secret is string => typeof secret === 'string' && secret !== ''
  if (secrets.length > 0 && secrets.every(isText)) return secrets
  throw bad(
    '"secret" has no value. Is its variable set? Leave the option out to serve without one.',
  )
}

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'))
}

function originFrom(text: string): string {
  if (text === '*') return text
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin
  throw bad(`A CORS origin looks like https://example.com, not "${text}".`)
}

function limitsFrom(options: ServeOptions): ServerLimits {
  const limits = { ...DEFAULT_LIMITS }
  for (const name of LIMIT_NAMES) {
    const limit = (limits[name] = options[name] ?? limits[name])
    if (!Number.isInteger(limit) || limit < 1) {
      throw bad(`"${name}" must be a whole number above 0, not ${String(limit)}.`)
    }
  }
  return limits
}

function bad(message: string): BinderyError {
  return new BinderyError('BAD_OPTION', message)
}
