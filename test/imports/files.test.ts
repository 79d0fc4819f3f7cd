import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { GraphQLError, parse } from 'graphql'
import { expect, test, vi } from 'vitest'
import { importSchema } from '../../lib'
import { importDocument, isSchemaPath } from '../../lib/imports'
import { folderWith } from '../support/files'
import { build, buildFiles } from './helpers'

test('follows relative paths from each file, .gql, backslashes and cycles', () => {
  const { types } = buildFiles({
    'schema.graphql': '# import B from "./x/b.gql"\ntype A { b: B }',
    'x/b.gql': '# import C from "..\\y\\c.graphql"\ntype B { c: C }',
    'y/c.graphql':
      '# import A from "../schema.graphql"\n# import B from "../x/b.gql"\ntype C { a: A b: B }',
  })
  expect(types).toEqual(['A', 'B', 'C'])
})

test('finds files in packages, whether or not their exports list them', () => {
  const { types } = buildFiles({
    'schema.graphql': '# import A from "@org/closed/a.graphql"\n# import B from "open/schema"',
    'node_modules/@org/closed/package.json': '{ "exports": { ".": "./index.js" } }',
    'node_modules/@org/closed/a.graphql': 'scalar A',
    'node_modules/open/package.json': '{ "exports": { "./schema": "./dist/b.graphql" } }',
    'node_modules/open/dist/b.graphql': 'scalar B',
  })
  expect(types).toEqual(['A', 'B'])
})

test('a file reached by two names is read once', () => {
  const folder = folderWith({ 'real/a.graphql': 'scalar A scalar B' })
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction')
  const onFile = vi.fn()
  const sdl = '# import A from "real/a.graphql"\n# import B from "link/a.graphql"'
  importDocument(sdl, { baseDir: folder, onFile })
  expect(onFile.mock.calls).toEqual([[join(folder, 'real/a.graphql')]])
})

test('text and documents import from baseDir and from schemas', () => {
  const baseDir = folderWith({ 'a.graphql': '# import B from "b"\ntype A { b: B }' })
  const sdl = '# import A from "./a.graphql"\ntype Query { a: A }'
  for (const input of [sdl, parse(sdl), 'main']) {
    const { types } = build(input, { b: 'scalar B', main: sdl }, { baseDir })
    expect(types).toEqual(['A', 'B', 'Query'])
  }
  expect(build(parse('type Query { a: Int }', { noLocation: true })).types).toEqual(['Query'])
})

test('files saved on Windows read like any other', () => {
  const { members } = buildFiles({
    'schema.graphql': '\uFEFF# import A from "a.graphql"\r\n',
    'a.graphql': Buffer.from('\uFEFFtype A {\r\n  a: Int\r\n}\r\n', 'utf16le'),
  })
  expect(members('A')).toEqual(['a'])
})

test('nodes point into the files they were written in', () => {
  const folder = folderWith({
    'schema.graphql': '# import A from "a.graphql"\n\ntype Query { a: A }',
    'a.graphql': '# a comment\n\n\n\ntype A { a: Int }',
  })
  const { definitions } = importDocument(join(folder, 'schema.graphql'))
  expect(definitions.map(({ loc }) => `${loc.source.name}:${loc.startToken.line}`)).toEqual([
    `${join(folder, 'schema.graphql')}:3`,
    `${join(folder, 'a.graphql')}:5`,
  ])
})

test('every location is the one that graphql would give', () => {
  const api = `scalar Unused\n"Doc"\ntype A implements N @a(b: [{ c: 1 }]) {\n  a(x: [Int!] = [1]): A!\n}\ninterface N { a: A }`
  const [imported] = importDocument('# import A from "api"', { schemas: { api } }).definitions
  expect(JSON.stringify(imported)).toBe(JSON.stringify(parse(api).definitions[1]))
  expect(new GraphQLError('x', { nodes: imported.fields[0].type }).locations).toEqual([
    { line: 4, column: 23 },
  ])
})

test.each([
  [
    '# import A from "./prsma.graphql"',
    /schema.graphql:1:17: Cannot find .* Did you mean "prisma.graphql"/,
  ],
  ['# import A from "./prisma"', /Did you mean "prisma.graphql"/],
  ['# import A from "constructor"', /schema.graphql:1:17: Cannot find "constructor"/],
  ['# import A from "fs"', /Cannot find "fs"/],
  ['\n# import A from "broken.graphql"', /broken.graphql:2:6: Syntax Error: Expected Name/],
  [
    '# import * from "prisma.graphql"\ntype A { u: Usr p: Zebra }',
    /schema.graphql:2:13: Unknown type "Usr". Did you mean "User"\?\n.*:2:20: Unknown type "Zebra"/,
  ],
  [
    '# import * from "prisma.graphql"\nextend type Usr { a: Int }',
    /:2:13: Unknown type "Usr". Did you mean "User"/,
  ],
  [
    '# import * from "prisma.graphql"\nextend input User { a: Int }',
    /:2:14: User is another kind of type at .*prisma.graphql:1:6/,
  ],
  [`type A { a: ${'['.repeat(50_000)} }`, /schema.graphql:1:1: .* nested too deeply/],
])('explains a mistake (%#)', (sdl, message) => {
  const files = { 'prisma.graphql': 'type User { id: ID }', 'broken.graphql': '\ntype {' }
  expect(() => buildFiles({ ...files, 'schema.graphql': sdl })).toThrow(message)
})

test.each(['input B {\n  b Int\n}', 'enum B {\n  X : Y\n}', 'input B {\n  b ? Int\n}'])(
  'a syntax error is reported even in a type that nothing uses: %j',
  (unused) => {
    const api = `scalar A\n${unused}`
    expect(() => importSchema('# import A from "api"', { api })).toThrow('api:3:5: Syntax Error')
  },
)

test('explains a wrong argument', () => {
  expect(() => importSchema('missing.graphql')).toThrow('there is no such file')
  expect(() => importSchema('src/schema.txt')).toThrow('neither SDL nor a path')
  expect(() => importSchema(undefined)).toThrow('SDL or a DocumentNode, not undefined')
  expect(() => importSchema('scalar A', {}, { prune: 'no' })).toThrow('"prune" must be')
  expect(() => importSchema('# import A from "a"', { a: 1 })).toThrow('must be SDL text')
})

test('tells paths from SDL that ends like one', () => {
  expect(['a.graphql', 'my dir/a.gql', 'C:\\a.GraphQL'].map(isSchemaPath)).not.toContain(false)
  expect(
    ['scalar A # see a.graphql', 'scalar A\n#a.gql', 'a.json'].map(isSchemaPath),
  ).not.toContain(true)
})

test('long chains of types and of files need no deep stack', () => {
  const length = 15_000
  const links = Array.from({ length }, (_, i) => [
    `f${i}`,
    `# import T${i + 1} from "f${i + 1}"\ninput T${i} { next: T${i + 1}! }`,
  ])
  const schemas = { ...Object.fromEntries(links), [`f${length}`]: `input T${length} { a: Int }` }
  const sdl = '# import T0 from "f0"\ntype Query { a: Int }'
  expect(importDocument(sdl, { schemas }).definitions).toHaveLength(length + 2)
  const emptied = `${sdl}\nextend input T${length} @hide(fields: ["a"])`
  expect(importDocument(emptied, { schemas }).definitions).toHaveLength(1)
})
