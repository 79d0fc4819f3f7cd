import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { importSchema } from '../../lib'
import { audit } from '../../lib/schema/audit'
import { folderWith } from '../support/files'
import { directus, disguised, keystone, prisma2, strapi, supabase, version2 } from './generators'

const everything = '# import Query.*, Mutation.* from "./api.graphql"\n'

/** `Type.member` for all that a schema has. */
function membersIn(sdl) {
  return Object.values(buildSchema(sdl).getTypeMap())
    .filter(({ astNode }) => astNode)
    .flatMap((type) =>
      (type.getValues?.() ?? Object.values(type.getFields?.() ?? {})).map(
        ({ name }) => `${type.name}.${name}`,
      ),
    )
}

/** What hiding one field leaves and takes, and the ways to it that `check` names. */
function hide(api, subject, more = '') {
  const [type, field] = subject.split('.')
  const baseDir = folderWith({
    'api.graphql': api,
    'schema.graphql': `${everything}extend type ${type} @hide(fields: "${field}"${more})`,
  })
  const left = membersIn(importSchema('schema.graphql', {}, { baseDir }))
  const kept = new Set(left)
  const all = membersIn(importSchema(everything, {}, { baseDir }))
  const ways = (list) =>
    list
      .filter((it) => it.subject === subject)
      .flatMap((it) => [it.path.at(-1), ...(it.also ?? [])])
  const { findings, notes } = audit(join(baseDir, 'schema.graphql'))
  return {
    left,
    gone: all.filter((it) => !kept.has(it)),
    found: ways(findings),
    noted: ways(notes),
  }
}

const matching = (members, pattern) => members.filter((it) => pattern.test(it))
const lacking = (members, pattern) => members.filter((it) => !pattern.test(it))
const apis = Object.entries({ prisma2, keystone, strapi, directus, supabase, version2 })

describe.each(apis)('%s', (name, api) => {
  const values = [
    ['User.password', /[._]password(?!Hint)/],
    ['User.salary', /[._]salary/],
    ['Post.views', /[._]views/],
  ]

  test.each(values)('%s leaves every type, and nothing else does', (subject, pattern) => {
    const { left, gone, found, noted } = hide(api, subject)
    expect(matching(left, pattern)).toEqual([])
    expect(lacking(gone, pattern)).toEqual([])
    // Text such as `sort: ["salary"]` cannot be narrowed, so it is reported.
    expect(lacking([...found, ...noted], /\((sort|search|groupBy):\)/)).toEqual([])
    expect(found.length > 0).toBe(name === 'strapi' || name === 'directus')
  })

  test('a field that two models have leaves only the one that hides it', () => {
    const [ofUser, ofTag] = [hide(api, 'User.name'), hide(api, 'Tag.name')]
    expect(lacking(ofUser.gone, /^\w*User\w*\.name|author_name/)).toEqual([])
    expect(lacking(ofTag.gone, /^\w*Tag\w*\.name/)).toEqual([])
    expect(matching(ofUser.left, /^\w*User\w*\.name|author_name/)).toEqual([])
    expect(matching(ofTag.left, /^\w*Tag\w*\.name/)).toEqual([])
    expect(matching([...ofUser.found, ...ofUser.noted], /^\w*Tag\w*\.name/)).toEqual([])
  })

  test('a writable field stays in all write inputs, and only there', () => {
    const { left, gone } = hide(api, 'User.salary', ', writable: true')
    const isWrite = /^(User(Create|Update|Input)|create_)/
    expect(lacking(matching(left, /[._]salary/), isWrite)).toEqual([])
    expect(matching(gone, isWrite)).toEqual([])
  })

  test('a relation takes its counts and aggregates, and leaves those of its namesake', () => {
    const { left, gone } = hide(api, 'User.posts')
    expect(matching(left, /^(version_|create_)?User\w*\.posts/)).toEqual([])
    expect(matching(gone, /^(Query|\w*Tag(WhereInput|_filter|Count)?)\./)).toEqual([])
  })

  test.each(values)(
    'under names that nobody has seen, %s is gone or reported',
    (subject, pattern) => {
      const { left, gone, found, noted } = hide(disguised(api), subject)
      expect(matching(left, pattern).filter((it) => !found.includes(it))).toEqual([])
      expect(lacking(gone, pattern)).toEqual([])
      expect(lacking(lacking([...found, ...noted], pattern), /\(/)).toEqual([])
    },
  )
})

describe('one link in three fields', () => {
  test('with Post.author hidden, it cannot be set from User.posts, whose posts can still be edited', () => {
    const { left, found } = hide(version2, 'Post.author')
    const operations = matching(left, /^PostUpdateManyWithoutAuthorInput\./)
    expect(operations.map((it) => it.split('.')[1]).sort()).toEqual([
      'delete',
      'deleteMany',
      'update',
      'updateMany',
    ])
    expect(left).not.toContain('UserCreateInput.posts')
    expect(left).toContain('PostUpdateManyWithoutTagsInput.connect')
    expect(found).toContain('User.posts')
    expect(matching(found, /(Create|Update)/)).toEqual([])
  })

  test('unless it is writable', () => {
    const { left } = hide(version2, 'Post.author', ', writable: true')
    expect(left).toContain('PostUpdateManyWithoutAuthorInput.connect')
  })

  test('where the schema does not show the other end for sure, it is reported instead', () => {
    const { left, found } = hide(keystone, 'Post.author')
    expect(left).toContain('UserCreateInput.posts')
    expect(found).toContain('UserCreateInput.posts')
  })

  test('a hidden list leaves the other end writable, and check says so', () => {
    const [posts, tags] = [hide(prisma2, 'User.posts'), hide(prisma2, 'Post.tags')]
    expect(posts.left).toContain('PostUpdateInput.author')
    expect([posts.found, posts.noted]).toEqual([
      [],
      expect.arrayContaining(['Post.author', 'PostCreateInput.author']),
    ])
    expect(tags.found).toContain('PostUpdateNestedWithoutTagsInput.connect')
  })

  const withKey = `${version2}
    extend type Post { authorId: ID } extend input PostCreateManyInput { authorId: ID! }
    extend enum PostOrderByInput { authorId_ASC }
    extend input PostWhereUniqueInput { authorId_title: PostKeyInput  pair: PostPairInput }
    input PostKeyInput { authorId: ID! title: String! }  input PostPairInput { title: String! views: Int! }`

  test('the foreign key of a hidden relation cannot be written, and is reported as readable', () => {
    const { left, found } = hide(withKey, 'Post.author')
    expect(left).not.toContain('PostCreateManyInput.authorId')
    expect(left).not.toContain('PostOrderByInput.author_id_ASC')
    expect(left).toContain('PostOrderByInput.authorId_ASC')
    expect(found).toContain('Post.authorId')
  })

  test('the relation of a hidden foreign key stays, and is reported', () => {
    const { left, found } = hide(withKey, 'Post.authorId')
    expect(matching(left, /authorId/)).toEqual([])
    expect(found).toEqual(expect.arrayContaining(['Post.author', 'PostCreateInput.author']))
  })

  test('a selector by several fields goes with any one of them', () => {
    const selectors = (subject) => matching(hide(withKey, subject).left, /^PostWhereUniqueInput/)
    expect(selectors('Post.title')).toEqual(['PostWhereUniqueInput.id'])
    expect(selectors('Post.views')).toEqual([
      'PostWhereUniqueInput.id',
      'PostWhereUniqueInput.authorId_title',
    ])
  })
})

describe('names that mislead', () => {
  const api = `${version2} scalar Json
    extend type Post {
      labels: [String!]! meta: Json metaPath: String viewsIncrement: Int
      count: Int key: String min: Int
    }
    input JsonPath { path: [String!]! equals: Json }
    extend input PostWhereInput {
      labels_contains: String labels_contains_every: [String!] labels_contains_some: [String!]
      meta_path: JsonPath metaPath: String
    }
    extend input PostUpdateInput { viewsIncrement: Int }
    extend type PostSumAggregate { count: Int min: Int }  extend type PostGroupKey { key: String }`

  test.each([
    [
      'labels',
      'Post.labels PostWhereInput.labels_contains PostWhereInput.labels_contains_every PostWhereInput.labels_contains_some',
    ],
    ['meta', 'Post.meta PostWhereInput.meta_path JsonPath.path JsonPath.equals'],
    ['metaPath', 'Post.metaPath PostWhereInput.metaPath'],
    ['viewsIncrement', 'Post.viewsIncrement PostUpdateInput.viewsIncrement'],
    ['count', 'Post.count PostSumAggregate.count'],
    ['min', 'Post.min PostSumAggregate.min'],
    ['key', 'Post.key PostGroupKey.key'],
  ])('hiding %s takes exactly its own', (field, expected) => {
    expect(hide(api, `Post.${field}`).gone.sort()).toEqual(expected.split(' ').sort())
  })

  test('a model that is named like a generated type is left alone', () => {
    const api = `type Query { users(where: UserWhereInput): [User] log(where: AggregateUserWhereInput): [AggregateUser] }
      type Mutation { ping: Int }
      type User { id: ID name: String } input UserWhereInput { id: ID name: String }
      type AggregateUser { id: ID name: String } input AggregateUserWhereInput { id: ID name: String }`
    expect(hide(api, 'User.name').gone.sort()).toEqual(['User.name', 'UserWhereInput.name'])
  })

  test('in a hand-written API, what only resembles the model stays', () => {
    const api = `type Query { users(where: UserSearch): [User] tags(owner: UserSearch): [Tag] }
      type Mutation {
        login(input: Credentials): Session  updatePassword(input: Credentials): User
        createUser(data: NewUser): Session
      }
      type User { id: ID name: String email: String password: String token: String age: Int friends: [User] friendsOnline: [User] }
      type Tag { id: ID name: String }  type Session { token: String user: User }
      input UserSearch { name: String }  input Credentials { email: String password: String }
      input NewUser { name: String email: String password: String }`
    const gone = (field) => hide(api, `User.${field}`).gone.sort()
    expect(gone('password')).toEqual(['NewUser.password', 'User.password'])
    expect(gone('token')).toEqual(['User.token'])
    expect(gone('id')).toEqual(['User.id'])
    expect(gone('friends')).toEqual(['User.friends'])
  })
})

describe('the same rows under several types', () => {
  const row = 'id: Int name: String password: String'
  const api = `type Query { users(where: UsersFilters): [UsersSelectItem] posts: [PostsSelectItem] }
    type Mutation { deleteFromUsers(where: UsersFilters): [UsersItem] }
    type UsersSelectItem { ${row} }  type UsersItem { ${row} }  type PostsAuthorRelation { ${row} }
    type PostsSelectItem { id: Int title: String author(where: UsersFilters): PostsAuthorRelation }
    input UsersFilters { ${row} }`

  test('all lose what the main one hides', () => {
    expect(matching(hide(api, 'UsersSelectItem.password').left, /password/)).toEqual([])
  })

  test('hiding from another of them is reported', () => {
    expect(hide(api, 'UsersItem.password').found).toContain('UsersSelectItem.password')
  })
})

test.each([
  ['a filter that is any JSON', 'users(where: JSON): [User]', 'Query.users(where:)'],
  ['an ordering of related rows', 'posts(sort: [String]): [Post]', 'Query.posts(sort:)'],
  ['a search inside a filter', 'users(where: Search): [User]', 'Search._search'],
  ['a root field for one column', 'maxUserSalary: Int', 'Query.maxUserSalary'],
  ['a test for a value', 'userExists(salary: Int): Boolean', 'Query.userExists(salary:)'],
  ['a spelling with the field last', 'users(where: Odd): [User]', 'Odd.atLeastSalary'],
  ['an ordering with the field last', 'users(ranking: Rank): [User]', 'Rank.BY_SALARY'],
  ['statistics by another word', 'userStats: UserStats', 'UserStats.medianSalary'],
])('check reports %s', (_, field, way) => {
  const api = `scalar JSON type Query { me: User ${field} } type Mutation { ping: Int }
    type User { id: ID name: String salary: Int } type Post { id: ID title: String author: User }
    input Search { _search: String id: ID name: String } input Odd { id: ID name: String atLeastSalary: Int }
    enum Rank { BY_NAME BY_SALARY } type UserStats { medianSalary: Int }`
  expect(hide(api, 'User.salary').found).toEqual([way])
})

test('JSON in place of the rows is a note', () => {
  const api = `scalar Json type Query { me: User userVersion(id: ID): Version } type Mutation { ping: Int }
    type User { id: ID salary: Int } type Version { id: ID revision: Int data: Json }`
  expect(hide(api, 'User.salary')).toMatchObject({ found: [], noted: ['Version.data'] })
})
