import { join } from 'node:path'

import { describe, expect, test } from 'vitest'
import { audit } from '../../lib/schema/audit'
import { hasura, postgraphile, prisma } from '../imports/apis'
import { folderWith } from '../support/files'

const datamodel = `
  enum Role { ADMIN MEMBER }
  type User {
    id: ID! @id  name: String!  bio: String  age: Int  role: Role  password: String!  posts: [Post]
  }
  type Post { id: ID! @id  title: String!  notes: String  author: User! }
`
const db = prisma(datamodel)
const hidePassword = 'extend type User @hide(fields: ["password"])'

/** Audits a schema whose first line imports `names` from the database's API. */
function check(names, sdl, { files, ...options } = {}) {
  const folder = folderWith({
    'db.graphql': db,
    'schema.graphql': `# import ${names} from "./db.graphql"\n${sdl}`,
    ...files,
  })
  const report = audit(join(folder, 'schema.graphql'), options)
  const local = JSON.parse(
    JSON.stringify(report).replaceAll(JSON.stringify(join(folder, '/')).slice(1, -1), ''),
  )
  return { ...local, found: local.findings.map(({ rule, subject }) => `${rule} ${subject}`) }
}

const live = (sdl, binding?) => ({
  upstreams: [{ label: 'live', binding, sdl }],
})

describe('a sound schema passes', () => {
  test('with hidden, computed, forwarded and joined fields, and a login', () => {
    const report = check(
      'Query.posts, Query.users, Mutation.createPost, Subscription.user',
      `# import Review from "./reviews.graphql"
       ${hidePassword}
       type Query { me: User  feed(first: Int): [Post]! @forward(to: "db", field: "posts") }
       type Mutation { login(name: String!, password: String!): Session  signup(input: Signup): User }
       input Signup { name: String! password: String! }
       type Session { token: String! user: User! }
       extend type User {
         initials: String @needs(fields: "name posts { title } badge")
         badge: String
         passwordHint: String
         reviews: [Review] @join(to: "reviews", field: "reviews", from: "id", on: "userId")
       }`,
      {
        files: {
          'reviews.graphql':
            'type Query { reviews(userIds: [ID!]): [Review] } type Review { userId: ID nextPageToken: String }',
        },
      },
    )
    expect(report).toMatchObject({
      found: [],
      warnings: [],
      upstreams: ['db.graphql', 'reviews.graphql'],
    })
  })

  test('split over files, none of which is taken for an upstream', () => {
    const report = check(
      'Query.posts',
      '# import Query.* from "user.graphql"\n# import * from "post.graphql"',
      {
        files: {
          'user.graphql':
            '# import * from "db.graphql"\ntype Query { me: User } type User { id: String posts: [Post!]! }',
          'post.graphql': 'type Post { id: ID! title: String }',
        },
      },
    )
    expect(report).toMatchObject({ found: [], upstreams: ['db.graphql'] })
  })

  test.each([
    [hasura, 'users'],
    [postgraphile, 'Person'],
  ])('in other namings, until pruning is off (%#)', (api, type) => {
    const sdl = `extend type ${type} @hide(fields: ["password"])`
    const files = { 'db.graphql': api }
    expect(check('Query.*', sdl, { files }).found).toEqual([])
    expect(check('Query.*', sdl, { files, prune: false }).findings).toMatchObject([
      { rule: 'hidden-readable', subject: `${type}.password`, fix: 'Turn pruning back on.' },
    ])
  })
})

describe('hidden-readable', () => {
  test('a filter that the application wrote', () => {
    const sdl = `${hidePassword}\ninput UserWhereInput {\n  password_starts_with: String\n}`
    expect(check('Query.posts', sdl).findings).toEqual([
      {
        rule: 'hidden-readable',
        subject: 'User.password',
        message:
          'User.password is hidden, but clients can learn its value through UserWhereInput.password_starts_with.',
        file: 'schema.graphql',
        line: 4,
        column: 3,
        path: [
          'Query.posts(where:)',
          'PostWhereInput.author',
          'UserWhereInput.password_starts_with',
        ],
        fix: 'Remove password_starts_with from UserWhereInput.',
      },
    ])
  })

  test.each([
    ['type Query { find(password: String): User }', 'Query.find(password:)'],
    [
      'type Query { find(by: Search): [User] } input Search { any: Any } input Any { password_in: [String] }',
      'Any.password_in',
    ],
    [
      'type Query { all(orderBy: Key): [User] @forward(to: "db", field: "users") } enum Key { password_ASC }',
      'Key.password_ASC',
    ],
    [
      'type Query { all: [Account] @forward(to: "db", field: "users") } type Account { password: String }',
      'Account.password',
    ],
  ])('%s', (sdl, last) => {
    const finding = check('*', `${hidePassword}\n${sdl}`).findings[0]
    expect([finding.rule, finding.path.at(-1)]).toEqual(['hidden-readable', last])
  })

  test('a type of another name leaves the filters whole, and the fix closes them', () => {
    const sdl = `extend type User @hide(fields: ["password", "posts"])
      type Query { feed(where: PostWhereInput): [Story] @forward(to: "db", field: "posts") }
      type Story { id: ID! title: String! author: User }`
    const { found, findings } = check('*', sdl)
    expect(found).toEqual(['hidden-readable Story.notes'])
    expect(check('*', `${sdl}\n${findings[0].fix.replace('Add: ', '')}`).found).toEqual([])
  })

  test('the rows of a hidden relation, through node', () => {
    const sdl = 'extend type User @hide(fields: ["password", "posts"])'
    expect(check('Query.users', sdl).found).toEqual([])
    expect(check('Query.users, Query.node', sdl).findings).toMatchObject([
      { subject: 'User.posts', path: ['Query.node', '... on Post'] },
    ])
  })
})

describe('hidden-writable', () => {
  const user =
    'type Query { me: User }\ntype User { id: ID! name: String! bio: String age: Int role: Role posts: [Post!] }'

  test('a redefinition leaves the field in nested writes, and either fix settles it', () => {
    const { findings } = check('Mutation.createPost', user)
    expect(findings).toMatchObject([{ rule: 'hidden-writable', subject: 'User.password', line: 3 }])
    expect(findings[0].path).toEqual([
      'Mutation.createPost(data:)',
      'PostCreateInput.author',
      'UserCreateOneWithoutPostsInput.create',
      'UserCreateWithoutPostsInput.password',
    ])
    expect(findings[0].fix).toContain(hidePassword)
    for (const fix of [hidePassword, hidePassword.replace(')', ', writable: true)')]) {
      expect(check('Mutation.createPost', `${user}\n${fix}`).found).toEqual([])
    }
  })

  test('a relation that a redefinition leaves out can be set from its other end', () => {
    const sdl = `${hidePassword} type Query { me: User } type Post { id: ID! title: String! notes: String }
      type Mutation { link(data: PostUpdateManyWithoutAuthorInput): Int }`
    expect(check('*', sdl).findings).toMatchObject([
      { rule: 'hidden-writable', subject: 'Post.author', fix: expect.stringContaining('"author"') },
    ])
  })

  test('an input of no known naming, and the fix for it', () => {
    const files = {
      'db.graphql': `type Query { me: User } type Mutation { edit(changes: Changes): User }
        type User { name: String isAdmin: Boolean } input Changes { name: String isAdmin: Boolean }`,
    }
    const sdl = 'extend type User @hide(fields: ["isAdmin"])\n'
    const { findings } = check('Query.*, Mutation.*', sdl, { files })
    expect(findings).toMatchObject([{ rule: 'hidden-writable', subject: 'User.isAdmin' }])
    expect(
      check('Query.*, Mutation.*', sdl + findings[0].fix.replace('Add: ', ''), { files }).found,
    ).toEqual([])
  })
})

describe('exposed-secret', () => {
  test('is reported once, where the field is written', () => {
    expect(check('Query.posts, Subscription.user', '').findings).toMatchObject([
      {
        rule: 'exposed-secret',
        subject: 'User.password',
        file: 'db.graphql',
        path: ['Query.posts', 'Post.author', 'User.password'],
        fix: `Add: ${hidePassword}`,
      },
    ])
  })

  test('counts a filter even where its type is not exposed', () => {
    expect(check('*', 'type Query { count(where: UserWhereInput): Int }').found).toEqual([
      'exposed-secret User.password',
    ])
  })

  test('a stored row is no answer, whatever its type is called', () => {
    const api = `scalar UpdateKey type Query { results(where: Search): [TestResult] }
      type TestResult { id: ID secret: UpdateKey } input Search { id: ID }`
    expect(check('Query.*', '', { files: { 'db.graphql': api } }).found).toEqual([
      'exposed-secret TestResult.secret',
    ])
  })

  test('goes by the ending of a name, its type, and whether it is stored', () => {
    const secrets = [
      'password_hash',
      'hashedPassword',
      'apiKey',
      'clientSecret',
      'resetToken',
      'cardNumber',
      'SSN',
    ]
    const harmless =
      'passwordHint: String hasPassword: Boolean salt: Float tokenCount: Int pageToken: String key: String secretary: String'
    const api = `type Query { a: A b: KeyPayload } type A { ${secrets.map((it) => `${it}: String`)} ${harmless} }
      type KeyPayload { secret: String token: String }`
    const { found } = check('Query.*', 'extend type A { csrfToken: String }', {
      files: { 'db.graphql': api },
    })
    expect(found).toEqual(secrets.map((name) => `exposed-secret A.${name}`))
  })
})

describe('upstream-missing and upstream-changed', () => {
  const messages = (sdl) =>
    check('*', `${hidePassword}\n${sdl}`).findings.map(
      ({ rule, message }) => `${rule.slice(9)}: ${message}`,
    )
  const user = (fields) => `type Query { me: User }\ntype User { id: ID! ${fields} }`

  test.each([
    [user('nmae: String'), 'missing: User.nmae is not in db.graphql. Did you mean "name"?'],
    [user('bio: String!'), 'changed: User.bio is String!, but may be null in db.graphql.'],
    [user('name: Int'), 'changed: User.name is Int, but String! in db.graphql.'],
    [user('name: [String]'), 'changed: User.name is [String], but String! in db.graphql.'],
    [user('posts: [User]'), 'changed: User.posts is [User], but [Post!] in db.graphql.'],
    [
      user('posts(top: Int): [Post]'),
      'changed: User.posts takes "top", which it does not in db.graphql.',
    ],
    [
      `${user('role: Role')} enum Role { MEMBER }`,
      'changed: Role lacks ADMIN, found in db.graphql.',
    ],
    [
      user('x: Int @needs(fields: "posts { titel }")'),
      'missing: User.x needs Post.titel, which is not in db.graphql. Did you mean "title"?',
    ],
    [
      user('x: [Post] @join(to: "db", field: "posts", from: "uid")'),
      'missing: User.x needs User.uid',
    ],
    [
      user('x: [Post] @join(to: "db", field: "posts", from: "id", on: "owner")'),
      'changed: The join of User.x',
    ],
    [
      'type Query { feed: [Post] @forward(to: "db", field: "post_s") }',
      'missing: Query.feed comes from the query field "post_s", which is not in db.graphql. Did you mean "posts"?',
    ],
    [
      'type Query { post: Post @forward(to: "db") }',
      'changed: Query.post lacks the argument "where", which is required in db.graphql.',
    ],
  ])('%s', (sdl, message) => {
    expect(messages(sdl)).toEqual([expect.stringContaining(message)])
  })

  test('a looser type, or a resolver of its own, is no change', () => {
    expect(messages(user('name: String age: Float role: String posts: [Post!]!'))).toEqual([])
    expect(messages('type Query @forward(to: "db") { post(id: ID!): Post mine: [Post] }')).toEqual(
      [],
    )
  })

  test('a live upstream stands in for the imported file, and each change is told once', () => {
    const changed = prisma(
      datamodel
        .replace('notes: String', 'slug: String!')
        .replace('MEMBER', 'MEMBER GUEST')
        .replace('bio: String', 'bio: Json'),
    ).replace(/^ {2}users\([^)]*\): .*$/m, '')
    const report = check(
      'Query.posts, Query.users, Mutation.createPost',
      hidePassword,
      live(changed),
    )
    expect(report.upstreams).toEqual(['live'])
    expect(report.found.filter((it) => !it.includes('bio')).sort()).toEqual([
      'upstream-changed PostCreateInput',
      'upstream-changed Role',
      'upstream-missing Post.notes',
      'upstream-missing Query.users',
    ])
    expect(report.findings[0].fix).toBe(
      'Write db.graphql again with bindery pull or bindery generate.',
    )
    expect(check('Query.*, Mutation.createPost', hidePassword, live(db)).found).toEqual([])
  })

  test('an upstream that no line imports is given by name, or said to be unchecked', () => {
    const sdl =
      'type Query { rate: Rate @forward(to: "fx") }\ntype Rate { value: Float unit: String }'
    expect(check('*', sdl).warnings).toEqual([expect.stringContaining('--upstream fx=<source>')])
    const fx = live('type Query { rate: Rate } type Rate { value: Float }', 'fx')
    expect(check('*', sdl, fx)).toMatchObject({
      found: ['upstream-missing Rate.unit'],
      warnings: [],
    })
  })

  test('a renamed type is compared with its own service', () => {
    const files = { 'hub.graphql': 'type Query { viewer: User } type User { login: String }' }
    const sdl = `# import Query.viewer, User as HubUser from "hub.graphql"\n${hidePassword}\ntype HubUser { login: String name: String }`
    expect(check('Query.users', sdl, { files }).found).toEqual(['upstream-missing HubUser.name'])
  })
})

test('bulk-write: imported or forwarded under any name, but not a write of one row', () => {
  const sdl = `${hidePassword}
    type Mutation {
      purge(where: PostWhereInput): BatchPayload! @forward(to: "db", field: "deleteManyPosts")
      deleteManyDrafts(ids: [ID!]!): Int
    }`
  expect(check('Query.posts, Mutation.updateManyPosts, Mutation.deletePost', sdl).found).toEqual([
    'bulk-write Mutation.purge',
    'bulk-write Mutation.updateManyPosts',
  ])
  const options = { files: { 'db.graphql': hasura } }
  expect(
    check('Query.*, Mutation.*', 'extend type users @hide(fields: "password")', options).found,
  ).toEqual(['bulk-write Mutation.update_users'])
})

test('bulk-write goes by the filter and the result, not by the name alone', () => {
  const api = `type Query { posts(where: PostWhere): [Post] } type Post { id: ID title: String }
    input PostWhere { AND: [PostWhere!] id: ID title: String }
    type Mutation {
      updateOnePost(where: PostWhere!): Post  post_removeAll(where: PostWhere): Int
      archive(where: PostWhere): [Post]
    }`
  const { found, notes } = check('Query.*, Mutation.*', '', { files: { 'db.graphql': api } })
  expect(found).toEqual(['bulk-write Mutation.post_removeAll'])
  expect(notes).toMatchObject([{ rule: 'bulk-write', subject: 'Mutation.archive' }])
})

test('an upstream whose description quotes a directive is still compared', () => {
  const files = { 'db.graphql': '"See @join(to:)." type Query { me: User } type User { id: ID }' }
  expect(check('Query.me', '', { files }).upstreams).toEqual(['db.graphql'])
})

test('a file that is no whole schema cannot pass', () => {
  expect(() => check('Post', '')).toThrow('schema.graphql has no Query type.')
})

describe('accepting', () => {
  test('a comment accepts one finding, with its reason, and a stale one is a warning', () => {
    const report = check(
      'Query.users, Mutation.deleteManyPosts',
      '# bindery-accept bulk-write Mutation.deleteManyPosts: admins only\n# bindery-accept exposed-secret User.pin',
    )
    expect(report).toMatchObject({
      found: ['exposed-secret User.password'],
      accepted: [{ subject: 'Mutation.deleteManyPosts', reason: 'admins only' }],
      warnings: [
        'schema.graphql:3:1: There is no exposed-secret User.pin to accept. Remove this comment.',
      ],
    })
  })

  test('a malformed comment is an error', () => {
    expect(() => check('Query.*', '# bindery-accept bulk-writes A.b')).toThrow(
      /:2:1: .* Did you mean "bulk-write"/,
    )
    expect(() => check('Query.*', '# bindery-accept everything')).toThrow(':2:1: Write it as')
  })
})
