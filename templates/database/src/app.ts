import { createSchema } from 'graphql-bindery'
import { database, trusted } from './database.js'
import { resolvers } from './resolvers.js'
import type { Context } from './resolvers.js'
import { viewerIn } from './tokens.js'

export const schema = createSchema({
  typeDefs: 'src/schema.graphql',
  resolvers,
  // This stands in if a context has no `db`, so it has the rights of someone who is not signed in.
  bindings: { db: trusted.as(null) },
  pageSize: { default: 20, max: 100 },
})

/** What the resolvers of one request share, given its Authorization header. */
export function contextFor(authorization?: string): Context {
  const viewer = viewerIn(authorization)
  return { viewer, db: trusted.as(viewer) }
}

export const close = () => database.close()

export const firstQuery = '__FIRST_QUERY__'
