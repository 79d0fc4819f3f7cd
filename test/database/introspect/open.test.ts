import { describe, expect, test } from 'vitest'
import { introspectUrl } from '../../../lib/database/introspect'
import { connectTo, freshUrl, kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'
import { AUTHORS, databaseOf, MYSQL_TYPES, POSTGRES_TYPES, shop, SQLITE_TYPES } from './schemas'

const [BOSS, CLERK] = ['9007199254740992', '9007199254740993']

const opened = async (kind, script, datamodel?) => open(datamodel, await databaseOf(kind, script))
const fieldsOf = ({ schema }, type) => Object.keys(schema.getType(type).getFields())

describe.each(kinds)('with no datamodel, on %s', (kind) => {
  async function openShop() {
    const handles = await opened(kind, shop(kind))
    const staff = {
      staffId: CLERK,
      fullName: 'Clerk',
      reportsTo: { create: { staffId: BOSS, fullName: 'Boss' } },
    }
    const line = { quantity: 3, product: { create: { sku: 'tea' } }, refund: { create: {} } }
    const data = {
      createdBy: { create: staff },
      country: { create: { code: 'NO' } },
      orderLines: { create: [line] },
    }
    await handles.db.mutation.createOrder({ data }, '{ id }')
    return handles
  }

  test('a nested create goes through large, composite and merely unique keys', async () => {
    const { db } = await openShop()
    const selection = `{
      note countryCode country { orders { id } } createdBy { staffId reportsTo { staffId } }
      orderLines { doubled product { price } refund { orderLine { quantity } } }
    }`
    expect(await db.query.orders({}, selection)).toEqual([
      {
        note: `it's "new"`,
        countryCode: 'NO',
        country: { orders: [{ id: 1 }] },
        createdBy: { staffId: CLERK, reportsTo: { staffId: BOSS } },
        orderLines: [
          { doubled: 6, product: { price: '1.5' }, refund: { orderLine: { quantity: 3 } } },
        ],
      },
    ])
  })

  test('two keys that differ only past 2^53 are two rows', async () => {
    const { db, connection } = await openShop()
    await db.mutation.deleteStaffMember({ where: { staffId: BOSS } })
    const from = `${connection.table('Staff Members')} WHERE ${connection.quote('StaffID')} = ${CLERK}`
    expect(
      (await connection.query(`SELECT ${connection.quote('ReportsTo')} AS boss FROM ${from}`)).rows,
    ).toEqual([{ boss: null }])
    await expect(db.mutation.deleteStaffMember({ where: { staffId: CLERK } })).rejects.toThrow(
      /Order/,
    )
  })

  test('a view and a table with no key are read, and have no mutations', async () => {
    const { db, sql, database } = await openShop()
    await sql(`INSERT INTO {audit_log} VALUES ('twice', 1), ('twice', 1)`)
    const entry = { message: 'twice', product: { sku: 'tea' } }
    expect(await db.query.products({}, '{ auditLogs { message product { sku } } }')).toEqual([
      { auditLogs: [entry, entry] },
    ])
    expect(await db.query.cheapProducts({ where: { id: 1 } }, '{ sku }')).toEqual([{ sku: 'tea' }])
    expect(fieldsOf(database, 'Mutation').join()).not.toMatch(/AuditLog|CheapProduct/)
    expect(fieldsOf(database, 'OrderLineUpdateInput').join()).not.toContain('doubled')
  })

  test('tables that were made from SDL show the same data', async () => {
    const sdl = await migrated(kind, AUTHORS)
    const posts = { create: { live: true, score: 0.1 } }
    const idols = { create: { email: 'b', role: 'EDITOR' } }
    await sdl.db.mutation.createAuthor({
      data: { email: 'a', role: 'READER', settings: { a: 1 }, posts, idols },
    })
    const { db } = await open(undefined, sdl.url)
    await db.mutation.createAuthor({
      data: { email: 'c', role: 'READER', joined: '2020-01-01', fans: { connect: { email: 'b' } } },
    })
    const ask = [
      { orderBy: 'email_ASC' },
      '{ id role settings joined posts { live score } fans { email } idols { email } }',
    ]
    expect(await db.query.authors(...ask)).toEqual(await sdl.db.query.authors(...ask))
  })
})

describe.each(kinds)('a schema.prisma on %s', (kind) => {
  const tables = `
    CREATE TABLE people (id integer PRIMARY KEY, email varchar(20) NOT NULL, nick text, a integer NOT NULL, b integer NOT NULL,
      twice integer GENERATED ALWAYS AS (a * 2) STORED);
  `

  test('each disagreement with the tables is named', async () => {
    const model = (name, fields) => `model ${name} {\n id Int @id\n ${fields}\n @@map("people")\n}`
    const problemsOf = async (datamodel) => {
      const { db } = await open(datamodel, url)
      const error = await db.query.persons({}, '{ id }').catch((thrown) => thrown)
      return error.message
        .split('\n')
        .slice(1, -1)
        .map((line) => line.trim())
    }
    const url = await databaseOf(kind, tables)
    expect(
      await problemsOf(
        model('Person', 'emial String\n nick String\n a Int?\n n Int @map("email")'),
      ),
    ).toEqual([
      'Person.emial: the table "people" has no column "emial". Did you mean "email"?',
      'Person.nick: the column "people"."nick" allows null, but the field is required.',
      'Person.a: the column "people"."a" is NOT NULL, but the field is optional.',
      expect.stringMatching(
        /^Person.n: the column "people"."email" is of type .*char.*, which cannot hold Int.$/,
      ),
    ])
    const tag = 'model Tag {\n id Int @id\n persons Person[]\n}'
    expect(
      await problemsOf(
        `${model('Person', 'email String @unique\n a Int\n b Int\n tags Tag[]\n @@unique([a, b])')}\n${tag}`,
      ),
    ).toEqual([
      'Person: the table "people" has no unique index on "email".',
      'Person: the table "people" has no unique index on "a", "b".',
      'Tag: there is no table "Tag".',
      'Person.tags: there is no table "_PersonToTag" with the columns "A" and "B".',
    ])
  })

  test('a write to a generated column that the file does not mark fails clearly', async () => {
    const datamodel =
      'model Person {\n id Int @id\n email String\n a Int\n b Int\n twice Int?\n @@map("people")\n}'
    const { db } = await opened(kind, tables, datamodel)
    const data = { id: 1, email: 'a', a: 2, b: 3 }
    const refusal = /twice.*(read-only|computed|database)/
    await expect(db.mutation.createPerson({ data: { ...data, twice: 5 } })).rejects.toThrow(refusal)
    expect(await db.mutation.createPerson({ data }, '{ twice }')).toEqual({ twice: 4 })
    await expect(
      db.mutation.updatePerson({ where: { id: 1 }, data: { twice: 5 } }),
    ).rejects.toThrow(refusal)
    await expect(db.mutation.updateManyPersons({ data: { twice_increment: 1 } })).rejects.toThrow(
      refusal,
    )
  })
})

describe('dates in SQLite', () => {
  const AT = '2024-05-01T12:30:00.250Z'
  const model = 'model Event {\n id Int @id\n at DateTime\n}'
  const client = (url) =>
    `datasource db {\n provider = "sqlite"\n ${url}\n}\ngenerator client {\n provider = "prisma-client-js"\n}\n${model}`

  test.each([
    ['milliseconds', 'DATETIME', '1700000000000', model, Date.parse(AT)],
    [
      'ISO with an offset',
      'DATETIME',
      `'2023-01-01T00:00:00.000+00:00'`,
      model,
      '2024-05-01T12:30:00.250+00:00',
    ],
    ["SQLite's own form", 'DATETIME', `'2023-01-01 00:00:00'`, model, '2024-05-01 12:30:00.250'],
    ['days', 'DATE', `'2023-01-01'`, model, '2024-05-01'],
    ['nothing, for Prisma 6', 'DATETIME', undefined, client('url = "file:x.db"'), Date.parse(AT)],
    ['nothing, for Prisma 7', 'DATETIME', undefined, client(''), '2024-05-01T12:30:00.250+00:00'],
    ['nothing, in a column of text', 'TEXT', undefined, client('url = "file:x.db"'), AT],
  ])('are written to suit a column that holds %s', async (_, type, present, datamodel, stored) => {
    const rows = present ? `INSERT INTO Event VALUES (1, ${present});\n` : ''
    const { db, sql } = await opened(
      'sqlite',
      `CREATE TABLE Event (id INTEGER PRIMARY KEY, at ${type} NOT NULL);\n${rows}`,
      datamodel,
    )
    await db.mutation.createEvent({ data: { id: 2, at: AT } })
    expect(String((await sql('SELECT at FROM Event WHERE id = 2'))[0].at)).toBe(String(stored))
    expect(await db.query.events({ where: { at_gt: '2024-01-01' } }, '{ id }')).toEqual([{ id: 2 }])
  })
})

test('on SQLite, columns with no type are read as what they hold', async () => {
  const { db } = await opened('sqlite', SQLITE_TYPES.replace('REFERENCES gone (id)', ''))
  expect(await db.query.samples({ first: 1 }, '{ live big seconds loose }')).toEqual([
    { live: true, big: '1700000000000', seconds: 1700000000, loose: 1.5 },
  ])
  expect(
    await db.mutation.createNote({ data: { id: 1, sampleId: 2 } }, '{ sample { loose } }'),
  ).toEqual({ sample: { loose: 2 } })
  expect(await db.query.totals({ where: { n_gt: 1 } }, '{ n }')).toEqual([{ n: 2 }])
})

describe.runIf(kinds.includes('postgres'))('on PostgreSQL', () => {
  test('domains, enums, arrays and partitions are written and read', async () => {
    const { db, sql, database } = await opened('postgres', POSTGRES_TYPES)
    const readings = { create: ['2019-01-01', '2021-01-01'].map((day) => ({ id: 1, day })) }
    const data = { moods: { set: ['NULL', 'happy'] }, amount: '0.10', readings }
    expect(
      await db.mutation.createSample(
        { data },
        '{ id label mood moods tags amount readings { day } }',
      ),
    ).toEqual({
      ...{
        id: '1',
        label: 'none',
        mood: 'Not_sure',
        moods: ['NULL', 'happy'],
        tags: [],
        amount: '0.1',
      },
      readings: [{ day: '2019-01-01T00:00:00.000Z' }, { day: '2021-01-01T00:00:00.000Z' }],
    })
    expect(
      await sql(
        'SELECT moods::text, (SELECT count(*)::int FROM {readings_old}) AS old FROM {samples}',
      ),
    ).toEqual([{ moods: '{"null",happy}', old: 1 }])
    await expect(db.mutation.createSample({ data: { label: 'too long!' } })).rejects.toThrow(
      /shorter_check/,
    )
    expect(fieldsOf(database, 'SampleCreateInput')).not.toContain('id')
    expect(fieldsOf(database, 'SampleWhereUniqueInput')).toEqual(['id', 'token'])
    expect(fieldsOf(database, 'Mutation')).not.toContain('createShape')
  })

  test('another schema is read only when it is asked for', async () => {
    const away = await connectTo(
      await databaseOf('postgres', 'CREATE TABLE users (id integer PRIMARY KEY);\n'),
    )
    const url = await databaseOf(
      'postgres',
      `CREATE TABLE users (id integer PRIMARY KEY, account_id integer REFERENCES ${away.table('users')});\n`,
    )
    expect((await introspectUrl(url)).warnings).toEqual([expect.stringContaining('--schema')])
    const { text } = await introspectUrl(url, [(await connectTo(url)).namespace, away.namespace])
    const { db } = await open(text, url)
    const data = { id: 1, account: { create: { id: 7 } } }
    expect(await db.mutation.createUser({ data }, '{ account { users { id } } }')).toEqual({
      account: { users: [{ id: 1 }] },
    })
    expect((await away.query(`SELECT id FROM ${away.table('users')}`)).rows).toEqual([{ id: 7 }])
    await expect(introspectUrl(freshUrl('postgres'))).rejects.toThrow(
      /Add \?schema=name to the URL/,
    )
  })
})

test.runIf(kinds.includes('mysql'))(
  'on MySQL, enums, JSON and the largest key are written and read',
  async () => {
    const { db } = await opened('mysql', MYSQL_TYPES)
    const data = {
      id: '18446744073709551614',
      mood: 'EMPTY',
      level: 255,
      data: { a: [1] },
      bytes: 'AP8=',
    }
    await db.mutation.createSample({ data })
    const found = await db.query.sample(
      { where: { id: data.id } },
      '{ id mood level data bytes live path }',
    )
    expect(found).toEqual({ ...data, live: true, path: 'a\\b' })
  },
)
