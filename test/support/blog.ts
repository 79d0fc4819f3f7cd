import { makeExecutableSchema } from '@graphql-tools/schema'
import { GraphQLError, GraphQLScalarType } from 'graphql'
import { Binding, extractFragmentReplacements, forwardTo } from '../../lib'
import { run, serveSchema } from './loopback'

/* One blog three ways: an upstream, an application in front of it, and that application alone. */

export const upstreamTypeDefs = `
  scalar DateTime
  scalar Json
  scalar Long
  enum Role { ADMIN READER }
  enum Order { OLDEST NEWEST }
  interface Node { id: ID! }
  interface Authored { author: User }
  union Hit = User | Post | Comment
  type User implements Node {
    id: ID!
    first: String!
    last: String!
    password: String!
    role: Role!
    roles: [Role!]!
    born: DateTime
    settings: Json
    label: String!
    avatar(size: Int = 64): String!
    badge(kind: String!): String
    address: Address
    flaky: String
    broken: String!
    posts(first: Int, last: Int, order: Order, where: PostWhereInput): [Post!]!
  }
  type Address { city: String! }
  type Post implements Node & Authored {
    id: ID!
    title: String!
    label: Int
    at: DateTime!
    author: User
    comments(first: Int): [Comment!]!
    pinned: Node
  }
  type Comment implements Node & Authored { id: ID! label: String author: User post: Post! }
  input PostWhereInput { AND: [PostWhereInput!] id: ID id_in: [ID!] at_gt: DateTime author: UserWhereInput }
  input UserWhereInput { AND: [UserWhereInput!] id: ID id_in: [ID!] role: Role }
  input UserWhereUniqueInput { id: ID }
  input UserInput { first: String role: Role settings: Json posts: NestedPosts }
  input NestedPosts { deleteMany: [PostWhereInput!] }
  type BatchPayload { count: Long! }
  type Query {
    users(where: UserWhereInput, first: Int): [User]!
    user(where: UserWhereUniqueInput!): User
    posts(first: Int, last: Int, order: Order, where: PostWhereInput): [Post!]!
    node(id: ID!): Node
    search: [Hit!]!
    authored: [Authored]
    topRole: Role!
  }
  type Mutation {
    updateUser(where: UserWhereUniqueInput!, data: UserInput!): User
    deleteManyPosts(where: PostWhereInput): BatchPayload!
  }
`

export const appTypeDefs = `
  scalar DateTime
  scalar Json
  enum Role { ADMIN READER }
  enum Order { OLDEST NEWEST }
  interface Node { id: ID! }
  interface Authored { author: User }
  union Hit = User | Post | Comment
  type User implements Node {
    id: ID!
    first: String!
    name: String!
    role: Role!
    roles: [Role!]!
    born: DateTime
    settings: Json
    label: String!
    avatar(size: Int = 32): String!
    address: String
    flaky: String
    postCount: Int!
    posts(first: Int = 2, order: Order, where: PostWhereInput): [Post!]!
  }
  type Post implements Node & Authored {
    id: ID!
    title(loud: Boolean): String!
    label: Int
    at: DateTime!
    author: User
    comments(first: Int): [Comment!]!
    pinned: Node
    local: String
  }
  type Comment implements Node & Authored { id: ID! label: String author: User post: Post! }
  input PostWhereInput { id_in: [ID!] at_gt: DateTime author: UserWhereInput }
  input UserWhereInput { role: Role }
  type Query {
    users(where: UserWhereInput, first: Int): [User]!
    posts(first: Int, order: Order = NEWEST, where: PostWhereInput): [Post!]!
    node(id: ID!): Node
    search: [Hit!]!
    authored: [Authored]
    topRole: Role!
  }
`

const ROLES = { ADMIN: 1, READER: 0 }
// Each member's value is the other's name, so converting twice or never both show.
const ORDERS = { OLDEST: 'NEWEST', NEWEST: 'OLDEST' }

const DateTime = () =>
  new GraphQLScalarType({
    name: 'DateTime',
    serialize: (date) => date.toISOString(),
    parseValue: (text) => {
      if (typeof text !== 'string') throw new Error('DateTime must be a string')
      return new Date(text)
    },
  })

/** The blog's data and resolvers, with enums in the given internal form. */
function blog(roles, orders) {
  const day = (n) => new Date(Date.UTC(2020, 0, n))
  const users = ['Ada Lovelace', 'Bo Peep', 'Cy Young'].map((name, n) => ({
    __typename: 'User',
    id: `u${n}`,
    first: name.split(' ')[0],
    last: name.split(' ')[1],
    password: `secret${n}`,
    role: n === 0 ? roles.ADMIN : roles.READER,
    roles: [roles.READER, roles.ADMIN].slice(n),
    born: n === 1 ? null : day(n + 1),
    settings: n === 0 ? [{ dark: true }] : { n },
    label: `user ${n}`,
    address: { city: 'Leeds' },
    avatar: ({ size }) => `u${n}@${size}`,
    flaky: () => {
      if (n === 1) throw new GraphQLError('Flaked', { extensions: { code: 'FLAKE' } })
      return 'fine'
    },
    broken: () => {
      throw new GraphQLError('Broke')
    },
    posts: (args) =>
      pick(
        posts.filter((post) => post.author === users[n]),
        args,
      ),
  }))
  const posts = [0, 0, 0, 1, 3].map((author, n) => ({
    __typename: 'Post',
    id: `p${n}`,
    title: `Post ${n}`,
    label: n,
    at: day(n + 10),
    author: users[author] ?? null,
    comments: ({ first }) =>
      comments.filter(({ post }) => post === posts[n]).slice(0, first ?? undefined),
    pinned: () => [users[2], posts[3], comments[0], null, null][n],
  }))
  const comments = [0, 0, 3].map((post, n) => ({
    __typename: 'Comment',
    id: `c${n}`,
    label: n === 1 ? null : `comment ${n}`,
    author: users[n],
    post: posts[post],
  }))
  const matches = (row, where) =>
    Object.entries(where ?? {}).every(([key, value]) => {
      if (value === null) return true
      if (key === 'AND') return value.every((one) => matches(row, one))
      if (key === 'id_in') return value.includes(row.id)
      if (key === 'at_gt') return row.at.getTime() > value.getTime()
      return key === 'author' ? !!row.author && matches(row.author, value) : row[key] === value
    })
  const pick = (rows, { where, order, first, last }) => {
    const found = rows.filter((row) => matches(row, where))
    if (order === orders.NEWEST) found.reverse()
    return last ? found.slice(-last) : found.slice(0, first ?? undefined)
  }
  const Query = {
    users: (_, args) => pick(users, args),
    posts: (_, args) => pick(posts, args),
    node: (_, { id }) => [...users, ...posts, ...comments].find((row) => row.id === id),
    search: () => [users[1], posts[0], comments[1], posts[4]],
    authored: () => [posts[3], null, comments[2]],
    topRole: () => roles.ADMIN,
  }
  return { users, posts, pick, Query }
}

export function upstreamSchema() {
  const { users, posts, pick, Query } = blog({ ADMIN: 'a', READER: 'r' }, { NEWEST: 'NEWEST' })
  const user = (_, { where }) => users.find(({ id }) => id === where.id)
  return makeExecutableSchema({
    typeDefs: upstreamTypeDefs,
    resolvers: {
      DateTime: DateTime(),
      Role: { ADMIN: 'a', READER: 'r' },
      Query: { ...Query, user },
      Mutation: {
        updateUser: (_, args) => Object.assign(user(_, args), { ...args.data, posts: [] }),
        deleteManyPosts: (_, args) => ({ count: pick(posts, args).length }),
      },
    },
  })
}

function appResolvers(Query, countPosts) {
  return {
    DateTime: DateTime(),
    Role: ROLES,
    Order: ORDERS,
    Query,
    User: {
      name: {
        fragment: 'fragment Name on User { first last }',
        resolve: (user) => `${user.first} ${user.last}`,
      },
      address: {
        fragment: '... on User { address { city } }',
        resolve: (user) => user.address.city,
      },
      postCount: { fragment: '{ posts { id } }', resolve: countPosts },
    },
    Post: {
      title: (post, { loud }) => (loud ? post.title.toUpperCase() : post.title),
      local: () => 'here',
    },
  }
}

/** The application, resolving every field itself. */
export function directSchema() {
  const resolvers = appResolvers(blog(ROLES, ORDERS).Query, (user) => user.posts({}).length)
  return makeExecutableSchema({ typeDefs: appTypeDefs, resolvers })
}

/** The application, with `context.db` behind every root field. */
export function delegatingSchema() {
  const names = Object.keys(blog(ROLES, ORDERS).Query)
  const Query = Object.fromEntries(names.map((name) => [name, forwardTo('db')]))
  const resolvers = appResolvers(Query, (user) => user.posts.length)
  const schema = makeExecutableSchema({ typeDefs: appTypeDefs, resolvers })
  return { schema, fragmentReplacements: extractFragmentReplacements(resolvers) }
}

/** The upstream on loopback, and a binding to it. */
export async function remoteBlog(options = {}) {
  const upstream = await serveSchema(upstreamSchema())
  const db = new Binding({ typeDefs: upstreamTypeDefs, endpoint: upstream.url, ...options })
  return { ...upstream, db }
}

/** `ask` runs a client's operation on an application whose `context.db` is the remote blog. */
export async function blogApp(typeDefs?, resolvers?, options = {}) {
  const app = typeDefs
    ? {
        schema: makeExecutableSchema({ typeDefs, resolvers }),
        fragmentReplacements: extractFragmentReplacements(resolvers),
      }
    : delegatingSchema()
  const remote = await remoteBlog({ fragmentReplacements: app.fragmentReplacements, ...options })
  const ask = (source, variables?) => run(app.schema, source, variables, { db: remote.db })
  return { ...remote, schema: app.schema, ask }
}
