import { BoundedCache } from '../support/bounded-cache'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { viewerKey } from './viewer'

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

interface Token {
  readonly header: string
  readonly renewAt: number
}

const SERVICE_TOKEN_SECONDS = 24 * 60 * 60
const VIEWER_TOKEN_SECONDS = 60 * 60
/** `{"alg":"HS256","typ":"JWT"}` */
const JWT_HEADER = 'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9'

const addresses = new BoundedCache<string, Address>(100)
const serviceTokens = new BoundedCache<string, Token>(100)
const viewerTokens = new BoundedCache<string, Token>(500_000, (name) => name.length + 200)
const viewerKeys = new BoundedCache<string, Buffer>(100)

export function addressOf(endpoint: string): Address {
  return addresses.get(endpoint) ?? addresses.set(endpoint, parseAddress(endpoint))
}

/**
 * The headers of one request, in lower case. A call's own headers win, and `undefined` removes one,
 * but nothing takes the place of the token for a `viewer`, which is given as JSON.
 */
export function headersFor(
  remote: Remote,
  ofCall?: HeaderValues,
  viewer?: string,
): Record<string, string> {
  const headers: Record<string, string> = {}
  const authorization = remote.secret ? bearer(remote.secret) : addressOf(remote.endpoint).basic
  if (authorization) headers.authorization = authorization
  if (remote.headers) mergeHeaders(headers, remote.headers)
  if (ofCall) mergeHeaders(headers, ofCall)
  if (viewer !== undefined) headers.authorization = viewerBearer(remote, viewer)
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
function bearer(secret: string, viewer?: string): string {
  const now = Math.floor(Date.now() / 1000)
  const tokens = viewer === undefined ? serviceTokens : viewerTokens
  // JSON has no line break, so no two pairs give one name.
  const name = viewer === undefined ? secret : `${viewer}\n${secret}`
  const known = tokens.get(name)
  if (known && now < known.renewAt) return known.header

  const lifetime = viewer === undefined ? SERVICE_TOKEN_SECONDS : VIEWER_TOKEN_SECONDS
  const claims = `{"iat":${now},"exp":${now + lifetime}${viewer ? `,"viewer":${viewer}` : ''}}`
  const signed = `${JWT_HEADER}.${Buffer.from(claims).toString('base64url')}`
  const key = viewer === undefined ? secret : remember(viewerKeys, secret, viewerKey)
  const { createHmac } = process.getBuiltinModule('node:crypto')
  const header = `Bearer ${signed}.${createHmac('sha256', key).update(signed).digest('base64url')}`
  return tokens.set(name, { header, renewAt: now + lifetime / 24 }).header
}

function viewerBearer({ secret }: Remote, viewer: string): string {
  if (secret) return bearer(secret, viewer)
  throw new BinderyError(
    'BAD_OPTION',
    'A remote binding signs its viewer into a token, so `as` needs the option "secret".',
  )
}
