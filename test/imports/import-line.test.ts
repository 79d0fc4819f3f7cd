import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BinderyError, importSchema, parseImportLine, parseSDL } from '../../lib'

test.each([
  ['import A from "a.graphql"', ['A'], 'a.graphql'],
  ["import A, B from '../a.gql';", ['A', 'B'], '../a.gql'],
  ['import\t A  ,B,   from"shared" ; ', ['A', 'B'], 'shared'],
  ['import * from "pkg/a.graphql"', ['*'], 'pkg/a.graphql'],
  ['import*from"a.graphql"', ['*'], 'a.graphql'],
  ['import Query.*, Mutation.save from "a.graphql"', ['Query.*', 'Mutation.save'], 'a.graphql'],
  ['import User as Member, Post from "a"', ['User as Member', 'Post'], 'a'],
  ['import { A, B } from "a.graphql"', ['A', 'B'], 'a.graphql'],
  ['import A B from "a.graphql"', ['A', 'B'], 'a.graphql'],
  ['import @auth, from, as from "a.graphql"', ['auth', 'from', 'as'], 'a.graphql'],
  ['# import A from "it\'s.graphql" # why', ['A'], "it's.graphql"],
  ['import "./a.graphql"', ['*'], './a.graphql'],
])('reads %s', (line, imports, from) => {
  expect(parseImportLine(line)).toEqual({ imports, from })
})

test.each([
  '# important: keep this sorted',
  '# imports come first',
  '# import',
  '# import the rest later',
  '# import these types from schema.graphql one day',
  '# import old users from "legacy"',
  '# import users from the "legacy" system',
  '# import users from "legacy" every night',
  '# import order matters, see "notes.graphql"',
  "# import isn't needed here",
  'scalar A # import B from "b.graphql"',
  '"""\n# import B from "b.graphql"\n"""\nscalar A',
])('leaves alone: %s', (sdl) => {
  expect(parseSDL(sdl)).toEqual([])
})

test.each([
  ['# import A from ./a.graphql', '2:17: The path needs quotes.'],
  ['# import A from "./a.graphql', '2:17: The path needs a pair of straight quotes.'],
  ['# import A from “./a.graphql”', '2:17: The path needs a pair of straight quotes.'],
  ['# import A "./a.graphql"', '2:12: Expected "from" before the path.'],
  ['# import from "./a.graphql"', '2:10: Expected a name or "*".'],
  ['# import A from ""', '2:17: The path is empty.'],
  ['# import A from "a.graphql" B', '2:28: Unexpected text after the path.'],
  ['# import A, B-2 from "a.graphql"', '2:13: "B-2" is not a name'],
  ['# import A as from "a.graphql"', '2:12: Expected a new name for A after "as".'],
  ['# import Query.a as b from "a.graphql"', '2:18: Only a type can be renamed'],
])('locates the mistake in %s', (line, message) => {
  expect(() => parseSDL(`scalar X\n${line}`)).toThrow(`schema:${message}`)
})

test('finds lines after a byte-order mark, between definitions and with any line ending', () => {
  const sdl = '\uFEFF#import A from "a"\r\nscalar X\r  \t# import * from "b"\n'
  expect(parseSDL(sdl).map(({ from }) => from)).toEqual(['a', 'b'])
})

test('parseImportLine refuses what is no import', () => {
  expect(() => parseImportLine('export A')).toThrow('This is not an import line.')
})

test('a line of a million characters is read or refused', () => {
  expect(parseSDL(`# import ${'A,'.repeat(300_000)} from "a"`)[0].imports).toHaveLength(300_000)
  expect(parseSDL(`# import${' '.repeat(1e6)}x${' ;'.repeat(1e5)}`)).toEqual([])
})

test('any comment gives a result or an error that points into it', () => {
  const pieces = [
    ...['import', 'from', 'as', '*', '.', ',', ';', '#', '@', '{', '}', '"', "'", '“', '\\'],
    ...[' ', ' ', '\t', 'A', 'B', 'Query', 'Query.a', 'Query.*', '__proto__', 'constructor'],
    ...[' from ', ' as ', '"a"', '"a"', '"a.graphql"', 'a.graphql', '"toString"', 'é', '😀'],
  ]
  const schemas = { a: 'type Query { a: A } type A { b: B } enum B { C }' }
  const outcomes = { imported: 0, refused: 0 }
  const part = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((it) => it.join(''))
  const ending = fc.constantFrom('', ' from "a"', ' from "a.graphql"')
  const property = fc.property(part, ending, part, (head, middle, tail) => {
    const line = `# import ${head}${middle}${middle && tail.length % 3 ? '' : tail}`
    try {
      const text = importSchema(`scalar X\n${line}`, schemas, { onWarning() {} })
      if (text.includes('enum B')) outcomes.imported++
    } catch (error) {
      expect(error).toBeInstanceOf(BinderyError)
      const column = Number(/^schema:2:(\d+): /.exec(error.message)?.[1])
      expect(column).toBeLessThanOrEqual(line.length + 1)
      outcomes.refused++
    }
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
  expect(outcomes.imported).toBeGreaterThan(20)
  expect(outcomes.refused).toBeGreaterThan(20)
})
