import { makeExecutableSchema } from '@graphql-tools/schema'
import { printSchema } from 'graphql'
import { useServer } from 'graphql-ws/use/ws'
import { createYoga } from 'graphql-yoga'
import { sign, verify } from 'jsonwebtoken'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { createSchema, forwardTo, Prisma } from 'graphql-bindery'
import { serve } from 'graphql-bindery/database'
import { headersFor } from '../../../lib/transport/credentials'
import { viewerKey } from '../../../lib/transport/viewer'
import { listen, run } from '../../support/loopback'
import { migrated } from '../../support/open-database'
import { call, openSocket } from '../../support/server'

const secret = 'secret'
const datamodel = `
  type User { id: ID! @id, name: String! @unique, email: String!, posts: [Post!]! }
  type Post { id: ID! @id, title: String! @unique, published: Boolean! @default(value: false), author: User }
`
const own = (me) => ({ author: { name: me.name } })
const rules = {
  User: { read: true, fields: { email: { read: (me) => ({ name: me.name }) } } },
  Post: { read: (me) => ({ OR: [{ published: true }, own(me)] }), write: own },
}
const [ada, bo] = [{ name: 'ada' }, { name: 'bo' }]
const POSTS = '{ posts(orderBy: title_ASC) { title } }'
const titled = (...titles) => titles.map((title) => ({ title }))
const titlesOf = (db) => db.query.posts({ orderBy: 'title_ASC' }, '{ title }')
const postBy = (name, title) => ({ data: { title, author: { connect: { name } } } })
const tokenFor = (viewer) =>
  headersFor({ endpoint: 'http://localhost', secret }, {}, JSON.stringify(viewer)).authorization

async function start(databaseOptions = { rules }, serveOptions = { secret: ['older', secret] }) {
  const { database, db: local } = await migrated('sqlite', datamodel, databaseOptions)
  for (const name of ['ada', 'bo']) {
    const posts = { create: { title: `${name} draft` } }
    await local.mutation.createUser({ data: { name, email: `${name}@example.com`, posts } })
  }
  await local.mutation.createPost({ data: { title: 'public', published: true } })
  const server = await serve(database, { port: 0, ...serveOptions })
  onTestFinished(() => server.close())
  const typeDefs = printSchema(database.schema)
  const bind = (options?) => {
    const db = new Prisma({ typeDefs, endpoint: server.url, secret, ...options })
    onTestFinished(() => db.close())
    return db
  }
  return { url: server.url, database, typeDefs, local, bind }
}

test('each viewer reads and writes under the rules, and the binding itself stays trusted', async () => {
  const db = (await start()).bind()
  expect(await titlesOf(db.as(ada))).toEqual(titled('ada draft', 'public'))
  expect(await titlesOf(db.as(null))).toEqual(titled('public'))
  expect(await titlesOf(db)).toEqual(titled('ada draft', 'bo draft', 'public'))
  expect((await db.as(bo).request(POSTS)).data.posts).toEqual(titled('bo draft', 'public'))
  const transformed = await db.as(bo).query.posts({}, '{ title }', { transforms: [{}] })
  expect(transformed).toHaveLength(2)
  expect(await db.as(bo).exists.Post({ title: 'ada draft' })).toBe(false)
  const remove = (title) => db.as(ada).mutation.deletePost({ where: { title } }, '{ id }')
  await expect(remove('bo draft')).rejects.toMatchObject({ code: 3039 })
  await expect(remove('public')).rejects.toMatchObject({ code: 'FORBIDDEN' })
  await remove('ada draft')
  expect(await titlesOf(db)).toEqual(titled('bo draft', 'public'))
})

test.each(['String', 'String!'])(
  'a guarded field that the application has as %s comes out as it does in process',
  async (type) => {
    const { bind, local } = await start()
    const schema = createSchema({
      typeDefs: `type Query { users: [User]! } type User { name: String!, email: ${type} }`,
      resolvers: { Query: { users: forwardTo('db') } },
    })
    const ask = (db) => run(schema, '{ users { name email } }', {}, { db: db.as(ada) })
    const reply = await ask(bind())
    expect(reply).toEqual(await ask(local))
    expect(reply.data.users).toContainEqual(type === 'String' ? { name: 'bo', email: null } : null)
  },
)

test('viewers never share a batch', async () => {
  const onCall = vi.fn()
  const db = (await start()).bind({ batch: true, onCall })
  const [asAda, asBo] = [db.as(ada), db.as(bo)]
  const lists = await Promise.all([asAda, asBo, db, asAda, asBo].map(titlesOf))
  const [forAda, forBo] = [titled('ada draft', 'public'), titled('bo draft', 'public')]
  expect(lists).toEqual([forAda, forBo, titled('ada draft', 'bo draft', 'public'), forAda, forBo])
  expect(onCall).toHaveBeenCalledTimes(3)
})

describe.each(['graphql-transport-ws', 'graphql-ws'])('over %s', (protocol) => {
  test('each viewer hears only of the rows that they may read', async () => {
    const { bind, local } = await start()
    const connectionParams = { Authorization: `Bearer ${sign({}, secret)}` }
    const db = bind({ subscriptions: { protocol, connectionParams } })
    const streams = await Promise.all(
      [db, db.as(ada), db.as(bo), db.as(null)].map((one) =>
        one.subscription.post({}, '{ node { title } }'),
      ),
    )
    await local.mutation.createPost(postBy('ada', 'by ada'))
    await local.mutation.createPost(postBy('bo', 'by bo'))
    await local.mutation.createPost({ data: { title: 'news', published: true } })
    const firsts = streams.map(async (stream) => (await stream.next()).value.post.node.title)
    expect(await Promise.all(firsts)).toEqual(['by ada', 'by ada', 'by bo', 'news'])
  })

  test("a viewer's token holds for a query without the first line", async () => {
    const client = await openSocket((await start()).url, protocol)
    client.send({ type: 'connection_init', payload: { Authorization: tokenFor(bo) } })
    await client.next()
    client.send({
      type: protocol === 'graphql-ws' ? 'start' : 'subscribe',
      id: '1',
      payload: { query: POSTS },
    })
    expect((await client.next()).payload.data.posts).toEqual(titled('bo draft', 'public'))
  })

  test('a database with no rules refuses a viewer', async () => {
    const db = (await start({})).bind({ subscriptions: { protocol } })
    await expect(db.as(ada).subscription.post()).rejects.toThrow('This database has no rules')
  })
})

test("a viewer's token is never a trusted one, whatever the request says", async () => {
  const { url, bind } = await start()
  const send = (body, authorization = tokenFor(bo)) =>
    call(url, body, { headers: { authorization } })
  const forBo = { data: { posts: titled('bo draft', 'public') } }
  const bodies = [
    { query: POSTS },
    { query: `%viewer\n${POSTS}` },
    { query: POSTS, viewer: null, extensions: { viewer: ada }, variables: { viewer: ada } },
  ]
  for (const body of bodies) expect((await send(body)).body).toEqual(forBo)
  expect((await send(bodies)).body).toEqual([forBo, forBo, forBo])
  const trusted = { headers: { authorization: `Bearer ${sign({}, secret)}` } }
  expect(await titlesOf(bind(trusted).as(bo))).toEqual(forBo.data.posts)

  const [head, , signature] = tokenFor(bo).split('.')
  const wrongTokens = [
    [head, tokenFor(ada).split('.')[1], signature].join('.'),
    ...[{}, { viewer: null }, { viewer: 'ada' }, { viewer: ada, exp: 1 }].map((claims) =>
      sign(claims, viewerKey(secret)),
    ),
  ]
  for (const token of wrongTokens) expect((await send({ query: POSTS }, token)).status).toBe(401)
})

describe('a call for a viewer is refused before it runs', () => {
  const removeAll = (db) => db.as(ada).mutation.deleteManyPosts({}, '{ count }')

  test.each([
    ['with no rules', { secret }, 'This database has no rules'],
    ['with no secret', {}, "found no viewer's token"],
    ['with another secret', { secret: 'other' }, 'Your token is invalid'],
  ])('by a server %s', async (_, options, said) => {
    const { bind, local } = await start({}, options)
    await expect(removeAll(bind())).rejects.toThrow(
      new RegExp(`refused a call for a viewer .*${said}.*bindery serve --rules`),
    )
    expect(await titlesOf(local)).toHaveLength(3)
  })

  test('when a gateway puts a trusted token in its place', async () => {
    const { bind, local } = await start()
    const authorization = `Bearer ${sign({}, secret)}`
    const gateway = (url, init) =>
      fetch(url, { ...init, headers: { ...init.headers, authorization } })
    await expect(removeAll(bind({ fetch: gateway }))).rejects.toThrow("found no viewer's token")
    expect(await titlesOf(local)).toHaveLength(3)
  })

  test('by a server that checks tokens against the secret, as Prisma 1 does', () => {
    expect(() => verify(tokenFor(ada).slice('Bearer '.length), secret)).toThrow('invalid signature')
  })

  test('by a server that ignores tokens, over HTTP, WebSocket and server-sent events', async () => {
    const { bind, typeDefs } = await start()
    const ran = vi.fn()
    const resolvers = {
      Mutation: { deleteManyPosts: ran },
      Subscription: { post: { subscribe: ran } },
    }
    const schema = makeExecutableSchema({ typeDefs, resolvers })
    const { url: endpoint, server } = await listen(createYoga({ schema, logging: false }))
    useServer({ schema }, new WebSocketServer({ server }))
    await expect(removeAll(bind({ endpoint }))).rejects.toThrow(
      /refused a call for a viewer.*Syntax Error/,
    )
    for (const protocol of [undefined, 'sse']) {
      const db = bind({ endpoint, subscriptions: { protocol } }).as(ada)
      await expect(db.subscription.post()).rejects.toThrow('does not say that it applies rules')
    }
    expect(ran).not.toHaveBeenCalled()
  })

  test('and data from a server that reads nothing is dropped', async () => {
    const canned = await listen((_, response) => response.end('{"data":{"posts":[{"title":"a"}]}}'))
    const db = (await start()).bind({ endpoint: canned.url })
    await expect(titlesOf(db.as(ada))).rejects.toThrow('so the answer was dropped')
  })
})

test('a viewer that would not arrive as it is, or cannot be signed, is refused', async () => {
  const { bind } = await start()
  class Account {
    get banned() {
      return true
    }
  }
  const circular = {}
  circular.self = circular
  const cases = [
    [new Account(), 'viewer: it is an instance of Account'],
    [{ since: new Date() }, 'viewer.since: it is an instance of Date'],
    [{ teams: new Set() }, 'an instance of Set'],
    [{ id: 1n }, 'a bigint'],
    [{ level: NaN }, 'NaN'],
    [{ teams: [undefined] }, 'viewer.teams.0: it is undefined'],
    [{ toJSON: () => ada }, 'a function'],
    [Object.defineProperty({}, 'banned', { value: true }), 'members that JSON leaves out'],
    [{ circular }, 'contains itself'],
    [{ name: 'é'.repeat(3000) }, 'more than 4096 bytes'],
  ]
  const read = async (db, viewer) => titlesOf(db.as(viewer))
  for (const [viewer, message] of cases) await expect(read(bind(), viewer)).rejects.toThrow(message)
  await expect(read(bind({ secret: undefined }), ada)).rejects.toThrow('needs the option "secret"')
  expect(await read(bind(), { ...ada, team: undefined, tags: [null, { é: 1.5 }] })).toHaveLength(2)
})

test('a database with rules is not served without a secret', async () => {
  await expect(start({ rules }, { allowUnauthenticated: true })).rejects.toThrow('needs a secret')
})

test('`mutation @transaction` is undone as a whole, and `transaction` points to it', async () => {
  const { bind, local } = await start()
  const db = bind()
  const both = (second) => `mutation @transaction {
    a: createPost(data: { title: "a", author: { connect: { name: "ada" } } }) { title }
    b: createPost(data: { title: "b", author: { connect: { name: "${second}" } } }) { title }
  }`
  expect((await db.as(ada).request(both('bo'))).errors[0].extensions.code).toBe('FORBIDDEN')
  expect((await db.request(both('nobody'))).errors).toBeDefined()
  expect(await titlesOf(local)).toHaveLength(3)
  expect(await db.as(ada).request(both('ada'))).toEqual({
    data: { a: { title: 'a' }, b: { title: 'b' } },
  })
  await expect(db.transaction(async () => {})).rejects.toThrow('mutation @transaction')
})
