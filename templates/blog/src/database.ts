import { openDatabase } from 'graphql-bindery/database'
import { setting } from './env.js'
import { Prisma } from './generated/prisma.js'
import { rules } from './rules.js'

export const database = await openDatabase({
  datamodel: 'datamodel.graphql',
  url: setting('DATABASE_URL', 'file:dev.db'),
  rules,
  // However a client nests its lists, one call gets no more rows than this.
  maxRows: 10_000,
})
await database.migrate()

/**
 * No rule applies to this binding, so resolvers use the `db` of their context instead.
 * With strictFilters, `undefined` in a filter is an error, where it would match every row.
 */
export const trusted = new Prisma({ schema: database.schema, strictFilters: true })

// Something to look at in a new database. No password fits an empty hash.
if (!(await trusted.exists.User())) {
  const create = [
    { title: 'Hello, world', content: 'Anyone can read this post.', published: true },
    { title: 'A draft', content: 'Only its author can read this one.' },
  ]
  await trusted.mutation.createUser({
    data: { email: 'demo@example.com', passwordHash: '', name: 'Demo', posts: { create } },
  })
}
