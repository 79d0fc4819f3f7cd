import { describe, expect, test, vi } from 'vitest'
import { importSchema } from '../../lib'
import { build } from './helpers'

const db = `
  directive @cost(unit: Unit) on FIELD_DEFINITION
  directive @unused on FIELD
  enum Unit { MS }
  interface Node { id: ID! }
  type Query { posts(where: PostWhereInput): [Post] users: [User] node(id: ID!): Node }
  type Mutation { ping: Payload }
  type Payload { ok: Boolean query: Query }
  type Post implements Node { id: ID! author: User @cost(unit: MS) }
  type User implements Node { id: ID! name: String password: String }
  type Audit implements Node { id: ID! }
  input PostWhereInput { id: ID }
`

describe('what comes along', () => {
  test('a name brings what it needs and no more', () => {
    const { types, text } = build('# import Post from "db"', { db })
    expect(types).toEqual(['Node', 'Post', 'Unit', 'User'])
    expect(text).toContain('directive @cost')
    expect(text).not.toContain('@unused')
  })

  test('* offers every type, and no root field', () => {
    const { types, members } = build('# import * from "db"\ntype Query { me: User }', { db })
    expect(types).toEqual(['Node', 'Query', 'User'])
    expect(members('Query')).toEqual(['me'])
    expect(build('# import * from "db"\nscalar A', { db }).warnings).toEqual([
      expect.stringContaining('schema:1:10: "*" brings no root fields'),
    ])
  })

  test('mergeRootFields lets * bring root fields', () => {
    const sdl = '# import * from "db"\ntype Query { me: User }'
    const { members } = build(sdl, { db }, { mergeRootFields: true })
    expect(members('Query')).toEqual(['me', 'posts', 'users', 'node'])
    expect(members('Mutation')).toEqual(['ping'])
  })

  test('an interface brings its implementers when it is named or returned', () => {
    expect(build('# import Node from "db"', { db }).types).toContain('Audit')
    expect(build('# import Query.node from "db"', { db }).types).toContain('Audit')
    expect(build('# import * from "db"\ntype Query { n: [Node] }', { db }).types).toContain('Audit')
    expect(build('# import Query.posts from "db"', { db }).types).not.toContain('Audit')
  })

  test('directives are imported by name, and unknown ones pass through', () => {
    const text = importSchema('# import @unused, cost from "db"\nscalar A @mine(a: 1)', { db })
    expect(text).toMatch(/scalar A @mine\(a: 1\)[^]*directive @unused[^]*directive @cost/)
  })

  test('a type that no line names may be used, and a stale name is a warning', () => {
    const sdl = '# import Psot, Query.user, ID from "db"\ntype Query { me: User }'
    expect(build(sdl, { db }).warnings).toEqual([
      'schema:1:10: db does not define Psot. Did you mean "Post"?',
      'schema:1:16: db has no field Query.user. Did you mean "users"?',
    ])
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    importSchema(sdl, { db })
    expect(emitWarning).toHaveBeenCalledTimes(2)
    emitWarning.mockRestore()
  })

  test('names of Object.prototype are only names', () => {
    const odd = 'type constructor { toString: Int valueOf: hasOwnProperty } scalar hasOwnProperty'
    const sdl =
      '# import constructor from "__proto__"\nextend type constructor @hide(fields: "toString")'
    const text = importSchema(sdl, JSON.parse(`{ "__proto__": "${odd}" }`))
    expect(text).toBe('type constructor {\n  valueOf: hasOwnProperty\n}\n\nscalar hasOwnProperty\n')
  })
})

describe('root types', () => {
  test('fields merge across lines and files, and the outermost wins', () => {
    const more = '# import Query.posts, Query.users from "db"\nextend type Query { more: Int }'
    const sdl = '# import Query.*, Query.posts from "more"\ntype Query { users: Int }'
    const { members, schema, warnings } = build(sdl, { db, more })
    expect(members('Query')).toEqual(['users', 'more', 'posts'])
    expect(String(schema.getQueryType().getFields().users.type)).toBe('Int')
    expect(warnings).toEqual([])
  })

  test('Query.* does not reach through a file to the root of what it imports', () => {
    const schemas = { db, types: '# import * from "db"\nscalar A' }
    const { members, warnings } = build(
      '# import Query.* from "types"\ntype Query { a: A }',
      schemas,
    )
    expect(members('Query')).toEqual(['a'])
    expect(warnings).toHaveLength(1)
  })

  test('a payload that returns the upstream root gives only the public one', () => {
    const { members } = build('# import Mutation.*, Query.users from "db"', { db })
    expect(members('Query')).toEqual(['users'])
    expect(members('Payload')).toEqual(['ok', 'query'])
    expect(build('# import Mutation.* from "db"', { db }).members('Payload')).toEqual(['ok'])
  })

  test('schema blocks name the roots, on either side', () => {
    const api = `schema { query: query_root mutation: mutation_root }
      type query_root { a: Int b: Int self: query_root } type mutation_root { c: Int }`
    const plain = build('# import query_root.a, Query.self from "api"', { api })
    expect(plain.text).toBe('type Query {\n  a: Int\n  self: Query\n}\n')
    const sdl =
      '# import Query.a, Mutation.* from "api"\nschema { query: Root }\ntype Root { x: Int }'
    const { schema, members } = build(sdl, { api })
    expect(members(schema.getQueryType().name)).toEqual(['x', 'a'])
    expect(members(schema.getMutationType().name)).toEqual(['c'])
  })

  test('a model called Subscription does not become a root', () => {
    const api =
      'schema { query: Query } type Query { plan: Subscription } type Subscription { id: ID }'
    expect(
      build('# import Query.* from "api"', { api }).schema.getSubscriptionType(),
    ).toBeUndefined()
  })
})

describe('redefinition', () => {
  const user = 'type User { id: ID! name: String }'

  test.each([
    `# import User, Post from "db"\n${user}`,
    `${user}\n# import Post from "db"`,
    `# import * from "db"\n${user} type Query { post: Post }`,
    '# import Post, User from "db"\n# import * from "importing"',
    '# import * from "importing"\n# import Post, User from "db"',
    '# import Post, User from "db"\n# import * from "bare"',
    '# import * from "bare"\n# import Post from "db"',
    '# import Post from "db"\n# import User from "module"',
    '# import Post, User.id, User.name from "db"',
  ])('replaces the imported type: %j', (sdl) => {
    const importing = `# import User from "db"\n${user}`
    const module = `${user} type Query { me: User }`
    const { members, warnings } = build(sdl, { db, importing, bare: user, module })
    expect(members('User')).toEqual(['id', 'name'])
    expect(warnings).toEqual([])
  })

  test('where the files leave it open, the smaller type wins with a warning', () => {
    const module = `${user} type Query { me: User }`
    const sdl = '# import Query.posts from "db"\n# import Query.me from "module"'
    const { members, warnings } = build(sdl, { db, module })
    expect(members('User')).toEqual(['id', 'name'])
    expect(warnings).toEqual([expect.stringMatching(/^db:\d+:8: User differs from .* module:1:6/)])
  })

  test('extensions add to the winner, and go with a loser', () => {
    const schemas = {
      api: '# import * from "apiMore"\ntype User { id: ID } extend type User { hash: String }',
      apiMore: 'extend type User { salt: String }',
      profile: 'extend type User { bio: String }',
    }
    const lines =
      '# import User from "api"\n# import * from "profile"\nextend type User { age: Int }\n'
    expect(build(lines, schemas).members('User').sort()).toEqual([
      'age',
      'bio',
      'hash',
      'id',
      'salt',
    ])
    expect(build(`${lines}type User { id: ID }`, schemas).members('User')).toEqual([
      'id',
      'age',
      'bio',
    ])
  })

  test('every kind of type can be extended', () => {
    const api =
      'enum E { A } input I { a: E } union U = T type T { a(i: I): Int } interface N { a(i: I): Int }'
    const { members, schema } = build(
      `# import * from "api"
       extend enum E { B } extend input I { b: Int } extend union U = Query
       extend type T implements N extend type Query { u: U }`,
      { api },
    )
    expect([members('E'), members('I')]).toEqual([
      ['A', 'B'],
      ['a', 'b'],
    ])
    expect(schema.getType('U').getTypes().join()).toBe('T,Query')
    expect(schema.getType('T').getInterfaces().join()).toBe('N')
  })
})

describe('two services', () => {
  const hub = `
    interface Node { id: ID! }
    type Query { repo: Repo }
    type Repo implements Node { id: ID! owner(where: UserFilter): User }
    type User implements Node { id: ID! login: String token: String }
    input UserFilter { login: String token: String }
  `
  const both = '# import Query.posts from "db"\n# import Query.repo, User as HubUser from "hub"\n'

  test('`as` keeps types of one name apart, and marks the new name', () => {
    const { text, members, warnings } = build(both, { db, hub })
    expect(text).toContain('author: User')
    expect(text).toContain('owner(where: UserFilter): HubUser')
    expect(text).toContain('type HubUser implements Node @renamed(from: "User")')
    expect(members('User')).toEqual(['id', 'name', 'password'])
    expect(warnings).toEqual([])
    expect(build(text).text).toBe(text)
  })

  test.each([
    'type HubUser { login: String }',
    'extend type HubUser @hide(fields: ["id", "token"])',
  ])('hiding follows the new name: %s', (hiding) => {
    const { text, members } = build(both + hiding, { db, hub })
    expect([members('HubUser'), members('UserFilter')]).toEqual([['login'], ['login']])
    expect(text).toMatch(/type HubUser @renamed\(from: "User"\)/)
    expect(members('User')).toContain('password')
  })

  test('renaming a redefinition does not bring back what it replaced', () => {
    const mine = '# import Post from "db"\ntype User { id: ID! }'
    const { text, types } = build('# import Post, User as Member from "mine"', { db, mine })
    expect(types).not.toContain('User')
    expect(text).toContain('author: Member')
    expect(text).not.toContain('password')
  })

  test('the Node of one service does not bring the types of the other', () => {
    const { types } = build('# import Query.node from "db"\n# import * from "hub"', { db, hub })
    expect(types).not.toContain('Repo')
  })

  test('a clash that both sides use is a warning, and one that is unused is none', () => {
    const other = 'type Query { a: Int user: User } type User { x: Int y: Int z: Int }'
    const lines = (field) => `# import Query.${field} from "other"\n# import Query.posts from "db"`
    expect(build(lines('user'), { db, other }).warnings).toEqual([
      expect.stringContaining('# import User as OtherUser'),
    ])
    const unused = build(lines('a'), { db, other })
    expect([unused.warnings, unused.members('User')]).toEqual([[], ['id', 'name', 'password']])
  })

  test('mistakes with `as` are explained', () => {
    expect(() => build('# import User as A, User as B from "db"', { db })).toThrow(
      'schema:1:21: User is already imported as A.',
    )
    const stale = '# import User as A from "db"\nextend type User @hide(fields: "password")'
    expect(() => build(stale, { db })).toThrow('Unknown type "User". It is imported as "A".')
  })
})
