import { join } from 'node:path'
import { graphql } from 'graphql'
import { describe, expect, it } from 'vitest'
import { createSchema } from '../../lib'
import { openDatabase } from '../../lib/database'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { renderResolvers } from '../../lib/generate/resolvers/render'
import { Survey } from '../../lib/schema/audit/survey'
import { compile } from '../support/compile'
import { folderWith } from '../support/files'
import { bindingOf, compilerCases } from './cases'

const DATAMODEL = `
  enum Role { READER ADMIN }
  type User { id: ID! @id, name: String, email: String!, role: Role!, posts: [Post!]! }
  type Post { id: ID! @id, title: String!, at: DateTime, author: User! }`

const APPLICATION = `
  # import User, Post, PostWhereInput, PostSubscriptionPayload from "./api.graphql"
  type Query {
    users: [User]! @forward(to: "db")
    me: User!
    posts(where: PostWhereInput, first: Int = 10): [Post!]!
    find(ids: [ID!]!): [Found!]
    cart: Cart
  }
  type Mutation { login: Session! }
  extend type Mutation @forward(to: "db")
  type Subscription { post: PostSubscriptionPayload }
  type Session { token: String!, user: User! }
  type Cart { total: Int! }
  union Found = Post | Cart
  enum Role { READER }
  extend type User @hide(fields: ["email"]) {
    domain: String! @needs(fields: "email")
    label: String @needs(fields: "domain nick: name role posts { title } id @skip(if: false)")
    handle: String @needs(fields: "handle: name")
    twin: User @join(to: "db", field: "users", from: "id")
  }`

const api = buildApiSchema(loadDatamodel(DATAMODEL))
const typesIn = (folder) => renderResolvers(new Survey(join(folder, 'schema.graphql')))
const filesWith = (application) => ({ 'api.graphql': printSdl(api), 'schema.graphql': application })

const program = (code) => `
  import { GraphQLScalarType } from 'graphql'
  import { createSchema, forwardTo } from 'graphql-bindery'
  import type { Prisma } from './binding'
  import { exactly } from './exactly'
  import type { Resolvers } from './resolvers'
  type All = Resolvers<{ db: Prisma }>
  declare const all: All
  ${code}`
const on = (type, members) => `const map: Partial<NonNullable<All['${type}']>> = { ${members} }`

describe('generated Resolvers', () => {
  compilerCases({
    setUp(write, folder) {
      for (const file of Object.entries(filesWith(APPLICATION))) write(...file)
      write('binding.ts', bindingOf(api))
      write('resolvers.ts', typesIn(folder))
    },
    program,
    allowed: {
      'a whole map, with nothing for forwarded and joined fields': `
        const resolvers: All = {
          Query: {
            me: (_, __, { db }, info) => db.query.user({ where: { id: 1 } }, info),
            posts: (_, args, { db }, info) => db.query.posts(args, info),
            find: () => [{ __typename: 'Cart', total: 1 }],
            cart: () => null,
          },
          Subscription: { post: forwardTo('db') },
          User: { domain: (user) => user.email, label: { fragment: '{ id }', resolve: (it) => it.id } },
          Found: { __resolveType: (found) => ('total' in found ? 'Cart' : 'Post') },
          DateTime: new GraphQLScalarType({ name: 'DateTime' }),
        }
        createSchema({ typeDefs: '', resolvers })`,
      'a call that is awaited first': on(
        'Query',
        `async posts(_, args, { db }, info) { const rows = await db.query.posts(args, info); return rows },
         async me(_, __, { db }, info) { return await db.query.user({ where: { id: 1 } }, info) }`,
      ),
      'a call inside a value of its own': on(
        'Mutation',
        `async login(_, __, { db }) {
          const [user] = await db.query.users({}, '{ id role }')
          return { token: '', user: user! }
        }`,
      ),
      'a subscription': on(
        'Subscription',
        'post: { subscribe: (_, __, { db }, info) => db.subscription.post({}, info) }',
      ),
      'arguments as graphql delivers them': on(
        'Query',
        `find: (_, args) => void exactly<{ ids: string[] }>()(args),
         posts: (_, { first }) => (exactly<number | null>()(first), [])`,
      ),
      'a parent with just what was needed': on(
        'User',
        `label: (user) => void exactly<{
          email: string; nick: string | null; role: 'READER' | 'ADMIN'; posts: { title: string }[] | null; id?: string
        }>()(user)`,
      ),
      'a resolver that changes a fetched field': on('Post', 'title: (post) => post.title.trim()'),
      'values of another shape': `
        type Own = Resolvers<unknown, { Cart: { prices: number[] } }>
        const Query: Pick<Own['Query'], 'cart'> = { cart: () => ({ prices: [1] }) }
        const Cart: Own['Cart'] = { total: (cart) => cart.prices.length }`,
    },
    refused: {
      [on('User', 'domain: (user) => user.name')]: "'name' does not exist",
      [on('User', 'domain: () => 1')]: "'number' is not assignable",
      [on('User', 'domain: async () => null')]: "'null' is not assignable",
      [on('User', 'email: () => ""')]: "'email' does not exist",
      [on('User', 'twin: () => null')]: "'twin' does not exist",
      [on('Query', 'users: () => []')]: "'users' does not exist",
      [on('Query', 'posts: (_, args) => args.last')]: "'last' does not exist",
      [on('Query', 'me: (_, __, context) => context.user')]: "'user' does not exist",
      [on('Query', "me: (_, __, { db }) => db.query.posts({}, '{ title }')")]: 'title',
      [on('Query', 'me: () => null')]: "'null' is not assignable",
      [on('Mutation', 'login: () => ({ user: {} })')]: "'token' is missing",
      [on('Post', 'at: (post) => post.title.trim()')]: "'post.title' is possibly",
      [on('Subscription', 'post: (_: unknown) => ({})')]: 'onlyForwardToCanStandAlone',
      [on('Found', "__resolveType: () => 'User'")]: 'User',
      "const User: All['User'] = { domain: () => '' }": "'label' is missing",
      'const { cart, ...Query } = all.Query, map: All = { ...all, Query }': "'cart' is missing",
      'const map: All = { ...all, Usr: {} }': "'Usr' does not exist",
    },
  })

  it('types a parent with the properties that it really gets', async () => {
    const folder = folderWith(filesWith(APPLICATION))
    const database = await openDatabase({ datamodel: DATAMODEL, url: ':memory:' })
    await database.migrate()
    const db = database.binding()
    const data = { email: 'a@b', role: 'READER', posts: { create: { title: 'Hi' } } }
    await db.mutation.createUser({ data })
    const resolvers = { User: { domain: () => '', label: (user) => JSON.stringify(user) } }
    const typeDefs = APPLICATION.replace(/extend type Mutation.*/, '')
    const schema = createSchema({ typeDefs, baseDir: folder, resolvers, bindings: { db } })
    const { users } = (await graphql({ schema, source: '{ users { label } }' })).data
    await database.close()

    const types = folderWith({
      'resolvers.ts': typesIn(folder),
      'parent.ts': `type Label = import('./resolvers').Resolvers['User']['label']
        export const parent: Parameters<Extract<Label, Function>>[0] = ${users[0].label}`,
    })
    expect(compile(types).errors()).toEqual([])
  })

  it('names a need that the upstream lacks, with its place', () => {
    const folder = folderWith(filesWith(APPLICATION.replace('"email")', '"emial")')))
    expect(() => typesIn(folder)).toThrow(
      /schema.graphql:\d+:\d+: @needs on User.domain: User has no field "emial". Did you mean "email"/,
    )
  })

  it("compiles whatever a schema's types are called", () => {
    const names = 'Resolvers Context Own Date PromiseLike AsyncIterable string globalThis'.split(
      ' ',
    )
    const folder = folderWith({
      'schema.graphql': `scalar DateTime
        ${names.map((name) => `type ${name} { at: DateTime, root: Query }`).join('\n')}
        type Query { ${names.map((name) => `${name}: ${name}`).join(' ')} }`,
    })
    expect(compile(folderWith({ 'resolvers.ts': typesIn(folder) })).errors()).toEqual([])
  })
})

describe.each([true, false])('resolvers without generated types, with strict: %s', (strict) => {
  const inline = '{ Query: { a: (_, args, context, info) => context.a(args.id, info.fieldName) } }'
  const loose = {
    'a careless read of info':
      '{ Query: { a: (_, __, ___, info) => info.fieldNodes[0].selectionSet.selections[0].name } }',
  }
  compilerCases({
    program: (resolvers) => `
      import { GraphQLScalarType } from 'graphql'
      import { createSchema, forwardTo, joinTo } from 'graphql-bindery'
      interface Named { Query: { a(parent: null, args: { id: string }): string } }
      declare const named: Named, vague: object
      class Instance { Query = { a: () => 1 } }
      createSchema({ typeDefs: '', resolvers: ${resolvers} })`,
    allowed: {
      'inline resolvers': inline,
      'a list of maps': `[${inline}, named, vague]`,
      'an interface': 'named',
      'an instance': 'new Instance()',
      'every kind of entry': `{
        Day: new GraphQLScalarType({ name: 'Day' }),
        Colour: { RED: '#f00', BLUE: 2 },
        Found: { __resolveType: (value) => value.kind },
        User: { a: forwardTo('db'), b: joinTo('db', { field: 'b', from: 'id' }), c: { fragment: '', resolve: (it) => it.c } },
        Subscription: { a: { subscribe: (_, args) => args.stream, resolve: (event) => event.a } },
      }`,
      ...(!strict && loose),
    },
    refused: strict ? { '{ Query: { a: (_, __, ___, info) => info.fieldNam } }': 'fieldNam' } : {},
    options: { strict },
  })
})
