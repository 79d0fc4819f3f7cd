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
  ['createSchema(', 'drafts { title }', { authors, drafts: [{ title: 'Soon' }] }],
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
