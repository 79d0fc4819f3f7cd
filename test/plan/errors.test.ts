import { makeExecutableSchema } from '@graphql-tools/schema'
import { GraphQLError } from 'graphql'
import { createYoga } from 'graphql-yoga'
import { describe, expect, test, vi } from 'vitest'
import { Binding, forwardTo } from '../../lib'
import { blogApp, remoteBlog } from '../support/blog'
import { listen } from '../support/loopback'

const typeDefs = `type Query { posts(first: Int): [Post!]! users(first: Int): [User]! }
  type Post { id: ID! author: User } type User { id: ID! broken: String! flaky: String shout: String }`
const resolvers = {
  Query: { posts: forwardTo('db'), users: forwardTo('db') },
  User: { shout: { fragment: '{ flaky }', resolve: (user) => `${user.flaky}!` } },
}

const answering = async (reply) =>
  (await listen((_, response) => response.end(JSON.stringify(reply)))).url

test("an error that nulled its parent keeps its own path, under the client's aliases", async () => {
  const { ask } = await blogApp(typeDefs, resolvers)
  expect(
    await ask(
      '{ p: posts(first: 1) { id by: author { id b: broken } } u: users(first: 1) { id broken } }',
    ),
  ).toMatchObject({
    data: { p: [{ id: 'p0', by: null }], u: [null] },
    errors: expect.arrayContaining([
      expect.objectContaining({ message: 'Broke', path: ['p', 0, 'by', 'b'] }),
      expect.objectContaining({ message: 'Broke', path: ['u', 0, 'broken'] }),
    ]),
  })
})

test('a computed field fails with the error of what it needs', async () => {
  const { ask } = await blogApp(typeDefs, resolvers)
  expect(await ask('{ users(first: 2) { shout } }')).toMatchObject({
    data: { users: [{ shout: 'fine!' }, { shout: null }] },
    errors: [{ message: 'Flaked', path: ['users', 1, 'shout'], extensions: { code: 'FLAKE' } }],
  })
})

test("Prisma's numeric code reaches the client, and a resolver that catches the error", async () => {
  const endpoint = await answering({
    data: null,
    errors: [{ message: 'No Node', code: 3039, path: ['users'], extensions: { a: 1 } }],
  })
  const { ask, db } = await blogApp(typeDefs, resolvers, { endpoint })
  expect((await ask('{ all: users { id } }')).errors).toMatchObject([
    { message: 'No Node', path: ['all'], extensions: { code: 3039, a: 1 } },
  ])
  await expect(db.query.users()).rejects.toMatchObject({ code: 3039 })
})

test('an error without a path fails the field', async () => {
  const endpoint = await answering({ errors: [{ message: 'Your token is invalid', code: 3015 }] })
  const { ask } = await blogApp(typeDefs, resolvers, { endpoint })
  expect((await ask('{ users { id } }')).errors).toMatchObject([
    { message: 'Your token is invalid', path: ['users'] },
  ])
})

test.each([
  [['users', 0, '__proto__', 'polluted']],
  [['users', 7, 'id']],
  [['users', 'length']],
  [['users', 0, 'id', 'deeper']],
])('an error with the impossible path %j is still raised', async (path) => {
  const endpoint = await answering({
    data: { users: [{ id: '1' }] },
    errors: [{ message: 'Odd', path }],
  })
  const { ask } = await blogApp(typeDefs, resolvers, { endpoint })
  expect((await ask('{ users { id } }')).errors).toMatchObject([{ message: 'Odd' }])
  expect({}.polluted).toBeUndefined()
})

test('without info, any error rejects the call, silently', async () => {
  const printed = ['log', 'error', 'warn'].map((name) => vi.spyOn(console, name))
  const { db } = await remoteBlog()
  const error = await db.query.users({}, '{ id flaky broken }').catch((thrown) => thrown)
  expect(error).toBeInstanceOf(GraphQLError)
  expect(error.errors.map(({ path }) => path.join('.'))).toContain('users.2.broken')
  for (const spy of printed) expect(spy).not.toHaveBeenCalled()
})

test('a value of the wrong shape from the upstream is no crash', async () => {
  const endpoint = await answering({ data: { users: [7, 'text', [null]] } })
  const db = new Binding({ typeDefs, endpoint })
  expect(await db.query.users({}, '{ id }')).toEqual([7, 'text', [null]])
})

describe('an error without a path, beside data,', () => {
  const askWith = async (users, source) => {
    const endpoint = await answering({ data: { users }, errors: [{ message: 'Shard down' }] })
    return (await blogApp(typeDefs, resolvers, { endpoint })).ask(source)
  }

  test('leaves the data, and reaches the client at the first null', async () => {
    const users = [{ id: '1', flaky: 'fine' }, { id: '2', flaky: null }, null]
    expect(await askWith(users, '{ users { id flaky } }')).toMatchObject({
      data: { users },
      errors: [{ message: 'Shard down', path: ['users', 1, 'flaky'] }],
    })
  })

  test('keeps a computed field from trusting any null', async () => {
    const users = [{ flaky: null }, { flaky: 'fine' }, { flaky: null }]
    const { data, errors } = await askWith(users, '{ users { shout } }')
    expect(data.users).toEqual([{ shout: null }, { shout: 'fine!' }, { shout: null }])
    expect(errors.map(({ message }) => message)).toEqual(['Shard down', 'Shard down'])
  })

  test('is a warning, once, if there is no null to raise it at', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const users = [{ id: '1' }]
    expect(await askWith(users, '{ users { id } }')).toEqual({ data: { users } })
    await askWith(users, '{ users { id } }')
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/Query.users.*Shard down/), 'BinderyWarning'],
    ])
    warn.mockRestore()
  })
})

describe('of several errors for one null', () => {
  const two = (first, second) => [
    { message: 'One', path: first, extensions: { code: 'A' } },
    { message: 'Two', path: second, code: 2 },
  ]
  const listed = [
    { message: 'One', extensions: { code: 'A' } },
    { message: 'Two', extensions: { code: 2 } },
  ]

  test.each([
    [
      'at a field',
      { users: [{ id: '1', flaky: null }] },
      ['users', 0, 'flaky'],
      ['users', 0, 'flaky'],
    ],
    ['at a row', { users: [null] }, ['users', 0, 'flaky'], ['users', 0, 'id']],
    ['at the root', null, ['users'], ['users', 0, 'id']],
    ['with no path', undefined, undefined, undefined],
    ['with and without a path', { users: [null] }, ['users', 0, 'id'], undefined],
  ])('%s, the client gets all', async (_, data, first, second) => {
    const endpoint = await answering({ data, errors: two(first, second) })
    const { ask } = await blogApp(typeDefs, resolvers, { endpoint })
    expect((await ask('{ users { id flaky } }')).errors).toMatchObject([
      { message: 'One\nTwo', extensions: { code: 'A', errors: listed } },
    ])
  })

  test('a call without info lists all for the client that its rejection reaches', async () => {
    const db = new Binding({ typeDefs, endpoint: await answering({ errors: two() }) })
    await expect(db.query.users()).rejects.toMatchObject({
      message: 'One',
      extensions: { errors: listed },
    })
  })

  test('an unexpected exception is still masked by the server', async () => {
    const failing = (error) => ({
      Query: { users: () => [{ flaky: new GraphQLError('Flaked'), broken: error }] },
    })
    const db = new Binding({
      schema: makeExecutableSchema({ typeDefs, resolvers: failing(new Error('at 10.0.0.1')) }),
    })
    const yoga = createYoga({
      schema: makeExecutableSchema({ typeDefs, resolvers }),
      context: { db },
      logging: false,
    })
    const { url } = await listen(yoga)
    const answer = await (await fetch(`${url}?query={users{flaky broken}}`)).text()
    expect(answer).toContain('Unexpected error')
    expect(answer).not.toContain('10.0.0.1')
  })
})
