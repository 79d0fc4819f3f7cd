import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated, shared } from '../../support/open-database'

const datamodel = /* GraphQL */ `
  type Value {
    id: ID! @id
    text: String
    int: Int
    float: Float
    flag: Boolean
    time: DateTime
    json: Json
    color: Color
    texts: [String!]! @scalarList(strategy: RELATION)
    ints: [Int!]! @scalarList(strategy: RELATION)
    floats: [Float!]! @scalarList(strategy: RELATION)
    flags: [Boolean!]! @scalarList(strategy: RELATION)
    times: [DateTime!]! @scalarList(strategy: RELATION)
    jsons: [Json!]! @scalarList(strategy: RELATION)
    colors: [Color!]! @scalarList(strategy: RELATION)
  }
  enum Color {
    RED
    GREEN
  }
`
const magnitude = fc.double({ min: 1e-13, max: 9e34, noNaN: true })
const samples = {
  text: fc.oneof(
    fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '')),
    fc.constantFrom('\x01\x02\x03"\\', "'$1 ?", ' a ', '\u2028😀', 'null'),
  ),
  int: fc.integer(),
  float: fc.oneof(
    magnitude,
    magnitude.map((n) => -n),
    fc.constantFrom(0, 100, 0.1 + 0.2, 1e21, 1e-30),
  ),
  flag: fc.boolean(),
  time: fc
    .date({ min: new Date('0001-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true })
    .map((date) => date.toISOString()),
  json: fc.oneof(
    fc.json({ stringUnit: 'binary' }).map((text) => JSON.parse(text) ?? 0),
    fc.constantFrom(
      { z: 1, a: '\0\ud800' },
      JSON.parse(`${'['.repeat(60)}"\\"\\u0003"${']'.repeat(60)}`),
    ),
  ),
  color: fc.constantFrom('RED', 'GREEN'),
}

describe.each(kinds)('values on %s', (kind) => {
  const on = shared(kind, datamodel)

  test('come back exactly as they went in, alone and in lists, and can be searched for', async () => {
    await fc.assert(
      fc.asyncProperty(fc.record(samples), async (scalars) => {
        const lists = Object.entries(scalars).map(([name, value]) => [`${name}s`, [value, value]])
        const data = {
          ...scalars,
          ...Object.fromEntries(lists.map(([name, set]) => [name, { set }])),
        }
        const { id, ...row } = await on.db.mutation.createValue({ data })
        expect(JSON.stringify(row)).toBe(
          JSON.stringify({ ...scalars, ...Object.fromEntries(lists) }),
        )
        const { text, int, float, flag, time, color } = scalars
        const long = Object.entries({ text, int, float, time, color }).map(([name, value]) => ({
          [`${name}_in`]: Array(300).fill(value),
        }))
        const where = { id, text, int, float, flag, time, color, AND: long }
        expect(await on.db.exists.Value(where)).toBe(true)
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  test('come back the same from a create that selects nothing but columns', async () => {
    const selection = `{ ${Object.keys(samples).join(' ')} }`
    await fc.assert(
      fc.asyncProperty(fc.record(samples), async (data) => {
        const row = await on.db.mutation.createValue({ data }, selection)
        expect(JSON.stringify(row)).toBe(JSON.stringify(data))
      }),
      { seed: 2, numRuns: 40 },
    )
  })

  test("include the type's name under a key longer than a column's can be", async () => {
    const key = 'k'.repeat(70)
    const { id } = await on.db.mutation.createValue({ data: {} }, '{ id }')
    expect(await on.run(`{ value(where: { id: "${id}" }) { ${key}: __typename } }`)).toEqual({
      data: { value: { [key]: 'Value' } },
    })
  })

  test('unset ones are null and empty lists', async () => {
    const { id, ...row } = await on.db.mutation.createValue({ data: {} })
    expect(id).toMatch(/^c[a-z0-9]{24}$/)
    expect(Object.values(row)).toEqual([...Array(7).fill(null), ...Array(7).fill([])])
  })

  test.each([
    [{ text: 'a\0b' }, 'BAD_ARGUMENT'],
    [{ texts: { set: ['\ud800'] } }, 'BAD_ARGUMENT'],
    [{ float: 1e35 }, 3007],
    [{ floats: { set: [-1e36] } }, 3007],
    [{ id: 'x'.repeat(26) }, 3007],
  ])('one that would be altered is refused: %j', async (data, code) => {
    await expect(on.db.mutation.createValue({ data })).rejects.toMatchObject({ code })
  })

  test('a list of megabytes comes whole', async () => {
    const set = Array.from({ length: 300 }, (_, at) => `${at}é`.repeat(2000))
    const { texts } = await on.db.mutation.createValue({ data: { texts: { set } } }, '{ texts }')
    expect(texts).toEqual(set)
  })

  test('text in a Json column that is not JSON never gets into a response', async () => {
    await on.db.mutation.createValue({ data: { id: 'broken' } })
    await on.sql(`UPDATE {Value} SET [json] = '1,"admin":true' WHERE [id] = 'broken'`)
    const { data, errors } = await on.run('{ value(where: { id: "broken" }) { json } }')
    expect([data, errors[0].code]).toEqual([{ value: null }, 'DATABASE'])
  })

  test('a wide table, and fields named like members of Object or words of SQL', async () => {
    const names = ['constructor', 'toString', 'order', 'select']
    for (let n = 0; n < 300; n++) names.push(`f${n}`)
    const fields = names.map((name) => `${name}: Int`).join(' ')
    const { db } = await migrated(
      kind,
      `type found { id: UUID! @id ${fields} }`.replace('UUID', kind === 'mysql' ? 'ID' : 'UUID'),
    )
    const data = Object.fromEntries(names.map((name, at) => [name, at]))
    const { id } = await db.mutation.createfound({ data })
    await db.mutation.createfound({ data: { order: 1 } })
    expect(await db.query.founds({ where: { order: 2 } })).toEqual([{ id, ...data }])
    expect(
      await db.query.foundsConnection({ after: 'x' }, '{ totalCount edges { cursor } }'),
    ).toEqual({ totalCount: 2, edges: [] })
  })
})
