import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'
import jwt from 'jsonwebtoken'

/** Without APP_SECRET, tokens last until the server restarts. */
const secret = process.env.APP_SECRET || randomBytes(32).toString('hex')
const derive = promisify<string, string, number, Buffer>(scrypt)

export async function hashPassword(
  password: string,
  salt = randomBytes(16).toString('hex'),
): Promise<string> {
  return `${salt}:${(await derive(password, salt, 32)).toString('hex')}`
}

export async function passwordMatches(password: string, stored: string): Promise<boolean> {
  const hashed = await hashPassword(password, stored.split(':')[0])
  return timingSafeEqual(Buffer.from(hashed), Buffer.from(stored))
}

export function tokenFor(userId: string): string {
  return jwt.sign({}, secret, { subject: userId, expiresIn: '7d' })
}

export function userIdIn(authorization: string | null | undefined): string | undefined {
  try {
    return jwt.verify(authorization?.replace(/^Bearer /, '') ?? '', secret).sub as string
  } catch {
    return undefined
  }
}
