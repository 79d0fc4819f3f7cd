import { makeExecutableSchema } from '@graphql-tools/schema'
import SchemaBuilder from '@pothos/core'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema, forwardTo, joinTo } from '../../lib'
import { remoteBlog } from '../support/blog'
import { run } from '../support/loopback'

const orders = [
  { id: 1, buyerId: 'u0', postIds: ['p3', 'p0'] },
  { id: 2, buyerId: 'gone', postIds: [] },
  { id: 3, buyerId: 'u1', postIds: ['p0', 'gone'] },
  { id: 4, buyerId: null, postIds: null },
  { id: 5, buyerId: 'u0', postIds: [] },
]
const shop = new Binding({
  schema: makeExecutableSchema({
    typeDefs: `type Order { id: Int! buyerId: ID postIds: [ID!] } input OrderWhere { AND: [OrderWhere!] buyerId_in: [ID!] id_gt: Int }
      type Query { orders(where: OrderWhere, first: Int): [Order!]! }`,
    resolvers: {
      Query: {
        orders: (_, { where, first }) =>
          orders.filter((order) => matches(order, where)).slice(0, first),
      },
    },
  }),
  onCall: (call) => shopCalls.push(call),
})
const shopCalls = []
const matches = (order, { AND = [], buyerId_in, id_gt = 0 } = {}) =>
  AND.every((one) => matches(order, one)) &&
  order.id > id_gt &&
  (buyerId_in?.includes(order.buyerId) ?? true)

async function app(buyerField, options = {}) {
  const { db: blog, requests } = await remoteBlog()
  const schema = createSchema({
    typeDefs: `
      type Query { orders: [Order!]! @forward(to: "shop") users: [User]! @forward(to: "blog") }
      type Order {
        id: Int!
        buyer: User @join(to: "blog", field: "${buyerField}", from: "buyerId")
        posts: [Post!]! @join(to: "blog", field: "posts", from: "postIds")
      }
      input OrderWhere { buyerId_in: [ID!] id_gt: Int }
      type User {
        first: String flaky: String broken: String! avatar(size: Int): String
        orders(where: OrderWhere, first: Int): [Order!]! @join(to: "shop", field: "orders", from: "id", on: "buyerId")
      }
      type Post { title: String }`,
    bindings: { blog, shop },
    ...options,
  })
  shopCalls.length = 0
  return { ask: (source, variables?) => run(schema, source, variables), requests }
}

describe.each([
  // The key that has no row is asked for again, since the list might have been cut short.
  ['a list field', 'users', 2],
  ['a field for one row', 'user', 1],
])('a to-one join through %s', (_, field, cost) => {
  test('shares its requests, and leaves missing rows null', async () => {
    const { ask, requests } = await app(field)
    const { data } = await ask(
      'query ($n: Int) { orders { buyer { name: first a: avatar(size: $n) avatar } } }',
      { n: 1 },
    )
    const ada = { name: 'Ada', a: 'u0@1', avatar: 'u0@64' }
    expect(data.orders.map(({ buyer }) => buyer)).toEqual([
      ada,
      null,
      { name: 'Bo', a: 'u1@1', avatar: 'u1@64' },
      null,
      ada,
    ])
    expect(requests).toHaveLength(cost)
  })

  test('puts an error on the right parent', async () => {
    const { ask, requests } = await app(field)
    const { data, errors } = await ask('{ orders { buyer { flaky } } }')
    expect(data.orders.map(({ buyer }) => buyer?.flaky)).toEqual([
      'fine',
      undefined,
      null,
      undefined,
      'fine',
    ])
    expect(errors).toMatchObject([{ message: 'Flaked', path: ['orders', 2, 'buyer', 'flaky'] }])
    expect(requests).toHaveLength(cost)
  })

  test('does so too when the error took the row and its key with it', async () => {
    const { errors } = await (await app(field)).ask('{ orders { buyer { broken } } }')
    expect(errors.map(({ path }) => path.join('.')).sort()).toEqual(
      [0, 2, 4].map((n) => `orders.${n}.buyer.broken`),
    )
  })
})

describe('a to-many join', () => {
  const idsOf = ({ data }) => data.users.map((user) => user.orders.map(({ id }) => id))

  test('costs one request', async () => {
    expect(idsOf(await (await app('users')).ask('{ users { orders { id } } }'))).toEqual([
      [1, 5],
      [3],
      [],
    ])
    expect(shopCalls.map(({ fields }) => fields)).toEqual([['orders', 'orders', 'orders']])
  })

  test('pages each parent apart, still in one request', async () => {
    expect(idsOf(await (await app('users')).ask('{ users { orders(first: 1) { id } } }'))).toEqual([
      [1],
      [3],
      [],
    ])
    expect(shopCalls).toHaveLength(1)
  })

  test('obeys the page size for each parent', async () => {
    const { ask } = await app('users', { pageSize: { default: 1, max: 3 } })
    expect((await ask('{ users { orders { id buyer { first } } } }')).data.users).toEqual([
      { orders: [{ id: 1, buyer: { first: 'Ada' } }] },
    ])
  })

  test("adds the client's filter to its own, which the client cannot replace", async () => {
    const { ask } = await app('users')
    expect(idsOf(await ask('{ users { orders(where: { id_gt: 1 }) { id } } }'))).toEqual([
      [5],
      [3],
      [],
    ])
    expect(
      idsOf(await ask('{ users { orders(first: 9, where: { buyerId_in: ["u1"] }) { id } } }')),
    ).toEqual([[], [3], []])
  })

  test('follows a list of keys, in their order', async () => {
    const { ask, requests } = await app('users')
    const { data } = await ask('{ orders { posts { title } } }')
    expect(data.orders.map(({ posts }) => posts.map(({ title }) => title))).toEqual([
      ['Post 3', 'Post 0'],
      [],
      ['Post 0'],
      [],
      [],
    ])
    expect(requests).toHaveLength(1)
  })
})

test('concurrent client requests never share a join', async () => {
  const { ask, requests } = await app('users')
  await Promise.all([ask('{ orders { buyer { first } } }'), ask('{ orders { buyer { first } } }')])
  const keysAsked = requests.map(({ variables }) => variables.where.id_in.join()).sort()
  expect(keysAsked).toEqual(['gone', 'gone', 'u0,gone,u1', 'u0,gone,u1'])
})

test('joinTo works in a plain resolver map', async () => {
  const { db: blog } = await remoteBlog()
  const schema = makeExecutableSchema({
    typeDefs:
      'type Query { orders(first: Int): [Order] } type Order { buyer: User } type User { first: String }',
    resolvers: {
      Query: { orders: forwardTo('shop') },
      Order: { buyer: joinTo('blog', { field: 'users', from: 'buyerId' }) },
    },
  })
  const { data } = await run(schema, '{ orders(first: 1) { buyer { first } } }', {}, { blog, shop })
  expect(data.orders).toEqual([{ buyer: { first: 'Ada' } }])
})

test('a code-first schema forwards, joins, computes and limits', async () => {
  const { db: blog } = await remoteBlog()
  const builder = new SchemaBuilder({})
  const User = builder.objectRef('User').implement({
    fields: (t) => ({
      name: t.string({
        extensions: { bindery: { needs: 'first last' } },
        resolve: (user) => `${user.first} ${user.last}`,
      }),
    }),
  })
  const Order = builder.objectRef('Order').implement({
    fields: (t) => ({
      id: t.exposeInt('id'),
      buyer: t.field({ type: User, ...joinTo('blog', { field: 'users', from: 'buyerId' }) }),
    }),
  })
  builder.queryType({
    fields: (t) => ({ orders: t.field({ type: [Order], resolve: forwardTo('shop') }) }),
  })
  const schema = builder.toSchema({ extensions: { bindery: { pageSize: { max: 2 } } } })
  expect(await run(schema, '{ orders { n: id buyer { name } } }', {}, { blog, shop })).toEqual({
    data: {
      orders: [
        { n: 1, buyer: { name: 'Ada Lovelace' } },
        { n: 2, buyer: null },
      ],
    },
  })
})
