import { defaultFieldResolver, isObjectType } from 'graphql'
import { expect, test } from 'vitest'
import { addFragmentToInfo } from '../../lib'
import { blogApp } from '../support/blog'

const typeDefs = `type User { id: ID first: String }
  type Login { token: String user: User when: Int greeting: String }
  type Session { id: ID token: String users: [User] }
  type Query { login: Login session: Session withId: Login }`
const where = { id: 'u0' }
const fetch = async (_, __, { db }, info) => ({
  token: 't',
  ...(await db.query.user({ where }, info)),
})
const resolvers = {
  Query: {
    login: fetch,
    session: fetch,
    async withId(_, __, { db }, info) {
      const user = await db.query.user({ where }, addFragmentToInfo(info, '{ id }'))
      return { token: `for ${user.id}`, user }
    },
  },
  Login: {
    when: () => 7,
    greeting: { fragment: '... on Login { first }', resolve: ({ first }) => `Hi, ${first}` },
  },
}

test.each([
  ['login { token user { first } }', 'Login', 'user'],
  ['login { token }', 'Login', 'user'],
  ['login { when ... on Login { user { __typename id } } }', 'Login', 'user'],
  ['session { users { id } }', 'Session', 'users'],
  ['withId { user { first } }', 'Login', 'user'],
])('the info of %s is refused for a call that returns User', async (selected, type, field) => {
  const { ask, requests } = await blogApp(typeDefs, resolvers)
  const { errors } = await ask(`{ ${selected} }`)
  expect(errors[0].message).toContain(
    `Nothing that is selected on ${type} is a field of User, which "user" returns. Pass subInfo(info, '${field}')`,
  )
  expect(requests).toEqual([])
})

test('it is refused too where the server has given every field a resolver', async () => {
  const { ask, schema } = await blogApp(typeDefs, resolvers)
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) field.resolve ??= defaultFieldResolver
  }
  expect((await ask('{ login { user { id } } }')).errors[0].message).toContain('subInfo')
  expect(await ask('{ login { when } }')).toEqual({ data: { login: { when: 7 } } })
})

test.each([
  ['login { when __typename }', { when: 7, __typename: 'Login' }],
  ['login { greeting }', { greeting: 'Hi, Ada' }],
  ['session { token }', { token: 't' }],
  ['withId { token user { id } }', { token: 'for u0', user: { id: 'u0' } }],
])('%s is answered, since the application fills it', async (selected, value) => {
  const { ask } = await blogApp(typeDefs, resolvers)
  expect(await ask(`{ it: ${selected} }`)).toEqual({ data: { it: value } })
})
