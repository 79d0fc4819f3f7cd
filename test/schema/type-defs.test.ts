import { parse, printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { Binding, createSchema, forwardTo } from '../../lib'
import { upstreamSchema, upstreamTypeDefs } from '../support/blog'
import { folderWith } from '../support/files'
import { run } from '../support/loopback'

const db = new Binding({ schema: upstreamSchema() })
const files = {
  'src/generated/blog.graphql': upstreamTypeDefs,
  'src/people/users.graphql': `# import User from "../generated/blog.graphql"
    type Query { users(first: Int): [User] @forward(to: "db") }`,
  'src/people/deep/hidden.gql': 'extend type User @hide(fields: ["password", "role"])',
  'src/version.graphql': 'type Query { version: Int }',
  'src/notes.txt': 'no schema',
  'src/.cache/old.graphql': 'type Query { stale: Int }',
  'src/node_modules/x/a.graphql': 'type Query { stale: Int }',
}
const create = (typeDefs, options?) =>
  createSchema({ typeDefs, baseDir: folderWith(files), bindings: { db }, ...options })
const rootFields = (schema) => Object.keys(schema.getQueryType().getFields())

test('parts import from their own folders, and one hides what another imports', async () => {
  const schema = create(
    ['src/**/*.{graphql,gql}', '!src/generated/*', [parse('extend type Query { more: Int }')]],
    { resolvers: [{ Query: { version: () => 2 } }, [undefined, { Query: { more: () => 3 } }]] },
  )
  expect(await run(schema, '{ users(first: 1) { first } version more }')).toEqual({
    data: { users: [{ first: 'Ada' }], version: 2, more: 3 },
  })
  expect(rootFields(schema)).toEqual(['users', 'version', 'more'])
  expect(printSchema(schema)).not.toMatch(/password|role:/)
})

test.each([
  ['src/*', ['version']],
  ['src/p*e/**', ['users']],
  [['src/version.graphql', './src/v*.graphql'], ['version']],
  [['src\\**\\*.graphql', '!src/generated/blog.graphql', '!**/users.*'], ['version']],
  ['type Query { all: Int } # 2 * 3', ['all']],
])('%j has the root fields %j', (typeDefs, names) => {
  expect(rootFields(create(typeDefs))).toEqual(names)
})

test.each([
  [
    'src/**/*.graphql',
    /users.graphql:1:\d+: .*blog.graphql is imported here, and is among typeDefs/,
  ],
  ['lib/*.graphql', /No schema file matches "lib\/\*.graphql"/],
  [[], /typeDefs lists nothing/],
  [['src/version.graphql', 7], /not number/],
  [
    ['src/version.graphql', 'type Query { version: String }'],
    /Query.version is defined otherwise at .*version.graphql:1/,
  ],
  [
    ['src/people/users.graphql', 'type Query { users(first: Int): [User] }'],
    /Query.users is defined otherwise/,
  ],
])('%j is refused', (typeDefs, message) => {
  expect(() => create(typeDefs)).toThrow(message)
})

test("a later map's resolver replaces an earlier map's forward", async () => {
  const schema = create('type Query { users: [User] } type User { id: ID }', {
    resolvers: [{ Query: { users: forwardTo('db') } }, { Query: { users: () => [] } }],
  })
  expect(await run(schema, '{ users { id } }')).toEqual({ data: { users: [] } })
})
