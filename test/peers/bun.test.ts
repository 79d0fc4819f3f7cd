import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { useServer } from 'graphql-ws/use/ws'
import { createSchema, createYoga } from 'graphql-yoga'
import { expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { listen } from '../support/loopback'

const peer = 'bench/peers/bun'
const typeDefs = `
  scalar File
  type Query { agent: String }
  type Mutation { read(file: File!): String }
  type Subscription { count: Int }
`
const resolvers = {
  Query: { agent: (_, __, { request }) => request.headers.get('user-agent') },
  Mutation: { read: (_, { file }) => file.text() },
  Subscription: {
    count: {
      async *subscribe() {
        yield { count: 1 }
      },
    },
  },
}

test('a binding with no options calls, uploads and subscribes on Bun', async () => {
  const schema = createSchema({ typeDefs, resolvers })
  const upstream = await listen(createYoga({ schema, logging: false }))
  useServer({ schema }, new WebSocketServer({ server: upstream.server }))
  const stopped = await listen(() => {})
  await stopped.close()

  const args = [`${peer}/calls.mjs`, resolve('lib/index.ts'), typeDefs, upstream.url, stopped.url]
  const { stdout } = await promisify(execFile)(`${peer}/node_modules/.bin/bun`, args)
  expect(JSON.parse(stdout)).toEqual({
    refused: expect.stringContaining('the connection was refused'),
    query: 'graphql-bindery',
    upload: 'from Bun',
    socket: { count: 1 },
    events: { count: 1 },
  })
})
