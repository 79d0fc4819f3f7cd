import { createSecretKey } from 'node:crypto'
import type { KeyObject } from 'node:crypto'
import { verify } from 'jsonwebtoken'
import type { JwtPayload } from 'jsonwebtoken'
import { BoundedCache } from '../../support/bounded-cache'
import type { Request } from '../../transport/transport'
import { viewerKey } from '../../transport/viewer'

const MAX_TOKEN_LENGTH = 16 * 1024

/** Who sent a request: a viewer, who is held to the rules, or else the trusted application. */
export type Caller = Pick<Request, 'viewer'>

type Grant = Caller & { readonly expiresAt: number }

const TRUSTED: Caller = {}

/**
 * Checks service tokens as Prisma 1 did: HS256 by any secret, `exp` and `nbf`, no other claim.
 * The key that signed a token decides whether it is a viewer's, whatever its claims are.
 */
export class Tokens {
  readonly #keys: readonly KeyObject[]
  readonly #viewerKeys: readonly KeyObject[]
  /** Recently verified tokens. Clients repeat one, so most requests end here. */
  readonly #grants = new BoundedCache<string, Grant>(2_000_000, (token) => token.length + 200)

  constructor(secrets: readonly string[]) {
    this.#keys = secrets.map((secret) => createSecretKey(secret, 'utf8'))
    this.#viewerKeys = secrets.map((secret) => createSecretKey(viewerKey(secret)))
  }

  /** Whose token `authorization` is, with or without `Bearer`. Undefined if it is no good. */
  callerOf(authorization: unknown): Caller | undefined {
    if (this.#keys.length === 0) return TRUSTED
    if (typeof authorization !== 'string' || authorization.length > MAX_TOKEN_LENGTH) return
    const grant = this.#grants.get(authorization) ?? this.#verify(authorization)
    return grant && Date.now() < grant.expiresAt ? grant : undefined
  }

  #verify(authorization: string): Grant | undefined {
    const token = authorization.replace(/^Bearer +/i, '')
    const viewers = claimsOf(token, this.#viewerKeys)
    const claims = viewers ?? claimsOf(token, this.#keys)
    const viewer: unknown = viewers?.viewer
    if (!claims || (viewers && (typeof viewer !== 'object' || viewer === null))) return undefined
    const expiresAt = (claims.exp ?? Infinity) * 1000
    return this.#grants.set(authorization, { viewer: viewer as Caller['viewer'], expiresAt })
  }
}

function claimsOf(token: string, keys: readonly KeyObject[]): JwtPayload | undefined {
  for (const key of keys) {
    try {
      const claims = verify(token, key, { algorithms: ['HS256'] })
      return typeof claims === 'string' ? {} : claims
    } catch {
      // Another key may have signed it.
    }
  }
  return undefined
}
