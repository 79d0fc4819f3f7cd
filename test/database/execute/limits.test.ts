import { describe, expect, test } from 'vitest'
import { blog, fillBlog } from '../../support/blog-datamodel'
import { kinds } from '../../support/databases'
import { open, shared } from '../../support/open-database'

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(' ')

/** `depth` relations, from users to posts and back. */
function zigzag(depth, args = '(last: 1)') {
  const steps = times(depth, (at) => (at % 2 ? 'author {' : `posts${args} {`))
  return `{ users(where: { id: "ann" }) { ${steps} id ${'}'.repeat(depth)} } }`
}

function nested(depth, wrap, core) {
  return Array.from({ length: depth }).reduce(wrap, core)
}

describe.each(kinds)('limits on %s', (kind) => {
  const on = shared(kind, blog, fillBlog)
  const filtered = (where) =>
    on.run('query ($w: UserWhereInput) { users(where: $w) { id } }', { w: where })
  const refusal = (words) => ({
    errors: [{ message: expect.stringContaining(words), extensions: { code: 'LIMIT' } }],
  })

  test('relations nest 20 deep, and no deeper', async () => {
    expect(
      JSON.stringify(await on.run(zigzag(20, '(last: 1, after: "p1", orderBy: title_ASC)'))),
    ).toContain('"ann"')
    const lists = nested(
      10,
      (inner) => `tags(last: 1) { name posts(last: 1) { title ${inner} } }`,
      'id',
    )
    const outcome = on.connection.dialect.idsOfPage ? '10 lists deep' : '"p1"'
    expect(JSON.stringify(await on.run(`{ posts { ${lists} } }`))).toContain(outcome)
    expect(await on.run(zigzag(21))).toMatchObject(refusal('20 deep'))
    const through = (depth) =>
      nested(depth, (author) => ({ posts_some: { author } }), { name: 'Bob' })
    expect(await filtered(through(10))).toEqual({ data: { users: [{ id: 'bob' }] } })
    expect(await filtered(through(11))).toMatchObject(refusal('20 deep'))
  })

  test('filters nest as deep as a variable may', async () => {
    const negated = (depth) => nested(depth, (one) => ({ NOT: [one], email_not: '' }), { id: 'cy' })
    expect(await filtered(negated(98))).toEqual({ data: { users: [{ id: 'cy' }] } })
    expect(await filtered(negated(100_000))).toMatchObject(refusal('200 levels'))
  })

  test('fragments that double cost nothing, or are refused', async () => {
    const doubling = (body) =>
      `{ user(where: { id: "cy" }) { ...F0 } } fragment F40 on User { id }` +
      times(40, (at) => `fragment F${at} on User { ${body(`...F${at + 1}`)} }`)
    expect(await on.run(doubling((next) => `${next} ${next}`))).toEqual({
      data: { user: { id: 'cy' } },
    })
    const twice = (next) => `a: profile { user { ${next} } } b: profile { user { ${next} } }`
    expect(await on.run(doubling(twice))).toMatchObject(refusal('20000 fields'))
  })

  test('very wide requests are answered or refused', async () => {
    const roots = await on.run(
      `{ ${times(1000, (at) => `a${at}: user(where: { id: "cy" }) { id }`)} }`,
    )
    expect(Object.keys(roots.data)).toHaveLength(1000)
    const lists = (count) =>
      on.run(`{ user(where: { id: "bob" }) { ${times(count, (at) => `a${at}: posts { id }`)} } }`)
    expect((await lists(300)).data.user.a299).toEqual([{ id: 'p3' }])
    expect(await lists(1001)).toMatchObject(refusal('1000 relations'))
    expect(await filtered({ OR: Array(5001).fill({ id: 'x' }) })).toMatchObject(
      refusal('5000 conditions'),
    )
  })

  test('hundreds of relation filters do not swamp the planner', async () => {
    const AND = Array.from({ length: 200 }, (_, at) => ({ posts_some: { views_not: at + 2 } }))
    expect(await filtered({ AND })).toEqual({ data: { users: [{ id: 'bob' }] } })
  })

  test('a statement that runs too long is stopped, and the next one works', async () => {
    const hurried = await open(blog, on.url, { statementTimeout: 300 })
    const create = Array.from({ length: 12 }, () => ({ title: 'many' }))
    await on.db.mutation.createUser({ data: { id: 'dee', email: 'dee', posts: { create } } })
    const endless = nested(9, (inner) => `posts { author { ${inner} } }`, 'id')
    const { errors } = await hurried.run(`{ user(where: { id: "dee" }) { ${endless} } }`)
    // MariaDB remembers subqueries, and so gets as far as the limit on size.
    expect(kind === 'mysql' ? ['TIMEOUT', 'LIMIT'] : ['TIMEOUT']).toContain(errors[0].code)
    expect(await hurried.db.exists.User({ id: 'dee' })).toBe(true)
  })

  test('a result that is too large is refused, and never cut short', async () => {
    const big = { id: 'big', email: 'big', name: 'n'.repeat(2 ** 20) }
    const create = Array.from({ length: 65 }, () => ({ title: 'small' }))
    await on.db.mutation.createUser({ data: { ...big, posts: { create } } })
    const names = (args) =>
      on.run(`{ user(where: { id: "big" }) { posts${args} { author { name } } } }`)
    expect((await names('(first: 3)')).data.user.posts).toEqual(
      Array(3).fill({ author: { name: big.name } }),
    )
    expect(await names('')).toMatchObject(refusal('The result is larger'))
  })
})
