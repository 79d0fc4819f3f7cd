// The schemas and data of the delegation benchmark.

export const upstreamTypeDefs = `
  type User { id: ID! name: String! email: String! password: String! }
  type Post { id: ID! title: String! published: Boolean! views: Int! authorId: ID! author: User! }
  input PostWhereInput { published: Boolean }
  input UserWhereInput { id_in: [ID!] }
  type Query {
    posts(where: PostWhereInput, first: Int): [Post]!
    users(where: UserWhereInput): [User]!
  }
`

export const appTypeDefs = `
  type User { id: ID! name: String! }
  type Post { id: ID! title: String! published: Boolean! views: Int! author: User! }
  type Query { feed(first: Int): [Post]! }
`

export const FIELDS = '{ id title published views author { id name } }'
export const clientQuery = `query Feed($first: Int) { feed(first: $first) ${FIELDS} }`

const users = Array.from({ length: 100 }, (_, n) => ({
  id: `user-${n}`,
  name: `User ${n}`,
  email: `user${n}@example.com`,
  password: 'x',
}))

const posts = Array.from({ length: 1000 }, (_, n) => ({
  id: `post-${n}`,
  title: `The title of post ${n}`,
  published: true,
  views: n * 7,
  authorId: users[n % users.length].id,
  author: users[n % users.length],
}))

export const rootValue = {
  posts: ({ first }) => posts.slice(0, first),
  users: ({ where }) => users.filter(({ id }) => where.id_in.includes(id)),
}
