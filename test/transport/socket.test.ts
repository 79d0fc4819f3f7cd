import { makeExecutableSchema } from '@graphql-tools/schema'
import { GraphQLError } from 'graphql'
import { useServer } from 'graphql-ws/use/ws'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { Binding } from '../../lib'
import { EventStream } from '../../lib/support/event-stream'
import { listen } from '../support/loopback'

const typeDefs = 'type Query { a: Int } type Subscription { n(fail: Boolean): Int }'
const until = (check) => vi.waitFor(check, { timeout: 20_000 })

/** The graphql-ws library's server. `live` holds its running subscriptions. */
async function upstream(port?) {
  const live = new Set()
  const params = []
  const subscribe = (_, { fail }) => {
    if (fail) throw new GraphQLError('Not now', { extensions: { code: 'LATER' } })
    const stream = new EventStream(() => live.delete(stream))
    live.add(stream)
    return stream
  }
  const schema = makeExecutableSchema({
    typeDefs,
    resolvers: { Subscription: { n: { subscribe } } },
  })
  const served = await listen((_, response) => response.end(), port)
  const onConnect = ({ connectionParams }) =>
    params.push(connectionParams) && connectionParams.Authorization !== 'Bearer hunter2'
  const server = new WebSocketServer({ server: served.server })
  useServer({ schema, onConnect }, server)
  const bind = (options?) => {
    const db = new Binding({ typeDefs, endpoint: served.url, ...options })
    onTestFinished(() => db.close())
    return db
  }
  return {
    ...served,
    closeAll: (code) => server.clients.forEach((socket) => socket.close(code)),
    live,
    params,
    bind,
    emit: (n) => live.forEach((stream) => stream.push({ n })),
  }
}

test('one socket serves each set of credentials, from first use until the last subscriber leaves', async () => {
  const { bind, emit, live, sockets, params } = await upstream()
  const bindings = ['a', 'a', 'b'].map((user) => bind({ headers: { authorization: user } }))
  expect(sockets.size).toBe(0)
  const streams = await Promise.all(bindings.map((db) => db.subscription.n()))
  await until(() => expect(live.size).toBe(3))
  expect(params.map(({ Authorization }) => Authorization).sort()).toEqual(['a', 'b'])
  emit(7)
  for (const stream of streams) expect((await stream.next()).value).toEqual({ n: 7 })

  await bindings[0].close()
  await until(() => expect(live.size).toBe(2))
  expect(sockets.size).toBe(2)
  const pending = streams[1].next()
  await Promise.all([streams[1].return(), streams[2].return()])
  expect((await pending).done).toBe(true)
  await until(() => expect([live.size, sockets.size]).toEqual([0, 0]))
})

test('bindings with different secrets get different sockets', async () => {
  const { bind, sockets } = await upstream()
  await Promise.all(['one', 'two', 'one'].map((secret) => bind({ secret }).subscription.n()))
  expect(sockets.size).toBe(2)
})

test('after a restart it reconnects and subscribes again', async () => {
  const first = await upstream()
  const stream = await first.bind().subscription.n()
  await first.close()
  await new Promise((resolve) => setTimeout(resolve, 300))
  const second = await upstream(first.port)
  await until(() => expect(second.live.size).toBe(1))
  second.emit(2)
  expect((await stream.next()).value).toEqual({ n: 2 })
})

test('it gives up after the retries that it was allowed', async () => {
  const { bind, close } = await upstream()
  const stream = await bind({ subscriptions: { retries: 1 } }).subscription.n()
  await close()
  await expect(stream.next()).rejects.toMatchObject({
    code: 'NETWORK',
    message: expect.stringContaining('ECONNREFUSED'),
  })
})

test('start-up errors reach the subscriber', async () => {
  const { bind, close } = await upstream()
  const first = async (db, args?) => (await db.subscription.n(args)).next()
  await expect(first(bind(), { fail: true })).rejects.toMatchObject({
    message: 'Not now',
    extensions: { code: 'LATER' },
  })
  await expect(
    first(bind({ typeDefs: typeDefs.replace('fail', 'other') }), { other: true }),
  ).rejects.toThrow('Unknown argument "other"')
  await expect(first(bind({ headers: { authorization: 'Bearer hunter2' } }))).rejects.toThrow(
    /^(?!.*hunter2).*code 4403 Forbidden/,
  )
  await close()
  await expect(first(bind())).rejects.toThrow('ECONNREFUSED')
})

test('an upstream without WebSockets, or one that stays silent, is named', async () => {
  const plain = await listen((_, response) => response.writeHead(404).end())
  await expect(new Binding({ typeDefs, endpoint: plain.url }).subscription.n()).rejects.toThrow(
    'the upgrade with status 404',
  )
  const silent = await listen(() => {})
  await expect(
    new Binding({ typeDefs, endpoint: silent.url, timeout: 100 }).subscription.n(),
  ).rejects.toThrow('no answer within 100 ms')
})

test('a slow reader gets its queue, then an error', async () => {
  const { bind, emit, live } = await upstream()
  const stream = await bind({ subscriptions: { queueLimit: 2 } }).subscription.n()
  await until(() => expect(live.size).toBe(1))
  for (const n of [1, 2, 3]) emit(n)
  await until(() => expect(live.size).toBe(0))
  expect([(await stream.next()).value.n, (await stream.next()).value.n]).toEqual([1, 2])
  await expect(stream.next()).rejects.toMatchObject({ code: 'LIMIT' })
})

test('a signal ends a running subscription, and fails one that is starting', async () => {
  const { bind, live } = await upstream()
  const controller = new AbortController()
  const start = (db) => db.subscription.n({}, undefined, { signal: controller.signal })
  const pending = (await start(bind())).next()
  const silent = await listen(() => controller.abort(new Error('Gone')))
  await expect(start(bind({ endpoint: silent.url }))).rejects.toThrow('Gone')
  expect((await pending).done).toBe(true)
  await until(() => expect(live.size).toBe(0))
})

test('the stream ends when the upstream completes it', async () => {
  const { bind, live } = await upstream()
  const stream = await bind().subscription.n()
  await until(() => expect(live.size).toBe(1))
  live.forEach((source) => source.end())
  expect((await stream.next()).done).toBe(true)
})

test.each([
  { headers: { tenant: 'b' } },
  { secret: 'other' },
  { subscriptions: { connectionParams: { tenant: 'b' } } },
  { subscriptions: { queueLimit: 5 } },
  { maxReplyBytes: 5000 },
  { timeout: 15_000 },
])('a binding with %o does not share a socket', async (options) => {
  const { bind, sockets } = await upstream()
  for (const one of [{}, {}, options]) await bind({ secret: 'same', ...one }).subscription.n()
  expect(sockets.size).toBe(2)
})

test.each([1002, 1011, 4400, 4401, 4429, 4500])(
  'close code %i is final, and the subscriber hears of it',
  async (code) => {
    const { bind, closeAll, connections } = await upstream()
    const stream = await bind().subscription.n()
    closeAll(code)
    await expect(stream.next()).rejects.toThrow(`closed the socket with code ${code}`)
    expect(connections()).toBe(1)
  },
)

test.each([1000, 1001, 1012, 4403, 4408])('after close code %i it connects again', async (code) => {
  const { bind, closeAll, params, live, emit } = await upstream()
  const stream = await bind().subscription.n()
  closeAll(code)
  await until(() => expect([params.length, live.size]).toEqual([2, 1]))
  emit(1)
  expect((await stream.next()).value).toEqual({ n: 1 })
})

test('a reconnection asks for the headers again, and subscribers whose tokens now differ part', async () => {
  const { bind, closeAll, params, live, emit, sockets } = await upstream()
  const contexts = ['old', 'old', 'old'].map((token) => ({ token }))
  const db = bind({ headers: async ({ token }) => ({ authorization: token }) })
  const streams = await Promise.all(
    contexts.map((context) => db.subscription.n({}, undefined, { context })),
  )
  for (const [index, token] of ['a', 'b', 'a'].entries()) contexts[index].token = token
  closeAll(4403)
  await until(() => expect([params.length, live.size, sockets.size]).toEqual([3, 3, 2]))
  expect(params.map(({ Authorization }) => Authorization).sort()).toEqual(['a', 'b', 'old'])
  emit(1)
  for (const stream of streams) expect((await stream.next()).value).toEqual({ n: 1 })
})

test('a token that stays refused, or a headers function that throws, ends the subscription', async () => {
  const { bind, closeAll, params } = await upstream()
  let token = () => 'good'
  const db = bind({ headers: () => ({ authorization: token() }) })
  const refused = await db.subscription.n()
  token = () => 'Bearer hunter2'
  closeAll(4403)
  await expect(refused.next()).rejects.toThrow(/^(?!.*hunter2).*code 4403/)
  expect(params).toHaveLength(6)

  token = () => 'good'
  const signedOut = await db.subscription.n()
  token = () => expect.fail('Signed out')
  closeAll(1001)
  await expect(signedOut.next()).rejects.toThrow('Signed out')
})
