import { createSecretKey } from 'node:crypto'
import type { KeyObject } from 'node:crypto'
import { verify } from 'jsonwebtoken'
import { BoundedCache } from '../../support/bounded-cache'

const MAX_TOKEN_LENGTH = 16 * 1024

/** Checks service tokens as Prisma 1 did: HS256 by any secret, `exp` and `nbf`, no other claim. */
export class Tokens {
  readonly #keys: readonly KeyObject[]
  /** When each recently verified token expires. Clients repeat one, so most requests end here. */
  readonly #expiries = new BoundedCache<string, number>(200_000, (token) => token.length)

  constructor(secrets: readonly string[]) {
    this.#keys = secrets.map((secret) => createSecretKey(secret, 'utf8'))
  }

  /** Whether `authorization` is a good token, with or without `Bearer`, or none is needed. */
  accepts(authorization: unknown): boolean {
    if (this.#keys.length === 0) return true
    if (typeof authorization !== 'string' || authorization.length > MAX_TOKEN_LENGTH) return false
    return Date.now() < (this.#expiries.get(authorization) ?? this.#verify(authorization))
  }

  /** The expiry in milliseconds; 0 for a bad token. */
  #verify(authorization: string): number {
    const token = authorization.replace(/^Bearer +/i, '')
    for (const key of this.#keys) {
      try {
        const claims = verify(token, key, { algorithms: ['HS256'] })
        const expiry = typeof claims === 'string' ? undefined : claims.exp
        return this.#expiries.set(authorization, (expiry ?? Infinity) * 1000)
      } catch {
        // Another secret may have signed it.
      }
    }
    return 0
  }
}
