import { inspect } from 'node:util'
import { join } from 'node:path'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { buildSchema, parse, subscribe } from 'graphql'
import jwt from 'jsonwebtoken'
import { describe, expect, test, vi } from 'vitest'
import {
  Binding,
  Delegate,
  forwardTo,
  makeBindingClass,
  makePrismaBindingClass,
  Prisma,
} from '../../lib'
import { EventStream } from '../../lib/support/event-stream'
import { blogApp, remoteBlog, upstreamSchema, upstreamTypeDefs as typeDefs } from '../support/blog'
import { folderWith } from '../support/files'
import { run } from '../support/loopback'

describe('construction', () => {
  test('takes typeDefs as a path, SDL or a document', async () => {
    const { url: endpoint } = await remoteBlog()
    const path = join(folderWith({ 'api.graphql': typeDefs }), 'api.graphql')
    for (const given of [path, typeDefs, parse(typeDefs)]) {
      expect(await new Prisma({ typeDefs: given, endpoint }).query.topRole()).toBe('ADMIN')
    }
  })

  test('reads a changed file again only with disableCache', async () => {
    const folder = folderWith({ 'api.graphql': 'type Query { a: Int }' })
    const options = { typeDefs: join(folder, 'api.graphql'), endpoint: 'http://127.0.0.1:1' }
    new Binding(options)
    ;(await import('node:fs')).writeFileSync(options.typeDefs, 'type Query { b: Int }')
    expect(Object.keys(new Binding(options).query)).toEqual(['a'])
    expect(Object.keys(new Binding({ ...options, disableCache: true }).query)).toEqual(['b'])
  })

  test.each([
    [undefined, 'The option "typeDefs" is missing'],
    [{ typeDefs }, 'The option "endpoint" is missing'],
    [{ typeDefs, endpoint: 'localhost:4466' }, 'The endpoint is not an HTTP address'],
    [
      { typeDefs, endpoint: 'http://127.0.0.1:1', secert: 'x' },
      'There is no option "secert". Did you mean "secret"?',
    ],
    [{ typeDefs, endpoint: 'http://127.0.0.1:1', timeout: '5' }, '"timeout" must be a number'],
    [
      { typeDefs, endpoint: 'http://127.0.0.1:1', headers: new Headers() },
      '"headers" must be a plain object',
    ],
    [{ typeDefs: 'type Query {', endpoint: 'http://127.0.0.1:1' }, 'Syntax Error'],
    [{ typeDefs: 'nowhere.graphql', endpoint: 'http://127.0.0.1:1' }, 'nowhere.graphql'],
    [{ schema: typeDefs }, '"schema" must be a GraphQLSchema'],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => new Binding(options)).toThrow(message)
  })

  test('ignores options that are not its own, as the old packages did', async () => {
    const { db } = await remoteBlog({ service: 'blog', cache: true, path: '/' })
    expect(await db.query.topRole()).toBe('ADMIN')
  })

  test('works through the classes that old generated code makes', async () => {
    const { url } = await remoteBlog()
    const Remote = makePrismaBindingClass({ typeDefs })
    const Local = makeBindingClass({ schema: upstreamSchema() })
    expect(await new Remote({ endpoint: url }).exists.User({ id: 'u1' })).toBe(true)
    expect(await new Local().query.topRole()).toBe('ADMIN')
    expect(await new Delegate({ schema: upstreamSchema() }).delegate('query', 'topRole', {})).toBe(
      'ADMIN',
    )
  })

  test('gives methods that can be listed, taken apart and replaced', async () => {
    const { db } = await remoteBlog()
    const { topRole } = db.query
    expect(await topRole()).toBe('ADMIN')
    expect(Object.keys(db.mutation).sort()).toEqual(['deleteManyPosts', 'updateUser'])
    expect(['users' in db.query, 'nope' in db.query, db.query.then]).toEqual([
      true,
      false,
      undefined,
    ])
    vi.spyOn(db.query, 'users').mockResolvedValue('mocked')
    expect(await db.query.users()).toBe('mocked')
  })
})

describe('credentials', () => {
  test('are never shared by two bindings on one endpoint, though sockets are', async () => {
    const { url: endpoint, requests, connections } = await remoteBlog()
    const secrets = ['first secret', 'second secret', undefined]
    const bindings = secrets.map((secret) => new Prisma({ typeDefs, endpoint, secret }))
    await Promise.all(bindings.map((db, first) => db.query.users({ first }, '{ id }')))
    for (const { variables, headers } of requests) {
      const secret = secrets[variables.first]
      if (secret) expect(jwt.verify(headers.authorization.slice(7), secret)).toHaveProperty('exp')
      else expect(headers.authorization).toBeUndefined()
    }
    for (let n = 0; n < 20; n++)
      await new Prisma({ typeDefs, endpoint, secret: `s${n}` }).query.topRole()
    expect(connections()).toBeLessThanOrEqual(4)
  })

  test('come from the binding, the context or the call', async () => {
    const { db, requests } = await remoteBlog({
      headers: async ({ user }) => ({ 'X-User': user, 'X-Team': 'a', 'X-Gone': '1' }),
    })
    await db.query.topRole({}, undefined, {
      context: { user: 'ada' },
      headers: { 'x-team': 'b', 'x-gone': undefined },
    })
    expect(requests[0].headers).toMatchObject({ 'x-user': 'ada', 'x-team': 'b' })
    expect(requests[0].headers).not.toHaveProperty('x-gone')
  })

  test('appear neither in a printed binding nor in debug output', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    const { db } = await remoteBlog({
      secret: 'hunter2',
      headers: { 'x-key': 'hunter2' },
      debug: true,
    })
    await db.query.users({ first: 1 }, '{ first password }')
    const printed = log.mock.calls.join('\n')
    log.mockRestore()
    expect(printed).toMatch(/users\(first: \$first\)[^]*"first": 1[^]*"Ada"/)
    expect(printed + inspect(db, { depth: 9, showHidden: true })).not.toMatch(
      /hunter2|secret0|Bearer/,
    )
  })
})

describe('hooks', () => {
  test('before and onCall see each call', async () => {
    const [before, onCall] = [vi.fn(), vi.fn()]
    const { db } = await remoteBlog({ before, onCall })
    await db.exists.User()
    await db.query.users({}, '{ flaky }', { context: 'mine' }).catch(() => {})
    expect(before).toHaveBeenCalledTimes(2)
    expect(onCall.mock.calls[1][0]).toMatchObject({
      operation: 'query',
      fields: ['users'],
      query: 'query { users { flaky } }',
      context: 'mine',
      duration: expect.any(Number),
      errors: [{ message: 'Flaked' }],
    })
  })

  test('a hook that throws does not fail the call', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const { db } = await remoteBlog({ onCall: () => JSON.parse('{') })
    expect(await db.query.topRole()).toBe('ADMIN')
    expect(warn.mock.calls[0][0]).toContain('The onCall hook threw')
    warn.mockRestore()
  })
})

describe('exists', () => {
  test('asks for one row and no key', async () => {
    const { db, requests } = await remoteBlog()
    expect([
      await db.exists.Post({ author: { id: 'u1' } }),
      await db.exists.Post({ id: 'no' }),
    ]).toEqual([true, false])
    expect(requests[0].query).toContain('{ __typename }')
    expect(requests[0].variables.first).toBe(1)
  })

  test('is offered for each type with a filterable list, through the field that holds all its rows', async () => {
    const queries = []
    const schema =
      buildSchema(`input F { a: Int } type Post { a: Int } type tag { a: Int } type Note { a: Int }
      type Plain { a: Int } type Notes { nodes: [Note] } type Query { drafts(where: F): [Post] posts(where: F): [Post!]!
      tag(where: F, limit: Int): [tag] allNotes(condition: F, first: Int): Notes plain: [Plain] names(where: F): [String] }`)
    const db = new Binding({ schema, onCall: ({ fields }) => queries.push(...fields) })
    expect(Object.keys(db.exists).sort()).toEqual(['Note', 'Post', 'tag'])
    await db.exists.Post().catch(() => {})
    expect(await db.exists.Note({ a: 1 })).toBe(false)
    expect(queries).toEqual(['posts', 'allNotes'])
  })
})

describe('the rest of graphql-binding', () => {
  test('request resolves to data and errors', async () => {
    for (const db of [(await remoteBlog()).db, new Binding({ schema: upstreamSchema() })]) {
      const source = 'query ($at: DateTime) { posts(where: { at_gt: $at }, first: 1) { id } }'
      for (const query of [source, parse(source)]) {
        expect(await db.request(query, { at: new Date(0) })).toEqual({
          data: { posts: [{ id: 'p0' }] },
        })
      }
      expect((await db.request('{ nope }')).errors[0].message).toContain(
        'Cannot query field "nope"',
      )
      expect((await db.request('{')).errors[0].message).toContain('Syntax Error')
    }
  })

  test('schema is executable', async () => {
    const { db } = await remoteBlog({
      typeDefs: `${typeDefs} extend type Query { odd(a: Json = { b: 1 }): Int }`,
    })
    const { data } = await run(
      db.schema,
      '{ n: node(id: "u0") { ... on User { a: avatar b: avatar(size: 1) } } }',
    )
    expect(data).toEqual({ n: { a: 'u0@64', b: 'u0@1' } })
  })

  test('getAbstractResolvers covers the types that both schemas have', async () => {
    const { db } = await remoteBlog()
    expect(Object.keys(db.getAbstractResolvers()).sort()).toEqual(['Authored', 'Hit', 'Node'])
    const resolvers = db.getAbstractResolvers('interface Node { id: ID } type Query { a: Node }')
    expect(Object.keys(resolvers)).toEqual(['Node'])
    expect(resolvers.Node.__resolveType({ __typename: 'Post' })).toBe('Post')
  })
})

describe('forwardTo', () => {
  const typeDefs = `schema { query: Reads mutation: Writes } type Post { id: ID } type Count { count: Int }
    type Reads { mine(first: Int): [Post] lost: [Post] misspelt: [Post] } type Writes { deleteManyPosts: Count }`
  const app = (userId) =>
    blogApp(typeDefs, {
      Reads: {
        mine: forwardTo('db', {
          field: 'posts',
          guard: async () => userId,
          args: (args) => ({ ...args, where: { author: { id: userId } } }),
        }),
        lost: forwardTo('dB'),
        misspelt: forwardTo('db', { field: 'post' }),
      },
      Writes: { deleteManyPosts: forwardTo('db') },
    })

  test('renames and rewrites, under root types of any name', async () => {
    const { ask } = await app('u1')
    expect((await ask('{ mine { id } }')).data.mine).toEqual([{ id: 'p3' }])
    expect((await ask('mutation { deleteManyPosts { count } }')).data.deleteManyPosts.count).toBe(5)
  })

  test('sends nothing unless the guard says yes', async () => {
    const { ask, requests } = await app(undefined)
    expect((await ask('{ mine { id } }')).errors[0].extensions.code).toBe('FORBIDDEN')
    expect(requests).toEqual([])
  })

  test('names what is missing', async () => {
    const { errors } = await (await app()).ask('{ lost { id } misspelt { id } }')
    expect(errors.map(({ message }) => message)).toEqual([
      'Reads.lost uses the binding "dB", but context.dB is missing. Did you mean "db"?',
      'Reads.misspelt forwards to "db", which has no query field "post". Did you mean "posts"?',
    ])
    expect(() => forwardTo('db', { gaurd: () => false })).toThrow('Did you mean "guard"?')
  })
})

describe('subscriptions in process', () => {
  function source() {
    const stopped = vi.fn()
    const events = new EventStream(stopped)
    const schema = makeExecutableSchema({
      typeDefs:
        'type Query { a: Int } type Tick { n: Int! } type Subscription { tick(fail: Boolean): Tick! }',
      resolvers: {
        Subscription: {
          tick: { subscribe: (_, { fail }) => (fail ? new Error('Refused') : events) },
        },
      },
    })
    return { events, stopped, db: new Binding({ schema }) }
  }

  test('reach a client under its own field name, with errors in their events', async () => {
    const { events, db } = source()
    const schema = makeExecutableSchema({
      typeDefs: 'type Query { a: Int } type Tick { n: Int! } type Subscription { beat: Tick }',
      resolvers: { Subscription: { beat: { subscribe: forwardTo('db', { field: 'tick' }) } } },
    })
    const stream = await subscribe({
      schema,
      document: parse('subscription { b: beat { m: n } }'),
      contextValue: { db },
    })
    for (const n of [1, null, 3]) events.push({ tick: { n } })
    events.end()
    const seen = []
    for await (const { data, errors } of stream) seen.push(data.b?.m ?? errors[0].path)
    expect(seen).toEqual([1, ['b', 'm'], 3])
  })

  test('reject if they cannot start', async () => {
    await expect(source().db.subscription.tick({ fail: true })).rejects.toThrow('Refused')
  })

  test.each(['return', 'close', 'abort'])(
    'end at once on %s, while a read is pending',
    async (how) => {
      const { events, stopped, db } = source()
      const controller = new AbortController()
      const stream = await db.subscription.tick({}, '{ n }', { signal: controller.signal })
      events.push({ tick: { n: 1 } })
      expect((await stream.next()).value).toEqual({ tick: { n: 1 } })
      const pending = stream.next()
      await {
        return: () => stream.return(),
        close: () => db.close(),
        abort: () => controller.abort(),
      }[how]()
      expect((await pending).done).toBe(true)
      expect(stopped).toHaveBeenCalledOnce()
    },
  )

  test('a closed binding refuses calls', async () => {
    const { db } = source()
    await db.close()
    await expect(db.query.a()).rejects.toMatchObject({ code: 'CLOSED' })
  })
})
