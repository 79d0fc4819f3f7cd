import { createHmac, timingSafeEqual } from 'node:crypto'
import { setting } from './env.js'
import type { Viewer } from './rules.js'

const LIFETIME = 7 * 24 * 60 * 60 * 1000

// Whoever knows the secret can make a token for anyone.
const secret = setting('APP_SECRET')
if (secret.length < 32) throw new Error('APP_SECRET needs 32 characters or more; see README.md.')

function signed(body: string): string {
  return `${body}.${createHmac('sha256', secret).update(body).digest('base64url')}`
}

/** A token that names the viewer for a week. Its holder can read it, but cannot change it. */
export function tokenFor(viewer: Viewer): string {
  const content = JSON.stringify({ viewer, expires: Date.now() + LIFETIME })
  return signed(Buffer.from(content).toString('base64url'))
}

/** The viewer in the header `Authorization: Bearer <token>`, or null if it has no valid token. */
export function viewerIn(authorization = ''): Viewer | null {
  const token = authorization.replace(/^Bearer /i, '')
  const [body] = token.split('.')
  const [given, expected] = [Buffer.from(token), Buffer.from(signed(body))]
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return null
  const { viewer, expires } = JSON.parse(Buffer.from(body, 'base64url').toString())
  return Date.now() < expires ? viewer : null
}
