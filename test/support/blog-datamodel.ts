export const blog = /* GraphQL */ `
  type User {
    id: ID! @id
    email: String! @unique
    name: String
    role: Role! @default(value: READER)
    nicknames: [String!]! @scalarList(strategy: RELATION)
    posts: [Post!]! @relation(onDelete: CASCADE)
    profile: Profile @relation(link: INLINE)
    createdAt: DateTime! @createdAt
    updatedAt: DateTime! @updatedAt
  }
  type Profile {
    id: ID! @id
    bio: String
    user: User
  }
  type Post {
    id: ID! @id
    title: String!
    views: Int
    author: User!
    comments: [Comment!]! @relation(onDelete: CASCADE)
    tags: [Tag!]!
  }
  type Comment {
    id: Int! @id
    text: String!
    post: Post!
  }
  type Tag {
    id: ID! @id
    name: String! @unique
    posts: [Post!]!
  }
  enum Role {
    READER
    ADMIN
  }
`

/** Ann has the posts p1 (three comments, two tags) and p2; Bob has p3; Cy has none. */
export async function fillBlog({ db }) {
  const users = [
    {
      id: 'ann',
      name: 'Ann',
      nicknames: { set: ['b', 'a', 'b'] },
      profile: { create: { bio: 'Hello' } },
      posts: {
        create: [
          {
            id: 'p1',
            title: '100% sure',
            views: 5,
            comments: { create: [{ text: 'one' }, { text: 'two' }, { text: 'three' }] },
            tags: { create: [{ name: 'x' }, { name: 'y' }] },
          },
          { id: 'p2', title: 'a_b!' },
        ],
      },
    },
    { id: 'bob', name: 'Bob', posts: { create: { id: 'p3', title: 'axb\\', views: 1 } } },
    { id: 'cy' },
  ]
  for (const user of users) {
    await db.mutation.createUser({ data: { ...user, email: `${user.id}@example.com` } })
  }
}
