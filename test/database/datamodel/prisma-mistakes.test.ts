import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { validateSchema } from 'graphql'
import { expect, test } from 'vitest'
import { buildApiSchema } from '../../../lib/database/api'
import { loadDatamodel } from '../../../lib/database/datamodel/load'

const SHOP = readFileSync(join(__dirname, 'shop.prisma'), 'utf8')

function mistakesIn(text) {
  try {
    loadDatamodel(text)
  } catch (error) {
    if (error.code !== 'BAD_DATAMODEL') throw error
    return error.message
  }
}

test.each([
  ['name: String', '3:5: A field has no colon in schema.prisma. Write it like "name String".'],
  ['name String!', '3:12: A field is required unless it has "?". Remove the "!".'],
  ['name', '3:1: The field name has no type.'],
  ['tags [String]', '3:6: A list has its brackets after the type'],
  ['tags String[]?', '3:14: A list cannot be optional.'],
  ['name Strng', '3:6: There is no type Strng. Did you mean "String"?'],
  ['id Int', '3:1: id is already defined at datamodel:2.'],
  ['name String @ignor', '3:14: There is no attribute @ignor. Did you mean "ignore"?'],
  ['name String @map("id")', '3:1: name and id both have the column "id".'],
  ['name String @map', '3:14: @map is incomplete. Write it like @map("name").'],
  ['name String @default("a)', '3:22: This text has no end. Close it with ".'],
  ["name String @default('a')", '3:22: Text goes in plain double quotes'],
  ['name String @default(1)', '3:22: The default of name does not suit String'],
  ['name String @default(cuuid())', '3:22: There is no default cuuid(). Did you mean'],
  ['name String @default(uuid(5))', '3:27: uuid() does not take this.'],
  ['name Int @default(now())', '3:19: now() is for fields of type DateTime.'],
  ['name Int @updatedAt', '3:11: name has @updatedAt, so it must be a DateTime.'],
  ['name Int @id', '3:1: A has two ids.'],
  ['name\u200b Int', '3:5: Expected the type of name, but found the invisible character U+200B.'],
  ['@@index([ib])', '3:10: A has no scalar field "ib". Did you mean "id"?'],
  ['@@unique(id, id)', '3:14: @@unique has "fields" twice. Put a list in brackets'],
  ['b B @unique', '3:6: @unique cannot stand on this relation field.'],
  ['b B @relation(fields: [id])', '3:6: Each of "fields" needs one of "references"'],
  [
    'b B @relation(fields: [id], references: [key])',
    '2:1: id refers to B.key, so give it the same type, String.',
  ],
  ['b B[] @relation(fields: [id], references: [id])', '3:8: A.b is a list, so it has no columns.'],
  [
    'b B @relation(fields: [id], references: [id], onDelete: Drop)',
    '3:57: "onDelete" takes one of Cascade,',
  ],
  [
    'b B @relation(fields: [id], references: [id], onDelet: Cascade)',
    '3:47: @relation has no argument "onDelet". Did you mean "onDelete"?',
  ],
  ['b B[]\nc B[]', '4:1: It is not clear which of A.b, A.c belong together.'],
  [`name Int @default(${'['.repeat(100_000)})`, '3:52: Brackets are nested too deeply here.'],
])('says what is wrong with line %#', (line, expected) => {
  const text = `model A {\nid Int @id\n${line}\n}\nmodel B {\nid Int @id\nkey String @unique\n}`
  expect(mistakesIn(text).slice(0, expected.length + 10)).toBe(`datamodel:${expected}`)
})

test('reports the mistakes of several lines, blocks and files at once', () => {
  const files = ['model A {\n a: Int\n b Int!\nmodel B {\n}\nmodle C {\n}', 'enum E {\n "x"\n}']
  expect(mistakesIn(files).split('\n')).toEqual([
    'The datamodel has 5 mistakes:',
    'datamodel[0]:1:7: The block A has no end. Close it with "}".',
    'datamodel[0]:2:3: A field has no colon in schema.prisma. Write it like "a String".',
    'datamodel[0]:3:7: A field is required unless it has "?". Remove the "!".',
    'datamodel[0]:6:1: Expected a block such as "model User {", but found "modle". Did you mean "model"?',
    'datamodel[1]:2:2: Expected a value such as ADMIN here.',
  ])
})

test('names a provider that it cannot open, and a schema with no model', () => {
  expect(mistakesIn(SHOP.replace('"postgresql"', '"mongodb"'))).toBe(
    'datamodel:7:14: Bindery opens PostgreSQL, MySQL and SQLite, but not mongodb.',
  )
  expect(mistakesIn('datasource db {\n}')).toContain('name their folder')
})

test.each([
  'postgres://u:hunter2@h',
  '"postgres://u:\nhunter2@h"',
  '"p://u:"hunter2"@h"',
  'hunter2',
])('does not repeat the password in url = %j', (url) =>
  expect(mistakesIn(SHOP.replace('env("SHOP_URL")', url))).toMatch(/^(?![^]*hunter2).*atamodel/),
)

test('any edit of a schema gives a valid API, or mistakes with their places', () => {
  const words = SHOP.split(/(\s+|\b)/)
  const place = fc.nat(words.length - 1)
  const strange = [
    '',
    '"',
    '/*',
    '///',
    '@ignore',
    '@@ignore',
    '?',
    '[]',
    '\\',
    '__proto__',
    'é',
    '\ud800',
  ]
  const word = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...strange), fc.string())
  const outcomes = { loaded: 0, refused: 0 }
  const property = fc.property(
    fc.array(fc.tuple(place, word), { minLength: 1, maxLength: 3 }),
    (edits) => {
      const edited = [...words]
      for (const [at, text] of edits) edited[at] = text
      const mistakes = mistakesIn(edited.join(''))
      outcomes[mistakes ? 'refused' : 'loaded']++
      if (mistakes) expect(mistakes).toMatch(/^datamodel:\d+:\d+: /m)
      else expect(validateSchema(buildApiSchema(loadDatamodel(edited.join(''))))).toEqual([])
    },
  )
  fc.assert(property, { seed: 11, numRuns: 1000 })
  expect(Math.min(outcomes.loaded, outcomes.refused)).toBeGreaterThan(20)
})
