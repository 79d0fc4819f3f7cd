import { makeExecutableSchema } from '@graphql-tools/schema'
import { parse, printSchema, subscribe } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema, forwardTo, importSchema } from '../../lib'
import { upstreamSchema, upstreamTypeDefs } from '../support/blog'
import { run } from '../support/loopback'

const db = new Binding({ schema: upstreamSchema() })
const create = (typeDefs, options = {}) =>
  createSchema({ typeDefs, schemas: { blog: upstreamTypeDefs }, bindings: { db }, ...options })

describe('directives', () => {
  const typeDefs = `
    # import Query.users from "blog"
    type Query { latest(first: Int): [Post!]! @forward(to: "db", field: "posts") version: Int }
    extend type Query @forward(to: "db")
    extend type User @hide(fields: ["password", "last"]) {
      name: String @needs(fields: "first last")
      card: String @needs(fields: "name address { city }")
    }`
  const resolvers = {
    Query: { version: () => 1 },
    User: {
      name: (user) => `${user.first} ${user.last}`,
      card: (user) => `${user.last}, ${user.address.city}`,
    },
  }

  test('forward fields, and fetch what computed fields need, hidden or computed', async () => {
    const source = '{ version latest(first: 1) { author { name } } users(first: 1) { card } }'
    expect(await run(create(typeDefs, { resolvers }), source)).toEqual({
      data: {
        version: 1,
        latest: [{ author: { name: 'Ada Lovelace' } }],
        users: [{ card: 'Lovelace, Leeds' }],
      },
    })
  })

  test('do not show in the public schema', () => {
    const schema = create(typeDefs, { resolvers })
    expect(printSchema(schema)).not.toMatch(/forward|needs|hide|password/)
    expect(schema.getType('User').getFields().name.astNode.directives).toEqual([])
  })

  test("use the context's binding before the one given at start-up", async () => {
    const other = { query: { users: async () => [{ id: 'mock' }] } }
    expect(
      (await run(create(typeDefs, { resolvers }), '{ users { id } }', {}, { db: other })).data,
    ).toEqual({ users: [{ id: 'mock' }] })
  })
})

test('{ fragment, resolve } needs no fragmentReplacements', async () => {
  const name = { fragment: 'fragment N on User { last }', resolve: (user) => user.last }
  const schema = create(
    'type Query @forward(to: "db") { users(first: Int): [User] } type User { name: String }',
    { resolvers: { User: { name } } },
  )
  expect((await run(schema, '{ users(first: 1) { name } }')).data.users).toEqual([
    { name: 'Lovelace' },
  ])
})

test("a field's own resolver sees the value for its own arguments", async () => {
  const schema = create(
    'type Query @forward(to: "db") { users(first: Int): [User] } type User { avatar(size: Int): String }',
    {
      resolvers: { User: { avatar: (user) => `/img/${user.avatar}` } },
    },
  )
  expect(
    (await run(schema, '{ users(first: 1) { a: avatar(size: 1) b: avatar(size: 2) } }')).data.users,
  ).toEqual([{ a: '/img/u0@1', b: '/img/u0@2' }])
})

test.each([
  ['type Subscription @forward(to: "db") { n: Int }', {}],
  ['type Subscription { n: Int }', { Subscription: { n: forwardTo('db') } }],
])('a subscription is forwarded by %s', async (typeDefs, resolvers) => {
  const upstream = makeExecutableSchema({
    typeDefs: 'type Query { a: Int } type Subscription { n: Int }',
    resolvers: {
      Subscription: {
        n: {
          async *subscribe() {
            yield { n: 4 }
          },
        },
      },
    },
  })
  const schema = create(`type Query { a: Int } ${typeDefs}`, {
    resolvers,
    bindings: { db: new Binding({ schema: upstream }) },
  })
  const stream = await subscribe({ schema, document: parse('subscription { n }') })
  expect((await stream.next()).value).toEqual({ data: { n: 4 } })
})

describe('a wrong declaration', () => {
  const user = 'type User { id: ID }'
  test.each([
    [
      `type Query { user: [User] @forward(to: "db", field: "usrs") } ${user}`,
      /:1:14: Query.user forwards to "db". .*no query field "usrs". Did you mean "users"/,
    ],
    [
      `type Query @forward(to: "db") { users: User } ${user}`,
      'It returns User, but "users" returns [User]!',
    ],
    [
      `type Query @forward(to: "db") { users(frist: Int): [User] } ${user}`,
      'no argument "frist", so it would be ignored. Did you mean "first"?',
    ],
    [
      `type Query @forward(to: "db") { user: User } ${user}`,
      '"user" requires the argument "where"',
    ],
    [
      'type Query { a: Int @forward(too: "db") }',
      '@forward on Query.a: There is no argument "too". Did you mean "to"?',
    ],
    ['type Query { a: Int @needs }', '@needs on Query.a: Argument'],
    ['type Query @needs(fields: "a") { a: Int }', 'It belongs on a field'],
    [
      'type Query { a: Int } type User @forward(to: "db") { id: ID }',
      'Only a root type or one with @key can be forwarded',
    ],
    [
      'type Query { a: Int } type User { name: String @needs(fields: "frist") }',
      'In what User.name needs: User has no field "frist". Did you mean "first"?',
    ],
    [
      'type Query { a: Int } type User { name: String @needs(fields: "address { cty }") }',
      'In what User.name needs: Address has no field "cty"',
    ],
    [
      'type Query { a: Int } type User { name: String @needs(fields: "first {") }',
      '@needs on User.name: Cannot read the selection',
    ],
    [
      'type Query { a: Int } type User { boss: User @join(to: "db", field: "users", from: "bossId") }',
      'User has no field "bossId"',
    ],
    [
      'type Query { a: Int } type User { boss: User @join(to: "db", field: "users", from: "id", on: "x") }',
      'The join of User.boss: "users" has no argument for "x"',
    ],
  ])('%s fails at start-up', (typeDefs, message) => {
    expect(() => create(typeDefs)).toThrow(message)
  })

  test('beside a resolver fails at start-up', () => {
    expect(() =>
      create('type Query { a: Int @forward(to: "db") }', { resolvers: { Query: { a: () => 1 } } }),
    ).toThrow('has a resolver too')
  })

  test('fails on first use where the binding is not known', async () => {
    const schema = create(
      'type Query @forward(to: "db") { users: [User] } type User { name: String @needs(fields: "frist") }',
      { bindings: {}, resolvers: { User: { name: () => '' } } },
    )
    expect((await run(schema, '{ users { name } }', {}, { db })).errors[0].message).toContain(
      'In what User.name needs',
    )
  })
})

describe('page sizes', () => {
  const schema = create(
    `type Query @forward(to: "db") { users: [User] posts(first: Int, last: Int): [Post] }
     type User { posts(first: Int, last: Int): [Post] count: Int @needs(fields: "posts { id }") }
     type Post { id: ID comments: [Comment] } type Comment { id: ID }`,
    {
      pageSize: { default: 1, max: 2 },
      resolvers: { User: { count: (user) => user.posts.length } },
    },
  )

  test('give every list a default, whether or not it shows its arguments', async () => {
    const { data } = await run(
      schema,
      'query ($n: Int) { users { posts(first: $n) { comments { id } } } posts(first: null) { id } }',
    )
    expect(data).toEqual({
      users: [{ posts: [{ comments: [{ id: 'c0' }] }] }],
      posts: [{ id: 'p0' }],
    })
  })

  test('allow a size up to the maximum, from either end', async () => {
    const { data } = await run(schema, '{ posts(last: 2) { id } users { posts(last: 2) { id } } }')
    expect(data).toEqual({
      posts: [{ id: 'p3' }, { id: 'p4' }],
      users: [{ posts: [{ id: 'p1' }, { id: 'p2' }] }],
    })
  })

  test.each([
    '{ posts(first: 3) { id } }',
    '{ posts(first: 1, last: 3) { id } }',
    '{ posts(first: -1) { id } }',
    '{ users { posts(last: 3) { id } } }',
    'query ($n: Int = 3) { users { ... { posts(first: $n) { id } } } }',
  ])('refuse %s', async (source) => {
    expect((await run(schema, source)).errors[0]).toMatchObject({
      message: expect.stringContaining('must be between 0 and 2'),
      extensions: { code: 'LIMIT' },
    })
  })

  test('do not cut what a computed field needs', async () => {
    expect((await run(schema, '{ users { count posts { id } } }')).data.users).toEqual([
      { count: 3, posts: [{ id: 'p0' }] },
    ])
  })

  test('must make sense', () => {
    expect(() => create('type Query { a: Int }', { pageSize: { default: 5, max: 2 } })).toThrow(
      '0 < default <= max',
    )
  })
})

describe('a type imported under another name', () => {
  const typeDefs = `
    # import User as Member, Role as Rank, Hit from "blog"
    type User { nick: String }
    type Query { search: [Hit!]! members(role: Rank): [Member] me: User }`
  const resolvers = {
    Rank: { ADMIN: 9, READER: 8 },
    Query: {
      search: forwardTo('db'),
      members: (_, where, { db }, info) => db.query.users({ where }, info),
    },
  }

  test.each([
    ['createSchema', () => create(typeDefs, { resolvers })],
    [
      'importSchema',
      () =>
        makeExecutableSchema({
          typeDefs: importSchema(typeDefs, { blog: upstreamTypeDefs }),
          resolvers,
        }),
    ],
  ])('is followed in a schema from %s', async (_, build) => {
    const { data } = await run(
      build(),
      '{ search { __typename ... on Member { first } } members(role: ADMIN) { role } }',
      {},
      { db },
    )
    expect(data.search[0]).toEqual({ __typename: 'Member', first: 'Bo' })
    expect(data.members).toEqual([{ role: 'ADMIN' }])
  })
})

describe('a field with @needs and no resolver', () => {
  const warningsFor = (types, resolvers = {}) => {
    const warnings = []
    create(`type Query { users: [User] } ${types}`, {
      resolvers,
      onWarning: (text) => warnings.push(text),
    })
    return warnings
  }

  test.each([
    ['type User { name: String @needs(fields: "first") }', {}],
    ['type User { name: String }', { User: { name: { fragment: '{ first }' } } }],
    [
      'interface Named { name: String @needs(fields: "first") } type User implements Named { name: String }',
      {},
    ],
  ])('is warned of at start-up: %s', (types, resolvers) => {
    expect(warningsFor(types, resolvers)).toEqual([
      expect.stringMatching(
        /^schema:1:\d+: User.name has @needs but no resolver.* Add resolvers.User.name.$/,
      ),
    ])
  })

  test('is not, if the upstream or its own needs fill it', () => {
    const types =
      'type User { name: String @needs(fields: "name: first") last: String @needs(fields: "id") }'
    expect(warningsFor(types)).toEqual([])
  })
})
