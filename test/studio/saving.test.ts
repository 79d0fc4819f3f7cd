import { describe, expect, test } from 'vitest'
import { parseJson, stringifyJson } from '../../lib/support/json'
import { forecastDelete } from '../../studio/data/cascade'
import { save, withChange, withDeletes, withValue } from '../../studio/data/changes'
import { fieldNamed, idOf } from '../../studio/data/models'
import { indentJson, valueOf } from '../../studio/data/values'
import { connectTo, freshUrl, kinds } from '../support/databases'
import { migrated, open } from '../support/open-database'
import { blogStudio, studioOn } from './project'

/** Stages changes as the page does, on rows as the grid reads them. */
function editor({ client, project, model, rows }, viewer?) {
  let changes = new Map()
  const find = async (name, match) => {
    const all = await rows(name, {}, viewer).page({ first: 100 })
    return all.find((row) => (typeof match === 'function' ? match(row) : row.id === match))
  }
  const set = (target, values) => {
    for (const [name, value] of Object.entries(values)) {
      changes = withValue(changes, target, fieldNamed(target.model, name), value)
    }
  }
  return {
    size: () => changes.size,
    add(name, values) {
      const target = { id: `new ${changes.size}`, model: model(name), row: {} }
      changes = withChange(changes, { ...target, kind: 'create', values: {} })
      set(target, values)
    },
    async edit(name, match, values) {
      const row = await find(name, match)
      set({ id: idOf(model(name), row), model: model(name), row }, values)
    },
    async remove(name, match) {
      changes = withDeletes(changes, model(name), [await find(name, match)])
    },
    /** The problem of each change, or nothing if they were saved. */
    async save() {
      changes = await save(client.as(viewer && JSON.stringify(viewer)), project, changes)
      return [...changes.values()].map(({ problem }) => problem)
    },
  }
}

const forecastOf = async ({ client, project, model }, name, rows) => {
  const { consequences, partial } = await forecastDelete(client, project, model(name), rows)
  return [
    ...consequences.map((it) => `${it.effect} ${it.count} ${it.model}`),
    ...(partial ? ['…'] : []),
  ]
}

describe.each(kinds)('on %s', (kind) => {
  test('changes are saved all or none, and a failure names its cell', async () => {
    const studio = await blogStudio(kind)
    const { db } = studio
    const staged = editor(studio)
    const tags = { connect: [{ id: 'news' }], disconnect: [{ id: 'travel' }] }
    await staged.edit('Post', 'p1', {
      views: null,
      keywords: ['b', 'a'],
      author: { id: 'bob' },
      tags,
    })
    await staged.remove('Comment', 'c1')
    await staged.edit('User', 'bob', { name: 'Rob', email: 'ann@example.com' })
    const state = async () => ({
      ...(await db.query.post(
        { where: { id: 'p1' } },
        '{ views keywords author { name } tags { id } comments { id } }',
      )),
    })
    const before = await state()
    expect(await staged.save()).toEqual([
      undefined,
      undefined,
      { message: expect.stringContaining('unique'), fields: ['email'] },
    ])
    expect(await state()).toEqual(before)

    await staged.edit('User', 'bob', { email: 'bob@example.com' })
    staged.add('Post', { title: '', author: { id: 'ann' } })
    expect(await staged.save()).toEqual([])
    expect(await state()).toEqual({
      views: null,
      keywords: ['b', 'a'],
      author: { name: 'Rob' },
      tags: [{ id: 'news' }],
      comments: [{ id: 'c2' }],
    })
    expect(await db.exists.Post({ title: '', author: { id: 'ann' } })).toBe(true)
  })

  test("another person's change is neither overwritten nor deleted unseen", async () => {
    const studio = await blogStudio(kind)
    const { db } = studio
    const staged = editor(studio)
    for (const id of ['p1', 'p2', 'p3']) await staged.edit('Post', id, { title: 'Mine' })
    await staged.remove('Post', 'p4')
    await db.mutation.updatePost({ where: { id: 'p1' }, data: { title: 'Theirs' } })
    await db.mutation.updateManyPosts({ where: { id_in: ['p2', 'p4'] }, data: { views: 77 } })
    await db.mutation.deletePost({ where: { id: 'p3' } })
    expect(await staged.save()).toMatchObject([
      { fields: ['title'], current: { title: 'Theirs' } },
      undefined,
      { message: 'This Post is no longer there.' },
      { fields: ['views'], current: { views: 77 } },
    ])
    expect(await db.exists.Post({ title: 'Mine' })).toBe(false)
  })

  test('of racing saves to one cell, one wins', async () => {
    const studio = await blogStudio(kind)
    const racers = [editor(studio), editor(studio), editor(studio)]
    for (const [views, racer] of racers.entries()) await racer.edit('Post', 'p1', { views })
    const outcomes = await Promise.all(racers.map((racer) => racer.save()))
    const { views } = await studio.db.query.post({ where: { id: 'p1' } }, '{ views }')
    expect(outcomes.map(({ length }) => length)).toEqual([1, 1, 1].with(views, 0))
  })

  test('a viewer writes under the rules', async () => {
    const studio = await blogStudio(kind)
    const [own, foreign] = [editor(studio, { id: 'bob' }), editor(studio, { id: 'bob' })]
    await own.edit('Post', 'p4', { title: 'Mine' })
    await foreign.edit('Post', 'p1', { title: 'Mine' })
    expect(await own.save()).toEqual([])
    expect(await foreign.save()).toEqual([
      { message: 'Not allowed to update this Post.', fields: ['title'] },
    ])
  })

  test('the forecast of a delete is what then happens', async () => {
    const studio = await blogStudio(kind)
    expect(await forecastOf(studio, 'User', [{ id: 'bob' }])).toEqual([
      'refuse 1 Comment',
      'delete 2 Post',
    ])
    expect(await forecastOf(studio, 'User', [{ id: 'ann' }])).toEqual([
      'delete 2 Post',
      'delete 2 Comment',
      'unlink 1 Tag',
    ])
    const [refused, staged] = [editor(studio), editor(studio)]
    await refused.remove('User', 'bob')
    expect((await refused.save())[0].message).toContain("required relation 'Said'")
    await staged.remove('User', 'ann')
    await staged.remove('Post', 'p1')
    expect(await staged.save()).toEqual([])
    const counts = ['User', 'Post', 'Comment', 'Tag'].map((name) => studio.rows(name).count())
    expect(await Promise.all(counts)).toEqual([1, 2, 0, 2])
  })

  test('a database with no datamodel has its composite keys, exact numbers and views', async () => {
    const url = freshUrl(kind)
    const connection = await connectTo(url)
    const table = (name) => (kind === 'sqlite' ? name : connection.table(name))
    for (const statement of [
      ...(kind === 'sqlite' ? [] : [`CREATE SCHEMA ${connection.quote(connection.namespace)}`]),
      `CREATE TABLE ${table('shop')} (id INT NOT NULL PRIMARY KEY, name VARCHAR(20))`,
      `CREATE TABLE ${table('stock')} (shop_id INT NOT NULL, code VARCHAR(9) NOT NULL, serial BIGINT,
        price DECIMAL(12, 2), PRIMARY KEY (shop_id, code),
        FOREIGN KEY (shop_id) REFERENCES ${table('shop')} (id) ON DELETE CASCADE)`,
      `CREATE TABLE ${table('log')} (line VARCHAR(20))`,
      `INSERT INTO ${table('shop')} VALUES (1, 'North')`,
      `INSERT INTO ${table('stock')} VALUES (1, 'a', 1, 1), (1, 'b', 2, 2)`,
      `INSERT INTO ${table('log')} VALUES ('same'), ('same')`,
    ]) {
      await connection.query(statement)
    }
    const studio = await studioOn((await open(undefined, url)).database)
    const [log, shop, stock] = ['log', 'shop', 'stock'].map((name) =>
      studio.project.models.find((it) => it.name.toLowerCase() === name),
    )
    expect(Object.keys(log.roots)).toEqual(['list', 'totals'])
    expect(await studio.rows(log.name).page({ first: 9 })).toHaveLength(2)
    expect(await forecastOf(studio, shop.name, [{ id: 1 }])).toEqual([`delete 2 ${stock.name}`])

    const staged = editor(studio)
    const exact = { serial: '9007199254740993', price: '1234567890.05' }
    await staged.edit(stock.name, ({ code }) => code === 'b', exact)
    await staged.remove(stock.name, ({ code }) => code === 'a')
    const link = stock.fields.find(({ kind }) => kind === 'relation').name
    const unlinked = editor(studio)
    unlinked.add(stock.name, { code: 'c' })
    expect(await unlinked.save()).toMatchObject([{ fields: [link] }])
    staged.add(stock.name, { code: 'c', [link]: { id: 1 } })
    expect(await staged.save()).toEqual([])
    expect(await studio.rows(stock.name).page({ first: 9 })).toMatchObject([
      { code: 'b', ...exact },
      { code: 'c', serial: null },
    ])
  })
})

test('a large integer in Json keeps its digits through the editor and the check', async () => {
  const studio = await blogStudio('sqlite')
  const text = '{"n":9007199254740993,"s":"{a, \\"b\\": [c]}","e":[],"l":[1,{}]}'
  const field = fieldNamed(studio.model('Post'), 'meta')
  const staged = editor(studio)
  await staged.edit('Post', 'p1', { meta: valueOf(field, indentJson(parseJson(text))) })
  expect(await staged.save()).toEqual([])
  expect(stringifyJson((await studio.rows('Post').page({ first: 1 }))[0].meta)).toBe(text)
  await staged.edit('Post', 'p1', { meta: null })
  expect(await staged.save()).toEqual([])
})

test('an edit back to the stored value is no change, and a new row names what it lacks', async () => {
  const staged = editor(await blogStudio('sqlite'))
  await staged.edit('Post', 'p1', { views: 6 })
  await staged.edit('Post', 'p1', { views: 5 })
  expect(staged.size()).toBe(0)
  staged.add('Post', {})
  expect(await staged.save()).toMatchObject([{ fields: ['title', 'author'] }])
})

test('a forecast ends on a cycle, and says when it stopped counting', async () => {
  const { database, db } = await migrated(
    'sqlite',
    `type Folder {
      id: ID! @id
      parent: Folder @relation(name: "Tree")
      children: [Folder] @relation(name: "Tree", onDelete: CASCADE)
    }`,
  )
  const create = (id, children) => db.mutation.createFolder({ data: { id, children } }, '{ id }')
  await create('a', { create: [{ id: 'b', children: { create: [{ id: 'c' }] } }] })
  await db.mutation.updateFolder({ where: { id: 'a' }, data: { parent: { connect: { id: 'c' } } } })
  await create('wide', { create: Array.from({ length: 1001 }, (_, at) => ({ id: `w${at}` })) })
  const studio = await studioOn(database)
  expect(await forecastOf(studio, 'Folder', [{ id: 'a' }])).toEqual(['delete 2 Folder'])
  expect(await forecastOf(studio, 'Folder', [{ id: 'wide' }])).toEqual(['delete 1000 Folder', '…'])
})
