import { makeExecutableSchema } from '@graphql-tools/schema'
import fc from 'fast-check'
import { GraphQLError } from 'graphql'
import { createHandler } from 'graphql-sse/lib/use/http'
import { createYoga } from 'graphql-yoga'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Binding } from '../../lib'
import { EventStream } from '../../lib/support/event-stream'
import { SseParser } from '../../lib/transport/sse-parser'
import { listen } from '../support/loopback'

const typeDefs = 'type Query { a: Int } type Subscription { word(fail: Boolean): String }'
const until = (check) => vi.waitFor(check, { timeout: 20_000 })

function bind(endpoint, options?) {
  const db = new Binding({ typeDefs, endpoint, ...options })
  onTestFinished(() => db.close())
  return db
}

async function upstream(handlerFor, port?) {
  const live = new Set()
  const tokens = []
  const subscribe = (_, { fail }) => {
    if (fail) throw new GraphQLError('Not now', { extensions: { code: 'LATER' } })
    const stream = new EventStream(() => live.delete(stream))
    live.add(stream)
    return stream
  }
  const resolvers = { Subscription: { word: { subscribe } } }
  const handle = handlerFor(makeExecutableSchema({ typeDefs, resolvers }))
  const served = await listen((request, response) => {
    if (request.method === 'POST') tokens.push(request.headers.authorization)
    return handle(request, response)
  }, port)
  return { ...served, live, tokens, emit: (word) => live.forEach((one) => one.push({ word })) }
}

const yoga = (schema) => createYoga({ schema, logging: false })
const sse = { subscriptions: { protocol: 'sse' } }

describe.each([
  ['a default Yoga, with no options', yoga, {}],
  ['Yoga, through fetch', yoga, { ...sse, fetch }],
  ['graphql-sse', (schema) => createHandler({ schema }), sse],
])('from %s', (_, handlerFor, options) => {
  test('events arrive until the subscriber leaves or the upstream completes', async () => {
    const { url, live, emit } = await upstream(handlerFor)
    const db = bind(url, options)
    const [leaving, staying] = await Promise.all([db.subscription.word(), db.subscription.word()])
    emit('é\n🙂')
    for (const stream of [leaving, staying]) {
      expect((await stream.next()).value).toEqual({ word: 'é\n🙂' })
    }
    await leaving.return()
    await until(() => expect(live.size).toBe(1))
    live.forEach((source) => source.end())
    expect((await staying.next()).done).toBe(true)
  })

  test('start-up errors reach the subscriber', async () => {
    const { url } = await upstream(handlerFor)
    const first = async (db, args) => (await db.subscription.word(args)).next()
    await expect(first(bind(url, options), { fail: true })).rejects.toMatchObject({
      message: 'Not now',
      extensions: { code: 'LATER' },
    })
    const outdated = bind(url, { ...options, typeDefs: typeDefs.replace('fail', 'other') })
    await expect(first(outdated, { other: true })).rejects.toThrow('Unknown argument "other"')
  })

  test('after a restart it subscribes again, with new headers', async () => {
    const first = await upstream(handlerFor)
    let token = 'old'
    const db = bind(first.url, { ...options, headers: () => ({ authorization: token }) })
    const stream = await db.subscription.word()
    token = 'new'
    await first.close()
    const second = await upstream(handlerFor, first.port)
    await until(() => expect(second.live.size).toBe(1))
    second.emit('again')
    expect((await stream.next()).value).toEqual({ word: 'again' })
    expect([first.tokens[0], second.tokens]).toEqual(['old', ['new']])
  })
})

const streaming = (text) => (response) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(text)

test.each([
  ['status 401', (response) => response.writeHead(401).end()],
  ['events with status 200', (response) => response.end('{"data":{"word":null}}')],
  ['no answer within 1000 ms', () => {}],
  ['an event that is not JSON', streaming('event: next\ndata: {\n\n')],
  ['an event of more than 1000 bytes', streaming(`data: ${'x'.repeat(2000)}`)],
])('an upstream that fails with "%s" is named', async (message, answer) => {
  const { url } = await listen((_, response) => answer(response))
  const timeout = message.startsWith('no answer') ? 1000 : undefined
  const db = bind(url, { ...sse, timeout, maxReplyBytes: 1000 })
  await expect(db.subscription.word().then((stream) => stream.next())).rejects.toThrow(message)
})

test('the parser gives the same events wherever the chunks end, with any line ending', () => {
  const lines = ['\uFEFFevent: next', 'data: é', 'data:🙂', '', ': ping', '', 'id: 1', 'data:  x']
  const all = [...lines, '', 'event: complete', '', 'data: unfinished', '']
  const property = fc.property(
    fc.constantFrom('\n', '\r', '\r\n'),
    fc.array(fc.nat(120)),
    (ending, cuts) => {
      const bytes = Buffer.from(all.join(ending))
      const starts = [0, ...cuts.sort((a, b) => a - b)]
      const parser = new SseParser()
      const events = starts.flatMap((start, at) =>
        parser.read(bytes.subarray(start, starts[at + 1])),
      )
      expect(events).toEqual([
        { name: 'next', data: 'é\n🙂' },
        { name: '', data: ' x' },
        { name: 'complete', data: '' },
      ])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 300 })
})
