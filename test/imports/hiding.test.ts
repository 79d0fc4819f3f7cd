import { describe, expect, test } from 'vitest'
import { importSchema } from '../../lib'
import { hasura, postgraphile, prisma, withPascalCaseTypes } from './apis'
import { build } from './helpers'

const everything = '# import Query.*, Mutation.* from "api"\n'
const hide = (type, fields, more = '') =>
  `extend type ${type} @hide(fields: ${JSON.stringify(fields)}${more})\n`
/** The lines that still hold `pattern`. */
const left = (text, pattern) => text.split('\n').filter((line) => pattern.test(line))

describe('Prisma naming', () => {
  const api = prisma(`
    type User {
      id: ID! @id
      email: String! @unique
      password: String! @unique
      password_hint: String
      passwordHint: String
      check: Int
      checkIn: Int
      data: Json
      team: Team
      card: Card @relation(link: INLINE)
    }
    type Team { id: ID! @id  members: [User] }
    type Card { id: ID! @id  number: String }
  `)
  const lines =
    '# import Query.users, Query.user, Mutation.updateTeam, Subscription.user from "api"\n'
  const password = /\bpassword(?!_hint|Hint)/

  test('@hide leaves no trace of the field, and all of its neighbours', () => {
    const { text, members } = build(lines + hide('User', ['password']), { api })
    expect(left(text, password)).toEqual([])
    expect(members('UserWhereUniqueInput')).toEqual(['id', 'email'])
    for (const type of ['UserWhereInput', 'UserScalarWhereInput']) {
      expect(members(type)).toEqual(
        expect.arrayContaining(['password_hint_in', 'passwordHint', 'AND']),
      )
    }
    expect(members('UserOrderByInput')).toContain('password_hint_ASC')
  })

  test.each([
    'type User { id: ID! email: String! }',
    hide('User', ['password'], ', writable: true'),
  ])('the field stays in write inputs alone with %s', (hiding) => {
    const { types, members } = build(lines + hiding, { api })
    const holders = types.filter(
      (type) => type !== 'Json' && members(type).some((it) => password.test(it)),
    )
    expect(holders).toEqual([
      'UserCreateWithoutTeamInput',
      'UserUpdateManyDataInput',
      'UserUpdateWithoutTeamDataInput',
    ])
  })

  test('a redefinition can carry @hide for the write inputs', () => {
    const { text } = build(`${lines}type User @hide(fields: ["password"]) { id: ID! }`, { api })
    expect(left(text, password)).toEqual([])
  })

  test('a hidden relation takes its filters, and the types that only it led to', () => {
    const { text, types } = build(
      lines + hide('User', ['card']) + hide('Team', ['members'], ', writable: true'),
      { api },
    )
    expect(types.filter((type) => type.startsWith('Card'))).toEqual([])
    expect(left(text, /members_(some|every|none)/)).toEqual([])
  })

  test('`check_in` belongs to `check`, not to `checkIn`', () => {
    const filters = (field) =>
      build(lines + hide('User', [field]), { api }).members('UserWhereInput')
    expect(filters('check').filter((it) => /^check(_|$)/.test(it))).toEqual([])
    expect(filters('check')).toContain('checkIn_in')
    expect(filters('checkIn')).toContain('check_in')
  })

  test('a field called `data` does not take the `data` of a nested write', () => {
    const { members } = build(lines + hide('User', ['data']), { api })
    expect(members('UserUpdateWithWhereUniqueWithoutTeamInput')).toEqual(['where', 'data'])
    expect(members('UserUpdateWithoutTeamDataInput')).not.toContain('data')
  })

  test('an empty selector takes what requires it, with a warning for a field asked for by name', () => {
    const { members, warnings } = build(lines + hide('User', ['id', 'email', 'password']), { api })
    expect(members('Query')).toEqual(['users'])
    expect(members('UserUpdateManyWithoutTeamInput')).toEqual([
      'create',
      'updateMany',
      'deleteMany',
    ])
    expect(warnings).toEqual([expect.stringContaining('schema:1:23: Query.user is left out')])
  })

  test('a model is pruned even where only its filter is in the schema', () => {
    const sdl = `# import * from "api"\ntype Query { count(where: UserWhereInput): Int }\n`
    const { text, types } = build(sdl + hide('User', ['password']), { api })
    expect([left(text, password), types.includes('User')]).toEqual([[], false])
  })

  test('pruning reaches an API in the same text, or split over files', () => {
    expect(left(build(api + hide('User', ['password'])).text, password)).toEqual([])
    const schemas = {
      api: '# import * from "inputs"\n# import * from "models"\ntype Query { users(where: UserWhereInput): [User] }',
      inputs: 'input UserWhereInput { id: ID password_in: [String] }',
      models: 'type User { id: ID password: String }',
    }
    const { members } = build('# import Query.* from "api"\ntype User { id: ID }', schemas)
    expect(members('UserWhereInput')).toEqual(['id'])
  })

  test('what the application writes itself stays', () => {
    const own =
      'input UserInput { password: String } type Mutation { signup(input: UserInput, password: String): User }'
    expect(
      left(build(lines + own + hide('User', ['password']), { api }).text, password),
    ).toHaveLength(2)
  })

  test('prune: false hides from the type alone', () => {
    const { members } = build(lines + hide('User', ['password']), { api }, { prune: false })
    expect(members('User')).not.toContain('password')
    expect(members('UserWhereInput')).toContain('password_starts_with')
  })

  test('`OrderUpdateInput` belongs to the model whose fields it has', () => {
    const api = `type Order { id: ID note: String total: Int } type OrderUpdate { id: ID note: String }
      input OrderUpdateInput { note: String total: Int }`
    const inputs = (type) =>
      build(`# import OrderUpdateInput from "api"\n${hide(type, ['note'])}`, { api }).members(
        'OrderUpdateInput',
      )
    expect([inputs('Order'), inputs('OrderUpdate')]).toEqual([['total'], ['note', 'total']])
  })
})

describe.each([
  ['Hasura naming', hasura, 'users', 'password_hint'],
  ['Hasura naming in Pascal case', withPascalCaseTypes(hasura), 'Users', 'password_hint'],
  ['PostGraphile naming', postgraphile, 'Person', 'passwordHint'],
])('%s', (_, api, type, neighbour) => {
  const secret = /(password(?!_?hint)|salary)/i

  test('@hide leaves no trace of the fields, and all of their neighbour', () => {
    const { text } = build(everything + hide(type, ['password', 'salary']), { api })
    expect(left(text, secret)).toEqual([])
    const hint = /password_?hint/i
    expect(left(text, hint)).toEqual(left(build(everything, { api }).text, hint))
    expect(text).toContain(neighbour)
  })

  test('a writable field stays in write inputs alone', () => {
    const sdl = everything + hide(type, ['password'], ', writable: true')
    const { schema, types, members } = build(sdl, { api })
    const holders = types.filter(
      (name) =>
        schema.getType(name).astNode.kind !== 'ScalarTypeDefinition' &&
        members(name).some((it) => /^password(?!_?hint)/i.test(it)),
    )
    expect(holders.join().replaceAll('_', '').toLowerCase()).toMatch(
      /^(usersinsertinput,userssetinput,usersupdatecolumn|personinput,personpatch)$/,
    )
  })
})

test('@hide takes the fields that it lists from a type, and no other', () => {
  const api = `type Query { me: User } type Team { id: ID name: String posts: [Post] } type Post { id: ID }
    type Address { city: String }
    type User {
      id: ID name: String nameHint: String surname: String Name: String nameList: [String]
      posts: [Post] postsLiked: [Post] postsCount: Int post: Post
      address: String addressParts: Address team: Team teamList: String
    }`
  const all = build(everything, { api })
  for (const field of all.members('User')) {
    const { members } = build(everything + hide('User', [field]), { api })
    expect(members('User')).toEqual(all.members('User').filter((it) => it !== field))
    if (field !== 'team') expect(members('Team')).toEqual(all.members('Team'))
  }
})

describe('selectors and aggregates', () => {
  test("Hasura: a hidden relation's aggregate goes too, and so do selectors by a hidden key", () => {
    const { members, types } = build(everything + hide('users', ['posts', 'id', 'salary']), {
      api: hasura,
    })
    expect(members('users')).toEqual(['password', 'password_hint'])
    expect(members('users_bool_exp')).toEqual(['_and', '_not', 'password', 'password_hint'])
    expect(members('users_order_by')).toEqual(['password', 'password_hint'])
    expect(members('Query')).toEqual(['users', 'users_aggregate'])
    expect(members('Mutation')).toEqual(['insert_users', 'update_users'])
    expect(members('users_aggregate_fields')).toEqual(['count', 'max'])
    expect(types).not.toContain('posts')
  })

  test('a hidden root field takes its aggregate, and leaves the field for one row', () => {
    const { members } = build(everything + hide('Query', ['users']), { api: hasura })
    expect(members('Query')).toEqual(['users_by_pk'])
  })

  test("an application's own module keeps the inputs and results that it declares", () => {
    const accounts = `# import * from "api"
      type Query { stats(where: users_bool_exp): Stats } type Stats { salary: Int }
      type Mutation { createAccount(input: Signup): users }
      input Signup { id: Int password: String salary: Int }`
    const sdl = `# import Query.*, Mutation.* from "accounts"\n${hide('users', ['password', 'salary'])}`
    const { members } = build(sdl, { api: hasura, accounts })
    expect([members('Signup'), members('Stats')]).toEqual([
      ['id', 'password', 'salary'],
      ['salary'],
    ])
  })

  test('PostGraphile: fields that select by a hidden column go', () => {
    const { members } = build(everything + hide('Person', ['email'], ', writable: true'), {
      api: postgraphile,
    })
    expect(members('Query')).toEqual([
      'query',
      'id',
      'node',
      'allPeople',
      'allPosts',
      'personByRowId',
      'personByPassword',
    ])
    expect(members('Mutation')).toEqual(['createPerson', 'updatePersonByRowId'])
  })

  test('a filter or ordering of any name is known by the field that takes it', () => {
    const api = `type Query { users(filter: Search, sort: Key, pin_gt: Int, first: Int): [User] }
      type Mutation { login(pin: Int!): User createUser(pin: Int!, name: String): User }
      type User { name: String pin: Int first: Int desc: String }
      input Search { name: String pin_matches: String } enum Key { NAME PIN DESC }`
    const { text } = build(everything + hide('User', ['pin', 'first', 'desc']), { api })
    expect(left(text, /pin/i)).toEqual(['  login(pin: Int!): User'])
    expect(text).toMatch(/first: Int\)[^]*createUser\(name: String\)[^]*DESC/)
  })
})

describe('the schema stays valid', () => {
  test('a default that names something hidden goes whole, and its argument becomes optional', () => {
    const api = `type User { id: ID rank: Int } enum UserOrderBy { ID_ASC RANK_ASC }
      input UserWhereInput { id: ID rank: Int AND: [UserWhereInput!] }
      type Query {
        a(orderBy: [UserOrderBy!]! = [ID_ASC, RANK_ASC]): [User]
        b(where: UserWhereInput = { id: 1, AND: [{ rank: 1 }] }): [User]
        c(orderBy: UserOrderBy! = ID_ASC): [User]
      }`
    expect(build(`# import Query.* from "api"\n${hide('User', ['rank'])}`, { api }).text).toContain(
      'a(orderBy: [UserOrderBy!]): [User]\n  b(where: UserWhereInput): [User]\n  c(orderBy: UserOrderBy! = ID_ASC)',
    )
  })

  const api = `
    interface Node { id: ID! }
    interface Account implements Node { id: ID! pin: Int }
    type User implements Account & Node { id: ID! pin: Int name: String }
    type Bot implements Account & Node { id: ID! pin: Int }
    input AccountWhereInput { id: ID pin_gt: Int }
    type Query { accounts(where: AccountWhereInput): [Account] node(id: ID!): Node }
  `
  const lines = '# import Query.* from "api"\n'

  test.each([hide('User', ['pin']), 'type User implements Account & Node { id: ID! }'])(
    'an interface and its filter give up a field that one of its types hides: %s',
    (hiding) => {
      const { members } = build(lines + hiding, { api })
      expect([members('Account'), members('AccountWhereInput')]).toEqual([['id'], ['id']])
      expect(members('Bot')).toEqual(['id', 'pin'])
    },
  )

  test('a type without its id leaves Node, which goes on serving the others', () => {
    const { schema, members } = build(`# import User from "api"\n${lines}${hide('User', ['id'])}`, {
      api,
    })
    expect(schema.getType('User').getInterfaces().join()).toBe('Account')
    expect(members('Query')).toContain('node')
    expect(schema.getType('Bot').getInterfaces().join()).toBe('Account,Node')
  })

  test('@hide on an interface hides the field in all its types', () => {
    const { text } = build(`${lines}extend interface Account @hide(fields: ["pin"])`, { api })
    expect(left(text, /pin/)).toEqual([])
  })

  test('@hide works on inputs, enums and root types, and a declaration of it is dropped', () => {
    const api = 'type Query { a(i: I): E b: Int } input I { x: Int y: Int } enum E { X Y }'
    const { text } = build(
      `${lines}directive @hide(fields: [String!]!) repeatable on OBJECT
       extend type Query @hide(fields: "b") extend input I @hide(fields: "y") extend enum E @hide(fields: "Y")`,
      { api },
    )
    expect(text.replace(/\s+/g, ' ')).toBe(
      'type Query { a(i: I): E } enum E { X } input I { x: Int } ',
    )
  })

  test('@hide on a root type counts in a file whose root fields nobody imports', () => {
    const schemas = { api, rules: hide('Query', ['node']) }
    expect(build(`${lines}# import * from "rules"`, schemas).members('Query')).toEqual(['accounts'])
  })

  test("a schema's own, different @hide is left alone", () => {
    const sdl = 'directive @hide on FIELD_DEFINITION\n\ntype A {\n  a: Int @hide\n}\n'
    expect(importSchema(sdl)).toBe(sdl)
  })

  test.each([
    [hide('User', ['pim']), '2:33: User has no field "pim" to hide. Did you mean "pin"?'],
    [hide('Usr', ['pin']), '2:13: Unknown type "Usr". Did you mean "User"?'],
    [
      'extend type User @hide(field: ["pin"])',
      '2:24: @hide has no argument "field". Did you mean "fields"?',
    ],
    ['extend type User @hide(fields: [pin])', '2:33: @hide takes field names in quotes.'],
    ['extend type User @hide', '2:19: @hide needs the names of the fields.'],
    [hide('User', ['pin'], ', writable: "no"'), '2:51: "writable" must be true or false.'],
    ['type User { id: ID pin: Int @hide }', '2:30: @hide goes on the type, not the field.'],
    [
      'type User implements Node { name: String }',
      '2:22: User cannot implement Node without its field "id".',
    ],
    [`type A { bot: Bot }\n${hide('Bot', ['id', 'pin'])}`, '2:15: Bot cannot be used'],
    [
      `type A { a(w: AccountWhereInput = { pin_gt: 1 }): Int }\n${hide('Bot', ['pin'])}`,
      '2:35: This default value names AccountWhereInput.pin_gt',
    ],
  ])('refuses %s', (sdl, message) => {
    expect(() => build(lines + sdl, { api })).toThrow(`schema:${message}`)
  })

  test('an absurdly long name is refused, not searched', () => {
    const api = `type T { a: Int b: Int } input TWhereInput { ${'x_'.repeat(100_000)}: Int }`
    expect(() => build(`# import TWhereInput from "api"\n${hide('T', ['a'])}`, { api })).toThrow(
      'limit of 1000 characters',
    )
  })

  test('a misspelt @hide is refused in an imported file too, even for a type not in use', () => {
    for (const rules of [hide('Usr', ['pin']), hide('User', ['pim'])]) {
      const sdl = '# import * from "api"\n# import * from "rules"\ntype Query { a: Int }'
      expect(() => build(sdl, { api, rules })).toThrow(/^rules:1:\d+: .* Did you mean/)
    }
  })
})
