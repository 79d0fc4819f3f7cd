import { createSchema } from 'graphql-bindery'
import { setting } from './env.js'
import { __BINDING__ } from './generated/api.js'
import { resolvers } from './resolvers.js'
import type { Context } from './resolvers.js'

const api = new __BINDING__({
  endpoint: setting('UPSTREAM_URL'),
  headers: JSON.parse(setting('UPSTREAM_HEADERS', '{}')),
  // `undefined` in a filter is then an error, where it would match every row.
  strictFilters: true,
})

export const schema = createSchema({
  typeDefs: 'src/schema.graphql',
  resolvers,
  bindings: { api },
  pageSize: { default: 20, max: 100 },
})

/** What the resolvers of one request share, given its Authorization header. */
export function contextFor(authorization?: string): Context {
  return { api, authorization }
}

/** Runs when the server stops. Close here whatever you open. */
export async function close(): Promise<void> {}

export const firstQuery = '__FIRST_QUERY__'
