import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { parse, print } from 'graphql'
import { Binding, BinderyError, createSchema, renderEditor } from 'graphql-bindery'
import { openDatabase } from 'graphql-bindery/database'
import { userIdIn } from './auth'
import { countries } from './countries/service'
import { Prisma } from './generated/prisma'
import { resolvers } from './resolvers'
import { rules } from './rules'
import seed from './seed'
import { addSubscriptions, apollo, yoga } from './servers'
import type { App } from './servers'

const query =
  '{ feed(first: 5) { totalCount edges { node { title author { name country { name flag } } } } } }'

async function main(): Promise<void> {
  const database = await openDatabase({
    datamodel: join(__dirname, 'datamodel.graphql'),
    url: process.env.DATABASE_URL || `file:${join(__dirname, 'blog.db')}`,
    rules,
    maxRows: 10_000,
  })
  await database.migrate()
  // With strictFilters, a filter on the id of a user who is not signed in fails instead of matching all.
  const trusted = new Prisma({ schema: database.schema, strictFilters: true })
  await seed(trusted)

  const world = new Binding({
    typeDefs: join(__dirname, 'countries/schema.graphql'),
    endpoint: await listen(createServer(countries), 0),
    strictFilters: true,
  })

  const app: App = {
    schema: createSchema({
      typeDefs: join(__dirname, 'schema.graphql'),
      resolvers,
      bindings: { db: trusted.as(null), world },
      pageSize: { default: 20, max: 100 },
    }),
    contextFor: ({ headers }) => {
      const userId = userIdIn(headers.authorization)
      return { db: trusted.as({ id: userId }), trusted, userId }
    },
    editor: renderEditor({ query: print(parse(query)) }),
  }
  const onYoga = process.argv.includes('--yoga')
  const server = createServer(await (onYoga ? yoga(app) : apollo(app)))
  const url = await listen(server, Number(process.env.PORT ?? 4000))
  addSubscriptions(server, app)
  console.log(
    `The blog runs on ${onYoga ? 'GraphQL Yoga' : 'Apollo Server'}. Open ${url} and try:\n\n  ${query}\n`,
  )
}

async function listen(server: Server, port: number): Promise<string> {
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`
}

main().catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'EADDRINUSE') console.error(`${error.message}. Set PORT to a free one.`)
  else console.error(error instanceof BinderyError ? error.message : error)
  process.exit(1)
})
