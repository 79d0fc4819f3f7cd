import { findBreakingChanges } from 'graphql'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { kinds } from '../../support/databases'
import { shared } from '../../support/open-database'

const types = `
  type Shelf { id: ID! @id books: [Book!]! @relation(onDelete: CASCADE) }
  type Book {
    id: ID! @id title: String @unique views: Int price: Float meta: Json shelf: Shelf
    tags: [String!]! @scalarList(strategy: RELATION)
  }`
const datamodel = `extend schema @api(version: 2) ${types}`

test('version 2 only adds to version 1, apart from taking several orderings', () => {
  const [first, second] = [types, datamodel].map((text) => buildApiSchema(loadDatamodel(text)))
  expect(
    findBreakingChanges(first, second).filter(({ description }) => !/orderBy/.test(description)),
  ).toEqual([])
  expect(Object.keys(first.getQueryType().getFields())).not.toContain('booksAggregate')
  expect(() => loadDatamodel(`extend schema @api(version: 3) ${types}`)).toThrow(
    'the versions 1 and 2',
  )
})

describe.each(kinds)('version 2 on %s', (kind) => {
  const on = shared(kind, datamodel)
  const ids = async (where) =>
    (await on.db.query.books({ where }, '{ id }')).map(({ id }) => id).join('')
  beforeEach(async () => {
    await on.db.mutation.deleteManyShelves()
    await on.db.mutation.deleteManyBooks()
    const create = [
      {
        id: 'a',
        title: 'ÉCOLE ΟΔΟΣ',
        views: 1,
        price: 0.5,
        tags: { set: ['x', 'y'] },
        meta: { n: 2, s: 'Hi', on: true, list: [{ 'a.b': null }] },
      },
      {
        id: 'b',
        title: 'ecole 100%.',
        views: 2_000_000_000,
        tags: { set: ['y'] },
        meta: { n: '2', s: 'hi there' },
      },
      { id: 'c' },
    ]
    await on.db.mutation.createShelf({ data: { id: 's', books: { create } } })
  })

  test('searches without letter case, in lists and in Json', async () => {
    const cases = [
      [{ title_icontains: 'écol' }, 'a'],
      [{ title_istarts_with: 'ECOLE' }, 'b'],
      [{ title_iends_with: 'οδος' }, 'a'],
      [{ title_iequals: 'ECOLE 100%.' }, 'b'],
      [{ title_iequals: 'ecole' }, ''],
      [
        { OR: [{ title_icontains: 'e_o' }, { title_icontains: 'e.o' }, { title_icontains: '(' }] },
        '',
      ],
      [{ tags_contains: 'y' }, 'ab'],
      [{ tags_contains_every: ['x', 'y'] }, 'a'],
      [{ tags_contains_some: ['x', 'z'] }, 'a'],
      [{ NOT: { tags_contains: 'x' } }, 'bc'],
      [{ meta_path: { path: ['n'], equals: 2 } }, 'a'],
      [{ meta_path: { path: ['n'], equals: '2' } }, 'b'],
      [{ meta_path: { path: ['n'], gt: 1.5, lte: 2 } }, 'a'],
      [{ meta_path: { path: ['s'], contains: 'hi' } }, 'b'],
      [{ meta_path: { path: ['on'], equals: true } }, 'a'],
      [{ meta_path: { path: ['on'], exists: false } }, 'b'],
      [{ meta_path: { path: ['list', '0', 'a.b'], equals: null } }, 'a'],
    ]
    for (const [where, expected] of cases)
      expect(await ids(where), JSON.stringify(where)).toBe(expected)
  })

  test('finds a number in Json by all of its digits', async () => {
    for (const n of [94.82868048303371, 1e-30, 1.7e-22, 0.1 + 0.2]) {
      await on.db.mutation.updateBook({ where: { id: 'c' }, data: { meta: { n } } })
      const found = (test) => ids({ id: 'c', meta_path: { path: ['n'], ...test } })
      expect([await found({ equals: n }), await found({ gte: n, lte: n })]).toEqual(['c', 'c'])
      expect([await found({ gt: n }), await found({ lt: n })]).toEqual(['', ''])
    }
  })

  test('changes numbers in place, also under a race, and refuses an overflow', async () => {
    const update = (data, id = 'a') =>
      on.db.mutation.updateBook({ where: { id }, data }, '{ views price }')
    await Promise.all(Array.from({ length: 10 }, () => update({ views_increment: 2 })))
    expect(await update({ views_decrement: 1, price_multiply: 3 })).toEqual({
      views: 20,
      price: 1.5,
    })
    expect(await update({ views_increment: 1 }, 'c')).toEqual({ views: null, price: null })
    await expect(update({ views: 1, views_increment: 1 })).rejects.toThrow('changed twice')
    await expect(on.db.mutation.updateManyBooks({ data: { views_multiply: 2 } })).rejects.toThrow(
      /out of range/i,
    )
    await update({ views: 2_000_000_000 })
    expect(await on.db.query.booksAggregate({}, '{ sum { views } }')).toEqual({
      sum: { views: 4_000_000_000 },
    })
  })

  test('creates many rows, all or none, or without the duplicates', async () => {
    const data = [
      { id: 'd' },
      { id: 'a', tags: { set: ['lost'] } },
      { id: 'e', tags: { set: ['z'] } },
      { id: 'd' },
    ]
    await expect(on.db.mutation.createManyBooks({ data })).rejects.toMatchObject({ code: 3010 })
    expect(await on.db.mutation.createManyBooks({ data, skipDuplicates: true })).toEqual({
      count: 2,
    })
    expect([await ids({}), await ids({ tags_contains_some: ['z', 'lost'] })]).toEqual([
      'abcde',
      'e',
    ])
    const many = Array.from({ length: 300 }, (_, views) => ({
      views,
      shelf: { connect: { id: 's' } },
    }))
    expect(await on.db.mutation.createManyBooks({ data: many })).toEqual({ count: 300 })
    expect(await on.db.query.shelves({}, '{ booksAggregate { count } }')).toEqual([
      { booksAggregate: { count: 303 } },
    ])
  })

  test('drops the quirks of version 1', async () => {
    const update = (books) =>
      on.db.mutation.updateShelf({ where: { id: 's' }, data: { books } }, '{ books { id } }')
    expect(await on.db.exists.Shelf({ books_every: { views_gt: 0 } })).toBe(false)
    await expect(update({ set: null })).rejects.toThrow('cannot be null')
    expect(await update({ create: { id: 'a' }, deleteMany: {} })).toEqual({ books: [{ id: 'a' }] })
  })

  test('gives events for bulk writes, nested deletes and cascades', async () => {
    const events = await on.db.subscription.book({}, '{ mutation previousValues { id } }')
    onTestFinished(() => events.return())
    const { mutation } = on.db
    const next = async () => {
      const { book } = (await events.next()).value
      return `${book.mutation} ${book.previousValues?.id}`
    }
    await mutation.updateManyBooks({ where: { id: 'a' }, data: { views: 0 } })
    await mutation.createManyBooks({ data: [{ id: 'd' }] })
    await mutation.deleteManyBooks({ where: { id: 'a' } })
    await mutation.updateShelf({ where: { id: 's' }, data: { books: { delete: { id: 'b' } } } })
    await mutation.deleteShelf({ where: { id: 's' } })
    for (const expected of [
      'UPDATED a',
      'CREATED undefined',
      'DELETED a',
      'DELETED b',
      'DELETED c',
    ])
      expect(await next()).toBe(expected)
  })
})
