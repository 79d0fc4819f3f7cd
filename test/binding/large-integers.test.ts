import { makeExecutableSchema } from '@graphql-tools/schema'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { Binding, createSchema } from '../../lib'
import { listen, run } from '../support/loopback'

const types = `scalar Big scalar Json
  type Order { id: ID code: String big: Big bigs: [Big] weight: Float meta: Json near(to: Big): Big }`
const roots = 'order(id: Big, ids: [Big], meta: Json, key: ID, weight: Float): Order'
const typeDefs = `${types} type Query { ${roots} orders(bigs: [Big]): [Order] } type Subscription { ${roots} }`
const N = '9007199254740995'
const ORDER = `{"id":${N},"code":${N},"big":${N},"bigs":[${N},1],"weight":${N},"meta":[{"n":${N}}]}`
const FIELDS = '{ id code big bigs weight meta }'
const seen = { id: N, code: N, big: N, bigs: [N, 1], weight: Number(N), meta: [{ n: N }] }

/** Answers with raw text, as a service in a language with 64-bit integers does. */
async function upstream(data = `{"order":${ORDER}}`, options = {}) {
  const sent = []
  const { url, server } = await listen(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString()
    sent.push(body.slice(body.indexOf('"variables":') + 12).replace(/(,"operationName".*)?}$/, ''))
    response.end(`{"data":${data}}`)
  })
  const db = new Binding({ typeDefs, endpoint: url, ...options })
  return { db, sent, server, ask: appOn(db) }
}

function appOn(db) {
  const schema = createSchema({
    typeDefs: `${types} type Query { ${roots} @forward(to: "db") renamed(n: Big, m: Big): Order }`,
    resolvers: { Query: { renamed: (_, { n }, __, info) => db.query.order({ ids: [n] }, info) } },
    bindings: { db },
  })
  return (source, variables?) => run(schema, source, variables)
}

describe('in a reply', () => {
  test('they reach the client whole', async () => {
    expect(await (await upstream()).ask(`{ order ${FIELDS} }`)).toEqual({ data: { order: seen } })
  })

  test('they are strings to a resolver, and one inside Json is written back as a number', async () => {
    const { db, sent } = await upstream()
    const order = await db.query.order({}, FIELDS)
    expect(order).toMatchObject({ ...seen, meta: [{}] })
    expect(BigInt(order.meta[0].n)).toBe(BigInt(N))
    await db.query.order({ meta: order.meta }, FIELDS)
    expect(sent[1]).toBe(`{"meta":[{"n":${N}}]}`)
  })

  test('they are found in batches, and under aliases and fragments', async () => {
    const { db } = await upstream(`{"_0":{"w":${N}},"_1":{"w":${N}}}`, { batch: true })
    const both = [db.query.order({}, '{ w: weight }'), db.query.order({}, '{ w: big }')]
    expect(await Promise.all(both)).toEqual([{ w: Number(N) }, { w: N }])
    const { data } = await db.request(
      '{ _0: order { ...F } _1: order { ... { w: big } } } fragment F on Order { w: weight }',
    )
    expect(data).toEqual({ _0: { w: Number(N) }, _1: { w: N } })
  })

  test('a bigint from a schema in this process does not cost the client its response', async () => {
    const resolvers = { Query: { order: (_, { id }) => ({ big: id, meta: { id } }) } }
    const ask = appOn(new Binding({ schema: makeExecutableSchema({ typeDefs, resolvers }) }))
    const { data } = await ask(`{ order(id: ${N}) { big meta } }`)
    expect(data.order).toEqual({ big: N, meta: { id: N } })
  })
})

describe('in arguments', () => {
  const [A, B] = ['9007199254740996', '9007199254740997']

  test.each([
    [`order(id: ${N}) { id }`, `{"id":${N}}`],
    [`order(ids: [${B}, ${N}, ${A}]) { id }`, `{"ids":[${B},${N},${A}]}`],
    [`order(meta: { a: [-${N}], b: 1e20 }) { id }`, `{"meta":{"a":[-${N}],"b":${1e20}}}`],
    [`order(key: ${N}, weight: ${N}) { id }`, `{"key":"${N}","weight":${A}}`],
    [`order { near(to: ${N}) }`, `{"to1":${N}}`],
    [`renamed(n: ${N}) { id }`, `{"ids":[${N}]}`],
  ])('the literals of %s are sent as written', async (field, variables) => {
    const { ask, sent } = await upstream()
    expect((await ask(`{ ${field} }`)).errors).toBeUndefined()
    expect(sent).toEqual([variables])
  })

  test.each([
    ['query ($n: Big) { order(id: $n) { id } }', { n: Number(N) }],
    ['query ($n: Json) { order(meta: $n) { id } }', { n: { deep: [1e18] } }],
    ['query ($n: Big) { order { near(to: $n) } }', { n: Number(N) }],
    [`{ renamed(n: ${N}, m: ${B}) { id } }`, {}],
  ])('%s is refused, as its digits are lost', async (source, variables) => {
    const { ask, sent } = await upstream()
    expect((await ask(source, variables)).errors[0].message).toContain('may have been rounded')
    expect(sent).toEqual([])
  })

  test("a resolver's bigint and selection keep their digits, and its rounded number is refused", async () => {
    const { db, sent } = await upstream()
    await db.query.order({ id: BigInt(N), meta: [BigInt(N), 1e18, 6.02e23] }, `{ near(to: ${N}) }`)
    await db.request('query ($id: Big) { order(id: $id) { id } }', { id: BigInt(N) })
    expect(sent).toEqual([`{"id":"${N}","meta":[${N},${1e18},6.02e+23],"to1":${N}}`, `{"id":${N}}`])
    await expect(db.query.order({ key: Number(N) })).rejects.toThrow('at key: The number is past')
  })
})

test('a subscription carries them both ways', async () => {
  const { db, server } = await upstream()
  onTestFinished(() => db.close())
  const heard = []
  new WebSocketServer({ server, handleProtocols: () => 'graphql-transport-ws' }).on(
    'connection',
    (socket) =>
      socket.on('message', (text) => {
        heard.push(String(text))
        const { type, id } = JSON.parse(text)
        if (type === 'connection_init') socket.send('{"type":"connection_ack"}')
        else socket.send(`{"type":"next","id":"${id}","payload":{"data":{"order":${ORDER}}}}`)
      }),
  )
  const events = await db.subscription.order({ meta: [BigInt(N)] }, FIELDS)
  expect((await events.next()).value.order).toMatchObject({ ...seen, meta: [{ n: { digits: N } }] })
  expect(heard[1]).toContain(`{"meta":[${N}]}`)
})
