import { ApolloServer } from '@apollo/server'
import { defaultFieldResolver, execute, parse } from 'graphql'
import { expect, test } from 'vitest'
import { builders, teamApp } from '../support/team'

function watcher() {
  const seen = new Set()
  const fieldResolver = (parent, args, context, info) => {
    seen.add(info.fieldName)
    return defaultFieldResolver(parent, args, context, info)
  }
  return { seen, fieldResolver }
}

test.each(Object.keys(builders))(
  "execute's fieldResolver sees the lists and the fields with arguments of a schema from %s",
  async (name) => {
    const { schema } = teamApp(builders[name])
    const { seen, fieldResolver } = watcher()
    const document = parse('{ team { members(first: 1) { name } logo(size: 1) } }')
    const { data } = await execute({ schema, document, fieldResolver })
    expect(data).toEqual({ team: { members: [{ name: 'Ada' }], logo: 'logo1' } })
    expect([...seen]).toEqual(['members', 'name', 'logo'])
  },
)

test("Apollo Server's fieldResolver sees a field that is selected in several ways", async () => {
  const { schema } = teamApp(builders.createSchema)
  const { seen, fieldResolver } = watcher()
  const server = new ApolloServer({ schema, fieldResolver })
  const query = '{ team { a: logo(size: 1) b: logo(size: 2) } }'
  const { body } = await server.executeOperation({ query })
  await server.stop()
  expect(body.singleResult.data).toEqual({ team: { a: 'logo1', b: 'logo2' } })
  expect([...seen]).toEqual(['logo'])
})
