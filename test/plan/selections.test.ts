import { buildSchema, execute, parse } from 'graphql'
import { describe, expect, test } from 'vitest'
import { addFragmentToInfo, Binding, buildInfo, forwardTo, subInfo } from '../../lib'
import { blogApp, remoteBlog, upstreamSchema } from '../support/blog'

describe("a client's selection", () => {
  test('is cut to what the upstream has, with what computed fields need', async () => {
    const { ask, requests } = await blogApp()
    const { data } = await ask(
      '{ posts(first: 1, order: OLDEST) { local author { name address } } }',
    )
    expect(data.posts).toEqual([
      { local: 'here', author: { name: 'Ada Lovelace', address: 'Leeds' } },
    ])
    expect(requests[0].query).toBe(
      'query ($first: Int, $order: Order) { posts(first: $first, order: $order) { author { first last address { city } } } }',
    )
  })

  test('stays valid when nothing of it is upstream', async () => {
    const { ask, requests } = await blogApp()
    expect((await ask('{ posts(first: 1) { local } }')).data.posts).toEqual([{ local: 'here' }])
    expect(requests[0].query).toContain('{ __typename }')
  })

  test('gives the resolver plain objects keyed by field name', async () => {
    let seen
    const user = async (_, __, { db }, info) => ({
      ...(seen = await db.query.user({ where: { id: 'u0' } }, info)),
      last: 'Byron',
    })
    const { ask } = await blogApp(
      'type Query { user: User } type User { id: ID first: String last: String }',
      { Query: { user } },
    )
    const { data } = await ask('{ user { id: first first: id again: first last } }')
    expect(seen).toStrictEqual({ first: 'Ada', id: 'u0', last: 'Lovelace' })
    expect(data.user).toEqual({ id: 'Ada', first: 'u0', again: 'Ada', last: 'Byron' })
  })

  test('may be of a type with another name', async () => {
    const { ask } = await blogApp(
      'type Query { people: [Person] } type Person { first: String posts: [Note] } type Note { title: String }',
      {
        Query: { people: (_, __, { db }, info) => db.query.users({ where: { id: 'u1' } }, info) },
      },
    )
    const { data } = await ask('{ people { ... on Person { __typename first posts { title } } } }')
    expect(data.people).toEqual([
      { __typename: 'Person', first: 'Bo', posts: [{ title: 'Post 3' }] },
    ])
  })

  test('does not read one type as another when the upstream returns an interface', async () => {
    const { ask } = await blogApp(
      'type Query { node(id: ID!): Post } type Post { label: String }',
      { Query: { node: forwardTo('db') } },
    )
    const { data } = await ask('{ post: node(id: "p1") { label } user: node(id: "u0") { label } }')
    expect(data).toEqual({ post: { label: '1' }, user: { label: null } })
  })

  test('leaves a field local if the upstream needs an argument that it lacks', async () => {
    const { ask } = await blogApp('type Query { users: [User] } type User { badge: String }', {
      Query: { users: (_, __, { db }, info) => db.query.users({ first: 1 }, info) },
      User: { badge: () => 'gold' },
    })
    expect(await ask('{ users { badge } }')).toEqual({ data: { users: [{ badge: 'gold' }] } })
  })

  test('may use names that objects inherit', async () => {
    const { ask } = await blogApp()
    const { data } = await ask(
      'query ($coerced: Int, $constructor: Int) { users(first: 1) { toString: avatar(size: $coerced) constructor: avatar(size: $constructor) } }',
      { coerced: 1, constructor: 2 },
    )
    expect(data.users).toEqual([{ toString: 'u0@1', constructor: 'u0@2' }])
  })

  test('is planned once for a parsed document', async () => {
    const operations = new Set()
    const { schema, db } = await blogApp(undefined, undefined, {
      fetch: (url, init) => (operations.add(JSON.parse(init.body).query), fetch(url, init)),
    })
    const document = parse('query ($n: Int) { users { posts(first: $n) { id } } }')
    let reads = 0
    const inner = document.definitions[0].selectionSet.selections[0].selectionSet
    const { selections } = inner
    Object.defineProperty(inner, 'selections', { get: () => (reads++, selections) })
    const readsFor = async (n) => {
      reads = 0
      await execute({ schema, document, variableValues: { n }, contextValue: { db } })
      return reads
    }
    const [first, second] = [await readsFor(1), await readsFor(2)]
    expect(second).toBe(first - 1)
    expect(operations.size).toBe(1)
  })
})

describe('a selection string', () => {
  test('defaults to the scalars and enums that need no argument, lists included', async () => {
    const db = new Binding({
      schema:
        buildSchema(`enum E { A } type T { a: Int tags: [String] e: [E] opt(x: Int): Int req(x: Int!): Int t: T }
        type U { b: Int } union Any = T | U type Query { t: T any: Any }`),
      onCall: ({ query }) => queries.push(query),
    })
    const queries = []
    await db.query.t()
    await db.query.any()
    expect(queries).toEqual([
      'query { t { a tags e opt } }',
      'query { any { __typename ... on T { a tags e opt } ... on U { b } } }',
    ])
  })

  test.each([
    '{ id who: author { first } }',
    '  fragment P on Post { id who: author { ...U } } fragment U on User { first }',
    '{ ...N who: author { first } } fragment N on Node { id ... on User { last } }',
    '... on Post { id who: author { first } }',
    parse('fragment P on Post { id who: author { first } }'),
  ])('may be written as %s', async (selection) => {
    const { db } = await remoteBlog()
    expect(await db.query.posts({ first: 1 }, selection)).toEqual([
      { id: 'p0', who: { first: 'Ada' } },
    ])
  })

  test('takes arguments, and names the type of each member of a union', async () => {
    const { db } = await remoteBlog()
    const hits = await db.query.search(
      {},
      '{ ... on User { label posts(order: NEWEST) { id } } ... on Post { label } }',
    )
    expect(hits.slice(0, 3)).toEqual([
      { __typename: 'User', label: 'user 1', posts: [{ id: 'p3' }] },
      { __typename: 'Post', label: 0 },
      { __typename: 'Comment' },
    ])
  })

  test.each([
    [
      '{ titel }',
      'In the selection for Query.posts: Post has no field "titel". Did you mean "title"?',
    ],
    ['{ author }', 'Post.author returns User, so it needs a selection, such as "author { id }"'],
    ['{ id { x } }', 'Post.id returns ID, which has no fields'],
    ['{ comments(frist: 1) { id } }', 'There is no argument "frist". Did you mean "first"?'],
    ['{ author { badge } }', 'The argument "kind" (String!) is required'],
    [
      'fragment F on Pots { id }',
      'A fragment on "Pots" never applies to Post. Did you mean "Post"?',
    ],
    ['{ comments(first: 1) { id } comments { id } }', '"comments" is selected twice'],
    ['{ ...F } fragment F on Post { ...F }', 'Fragment "F" spreads itself'],
    ['{ ...G }', 'Unknown fragment "G"'],
    ['id title', 'Cannot read the selection "id title": Syntax Error'],
    [{ context: {} }, 'A call takes (args, selection, options)'],
  ])('%s is refused before anything is sent', async (selection, message) => {
    const { db, requests } = await remoteBlog()
    await expect(db.query.posts({}, selection)).rejects.toThrow(message)
    expect(requests).toEqual([])
  })

  test('can be turned into an info', async () => {
    const schema = upstreamSchema()
    const info = buildInfo('users', 'query', schema, '{ role }')
    expect([info.parentType.name, info.fieldName]).toEqual(['Query', 'users'])
    expect(await new Binding({ schema }).query.users({ first: 1 }, info)).toEqual([
      { role: 'ADMIN' },
    ])
  })
})

describe('derived infos', () => {
  const typeDefs = `type Query { me: User login(id: ID): Payload } type Payload { token: String user: User }
    type User { first: String avatar(size: Int): String flaky: String }`
  const resolvers = {
    Query: {
      async me(_, __, { db }, info) {
        const user = await db.query.user(
          { where: { id: 'u0' } },
          addFragmentToInfo(info, 'fragment F on User { password }'),
        )
        return { ...user, first: `${user.first} ${user.password}` }
      },
      async login(_, args, { db }, info) {
        const user = await db.query.user(
          { ...args, where: args },
          subInfo(info, 'user', '{ password }'),
        )
        return { token: user.password, user }
      },
    },
  }

  test('addFragmentToInfo fetches hidden fields', async () => {
    const { ask } = await blogApp(typeDefs, resolvers)
    expect((await ask('{ me { ...F } } fragment F on User { first }')).data.me.first).toBe(
      'Ada secret0',
    )
  })

  test('subInfo follows aliases, fragments and variables', async () => {
    const { ask } = await blogApp(typeDefs, resolvers)
    const source = `query ($n: Int) { login(id: "u1") { a: user { avatar(size: $n) } ...P } }
      fragment P on Payload { token user { avatar flaky } }`
    expect(await ask(source, { n: 5 })).toMatchObject({
      data: {
        login: { a: { avatar: 'u1@5' }, token: 'secret1', user: { avatar: 'u1@64', flaky: null } },
      },
      errors: [{ message: 'Flaked', path: ['login', 'user', 'flaky'] }],
    })
  })

  test('subInfo fetches only what the resolver needs if the client left the field out', async () => {
    const { ask, requests } = await blogApp(typeDefs, resolvers)
    expect((await ask('{ login(id: "u1") { token } }')).data.login.token).toBe('secret1')
    expect(requests[0].query).toContain('{ password }')
  })

  test('their mistakes are named', () => {
    const info = buildInfo('posts', 'query', upstreamSchema(), '{ id }')
    expect(() => subInfo(info, 'autor')).toThrow('has no field "autor". Did you mean "author"?')
    expect(() => addFragmentToInfo(info, 'fragment F on User { id }')).toThrow(
      'Cannot add a fragment on User to Query.posts',
    )
  })
})
