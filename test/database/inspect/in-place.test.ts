import { describe, expect, it } from 'vitest'
import { describeServers, kinds } from '../../support/databases'
import { workbench } from '../migrate/workbench'
import { ID, linkTable, listTable, prismaDatabase, refers, STAMPS, THEN } from './prisma-tables'

const V1_TABLES = `
  CREATE TABLE {_RelayId} (id varchar(36) PRIMARY KEY, [stableModelIdentifier] CUID NOT NULL);
  CREATE TABLE {User} (${ID}, email TEXT NOT NULL, ${STAMPS});
  CREATE UNIQUE INDEX [email_UNIQUE] ON {User} (email KEYED);
  CREATE TABLE {Post} (${ID}, live FLAG NOT NULL, ${STAMPS});
  ${linkTable('_PostToUser', 'Post', 'User', { withId: true })}
  ${listTable('Post_tags', 'Post', 'TEXT')}
  INSERT INTO {User} VALUES ('u1', 'ann@example.com', ${THEN});
  INSERT INTO {Post} VALUES ('p1', true, ${THEN});
  INSERT INTO {_PostToUser} VALUES ('l1', 'p1', 'u1');
  INSERT INTO {Post_tags} VALUES ('p1', 2000, 'second'), ('p1', 1000, 'first')`

const V1 = `
  type User { email: String! @unique posts: [Post!]! }
  type Post { id: ID! @unique live: Boolean! tags: [String!]! author: User! }`
const V1_1 = `
  type User { id: ID! @id email: String! @unique posts: [Post] }
  type Post { id: ID! @id live: Boolean! tags: [String] author: User! }`

const ANN = { where: { email: 'ann@example.com' } }

describeServers("Prisma's database on %s", (kind) => {
  it.each([
    ['v1', V1],
    ['v1.1', V1_1],
  ])(
    'opens v1 tables with a %s datamodel, and writes rows that Prisma could read',
    async (_, sdl) => {
      const bench = await prismaDatabase(kind, V1_TABLES)
      const before = await bench.catalog()
      const db = await bench.open(sdl)
      expect(await db.query.user(ANN, '{ posts { id live tags } }')).toEqual({
        posts: [{ id: 'p1', live: true, tags: ['first', 'second'] }],
      })
      await db.mutation.createPost({
        data: { id: 'p2', live: false, tags: { set: ['x', 'y'] }, author: { connect: ANN.where } },
      })
      await db.mutation.updateUser({
        ...ANN,
        data: { email: 'new@example.com', posts: { delete: { id: 'p1' } } },
      })
      expect(await bench.sql('SELECT * FROM {_PostToUser}')).toEqual([
        { id: expect.stringMatching(/^c\w{24}$/), A: 'p2', B: 'u1' },
      ])
      expect(await bench.sql('SELECT [position] FROM {Post_tags} ORDER BY 1')).toEqual([
        { position: 1000 },
        { position: 2000 },
      ])
      const [user] = await bench.sql('SELECT * FROM {User}')
      expect([user.createdAt, user.updatedAt > '2020']).toEqual(['2018-01-02 03:04:05.678', true])
      expect(await bench.catalog()).toEqual(before)
      expect(await bench.run(sdl)).toMatchObject({ steps: [], losses: [], warnings: [] })
    },
  )

  it('migrates v1 tables from the first time on, and keeps their layout', async () => {
    const bench = await prismaDatabase(kind, V1_TABLES)
    const sdl = `
      type Author @rename(oldName: "User") { id: ID! @id email: String! posts: [Post] notes: [Note] }
      type Post { id: ID! @id shown: Boolean! @rename(oldName: "live") labels: [String] @rename(oldName: "tags") author: Author! }
      type Note { id: ID! @id by: Author }`
    const db = await bench.to(sdl)
    expect(await bench.tables()).toEqual([
      'Author',
      'Note',
      'Post',
      'Post_labels',
      '_AuthorToPost',
      '_RelayId',
    ])
    expect(await bench.sql('SELECT * FROM {_AuthorToPost}')).toEqual([
      { id: expect.stringMatching(/^l1/), A: 'p1', B: 'u1' },
    ])
    await db.mutation.createAuthor({
      data: { id: 'u2', email: 'ann@example.com', notes: { create: { id: 'n1' } } },
    })
    const inline = sdl.replace('author: Author!', '$& @relation(link: INLINE)')
    const selection = '{ posts { shown labels } notes { id } }'
    expect(await (await bench.to(inline)).query.authors({}, selection)).toEqual([
      { posts: [{ shown: true, labels: ['first', 'second'] }], notes: [] },
      { posts: [], notes: [{ id: 'n1' }] },
    ])
    expect(await bench.sql('SELECT author, [createdAt] FROM {Post}')).toEqual([
      { author: 'u1', createdAt: '2018-01-02 03:04:05.678' },
    ])
  })

  it('opens v1.1 tables: inline links, a described relation table and an Int id', async () => {
    const bench = await prismaDatabase(
      kind,
      `
      CREATE TABLE {Shop} (id COUNTED PRIMARY KEY);
      CREATE TABLE {Item} (${ID}, shop_id integer, ${refers('shop_id', 'Shop', 'SET NULL')});
      CREATE TABLE {Pairs} (x CUID NOT NULL, y CUID NOT NULL, UNIQUE (x, y), ${refers('x', 'Item')}, ${refers('y', 'Item')});
      INSERT INTO {Shop} VALUES (${kind === 'postgres' ? 'DEFAULT' : 'NULL'}); INSERT INTO {Item} VALUES ('i1', 1), ('i2', NULL);
      INSERT INTO {Pairs} VALUES ('i1', 'i2')`,
    )
    const sdl = `
      type Shop { id: Int! @id items: [Item] }
      type Item { id: ID! @id shop: Shop @db(name: "shop_id") needs: [Item] @relation(name: "Pairs") suits: [Item] @relation(name: "Pairs") }
      type Pairs @relationTable { x: Item y: Item }`
    const db = await bench.open(sdl)
    const data = { items: { connect: { id: 'i2' } } }
    expect(
      await db.mutation.createShop({ data }, '{ id items { suits { id shop { id } } } }'),
    ).toEqual({
      id: 2,
      items: [{ suits: [{ id: 'i1', shop: { id: 1 } }] }],
    })
    expect(await bench.steps(sdl)).toEqual(
      kind === 'postgres' ? ['Index "Pairs"."y"', 'Index "Item"."shop_id"'] : [],
    )
    const moved = await bench.to(
      sdl
        .replace('@db(name: "shop_id")', '@relation(link: TABLE)')
        .replace(/\bItem\b/g, 'Ware')
        .replace('type Ware', '$& @rename(oldName: "Item")'),
    )
    expect(await moved.query.shops({}, '{ items { id } }')).toEqual([
      { items: [{ id: 'i1' }] },
      { items: [{ id: 'i2' }] },
    ])
  })

  it('takes the sides of a relation from its foreign keys, in lower-cased tables too', async () => {
    const bench = await prismaDatabase(
      kind,
      `
      CREATE TABLE {zebra} (${ID}); CREATE TABLE {ant} (${ID}); ${linkTable('_Pals', 'zebra', 'ant')}
      INSERT INTO {zebra} VALUES ('z'); INSERT INTO {ant} VALUES ('a'); INSERT INTO {_Pals} VALUES ('z', 'a')`,
    )
    const sdl =
      'type Ant { id: ID! @id pals: [Zebra] @relation(name: "Pals") } type Zebra { id: ID! @id }'
    expect(await (await bench.open(sdl)).query.ants({}, '{ pals { id } }')).toEqual([
      { pals: [{ id: 'z' }] },
    ])
    await bench.to(`${sdl} type NewOne { id: ID! @id }`)
    expect(await bench.tables()).toEqual(['_Pals', 'ant', 'newone', 'zebra'])
  })

  describe('an inline self relation', () => {
    const tables = `CREATE TABLE {Step} (${ID}, [next] CUID, ${refers('next', 'Step', 'SET NULL')});
      INSERT INTO {Step} VALUES ('s1', NULL); INSERT INTO {Step} VALUES ('s2', 's1')`
    const step = (other) =>
      `type Step { id: ID! @id next: Step @relation(name: "Order", link: INLINE) ${other} @relation(name: "Order") }`
    const nextOf = async (db) =>
      (await db.query.steps({}, '{ next { id } }')).map(({ next }) => next?.id)

    it('is reversed when its column is named after the field that sorts first', async () => {
      const bench = await prismaDatabase(kind, tables)
      expect(await nextOf(await bench.open(step('previous: Step')))).toEqual(['s2', undefined])
      expect(await nextOf(await bench.open(step('before: Step')))).toEqual([undefined, 's1'])
      const db = await bench.to(step('previous: Step'))
      await db.mutation.createStep({ data: { id: 's0', next: { connect: { id: 's1' } } } })
      expect(await bench.sql(`SELECT [next] FROM {Step} WHERE id = 's1'`)).toEqual([{ next: 's0' }])
      if (kind === 'mysql') await bench.to(step('previous: Step').replace('INLINE', 'TABLE'))
      expect(await nextOf(await bench.to(step('previous: [Step]')))).toEqual([
        's1',
        's2',
        undefined,
      ])
    })

    it('gets a warning in the form that Prisma could not read', async () => {
      const bench = await prismaDatabase(kind, tables)
      expect((await bench.run(step('previous: [Step]'))).warnings).toEqual([
        expect.stringContaining('check the 1 row'),
      ])
    })
  })

  it('follows the sides that Prisma had deployed for a self relation', async () => {
    const bench = await prismaDatabase(
      kind,
      `CREATE TABLE {User} (${ID}); ${linkTable('_Follows', 'User', 'User')}
      INSERT INTO {User} VALUES ('u1'), ('u2'); INSERT INTO {_Follows} VALUES ('u1', 'u2')`,
    )
    const sdl =
      'type User { id: ID! @id fans: [User] @relation(name: "Follows") idols: [User] @relation(name: "Follows") }'
    const fansOf = async () =>
      (await (await bench.open(sdl)).query.users({}, '{ fans { id } }')).map(
        ({ fans }) => fans.length,
      )
    expect(await fansOf()).toEqual([1, 0])

    const { connection } = bench
    const deployed = (fans, idols) =>
      JSON.stringify({
        models: [
          {
            name: 'User',
            fields: [
              { name: 'fans', relationSide: fans },
              { name: 'idols', relationSide: idols },
            ],
          },
        ],
      })
    await withPrismaHistory(
      connection,
      [
        [1, 'SUCCESS', deployed('A', 'B')],
        [2, 'SUCCESS', deployed('B', 'A')],
        [3, 'ROLLBACK_SUCCESS', '{}'],
      ],
      async () => {
        expect(await fansOf()).toEqual([0, 1])
        await bench.run(sdl)
      },
    )
    expect(await fansOf()).toEqual([0, 1])
  })

  it('does not guess the sides of a self relation that Prisma deployed with other fields', async () => {
    const bench = await prismaDatabase(
      kind,
      `CREATE TABLE {User} (${ID}); ${linkTable('_Follows', 'User', 'User')}
      INSERT INTO {User} VALUES ('u1'), ('u2'); INSERT INTO {_Follows} VALUES ('u1', 'u2')`,
    )
    const fields = [
      { name: 'fans', relationSide: 'A' },
      { name: 'idols', relationSide: 'B' },
    ]
    const sdl = (rename) => `type User { id: ID! @id
      watchers: [User] @relation(name: "Follows") ${rename} heroes: [User] @relation(name: "Follows") }`
    const watchers = async (rename) =>
      (await bench.open(sdl(rename))).query.user({ where: { id: 'u1' } }, '{ watchers { id } }')
    const history = [[1, 'SUCCESS', JSON.stringify({ models: [{ name: 'User', fields }] })]]
    await withPrismaHistory(bench.connection, history, async () => {
      await expect(watchers('')).rejects.toThrow('nothing says which way its links point')
      expect(await watchers('@rename(oldName: "fans")')).toEqual({ watchers: [{ id: 'u2' }] })
    })
  })

  it('takes over rows that break a required relation, and says so', async () => {
    const bench = await prismaDatabase(kind, `${V1_TABLES}; DELETE FROM {_PostToUser}`)
    expect((await bench.run(V1)).warnings).toEqual([
      expect.stringContaining('Post.author is required, but has no User in 1 row'),
    ])
  })
})

describe.each(kinds)('a database that disagrees with its datamodel on %s', (kind) => {
  it('is described place by place', async () => {
    const bench = await workbench(kind)
    await bench.run(
      'type A { id: ID! @id a: String b: Int c: Int! d: Int old: Int e: Int! } type Was { id: ID! @id }',
    )
    const db = await bench.open(`
      type A { id: ID! @id a: Json b: Int! c: Int d: Int @unique new: Int @rename(oldName: "old") f: Int tags: [Int] is: Is all: [B] }
      type Is @rename(oldName: "Was") { id: ID! @id }
      type B { id: ID! @id }`)
    const { code, message } = await db.query.as().catch((error) => error)
    expect(code).toBe('MIGRATION')
    expect(
      message
        .split('\n')
        .slice(1, -1)
        .map((line) => line.trim()),
    ).toEqual([
      expect.stringMatching(/^A.a: the column "A"."a" holds String \(\w*text\), not Json\.$/),
      'A.b: the column "A"."b" allows null, but the field is required.',
      'A.c: the column "A"."c" is NOT NULL, but the field is optional.',
      'A.d: the column "A"."d" has no unique index.',
      'A.new: "new" is still called "old".',
      'A.f: the table "A" has no column "f".',
      'A.tags: there is no table "A_tags" with the columns nodeId, position and value.',
      'A.is: the table "A" has no column "is" that refers to Is.',
      'A.all: there is no table "_AToB" whose columns "A" and "B" refer to A and B.',
      'A: the column "e" is required, but no field fills it.',
      'Is: the table "Is" is still called "Was".',
      'B: there is no table "B".',
    ])
  })

  it('is called empty if it has none of the tables', async () => {
    const db = await (await workbench(kind)).open('type A { id: ID! @id }')
    await expect(db.query.as()).rejects.toThrow('has no table "A", nor any other of the datamodel')
  })
})

/** Prisma's history has a fixed place, shared by every service, so one that was there before stays. */
async function withPrismaHistory(connection, migrations, work) {
  const q = (name) => connection.quote(name)
  const schema = q(connection.kind === 'postgres' ? 'management' : 'prisma')
  const table = `${schema}.${q('Migration')}`
  const columns = ['projectId', 'revision', 'status', 'schema'].map(q)
  const marks = [1, 2, 3, 4].map((position) => connection.placeholder(position))
  const created = await connection.query(`CREATE SCHEMA ${schema}`).then(
    () => true,
    () => false,
  )
  await connection.query(
    `CREATE TABLE IF NOT EXISTS ${table} (${columns[0]} varchar(200), revision integer, status varchar(20), ${columns[3]} text)`,
  )
  try {
    for (const migration of migrations) {
      await connection.query(`INSERT INTO ${table} (${columns}) VALUES (${marks})`, [
        connection.namespace,
        ...migration,
      ])
    }
    await work()
  } finally {
    await connection.query(`DELETE FROM ${table} WHERE ${columns[0]} = ${marks[0]}`, [
      connection.namespace,
    ])
    if (created) {
      await connection.query(`DROP TABLE ${table}`)
      await connection.query(`DROP SCHEMA ${schema}`)
    }
  }
}
