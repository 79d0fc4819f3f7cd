import { once } from 'node:events'
import { inspect } from 'node:util'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { useExecutionCancellation, createYoga } from 'graphql-yoga'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { describe, expect, test, vi } from 'vitest'
import { Binding, forwardTo } from '../../lib'
import { listen } from '../support/loopback'

const typeDefs = 'type Query { n: Int } type Mutation { n: Int }'
const GOOD = '{"data":{"n":1}}'

/** An upstream that does `fault` to its first `times` requests and then answers properly. */
async function faulty(fault, options = {}, times = 1) {
  let seen = 0
  const upstream = await listen((request, response) => {
    request
      .resume()
      .on('end', () => (++seen <= times ? fault(response, request) : response.end(GOOD)))
  })
  const endpoint = upstream.url.replace('//', '//user:hunter2@') + '?key=hunter2'
  const db = new Binding({ typeDefs, endpoint, headers: { 'x-key': 'hunter2' }, ...options })
  return { ...upstream, db, seen: () => seen }
}

function endless(response) {
  const chunk = Buffer.alloc(65536, ' ')
  const pump = () => response.destroyed || response.write(chunk, pump)
  pump()
}

const faults = {
  'an HTML page': [
    (r) => r.writeHead(502, { 'content-type': 'text/html' }).end('<h1>hunter2</h1>'),
    'BAD_RESPONSE',
    'status 502 and an HTML page',
  ],
  'an empty body': [(r) => r.writeHead(204).end(), 'BAD_RESPONSE', 'status 204 and an empty body'],
  'other JSON': [
    (r, q) => r.writeHead(401).end(`{"message":"Bad key ${q.headers['x-key']}"}`),
    'BAD_RESPONSE',
    '("Bad key ***"). Check the secret',
  ],
  'JSON with no data': [(r) => r.end('{"data":null}'), 'BAD_RESPONSE', 'not a GraphQL response'],
  'a redirect': [
    (r) => r.writeHead(307, { location: '/elsewhere' }).end(),
    'BAD_RESPONSE',
    'Redirects are not followed',
  ],
  'half the JSON': [
    (r) => r.end(GOOD.slice(0, 9)),
    'BAD_RESPONSE',
    'status 200 and JSON that is cut off',
  ],
  'half a body': [
    (r) => r.writeHead(200, { 'content-length': 99 }).write('{"data"', () => r.destroy()),
    'NETWORK',
    'status 200, but the body was cut off',
  ],
  'a stall': [() => {}, 'TIMEOUT', 'did not answer within 1500 ms'],
  'a stall in the body': [(r) => r.write('{'), 'TIMEOUT', 'did not answer within 1500 ms'],
  'an endless body': [endless, 'LIMIT', 'sent more than 1000000 bytes'],
  'a body that inflates': [
    (r) => r.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(5e6))),
    'LIMIT',
    'sent more than 1000000 bytes',
  ],
}

describe.each([
  ['the pool', {}],
  ['fetch', { fetch }],
])('over %s', (_, sender) => {
  test.each(Object.keys(faults))(
    '%s fails the call once, clearly, and the next call works',
    async (name) => {
      const [fault, code, message] = faults[name]
      const timeout = code === 'TIMEOUT' ? 1500 : undefined
      const { db, seen } = await faulty(fault, { ...sender, timeout, maxReplyBytes: 1e6 })
      const error = await db.mutation.n().catch((thrown) => thrown)
      expect(error).toMatchObject({ code, message: expect.stringContaining(message) })
      expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
      expect(await db.mutation.n()).toBe(1)
      expect(seen()).toBe(2)
    },
  )

  test('a dropped connection repeats a query once, and a mutation never', async () => {
    const drop = (response) => response.socket.resetAndDestroy()
    const [reading, writing, hopeless] = [
      await faulty(drop, sender),
      await faulty(drop, sender),
      await faulty(drop, sender, 9),
    ]
    expect(await reading.db.query.n()).toBe(1)
    await expect(writing.db.mutation.n()).rejects.toThrow(
      'The mutation may have run; it was not sent again.',
    )
    await expect(hopeless.db.query.n()).rejects.toThrow('closed the connection without answering')
    expect([reading.seen(), writing.seen(), hopeless.seen()]).toEqual([2, 1, 2])
  })

  test('a refused connection is named, and calls work again after a restart', async () => {
    const { db, close, port } = await faulty(null, sender, 0)
    await db.query.n()
    await close()
    await expect(db.query.n()).rejects.toThrow(
      `http://127.0.0.1:${port}/graphql could not be reached (the connection was refused`,
    )
    await listen((_, response) => response.end(GOOD), port)
    expect(await db.query.n()).toBe(1)
  })

  test('an idle socket that was reset costs no call', async () => {
    const { db, sockets } = await faulty(null, sender, 0)
    for (let round = 0; round < 5; round++) {
      expect(await db.query.n()).toBe(1)
      for (const socket of sockets) socket.resetAndDestroy()
    }
  })

  test.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('a %s reply is read', async (encoding, compress) => {
    const { db } = await faulty(
      (response) => response.writeHead(200, { 'content-encoding': encoding }).end(compress(GOOD)),
      sender,
    )
    expect(await db.query.n()).toBe(1)
  })

  test('a signal cancels the request', async () => {
    const controller = new AbortController()
    let closed
    const { db, seen } = await faulty((response) => {
      closed = once(response, 'close')
      controller.abort(new Error('Gone'))
    }, sender)
    const call = () => db.query.n({}, undefined, { signal: controller.signal })
    await expect(call()).rejects.toThrow('Gone')
    await closed
    await expect(call()).rejects.toThrow('Gone')
    expect(seen()).toBe(1)
  })
})

test('many calls may share one signal without a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning')
  const controller = new AbortController()
  const { db, seen } = await faulty(() => {}, {}, 20)
  const calls = Promise.allSettled(
    Array.from({ length: 20 }, () => db.query.n({}, undefined, { signal: controller.signal })),
  )
  await vi.waitUntil(() => seen() === 20, { timeout: 20_000 })
  controller.abort('Gone')
  expect((await calls).map(({ reason }) => reason)).toEqual(Array(20).fill('Gone'))
  expect(warn).not.toHaveBeenCalled()
})

test('GraphQL errors count whatever the status', async () => {
  const { db } = await faulty((response) =>
    response.writeHead(400).end('{"errors":[{"message":"Too costly"}]}'),
  )
  await expect(db.query.n()).rejects.toThrow(/^Too costly$/)
})

test('a header with a line break is refused without showing it', async () => {
  const { db, seen } = await faulty(null, { headers: { 'x-key': 'hunter2\r\nx: y' } })
  await expect(db.query.n()).rejects.toThrow(/^The header "x-key" holds a line break[^2]*$/)
  expect(seen()).toBe(0)
})

test('a client that leaves cancels its upstream read, where the server says so', async () => {
  const client = new AbortController()
  const upstreamClosed = vi.fn()
  const { db } = await faulty((response) => {
    response.on('close', upstreamClosed)
    client.abort()
  })
  const schema = makeExecutableSchema({ typeDefs, resolvers: { Query: { n: forwardTo('db') } } })
  const { url } = await listen(
    createYoga({ schema, context: { db }, plugins: [useExecutionCancellation()], logging: false }),
  )
  await expect(fetch(`${url}?query={n}`, { signal: client.signal })).rejects.toThrow('aborted')
  await vi.waitFor(() => expect(upstreamClosed).toHaveBeenCalled(), { timeout: 10_000 })
})

describe.each([
  ['the pool', {}],
  ['fetch', { fetch }],
])('a request over %s', (_, sender) => {
  test('names its client and takes both media types, unless told otherwise', async () => {
    const sent = []
    const record = (response, { headers }) => {
      sent.push([headers['user-agent'], headers.accept])
      response.writeHead(200, { 'content-type': 'application/graphql-response+json' }).end(GOOD)
    }
    const { db } = await faulty(record, sender, 2)
    expect(await db.query.n()).toBe(1)
    await db.query.n({}, undefined, { headers: { 'User-Agent': 'shop', Accept: '*/*' } })
    expect(sent).toEqual([
      ['graphql-bindery', 'application/graphql-response+json, application/json'],
      ['shop', '*/*'],
    ])
  })

  const SLOW_DOWN = '{"errors":[{"message":"Slow down","extensions":{"code":"RATE"}}]}'
  const failure = async (status, retryAfter, body) => {
    const headers = retryAfter ? { 'Retry-After': retryAfter } : {}
    const { db } = await faulty((response) => response.writeHead(status, headers).end(body), sender)
    return db.query.n().catch((error) => error)
  }

  test('that is throttled keeps the status and the time to wait', async () => {
    const extensions = async (...given) => (await failure(...given, SLOW_DOWN)).extensions
    expect(await extensions(429, '7')).toEqual({ code: 'RATE', status: 429, retryAfter: 7 })
    expect(await extensions(403, '7')).toEqual({ code: 'RATE', status: 403, retryAfter: 7 })
    expect(await extensions(429, 'soon')).toEqual({ code: 'RATE', status: 429 })
    expect(await extensions(400, undefined)).toEqual({ code: 'RATE' })

    const page = await failure(429, new Date(Date.now() + 600_000).toUTCString(), '<p>Wait')
    expect(page).toMatchObject({ code: 'BAD_RESPONSE', status: 429 })
    expect(page.retryAfter).toBeCloseTo(600, -2)
  })

  test('that is a throttled batch is not sent again call by call', async () => {
    const throttle = (response) => response.writeHead(429).end(SLOW_DOWN)
    const { db, seen } = await faulty(throttle, { ...sender, batch: true }, 9)
    const outcomes = await Promise.allSettled([db.query.n(), db.query.n(), db.query.n()])
    expect(outcomes.map(({ reason }) => reason.extensions.status)).toEqual([429, 429, 429])
    expect(seen()).toBe(1)
  })
})
