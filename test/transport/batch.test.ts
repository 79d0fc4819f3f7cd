import { expect, test } from 'vitest'
import { remoteBlog } from '../support/blog'

const user = (db, id, selection = '{ first }', options?) =>
  db.query.user({ where: { id } }, selection, options)

test('queries of one tick share a request, and nothing is kept for the next', async () => {
  const { db, requests } = await remoteBlog({ batch: true })
  const both = () =>
    Promise.all([
      user(db, 'u0'),
      Promise.resolve().then(() => user(db, 'u1', '{ avatar(size: 3) }')),
      user(db, 'u0'),
      db.exists.Post(),
    ])
  const results = await both()
  expect(results).toEqual([{ first: 'Ada' }, { avatar: 'u1@3' }, { first: 'Ada' }, true])
  expect(results[0]).not.toBe(results[2])
  await both()
  expect(requests).toHaveLength(2)
})

test('different credentials never share a request', async () => {
  const { db, requests } = await remoteBlog({
    batch: true,
    headers: (context) => ({ 'x-user': context?.user }),
  })
  const [ada, bo] = [{ context: { user: 'ada' } }, { context: { user: 'bo' } }]
  await Promise.all(
    [ada, bo, ada, { ...ada, headers: { 'x-user': 'cy' } }].map((options) =>
      user(db, 'u0', '{ id }', options),
    ),
  )
  const sizes = requests.map(({ headers, variables }) => [
    headers['x-user'],
    Object.keys(variables).length,
  ])
  expect(Object.fromEntries(sizes)).toEqual({ ada: 2, bo: 1, cy: 1 })
})

test('mutations go alone', async () => {
  const { db, requests } = await remoteBlog({ batch: true })
  await Promise.all([db.mutation.deleteManyPosts(), db.mutation.deleteManyPosts()])
  expect(requests).toHaveLength(2)
})

test.each([
  ['an error in its data', (db) => user(db, 'u1', '{ flaky }'), 'Flaked'],
  [
    'an error that nulls the whole response',
    (db) => db.query.search({}, '{ ... on User { broken } }'),
    'Broke',
  ],
  [
    'a value that the upstream refuses',
    (db) => db.query.users({ first: 'many' }),
    'Int cannot represent',
  ],
])('a call with %s fails alone', async (_, bad, message) => {
  const { db } = await remoteBlog({ batch: true })
  const results = await Promise.allSettled([user(db, 'u0'), bad(db), user(db, 'u2')])
  expect(results.map(({ value, reason }) => value?.first ?? reason.message)).toEqual([
    'Ada',
    expect.stringContaining(message),
    'Cy',
  ])
})

test('a failed request fails every call in it', async () => {
  const { db, close } = await remoteBlog({ batch: true })
  await close()
  const results = await Promise.allSettled([user(db, 'u0'), user(db, 'u1')])
  expect(results.map(({ reason }) => reason.code)).toEqual(['NETWORK', 'NETWORK'])
})
