import { getIntrospectionQuery, graphql } from 'graphql'
import { describe, expect, test } from 'vitest'
import { blog, fillBlog } from '../../support/blog-datamodel'
import { isMysql5, kinds } from '../../support/databases'
import { shared } from '../../support/open-database'

describe.each(kinds)('reads on %s', (kind) => {
  const on = shared(kind, blog, fillBlog)
  const ids = async (args) => (await on.db.query.posts(args, '{ id }')).map(({ id }) => id)

  test('each root field is one statement, at any depth', async () => {
    let reply
    const statements = await on.statements(async () => {
      reply = await on.run(`{
        user(where: { id: "ann" }) {
          nicknames
          profile { user { name } }
          posts(first: 1) {
            tags(orderBy: name_DESC) { name posts { author { role } } }
            comments(last: 2) { text post { title } }
          }
        }
        postsConnection(first: 1, where: { author: { name: "Ann" } }) {
          totalCount
          aggregate { count }
          pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
          edges { cursor node { comments(skip: 2) { id } } }
        }
        node(id: "p3") { id ... on Post { author { name } } ... on User { email } }
      }`)
    })
    expect(statements).toHaveLength(3)
    const posts = [{ author: { role: 'READER' } }]
    const post = { title: '100% sure' }
    expect(reply).toEqual({
      data: {
        user: {
          nicknames: ['b', 'a', 'b'],
          profile: { user: { name: 'Ann' } },
          posts: [
            {
              tags: [
                { name: 'y', posts },
                { name: 'x', posts },
              ],
              comments: [
                { text: 'two', post },
                { text: 'three', post },
              ],
            },
          ],
        },
        postsConnection: {
          totalCount: 2,
          aggregate: { count: 1 },
          pageInfo: {
            hasNextPage: true,
            hasPreviousPage: false,
            startCursor: 'p1',
            endCursor: 'p1',
          },
          edges: [{ cursor: 'p1', node: { comments: [{ id: 3 }] } }],
        },
        node: { id: 'p3', author: { name: 'Bob' } },
      },
    })
  })

  test('calls of one shape share their SQL, which holds none of their values', async () => {
    const call = (text, id) => ids({ where: { title_contains: text, id_in: [id] }, after: id })
    const [first, second] = await on.statements(async () => {
      await call("'; DROP TABLE", 'zebra')
      await call('other', 'p1')
    })
    expect(first[0]).toBe(second[0])
    expect(first[0]).not.toMatch(/DROP|zebra/)
  })

  test('rows are counted only when totalCount is selected', async () => {
    const [[text]] = await on.statements(() =>
      on.db.query.postsConnection({ first: 1 }, '{ edges { cursor } }'),
    )
    expect(text).not.toMatch(/count\(/i)
  })

  test.each([
    `query ($yes: Boolean = true, $n: Int = 1) {
      __typename
      __proto__: users(first: 2) {
        ...Names
        constructor: posts(first: $n) { toString: title }
        all: posts(orderBy: title_DESC) { id } all: posts(orderBy: title_DESC) { __typename }
        email @skip(if: $yes)
        ... @include(if: $yes) { ${'long'.repeat(40)}: role }
        profile { id @skip(if: true) }
      }
    }
    fragment Names on User { id: name name: id ... on Node { key: id } }`,
    '{ a: node(id: "ann") { __typename } b: node(id: "p1") { ... on User { id } } c: node(id: "no") { id } }',
    '{ commentsConnection(last: 1) { __typename e: edges { __typename c: cursor a: node { id } b: node { text } } pageInfo { __typename s: startCursor } } }',
    '{ fine: user(where: { id: "cy" }) { id } bad: user(where: {}) { id } node(id: "p1") { id } }',
    '{ __type(name: "Role") { name } tags { name } }',
  ])('the schema and the shortcut agree on %s', async (source) => {
    const plain = await graphql({ schema: on.database.schema, source })
    expect(plain.data).toBeTruthy()
    expect(JSON.stringify(await on.run(source))).toBe(JSON.stringify(plain))
  })

  test('one document serves each outcome of @include', async () => {
    const { operation } = on.request(
      'query ($n: Boolean!) { user(where: { id: "bob" }) { id name @include(if: $n) } }',
    )
    const users = []
    for (const n of [true, false, true]) {
      users.push((await on.executor.execute({ operation, variables: { n } })).data.user)
    }
    expect(users).toEqual([{ id: 'bob', name: 'Bob' }, { id: 'bob' }, { id: 'bob', name: 'Bob' }])
  })

  test('one document keeps no variable from an earlier call', async () => {
    const { operation } = on.request(`query ($toString: Int, $id: ID = "p3") {
      posts(first: $toString, skip: 1) { id } node(id: $id) { id } }`)
    const run = (variables) => on.executor.execute({ operation, variables })
    expect((await run({ toString: 1, id: 'p1' })).data).toEqual({
      posts: [{ id: 'p2' }],
      node: { id: 'p1' },
    })
    expect((await run({})).data).toEqual({
      posts: [{ id: 'p2' }, { id: 'p3' }],
      node: { id: 'p3' },
    })
    expect((await run({ id: null })).errors[0].message).toMatch(/non-null type "ID!"/)
  })

  test("one root field's error is not blamed on the others", async () => {
    const others = Array.from({ length: 9 }, (_, at) => `a${at}: user(where: { id: "😀" }) { id }`)
    const { errors } = await on.run(
      `{ ${others.join(' ')} bad: posts(first: -1) { id } ${others.map((one) => `z${one}`)} }`,
    )
    expect(errors.map(({ path }) => path)).toEqual([['bad']])
  })

  test('an id that no column could hold matches nothing', async () => {
    const where = {
      OR: [{ id: '😀' }, { id_in: ['😀'] }, { id_contains: '😀' }, { id: 'x'.repeat(99) }],
    }
    expect([await ids({ where }), await ids({ after: '😀' })]).toEqual([[], []])
    expect(await ids({ where: { id_in: [...Array(300).fill('😀'), 'p1'] } })).toEqual(['p1'])
  })

  test('answers introspection', async () => {
    expect((await on.run(getIntrospectionQuery())).data.__schema.queryType.name).toBe('Query')
  })

  test.each([
    [{ title_contains: '%' }, ['p1']],
    [{ title_contains: 'a_b' }, ['p2']],
    [{ title_ends_with: '!' }, ['p2']],
    [{ title_ends_with: '\\' }, ['p3']],
    [{ title_ends_with: '' }, ['p1', 'p2', 'p3']],
    [{ title_not_starts_with: '_' }, ['p1', 'p2', 'p3']],
    [{ title_contains: 'SURE' }, kind === 'mysql' ? ['p1'] : []],
    [{ title_contains: 'x'.repeat(60_000) }, []],
    [{ views_not: 5 }, ['p3']],
    [{ views_in: null }, ['p2']],
    [{ views_not_in: [] }, ['p1', 'p2', 'p3']],
    [{ OR: [] }, []],
    [{ NOT: [{ id: 'p1' }, { id: 'p2' }] }, ['p3']],
  ])('filter %#', async (where, expected) => {
    expect(await ids({ where })).toEqual(expected)
  })

  test('NULL sorts last, except on MySQL, and paging through it loses no row', async () => {
    const expected = kind === 'mysql' ? ['p2', 'p3', 'p1'] : ['p3', 'p1', 'p2']
    const seen = []
    for (
      let page;
      (page = await ids({ orderBy: 'views_ASC', first: 1, after: seen.at(-1) })).length;
    ) {
      seen.push(...page)
    }
    expect(seen).toEqual(expected)
  })

  test('a cursor that names no row gives an empty page', async () => {
    for (const after of ['99', 'abc', '99999999999', '1.5', '\0']) {
      expect(await on.db.query.comments({ after })).toEqual([])
      expect(await ids({ before: after, orderBy: 'views_DESC' })).toEqual([])
    }
  })

  test('takes _in lists far past the limits on bound values', async () => {
    const many = Array.from(
      { length: isMysql5(on.connection) ? 30_000 : 70_000 },
      (_, at) => at + 2,
    )
    expect(await ids({ where: { id_in: many.map((n) => `p${n}`) } })).toEqual(['p2', 'p3'])
    expect(await ids({ where: { views_not_in: many } })).toEqual(['p3'])
    const titles = [...many.slice(0, 300).map(String), 'a_b!'.padEnd(300, 'x'), 'axb\\']
    expect(await ids({ where: { title_in: titles } })).toEqual(['p3'])
  })

  test('takes thousands of aliases and of alternatives', async () => {
    const numbers = Array.from({ length: 3000 }, (_, at) => at)
    const { data } = await on.run(
      `{ post(where: { id: "p1" }) { ${numbers.map((n) => `a${n}: views`)} } }`,
    )
    expect(Object.values(data.post)).toEqual(numbers.map(() => 5))
    expect(await ids({ where: { OR: numbers.map((views) => ({ views })) } })).toEqual(['p1', 'p3'])
  })

  test.each([
    ['posts(first: 1, last: 1)', 3014, 'Including a value for both first and last'],
    ['posts(first: -1)', 3026, "The 'first' argument must be"],
    ['posts(last: -1)', 3027, "The 'last' argument must be"],
    ['posts(skip: -1)', 3028, "The 'skip' argument must be"],
    ['posts(where: { tags_some: null })', 3033, "The field 'tags' is a toMany relation"],
    [
      'user(where: { id: null })',
      3040,
      'You provided an invalid argument for the where selector on User',
    ],
    [
      'user(where: { id: "a", email: "b" })',
      3045,
      'You provided more than one field for the unique selector on User',
    ],
    ['posts(where: { OR: null })', 'BAD_ARGUMENT', 'OR cannot be null'],
    ['posts(where: { title: "\\u0000" })', 'BAD_ARGUMENT', 'The value for Post.title holds a NUL'],
  ])('%s fails with %s', async (field, code, words) => {
    const source = `{ it: ${field} { id } }`
    const plain = await graphql({ schema: on.database.schema, source })
    for (const [error] of [(await on.run(source)).errors, plain.errors]) {
      expect(error).toMatchObject({ code, extensions: { code }, path: ['it'] })
      expect(error.message.slice(0, words.length)).toBe(words)
    }
  })
})
