import { describe, expect, it, onTestFinished } from 'vitest'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { migrate } from '../../../lib/database/migrate'
import { connectTo, freshUrl, kinds } from '../../support/databases'
import { interruptedAfter, workbench } from './workbench'

const user = (fields = '', rest = '') => `type User { id: ID! @id ${fields} } ${rest}`

const BEFORE = `
  type User { id: ID! @id name: String posts: [Post] @relation(name: "Wrote") }
  type Post { id: ID! @id author: User @relation(name: "Wrote") }`
const AFTER = `
  type Member @rename(oldName: "User") {
    id: ID! @id title: String! @unique @rename(oldName: "name") posts: [Post] @relation(name: "Wrote")
  }
  type Post { id: ID! @id author: Member @relation(name: "Wrote", link: TABLE) n: Int! @default(value: 4) }
  type Tag { id: ID! @id }`

describe.each(kinds)('migrating on %s', (kind) => {
  it('gives the SQL in a dry run, and changes nothing', async () => {
    const bench = await workbench(kind)
    const { steps, applied } = await bench.run(user('name: String'), { dryRun: true })
    expect(applied).toBe(false)
    expect(steps.at(-1)).toEqual({
      description: 'Create the type User',
      sql: [expect.stringMatching(/^CREATE TABLE .*User[^]*;$/)],
    })
    await expect(bench.run(user(), { dryrun: true })).rejects.toThrow('Did you mean "dryRun"?')
    expect((await bench.catalog()).names).toEqual([])
    expect((await bench.run(user('name: String'))).steps).toEqual(steps)
  })

  it('lets one of several at once do the work', async () => {
    const url = freshUrl(kind)
    const connections = await Promise.all([1, 2, 3, 4].map(() => connectTo(url)))
    for (const sdl of [
      user('tags: [Int] friend: User'),
      user('labels: [Int] @rename(oldName: "tags")'),
    ]) {
      const results = await Promise.all(
        connections.map((each) => migrate(each, loadDatamodel(sdl))),
      )
      expect(results.filter(({ steps }) => steps.length > 0)).toHaveLength(1)
    }
  })

  it('gives a dry run that meets a migration the tables from before or after it', async () => {
    const bench = await workbench(kind)
    await bench.run(BEFORE)
    const other = await connectTo(bench.url)
    const preview = async () =>
      (await migrate(other, loadDatamodel(AFTER), { dryRun: true })).steps.length
    const seen = new Set([await preview()])
    let running = true
    const migration = bench.run(AFTER).finally(() => (running = false))
    while (running) seen.add(await preview())
    seen.add(await preview())
    expect([...seen]).toEqual([(await migration).steps.length, 0])
  })

  it("leaves other people's tables, columns and indexes alone", async () => {
    const bench = await workbench(kind)
    await bench.to(user('n: Int gone: Int', 'type Old { id: Int! @id }'))
    await bench.sql(`
      CREATE TABLE {Audit} (id integer PRIMARY KEY, old integer, FOREIGN KEY (old) REFERENCES {Old} (id) ON DELETE CASCADE);
      CREATE TABLE {User_tags} (x integer); CREATE TABLE {_Pals} (x integer);
      ALTER TABLE {User} ADD COLUMN note integer; CREATE UNIQUE INDEX by_hand ON {User} (n);
      INSERT INTO {User} (id, n, note) VALUES ('u', 1, 7)`)
    const force = { force: true }
    expect(await bench.refusal(user(), force)).toContain(
      'Old cannot be dropped: "Audit"."old", which is not in the datamodel',
    )
    const old = 'type Old { id: Int! @id }'
    expect(await bench.refusal(user('', `${old} type Audit { id: ID! @id }`), force)).toContain(
      'The table "Audit" was not made by Bindery or Prisma',
    )
    const taken = await bench.refusal(
      user('tags: [Int] pals: [User] @relation(name: "Pals")', old),
      force,
    )
    expect(taken).toMatch(
      /The table name "User_tags", which User.tags needs.*\n.*The table name "_Pals"/,
    )

    await bench.to(user('count: Int! @rename(oldName: "n")', old), force)
    expect(await bench.tables()).toEqual(['Audit', 'Old', 'User', 'User_tags', '_Pals'])
    expect(await bench.sql('SELECT * FROM {User}')).toEqual([{ id: 'u', count: 1, note: 7 }])
    const { indexes } = (await bench.catalog()).tables.get('User')
    expect(indexes).toContainEqual(
      expect.objectContaining({ name: 'by_hand', columns: ['count'], unique: true }),
    )
  })

  it("does not bend another program's table to fit in a first migration", async () => {
    const bench = await workbench(kind, freshUrl(kind).replace(/(%24|@)test$/, '_plain'))
    const namespace = bench.connection.quote(bench.connection.namespace)
    if (kind !== 'sqlite') {
      await bench.sql(`CREATE SCHEMA ${namespace}`)
      onTestFinished(() =>
        bench.sql(`DROP SCHEMA ${namespace}${kind === 'postgres' ? ' CASCADE' : ''}`),
      )
    }
    await bench.sql('CREATE TABLE {User} (id varchar(30) PRIMARY KEY, n integer)')
    expect(await bench.refusal(user('name: String'), { force: true })).toContain(
      'has no column "name"',
    )
    expect(await bench.steps(user('n: Int'))).toEqual(['Take over the table "User" for User'])
  })

  it('puts back what was removed by hand', async () => {
    const bench = await workbench(kind)
    const sdl = user('name: String tags: [Int]')
    await bench.to(sdl)
    await bench.sql('DROP TABLE {User_tags}; ALTER TABLE {User} DROP COLUMN name')
    expect(await bench.steps(sdl)).toEqual(['Add the list User.tags', 'Add the field User.name'])
  })

  it('keeps the data when only the name in the API changes', async () => {
    const bench = await workbench(kind)
    await (await bench.to(user('name: String'))).mutation.createUser({ data: { name: 'Ann' } })
    const sdl = 'type Member @db(name: "User") { id: ID! @id title: String @db(name: "name") }'
    expect(await bench.steps(sdl)).toEqual([])
    expect(await (await bench.open(sdl)).query.members({}, '{ title }')).toEqual([{ title: 'Ann' }])
  })

  it('gives a renamed name to something new, in one step where DDL can be rolled back', async () => {
    const bench = await workbench(kind)
    await (
      await bench.to(user('name: String @unique'))
    ).mutation.createUser({ data: { name: 'Ann' } })
    const member =
      'type Member @rename(oldName: "User") { id: ID! @id full: String @unique @rename(oldName: "name")'
    const sdl = `${member} name: String @unique } ${user('name: String @unique')}`
    if (kind === 'mysql') {
      expect(await bench.refusal(sdl)).toContain('Free the name in one migration')
      await bench.to(`${member} }`)
    }
    const db = await bench.to(sdl)
    expect(await db.query.members({}, '{ full name }')).toEqual([{ full: 'Ann', name: null }])
    expect(await db.query.users()).toEqual([])
    await expect(db.mutation.createMember({ data: { full: 'Ann' } })).rejects.toThrow(
      'Field name = full',
    )
  })

  it('takes any text as a name, and a table of 300 fields', async () => {
    const bench = await workbench(kind)
    const fields = Array.from({ length: 300 }, (_, n) => `f${n}: ${n % 3 ? 'String' : 'Size'}`)
    const odd = JSON.stringify(`a"b\`c'; -- ? $1 ${'é'.repeat(40)}`)
    const db = await bench.to(`enum Size { BIG } type User @db(name: ${odd}) {
      id: Int! @id constructor: String @unique @db(name: ${odd}) tags: [Int] pal: User ${fields.join(' ')} }`)
    const data = { constructor: 'x', f299: 'y', f0: 'BIG', tags: { set: [1] } }
    expect(await db.mutation.createUser({ data })).toMatchObject({ ...data, id: 1, tags: [1] })
    const tooMany = Array.from({ length: 2000 }, (_, n) => `f${n}: Int`).join(' ')
    expect(await bench.refusal(`type Wide { id: ID! @id ${tooMany} }`)).toContain(
      'Wide needs 2001 columns',
    )
  })

  it('refuses a database in a newer format', async () => {
    const bench = await workbench(kind)
    await bench.to(user())
    expect(await bench.sql('SELECT format FROM {_bindery_layout}')).toEqual([{ format: 1 }])
    await bench.sql(`UPDATE {_bindery_layout} SET format = 2, layout = 'unknown'`)
    expect(await bench.refusal(user(), { force: true })).toContain('format version 2')
    await expect((await bench.open(user())).query.users()).rejects.toThrow(
      'Upgrade graphql-bindery',
    )
  })

  it('can be run again, or taken back, after an interruption at any statement', async () => {
    const bench = await workbench(kind)
    await bench.run(BEFORE)
    await bench.sql(`INSERT INTO {User} VALUES ('u', 'Ann'); INSERT INTO {Post} VALUES ('p', 'u')`)
    const cutShort = (cut) =>
      migrate(interruptedAfter(bench.connection, cut), loadDatamodel(AFTER)).then(
        () => false,
        (error) => expect(error.message).toContain('interrupted') && true,
      )
    let cut = 0
    for (let tables = await bench.catalog(); await cutShort(cut); tables = await bench.catalog()) {
      if (kind !== 'mysql') expect(await bench.catalog()).toEqual(tables)
      else {
        // Going back needs no @rename, since the old names are still the recorded ones.
        await bench.run(BEFORE, { force: true })
        const old = await bench.open(BEFORE)
        expect(await old.query.users({}, '{ name posts { id } }')).toEqual([
          { name: 'Ann', posts: [{ id: 'p' }] },
        ])
        await cutShort(cut)
        await bench.run(AFTER)
        expect(await bench.tables()).toEqual(['Member', 'Post', 'Tag', '_Wrote'])
        await bench.run(
          BEFORE.replace('type User', '$& @rename(oldName: "Member")').replace(
            'name: String',
            '$& @rename(oldName: "title")',
          ),
          { force: true },
        )
        await bench.run(BEFORE)
      }
      cut++
    }
    expect(cut).toBeGreaterThan(10)
    const db = await bench.to(AFTER)
    expect(await db.query.members({}, '{ title posts { n } }')).toEqual([
      { title: 'Ann', posts: [{ n: 4 }] },
    ])
  })
})

it.runIf(kinds.includes('postgres'))(
  'counts a row that is being written as the migration starts',
  async () => {
    const bench = await workbench('postgres')
    await bench.to(user('', 'type Old { id: ID! @id }'))
    const table = bench.connection.table('Old')
    let migration
    await bench.connection.transaction(async (session) => {
      await session.query(`INSERT INTO ${table} VALUES ('o')`)
      migration = bench.run(user()).catch((error) => error)
      const waiting = `SELECT 1 FROM pg_locks WHERE NOT granted AND relation = '${table}'::regclass`
      await expect
        .poll(async () => (await session.query(waiting)).rows, { timeout: 30_000 })
        .toHaveLength(1)
    })
    expect((await migration).message).toContain('Dropping the type Old loses 1 row.')
  },
)
