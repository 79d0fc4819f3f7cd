import { defaultFieldResolver, GraphQLInt, GraphQLScalarType, printSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { Binding, createSchema, SchemaDirectiveVisitor } from '../../lib'
import { upstreamSchema, upstreamTypeDefs } from '../support/blog'
import { run } from '../support/loopback'

const db = new Binding({ schema: upstreamSchema() })
const create = (typeDefs, options) =>
  createSchema({ typeDefs, schemas: { blog: upstreamTypeDefs }, bindings: { db }, ...options })

const hasRole = (next, _parent, { role }, context) => {
  if (context.role !== role) throw new Error(`Not ${role}`)
  return next()
}
const messagesOf = ({ errors = [] }) => errors.map(({ message }) => message)

describe('directiveResolvers', () => {
  const guarded = create(
    `# import Post from "blog"
    directive @hasRole(role: String = "admin") on QUERY | FIELD
    type Query { users(first: Int): [User] @forward(to: "db") @hasRole(role: "staff") open: [User] @forward(to: "db", field: "users") }
    type User { id: ID! last: String @hasRole posts(first: Int): [Post!] @hasRole }`,
    { directiveResolvers: { hasRole } },
  )

  test('guard forwarded and plain fields, though declared for the wrong place', async () => {
    const source = '{ users(first: 1) { last } }'
    expect(messagesOf(await run(guarded, source, {}, {}))).toEqual(['Not staff'])
    expect(await run(guarded, source, {}, { role: 'staff' })).toMatchObject({
      data: { users: [{ last: null }] },
      errors: [{ message: 'Not admin' }],
    })
  })

  test('leave each alias its own value', async () => {
    const source = '{ open { one: posts(first: 1) { id } two: posts(first: 2) { id } } }'
    const [{ one, two }] = (await run(guarded, source, {}, { role: 'admin' })).data.open
    expect([one.length, two.length]).toEqual([1, 2])
    expect((await run(guarded, source, {}, {})).data.open[0]).toEqual({ one: null, two: null })
  })

  test('run the last one first, and get a promise from next', async () => {
    const add = (next, _parent, { text }) => next().then((value) => value + text)
    const schema = create(
      `directive @a(text: String) on FIELD_DEFINITION directive @b(text: String) on FIELD_DEFINITION
      type Query { word: String @b(text: "1") @a(text: "2") }`,
      { resolvers: { Query: { word: () => '0' } }, directiveResolvers: { a: add, b: add } },
    )
    expect((await run(schema, '{ word }')).data).toEqual({ word: '012' })
  })

  const declared = 'directive @hasRole on OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION\n'
  test.each([
    [
      `${declared}type Query @hasRole { a: Int }`,
      /^schema:2:13: @hasRole: .* a visitObject method/,
    ],
    [`${declared}type Query { a(b: Int @hasRole): Int }`, /a visitArgumentDefinition method/],
    [
      `${declared}type Query { a: I } interface I { b: Int @hasRole }`,
      /interface has no resolvers/,
    ],
    ['type Query { a: Int @hasRole }', /Declare @hasRole/],
    [
      'directive @hasrole on FIELD_DEFINITION type Query { a: Int @hasrole }',
      /Nothing runs @hasrole/,
    ],
  ])('refuse a use that would do nothing: %s', (typeDefs, message) => {
    expect(() => create(typeDefs, { directiveResolvers: { hasRole } })).toThrow(message)
  })

  test.each([[[hasRole]], [new Map()], [{ hasRole: undefined }], [hasRole]])(
    'refuse %o as the option',
    (directiveResolvers) => {
      expect(() => create('type Query { a: Int }', { directiveResolvers })).toThrow(
        /^directiveResolvers.* must be/,
      )
    },
  )
})

describe('schemaDirectives', () => {
  test('visit types and fields, with arguments', async () => {
    class Auth extends SchemaDirectiveVisitor {
      visitObject(type) {
        for (const field of Object.values(type.getFields())) this.visitFieldDefinition(field)
      }
      visitFieldDefinition(field) {
        const { resolve = defaultFieldResolver } = field
        field.resolve = (...call) => hasRole(() => resolve(...call), call[0], this.args, call[2])
      }
    }
    const schema = create(
      `# import Query.users from "blog"
      directive @auth(role: String) on OBJECT | FIELD_DEFINITION
      extend type Query @forward(to: "db")
      extend type Address @auth(role: "admin")`,
      { schemaDirectives: { auth: Auth } },
    )
    const ask = (role) => run(schema, '{ users(first: 1) { address { city } } }', {}, { role })
    expect((await ask('admin')).data.users).toEqual([{ address: { city: 'Leeds' } }])
    expect(messagesOf(await ask('guest'))).toEqual(['Not admin'])
  })

  test('may add an argument and a type', async () => {
    class Cut extends SchemaDirectiveVisitor {
      visitFieldDefinition(field) {
        const { resolve } = field
        field.args.push({ name: 'length', type: GraphQLInt })
        field.type = new GraphQLScalarType({ name: 'Short' })
        field.resolve = (parent, { length }) => resolve(parent).slice(0, length)
      }
    }
    const schema = create('directive @cut on FIELD_DEFINITION type Query { a: String @cut }', {
      resolvers: { Query: { a: () => 'abc' } },
      schemaDirectives: { cut: Cut },
    })
    expect(await run(schema, 'query ($n: Int) { a(length: $n) }', { n: 2 })).toEqual({
      data: { a: 'ab' },
    })
    expect(printSchema(schema)).toContain('scalar Short')
  })

  test('may not remove a field, which would stay in view', () => {
    class Remove extends SchemaDirectiveVisitor {
      visitFieldDefinition() {
        return null
      }
    }
    const typeDefs = 'directive @gone on FIELD_DEFINITION type Query { a: Int @gone }'
    expect(() => create(typeDefs, { schemaDirectives: { gone: Remove } })).toThrow(/use mapSchema/)
  })
})

describe('resolverValidationOptions', () => {
  const typeDefs = `type Query { users(first: Int): [User] @forward(to: "db") }
    interface Node { id: ID! } type User implements Node { id: ID! }`
  const check = (resolverValidationOptions, resolvers?, more = '') =>
    create(typeDefs + more, { resolverValidationOptions, resolvers })

  test('take the old spellings', () => {
    expect(() => check({ requireResolversForResolveType: false })).not.toThrow()
    expect(() => check({ requireResolversForResolveType: true })).toThrow(/__resolveType/)
    const extra = { Query: { gone: () => 1 } }
    expect(() => check({}, extra)).toThrow(/Query.gone/)
    expect(() => check({ allowResolversNotInSchema: true }, extra)).not.toThrow()
  })

  test('count a forward as a resolver', () => {
    const options = { requireResolversForArgs: true, requireResolversForAllFields: false }
    expect(() => check(options)).not.toThrow()
    expect(() => check(options, {}, 'extend type Query { a(b: Int): Int }')).toThrow(/"Query.a"/)
  })

  test('refuse what they do not know', () => {
    expect(() => check({ requireResolverForArgs: true })).toThrow(/Did you mean/)
    expect(() => check({ requireResolversForArgs: 'yes' })).toThrow(/must be "error"/)
  })
})
