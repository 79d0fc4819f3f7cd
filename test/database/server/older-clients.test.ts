import { describe, expect, test } from 'vitest'
import { freshUrl, kinds } from '../../support/databases'
import { call, startServer } from '../../support/server'

async function start(kind) {
  const { url, db } = await startServer({ url: freshUrl(kind) })
  for (const name of ['Ann', 'Bob'])
    await db.mutation.createUser({
      data: { email: name, name, posts: { create: { id: name, title: `By ${name}` } } },
    })
  return async (query, variables?) => (await call(url, { query, variables })).body
}

describe.each(kinds)('a client with the schema of an early Prisma, on %s', (kind) => {
  test('updates many rows with the input type for one', async () => {
    const ask = await start(kind)
    const query =
      'mutation ($data: PostUpdateInput!) { updateManyPosts(data: $data, where: {}) { count } }'
    expect(await ask(query, { data: { published: true } })).toEqual({
      data: { updateManyPosts: { count: 2 } },
    })
    const { errors } = await ask(query, { data: { title: 'Lost', author: { disconnect: true } } })
    expect(errors[0].message).toMatch(/"author"/)
    expect(
      (await ask('{ posts(where: { published: true, title_not: "Lost" }) { id } }')).data.posts,
    ).toHaveLength(2)
    expect(
      (await ask(query.replace('PostUpdate', 'UserUpdate'), { data: {} })).errors[0].message,
    ).toMatch(/"UserUpdateInput!"/)
  })

  test('filters a to-one field', async () => {
    const ask = await start(kind)
    const query = `query ($name: String) { posts(orderBy: title_ASC) { ...P all: author { name } } }
      fragment P on Post { author(where: { name: $name }) { name } }`
    const [ann, bob] = [{ name: 'Ann' }, { name: 'Bob' }]
    expect((await ask(query, ann)).data.posts).toEqual([
      { author: ann, all: ann },
      { author: null, all: bob },
    ])
    expect((await ask(query, bob)).data.posts).toEqual([
      { author: null, all: ann },
      { author: bob, all: bob },
    ])

    const fields =
      '{ a: author(where: { name: "Ann" }) { name } b: author(where: { name: "Bob" }) { name } }'
    const write = `mutation { updatePost(where: { id: "Ann" }, data: { title: "x" }) ${fields} }`
    expect((await ask(write)).data.updatePost).toEqual({ a: ann, b: null })
  })
})

test.each([
  ['{ posts { author(where: { nope: 1 }) { id } } }', /"nope"/],
  ['{ posts { author(where: {}, first: 1) { id } } }', /Unknown argument "first"/],
  ['{ posts { author(where: {}) { id } author { name } } }', /conflict|differ/],
  ['{ postsConnection { edges { node(where: {}) { id } } } }', /Unknown argument "where"/],
  ['{ posts { author(where: {}) { id @UserWhereInput(where: {}) } } }', /Unknown directive/],
])('%s stays invalid', async (query, message) => {
  expect((await (await start('sqlite'))(query)).errors.map((it) => it.message).join()).toMatch(
    message,
  )
})
