import { BoundedCache } from '../support/bounded-cache'
import { BinderyError } from '../support/errors'

export type HeaderValues = Readonly<Record<string, string | undefined>>

/** Where an upstream is, and who is asking. */
export interface Remote {
  readonly endpoint: string
  /** Sent with every request. */
  readonly headers?: HeaderValues
  /** A Prisma service secret, from which bearer tokens are signed. */
  readonly secret?: string
}

export interface Address {
  readonly origin: string
  readonly path: string
  /** The address for messages: without the user, password and query, which may be secret. */
  readonly shown: string
  /** The `authorization` header for a user and password in the address. */
  readonly basic: string | undefined
}

const TOKEN_LIFETIME_SECONDS = 24 * 60 * 60
const addresses = new BoundedCache<string, Address>(100)
const tokens = new BoundedCache<string, { header: string; renewAt: number }>(100)

export function addressOf(endpoint: string): Address {
  return addresses.get(endpoint) ?? addresses.set(endpoint, parseAddress(endpoint))
}

/** The headers of one request, in lower case. A call's own headers win; `undefined` removes one. */
export function headersFor(remote: Remote, ofCall?: HeaderValues): Record<string, string> {
  const headers: Record<string, string> = {}
  const authorization = remote.secret ? bearer(remote.secret) : addressOf(remote.endpoint).basic
  if (authorization) headers.authorization = authorization
  if (remote.headers) mergeHeaders(headers, remote.headers)
  if (ofCall) mergeHeaders(headers, ofCall)
  return headers
}

/** `text` without any header value or part of the address that it may have echoed. */
export function redact(text: string, remote: Remote, headers: Record<string, string>): string {
  const query = new URL(remote.endpoint).searchParams.values()
  const values = [remote.secret ?? '', ...query, ...Object.values(headers)]
  return values
    .flatMap((value) => [value, value.replace(/^\w+ /, '')])
    .filter((value) => value.length >= 4)
    .reduce((clean, value) => clean.replaceAll(value, '***'), text)
}

function mergeHeaders(into: Record<string, string>, headers: HeaderValues): void {
  for (const name of Object.keys(headers)) {
    const value = headers[name]
    if (value === undefined || value === null) delete into[name.toLowerCase()]
    else if (/[^\t\x20-\x7e\x80-\xff]/.test(value)) {
      const message = `The header "${name}" holds a line break or another character that HTTP forbids. Trim or encode it.`
      throw new BinderyError('BAD_OPTION', message)
    } else into[name.toLowerCase()] = String(value)
  }
}

function parseAddress(endpoint: string): Address {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined
  if (!url || !/^(http|ws)s?:$/.test(url.protocol)) {
    const message = 'The endpoint is not an HTTP address. Write it like "http://localhost:4466/".'
    throw new BinderyError('BAD_OPTION', message)
  }
  const user = decodeURIComponent(`${url.username}:${url.password}`)
  return {
    origin: url.origin,
    path: url.pathname + url.search,
    shown: url.origin + url.pathname,
    basic: user === ':' ? undefined : `Basic ${Buffer.from(user).toString('base64')}`,
  }
}

/** An HS256 token. Signing is one HMAC, which is not worth loading a JWT library for. */
function bearer(secret: string): string {
  const now = Math.floor(Date.now() / 1000)
  const known = tokens.get(secret)
  if (known && now < known.renewAt) return known.header
  const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url')
  const claims = { iat: now, exp: now + TOKEN_LIFETIME_SECONDS }
  const signed = `${encode({ alg: 'HS256', typ: 'JWT' })}.${encode(claims)}`
  const { createHmac } = process.getBuiltinModule('node:crypto')
  const signature = createHmac('sha256', secret).update(signed).digest('base64url')
  const header = `Bearer ${signed}.${signature}`
  return tokens.set(secret, { header, renewAt: now + TOKEN_LIFETIME_SECONDS / 24 }).header
}
