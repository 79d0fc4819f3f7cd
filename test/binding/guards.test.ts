import { buildSchema } from 'graphql'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Binding } from '../../lib'
import { openDatabase } from '../../lib/database'

async function open(options = {}) {
  const datamodel = `type UniqueCode { id: ID! @id code: String @unique text: String meta: Json owner: User }
    type User { id: ID! @id codes: [UniqueCode!]! }`
  const database = await openDatabase({ datamodel, url: ':memory:' })
  onTestFinished(() => database.close())
  await database.migrate()
  const db = database.binding(options)
  await db.mutation.createUser({ data: { codes: { create: { code: 'a' } } } })
  return db
}

const foreign = (sdl, options = {}) => new Binding({ schema: buildSchema(sdl), ...options })
const UNDEFINED = 'The value is undefined'

describe('filters are told from selectors by structure', () => {
  test('whatever the model is called', async () => {
    const db = await open()
    const where = { text: undefined }
    await expect(db.mutation.deleteManyUniqueCodes({ where })).rejects.toThrow(UNDEFINED)
    await expect(db.exists.UniqueCode(where)).rejects.toThrow(UNDEFINED)
    const [{ id }] = await db.query.users()
    const update = (codes) => db.mutation.updateUser({ where: { id }, data: { codes } })
    await expect(update({ deleteMany: where })).rejects.toThrow(UNDEFINED)
    const selector = { id: undefined, code: 'a' }
    await update({ update: { where: selector, data: { text: 'kept', meta: undefined } } })
    expect(await db.mutation.deleteUniqueCode({ where: selector })).toMatchObject({ text: 'kept' })
  })

  test.each([
    ['where: Unique', 'input Unique { text: String }', { where: { text: undefined } }],
    ['where: Listed', '', { where: { text: undefined } }],
    ['match: Listed', '', { match: { text: undefined } }],
    ['match: Listed', '', { match: undefined }],
    ['where: One', '', { where: { id: 1, text: undefined } }],
    ['q: Q', 'input Q { or: [Q] text: String }', { q: { text: undefined } }],
    ['q: Q', 'input Q { id: ID id_in: [ID] }', { q: { id: undefined } }],
    ['q: Q', 'input Q { id: Is } input Is { eq: ID in: [ID] }', { q: { id: undefined } }],
    ['where: Json', 'scalar Json', { where: { a: { b: undefined } } }],
  ])('purge(%s) %s refuses %o', async (argument, more, args) => {
    const db = foreign(`${more} type Row { id: ID text: String }
      input Listed { text: String } input One { id: ID text: String }
      type Query { rows(match: Listed): [Row] row(where: One): Row } type Mutation { purge(${argument}): Int }`)
    await expect(db.mutation.purge(args)).rejects.toThrow(UNDEFINED)
  })

  test('data is no filter, though it nests itself or has a column named "and"', async () => {
    const db = foreign(`input Data { and: String text: String children: [Data] }
      type Query { a: Int } type Mutation { save(data: Data): Int }`)
    expect(await db.mutation.save({ data: { text: undefined } })).toBeNull()
  })
})

describe('strictFilters', () => {
  test.each([
    [(db) => db.query.uniqueCodes({ where: { owner: { id: undefined } } }), 'where.owner.id'],
    [(db) => db.query.uniqueCodes({ where: { id_in: [undefined] } }), 'where.id_in[0]'],
    [(db) => db.query.uniqueCodesConnection({ where: undefined }, '{ __typename }'), 'where'],
    [(db) => db.query.user({ where: { id: undefined } }), 'where.id'],
    [(db) => db.subscription.user({ where: { node: { id: undefined } } }), 'where.node.id'],
  ])('refuses %s', async (call, path) => {
    await expect(call(await open({ strictFilters: true }))).rejects.toThrow(
      `at ${path}: ${UNDEFINED}`,
    )
  })

  test('leaves paging, order and spare keys of a selector alone', async () => {
    const db = await open({ strictFilters: true })
    expect(await db.query.users({ first: undefined, orderBy: undefined })).toHaveLength(1)
    const where = { id: undefined, code: 'a' }
    expect(await db.query.uniqueCode({ where }, '{ code }')).toEqual({ code: 'a' })
  })

  test('covers a plain argument that names a field of the rows', async () => {
    const sdl =
      'type Post { author: ID } type Query { posts(authorId: ID, locale: String): [Post] }'
    const db = foreign(sdl, { strictFilters: true })
    await expect(db.query.posts({ authorId: undefined })).rejects.toThrow(UNDEFINED)
    expect(await db.query.posts({ locale: undefined })).toBeNull()
  })
})

describe('exists', () => {
  const asked = async (fields) => {
    const calls = []
    const sdl = `type Post { id: ID live: Boolean } input W { AND: [W] } type Query { ${fields} }`
    await foreign(sdl, { onCall: (call) => calls.push(...call.fields) }).exists.Post({})
    return calls.join()
  }

  test.each([
    ['pods(where: W): [Post] allPosts(where: W): [Post]', 'allPosts'],
    ['top(where: W): [Post] articles(where: W): [Post] articlesCount: Int', 'articles'],
    ['posts(where: W, live: Boolean = true): [Post] allPosts(where: W): [Post]', 'allPosts'],
    ['entries(match: W): [Post]', 'entries'],
  ])('among %s asks %s', async (fields, name) => expect(await asked(fields)).toBe(name))

  test('does not guess between lists that may each hold only some rows', async () => {
    await expect(asked('drafts(where: W): [Post] feed(where: W): [Post]')).rejects.toThrow(
      'cannot tell which of feed, drafts',
    )
  })
})

describe('what JSON would lose is refused', () => {
  class Money {
    #cents = 1
    get text() {
      return String(this.#cents)
    }
  }
  const cycle = { list: [] }
  cycle.list.push(cycle)

  test.each([
    [new Map([['a', 1]]), 'a Map'],
    [new Set([1]), 'a Set'],
    [new File(['x'], 'x.txt'), 'a File'],
    [new Blob(['x']), 'a Blob'],
    [new Uint8Array(1), 'a Uint8Array'],
    [/x/, 'a RegExp'],
    [new Error('x'), 'a Error'],
    [new Money(), 'a Money'],
    [NaN, 'NaN'],
    [new Date('never'), 'an invalid date'],
    [() => 1, 'a function'],
    [cycle, 'contains itself'],
  ])('%o', async (value, said) => {
    const db = await open()
    const create = (data) => db.mutation.createUniqueCode({ data })
    await expect(create({ meta: value })).rejects.toThrow(said)
    await expect(create({ text: value })).rejects.toThrow(said)
    await expect(create({ meta: { a: [value] } })).rejects.toThrow('at data.meta.a[0]')
    await expect(db.request('{ __typename }', { value })).rejects.toThrow(said)
    expect(await db.query.uniqueCodes()).toHaveLength(1)
  })

  test('as is a filter whose conditions are getters of its class', async () => {
    const db = await open()
    await expect(db.mutation.deleteManyUniqueCodes({ where: new Money() })).rejects.toThrow(
      '"text" is inherited',
    )
  })

  test('but not what it carries', async () => {
    const meta = { at: new Date(0), url: new URL('http://a.example/'), gone: undefined, empty: {} }
    expect(await (await open()).mutation.createUniqueCode({ data: { meta } }, '{ meta }')).toEqual({
      meta: { at: '1970-01-01T00:00:00.000Z', url: 'http://a.example/', empty: {} },
    })
  })
})
