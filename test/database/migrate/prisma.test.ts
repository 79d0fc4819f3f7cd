import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { lexicographicSortSchema, printSchema } from 'graphql'
import { describe, expect, test } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { introspect } from '../../../lib/database/introspect'
import { migrate } from '../../../lib/database/migrate'
import { describeServers, kinds } from '../../support/databases'
import { interruptedAfter, workbench } from './workbench'

const SHOP = readFileSync(join(__dirname, '../datamodel/shop.prisma'), 'utf8')

/** A schema in which ";" ends a line. */
const lines = (text) => `${text.replaceAll(';', '\n')}\n`
const note = (fields, rest = '') => lines(`model Note { id Int @id; ${fields} }; ${rest}`)

/** A workbench that looks at the tables with SQL alone. */
async function bench(kind) {
  const base = await workbench(kind)
  const to = async (schema, options?) => {
    const migration = await base.run(schema, options)
    expect((await base.run(schema, { dryRun: true })).steps).toEqual([])
    return migration
  }
  const table = async (name) => (await base.catalog()).tables.get(name)
  const column = async (text) => (await base.sql(text)).map((row) => Object.values(row)[0])
  return { ...base, to, table, column }
}

const BLOG = lines(`
  model User { id Int @id @default(autoincrement()); email String @unique; posts Post[]; card Card? }
  model Card { userId Int @id; user User @relation(fields: [userId], references: [id], onDelete: Cascade) }
  model Post {
    id String @id; title String @default("it's \\\\ new"); kind PostKind @default(draft); views BigInt @default(0)
    price Decimal?; score Float @default(1.5); open Boolean @default(true); meta Json @default("{}")
    data Bytes?; at DateTime @default(now()); day DateTime @default("2020-01-31T12:00:00Z")
    user User @relation(fields: [userId], references: [id]); userId Int; tags Tag[]; votes Vote[]
    @@unique([userId, title]); @@index([at(sort: Desc)])
  }
  model Tag { id Int @id @default(autoincrement()); posts Post[] }
  model Vote { post Post @relation(fields: [postId], references: [id]); postId String; n Int; @@id([postId, n]) }
  enum PostKind { draft; live }`)

describe.each(kinds)('migrating from schema.prisma on %s', (kind) => {
  test("makes Prisma's tables, names and defaults, after a dry run that makes nothing", async () => {
    const { run, to, tables, table, sql } = await bench(kind)
    const planned = await run(BLOG, { dryRun: true })
    expect(await tables()).toEqual([])
    expect((await to(BLOG)).steps).toEqual(planned.steps)
    expect(await tables()).toEqual(['Card', 'Post', 'Tag', 'User', 'Vote', '_PostToTag'])
    const names = async (name) => (await table(name)).indexes.map((index) => index.name)
    expect(await names('Post')).toEqual(
      expect.arrayContaining(['Post_userId_title_key', 'Post_at_idx']),
    )
    expect(await names('_PostToTag')).toEqual(
      expect.arrayContaining([
        '_PostToTag_B_index',
        `_PostToTag_AB_${kind === 'postgres' ? 'pkey' : 'unique'}`,
      ]),
    )
    expect((await table('Card')).foreignKeys).toMatchObject([
      { onDelete: 'CASCADE', onUpdate: 'CASCADE' },
    ])
    await sql(
      `INSERT INTO {User} (email) VALUES ('a'); INSERT INTO {Post} (id, [userId]) VALUES ('p', 1)`,
    )
    expect(await sql('SELECT title, kind, score FROM {Post}')).toEqual([
      { title: "it's \\ new", kind: 'draft', score: 1.5 },
    ])
  })

  test('introspecting what it made gives the same API', async () => {
    const { to, connection } = await bench(kind)
    // SQLite keeps no trace of an enum.
    const schema = kind === 'sqlite' ? BLOG.replace('kind PostKind @default(draft)', '') : BLOG
    await to(schema)
    const api = (text) => printSchema(lexicographicSortSchema(buildApiSchema(loadDatamodel(text))))
    expect(api((await introspect(connection)).text)).toBe(api(schema))
  })

  test('leaves the tables to Prisma Migrate if that has been there', async () => {
    const { to, sql, refusal } = await bench(kind)
    await to(note(''))
    await sql('CREATE TABLE {_prisma_migrations} (id varchar(36))')
    expect(await refusal(note('a Int?'), { force: true })).toMatch(
      /^Prisma Migrate owns these tables/,
    )
  })

  test('fills new and newly required fields, and asks before it makes up a value', async () => {
    const { to, sql, refusal, table } = await bench(kind)
    await to(note('a String?; b Int?'))
    await sql(`INSERT INTO {Note} VALUES (1, NULL, NULL), (2, 'x', 5)`)
    const next = note(
      'a String @default("d"); b Int; c Int @default(7); d String; e DateTime @updatedAt',
    )
    const message = await refusal(next)
    expect(message).toContain('Note.b is required, but has no value in 1 row.')
    expect(message).toContain('Note.d is required, but has no value in 2 rows.')
    await to(next, { force: true })
    expect(await sql('SELECT a, b, c, d FROM {Note} ORDER BY id')).toEqual([
      { a: 'd', b: 0, c: 7, d: '' },
      { a: 'x', b: 5, c: 7, d: '' },
    ])
    const { columns } = await table('Note')
    expect([...columns.values()].filter(({ nullable }) => nullable)).toEqual([])
    expect(['a', 'd', 'e'].map((name) => columns.get(name).filled)).toEqual([true, false, false])
  })

  test('drops only with force, and renames nothing that @map holds still', async () => {
    const { to, sql, refusal, tables, table } = await bench(kind)
    await to(note('a String? @unique; b Int?', 'model Old { id Int @id }'))
    await sql(`INSERT INTO {Note} VALUES (1, 'x', NULL); INSERT INTO {Old} VALUES (1)`)
    expect((await refusal(note(''))).split('\n').slice(1)).toEqual([
      '  Dropping the table "Old" loses 1 row.',
      '  Dropping the column "Note"."a" loses the values in 1 row.',
      expect.stringContaining('@map or @@map'),
    ])
    const mapped = note(
      'c String? @unique @map("a"); b Int?',
      'model New { id Int @id; @@map("Old") }',
    )
    expect((await to(mapped)).steps).toEqual([])
    await to(note(''), { force: true })
    expect([await tables(), [...(await table('Note')).columns.keys()]]).toEqual([['Note'], ['id']])
  })

  test.each([
    ['a Int?', 'a Int? @unique', 'Note.a cannot be unique: 2 rows share their value with another.'],
    [
      'a Int?',
      'a Int?; b Int @default(1); @@unique([a, b])',
      'Note.a with Note.b cannot be unique',
    ],
    [
      'a Int?',
      'a Int?; b String @default(cuid())',
      'Note.b is required, but has no value in 2 rows. Migrate',
    ],
    [
      'a Int?',
      'a Boolean?',
      /Note.a cannot change from int\S* to BOOLEAN while it has a value in 2 rows/,
    ],
    ['a BigInt?', 'a Int?', /Note.a has a value that does not fit INT\w* in 2 rows/, 3_000_000_000],
    ['a String?', 'a E?', 'Note.a has a value that does not fit E in 2 rows.', "'X'"],
    ['a Int', 'a Int; @@id([id, a])', 'The id of Note cannot change while it has 2 rows.'],
    [
      'a Int?',
      'a Int?; up Note? @relation(fields: [a], references: [id])',
      'Note.a refers to nothing in "Note" in 2 rows.',
    ],
    ['a Int?', 'a Int?; b Int? @db.Tiny', 'Note.b cannot be made:'],
    ['a Int?', 'a Int?; b Int @default(dbgenerated())', 'its dbgenerated() has no SQL'],
  ])('even if forced, refuses to go from %s to %s', async (from, next, expected, value = 5) => {
    const { to, sql, refusal } = await bench(kind)
    await to(note(from))
    await sql(`INSERT INTO {Note} VALUES (1, ${value}), (2, ${value})`)
    const schema = note(next, 'enum E { x }')
    expect(
      await refusal(next.includes('@@id') ? schema.replace(' @id', '') : schema, { force: true }),
    ).toMatch(expected)
  })

  test('changes types and defaults, of keys too, and keeps the values', async () => {
    const { to, sql, column, table } = await bench(kind)
    const schema = (id, rest) =>
      lines(`model A { id ${id} @id @default(autoincrement()); bs B[] }
        model B { id Int @id; a A @relation(fields: [aId], references: [id]); aId ${id}; ${rest} }
        enum E { x; y }`)
    await to(schema('Int', 'n Int @default(1); s String @default("x"); f Float?'))
    await sql(`INSERT INTO {A} (id) VALUES (4); INSERT INTO {B} VALUES (1, 4, 12, 'y', NULL)`)
    await to(schema('BigInt', 'n String @default("none"); s E @default(x); f DateTime?'))
    await sql(
      'INSERT INTO {A} (id) VALUES (3000000000); INSERT INTO {B} (id, [aId]) VALUES (2, 3000000000)',
    )
    expect(await column('SELECT n FROM {B} ORDER BY id')).toEqual(['12', 'none'])
    expect(await column('SELECT s FROM {B} ORDER BY id')).toEqual(['y', 'x'])
    expect((await table('B')).foreignKeys).toHaveLength(1)
  })

  test('adds and removes the values of an enum', async () => {
    const { to, sql, column, refusal } = await bench(kind)
    const schema = (values, first) => note(`e E @default(${first})`, `enum E { ${values} }`)
    await to(schema('a; b', 'a'))
    await sql(`INSERT INTO {Note} VALUES (1, 'b')`)
    await to(schema('z; a; y; b; c', 'a'))
    await sql(`INSERT INTO {Note} VALUES (2, 'y')`)
    expect(await refusal(schema('a; y', 'a'))).toContain('does not fit E in 1 row')
    await to(schema('b; y; n', 'n'))
    await sql('INSERT INTO {Note} (id) VALUES (3)')
    expect(await column('SELECT e FROM {Note} ORDER BY id')).toEqual(['b', 'y', 'n'])
    await to(note(''), { force: true })
    await to(note('', 'model E { id Int @id }'))
  })

  test('changes actions and indexes, and keeps the rows behind them', async () => {
    const { to, sql, column, table } = await bench(kind)
    const schema = (action, index) =>
      lines(`model A { id Int @id; x Int?; bs B[] }
        model B { id Int @id; aId Int?; a A? @relation(fields: [aId], references: [id]${action}); ${index} }`)
    await to(schema(', onDelete: Cascade', '@@index([aId], map: "i")'))
    await sql('INSERT INTO {A} VALUES (1, 1); INSERT INTO {B} VALUES (1, 1)')
    await to(
      schema(', onDelete: Cascade', '@@index([aId, id], map: "i")').replace('x Int?', 'x Int'),
    )
    expect((await table('B')).indexes.find(({ name }) => name === 'i').columns).toEqual([
      'aId',
      'id',
    ])
    await to(schema(', onDelete: Cascade', ''))
    await to(schema('', ''))
    expect((await table('B')).indexes.map(({ name }) => name)).not.toContain('i')
    await sql('DELETE FROM {A}')
    expect(await column('SELECT [aId] FROM {B}')).toEqual([null])
  })

  test('replaces an empty table whose key changes, and never turns links round', async () => {
    const { to, sql, refusal, table } = await bench(kind)
    const sides = (a, b) => note(`${a} Note[] @relation("R"); ${b} Note[] @relation("R")`)
    await to(sides('follows', 'fans'))
    await to(sides('follows', 'fans').replace('id Int @id', 'code String @id'))
    expect((await table('_R')).foreignKeys.map(({ targetColumns }) => targetColumns)).toEqual([
      ['code'],
      ['code'],
    ])
    await to(sides('follows', 'fans'))
    await sql('INSERT INTO {Note} VALUES (1), (2); INSERT INTO {_R} VALUES (1, 2)')
    expect(await refusal(sides('follows', 'watchers'), { force: true })).toContain(
      'The columns A and B of the relation R cannot change their meaning while it has 1 row.',
    )
    expect((await to(sides('follows', 'admirers'))).steps).toEqual([])
  })

  test('keeps what was added by hand, or names it', async () => {
    const { to, sql, refusal, table, tables } = await bench(kind)
    await to(note('a Int?; b Int? @default(3)'))
    await sql(`ALTER TABLE {Note} ADD COLUMN mine integer DEFAULT 9; CREATE INDEX by_hand ON {Note} (a);
      CREATE TABLE {Other} (n integer, FOREIGN KEY (n) REFERENCES {Note} (id));
      INSERT INTO {Note} (id, a, b) VALUES (1, 1, NULL)`)
    expect((await to(note('a Int?; b Int? @default(3); @@index([a])'))).steps).toEqual([])
    await to(note('a Int'))
    expect(await sql('SELECT * FROM {Note}')).toEqual([{ id: 1, a: 1, mine: 9 }])
    expect((await table('Note')).indexes.map(({ name }) => name)).toContain('by_hand')
    expect(await refusal(note(''))).toContain('does not describe in "Note": the index "by_hand"')
    expect(await refusal(lines('model X { id Int @id }'), { force: true })).toContain(
      '"Other"."n", which is not in the datamodel, refers to it',
    )
    await to(note(''), { force: true })
    expect(await tables()).toEqual(['Note', 'Other'])
  })

  test('takes over a table only as it is', async () => {
    const { to, sql, refusal, column } = await bench(kind)
    await to(lines('model X { id Int @id }'))
    await sql(
      `CREATE TABLE {Note} (id integer PRIMARY KEY, a varchar(9), own integer); INSERT INTO {Note} VALUES (1, 'x', 2)`,
    )
    expect(await refusal(note('a String?; b Int?'))).toContain('It has no column for Note.b.')
    expect(await refusal(note('a String'))).toContain('The column of Note.a is optional.')
    expect(await refusal(note('a Int?'))).toContain('The column of Note.a is of the type')
    await to(note('a String?'))
    await to(note('a String; b Int?'))
    expect(await column('SELECT own FROM {Note}')).toEqual([2])
  })

  test('a run that is cut off anywhere is finished by the next', async () => {
    const next = BLOG.replace('price Decimal?', 'extra Int @unique\n note String')
      .replace('onDelete: Cascade', 'onDelete: Restrict')
      .replace('n Int\n', 'n Int\n m BigInt @default(2)\n')
      .replace('@@index([at(sort: Desc)])', '@@index([day])')
      .concat(
        note('tags Tag[]').replace(
          'tags Tag[]',
          'tag Tag? @relation(fields: [id], references: [id])',
        ),
      )
    let expected
    for (let count = Infinity, isCut = true; isCut; count = count === Infinity ? 0 : count + 1) {
      const { to, connection, catalog, sql } = await bench(kind)
      await to(BLOG)
      await sql(
        `INSERT INTO {User} (email) VALUES ('a'); INSERT INTO {Post} (id, [userId]) VALUES ('p', 1)`,
      )
      const run = migrate(interruptedAfter(connection, count), loadDatamodel(next), { force: true })
      const failed = await run.then(
        () => false,
        (error) => /interrupted/.test(error.message) || Promise.reject(error),
      )
      await to(next, { force: true })
      const shape = [...(await catalog()).tables.values()]
        .map(({ name, columns, indexes, foreignKeys }) => [
          name,
          [...columns.values()]
            .map((column) => `${column.name} ${column.type} ${column.nullable}`)
            .sort(),
          indexes.map((index) => index.name).sort(),
          foreignKeys.map((key) => `${key.columns} ${key.onDelete}`).sort(),
        ])
        .sort()
      expect(shape).toEqual((expected ??= shape))
      // One transaction fails alike wherever it is cut.
      isCut = count === Infinity || (failed && (kind === 'mysql' || count < 3))
    }
  }, 120_000)
})

describeServers('on %s', (kind) => {
  test('native types are made, and widened or narrowed if the values fit', async () => {
    const { to, sql, refusal, table } = await bench(kind)
    const schema = (length, scale) =>
      note(
        `s String @db.VarChar(${length}); d Decimal @db.Decimal(9, ${scale}); t DateTime @db.Date @default(now())`,
      )
    await to(schema(5, 2))
    await sql(`INSERT INTO {Note} (id, s, d) VALUES (1, 'abcd', 1.25)`)
    expect((await refusal(schema(3, 1))).match(/does not fit \S+/g)).toEqual([
      'does not fit VARCHAR(3)',
      'does not fit DECIMAL(9,1)',
    ])
    await to(schema(4, 3))
    expect([...(await table('Note')).columns.values()].slice(1).map(({ type }) => type)).toEqual(
      kind === 'mysql'
        ? ['varchar(4)', 'decimal(9,3)', 'date']
        : ['character varying(4)', 'numeric(9,3)', 'date'],
    )
  })

  test.runIf(kind === 'postgres')('lists, views and other schemas', async () => {
    const { to, sql, connection, refusal } = await bench(kind)
    const other = `${connection.namespace}2`
    const log = (fields) =>
      `${SHOP}\nmodel Log {\n id Int @id\n ${fields}\n @@schema("${other}")\n}`
    try {
      expect((await to(log('a Int?'))).warnings).toEqual([
        expect.stringContaining('The view "Total" is not there'),
      ])
      await to(log('a Int?\n b tier[] @default([gold])'))
      await sql(`INSERT INTO "${other}"."Log" (id) VALUES (1)`)
      expect(await sql(`SELECT b::text FROM "${other}"."Log"`)).toEqual([{ b: '{"Gold member"}' }])
      expect(await refusal(SHOP, { force: true })).toContain('must be done by hand')
    } finally {
      await sql(`DROP SCHEMA IF EXISTS "${other}" CASCADE`)
    }
  })
})
