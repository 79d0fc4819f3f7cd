import { describe, expect, test } from 'vitest'
import { exportRows } from '../../studio/data/export'
import { operatorsOf } from '../../studio/data/filters'
import { snippetsOf } from '../../studio/data/snippets'
import { addressOf, allRowsOf, viewAt } from '../../studio/data/view'
import { kinds } from '../support/databases'
import { migrated } from '../support/open-database'
import { BLOG, blogStudio, fillBlog, RULES, studioOn } from './project'

const idsOf = async (rows) => (await rows.page({ first: 100 })).map(({ id }) => id).join(' ')
const filter = (field, operator, text = '') => ({ filters: [{ field, operator, text }] })
const by = (...names) => ({
  sort: names.map((name) => ({ field: name.replace('-', ''), descending: name[0] === '-' })),
})

describe.each(kinds)('on %s', (kind) => {
  test('a version 1 datamodel is searched, filtered and sorted as version 2 can', async () => {
    const { rows, project } = await blogStudio(kind)
    const posts = (scope) => idsOf(rows('Post', scope))
    expect(await posts({ search: ' éTÉ ' })).toBe('p1')
    expect(await posts({ search: '%' })).toBe('')
    expect(await idsOf(rows('User', { search: 'admin' }))).toBe('ann')
    expect(await posts(by('-author', 'published'))).toBe('p4 p3 p2 p1')
    expect(await posts(by('-comments', '-id'))).toBe('p1 p4 p3 p2')
    expect(await posts(filter('views', 'null'))).toBe('p2')
    expect(await posts({ ...filter('views', 'lte', '5'), search: 'draft' })).toBe('p4')
    expect(await posts(filter('author', 'matches', 'BOB'))).toBe('p3 p4')
    expect(await posts(filter('tags', 'none'))).toBe('p2 p3 p4')
    expect(await idsOf(rows('User', filter('bio', 'equals', '')))).toBe('bob')
    await expect(posts(filter('views', 'gt', 'many'))).rejects.toThrow('whole number')

    const ofAnn = rows('Post', { via: { model: 'User', field: 'posts', key: { id: 'ann' } } })
    expect(await ofAnn.count()).toBe(2)
    expect(await ofAnn.page({ first: 1 })).toMatchObject([
      { id: 'p1', author: { id: 'ann', name: 'Ann' }, comments: { count: 2 } },
    ])

    const samples = { Int: '1', Boolean: 'true', Enum: 'ADMIN', DateTime: '2026', Json: 'a = 1' }
    for (const { name, fields } of project.models) {
      for (const field of fields) {
        for (const operator of operatorsOf(project, field)) {
          const matching = rows(name, filter(field.name, operator.name, samples[field.type] ?? 'a'))
          expect(await matching.page({ first: 9 })).toHaveLength(await matching.count())
        }
      }
    }
  })

  test('a viewer gets the rows, the counts and the fields that the rules allow', async () => {
    const { rows } = await blogStudio(kind)
    expect(await idsOf(rows('Post', {}, {}))).toBe('p1 p3')
    expect(await rows('Comment', {}, {}).count()).toBe(0)
    expect(await rows('User', {}, { id: 'bob' }).page({ first: 9 })).toMatchObject([
      { id: 'ann', email: null, posts: { count: 1 } },
      { id: 'bob', email: 'bob@example.com', posts: { count: 2 } },
    ])
    expect(await idsOf(rows('User', { search: 'ann@' }, { id: 'bob' }))).toBe('')
  })

  test.each([
    ['', 'ann bob'],
    ['extend schema @api(version: 2)', 'bob'],
  ])("_every in a rule means what it does in the application's version: %j", async (head, seen) => {
    const rules = { User: { read: () => ({ posts_every: { views_gt: 0 } }) } }
    const { database, db } = await migrated(kind, head + BLOG, { rules })
    await fillBlog(db)
    const inApplication = await db.as({}).query.users({}, '{ id }')
    expect(inApplication.map(({ id }) => id).join(' ')).toBe(seen)
    expect(await idsOf((await studioOn(database)).rows('User', {}, {}))).toBe(seen)
  })
})

test('a search finds nothing in a model that has nothing to search', async () => {
  const { database, db } = await migrated('sqlite', 'type Point { id: Int! @id, x: Float }')
  await db.mutation.createPoint({ data: { x: 1 } })
  const { rows } = await studioOn(database)
  expect(await rows('Point', { search: 'word' }).count()).toBe(0)
  expect(await rows('Point', { search: '1' }).count()).toBe(1)
})

test('a view comes back whole from its address', () => {
  const view = {
    ...allRowsOf('Post'),
    ...{
      ...filter('title', 'contains', 'a.b &=#+ "c"'),
      ...by('-views', 'id'),
      search: '50% ü',
      hidden: ['meta'],
    },
    ...{
      via: { model: 'User', field: 'posts', key: { id: 'a.b' } },
      tab: 'query',
      viewer: '{"id":1}',
    },
  }
  expect(viewAt(addressOf(view), 'User')).toEqual(view)
})

test('in CSV no text becomes a formula, and null is told from empty text', async () => {
  const { db, rows, project } = await blogStudio('sqlite')
  const names = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '  =1', 'a,"b"\nc']
  for (const [at, name] of names.entries())
    await db.mutation.createTag({ data: { id: `t${at}`, name } })
  await db.mutation.updatePost({ where: { id: 'p1' }, data: { views: -3, meta: { a: 1 } } })
  const csv = async (...scope) =>
    (await exportRows(project, rows(...scope), { format: 'csv' })).join('')
  expect((await csv('Tag', filter('id', 'lt', 'ta'))).split('\r\n')).toEqual([
    ...['\uFEFFid,name', '"news","news"', `"t0","'=1+1"`, `"t1","'+1"`, `"t2","'-1"`],
    ...[`"t3","'@SUM(A1)"`, `"t4","'\t=1"`, `"t5","'  =1"`, '"t6","a,""b""\nc"', ''],
  ])
  expect(await csv('User')).toContain('"ADMIN",\r\n"bob","Bob","bob@example.com","READER",""\r\n')
  expect(await csv('Tag', { search: 'news', hidden: ['id'] })).toBe('\uFEFFname\r\n"news"\r\n')
  expect(await csv('Post', { search: 'paris' })).toContain('"true",-3,,"{""a"":1}","[]","ann"\r\n')
})

test('an export has every row of the view, and fails if they shift under it', async () => {
  const { db, sql, rows, project } = await blogStudio('sqlite')
  await sql(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 10000)
    INSERT INTO {Tag} ([id], [name]) SELECT 'x' || i, 'x' || i FROM n`)
  const json = async (tags) =>
    JSON.parse((await exportRows(project, tags, { format: 'json' })).join(''))
  expect(new Set((await json(rows('Tag', { search: 'x' }))).map(({ id }) => id)).size).toBe(10_000)
  expect(await json(rows('Tag', { search: 'nothing' }))).toEqual([])

  const shifting = rows('Tag')
  const page = shifting.page.bind(shifting)
  shifting.page = (it) =>
    page(it).finally(() => db.mutation.deleteManyTags({ where: { id: 'news' } }))
  await expect(json(shifting)).rejects.toThrow('during the export')
})

test.each([
  ['', ['It minds letter case.', 'It sorts by one field only, and not by a relation.']],
  ['extend schema @api(version: 2)', []],
])('copied calls run on the application as they are: %j', async (head, caveats) => {
  const { database, db, run } = await migrated('sqlite', head + BLOG, { rules: RULES })
  await fillBlog(db)
  const awkward = 'Draft `${1}` "\\n"'
  await db.mutation.updatePost({ where: { id: 'p2' }, data: { title: awkward, meta: { a: 'b' } } })
  const { project } = await studioOn(database)
  const results = async (model, scope) => {
    const { binding, graphql, caveats } = snippetsOf(project, { ...allRowsOf(model), ...scope })
    const called = await new Function('db', `return (async () => ${binding})()`)(db)
    return { called, caveats, queried: Object.values((await run(graphql)).data)[0] }
  }
  const drafts = [{ id: 'p4', author: { name: 'Bob' } }, { id: 'p2' }]
  expect(
    await results('Post', { ...filter('title', 'icontains', 'Draft'), ...by('-id', 'views') }),
  ).toMatchObject({ called: drafts, queried: drafts, caveats })
  const [admins, ofAnn] = [[{ id: 'ann' }], { posts: [{ id: 'p2' }] }]
  expect(await results('User', filter('role', 'equals', 'ADMIN'))).toMatchObject({
    called: admins,
    queried: admins,
  })
  const via = { model: 'User', field: 'posts', key: { id: 'ann' } }
  expect(await results('Post', { via, ...filter('title', 'equals', awkward) })).toMatchObject({
    called: ofAnn,
    queried: ofAnn,
  })
  expect((await results('Post', { viewer: '{"id":"bob"}' })).called).toHaveLength(3)
  const { called, queried } = await results('Post', filter('meta', 'path', 'a = b'))
  expect([called.length, queried.length]).toEqual(head ? [1, 1] : [4, 4])
})
