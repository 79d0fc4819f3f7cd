import { createRequire } from 'node:module'
import { expect, test, vi } from 'vitest'
import { Binding } from '../../lib'
import { EventStream } from '../../lib/support/event-stream'
import { listen } from '../support/loopback'

const legacy = createRequire(new URL('../../bench/peers/legacy/package.json', import.meta.url))
const { SubscriptionServer } = legacy('subscriptions-transport-ws')
const { buildSchema, execute, subscribe } = legacy('graphql')

test('a binding subscribes to the retired subscriptions-transport-ws server', async () => {
  const typeDefs = 'type Query { a: Int } type Subscription { n: Int }'
  const stopped = vi.fn()
  const events = new EventStream(stopped)
  const onConnect = ({ Authorization }) =>
    Authorization === 'yes' || Promise.reject(new Error('Who is this?'))
  const { server, url: endpoint } = await listen(() => {})
  SubscriptionServer.create(
    {
      schema: buildSchema(typeDefs),
      rootValue: { n: () => events },
      execute,
      subscribe,
      onConnect,
      keepAlive: 20,
    },
    { server },
  )

  const stream = await new Binding({
    typeDefs,
    endpoint,
    headers: { authorization: 'yes' },
  }).subscription.n()
  events.push({ n: 1 })
  expect((await stream.next()).value).toEqual({ n: 1 })
  await stream.return()
  await vi.waitFor(() => expect(stopped).toHaveBeenCalled(), { timeout: 20_000 })
  await expect(new Binding({ typeDefs, endpoint }).subscription.n()).rejects.toThrow('Who is this?')
})
