import { describe, expect, test } from 'vitest'
import { loadDatamodel } from '../../../lib/database/datamodel/load'
import { kinds } from '../../support/databases'
import { workbench } from './workbench'

const seat = (directives, fields = 'a: String! b: Int') =>
  `type Seat ${directives} { id: ID! @id ${fields} }`
const UNIQUE = '@unique(fields: ["a", "b"])'

describe.each(kinds)('@unique and @index on a type, on %s', (kind) => {
  const indexesOf = async ({ catalog }) =>
    (await catalog()).tables
      .get('Seat')
      .indexes.filter(({ primary }) => !primary)
      .map(({ columns, unique }) => `${columns}${unique ? '!' : ''}`)
      .sort()

  test('are made, follow a rename, and go with their directive or field', async () => {
    const bench = await workbench(kind)
    await bench.to(seat(`${UNIQUE} @index(fields: [b])`))
    expect(await indexesOf(bench)).toEqual(['a,b!', 'b'])
    const renamed = seat('@unique(fields: [c, b])', 'c: String! @rename(oldName: "a") b: Int')
    await bench.to(renamed)
    expect(await indexesOf(bench)).toEqual(['c,b!'])
    await bench.to(seat('', 'c: String!'))
    expect(await indexesOf(bench)).toEqual([])
  })

  test('are refused over duplicates, and demanded before the API trusts them', async () => {
    const bench = await workbench(kind)
    await bench.to(seat(''))
    await bench.sql(
      `INSERT INTO {Seat} VALUES ('1', 'x', 1), ('2', 'x', 1), ('3', 'x', NULL), ('4', 'x', NULL)`,
    )
    expect(await bench.refusal(seat(UNIQUE), { force: true })).toContain(
      'Seat.a with Seat.b cannot be unique: 2 rows share their value with another.',
    )
    const filled = seat('@unique(fields: [a, c])', 'a: String! b: Int c: Int! @default(value: 1)')
    expect(await bench.refusal(filled)).toContain('cannot be unique: 4 rows')
    const db = await bench.open(seat(UNIQUE))
    await expect(db.query.seats()).rejects.toThrow('Seat: no unique index is on a with b.')
  })

  test('leave an index by hand alone, though it does their work', async () => {
    const bench = await workbench(kind)
    const fields = 'a: Int b: Int'
    await bench.to(seat('', fields))
    await bench.sql('CREATE UNIQUE INDEX mine ON {Seat} (a, b)')
    expect(await bench.steps(seat(UNIQUE, fields))).toEqual([])
    await bench.to(seat('', fields))
    expect(await indexesOf(bench)).toEqual(['a,b!'])
  })
})

test.each([
  ['@unique(fields: [a, bb])', 'Seat has no field "bb". Did you mean "b"?'],
  ['@index(fields: [])', '@index takes names of fields'],
  ['@index(fields: [a, a])', '"a" is in this list twice.'],
  ['@index(fields: [tags])', 'Seat.tags cannot be in an index'],
  ['@index(fields: [a]) @index(fields: "a")', 'is written twice'],
  [UNIQUE, 'selects a row by "a_b", which is taken'],
])('%s is a mistake', (directives, message) => {
  const sdl = seat(directives, 'a: Int b: Int a_b: Int tags: [Int]')
  expect(() => loadDatamodel(sdl)).toThrow(message)
})
