import { describe, expect, test } from 'vitest'
import { blog, fillBlog } from '../../support/blog-datamodel'
import { kinds } from '../../support/databases'
import { open, shared } from '../../support/open-database'

describe.each(kinds)('races on %s', (kind) => {
  const on = shared(kind, blog, fillBlog)

  /** 20 calls at once, through two pools. */
  async function race(call) {
    const bindings = [on.db, (await open(blog, on.url)).db]
    await bindings[1].query.tags()
    return Promise.all(Array.from({ length: 20 }, (_, n) => call(bindings[n % 2].mutation, n)))
  }

  test('connectOrCreate makes one row, and every call succeeds', async () => {
    const email = 'racer'
    const author = { connectOrCreate: { where: { email }, create: { email } } }
    const tag = (name) => ({ where: { name }, create: { name } })
    const tags = { connectOrCreate: [tag('r1'), tag('r2')] }
    await race((mutation, n) => mutation.createPost({ data: { title: `${n}`, author, tags } }))
    await race((mutation, n) =>
      mutation.createPost({
        data: {
          title: `${n}`,
          author: { connect: { email } },
          tags: { connectOrCreate: [tag('r3')] },
        },
      }),
    )
    const users = await on.db.query.users({ where: { email } }, '{ posts { id } }')
    const made = await on.db.query.tags({ where: { name_starts_with: 'r' } }, '{ posts { id } }')
    expect([...users, ...made].map(({ posts }) => posts.length)).toEqual([40, 20, 20, 20])
  })

  test('upsert creates once and updates 19 times', async () => {
    const where = { email: 'upserted' }
    const create = { ...where, id: 'upserted', name: 'created' }
    const users = await race((mutation) =>
      mutation.upsertUser({ where, create, update: { name: 'updated' } }),
    )
    expect(users.map(({ name }) => name).sort()).toEqual(['created', ...Array(19).fill('updated')])
  })

  test('a one-to-one ends with one link', async () => {
    const { id } = await on.db.mutation.createProfile({ data: {} })
    await race((mutation, n) =>
      mutation.createUser({ data: { email: `${n}`, profile: { connect: { id } } } }),
    )
    expect(await on.db.query.users({ where: { profile: { id } } })).toHaveLength(1)
  })

  test.runIf(kind !== 'sqlite')('the loser of a deadlock runs again', async () => {
    let [attempts, holding, meet] = [0, 0, undefined]
    const met = new Promise((resolve) => (meet = resolve))
    const rename = (tx, id, name) => tx.mutation.updateUser({ where: { id }, data: { name } })
    const cross = (first, second) =>
      on.db.transaction(async (tx) => {
        attempts++
        await rename(tx, first, first)
        if (++holding === 2) meet()
        await met
        await rename(tx, second, first)
      })
    await Promise.all([cross('ann', 'bob'), cross('bob', 'ann')])
    const [a, b] = await on.db.query.users({ where: { id_in: ['ann', 'bob'] } })
    expect(attempts).toBeGreaterThan(2)
    expect(a.name).toBe(b.name)
  })
})
