import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'
import { workbench } from '../migrate/workbench'

/** Opens tables that another program made. */
async function foreign(kind, statements, datamodel) {
  const bench = await workbench(kind)
  if (kind !== 'sqlite')
    await bench.sql(`CREATE SCHEMA ${bench.connection.quote(bench.connection.namespace)}`)
  await bench.sql(statements)
  return { db: (await open(datamodel, bench.url)).db, sql: bench.sql }
}

describe.each(kinds)('on %s', (kind) => {
  test('keys past 2^53 name the right rows, in links and cursors too', async () => {
    const { db, sql } = await foreign(
      kind,
      `CREATE TABLE {Item} (id bigint PRIMARY KEY, code varchar(9) NOT NULL UNIQUE, parent bigint, FOREIGN KEY (parent) REFERENCES {Item} (id));
       INSERT INTO {Item} (id, code) VALUES (9007199254740992, 'a'), (9007199254740993, 'b'), (9007199254740995, 'c'), (9007199254740996, 'd')`,
      'type Item { id: Int! @id code: String! @unique parent: Item }',
    )
    const data = { parent: { connect: { code: 'c' } } }
    expect(
      await db.mutation.updateItem({ where: { code: 'd' }, data }, '{ code parent { code } }'),
    ).toEqual({ code: 'd', parent: { code: 'c' } })
    expect(await db.query.items({ after: '9007199254740993' }, '{ code }')).toEqual([
      { code: 'c' },
      { code: 'd' },
    ])
    expect(await db.mutation.deleteItem({ where: { code: 'b' } }, '{ code }')).toEqual({
      code: 'b',
    })
    expect(await db.mutation.deleteManyItems({ where: { code_in: ['c', 'x'] } })).toEqual({
      count: 1,
    })
    expect(await sql('SELECT code, parent FROM {Item} ORDER BY code')).toEqual([
      { code: 'a', parent: null },
      { code: 'd', parent: null },
    ])
  })

  test("a column that is left out gets the database's default, and null stays null", async () => {
    const { db } = await foreign(
      kind,
      `CREATE TABLE {Job} (id varchar(25) PRIMARY KEY, state varchar(9) DEFAULT 'new')`,
      'type Job { id: ID! @id state: String }',
    )
    expect(await db.mutation.createJob({ data: {} }, '{ state }')).toEqual({ state: 'new' })
    expect(await db.mutation.createJob({ data: { state: null } }, '{ state }')).toEqual({
      state: null,
    })
  })

  test('a mutation whose answer would be an error changes nothing', async () => {
    const { db, sql } = await migrated(
      kind,
      `type Box { id: ID! @id name: String items: [Item!]! }
       type Item { id: ID! @id name: String box: Box! @relation(onDelete: CASCADE) }`,
    )
    await db.mutation.createBox({ data: { id: 'b', items: { create: { id: 'i' } } } })
    const upsert = { where: { id: 'b' }, create: {}, update: { items: { delete: { id: 'i' } } } }
    await expect(db.mutation.upsertBox(upsert)).rejects.toMatchObject({ code: 3039 })
    await sql('UPDATE {Item} SET box = NULL')
    const update = { where: { id: 'i' }, data: { name: 'x' } }
    await expect(db.mutation.updateItem(update, '{ box { id } }')).rejects.toThrow(
      'Item.box is required',
    )
    expect([await db.query.boxes(), await db.query.items()]).toEqual([
      [{ id: 'b', name: null }],
      [{ id: 'i', name: null }],
    ])
    // A null that only looks like a missing relation is no reason to refuse.
    expect(
      await db.mutation.createItem(
        { data: { box: { connect: { id: 'b' } } } },
        '{ box { box: name } }',
      ),
    ).toEqual({ box: { box: null } })
  })

  test.each(['runs', 'stands still'])(
    'timestamps keep the order of the writes when the clock %s',
    async (clock) => {
      const { db } = await migrated(
        kind,
        `type Tick { id: UUID! @id n: Int next: [Tick!]! createdAt: DateTime! @createdAt updatedAt: DateTime! @updatedAt }`,
      )
      onTestFinished(() => vi.useRealTimers())
      if (clock !== 'runs') vi.setSystemTime('2020-01-01')
      const numbers = Array.from({ length: 30 }, (_, n) => n)
      const inOrder = async (orderBy) =>
        (await db.query.ticks({ orderBy, where: { n_gte: 0 } })).map(({ n }) => n)
      let tick
      for (const n of numbers) tick = await db.mutation.createTick({ data: { n } })
      expect([await inOrder('createdAt_ASC'), await inOrder('createdAt_DESC')]).toEqual([
        numbers,
        numbers.toReversed(),
      ])
      for (const n of numbers) {
        const { updatedAt } = tick
        tick = await db.mutation.updateTick({ where: { id: tick.id }, data: { n } })
        expect(tick.updatedAt > updatedAt).toBe(true)
      }
      if (clock === 'runs') expect(Date.parse(tick.updatedAt)).toBeLessThanOrEqual(Date.now())
      const data = { next: { create: numbers.map((n) => ({ n })) } }
      const { next } = await db.mutation.createTick(
        { data },
        '{ next(orderBy: createdAt_ASC) { n } }',
      )
      expect(next.map(({ n }) => n)).toEqual(numbers)
    },
  )

  test('a tiny Float is stored, rounded where the column demands it, and can be found', async () => {
    const { db } = await migrated(kind, 'type Dot { id: Int! @id(strategy: SEQUENCE) x: Float }')
    const x = Math.cos(Math.PI / 2)
    const stored = kind === 'sqlite' ? x : 6.1232339957368e-17
    expect(await db.mutation.createDot({ data: { x } })).toEqual({ id: 1, x: stored })
    expect(await db.query.dots({ where: { x } })).toEqual([{ id: 1, x: stored }])
  })

  test('integers in Json keep every digit', async () => {
    const { db, executor, request } = await migrated(kind, 'type Doc { id: ID! @id body: Json }')
    await db.mutation.createDoc({ data: { body: { n: 9007199254740993n } } }, '{ id }')
    await executor.execute(
      request('mutation { createDoc(data: { body: "{\\"n\\":9007199254740995}" }) { id } }'),
    )
    const text = await executor.executeText(request('{ docs { body } }'))
    expect(text.match(/\d+/g)).toEqual(['9007199254740993', '9007199254740995'])
    expect((await db.query.docs()).map(({ body }) => String(body.n))).toEqual(text.match(/\d+/g))
  })

  test('`first` and `last` share no statement, and a row with no link passes a negated lookup', async () => {
    const { db } = await migrated(
      kind,
      'type Kid { id: ID! @id mum: Mum } type Mum { id: ID! @id code: Int @unique kids: [Kid!]! }',
    )
    await db.mutation.createKid({ data: { id: 'a', mum: { create: { id: 'm', code: 1 } } } })
    await db.mutation.createKid({ data: { id: 'b' } })
    await db.mutation.createMum({ data: { id: 'n' } })
    expect([await db.query.kids({ first: 1 }), await db.query.kids({ last: 1 })]).toEqual([
      [{ id: 'a' }],
      [{ id: 'b' }],
    ])
    for (const mum of [{ id: 'm' }, { id_in: ['m'] }, { code: 1 }]) {
      expect(await db.query.kids({ where: { NOT: { mum } } })).toEqual([{ id: 'b' }])
    }
    expect(await db.query.mums({ where: { kids_none: { id_in: ['a', 'b'] } } }, '{ id }')).toEqual([
      { id: 'n' },
    ])
  })
})

test('SQLite dates compare, sort and come back in one spelling, however they were written', async () => {
  const { db, sql } = await migrated('sqlite', 'type Event { id: ID! @id at: DateTime @unique }')
  const spellings = {
    a: ['2024-05-06', '2024-05-06T00:00:00.000Z'],
    b: ['2024-05-05T23:30:00-02:00', '2024-05-06T01:30:00.000Z'],
    c: ['2024-05-06T12:00:00.000Z', '2024-05-06T12:00:00.000Z'],
    d: ['2024-05-06 23:00:00', '2024-05-06T23:00:00.000Z'],
  }
  for (const [id, [text]] of Object.entries(spellings))
    await sql('INSERT INTO {Event} VALUES (?, ?)', [id, text])
  const ids = async (args) => (await db.query.events(args, '{ id }')).map(({ id }) => id).join('')
  expect((await db.query.events()).map(({ at }) => at)).toEqual(
    Object.values(spellings).map(([, iso]) => iso),
  )
  expect(await ids({ where: { at_gt: '2024-05-06T01:00:00Z' } })).toBe('bcd')
  expect(await ids({ where: { at_in: [spellings.b[1], spellings.d[1]] } })).toBe('bd')
  expect(await ids({ orderBy: 'at_DESC', after: 'd' })).toBe('cba')
  expect((await db.mutation.deleteEvent({ where: { at: spellings.d[1] } })).id).toBe('d')
  await sql(`INSERT INTO {Event} VALUES ('e', '6 May 2024')`)
  await expect(db.query.events()).rejects.toThrow('not a date')
  await expect(ids({ where: { at_gt: '2024-01-01' } })).rejects.toThrow('not a date')
})
