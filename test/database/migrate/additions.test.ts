import { describe, expect, it } from 'vitest'
import { isMysql5, kinds } from '../../support/databases'
import { workbench } from './workbench'

const force = { force: true }
const user = (fields = '', rest = '') => `type User { id: ID! @id ${fields} } ${rest}`
const blog = (author) => user('posts: [Post]', `type Post { id: ID! @id author: ${author} }`)

describe.each(kinds)('what was added by hand, on %s', (kind) => {
  const pick = (choices) => choices[kind] ?? choices.other
  const namesOfIndexes = async (bench, table) =>
    (await bench.catalog()).tables.get(table).indexes.map(({ name }) => name)

  /** A trigger on User that copies `n` to a log at each update. */
  async function addTrigger(bench) {
    await bench.sql('CREATE TABLE {Log} (seen varchar(20))')
    const log = kind === 'sqlite' ? 'Log' : bench.connection.table('Log')
    const body = `BEGIN INSERT INTO ${log} VALUES (NEW.n); ${kind === 'postgres' ? 'RETURN NEW; ' : ''}END`
    if (kind === 'postgres') {
      await bench.statement(
        `CREATE FUNCTION {logs}() RETURNS trigger LANGUAGE plpgsql AS $$${body}$$`,
      )
    }
    await bench.statement(
      `CREATE TRIGGER ${kind === 'mysql' ? '{logger}' : 'logger'} AFTER UPDATE ON {User} FOR EACH ROW ` +
        (kind === 'postgres' ? 'EXECUTE PROCEDURE {logs}()' : body),
    )
  }

  it('keeps a default, check, comment and collation through changes of their column', async ({
    skip,
  }) => {
    const bench = await workbench(kind)
    skip(isMysql5(bench.connection), 'MySQL 5.7 has no checks, and no defaults on texts')
    await bench.run(user())
    await bench.sql(
      `ALTER TABLE {User} ADD COLUMN n integer DEFAULT 7 ${pick({ mysql: `COMMENT 'it''s (a, b\\\\'`, other: '/* a, (b */' })} CHECK (n IS NULL OR length(${pick({ postgres: 'n::text', other: 'n' })}) < 3);
       ALTER TABLE {User} ADD COLUMN s ${pick({ sqlite: 'TEXT COLLATE NOCASE', postgres: 'varchar(9) COLLATE "POSIX"', mysql: 'varchar(9) COLLATE utf8mb4_bin' })} DEFAULT 'NOT NULL';
       ${pick({ postgres: `COMMENT ON COLUMN {User}.n IS 'a, (b'`, other: '' })}`,
    )
    await bench.to(user('n: Int s: ID'))
    for (const [index, fields] of [
      'n: Int! s: ID!',
      'n: String s: String',
      'n: String! s: String!',
    ].entries()) {
      await bench.to(user(fields))
      await bench.sql(`INSERT INTO {User} (id) VALUES ('u${index}')`)
      const [row] = await bench.sql(`SELECT n, s FROM {User} WHERE id = 'u${index}'`)
      expect(row).toEqual({ n: index ? '7' : 7, s: 'NOT NULL' })
      await expect(bench.sql(`UPDATE {User} SET n = '1000'`)).rejects.toThrow(/constraint/i)
    }
    const [described] = await bench.sql(
      pick({
        sqlite: `SELECT sql FROM sqlite_master WHERE name = 'User'`,
        mysql: 'SHOW CREATE TABLE {User}',
        postgres: `SELECT col_description('{User}'::regclass, 2), pg_collation_for(s) FROM {User}`,
      }),
    )
    expect(Object.values(described).join()).toMatch(
      pick({
        sqlite: /a, \(b.*NOCASE/s,
        mysql: /'it''s \(a, b\\\\'.*utf8mb4_bin/s,
        postgres: /a, \(b.*POSIX/,
      }),
    )
  })

  it('keeps a chosen type of text for a String that becomes an enum', async () => {
    const bench = await workbench(kind)
    await bench.run(user())
    await bench.sql('ALTER TABLE {User} ADD COLUMN s char(3)')
    await bench.to(user('s: String'))
    await bench.to(user('s: Size', 'enum Size { BIG }'))
    expect((await bench.catalog()).tables.get('User').columns.get('s').type).toMatch(/char.*\(3\)/)
  })

  it('keeps indexes of every sort through a change of type', async () => {
    const bench = await workbench(kind)
    await bench.to(user('n: Int m: Int'))
    await bench.sql(`
      INSERT INTO {User} VALUES ('u', 1, 2);
      CREATE UNIQUE INDEX pair ON {User} (m, n DESC); CREATE INDEX single ON {User} (n);
      ${pick({ mysql: '', other: 'CREATE INDEX computed ON {User} ((n IS NULL)); CREATE INDEX partial ON {User} (id) WHERE n IS NOT NULL' })}`)
    const before = await namesOfIndexes(bench, 'User')
    const db = await bench.to(user('n: String! m: String'))
    expect(await namesOfIndexes(bench, 'User')).toEqual(before)
    expect(await db.query.users()).toEqual([{ id: 'u', n: '1', m: '2' }])
    await expect(db.mutation.createUser({ data: { n: '1', m: '2' } })).rejects.toThrow(/unique/)
  })

  it('keeps triggers, views and the rows that refer to a changed table', async () => {
    const bench = await workbench(kind)
    const sdl = (n) => user(`n: ${n} tags: [Int] pal: User`)
    const data = { id: 'u', n: 1, tags: { set: [5] }, pal: { create: { id: 'v', n: 2 } } }
    await (await bench.to(sdl('Int'))).mutation.createUser({ data })
    await addTrigger(bench)
    await bench.sql('CREATE VIEW {numbers} AS SELECT n FROM {User}')
    const db = await bench.to(sdl('Int!'))
    expect(await bench.sql('SELECT * FROM {Log}')).toEqual([])
    expect(
      await db.mutation.updateUser({ where: { id: 'u' }, data: { n: 3 } }, '{ tags pal { id } }'),
    ).toEqual({ tags: [5], pal: { id: 'v' } })
    expect(await bench.sql('SELECT * FROM {Log}')).toEqual([{ seen: '3' }])
    expect(await bench.sql('SELECT * FROM {numbers} ORDER BY n')).toEqual([{ n: 2 }, { n: 3 }])
    await expect(bench.sql(`UPDATE {User} SET pal = 'nobody'`)).rejects.toThrow(/foreign key/i)
  })

  it('does not break a view or a trigger unasked', async () => {
    const bench = await workbench(kind)
    await bench.to(user('n: Int m: Int', 'type Old { id: ID! @id }'))
    await addTrigger(bench)
    await bench.sql(
      'CREATE VIEW {numbers} AS SELECT m FROM {User}; CREATE VIEW {olds} AS SELECT id FROM {Old}',
    )
    const dropped = await bench.refusal(user())
    expect(dropped).toContain('Dropping the field User.n would break the trigger "logger"')
    expect(dropped).toContain('Dropping the field User.m would break the view "numbers"')
    expect(dropped).toContain('Dropping the type Old would break the view "olds"')

    const renamed = user(
      'k: Int @rename(oldName: "n") j: Int @rename(oldName: "m")',
      'type Old { id: ID! @id }',
    )
    const { losses } = await bench.run(renamed, { dryRun: true })
    expect(losses.map((line) => /break the (\w+)/.exec(line)[1])).toEqual(
      pick({ sqlite: [], postgres: ['trigger'], mysql: ['trigger', 'view'] }),
    )
  })

  it('moves or drops a link table with additions only if forced', async () => {
    const bench = await workbench(kind)
    await (
      await bench.to(blog('[User]'))
    ).mutation.createPost({ data: { author: { create: { id: 'u' } } } })
    await bench.sql(
      `ALTER TABLE {_PostToUser} ADD COLUMN weight integer DEFAULT 1; CREATE UNIQUE INDEX once ON {_PostToUser} ([A])`,
    )
    expect(await bench.refusal(blog('User'))).toContain(
      'Moving the links of PostToUser loses what the datamodel does not describe in "_PostToUser": ' +
        'the column "weight", the unique index "once".',
    )
    expect(await bench.refusal(user('', 'type Post { id: ID! @id }'))).toContain(
      'the column "weight"',
    )
    const db = await bench.to(blog('User'), force)
    expect(await db.query.posts({}, '{ author { id } }')).toEqual([{ author: { id: 'u' } }])

    await bench.sql('CREATE UNIQUE INDEX one_each ON {Post} (author)')
    expect(await bench.refusal(blog('[User]'))).toContain('"Post": the unique index "one_each".')
  })

  it('drops an empty column or table with additions only if forced', async () => {
    const bench = await workbench(kind)
    await bench.run(user('', 'type Code { id: Int! @id }'))
    await bench.sql(`DROP TABLE {User};
      CREATE TABLE {User} (id varchar(25) PRIMARY KEY, a integer DEFAULT 1, b integer, c integer, d integer, e integer UNIQUE, k integer,
        CONSTRAINT ordered CHECK (b < k), CONSTRAINT coded FOREIGN KEY (d) REFERENCES {Code} (id));
      CREATE UNIQUE INDEX pair ON {User} (k, c);
      ${pick({ mysql: '', other: 'CREATE INDEX partial ON {User} (k) WHERE a > 0' })}`)
    const sdl = (fields) => user(`k: Int ${fields}`, 'type Code { id: Int! @id }')
    await bench.to(sdl('a: Int b: Int c: Int d: Int e: Int'))
    const message = await bench.refusal(sdl('a: Boolean'))
    expect(message).toMatch(
      kind === 'mysql'
        ? /User.a .*the default on "a"/
        : /User.a .*the index "partial", the default on "a"/,
    )
    const hasChecks = !isMysql5(bench.connection)
    if (hasChecks) expect(message).toMatch(/User.b .*the check "ordered"/)
    expect(message).toMatch(/User.c .*the unique index "pair"/)
    expect(message).toMatch(/User.d .*the foreign key from "d" to "Code"/)
    expect(message).toMatch(/User.e .*the unique index/)
    expect(await bench.refusal('type Code { id: Int! @id }')).toMatch(
      hasChecks ? /the type User .*"pair".*"ordered"/ : /the type User .*"pair"/,
    )

    await bench.sql(`INSERT INTO {User} (id, k) VALUES ('u', 4)`)
    await bench.to(sdl(''), force)
    expect(await bench.sql('SELECT * FROM {User}')).toEqual([{ id: 'u', k: 4 }])
  })

  it('drops what it made itself without being forced, also after renames', async () => {
    const bench = await workbench(kind)
    const fields = (a) =>
      `${a} tags: [String] pal: User posts: [Post] @relation(name: "${'Long'.repeat(13)}")`
    await bench.run(user(fields('a: String @unique'), 'type Post { id: Int! @id }'))
    const more = `b: String @unique @rename(oldName: "a") n: Int! ${'z'.repeat(70)}: Int @unique`
    await bench.run(user(fields(more), 'type Post { id: Int! @id }'))
    expect(
      (await bench.run(user('', 'type Post { id: Int! @id }'), { dryRun: true })).losses,
    ).toEqual([])
    expect((await bench.run('type Other { id: ID! @id }')).losses).toEqual([])
    expect(await bench.tables()).toEqual(['Other'])
  })

  it('removes only its own unique index when a field stops being unique', async () => {
    const bench = await workbench(kind)
    await bench.to(user('a: Int @unique b: Int c: Int'))
    const ourForm = (column) => (kind === 'mysql' ? `${column}_UNIQUE` : `"User.${column}._UNIQUE"`)
    await bench.sql(`CREATE UNIQUE INDEX [A_first] ON {User} (a); CREATE UNIQUE INDEX by_hand ON {User} (b);
      CREATE UNIQUE INDEX ${ourForm('c')} ON {User} (c)`)
    await bench.to(user('a: Int @unique b: Int @unique c: Int @unique'))
    const { steps, warnings } = await bench.run(user('a: Int b: Int c: Int'))
    expect(steps.map(({ description }) => description)).toEqual(['Let User.a repeat'])
    expect(warnings.map((line) => /the index "(.*)" keeps it so/.exec(line)[1])).toEqual([
      'A_first',
      'by_hand',
      ourForm('c').replaceAll('"', ''),
    ])
    expect(await namesOfIndexes(bench, 'User')).toHaveLength(4)
  })

  it("does not break someone's foreign key, even if forced", async () => {
    const bench = await workbench(kind)
    await bench.to(user('n: Int @unique'))
    await bench.sql(`CREATE TABLE {Audit} (n integer, FOREIGN KEY (n) REFERENCES {User} (n));
      ALTER TABLE {User} ADD COLUMN boss integer${pick({ mysql: ', ADD FOREIGN KEY (boss)', other: '' })} REFERENCES {User} (n);
      INSERT INTO {User} (id, n) VALUES ('u', 1)`)
    expect(await bench.refusal(user(), force)).toContain('User.n cannot be dropped: "Audit"."n"')
    expect(await bench.refusal(user('n: Int'), force)).toContain(
      'User.n must stay unique: "Audit"."n"',
    )
    expect(await bench.refusal(user('n: Int @unique boss: Int!'), force)).toContain(
      'User.boss would become 0 in 1 row, which its foreign key to "User" does not allow.',
    )
    await bench.to(user('n: Int @unique boss: Int! @default(value: 1)'))
    await expect(bench.sql('UPDATE {User} SET boss = 9')).rejects.toThrow(/foreign key/i)
  })

  it('drops a required column of an empty table only if forced', async () => {
    const bench = await workbench(kind)
    await bench.to(user())
    await bench.sql('ALTER TABLE {User} ADD COLUMN mine integer NOT NULL')
    expect(await bench.refusal(user())).toContain('The column User.mine is not in the datamodel')
  })

  it('does not take a column for its own because it is called updatedAt', async () => {
    const bench = await workbench(kind)
    await bench.to(user())
    const type = pick({ sqlite: 'TEXT', postgres: 'timestamp', mysql: 'datetime' })
    await bench.sql(
      `ALTER TABLE {User} ADD COLUMN [updatedAt] ${type} NOT NULL DEFAULT '2001-01-01 00:00:00'`,
    )
    await (await bench.to(user())).mutation.createUser({ data: { id: 'u' } })
    expect(
      await bench.sql(`SELECT id FROM {User} WHERE [updatedAt] = '2001-01-01 00:00:00'`),
    ).toEqual([{ id: 'u' }])
  })

  it.runIf(kind === 'mysql')(
    'keeps an ON UPDATE column, and its values while filling others',
    async () => {
      const bench = await workbench(kind)
      await (
        await bench.to(blog('[User]'))
      ).mutation.createPost({ data: { author: { create: {} } } })
      await bench.sql(
        `ALTER TABLE {Post} ADD seen datetime DEFAULT '2001-01-01' ON UPDATE CURRENT_TIMESTAMP`,
      )
      await bench.to(blog('[User] seen: DateTime'))
      const db = await bench.to(
        user(
          'posts: [Note]',
          `type Note @rename(oldName: "Post") {
          id: ID! @id author: User n: Int! @default(value: 1) at: DateTime! @default(value: "2002") @rename(oldName: "seen") }`,
        ),
      )
      const then = [{ at: '2001-01-01T00:00:00.000Z' }]
      expect(await db.query.notes({}, '{ at }')).toEqual(then)
      await bench.sql('UPDATE {Note} SET n = 2')
      expect(await db.query.notes({}, '{ at }')).not.toEqual(then)
    },
  )

  it('leaves no default of its own on a field that becomes optional', async () => {
    const bench = await workbench(kind)
    for (const fields of ['', 's: String! n: Int!', 's: String n: Int'])
      await bench.to(user(fields))
    await bench.sql(`INSERT INTO {User} (id) VALUES ('u')`)
    expect(await bench.sql('SELECT * FROM {User}')).toEqual([{ id: 'u', s: null, n: null }])
  })
})

it('keeps the counter, rowids, options and generated columns of a SQLite table', async () => {
  const bench = await workbench('sqlite')
  await bench.to('type Counted { id: Int! @id n: Int }')
  await bench.sql(`
    INSERT INTO Counted VALUES (1, 1), (9, 1); DELETE FROM Counted WHERE id = 9;
    CREATE TABLE Plain (id TEXT PRIMARY KEY, -- the key, (really
      n INTEGER CONSTRAINT filled NOT NULL ON CONFLICT IGNORE REFERENCES Counted ON DELETE SET NULL NOT DEFERRABLE, twice INT AS (n * 2)) STRICT;
    INSERT INTO Plain (rowid, id, n) VALUES (40, 'p', 1);
    CREATE TABLE Bare ('id' TEXT PRIMARY KEY, n INTEGER) WITHOUT ROWID; INSERT INTO Bare VALUES ('b', 1)`)
  const sdl = (a, b) =>
    `type Counted { id: Int! @id n: ${a} } type Plain { id: ID! @id n: ${b} } type Bare { id: ID! @id n: ${a} }`
  await bench.to(sdl('Int', 'Int!'))
  const db = await bench.to(sdl('Int!', 'Int'))
  expect(await db.mutation.createCounted({ data: { n: 1 } })).toEqual({ id: 10, n: 1 })
  expect(await db.query.bares()).toEqual([{ id: 'b', n: 1 }])
  expect(await bench.sql('SELECT rowid, twice FROM Plain')).toEqual([{ rowid: 40, twice: 2 }])
  expect(await bench.sql(`SELECT sql FROM sqlite_master WHERE name = 'Plain'`)).toEqual([
    {
      sql: `CREATE TABLE Plain (id TEXT PRIMARY KEY, -- the key, (really
      n INTEGER REFERENCES Counted ON DELETE SET NULL NOT DEFERRABLE, twice INT AS (n * 2)) STRICT`,
    },
  ])
})
