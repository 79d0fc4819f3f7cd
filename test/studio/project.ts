import { onTestFinished } from 'vitest'
import { startStudio } from '../../lib/studio'
import { Client } from '../../studio/data/client'
import { modelNamed } from '../../studio/data/models'
import { Rows } from '../../studio/data/rows'
import { allRowsOf } from '../../studio/data/view'
import { migrated } from '../support/open-database'

/** A version 1 datamodel with every type of SDL, and every kind of relation. */
export const BLOG = `
  type User {
    id: ID! @id
    name: String!
    email: String! @unique
    role: Role! @default(value: READER)
    bio: String
    posts: [Post] @relation(name: "Written", onDelete: CASCADE)
  }
  type Post {
    id: ID! @id
    title: String!
    published: Boolean! @default(value: false)
    views: Int
    shownAt: DateTime
    meta: Json
    keywords: [String] @scalarList(strategy: RELATION)
    author: User! @relation(name: "Written")
    tags: [Tag]
    comments: [Comment] @relation(name: "Discussion", onDelete: CASCADE)
  }
  type Comment {
    id: ID! @id
    text: String!
    post: Post! @relation(name: "Discussion")
    by: User! @relation(name: "Said")
  }
  type Tag {
    id: ID! @id
    name: String! @unique
    posts: [Post]
  }
  enum Role { READER EDITOR ADMIN }
`

export const RULES = {
  User: { read: true, fields: { email: { read: (me) => ({ id: me.id }) } } },
  Post: {
    read: (me) => ({ OR: [{ published: true }, { author: { id: me.id } }] }),
    write: (me) => ({ author: { id: me.id } }),
  },
  Tag: { read: true },
}

export async function fillBlog(db) {
  const create = (model, data) => db.mutation[`create${model}`]({ data }, '{ id }')
  const link = (id) => ({ connect: { id } })
  await create('User', { id: 'ann', name: 'Ann', email: 'ann@example.com', role: 'ADMIN' })
  await create('User', { id: 'bob', name: 'Bob', email: 'bob@example.com', bio: '' })
  for (const name of ['news', 'travel']) await create('Tag', { id: name, name })
  for (const [id, title, author, published, views, tags] of [
    ['p1', 'Été in Paris', 'ann', true, 5, [{ id: 'travel' }]],
    ['p2', 'Draft by Ann', 'ann', false, null, []],
    ['p3', 'Bread', 'bob', true, 9, []],
    ['p4', 'Draft by Bob', 'bob', false, 5, []],
  ]) {
    const data = { id, title, published, views, author: link(author), tags: { connect: tags } }
    await create('Post', data)
  }
  await create('Comment', { id: 'c1', text: 'Lovely', post: link('p1'), by: link('bob') })
  await create('Comment', { id: 'c2', text: 'Thanks', post: link('p1'), by: link('ann') })
}

/** Studio on an open database for the running test, with the page's own client. */
export async function studioOn(database, options?) {
  const studio = await startStudio(database, { port: 0, ...options })
  onTestFinished(() => studio.close())
  const { origin, hash } = new URL(studio.url)
  const token = hash.replace('#token=', '')
  const client = new Client(origin, token)
  const project = await client.project()
  return {
    ...{ address: studio.url, origin, token, client, project },
    model: (name) => modelNamed(project, name),
    rows: (name, scope?, viewer?) =>
      new Rows(client.as(viewer && JSON.stringify(viewer)), project, {
        ...allRowsOf(name),
        ...scope,
      }),
  }
}

export async function blogStudio(kind, { rules = RULES, ...options } = {}) {
  const opened = await migrated(kind, BLOG, { rules })
  await fillBlog(opened.db)
  return { ...opened, ...(await studioOn(opened.database, options)) }
}
