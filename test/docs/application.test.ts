import { printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectWith } from '../support/project'

const block = (language, marker) => codeBlock('docs/application.md', language, marker)
const datamodel = `type User { id: ID! @id email: String! countryCode: String posts: [Post!]! }
  type Post { id: ID! @id title: String! published: Boolean! author: User! }`
const countries =
  'type Country { code: String! name: String } type Query { countries(codes: [String!]!): [Country!]! }'
const authors = [{ domain: 'example.com', country: { name: 'Land of FI' } }]

test.each([
  ["forwardTo('db', {\n", 'drafts { title }', { authors, drafts: [{ title: 'Soon' }] }],
  ['SchemaBuilder', '', { authors }],
])('the example with %s in docs/application.md answers', async (marker, more, data) => {
  const files = {
    'prisma.graphql': printSchema(buildApiSchema(loadDatamodel(datamodel))),
    'countries.graphql': countries,
    'schema.graphql': block('graphql', '@join'),
    'main.mjs': `import { buildSchema, graphql } from 'graphql'
      import { Binding } from 'graphql-bindery'
      import { openDatabase } from 'graphql-bindery/database'
      const database = await openDatabase({ datamodel: \`${datamodel}\`, url: ':memory:' })
      await database.migrate()
      const db = database.binding()
      const posts = { create: [{ title: 'Soon', published: false }, { title: 'Out', published: true }] }
      const user = await db.mutation.createUser({ data: { email: 'a@example.com', countryCode: 'FI', posts } })
      const service = buildSchema('${countries}')
      service.getQueryType().getFields().countries.resolve = (_, { codes }) => codes.map((code) => ({ code, name: 'Land of ' + code }))
      const world = new Binding({ schema: service })
      ${block('js', marker)}
      const source = '{ authors { domain country { name } } ${more} }'
      console.log(JSON.stringify(await graphql({ schema, source, contextValue: { db, world, userId: user.id } })))`,
  }
  const output = await nodeOutput(['main.mjs'], projectWith(files, ['@pothos/core']))
  expect(JSON.parse(output)).toEqual({ data })
})

const answerOf = async (example, source, contextValue, files = {}) => {
  const main = `import { graphql } from 'graphql'
    ${example}
    const contextValue = ${JSON.stringify(contextValue)}
    console.log(JSON.stringify(await graphql({ schema, source: '${source}', contextValue })))`
  return JSON.parse(await nodeOutput(['main.mjs'], projectWith({ ...files, 'main.mjs': main })))
}

test('the example with several files serves all but the generated one', async () => {
  const example = `import { createSchema } from 'graphql-bindery'
    const userResolvers = { Query: { me: () => ({ name: 'Ann' }) } }
    const postResolvers = { Query: { posts: () => 3 } }
    ${block('js', 'userResolvers')}`
  const files = {
    'src/generated/db.graphql': 'type Query { users: [User] } type User { name: String }',
    'src/users/schema.graphql':
      '# import User from "../generated/db.graphql"\ntype Query { me: User }',
    'src/posts.graphql': 'type Query { posts: Int }',
  }
  const source = '{ me { name } posts version __type(name: "Query") { fields { name } } }'
  const fields = ['posts', 'me', 'version'].map((name) => ({ name }))
  expect(await answerOf(example, source, {}, files)).toEqual({
    data: { me: { name: 'Ann' }, posts: 3, version: 2, __type: { fields } },
  })
})

test('the example with directives guards its field', async () => {
  const ask = (role) => answerOf(block('js', 'directiveResolvers'), '{ motto }', { role })
  expect(await ask('admin')).toEqual({ data: { motto: 'ONWARD' } })
  expect((await ask('guest')).errors[0].message).toBe('Not allowed')
})
