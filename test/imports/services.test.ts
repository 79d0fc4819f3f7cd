import { describe, expect, test } from 'vitest'
import { createSchema, importSchema } from '../../lib'
import { build } from './helpers'

describe('one name in two files', () => {
  const a = 'type Query { find(id: ID, n: Int = 1): String }'
  const both = '# import Query.* from "a"\n# import Query.find from "b"\n'

  test.each([
    'find(id: ID, n: Int = 1): Int',
    'find(id: ID!, n: Int = 1): String',
    'find(id: ID, n: Int = 2): String',
    'find(id: ID): String',
  ])('a root field that differs is a warning: %s', (field) => {
    const { warnings, text } = build(both, { a, b: `type Query { ${field} }` })
    expect(text).toContain('find(id: ID, n: Int = 1): String')
    expect(warnings).toEqual([
      expect.stringMatching(/^b:1:14: Query.find differs from the one at a:1:14, which is used/),
    ])
  })

  test('but not if it is the same, is replaced on purpose, or is hidden', () => {
    const b = 'type Query { find: Int }'
    const quiet = [
      build(both, { a, b: 'type Query { "Doc" find(n: Int = 1, id: ID): String }' }),
      build(`${both}type Query { find: Float }`, { a, b }),
      build(`${both}type Query @hide(fields: "find") { other: Int }`, { a, b }),
      build('# import Query.* from "b"', { a, b: `# import Query.* from "a"\n${b}` }),
    ]
    expect(quiet.flatMap(({ warnings }) => warnings)).toEqual([])
  })

  test('so is an added field, and a directive in use', () => {
    const { warnings } = build('# import * from "a"\n# import * from "b"\ntype T @d { id: ID }', {
      a: 'extend type T { x: Int } directive @d on OBJECT directive @unused on OBJECT',
      b: 'extend type T { x: ID } directive @d(n: Int) on OBJECT directive @unused on ENUM',
    })
    expect(warnings).toEqual([
      expect.stringContaining('T.x differs'),
      expect.stringContaining('@d differs'),
    ])
  })
})

describe("an extension of another service's type", () => {
  const reviews = `type Query { top: [Review] } type Review { author: User }
    extend type User @key(fields: "id") { id: ID! @external reviews: [Review] karma: Int }`
  const flat = (sdl, warnings = []) =>
    importSchema(sdl, { reviews }, { onWarning: (it) => warnings.push(it) }).replace(/\s+/g, ' ')

  test.each([reviews, '# import Query.top from "reviews"', '# import User from "reviews"'])(
    'stays an extension, and brings what it needs (%#)',
    (sdl) => {
      const warnings = []
      const text = flat(sdl, warnings)
      expect(text).toContain('extend type User @key(fields: "id") { id: ID! @external reviews:')
      expect(text).toContain('type Review {')
      expect(warnings).toEqual([])
    },
  )

  test('can be extended further and hidden from', () => {
    const sdl =
      '# import Query.top from "reviews"\nextend type User @hide(fields: "karma") { n: Int }'
    expect(flat(sdl)).toContain(
      'extend type User @key(fields: "id") { id: ID! @external reviews: [Review] n: Int }',
    )
  })

  test('is a warning where no directive says that it is meant, and can be built', () => {
    const typeDefs = 'type Query { a: Customer } extend type Customer { n: Int }'
    const warnings = []
    expect(flat(typeDefs, warnings)).toContain('extend type Customer { n: Int }')
    expect(warnings).toEqual([expect.stringContaining('schema:1:40: No file defines Customer')])
    const schema = createSchema({ typeDefs, onWarning() {} })
    expect(Object.keys(schema.getType('Customer').getFields())).toEqual(['n'])
  })

  test('a @hide on a type that nothing defines is still refused', () => {
    const sdl = 'type Query { a: Int } extend type Customer @hide(fields: "n") { n: Int }'
    expect(() => flat(sdl)).toThrow('Unknown type "Customer"')
  })
})
