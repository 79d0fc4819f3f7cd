import { describe, expect, it } from 'vitest'
import { kinds } from '../../support/databases'
import { workbench } from './workbench'

const item = (fields, rest = '') => `type Item { id: ID! @id ${fields} } ${rest}`

describe.each(kinds)('changing fields on %s', (kind) => {
  async function withRows(sdl, ...rows) {
    const bench = await workbench(kind)
    const db = await bench.to(sdl)
    for (const [index, row] of rows.entries()) {
      await db.mutation.createItem({ data: { id: `i${index}`, ...row } })
    }
    return bench
  }

  it('fills a new required field with its default, and leaves an optional one empty', async () => {
    const bench = await withRows(item(''), {})
    const db = await bench.to(
      item(
        `text: String! @default(value: "it's; -- \\\\ 🙂") n: Int! @default(value: -1)
        f: Float! @default(value: 0.1) on: Boolean! @default(value: true) size: Size! @default(value: BIG)
        at: DateTime! @default(value: "2020-02-03T04:05:06.789Z") data: Json! @default(value: "[1]")
        maybe: Int @default(value: 1) tags: [Int] made: DateTime! @createdAt`,
        'enum Size { SMALL BIG }',
      ),
    )
    const [{ made, ...row }] = await db.query.items()
    expect(row).toEqual({
      id: 'i0',
      text: "it's; -- \\ 🙂",
      n: -1,
      f: 0.1,
      on: true,
      size: 'BIG',
      at: '2020-02-03T04:05:06.789Z',
      data: [1],
      maybe: null,
      tags: [],
    })
    expect(new Date(made).getFullYear()).toBeGreaterThan(2020)
  })

  it('makes up a value for a required field only when forced', async () => {
    const bench = await withRows(item('n: Int @unique s: String'), { n: 1, s: 'kept' }, { n: 2 })
    const next = item('n: Int! @unique s: String! b: Boolean! j: Json!')
    const message = await bench.refusal(next)
    expect(message).toContain('Item.s is required, but has no value in 1 row.')
    expect(message).toContain('Item.b is required, but has no value in 2 rows.')
    const db = await bench.to(next, { force: true })
    expect(await db.query.items({}, '{ n s b j }')).toEqual([
      { n: 1, s: 'kept', b: false, j: {} },
      { n: 2, s: '', b: false, j: {} },
    ])
    await expect(db.mutation.updateItem({ where: { n: 2 }, data: { n: 1 } })).rejects.toMatchObject(
      { code: 3010 },
    )
    const relaxed = await bench.to(item('n: Int s: String b: Boolean j: Json'))
    expect(await relaxed.mutation.createItem({ data: { n: 1 } }, '{ n s }')).toEqual({
      n: 1,
      s: null,
    })
  })

  it('makes a field unique only if the rows allow it, forced or not', async () => {
    const bench = await withRows(item('s: String'), { s: 'a' }, { s: 'a' }, { s: 'b' }, {}, {})
    const message = await bench.refusal(item('s: String @unique code: Int! @unique'), {
      force: true,
    })
    expect(message).toContain('Item.s cannot be unique: 2 rows share their value')
    expect(message).toContain('Item.code is required and unique, but has no value in 5 rows.')
    await bench.sql(`DELETE FROM {Item} WHERE id = 'i0'`)
    const db = await bench.to(item('s: String @unique'))
    await expect(db.mutation.createItem({ data: { s: 'b' } })).rejects.toThrow('Field name = s')
  })

  it('drops what is empty, and counts what is not', async () => {
    const sdl = item('a: Int @unique b: Int tags: [Int] none: [Int]', 'type Old { id: ID! @id }')
    const bench = await withRows(sdl, { a: 1, tags: { set: [1, 2, 3] } }, { a: 2 }, {})
    await bench.sql(`INSERT INTO {Old} VALUES ('o')`)
    const losses = [
      'Dropping the field Item.a loses the values in 2 rows.',
      'Dropping the field Item.tags loses the values in 3 rows.',
      'Dropping the type Old loses 1 row.',
    ]
    expect(
      (await bench.refusal(item('')))
        .split('\n')
        .slice(1, -1)
        .map((line) => line.trim()),
    ).toEqual(losses)
    expect(await bench.run(item(''), { dryRun: true })).toMatchObject({ losses, applied: false })
    expect(await bench.refusal(item(''), { force: 'false' })).toContain('--force')
    await bench.to(item('a: Int @unique tags: [Int]', 'type Old { id: ID! @id }'))
    await bench.to(item(''), { force: true })
    expect(await bench.tables()).toEqual(['Item'])
    expect(await bench.sql('SELECT * FROM {Item} ORDER BY id')).toEqual([
      { id: 'i0' },
      { id: 'i1' },
      { id: 'i2' },
    ])
  })

  it('converts values where none is lost', async () => {
    const before = item(
      'a: Int! b: Int @unique c: String d: Size e: Json f: UUID g: [Int]',
      'enum Size { BIG }',
    )
    const f = '123e4567-e89b-42d3-a456-426614174000'
    const bench = await withRows(before, {
      a: 1,
      b: 2,
      c: 'BIG',
      d: 'BIG',
      e: { x: 1 },
      f,
      g: { set: [3] },
    })
    const db = await bench.to(
      item(
        'a: Float! b: String @unique c: Size d: String e: String f: String g: [String]',
        'enum Size { BIG }',
      ),
    )
    await db.mutation.createItem({ data: { id: 'i1', a: 0.5, b: 'x', d: 'long'.repeat(100) } })
    expect(await db.query.item({ where: { b: '2' } })).toEqual({
      id: 'i0',
      a: 1,
      b: '2',
      c: 'BIG',
      d: 'BIG',
      e: '{"x":1}',
      f,
      g: ['3'],
    })
    expect(await db.query.item({ where: { b: 'x' } }, '{ a }')).toEqual({ a: 0.5 })
  })

  it('treats any other change of type as a loss', async () => {
    const bench = await withRows(item('a: Float b: String c: Int'), { a: 1.5, b: 'not json', c: 1 })
    const next = item('a: Int b: Json c: [Int]')
    const message = await bench.refusal(next)
    expect(message).toContain('Item.a (to change it from Float to Int) loses the values in 1 row')
    expect(message).toContain('Item.b (to change it from String to Json)')
    expect(message).toContain('Item.c loses')
    const db = await bench.to(next, { force: true })
    expect(await db.query.items()).toEqual([{ id: 'i0', a: null, b: null, c: [] }])
  })

  it('keeps enum values that are in use, and lets the enum be renamed', async () => {
    const sized = (name, values, text = 'String') =>
      item(`size: ${name} sizes: [${name}] text: ${text}`, `enum ${name} ${values}`)
    const bench = await withRows(sized('Size', '{ S M L }'), {
      size: 'S',
      sizes: { set: ['L', 'L'] },
      text: 'm',
    })
    const message = await bench.refusal(sized('Size', '{ M }', 'Size'), { force: true })
    expect(message).toContain('Size has no value S, but Item.size has it in 1 row.')
    expect(message).toContain('Size has no value L, but Item.sizes has it in 2 rows.')
    expect(message).toContain('Item.text has a value that is not in Size in 1 row.')
    const db = await bench.to(sized('Fit', '@rename(oldName: "Size") { S L XL }'))
    expect(await db.query.items({}, '{ size sizes }')).toEqual([{ size: 'S', sizes: ['L', 'L'] }])
  })

  it('changes the type of an id only while the type has no rows', async () => {
    const keyed = (id) =>
      `type Item { ${id} tags: [Int] boxes: [Box] } type Box { id: ID! @id top: Item @relation(name: "Top") item: Item }`
    const bench = await withRows(keyed('id: ID! @id'), {})
    const counted = keyed(
      'id: Int! @id(strategy: SEQUENCE) @sequence(name: "item\'s", initialValue: 50, allocationSize: 1)',
    )
    expect(await bench.refusal(counted, { force: true })).toContain(
      'The id of Item cannot change while it has 1 row.',
    )
    expect(await (await bench.to(keyed('key: ID! @id'))).query.items({}, '{ key }')).toEqual([
      { key: 'i0' },
    ])
    await bench.sql('DELETE FROM {Item}')
    const db = await bench.to(counted)
    const data = { tags: { set: [1] }, boxes: { create: [{ id: 'b' }] } }
    expect(await db.mutation.createItem({ data }, '{ id tags boxes { id } }')).toEqual({
      id: 50,
      tags: [1],
      boxes: [{ id: 'b' }],
    })
  })
})
