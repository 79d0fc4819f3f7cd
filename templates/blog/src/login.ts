import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'
import { GraphQLError } from 'graphql'
import { trusted } from './database.js'
import type { Viewer } from './rules.js'
import { tokenFor } from './tokens.js'

interface Credentials {
  email: string
  password: string
}

export async function signup({ email, password, name }: Credentials & { name: string }) {
  if (password.length < 8) throw refusal('BAD_USER_INPUT', 'A password needs 8 characters or more.')
  const data = { email: normal(email), passwordHash: await hash(password), name }
  const { id } = await trusted.mutation.createUser({ data }, '{ id }')
  return { token: tokenFor({ id }) }
}

export async function login({ email, password }: Credentials) {
  const user = await trusted.query.user({ where: { email: normal(email) } }, '{ id passwordHash }')
  if (!user || !(await matches(password, user.passwordHash))) {
    throw refusal('UNAUTHENTICATED', 'Wrong email or password.')
  }
  return { token: tokenFor({ id: user.id }) }
}

/** The viewer, for a resolver that needs to know who it is. */
export function signedIn(viewer: Viewer | null): Viewer {
  if (!viewer) throw refusal('UNAUTHENTICATED', 'Sign in first.')
  return viewer
}

function hash(password: string, salt = randomBytes(16).toString('hex')): Promise<string> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize(), salt, 32, { N: 2 ** 14, r: 8, p: 5 }, (error, key) =>
      error ? reject(error) : resolve(`${salt}:${key.toString('hex')}`),
    ),
  )
}

async function matches(password: string, stored: string): Promise<boolean> {
  const given = await hash(password, stored.split(':')[0])
  return given.length === stored.length && timingSafeEqual(Buffer.from(given), Buffer.from(stored))
}

function normal(email: string): string {
  return email.trim().toLowerCase()
}

function refusal(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } })
}
