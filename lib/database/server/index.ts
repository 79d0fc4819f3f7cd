import { BinderyError } from '../../support/errors'
import type { Database } from '../database'
import { internalsOf } from '../database'
import { settingsFrom } from './settings'
import type { ServeOptions } from './settings'

export type { ServeOptions }

/** A running server. */
export interface Server {
  /** The endpoint, for HTTP and WebSocket alike. */
  readonly url: string
  /** Lets running requests finish, then closes every connection. The database stays open. */
  close(): Promise<void>
}

/**
 * Serves a database's API as Prisma 1 did: HTTP with array batches, subscriptions over WebSocket,
 * a query editor, and `/health`. It changes no table, and rejects if they do not match the datamodel.
 * The database's rules hold for the calls of `binding.as(viewer)`.
 *
 * @example
 * const server = await serve(database, { port: 4466, secret: process.env.PRISMA_SECRET })
 */
export async function serve(database: Database, options: ServeOptions = {}): Promise<Server> {
  const settings = settingsFrom(options)
  const { connection, executor, hasRules, locate } = internalsOf(database)
  if (hasRules && settings.secrets.length === 0) {
    const message =
      'A database with rules needs a secret to be served, since a caller without a token would be ' +
      'trusted. Set BINDERY_SECRET, or the option "secret".'
    throw new BinderyError('BAD_OPTION', message)
  }
  await locate()
  // Programs that only open a database do not pay for loading the server's libraries.
  const { listen } = await import('./listen')
  return listen({ settings, executor, connection, schema: database.schema, hasRules })
}
