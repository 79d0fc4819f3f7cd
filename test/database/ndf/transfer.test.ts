import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { connectTo, kinds } from '../../support/databases'
import { folderWith } from '../../support/files'
import { ndfFolder, openForTransfer, recordsIn } from '../../support/transfer'

const datamodel = `
enum Role { ADMIN READER }
type User @db(name: "people") {
  key: ID! @id
  email: String! @unique @db(name: "e mail")
  role: Role @default(value: READER)
  score: Float
  active: Boolean
  settings: Json
  joined: DateTime! @createdAt
  tags: [String] @scalarList(strategy: RELATION)
  visits: [DateTime] @scalarList(strategy: RELATION)
  posts: [Post]
  profile: Profile @relation(link: INLINE)
  follows: [User] @relation(name: "Follows")
  followers: [User] @relation(name: "Follows")
}
type Profile { id: UUID! @id  user: User! }
type Post { id: Int! @id  title: String! @default(value: "Untitled")  author: User!  topics: [Topic] }
type Topic { id: ID! @id  constructor: String }
`
const uuid = '123e4567-e89b-42d3-a456-426614174000'
const user = (id, more?) => ({ _typeName: 'User', id, email: `${id}@example.com`, ...more })
const post = (id, more?) => ({ _typeName: 'Post', id, ...more })
const side = (_typeName, id, fieldName?) => ({ _typeName, id, fieldName })
const wrote = (author, id) => [side('User', author, 'posts'), side('Post', id, 'author')]
const scratch = (name) => join(folderWith(), name)

async function fill(db) {
  const data = {
    key: 'ann',
    email: `"Zoë" \\ \n 😀 '); --`,
    role: null,
    score: -0.1 - 0.2,
    active: false,
    settings: { deep: [1, null, { text: 'é\u0000' }] },
    tags: { set: ['b', '', 'b', 'a'] },
    visits: { set: ['1969-12-31T23:59:59.999Z'] },
    profile: { create: { id: uuid } },
    posts: { create: [{ topics: { create: [{ id: 't' }] } }, { title: 'Second' }] },
    follows: { create: [{ key: 'bob', email: 'bob', settings: 'text', score: 1e21 }] },
  }
  await db.mutation.createUser({ data })
}

test("writes Prisma's records", async () => {
  const { db, exportTo } = await openForTransfer('sqlite', datamodel)
  await fill(db)
  const path = scratch('out')
  expect(await exportTo(path)).toEqual({ nodes: 6, lists: 2, relations: 5 })
  expect(readdirSync(path, { recursive: true }).sort()).toEqual(
    ['lists', 'nodes', 'relations'].flatMap((type) => [type, join(type, '000001.json')]),
  )
  const { nodes, lists, relations } = await recordsIn(path)
  expect(nodes).toContainEqual({
    ...user('bob', { email: 'bob', role: 'READER', score: 1e21, settings: 'text' }),
    joined: expect.stringMatching(/^\d{4}-.*\.\d{3}Z$/),
  })
  expect(lists).toContainEqual({ _typeName: 'User', id: 'ann', tags: ['b', '', 'b', 'a'] })
  expect(relations).toContainEqual([side('Post', 1, 'topics'), side('Topic', 't')])
  expect(relations).toContainEqual([
    side('User', 'bob', 'followers'),
    side('User', 'ann', 'follows'),
  ])
})

test('data passes through every database, by zip and by folder, and comes back the same', async () => {
  const everything = `{ key email role score active settings joined tags visits profile { id }
    follows { key } followers { key } posts { id title topics { id constructor } } }`
  let from = await openForTransfer('sqlite', datamodel)
  await fill(from.db)
  const expected = await from.db.query.users({}, everything)
  const exports = []
  for (const [index, kind] of [...kinds, 'sqlite'].entries()) {
    const path = scratch(index % 2 ? 'out' : 'out.zip')
    await from.exportTo(path)
    exports.push(await recordsIn(path))
    from = await openForTransfer(kind, datamodel)
    await from.importFrom(path)
    expect(await from.db.query.users({}, everything)).toEqual(expected)
    expect(exports.at(-1)).toEqual(exports[0])
  }
})

describe.each(kinds)('on %s', (kind) => {
  test('many rows cross pages, files and batches with none lost or repeated', async () => {
    const ids = Array.from({ length: 700 }, (_, index) => `u${index}`)
    const joined = '2020-01-01T00:00:00.000Z'
    const records = {
      nodes: [
        ...ids.map((id) => user(id, { settings: id.repeat(600), joined })),
        ...ids.map((_, index) => post(index + 1, { title: 't' })),
      ],
      lists: [
        { _typeName: 'User', id: 'u1', tags: ids },
        { _typeName: 'User', id: 'u2', tags: ['x'] },
      ],
      relations: ids.flatMap((id, index) => [
        wrote(id, index + 1).reverse(),
        [side('User', ids[index % 3], 'followers'), side('User', id, 'follows')],
      ]),
    }
    const { importFrom, exportTo } = await openForTransfer(kind, datamodel)
    const [given, path] = [ndfFolder(records), scratch('out')]
    await importFrom(given)
    await exportTo(path)
    expect(readdirSync(join(path, 'nodes'))).toEqual(['000001.json', '000002.json'])
    expect(await recordsIn(path)).toEqual(await recordsIn(given))
  })

  test('takes loose records, appends to lists, and moves the id sequence on', async () => {
    const { db, importFrom } = await openForTransfer(kind, datamodel)
    const tags = (...values) => ({ _typeName: 'User', id: 'a', tags: values })
    const oneSided = [side('Post', 40, null), side('User', 'a', 'posts')]
    await importFrom(
      ndfFolder({
        nodes: [
          user('a', { joined: '2018-02-03 04:05:06', updatedAt: '2018', score: null }),
          post('40'),
        ],
        lists: [tags('x'), tags('y')],
        relations: [oneSided, wrote('a', 40)],
      }),
    )
    await importFrom(ndfFolder({ lists: [tags('z')] }))
    await db.mutation.createPost({ data: { author: { connect: { key: 'a' } } } })
    expect(await db.query.users({}, '{ role joined tags posts { id title } }')).toEqual([
      {
        role: null,
        joined: '2018-02-03T04:05:06.000Z',
        tags: ['x', 'y', 'z'],
        posts: [40, 41].map((id) => ({ id, title: 'Untitled' })),
      },
    ])
  })

  test('a bad import names the file and the record, and leaves nothing', async () => {
    const { db, importFrom } = await openForTransfer(kind, datamodel)
    const [a, b, profile] = [user('a'), user('b'), { _typeName: 'Profile', id: uuid }]
    const owns = (id) => [side('User', id, 'profile'), side('Profile', uuid, 'user')]
    const cases = [
      [{ nodes: [a, b, a] }, 'nodes', 3, 'Another User has the id "a"'],
      [{ nodes: [a, { ...b, email: a.email }] }, 'nodes', 2, 'Another User has the email "a@'],
      [
        { nodes: [a], lists: [{ _typeName: 'User', id: 'b', tags: ['x'] }] },
        'lists',
        1,
        'There is no User with the id "b"',
      ],
      [
        { nodes: [a, post(1)], relations: [wrote('a', 1), wrote('a', 2)] },
        'relations',
        2,
        'There is no Post with the id 2',
      ],
      [{ nodes: [a, post(1)], relations: [wrote('b', 1)] }, 'relations', 1, 'There is no User'],
      [
        { nodes: [a], relations: [[side('User', 'a', 'follows'), side('User', 'b')]] },
        'relations',
        1,
        'There is no User',
      ],
      [
        { nodes: [a, b, post(1)], relations: [wrote('a', 1), wrote('b', 1)] },
        'relations',
        2,
        'Post 1 already has another "author"',
      ],
      [
        { nodes: [a, b, profile], relations: [owns('a'), owns('b')] },
        'relations',
        2,
        `Profile "${uuid}" already has another "user"`,
      ],
      [
        { nodes: [a, post(1), post(2)], relations: [wrote('a', 1)] },
        'nodes',
        3,
        'Post 2 has no "author", which is required',
      ],
      [{ nodes: [a, profile] }, 'nodes', 2, `Profile "${uuid}" has no "user"`],
    ]
    for (const [records, type, number, message] of cases) {
      const path = ndfFolder(records)
      const place = `${join(path, type, '1.json')}, record ${number}`
      await expect(importFrom(path)).rejects.toThrow(`${place}: ${message}`)
      expect([await db.query.users(), await db.query.posts()]).toEqual([[], []])
    }
  })

  test('an export does not see what is written while it runs', async () => {
    const { url, db, exportTo } = await openForTransfer(kind, datamodel)
    await fill(db)
    const [before, during] = [scratch('before'), scratch('during')]
    await exportTo(before)

    const other = await connectTo(url)
    const exporter = await openForTransfer(kind, datamodel, url)
    const transaction = exporter.connection.transaction.bind(exporter.connection)
    let statements = 0
    exporter.connection.transaction = (work, mode) =>
      transaction((session) => {
        const query = async (...args) => {
          if (++statements === 2) await other.query(`DELETE FROM ${other.table('Post')}`)
          return session.query(...args)
        }
        return work({ query })
      }, mode)
    await exporter.exportTo(during)
    expect(await db.query.posts()).toEqual([])
    expect(await recordsIn(during)).toEqual(await recordsIn(before))
  })
})

test('a record that does not fit the datamodel is explained', async () => {
  const { importFrom } = await openForTransfer('sqlite', datamodel)
  const cases = [
    ['nodes', null, 'Expected an object with "_typeName"'],
    ['nodes', { _typeName: 'Usr', id: 'a' }, 'no type "Usr". Did you mean "User"?'],
    ['nodes', user(undefined), 'User.key needs a value of type ID, but has none'],
    ['nodes', user('a'.repeat(26)), 'User.key is too long'],
    ['nodes', user('a', { emial: '' }), 'no field "emial". Did you mean "email"?'],
    ['nodes', user('a', JSON.parse('{"__proto__":1}')), 'no field "__proto__"'],
    ['nodes', user('a', { email: null }), 'User.email is required'],
    ['nodes', user('a', { email: 'a\0' }), 'holds a NUL character'],
    ['nodes', user('a', { role: 'Admin' }), 'type Role, but has "Admin". Did you mean "ADMIN"?'],
    ['nodes', user('a', { active: 1 }), 'type Boolean, but has 1'],
    ['nodes', user('a', { joined: '01/02/2024' }), 'type DateTime'],
    ['nodes', user('a', { tags: [] }), 'User.tags belongs under lists/'],
    ['nodes', post(2 ** 31), 'type Int'],
    ['lists', { _typeName: 'User', id: 'a', tags: [null] }, 'type String, but has null'],
    ['relations', [side('User', 'a')], 'A relation is a pair'],
    ['relations', [side('User', 'a'), side('Post', 1)], 'needs a "fieldName"'],
    ['relations', [side('User', 'a', 'posts'), side('Topic', 't')], 'holds a Post, not a Topic'],
    [
      'relations',
      [side('User', 'a', 'follows'), side('User', 'b', 'follows')],
      'is "followers", not "follows"',
    ],
  ]
  for (const [type, record, message] of cases) {
    await expect(importFrom(ndfFolder({ [type]: [record] }))).rejects.toThrow(message)
  }
})

test('hidden timestamps and table links of the older syntax are kept', async () => {
  const older = 'type A { name: String  b: B } type B { id: ID! @unique  a: A }'
  const { importFrom, exportTo } = await openForTransfer('sqlite', older)
  const times = { createdAt: '2017-01-01T00:00:00.000Z', updatedAt: '2018-01-01T00:00:00.000Z' }
  const nodes = [
    ['A', 'a'],
    ['B', 'b'],
    ['B', 'c'],
  ].map(([_typeName, id]) => ({ _typeName, id, ...times }))
  const relations = ['b', 'c'].map((id) => [side('A', 'a', 'b'), side('B', id, 'a')])
  await expect(importFrom(ndfFolder({ nodes, relations }))).rejects.toThrow(
    'record 2: A "a" already has another "b"',
  )
  await importFrom(ndfFolder({ nodes, relations: [relations[0]] }))
  const path = scratch('out')
  await exportTo(path)
  expect(await recordsIn(path)).toEqual({ nodes, lists: [], relations: [relations[0]] })
})

test.each(['out', 'out.zip'])(
  'a failed export to %s leaves nothing, and none overwrites',
  async (name) => {
    const { db, connection, exportTo, importFrom } = await openForTransfer('sqlite', datamodel)
    const empty = scratch(name)
    await exportTo(empty)
    expect(await importFrom(empty)).toEqual({ nodes: 0, lists: 0, relations: 0 })
    await expect(exportTo(empty)).rejects.toThrow('already exists')
    expect(existsSync(empty)).toBe(true)

    await fill(db)
    await connection.query(`UPDATE people SET settings = '{' WHERE key = 'bob'`)
    const folder = folderWith({ file: '' })
    await expect(exportTo(join(folder, name))).rejects.toThrow('User.settings of the node "bob"')
    await expect(exportTo(join(folder, 'file', name))).rejects.toThrow('Cannot write')
    expect(readdirSync(folder)).toEqual(['file'])
  },
)
