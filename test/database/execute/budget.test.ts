import { describe, expect, test } from 'vitest'
import { blog } from '../../support/blog-datamodel'
import { isMysql5, kinds } from '../../support/databases'
import { open, shared } from '../../support/open-database'

describe.each(kinds)('a budget of rows on %s', (kind) => {
  const on = shared(kind, blog, ({ db }) => {
    const create = Array.from({ length: 9 }, () => ({ title: 'many' }))
    return db.mutation.createUser({ data: { id: 'ann', email: 'ann', posts: { create } } })
  })
  const within = async (maxRows) => (await open(blog, on.url, { maxRows })).db
  const overBudget = { code: 'LIMIT', message: expect.stringContaining('maxRows') }

  test.each([
    ['users', { first: 50 }, '{ posts { author { posts { id } } } }', 91],
    [
      'users',
      {},
      '{ posts(last: 3, orderBy: title_DESC) { author { posts(first: 50, skip: 7) { id } } } }',
      10,
    ],
    ['postsConnection', { first: 4 }, '{ totalCount edges { node { id } } }', 4],
  ])(
    'counts just the rows of %s %j %s, afresh for each call',
    async (field, args, selection, paged) => {
      // It builds nested lists whole before it cuts them.
      const rows = isMysql5(on.connection) && selection.includes('last') ? 91 : paged
      const [enough, short] = [await within(rows), await within(rows - 1)]
      const expected = await on.db.query[field](args, selection)
      const read = (db) => db.query[field](args, selection)
      expect(await enough.transaction(async (tx) => [await read(tx), await read(tx)])).toEqual([
        expected,
        expected,
      ])
      await expect(read(short)).rejects.toMatchObject(overBudget)
    },
  )

  test('stops a query of billions of rows before the time limit could', async () => {
    const endless = `${'{ posts(first: 50) { author '.repeat(10)} { id } ${'} }'.repeat(10)}`
    await expect(
      (await within(1000)).query.user({ where: { id: 'ann' } }, endless),
    ).rejects.toMatchObject(overBudget)
  })

  test('undoes a mutation whose result is over it', async () => {
    const update = (await within(5)).mutation.updateUser(
      { where: { id: 'ann' }, data: { name: 'x' } },
      '{ posts { id } }',
    )
    await expect(update).rejects.toMatchObject(overBudget)
    expect(await on.db.exists.User({ name: 'x' })).toBe(false)
  })
})

test.each([0, -1, 1.5, '10'])('maxRows: %j is refused', async (maxRows) => {
  await expect(open(blog, ':memory:', { maxRows })).rejects.toThrow(
    'maxRows must be a whole number',
  )
})
