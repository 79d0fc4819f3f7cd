import { inspect } from 'node:util'
import { makeExecutableSchema } from '@graphql-tools/schema'
import { graphql } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding } from '../../lib'
import { listen, serveSchema } from '../support/loopback'

const typeDefs = `type Query { a: Int } type User { id: ID }
  input Data { name: String email: String! hash: String pin: Int admin: Boolean keys: [Key!] }
  input Key { value: String }
  type Mutation { create(data: Data!, token: String): User }`
const hidden = { hash: 'h4sh"\\9', pin: 73, admin: true, keys: [{ value: 'k3y-one' }] }
const LEAK = /h4sh|73|true|k3y|t0ken/

/** What a client gets from a resolver that adds hidden values, and what a server could add to that. */
async function signUp(db, { name = 'Ada', more = {}, selection = undefined } = {}) {
  const create = (_, args, __, info) =>
    db.mutation.create({ data: { ...args, ...hidden, ...more }, token: 't0ken' }, selection ?? info)
  const schema = makeExecutableSchema({
    typeDefs:
      'type Query { a: Int } type User { id: ID } type Mutation { create(name: String): User }',
    resolvers: { Mutation: { create } },
  })
  const source = 'mutation ($name: String) { create(name: $name) { id } }'
  const [error] = (await graphql({ schema, source, variableValues: { name } })).errors
  for (let cause = error; cause; cause = cause.originalError) {
    const heading = cause.stack.split('\n    at ')[0]
    const listed = cause.errors?.map(({ message }) => message)
    expect(inspect([cause.message, heading, cause.extensions, listed], { depth: 9 })).not.toMatch(
      LEAK,
    )
  }
  return error
}

const upstreams = {
  'in process': async () => new Binding({ schema: makeExecutableSchema({ typeDefs }) }),
  'over HTTP': async () =>
    new Binding({
      typeDefs,
      endpoint: (await serveSchema(makeExecutableSchema({ typeDefs }))).url,
    }),
}

describe.each(Object.entries(upstreams))('a validation error %s', (_, connect) => {
  test.each([undefined, '{ id }'])(
    'keeps its reason and loses the input (selection %s)',
    async (selection) => {
      const { message } = await signUp(await connect(), { selection })
      expect(message).toMatch(/\$data.*"email"/s)
    },
  )

  test('does not quote a hidden value that is itself wrong', async () => {
    const { message } = await signUp(await connect(), { more: { email: 73 } })
    expect(message).toContain('String cannot represent a non string value: ***')
  })

  test.each(['}', '" }; ', '{'])('is not opened up by the name %j', async (name) => {
    expect((await signUp(await connect(), { name })).message).toContain('$data')
  })
})

const json = JSON.stringify({ name: 'Ada', ...hidden })
const answering = async (error) => {
  const { url } = await listen((_, response) => response.end(JSON.stringify({ errors: [error] })))
  return new Binding({ typeDefs, endpoint: url })
}

test.each([
  [
    { message: `Variable '$data' expected 'Data!' but got: ${json}. Reason: 'email' is missing.` },
    { message: "Variable '$data' expected 'Data!' but got: {...}. Reason: 'email' is missing." },
  ],
  [{ message: `Bad input: ${json.slice(0, -9)}...` }, { message: 'Bad input: {...}' }],
  [{ message: 'Bad input {pin=73, admin=true}!' }, { message: 'Bad input {...}!' }],
  [
    { message: `Invalid call:\n{\n  data: ${inspect(hidden)}\n}\nNo email.`, path: ['create'] },
    { message: 'Invalid call:\n{...}\nNo email.' },
  ],
  [
    { message: 'Key (token)=(t0ken) is taken', path: ['create'], code: 3010 },
    { message: 'Key (token)=(***) is taken', extensions: { code: 3010 } },
  ],
  [
    {
      message: 'Invalid $data',
      extensions: { value: hidden, problems: [{ got: 73, line: 1 }], stack: [json] },
    },
    { extensions: { value: '{...}', problems: [{ got: '***', line: 1 }], stack: ['{...}'] } },
  ],
])('other wordings are covered: %j', async (reported, expected) => {
  expect(await signUp(await answering(reported))).toMatchObject(expected)
})

test("a client's own value, and braces that quote nothing, stay in the message", async () => {
  const message = 'The name "Adelaide" does not match ^[a-z]{2,5}$'
  const error = await signUp(await answering({ message }), { name: 'Adelaide' })
  expect(error.message).toBe(message)
})

test('a subscription that cannot start does not quote its input', async () => {
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, 'type Subscription { user(data: Data): User }'],
  })
  const error = await new Binding({ schema }).subscription
    .user({ data: hidden })
    .catch((thrown) => thrown)
  expect(error.message).toContain('"email"')
  expect(error.message).not.toMatch(LEAK)
})
