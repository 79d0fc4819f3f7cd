import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { createSchema } from '../../lib'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { run } from '../support/loopback'
import { startServer } from '../support/server'

const block = (language, marker) => codeBlock('docs/federation.md', language, marker)
const forwarded = block('graphql', '@link')
const byHand = forwarded.replace('"id") @forward(to: "db", field: "users")', '"id")')

test.each([
  ['@forward', forwarded, 'const resolvers = {}'],
  ['__resolveReference', byHand, block('js', '__resolveReference')],
])('the subgraph in docs/federation.md finds a user through %s', async (_, typeDefs, code) => {
  const datamodel = 'type User { id: ID! @id name: String password: String }'
  const { db, database } = await startServer({ datamodel })
  const { id } = await db.mutation.createUser({ data: { name: 'Ann' } })
  const baseDir = folderWith({
    'schema.graphql': typeDefs,
    'prisma.graphql': printSchema(database.schema),
  })
  const resolvers = new Function(`${code}; return resolvers`)()
  const create = (options) => createSchema({ ...options, baseDir, resolvers })
  const schema = new Function(
    'createSchema',
    'db',
    `${block('js', 'createSchema')}; return schema`,
  )(create, db)

  const source = `{ _service { sdl } authors { name }
    _entities(representations: [{ __typename: "User", id: "${id}" }]) { ... on User { name } } }`
  const { data } = await run(schema, source, {}, { db })
  expect(data).toMatchObject({ authors: [{ name: 'Ann' }], _entities: [{ name: 'Ann' }] })
  expect(data._service.sdl).not.toContain('password')
})
