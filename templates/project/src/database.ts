import { openDatabase } from 'graphql-bindery/database'
import { Prisma } from './generated/prisma.js'

const database = await openDatabase({
  datamodel: 'datamodel.graphql',
  url: process.env.DATABASE_URL ?? 'file:dev.db',
})
await database.migrate()

// With strictFilters, `undefined` in a filter is an error instead of matching every row.
export const db = new Prisma({ schema: database.schema, strictFilters: true })

if (!(await db.exists.User())) {
  const post = { title: 'Hello, world', content: 'Change the datamodel, then start again.' }
  await db.mutation.createUser({
    data: { email: 'admin@example.com', name: 'Admin', posts: { create: post } },
  })
}
