import { buildSchema, printSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema } from '../../lib'
import { run } from '../support/loopback'
import { startServer } from '../support/server'

const link = (names = '"@key"', more = '') =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${names}] ${more})\n`
const entities = (selection) =>
  `query ($keys: [_Any!]!) { _entities(representations: $keys) { ${selection} } }`
const sdlOf = async (schema) => (await run(schema, '{ _service { sdl } }')).data._service.sdl

/** A subgraph over a served database with `count` users, each with one post. */
async function subgraph(typeDefs, { count = 2, resolvers = {}, ...options } = {}) {
  const { url, db: direct, database } = await startServer()
  for (let at = 0; at < count; at++) {
    const posts = { create: { id: `p${at}`, title: `Post ${at}` } }
    await direct.mutation.createUser({
      data: { id: `u${at}`, email: `${at}@a.example`, name: `N${at}`, posts },
    })
  }
  const api = printSchema(database.schema)
  const requests = []
  const counting = (address, init) => (requests.push(init.body), fetch(address, init))
  const db = new Binding({ typeDefs: api, endpoint: url, fetch: counting, ...options })
  const schema = createSchema({
    typeDefs: `# import User, Post from "api"\n${typeDefs}`,
    schemas: { api },
    bindings: { db },
    resolvers,
  })
  const ask = (selection, keys) => run(schema, entities(selection), { keys }, { db })
  return { schema, requests, ask }
}

const user = (id) => ({ __typename: 'User', id })
const users = `${link('"@key", "@external", "@requires"')}
  extend type User @key(fields: "id") @key(fields: "name") @forward(to: "db", field: "users") @hide(fields: ["email"]) {
    domain: String @needs(fields: "email")
    karma: Int @external
    rank: String @requires(fields: "karma") @needs(fields: "name")
  }
  extend type Post @key(fields: "id") @forward(to: "db", field: "posts")`
const resolvers = {
  User: {
    domain: ({ email }) => email.split('@')[1],
    rank: ({ name, karma }) => `${name}:${karma}`,
  },
}

describe('a forwarded entity', () => {
  test('takes one request for 100 representations, with just what is selected and needed', async () => {
    const { ask, requests } = await subgraph(users, { count: 100, resolvers })
    const numbers = Array.from({ length: 100 }, (_, at) => 99 - at)
    const result = await ask(
      '... on User { domain posts(first: 1) { title } }',
      numbers.map((at) => user(`u${at}`)),
    )
    const _entities = numbers.map((at) => ({
      domain: 'a.example',
      posts: [{ title: `Post ${at}` }],
    }))
    expect(result).toEqual({ data: { _entities } })
    expect(requests).toHaveLength(1)
    expect(String(requests[0])).not.toMatch(/name|published/)
  })

  test('keeps its place among other types, keys, missing rows and bad representations', async () => {
    const { ask } = await subgraph(users, { resolvers })
    const { data, errors } = await ask('__typename ... on User { id } ... on Post { title }', [
      { __typename: 'Post', id: 'p1' },
      user('none'),
      { __typename: 'User', name: 'N1' },
      { __typename: 'Query' },
      user(['u0', 'u1']),
      user('u0'),
      7,
    ])
    const post = { __typename: 'Post', title: 'Post 1' }
    expect(data._entities).toEqual([post, null, user('u1'), null, null, user('u0'), null])
    expect(errors.map(({ path, message }) => `${path[1]} ${message}`).sort()).toEqual([
      '3 The __typename of a representation must be one of User, Post.',
      '4 A representation of User needs a string or a number in "id" or "name".',
      '6 The __typename of a representation must be one of User, Post.',
    ])
  })

  test('takes external fields from each representation, and no others', async () => {
    const { ask } = await subgraph(users, { resolvers })
    const keys = [1, 2].map((karma) => ({ ...user('u0'), karma, name: 'forged' }))
    expect((await ask('... on User { rank }', keys)).data._entities).toEqual([
      { rank: 'N0:1' },
      { rank: 'N0:2' },
    ])
  })

  test('gives each alias its own rows', async () => {
    const { ask } = await subgraph(users, { resolvers })
    const selection = '... on User { a: posts(first: 0) { id } b: posts(first: 1) { id } }'
    expect((await ask(selection, [user('u0')])).data._entities).toEqual([
      { a: [], b: [{ id: 'p0' }] },
    ])
  })
})

test('__resolveReference can pass its info to a binding, in one batch', async () => {
  const __resolveReference = ({ id }, { db }, info) => db.query.user({ where: { id } }, info)
  const { ask, requests } = await subgraph(`${link()} extend type User @key(fields: "id")`, {
    resolvers: { User: { __resolveReference } },
    batch: true,
  })
  const { data } = await ask('... on User { name }', ['u1', 'none', 'u0'].map(user))
  expect(data._entities).toEqual([{ name: 'N1' }, null, { name: 'N0' }])
  expect(requests).toHaveLength(1)
})

test("_service has the gateway's directives, and nothing hidden or of Bindery's", async () => {
  const sdl = await sdlOf((await subgraph(users, { resolvers })).schema)
  expect(sdl).toMatch(/^extend schema @link\(/)
  expect(sdl).toContain('type User implements Node @key(fields: "id") @key(fields: "name") {')
  expect(sdl).not.toMatch(/email|@forward|@needs|@hide|_entities/)
})

describe('without an upstream', () => {
  const resolvers = { Item: { label: ({ id }) => `#${id}` } }
  const item = (directive) => `type Item ${directive} { id: ID! label: String }`

  test.each([
    link('{ name: "@key", as: "@primary" }') + item('@primary(fields: "id")'),
    link('') + item('@federation__key(fields: "id") @federation__shareable'),
    link('', 'as: "fed"') + item('@fed__key(fields: "id")'),
    `${link()} schema { query: Root } type Root { a: Int } ${item('@key(fields: "id")')}`,
    'extend type Item @key(fields: "id") { id: ID! @external label: String }',
  ])('the key is the entity in %s', async (typeDefs) => {
    const schema = createSchema({ typeDefs, resolvers })
    const keys = [{ __typename: 'Item', id: 4 }]
    expect(await run(schema, entities('... on Item { label }'), { keys })).toEqual({
      data: { _entities: [{ label: '#4' }] },
    })
    expect(/extend type/.test(await sdlOf(schema))).toBe(/extend type/.test(typeDefs))
  })

  test.each([
    [link() + item('@key(fields: "id", resolvable: false)'), ['_service']],
    [`directive @key on OBJECT type Query { a: Item } ${item('@key')}`, ['a']],
  ])('%s has the root fields %j', (typeDefs, names) => {
    expect(Object.keys(createSchema({ typeDefs }).getQueryType().getFields())).toEqual(names)
  })

  const db = new Binding({
    schema: buildSchema('type Query { items(ids: [ID]): [Item] } type Item { id: ID }'),
  })
  test.each([
    [item('@key(fields: "id")'), /^schema:2:12: Nothing gives Item.label a value/],
    [item('@key(fields: "id") @hide(fields: ["id"])'), /There is no field "id"/],
    [item('@key'), /Name its fields/],
    [item('@key(fields: "id") @forward(to: "db")'), /Name the root field/],
    [item('@key(fields: "id") @forward(to: "db", field: "item")'), /Did you mean "items"/],
    [
      item('@key(fields: "id label") @forward(to: "db", field: "items")'),
      /finds rows by one field/,
    ],
    [item('@shareable'), /Unknown directive "@shareable"/],
    ['interface Item @key(fields: "id") { id: ID }', /cannot resolve the interface/],
  ])('%s is refused', (typeDefs, message) => {
    expect(() => createSchema({ typeDefs: link() + typeDefs, bindings: { db } })).toThrow(message)
  })
})
