import fc from 'fast-check'
import { validateSchema } from 'graphql'
import { expect, it } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { loadDatamodel } from '../../../lib/database/datamodel/load'

const a = (fields) => `type A { id: ID! @id ${fields} }`
const b = (fields = '') => ` type B { id: ID! @id ${fields} }`

function failureOf(sdl) {
  try {
    loadDatamodel(sdl)
  } catch (error) {
    return error
  }
}

// ^ marks the place that the one error must point at.
it.each([
  [a('') + ' type ^A { id: ID! @id }', 'has "A" twice'],
  [a('name: Int ^Name: Int'), 'differ only in case'],
  [a('^__proto__: Int'), 'GraphQL reserves'],
  [a('^OR: Int'), 'Filters need the name'],
  [a('x: ^[[Int]]'), 'list of lists'],
  [a('x: ^Money'), 'unknown type "Money". Define it'],
  ['type ^PageInfo { id: ID! @id }', 'The API needs the name'],
  [a('') + ' ^extend type A { n: Int }', 'has no "extend"'],
  [a('') + ' ^{ a }', 'Only types and enums'],
  [a('') + ' enum E { ^low }', 'must start with a capital'],
  [a('') + ' enum E { X ^X }', 'has "X" twice'],
  [a('') + ' enum ^E', 'at least one value'],
  [a('') + ' type ^B { id: ID! }', 'Put @id on its field "id"'],
  ['type A { id: ^String! @id }', 'must be of type ID!, UUID! or Int!'],
  ['type A { id: ^ID @id }', 'must be of type ID!, UUID! or Int!'],
  ['type A { id: ^Id! @id }', 'Did you mean "ID"?'],
  [a('key: ID! ^@id'), 'already has the id "id"'],
  ['type A { id: ID! @id(strategy: ^RANDOM) }', 'takes AUTO or NONE or SEQUENCE'],
  ['type A { id: ID! ^@id(strategy: SEQUENCE) }', 'A sequence is written'],
  ['type A { id: Int! @id @default(value: ^1) }', 'takes no @default'],
  ['type A { ^id: ID! }', 'is written "id: ID! @id" or'],
  ['type A { ^createdAt: DateTime }', 'is written "createdAt: DateTime!"'],
  [a('t: String ^@createdAt'), 'must be DateTime'],
  [a('t: DateTime @createdAt ^@updatedAt'), 'cannot be both'],
  [a('n: Int @unique ^@unique'), 'written twice'],
  [a('n: Int ^@default'), 'needs the argument "value"'],
  [a('n: Int @default(value: ^"1")'), 'does not suit Int'],
  [a('n: Int @default(value: ^2147483648)'), 'fits 32 bits'],
  [a('n: Float @default(value: ^1e99)'), 'does not suit Float'],
  [a('t: DateTime @default(value: ^"2021-02-30")'), 'ISO 8601'],
  [a('j: Json @default(value: ^"{")'), 'does not suit Json'],
  [a('e: E @default(value: ^SMAL)') + ' enum E { SMALL }', 'Did you mean "SMALL"?'],
  [a('n: [Int] ^@default(value: 1)'), 'cannot stand on a scalar list'],
  [a('n: [Int] @scalarList(strategy: ^EMBEDDED)'), 'takes RELATION'],
  [a('n: Int ^@relation(name: "R")'), 'cannot stand on a scalar field'],
  [a('n: Int @db(name: ^"")'), 'cannot be empty'],
  ['type A ^@embedded { id: ID! @id }', 'is for MongoDB'],
  [a('b: B @relation(name: ^"lower")') + b(), 'starts with a capital'],
  [a('b: B @relation(onDelete: ^DROP)') + b(), 'SET_NULL or CASCADE or RESTRICT'],
  [a('^b: B') + b('a: A'), 'are one-to-one'],
  [a('b: [B] @relation(link: ^INLINE)') + b(), 'is a list'],
  [a('b: B @relation(link: INLINE)') + b('^a: A @relation(link: INLINE)'), 'on one side only'],
  [a('b: B @relation(name: "R")') + b('^a: [A]'), 'has no relation name'],
  [a('b: B @relation(name: "R") c: B @relation(name: ^"R")') + b(), 'does not point back'],
  [
    a('x: [A] @relation(name: "R") y: [A] @relation(name: "R") z: A @relation(name: ^"R")'),
    'already joins',
  ],
  [
    a('^b: B c: C @relation(name: "AToB")') + b() + 'type C { id: ID! @id }',
    'both get the relation name',
  ],
  [a('') + ' type ^R @relationTable { x: A y: A }', 'No relation has the name'],
  [a('b: [B] @relation(name: "R")') + b() + ' type ^R @relationTable { x: A y: A }', 'exactly two'],
  [
    a('b: [B] @relation(name: "R")') + b() + ' type R @relationTable { x: A y: B ^n: Int }',
    'Remove R.n',
  ],
  [a('x: Int ^y: Int @db(name: "X")'), 'both need the column "X"'],
  [a('tags: [Int]') + ' type ^A_tags { id: ID! @id }', 'both need the table "A_tags"'],
  ['type ^A @db(name: "_bindery_layout") { id: ID! @id }', 'and Bindery both need the table'],
  [a('') + ' type ^AConnection { id: ID! @id }', 'both need the API type "AConnection"'],
  [a('') + ' type ^As { id: ID! @id }', 'both need the API field "as"'],
  [a('x: Int @rename(oldName: "o") ^y: Int @rename(oldName: "o")'), 'the old name "o"'],
])('%s', (marked, words) => {
  const { code, message } = failureOf(marked.replace('^', ''))
  expect(code).toBe('BAD_DATAMODEL')
  expect(message).toMatch(new RegExp(`^datamodel:1:${marked.indexOf('^') + 1}: [^\n]+$`))
  expect(message).toContain(words)
})

it('names each of several unnamed fields that point to one type', () => {
  expect(failureOf(a('x: B y: B') + b()).message).toMatch(
    /A\.x is one of several.*\n.*A\.y is one of/,
  )
})

it('refuses a huge or deeply nested file with a place', () => {
  expect(failureOf(a('') + ' '.repeat(2e6)).message).toContain(
    '1:1: A datamodel file can have at most',
  )
  expect(failureOf(a(`x: ${'['.repeat(1e5)}`)).message).toContain(
    '1:1: Brackets are nested too deeply',
  )
})

it('reads a long ring of types that have nothing but relations', () => {
  const types = Array.from({ length: 4000 }, (_, n) => `type T${n} { next: T${(n + 1) % 4000} }`)
  expect(loadDatamodel(types.join('\n')).relations).toHaveLength(4000)
})

const one = (...values) => fc.constantFrom(...values)
const typeName = one(
  'A',
  'B',
  'C',
  'A',
  'B',
  'As',
  'AEdge',
  'R',
  'constructor',
  'AUpdateManyInput',
  'AB',
)
const directive = one(
  ...['@id', '@unique', '@createdAt', '@default(value: 1)', '@default(value: X)', '@db(name: "x")'],
  ...['@relation(name: "R")', '@relation(link: TABLE)', '@relation(link: INLINE, name: "S")'],
  ...['@pgRelation(column: "x")', '@pgRelationTable(table: "t")', '@rename(oldName: "x")'],
  ...Array(24).fill(''),
)
const field = fc
  .tuple(
    one('x', 'x_in', 'y', 'Many', 'Data', 'toString', 'createdAt', 'constructor', 'id', '_x'),
    one('T', 'T', 'T!', '[T]', '[T!]!'),
    one('A', 'B', 'Int', 'Json', 'UUID', 'DateTime', 'E'),
    directive,
  )
  .map(([name, shape, type, written]) => `${name}: ${shape.replace('T', type)} ${written}`)
const datamodel = one('id: ID! @id', 'id: Int! @id', 'id: ID! @unique', '').chain((id) => {
  const fields = fc.array(field, { maxLength: 3 }).map((list) => `{ ${id} ${list.join('\n')} }`)
  const extra = fc.tuple(typeName, one('', '', '@relationTable'), fields)
  return fc
    .tuple(fields, fields, fc.array(extra, { maxLength: 1 }))
    .map(
      ([x, y, more]) =>
        `enum E { X } type A ${x} type B ${y} ${more.map((t) => `type ${t.join(' ')}`)}`,
    )
})
const damaged = fc
  .tuple(
    datamodel,
    fc.nat(200),
    fc.nat(6),
    fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), directive),
  )
  .map(([sdl, at, length, text]) => `\n${sdl.slice(0, at)}${text}${sdl.slice(at + length)}`)

it('always gives a datamodel with a valid API, or located errors', () => {
  let valid = 0
  const property = fc.property(fc.oneof(datamodel, datamodel, damaged), (sdl) => {
    const error = failureOf(sdl)
    if (!error) {
      valid++
      expect(validateSchema(buildApiSchema(loadDatamodel(sdl)))).toEqual([])
      return
    }
    expect(error.code, error.stack).toBe('BAD_DATAMODEL')
    expect(error.message).toMatch(/^(The datamodel has \d+ mistakes:\n)?datamodel:\d+:\d+: /)
  })
  fc.assert(property, { seed: 11, numRuns: 1500 })
  expect(valid).toBeGreaterThan(100)
})
