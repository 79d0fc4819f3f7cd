import { describe, expect, test } from 'vitest'
import { blogApp, remoteBlog } from '../support/blog'

describe('arguments', () => {
  test('come from the resolver alone, never from info', async () => {
    const { ask, requests } = await blogApp(
      'type Query { posts(first: Int): [Post] } type Post { id: ID }',
      {
        Query: { posts: (_, __, { db }, info) => db.query.posts({ last: 2 }, info) },
      },
    )
    expect(
      (await ask('query ($last: Int) { posts(first: $last) { id } }', { last: 1 })).data.posts,
    ).toHaveLength(2)
    expect(requests[0].variables).toEqual({ last: 2 })
  })

  test("that only the caller's own field declares are left out", async () => {
    const { ask, requests } = await blogApp(
      'type Query { posts(first: Int, token: String): [Post] } type Post { id: ID }',
      {
        Query: { posts: (_, args, { db }, info) => db.query.posts(args, info) },
      },
    )
    expect((await ask('{ posts(first: 1, token: "x") { id } }')).errors).toBeUndefined()
    expect(requests[0].variables).toEqual({ first: 1 })
  })

  test('travel in wire form', async () => {
    const { db, requests } = await remoteBlog()
    const where = {
      at_gt: new Date(0),
      id_in: new Set([1n]),
      AND: [undefined, { author: undefined }],
    }
    await db.query.posts({ where, first: undefined }, '{ id }')
    expect(requests[0].variables).toEqual({
      where: { at_gt: '1970-01-01T00:00:00.000Z', id_in: ['1'], AND: [{}] },
    })
  })

  test.each([
    [{ wher: {} }, 'query.posts: There is no argument "wher". Did you mean "where"?'],
    [
      { where: { AND: [{ idin: [] }] } },
      'at where.AND[0]: PostWhereInput has no field "idin". Did you mean "id_in"?',
    ],
    [JSON.parse('{ "where": { "__proto__": {} } }'), 'has no field "__proto__"'],
    [{ where: { constructor: 1 } }, 'has no field "constructor"'],
    [
      { order: 'NEWST' },
      'at order: The value is not a member of the enum Order. Did you mean "NEWEST"?',
    ],
    [{ where: { id: NaN } }, 'at where.id: Expected ID but got NaN'],
    [{ where: { id: () => 1 } }, 'Expected ID but got a function'],
    [{ where: { at_gt: new Date('never') } }, 'got an invalid date'],
    [{ where: Promise.resolve({}) }, 'is an `await` missing?'],
    ['{ id }', 'Expected an object (arguments) but got a string'],
  ])('%o is refused before anything is sent', async (args, message) => {
    const { db, requests } = await remoteBlog()
    await expect(db.query.posts(args, '{ id }')).rejects.toMatchObject({
      code: 'BAD_ARGUMENT',
      message: expect.stringContaining(message),
    })
    expect(requests).toEqual([])
  })
})

describe('undefined in a filter', () => {
  const where = { id: 'u0' }
  const widening = [
    [(db) => db.exists.Post({ author: { id: undefined } }), 'where.author.id'],
    [(db) => db.exists.Post(undefined), 'where'],
    [(db) => db.mutation.deleteManyPosts({ where: undefined }), 'where'],
    [
      (db) => db.mutation.deleteManyPosts({ where: { AND: [{ id: undefined }] } }),
      'where.AND[0].id',
    ],
    [(db) => db.mutation.deleteManyPosts({ where: { AND: [undefined] } }), 'where.AND[0]'],
    [
      (db) =>
        db.mutation.updateUser(
          { where, data: { posts: { deleteMany: { id: undefined } } } },
          '{ id }',
        ),
      'data.posts.deleteMany[0].id',
    ],
  ]

  test.each(widening)('%s is refused at %s', async (call, path) => {
    const { db, requests } = await remoteBlog()
    await expect(call(db)).rejects.toThrow(`at ${path}: The value is undefined`)
    expect(requests).toEqual([])
  })

  test.each(widening)('%s is sent with strict: false', async (call) => {
    const { db, requests } = await remoteBlog({ strict: false })
    await call(db)
    expect(requests).toHaveLength(1)
  })

  test('is no condition in a read, and no change in data', async () => {
    const { db } = await remoteBlog()
    expect(await db.query.posts({ where: { id: undefined } }, '{ id }')).toHaveLength(5)
    const data = { first: undefined, posts: { deleteMany: undefined } }
    expect(await db.mutation.updateUser({ where, data }, '{ first }')).toEqual({ first: 'Ada' })
  })

  test('strict: false drops unknown arguments too', async () => {
    const { db } = await remoteBlog({ strict: false })
    expect(await db.query.posts({ first: 1, nonsense: 1 }, '{ id }')).toEqual([{ id: 'p0' }])
  })
})
