export const forum = /* GraphQL */ `
  type User {
    id: ID! @id
    email: String! @unique
    name: String
    role: String! @default(value: "reader")
    posts: [Post!]! @relation(onDelete: CASCADE)
    memberships: [Membership!]!
  }
  type Post {
    id: ID! @id
    slug: String @unique
    title: String!
    published: Boolean! @default(value: false)
    author: User!
    tags: [Tag!]!
  }
  type Tag {
    id: ID! @id
    posts: [Post!]!
  }
  type Team {
    id: ID! @id
    name: String
    members: [Membership!]!
  }
  type Membership {
    id: ID! @id
    boss: Boolean! @default(value: false)
    user: User!
    team: Team!
  }
  type Note {
    id: ID! @id
    text: String
  }
`

export const rules = {
  User: {
    read: true,
    update: (me) => ({ id: me.id }),
    fields: {
      email: { read: (me) => ({ id: me.id }) },
      role: { write: (me) => me.admin === true },
    },
  },
  Post: {
    read: (me) => ({ OR: [{ published: true }, { author: { id: me.id } }] }),
    write: (me) => ({ author: { id: me.id } }),
  },
  Tag: { read: true, fields: { posts: { write: true } } },
  Team: { read: true, update: (me) => ({ members_some: { boss: true, user: { id: me.id } } }) },
  Membership: {
    read: true,
    delete: (me) => ({ user: { id: me.id } }),
    write: (me) => ({ boss: false, user: { id: me.id } }),
  },
  Note: { create: true },
}

/** Ann and Bob each have a published post and a draft, all tagged "t". Ann is in the team. */
export async function fillForum({ db: { mutation } }) {
  for (const name of ['Memberships', 'Teams', 'Users', 'Tags', 'Notes'])
    await mutation[`deleteMany${name}`]()
  await mutation.createTag({ data: { id: 't' } })
  for (const id of ['ann', 'bob']) {
    const post = (kind) => {
      const name = `${id}-${kind}`
      return {
        id: name,
        slug: name,
        title: name,
        published: kind === 'post',
        tags: { connect: { id: 't' } },
      }
    }
    await mutation.createUser({
      data: { id, email: `${id}@example.com`, posts: { create: [post('post'), post('draft')] } },
    })
  }
  await mutation.createTeam({
    data: { id: 'team', members: { create: { id: 'm', user: { connect: { id: 'ann' } } } } },
  })
}
