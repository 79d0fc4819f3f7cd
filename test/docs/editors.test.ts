// The rest of the page needs Codegen and graphql-eslint, and is in test/peers/editors.test.ts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, graphql, lexicographicSortSchema, printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { Binding, createSchema } from '../../lib'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const API = 'type User { id: ID!, email: String! } type Query { users(ids: [ID!]): [User!]! }'

const project = (definitions = '') =>
  folderWith({
    'api.graphql': API,
    'schema.graphql': `# import User as Member from "./api.graphql"
      ${definitions}
      type Query { users: [Member!]! }
      extend type Query @forward(to: "db")
      extend type Member @hide(fields: ["email"]) {
        tag: String @needs(fields: "email") @needs(fields: "id")
        twin: Member @join(to: "db", field: "users", from: "id")
      }`,
  })

function serverOf(options) {
  const upstream = buildSchema(API)
  upstream.getQueryType().getFields().users.resolve = () => [{ id: '1', email: 'a@b' }]
  const resolvers = { Member: { tag: ({ id, email }) => `${id} ${email}` } }
  return createSchema({
    ...options,
    resolvers,
    bindings: { db: new Binding({ schema: upstream }) },
  })
}

const printed = (schema) => printSchema(lexicographicSortSchema(schema))

test.each([
  ['', ''],
  [', with a definition kept for an editor', 'directive @forward(to: String!) on OBJECT'],
])('what bundle prints loads in buildSchema and runs in createSchema%s', async (_, definitions) => {
  const { stdout: typeDefs } = await runCli(['bundle'], { cwd: project(definitions) })
  expect(Object.keys(buildSchema(typeDefs).getType('Member').getFields())).toEqual([
    'id',
    'tag',
    'twin',
  ])
  const schema = serverOf({ typeDefs })
  expect(await graphql({ schema, source: '{ users { tag twin { id } } }' })).toEqual({
    data: { users: [{ tag: '1 a@b', twin: { id: '1' } }] },
  })
  expect(printed(schema)).not.toContain('@')
})

test('bundle --public writes the schema that the server shows', async () => {
  const cwd = project()
  await runCli(codeBlock('docs/editors.md', 'sh', '--public').trim().split(' ').slice(2), { cwd })
  const text = readFileSync(join(cwd, 'public.graphql'), 'utf8')
  expect(text).not.toMatch(/@|email/)
  expect(printed(buildSchema(text))).toBe(
    printed(serverOf({ typeDefs: 'schema.graphql', baseDir: cwd })),
  )
})
