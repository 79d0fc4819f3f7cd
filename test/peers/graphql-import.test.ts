import { createRequire } from 'node:module'
import { join } from 'node:path'
import fc from 'fast-check'
import { buildSchema, lexicographicSortSchema, printSchema } from 'graphql'
import { expect, test } from 'vitest'
import { importSchema, parseImportLine, parseSDL } from '../../lib'
import { prisma } from '../imports/apis'
import { folderWith } from '../support/files'

const legacy = createRequire(new URL('../../bench/peers/legacy/', import.meta.url))(
  'graphql-import',
)

/** What a client can reach from the root types, in a fixed order. */
function reachable(sdl) {
  const schema = buildSchema(sdl)
  const rooted = new schema.constructor({ ...schema.toConfig(), types: [], directives: undefined })
  return printSchema(lexicographicSortSchema(rooted))
}

test('import lines read the same', () => {
  const gap = fc.constantFrom('', ' ', '   ')
  const name = fc.constantFrom('A', 'b_2', 'Query.*', 'Query.posts')
  const list = fc
    .array(fc.tuple(gap, name, gap), { minLength: 1 })
    .map((it) => it.map((parts) => parts.join('')).join())
  const path = fc.constantFrom(
    '"a.graphql"',
    "'../b c/d.graphql'",
    '"shared";',
    '"@org/pkg/a.graphql"',
  )
  const property = fc.property(fc.oneof(list, fc.constant('*')), path, (names, from) => {
    const line = `import ${names} from ${from}`
    expect(parseImportLine(line)).toEqual(legacy.parseImportLine(line))
    const sdl = `  # ${line}\r\nscalar A\n#${line}\n# importer`
    expect(parseSDL(sdl)).toEqual(legacy.parseSDL(sdl))
  })
  fc.assert(property, { seed: 4 })
})

test('random webs of files give the same schema', () => {
  const count = 8
  const index = fc.nat(count - 1)
  const type = fc.record({
    file: fc.nat(3),
    uses: fc.uniqueArray(index, { maxLength: 3 }),
    star: fc.boolean(),
  })
  const property = fc.property(
    fc.array(type, { minLength: count, maxLength: count }),
    fc.uniqueArray(index, { minLength: 1 }),
    (types, roots) => {
      const files = {}
      types.forEach(({ file, uses, star }, i) => {
        const lines = uses
          .filter((used) => types[used].file !== file)
          .map(
            (used) => `# import ${star ? '*' : `T${used}`} from "./f${types[used].file}.graphql"\n`,
          )
        const fields = uses.map((used) => `t${used}(where: I${used}): [T${used}!]`).join(' ')
        files[`f${file}.graphql`] = `${lines.join('')}${files[`f${file}.graphql`] ?? ''}
        type T${i} { id: ID! ${fields} } input I${i} { e: E${i} = A } enum E${i} { A }\n`
      })
      for (const file of new Set(types.map((it) => it.file))) {
        const fields = types.flatMap((it, i) => (it.file === file ? `q${i}: T${i}` : []))
        files[`f${file}.graphql`] += `type Query { ${fields.join(' ')} }`
      }
      const lines = roots.map((i) => `# import Query.q${i} from "./f${types[i].file}.graphql"\n`)
      files['schema.graphql'] = `${lines.join('')}type Query { own: Int }`
      const path = join(folderWith(files), 'schema.graphql')
      expect(reachable(importSchema(path))).toBe(reachable(legacy.importSchema(path)))
    },
  )
  fc.assert(property, { seed: 5, numRuns: 150 })
})

test('a redefinition gives the same schema with pruning off, and closes the leak with it on', () => {
  const schemas = {
    db: prisma(`
      type User { id: ID! @id  name: String  password: String  posts: [Post] }
      type Post { id: ID! @id  title: String  author: User! }
    `),
  }
  const sdl = `# import Query.posts, Mutation.*, Gone from "db"
    type Query { me: User }
    type User { id: ID! name: String }`
  const ours = (prune) => importSchema(sdl, schemas, { prune, onWarning() {} })
  const theirs = legacy.importSchema(sdl, schemas)
  expect(reachable(ours(false))).toBe(reachable(theirs))
  expect(theirs).toContain('password_starts_with')
  expect(ours(true)).not.toContain('password_starts_with')
})
