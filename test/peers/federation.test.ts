import { createRequire } from 'node:module'
import { printSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { Binding, createSchema } from '../../lib'
import { serveSchema } from '../support/loopback'
import { startServer } from '../support/server'

const peer = createRequire(new URL('../../bench/peers/federation/package.json', import.meta.url))
const { ApolloGateway, IntrospectAndCompose } = peer('@apollo/gateway')
const { ApolloServer } = peer('@apollo/server')

const link = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3",
  import: ["@key", "@external", "@requires"])`

const versions = {
  1: { head: '', stub: 'extend type User @key(fields: "id") { id: ID! @external' },
  2: { head: link, stub: 'type User @key(fields: "id") { id: ID!' },
}

async function startGateway(subgraphs) {
  const list = Object.entries(subgraphs).map(([name, { url }]) => ({ name, url }))
  const gateway = new ApolloGateway({
    supergraphSdl: new IntrospectAndCompose({ subgraphs: list }),
  })
  const server = new ApolloServer({ gateway })
  await server.start()
  onTestFinished(() => server.stop())
  return async (query) => (await server.executeOperation({ query })).body.singleResult
}

test.each(Object.entries(versions))(
  "Apollo's gateway joins two subgraphs of version %s",
  async (_, { head, stub }) => {
    const { url, db: direct, database } = await startServer()
    const numbers = Array.from({ length: 100 }, (_, at) => at)
    for (const at of numbers) {
      const posts = { create: [{ title: `Post ${at}` }, { title: 'Later' }] }
      await direct.mutation.createUser({
        data: { id: `u${at}`, email: `${at}@a.example`, name: `N${at}`, posts },
      })
    }
    const api = printSchema(database.schema)
    const calls = []
    const db = new Binding({ typeDefs: api, endpoint: url, onCall: (call) => calls.push(call) })

    const people = createSchema({
      typeDefs: `# import User from "api"
      ${head}
      type Query { users(first: Int): [User]! @forward(to: "db") }
      extend type User @key(fields: "id") @forward(to: "db", field: "users") @hide(fields: ["email"]) {
        domain: String @needs(fields: "email")
      }`,
      schemas: { api },
      bindings: { db },
      resolvers: { User: { domain: ({ email }) => email.split('@')[1] } },
    })
    const reviews = createSchema({
      typeDefs: `${head}
      type Query { reviews: [Review!]! } type Review { author: User }
      ${stub} name: String @external greeting: String @requires(fields: "name") }`,
      resolvers: {
        Query: { reviews: () => numbers.map((at) => ({ author: { id: `u${at}` } })) },
        User: { greeting: ({ name }) => `Hello, ${name}` },
      },
    })
    const ask = await startGateway({
      people: await serveSchema(people),
      reviews: await serveSchema(reviews),
    })

    expect(
      await ask(
        '{ reviews { author { domain posts(where: { title_starts_with: "P" }) { title } } } }',
      ),
    ).toEqual({
      data: {
        reviews: numbers.map((at) => ({
          author: { domain: 'a.example', posts: [{ title: `Post ${at}` }] },
        })),
      },
    })
    expect(calls).toHaveLength(1)
    expect(await ask('{ users(first: 1) { greeting } }')).toEqual({
      data: { users: [{ greeting: 'Hello, N0' }] },
    })
    expect((await ask('{ users { email } }')).errors[0].message).toMatch(
      /Cannot query field "email"/,
    )
  },
)
