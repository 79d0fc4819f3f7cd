import { describe, expect, it } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from './workbench'

const blog = (user, post) => `type User { id: ID! @id ${user} } type Post { id: ID! @id ${post} }`

describe.each(kinds)('changing relations on %s', (kind) => {
  /** u1 has p1 and p2; p3 and u2 have no link. */
  async function linked(sdl) {
    const bench = await workbench(kind)
    const db = await bench.to(sdl)
    await db.mutation.createUser({
      data: { id: 'u1', posts: { create: [{ id: 'p1' }, { id: 'p2' }] } },
    })
    await bench.sql(`INSERT INTO {User} (id) VALUES ('u2'); INSERT INTO {Post} (id) VALUES ('p3')`)
    return bench
  }

  it('refuses a relation that the rows would break', async () => {
    const bench = await linked(blog('posts: [Post]', 'author: User'))
    const force = { force: true }
    expect(await bench.refusal(blog('posts: [Post]', 'author: User!'), force)).toContain(
      'Post.author is required, but has no User in 1 row.',
    )
    const added = blog(
      'posts: [Post] @relation(name: "By")',
      'author: User @relation(name: "By") editor: User!',
    )
    expect(await bench.refusal(added, force)).toContain(
      'Post.editor is required, but has no User in 3 rows.',
    )
    for (const link of ['INLINE', 'TABLE']) {
      expect(
        await bench.refusal(blog('posts: Post', `author: User @relation(link: ${link})`), force),
      ).toContain('User.posts holds one Post, but has several in 1 row.')
    }
    await bench.sql(`DELETE FROM {Post} WHERE id = 'p3'`)
    await bench.to(blog('posts: [Post]', 'author: User!'))
  })

  it('moves links into a table and back', async () => {
    const inline = blog('posts: [Post]', 'author: User')
    const bench = await linked(inline)
    await bench.to(blog('posts: [Post]', 'author: [User]'))
    expect(await bench.sql('SELECT * FROM {_PostToUser} ORDER BY 1')).toEqual([
      { A: 'p1', B: 'u1' },
      { A: 'p2', B: 'u1' },
    ])
    await bench.sql(`INSERT INTO {_PostToUser} VALUES ('p1', 'u2')`)
    expect(await bench.refusal(inline)).toContain(
      'Post.author holds one User, but has several in 1 row.',
    )
    await bench.sql(`DELETE FROM {_PostToUser} WHERE [B] = 'u2'`)
    await bench.to(inline)
    expect(await bench.tables()).toEqual(['Post', 'User'])
    expect(await bench.sql('SELECT * FROM {Post} ORDER BY id')).toEqual([
      { id: 'p1', author: 'u1' },
      { id: 'p2', author: 'u1' },
      { id: 'p3', author: null },
    ])
  })

  it('does not hand the links of a removed field to a new one', async () => {
    const bench = await linked(blog('posts: [Post]', ''))
    const next = blog('liked: [Post]', '')
    expect(await bench.refusal(next)).toContain(
      'Dropping the relation PostToUser loses the links in 2 rows.',
    )
    const db = await bench.to(next, { force: true })
    expect(await db.query.user({ where: { id: 'u1' } }, '{ liked { id } }')).toEqual({ liked: [] })
  })

  it('keeps the links of a named relation whose fields and name change', async () => {
    const bench = await linked(blog('posts: [Post] @relation(name: "Old")', ''))
    const db = await bench.to(blog('', 'fans: [User] @relation(name: "New", oldName: "Old")'))
    expect(await bench.tables()).toEqual(['Post', 'User', '_New'])
    expect(await db.query.post({ where: { id: 'p2' } }, '{ fans { id } }')).toEqual({
      fans: [{ id: 'u1' }],
    })
  })

  it('drops types that refer to each other', async () => {
    const bench = await linked(
      blog('posts: [Post] best: Post @relation(name: "Best")', 'author: User'),
    )
    await bench.sql(`UPDATE {User} SET best = 'p1'`)
    await bench.to('type Other { id: ID! @id }', { force: true })
    expect(await bench.tables()).toEqual(['Other'])
  })

  it("indexes links so that a parent's first children need no sort", async () => {
    const bench = await workbench(kind)
    await bench.run(blog('posts: [Post] liked: [Post] @relation(name: "Likes")', 'author: User'))
    const { tables } = await bench.catalog()
    const indexes = (name) =>
      tables
        .get(name)
        .indexes.map(({ columns }) => columns.join())
        .sort()
    expect(indexes('Post')).toEqual(['author,id', 'id'])
    expect(indexes('_Likes')).toEqual(['A,B', 'B,A'])
  })
})

it('creates and drops related types on SQLite with no ALTER TABLE, which reads all tables again', async () => {
  const bench = await workbench('sqlite')
  for (const sdl of [
    blog('best: Post @relation(name: "Best")', 'author: User @relation(name: "By")'),
    'type Other { id: ID! @id }',
  ]) {
    const { steps } = await bench.run(sdl)
    expect(steps.filter(({ description }) => /the relation/.test(description))).toHaveLength(2)
    expect(steps.flatMap(({ sql }) => sql).join()).not.toContain('ALTER')
  }
})
