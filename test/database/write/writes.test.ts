import { createHash } from 'node:crypto'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { cuid } from '../../../lib/database/write/generate'
import { blog, fillBlog } from '../../support/blog-datamodel'
import { freshUrl, kinds } from '../../support/databases'
import { migrated, open, shared } from '../../support/open-database'

const ann = 'where: { id: "ann" }'

describe.each(kinds)('writes on %s', (kind) => {
  describe('that fail', () => {
    const on = shared(kind, blog, fillBlog)
    const dump = () =>
      on.run('{ users { id name updatedAt nicknames profile { id } posts { id tags { id } } } }')

    test.each([
      [
        'createUser(data: { email: "bob@example.com" })',
        3010,
        'A unique constraint would be violated on User. Details: Field name = email',
      ],
      [
        'createUser(data: { id: "bob", email: "new" })',
        3010,
        'A unique constraint would be violated on User. Details: Field name = id',
      ],
      [
        `updateUser(${ann}, data: { email: "bob@example.com" })`,
        3010,
        'A unique constraint would be violated on User. Details: Field name = email',
      ],
      [
        'upsertUser(where: { id: "new" }, create: { email: "bob@example.com" }, update: {})',
        3010,
        'A unique constraint',
      ],
      [
        `updateUser(${ann}, data: { email: null })`,
        3020,
        'You are trying to set a required field to null',
      ],
      [
        'createPost(data: { title: "t", author: {} })',
        3032,
        "The field 'author' on type 'Post' is required",
      ],
      [
        `upsertUser(${ann}, create: { email: "e", role: null }, update: {})`,
        3036,
        'The input value null was not valid for field role',
      ],
      [
        'deleteUser(where: { email: "nobody" })',
        3039,
        'No Node for the model User with value nobody for email found.',
      ],
      [
        `updateUser(${ann}, data: { name: "New", nicknames: { set: [] }, posts: { delete: { id: "p2" }, connect: { id: "p9" } } })`,
        3039,
        'No Node for the model Post with value p9 for id',
      ],
      [
        `updateUser(${ann}, data: { posts: { delete: { id: "p3" } } })`,
        3041,
        'The relation PostToUser has no node for the model User',
      ],
      [
        'updateUser(where: { id: "cy" }, data: { profile: { disconnect: true } })',
        3041,
        'The relation ProfileToUser has no node for the model User',
      ],
      [
        `updateUser(${ann}, data: { posts: { set: { id: "p1" } } })`,
        3042,
        "The change you are trying to make would violate the required relation 'PostToUser' between Post and User",
      ],
      [
        `updateUser(${ann}, data: { posts: { disconnect: { id: "p9" } } })`,
        3042,
        'The change you are trying to make',
      ],
    ])('%s gives %s and changes nothing', async (field, code, words) => {
      const before = await dump()
      const [error] = (await on.run(`mutation { it: ${field} { id } }`)).errors
      expect(error).toMatchObject({ code, extensions: { code }, path: ['it'] })
      expect(error.message.slice(0, words.length)).toBe(words)
      expect(await dump()).toEqual(before)
    })

    test('a wrong selection undoes the write', async () => {
      const { errors } = await on.run(
        'mutation { createUser(data: { email: "undone" }) { posts(first: -1) { id } } }',
      )
      expect([errors[0].code, await on.db.exists.User({ email: 'undone' })]).toEqual([3026, false])
    })

    test('root fields run in order, each by itself, until a required one fails', async () => {
      const { data, errors } = await on.run(`mutation {
        a: deleteTag(where: { name: "none" }) { id }
        b: createTag(data: { name: "kept" }) { id }
        c: createTag(data: { name: "kept" }) { id }
        d: createTag(data: { name: "never" }) { id }
      }`)
      expect([data, errors.map(({ code }) => code)]).toEqual([null, [3039, 3010]])
      const tags = await on.db.query.tags({ where: { name_in: ['kept', 'never'] } }, '{ name }')
      expect(tags).toEqual([{ name: 'kept' }])
    })
  })

  describe('that succeed', () => {
    const on = shared(kind, blog, fillBlog)

    test('updatedAt moves for scalars and lists, and not for relations', async () => {
      onTestFinished(() => vi.useRealTimers())
      const stampAfter = async (year, data) => {
        vi.setSystemTime(`${year}-01-01`)
        return (await on.db.mutation.updateUser({ where: { id: 'cy' }, data })).updatedAt.slice(
          0,
          4,
        )
      }
      expect(await stampAfter(2001, { name: null })).toBe('2001')
      expect(await stampAfter(2002, { profile: { create: {} }, nicknames: {} })).toBe('2001')
      expect(await stampAfter(2003, { nicknames: { set: null } })).toBe('2003')
      const made = await on.db.mutation.createUser({ data: { id: null, email: 'stamped' } })
      const now = '2003-01-01T00:00:00.000Z'
      expect(made).toMatchObject({ createdAt: now, updatedAt: now, role: 'READER' })
    })

    test('updateMany counts the rows matched, and sets lists', async () => {
      const where = { posts_some: { views_gt: 0 } }
      const data = { role: 'READER', nicknames: { set: ['z', 'y'] } }
      expect(await on.db.mutation.updateManyUsers({ where, data })).toEqual({ count: 2 })
      expect(
        await on.sql(
          `SELECT [position], [value] FROM {User_nicknames} WHERE [nodeId] = 'bob' ORDER BY 1`,
        ),
      ).toEqual([
        { position: 1000, value: 'z' },
        { position: 2000, value: 'y' },
      ])
    })

    test('a create can connect to a row that it makes itself', async () => {
      const author = { create: { email: 'self' } }
      const tags = { create: { name: 'own' }, connect: { name: 'own' } }
      expect(
        await on.db.mutation.createPost(
          { data: { title: 't', author, tags } },
          '{ tags { name } }',
        ),
      ).toEqual({ tags: [{ name: 'own' }] })
    })

    test('a delete returns the row as it was, and takes its lists and links along', async () => {
      const gone = await on.db.mutation.deleteUser({ where: { id: 'ann' } }, '{ posts { id } }')
      expect(gone).toEqual({ posts: [{ id: 'p1' }, { id: 'p2' }] })
      expect(await on.db.query.comments()).toEqual([])
      expect(await on.sql(`SELECT * FROM {User_nicknames} WHERE [nodeId] = 'ann'`)).toEqual([])
      expect(await on.sql(`SELECT * FROM {_PostToTag} WHERE [A] = 'p1'`)).toEqual([])
    })
  })

  test('a cascade ends on a ring of rows, and RESTRICT holds it back', async () => {
    const { db } = await migrated(
      kind,
      `
      type Link {
        id: ID! @id
        next: Link @relation(name: "Ring", link: INLINE, onDelete: CASCADE)
        previous: Link @relation(name: "Ring")
        pins: [Pin!]! @relation(onDelete: RESTRICT)
      }
      type Pin { id: Int! @id note: String link: Link }`,
    )
    const last = { id: 'c', next: { connect: { id: 'a' } }, pins: { create: {} } }
    await db.mutation.createLink({
      data: { id: 'a', next: { create: { id: 'b', next: { create: last } } } },
    })
    await expect(db.mutation.deleteLink({ where: { id: 'a' } })).rejects.toThrow(
      'Link.pins has onDelete: RESTRICT',
    )
    await db.mutation.deleteManyPins()
    expect(await db.mutation.deleteManyLinks({ where: { id: 'b' } })).toEqual({ count: 1 })
    expect(await db.query.links()).toEqual([])
  })

  test('rows in v1 tables get hidden ids and timestamps, and links get ids', async () => {
    const { db, sql, connection } = await open(
      `
      type List { name: String! @unique items: [Item!]! @relation(name: "Has", onDelete: CASCADE) }
      type Item { id: ID! @unique list: List! @relation(name: "Has") }`,
      freshUrl(kind),
    )
    const time = { sqlite: 'text', postgres: 'timestamp(3)', mysql: 'datetime(3)' }[kind]
    const key = kind === 'sqlite' ? 'text NOT NULL' : 'varchar(25) NOT NULL'
    const system = `[id] ${key} PRIMARY KEY, [createdAt] ${time} NOT NULL, [updatedAt] ${time} NOT NULL`
    const parent = (name) => (kind === 'sqlite' ? `[${name}] ([id])` : `{${name}} ([id])`)
    if (kind !== 'sqlite') await sql(`CREATE SCHEMA ${connection.quote(connection.namespace)}`)
    await sql(`CREATE TABLE {List} (${system}, [name] ${key} UNIQUE)`)
    await sql(`CREATE TABLE {Item} (${system})`)
    await sql(`CREATE TABLE {_Has} ([id] ${key} PRIMARY KEY, [A] ${key}, [B] ${key}, UNIQUE ([A], [B]),
      FOREIGN KEY ([A]) REFERENCES ${parent('Item')}, FOREIGN KEY ([B]) REFERENCES ${parent('List')})`)
    const create = Array.from({ length: 300 }, () => ({}))
    await db.mutation.createList({ data: { name: 'l', items: { create } } })
    const [list] = await sql('SELECT * FROM {List}')
    const id = expect.stringMatching(/^c[a-z0-9]{24}$/)
    expect(list).toEqual({
      id,
      name: 'l',
      createdAt: expect.any(String),
      updatedAt: list.createdAt,
    })
    expect(await sql('SELECT * FROM {_Has}')).toEqual(create.map(() => ({ id, A: id, B: list.id })))
    await db.mutation.deleteList({ where: { name: 'l' } })
    expect(await db.query.items()).toEqual([])
  })
})

test('ids are distinct and sort in the order they were made', () => {
  const ids = Array.from({ length: 20_000 }, cuid)
  expect([...new Set(ids)].sort()).toEqual(ids)
})

describe.each(kinds)('values that cannot be stored on %s', (kind) => {
  const notes = 'type Note { id: ID! @id key: String @unique items: [Json] }'

  test('null in a Json list is refused by name', async () => {
    const { run } = await migrated(kind, notes)
    const { errors } = await run(
      'mutation { createNote(data: { items: { set: ["null"] } }) { id } }',
    )
    expect(errors).toMatchObject([
      { code: 'BAD_ARGUMENT', message: expect.stringContaining('Note.items') },
    ])
  })

  test.runIf(kind === 'postgres')('a unique value too long to index is named', async () => {
    const { db } = await migrated(kind, notes)
    const { id } = await db.mutation.createNote({ data: {} })
    const refusal = { code: 3007, message: expect.stringContaining('field key is too long') }
    for (const outputLength of [3000, 9000]) {
      const data = { key: createHash('shake256', { outputLength }).digest('base64') }
      await expect(db.mutation.createNote({ data })).rejects.toMatchObject(refusal)
      await expect(db.mutation.updateNote({ where: { id }, data })).rejects.toMatchObject(refusal)
    }
  })
})
