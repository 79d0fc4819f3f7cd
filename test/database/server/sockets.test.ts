import { createClient } from 'graphql-ws'
import { sign } from 'jsonwebtoken'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { internalsOf } from '../../../lib/database/database'
import { openSocket, startServer } from '../../support/server'

const created = { query: 'subscription { post { mutation node { title } } }' }
const eventFor = (title) => ({ data: { post: { mutation: 'CREATED', node: { title } } } })

describe.each([
  { protocol: 'graphql-transport-ws', start: 'subscribe', event: 'next', stop: 'complete' },
  { protocol: 'graphql-ws', start: 'start', event: 'data', stop: 'stop' },
])('$protocol', ({ protocol, start, event, stop }) => {
  async function connect(url, payload?) {
    const client = await openSocket(url, protocol)
    client.send({ type: 'connection_init', payload })
    expect(await client.next()).toEqual({ type: 'connection_ack' })
    return client
  }

  test('delivers events to a caller with a token, until it stops', async () => {
    const { url, db } = await startServer({ secret: 's' })
    const client = await connect(url, { Authorization: `Bearer ${sign({}, 's')}` })
    client.send({ type: start, id: '__proto__', payload: created })
    await client.settled()
    await db.mutation.createPost({ data: { title: 'a' } })
    expect(await client.next()).toEqual({ type: event, id: '__proto__', payload: eventFor('a') })

    client.send({ type: stop, id: '__proto__' })
    client.send({ type: start, id: '2', payload: created })
    await client.settled()
    await db.mutation.createPost({ data: { title: 'b' } })
    expect(await client.next()).toEqual({ type: event, id: '2', payload: eventFor('b') })
    await client.settled()
    expect(client.messages).toEqual([])
  })

  test('runs a query too', async () => {
    const client = await connect((await startServer()).url)
    client.send({ type: start, id: '1', payload: { query: '{ posts { id } }' } })
    expect(await client.next()).toEqual({ type: event, id: '1', payload: { data: { posts: [] } } })
    expect(await client.next()).toEqual({ type: 'complete', id: '1' })
  })

  test('reports why a subscription did not start, and carries on', async () => {
    const client = await connect((await startServer()).url)
    const where = '{ node: { posts_some: null } }'
    const cases = [
      [
        { query: 'subscription { nope }' },
        { message: expect.stringMatching('Cannot query field') },
      ],
      [{ query: '{a'.repeat(500) }, { extensions: { code: 'LIMIT' } }],
      [{ query: `subscription { user(where: ${where}) { mutation } }` }, { code: 3033 }],
    ]
    for (const [index, [payload, error]] of cases.entries()) {
      client.send({ type: start, id: `${index}`, payload })
      const message = await client.next()
      expect(message).toMatchObject({ type: 'error', id: `${index}` })
      expect([message.payload].flat()[0]).toMatchObject(error)
    }
  })

  test('leaving ends the subscription behind it, however early', async () => {
    const { url, database } = await startServer()
    const { executor } = internalsOf(database)
    const subscribe = executor.subscribe.bind(executor)
    const ends = []
    vi.spyOn(executor, 'subscribe').mockImplementation(async (request) => {
      const stream = await subscribe(request)
      ends.push(vi.spyOn(stream, 'return'))
      return stream
    })
    const ended = () => ends.map((end) => end.mock.calls.length > 0)
    const client = await connect(url)
    for (const id of ['early', 'late', 'dropped'])
      client.send({ type: start, id, payload: created })
    client.send({ type: stop, id: 'early' })
    await client.settled()
    expect(ended()).toEqual([true, false, false])
    client.send({ type: stop, id: 'late' })
    await client.settled()
    expect(ended()).toEqual([true, true, false])
    client.socket.terminate()
    await expect.poll(ended, { timeout: 20_000 }).toEqual([true, true, true])
  })

  test('a slow reader gets an unbroken run of events, then an error', async () => {
    const { url, db } = await startServer()
    const client = await connect(url)
    client.send({ type: start, id: '1', payload: created })
    await client.settled()
    client.socket.pause()
    // The first few fill the socket's buffers, and the rest the queue.
    const title = (index) => `${index} `.padEnd(index < 30 ? 1_000_000 : 0)
    for (let index = 0; index < 1200; index++) {
      await db.mutation.createPost({ data: { title: title(index) } }, '{ id }')
    }
    client.socket.resume()
    await vi.waitUntil(() => client.messages.at(-1)?.type === 'error', { timeout: 40_000 })
    expect(JSON.stringify(client.messages.pop())).toMatch(/events behind.*"code":"LIMIT"/)
    const seen = client.messages.map(({ payload }) => parseInt(payload.data.post.node.title))
    expect(seen).toEqual([...seen.keys()])
  })

  test.each([
    ['{', 4400],
    ['{"type":"nope"}', 4400],
    ['['.repeat(500), 1009],
    [' '.repeat(1001), 1009],
  ])('closes on bad message %#', async (text, code) => {
    const client = await connect((await startServer({ maxBody: 1000 })).url)
    client.socket.send(text)
    expect(await client.closed).toBe(code)
  })

  test('is told when the server stops', async () => {
    const { url, server } = await startServer()
    const client = await connect(url)
    await server.close()
    expect(await client.closed).toBe(1001)
  })
})

test('on the older protocol, each subscriber hears of a bad or missing token', async () => {
  const client = await openSocket((await startServer({ secret: 's' })).url, 'graphql-ws')
  client.send({ type: 'start', id: 1, payload: created })
  client.send({ type: 'connection_init', payload: { authorization: sign({}, 'other') } })
  client.send({ type: 'start', id: 2, payload: created })
  await client.settled()
  expect(client.messages.map(({ type, id, payload }) => [type, id, payload.code])).toEqual([
    ['error', 1, 3015],
    ['connection_error', undefined, 3015],
    ['error', 2, 3015],
  ])
})

test("the graphql-ws library's client needs the token too", async () => {
  const { url } = await startServer({ secret: 's' })
  const ask = (secret) => {
    const connectionParams = { authorization: sign({}, secret) }
    const client = createClient({
      url,
      webSocketImpl: WebSocket,
      connectionParams,
      retryAttempts: 0,
    })
    onTestFinished(() => client.terminate())
    return client.iterate({ query: '{ posts { id } }' }).next()
  }
  expect((await ask('s')).value).toEqual({ data: { posts: [] } })
  await expect(ask('other')).rejects.toMatchObject({ code: 4403 })
})

test('prefers the newer protocol, and needs one', async () => {
  const { url } = await startServer()
  const { socket } = await openSocket(url, ['graphql-ws', 'graphql-transport-ws'])
  expect(socket.protocol).toBe('graphql-transport-ws')
  expect(await (await openSocket(url, [])).closed).toBe(4406)
})
