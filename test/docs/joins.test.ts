import { makeExecutableSchema } from '@graphql-tools/schema'
import { expect, test } from 'vitest'
import { Binding, createSchema } from '../../lib'
import { codeBlock } from '../support/docs'
import { run } from '../support/loopback'

test('the join in docs/joins.md fills its field', async () => {
  const country = 'type Country { code: String! }'
  const service = makeExecutableSchema({
    typeDefs: `${country} type Query { countries(codes: [String!]!): [Country!]! }`,
    resolvers: { Query: { countries: () => [{ code: 'FI' }] } },
  })
  const schema = createSchema({
    typeDefs: `${codeBlock('docs/joins.md', 'graphql', '@join')} ${country} type Query { me: User }`,
    resolvers: { Query: { me: () => ({ countryCode: 'fi' }) } },
    bindings: { world: new Binding({ schema: service }) },
  })
  expect((await run(schema, '{ me { country { code } } }')).data.me.country).toEqual({ code: 'FI' })
})
