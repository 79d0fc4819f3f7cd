import { tracingChannel } from 'node:diagnostics_channel'
import { ApolloServer } from '@apollo/server'
import { makeExecutableSchema } from '@graphql-tools/schema'
import {
  defaultFieldResolver,
  getIntrospectionQuery,
  GraphQLError,
  GraphQLScalarType,
  parse,
  versionInfo,
} from 'graphql'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { prepareSchema } from '../../lib'
import { withBindery } from '../../lib/apollo'
import { useBindery } from '../../lib/yoga'
import { servers, wasFast } from './servers'

const typeDefs = `
  scalar Secret
  enum Role { ADMIN READER }
  interface Named { name: String }
  type User implements Named {
    name: String
    age(unit: String! = "years"): Int!
    role: Role
    pin: Secret
    friends: [User!]
  }
  type Robot { name: String }
  type Team { users: [User] broken: String! }
  type Query { users: [User] named: [Named] team: Team }
  type Mutation { rename: [User] }`

/** Enough rows for the fast path to generate code on the way through them. */
const many = (last = {}) =>
  Array.from({ length: 250 }, (_, n) => ({
    __typename: 'User',
    name: `n${n}`,
    age: n,
    role: 'READER',
    pin: '1234',
    password: 'hidden',
    friends: [],
    ...(n === 249 && last),
  }))

function schemaOf(rows = many, resolvers = {}) {
  const Secret = new GraphQLScalarType({
    name: 'Secret',
    serialize: (pin) => pin.replace(/./g, '*'),
  })
  const [users, named, rename] = Array(3).fill(async () => rows())
  const team = () => ({ users: rows(), broken: Promise.resolve(null) })
  return makeExecutableSchema({
    typeDefs,
    resolvers: { Secret, Query: { users, named, team }, Mutation: { rename }, ...resolvers },
  })
}

const fieldOf = (schema, name) => schema.getType('User').getFields()[name]

describe.each(Object.keys(servers))('%s', (server) => {
  /** Gives the response, once it has proved the same as without the fast path. */
  async function compared(build, query, variables?) {
    let seen
    const onData = (data) =>
      (seen = { text: JSON.stringify(data), row: Object.values(data)[0]?.[0] })
    const text = await (await servers[server](build(), true, { onData }))(query, variables)
    expect(text).toBe(await (await servers[server](build(), false))(query, variables))
    const response = JSON.parse(text)
    expect(seen.text).toBe(JSON.stringify(response.data))
    return { ...response, fast: !!seen.row && wasFast(seen.row) }
  }

  test.each(['{ users', 'mutation { users: rename'])(
    'sends what was selected, through its scalar, and nothing else: %s',
    async (start) => {
      const { data, fast } = await compared(schemaOf, `${start} { name pin toString: role } }`)
      expect(data.users.at(-1)).toEqual({ name: 'n249', pin: '****', toString: 'READER' })
      expect(fast).toBe(true)
    },
  )

  test.each([
    ['a null that the schema forbids', { age: null }],
    ['a missing value', { age: undefined }],
    ['a fraction', { age: 1.5 }],
    ['an unknown enum value', { role: 'ROOT' }],
    ['an object for a string', { name: { password: 'hidden' } }],
    ['a value that its scalar refuses', { pin: 5 }],
    ['an error', { name: new GraphQLError('No') }],
    ['an error for an object', { friends: [new GraphQLError('No')] }],
    ['a null in a list', { friends: [null] }],
    ['a string for a list', { friends: 'ab' }],
  ])('leaves %s to the executor', async (_, last) => {
    const query = '{ users { name age role pin friends { name } } }'
    const { errors } = await compared(() => schemaOf(() => many(last)), query)
    expect(errors.map(({ path }) => path.slice(0, 3))).toEqual([
      ['users', 249, Object.keys(last)[0]],
    ])
  })

  test.each([
    ['a method', { name: () => 'late' }],
    ['a promise', { name: Promise.resolve('late') }],
    ['a row that must be awaited', { then: (give) => give({ name: 'late' }) }],
  ])('follows %s', async (_, last) => {
    const { data } = await compared(() => schemaOf(() => many(last)), '{ users { name } }')
    expect(data.users.at(-1).name).toBe('late')
  })

  test('reads a getter of a class once', async () => {
    let reads = 0
    class User {
      get name() {
        return `read ${++reads}`
      }
    }
    const ask = await servers[server](
      schemaOf(() => [new User()]),
      true,
    )
    expect(JSON.parse(await ask('{ users { name age } }')).errors).toHaveLength(1)
    expect(reads).toBe(1)
  })

  test('refuses a type that is no member of the interface', async () => {
    const build = () => schemaOf(() => many({ __typename: 'Robot' }))
    const { errors } = await compared(build, '{ named { name } }')
    expect(errors[0].path).toEqual(['named', 249])
  })

  test('asks isTypeOf and resolveType', async () => {
    const isUser = ({ age }) => age !== 7
    for (const resolvers of [
      { User: { __isTypeOf: isUser } },
      { Named: { __resolveType: (row) => (isUser(row) ? 'User' : 'Robot') } },
    ]) {
      const { errors } = await compared(() => schemaOf(many, resolvers), '{ named { name } }')
      expect(errors[0].path).toEqual(['named', 7])
    }
  })

  test('finds the type of a row that has no __typename by isTypeOf', async () => {
    const build = () => schemaOf(() => [{ name: 'Ada' }], { User: { __isTypeOf: () => true } })
    const { data } = await compared(build, '{ named { __typename } }')
    expect(data.named).toEqual([{ __typename: 'User' }])
  })

  test('sends no field that a resolver added to its info', async () => {
    const [extra] = parse('{ users { pin } }').definitions[0].selectionSet.selections
    const users = (_, __, ___, { fieldNodes }) => (fieldNodes.push(extra), many())
    const ask = await servers[server](schemaOf(many, { Query: { users } }), true)
    expect(await ask('{ users { name } }')).not.toContain('pin')
  })

  test.each([
    ['query ($x: String = "days") { users { age(unit: $x) } }'],
    ['query ($x: Boolean = true) { users { name age @include(if: $x) } }'],
  ])('reports a null variable where none may be: %s', async (query) => {
    const [plain, fast] = [
      await servers[server](schemaOf(), false),
      await servers[server](schemaOf(), true),
    ]
    await fast(query, {})
    const text = await fast(query, { x: null })
    expect(text).toBe(await plain(query, { x: null }))
    expect(JSON.parse(text).errors).toHaveLength(250)
  })

  test('keeps an alias named __proto__, and introspection', async () => {
    const { data } = await compared(schemaOf, '{ users { __proto__: name } }')
    expect(Object.keys(data.users[0])).toEqual(['__proto__'])
    await compared(schemaOf, getIntrospectionQuery())
  })

  test('puts no list under a parent that an error has nulled', async () => {
    expect((await compared(schemaOf, '{ team { users { name } broken } }')).data).toEqual({
      team: null,
    })
  })

  test.each([
    ['is set', (schema, mask) => (fieldOf(schema, 'name').resolve = mask)],
    [
      'comes with a new field',
      (schema, resolve) =>
        (schema.getType('User').getFields().name = { ...fieldOf(schema, 'name'), resolve }),
    ],
  ])('runs a resolver that %s after the first requests', async (_, change) => {
    const schema = schemaOf()
    const ask = await servers[server](schema, true)
    expect(await ask('{ users { name } }')).toContain('n249')
    change(schema, () => 'masked')
    expect(await ask('{ users { name } }')).not.toMatch(/n\d/)
  })

  test("runs middleware that took on the properties of Bindery's own resolver", async () => {
    const build = () => {
      const schema = prepareSchema(schemaOf())
      const field = fieldOf(schema, 'age')
      field.resolve = Object.assign(() => -1, field.resolve)
      return schema
    }
    const { data, fast } = await compared(build, '{ users { age } }')
    expect([data.users[0], data.users[249], fast]).toEqual([{ age: -1 }, { age: -1 }, true])
  })

  test('runs each resolver once when the last row fails, and shows middleware the real list', async () => {
    const names = vi.fn(({ name }) =>
      name === 'n249' ? Promise.reject(new GraphQLError('No')) : name,
    )
    const schema = schemaOf(many, { User: { name: names } })
    const ask = await servers[server](schema, true)
    const { users } = schema.getQueryType().getFields()
    const { resolve } = users
    users.resolve = async (...args) => (await resolve(...args)).slice(200)
    const { data, errors } = JSON.parse(await ask('{ users { name } }'))
    expect([data.users.length, errors[0].path]).toEqual([50, ['users', 49, 'name']])
    expect(names).toHaveBeenCalledTimes(50)
  })

  test('walks the rows where generating code is forbidden', async () => {
    vi.resetModules()
    // Test files share modules, and these will remember the refusal.
    onTestFinished(() => void vi.resetModules())
    const fresh = await import('./servers')
    let row
    const ask = await fresh.servers[server](schemaOf(), true, {
      onData: (data) => (row = data.users[249]),
    })
    const attempts = vi.spyOn(globalThis, 'Function').mockImplementation(function () {
      throw new EvalError('Code generation from strings disallowed for this context')
    })
    onTestFinished(() => attempts.mockRestore())
    await ask('{ users { age } }')
    await ask('{ users { name } }')
    expect([row, wasFast(row), attempts.mock.calls.length]).toEqual([{ name: 'n249' }, true, 1])
  })
})

describe.each(['Yoga', 'Envelop with graphql-js'])('%s', (server) => {
  const wrapping = (wrap) => ({
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn((args) => wrap(executeFn, args)),
  })

  test.each(['before', 'after'])(
    'a plugin %s ours that wraps the executor sees whole lists',
    async (order) => {
      const schema = schemaOf()
      const seen = []
      const plugin = wrapping(async (execute, args) => {
        const result = await execute(args)
        seen.push(args.schema === schema, result.data.users.length, wasFast(result.data.users[0]))
        return result
      })
      const plugins = order === 'before' ? [plugin, useBindery()] : [useBindery(), plugin]
      await (
        await servers[server](schema, false, { plugins })
      )('{ users { name } }')
      expect(seen).toEqual([true, 250, order === 'after'])
    },
  )

  test('a fieldResolver runs', async () => {
    const plugins = [
      wrapping((execute, args) => execute({ ...args, fieldResolver: () => 'masked' })),
    ]
    const ask = await servers[server](schemaOf(), true, { plugins })
    expect(await ask('{ users { name } }')).not.toMatch(/n\d/)
  })
})

test.skipIf(versionInfo.major < 17)(
  "graphql 17's tracing channel hears of every field",
  async () => {
    const start = vi.fn()
    const channel = tracingChannel('graphql:resolve')
    channel.subscribe({ start })
    onTestFinished(() => channel.unsubscribe({ start }))
    await (
      await servers['Envelop with graphql-js'](schemaOf(), true)
    )('{ users { name } }')
    expect(start).toHaveBeenCalledTimes(251)
  },
)

describe('Yoga', () => {
  const query = '{ team { users { name age role friends { name } } } }'
  const text = ['"', '\\', '\n', '\0', 'é', '😀', '\ud800', '\u2028', '</script>'].flatMap(
    (end) => [end, 'long '.repeat(9) + end],
  )

  test.each([
    ['nothing', () => {}],
    ['text to escape', ({ users }) => text.forEach((name, n) => (users[n].name = name))],
    [
      'odd numbers',
      ({ users }) => [NaN, -0, 1e21, -Infinity].forEach((age, n) => (users[n].age = age)),
    ],
    [
      'other kinds of value',
      ({ users }) =>
        [true, false, null, undefined, new Date(0), {}].forEach((age, n) => (users[n].age = age)),
    ],
    ['a field less', ({ users }) => delete users[0].friends],
    ['a field more', ({ users }) => (users[0].extra = 1)],
    ['a field moved', ({ users }) => (delete users[0].name, (users[0].name = 'last'))],
    ['other rows', ({ users }) => users.splice(0, 4, null, undefined, 'text', [])],
    [
      'a toJSON on a row',
      ({ users }) => Object.defineProperty(users[0], 'toJSON', { value: () => 1 }),
    ],
    ['a toJSON on the list', ({ users }) => (users.toJSON = () => 1)],
    ['a toJSON above the list', (team) => (team.toJSON = () => 1)],
    ['another list', (team) => (team.users = team.users.slice(5))],
  ])('writes a result in which a plugin has put %s', async (_, change) => {
    const [plain, fast] = await Promise.all(
      [false, true].map((on) =>
        servers.Yoga(schemaOf(), on, { onData: ({ team }) => change(team) }),
      ),
    )
    const expected = await plain(query)
    const stringify = vi.spyOn(JSON, 'stringify')
    onTestFinished(() => stringify.mockRestore())
    expect(await fast(query)).toBe(expected)
    expect(stringify.mock.calls.filter(([value]) => value?.data)).toEqual([])
  })
})

describe('Apollo Server', () => {
  test('a plugin that watches fields hears of each, with its real value', async () => {
    const values = []
    const willResolveField = () => (_, value) => values.push(value)
    const plugins = [
      { requestDidStart: async () => ({ executionDidStart: async () => ({ willResolveField }) }) },
    ]
    await (
      await servers['Apollo Server'](schemaOf(), true, { plugins })
    )('{ users { name } }')
    expect([values.length, values[0].length, values[250]]).toEqual([251, 250, 'n249'])
  })

  test('cache hints and a fieldResolver work as before', async () => {
    const name = (user, _, __, info) => (info.cacheControl.setCacheHint({ maxAge: 0 }), user.name)
    const fieldResolver = vi.fn(defaultFieldResolver)
    for (const options of [{}, { fieldResolver }]) {
      const server = new ApolloServer(
        withBindery({ schema: schemaOf(many, { User: { name } }), ...options }),
      )
      const { body, http } = await server.executeOperation({ query: '{ users { name age } }' })
      await server.stop()
      expect(body.singleResult.data.users[249]).toEqual({ name: 'n249', age: 249 })
      expect(http.headers.get('cache-control')).toBe('no-store')
    }
    expect(fieldResolver).toHaveBeenCalledTimes(250)
  })

  test('options without a schema are refused', () => {
    expect(() => withBindery({ typeDefs })).toThrow('withBindery needs the option `schema`')
  })
})
