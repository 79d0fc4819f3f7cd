import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { describeServers, kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'
import { workbench } from '../migrate/workbench'

const datamodel = `
  type User { id: ID! @id email: String! @unique posts: [Post!]! }
  type Blog { id: ID! @id posts: [Post!]! }
  type Post { id: Int! @id title: String! author: User! blog: Blog }
  type Note { id: ID! @id parent: Note @relation(name: "Tree") children: [Note!]! @relation(name: "Tree") }`

async function withUsers(kind) {
  const { db } = await migrated(kind, datamodel)
  for (const email of ['ann', 'böb']) await db.mutation.createUser({ data: { email } })
  return db
}
const by = (email) => ({ connect: { email } })

describe.each(kinds)('a connect in a new row, on %s', (kind) => {
  test('links each of many rows to its own', async () => {
    const db = await withUsers(kind)
    const emails = Array.from({ length: 300 }, (_, at) => (at % 3 ? 'ann' : 'böb'))
    const create = emails.map((email) => ({ title: email, author: by(email) }))
    const { posts } = await db.mutation.createBlog(
      { data: { posts: { create } } },
      '{ posts { title author { email } } }',
    )
    expect(posts).toEqual(emails.map((email) => ({ title: email, author: { email } })))
  })

  test('names the row that is missing, and writes nothing', async () => {
    const db = await withUsers(kind)
    const post = (author, blog?) => ({ title: 'a', author: by(author), blog })
    const failure = (call) =>
      call.then(
        () => 'written',
        ({ code, message }) => `${code} ${message}`,
      )
    const failures = [
      await failure(db.mutation.createPost({ data: post('nobody') })),
      await failure(db.mutation.createPost({ data: post('ann', { connect: { id: 'gone' } }) })),
      await failure(
        db.mutation.createBlog({ data: { posts: { create: [post('ann'), post('nobody')] } } }),
      ),
    ]
    expect(failures).toEqual([
      expect.stringMatching(/^3039 .*User.*nobody/),
      expect.stringMatching(/^3039 .*Blog.*gone/),
      expect.stringMatching(/^3039 .*User.*nobody/),
    ])
    expect([await db.exists.Post(), await db.exists.Blog()]).toEqual([false, false])
  })

  test('finds a row of its own table', async () => {
    const db = await withUsers(kind)
    await db.mutation.createNote({ data: { id: 'a' } })
    const data = { id: 'b', parent: { connect: { id: 'a' } } }
    expect(await db.mutation.createNote({ data }, '{ parent { id children { id } } }')).toEqual({
      parent: { id: 'a', children: [{ id: 'b' }] },
    })
  })
})

describeServers('on %s, with no foreign key to rely on', (kind) => {
  test('a connect waits for a delete that is under way, and then fails', async () => {
    const { connection, sql, url } = await workbench(kind)
    await sql(`CREATE SCHEMA ${connection.quote(connection.namespace)}`)
    await sql(`CREATE TABLE {Blog} (id varchar(25) PRIMARY KEY);
      CREATE TABLE {Post} (id varchar(25) PRIMARY KEY, blog varchar(25));
      INSERT INTO {Blog} VALUES ('b')`)
    const types =
      'type Blog { id: ID! @id posts: [Post!]! } type Post { id: ID! @id blog: Blog @relation(link: INLINE) }'
    const { db } = await open(types, url)
    await db.query.posts()
    let creating
    await connection.transaction(async (session) => {
      await session.query(`DELETE FROM ${connection.table('Blog')}`)
      const data = { blog: { connect: { id: 'b' } } }
      creating = db.mutation.createPost({ data }).catch(({ code }) => code)
      await sleep(200)
    })
    expect([await creating, await db.exists.Post()]).toEqual([3039, false])
  })
})
