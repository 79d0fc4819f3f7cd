import { buildSchema } from 'graphql'
import { describe } from 'vitest'
import { bindingOf, compilerCases, only } from './cases'
import { LIBRARY } from './library'

const books = (selection, type) => `exactly<${type}[]>()(await db.query.books({}, ${selection}))`
const manyFields = Array.from({ length: 400 }, (_, index) => `a${index}`)

const compiles = {
  'selected fields': books(
    `'{ id author { name } }'`,
    '{ id: string; author: { name: string | null } }',
  ),
  'no spaces': books(
    `'{id,author{id}genres}'`,
    `{ id: string; author: { id: string }; genres: Genre[] }`,
  ),
  aliases: books(
    `'{ key: id, a : title, b:author{id} }'`,
    '{ key: string; a: string; b: { id: string } }',
  ),
  'fields named like keywords': books(
    `'{ on: id fragment: id }'`,
    '{ on: string; fragment: string }',
  ),
  arguments: books(
    `'{ title(upper: true) author { books(first: 1, titled: "a) { # \\\\" b\\\\\\\\") { id } } id }'`,
    '{ title: string; author: { books: { id: string }[] | null }; id: string }',
  ),
  'block and empty strings': books(
    `'{ author { a: books(titled: """ ") \\\\""" """) { id } b: books(titled: "") { id } } }'`,
    '{ author: { a: { id: string }[] | null; b: { id: string }[] | null } }',
  ),
  'comments and lines': books(
    '`# a "quote (\n{\n\tid # title }\r\n  author {\n    id\n  }\n} # end`',
    '{ id: string; author: { id: string } }',
  ),
  'nested lists': books(`'{ shelves { id } }'`, '{ shelves: ({ id: string } | null)[][] | null }'),
  'a repeated field': books(
    `'{ author { id } author { name } }'`,
    '{ author: { id: string; name: string | null } }',
  ),
  scalars: books(`'{ extra author { born } }'`, '{ extra: any; author: { born: string | null } }'),
  __typename: books(`'{ __typename kind: __typename }'`, `{ __typename: 'Book'; kind: 'Book' }`),
  'the fragment form': books(`'fragment F on Book { id }'`, '{ id: string }'),
  'the inline form': books(`'... on Node { id }'`, '{ id: string }'),
  'named fragments': books(
    `'{ ...A } fragment A on Book { id author { ...B } } fragment B on Named { name }'`,
    '{ id: string; author: { name: string | null } }',
  ),
  'fields that may be skipped': books(
    `'{ id title @skip(if: true) ... @include(if: false) { id author { id } } }'`,
    '{ id: string; title?: string; author?: { id: string } }',
  ),
  'a part that may be skipped': books(
    `'{ author { id } author @skip(if: true) { name } }'`,
    '{ author: { id: string; name?: string | null } }',
  ),
  'a union': `exactly<({ __typename: 'Author'; name: string | null } | { __typename: 'Book' })[]>()(
    await db.query.search({}, '{ ... on Author { name } }'))`,
  'an interface': `exactly<
    { __typename: 'Book'; id: string; title: string } | { __typename: 'Author' | 'Publisher'; id: string } | null
  >()(await db.query.node({ id: 1 }, '{ id ...on Book { title } }'))`,
  'an interface within a union': `const [found] = await db.query.search({}, '{ ... on Named { name } }')
    if (found?.__typename === 'Author') exactly<string | null>()(found.name)
    else exactly<{ __typename: 'Book' } | undefined>()(found)`,
  'no selection': `exactly<{ id: string; title: string; genres: Genre[]; extra: any }[]>()(await db.query.books())
    const node = await db.query.node({ id: 1 })
    exactly<{ id: string; __typename: 'Author' | 'Book' | 'Publisher' } | null>()(node)`,
  'undefined for a selection': `exactly<{ id: string; __typename: 'Author' | 'Book' | 'Publisher' } | null>()(
      await db.query.node({ id: 1 }, undefined, { context: {} }))`,
  'no selection on a union': `const [found] = await db.query.search()
    if (found?.__typename === 'Author') {
      exactly<{ id: string; name: string | null; born: string | null; __typename: 'Author' }>()(found)
    }`,
  'a scalar root field': `exactly<number>()(await db.query.count())
    exactly<number>()(await db.query.count({}, info))`,
  'selections that are not literals': `declare const text: string, document: DocumentNode, anything: any
    const results = [
      await db.query.book({ id: 1 }, info),
      await db.query.book({ id: 1 }, text),
      await db.query.book({ id: 1 }, \`{ id \${text} }\`),
      await db.query.book({ id: 1 }, document),
      await db.query.book(anything, anything),
      await db.query.book({ id: 1 }, 'query { id }'),
    ] as const
    type Full = Book | null
    exactly<readonly [Full, Full, Full, Full, Full, Full]>()(results)`,
  'a choice of literals': `const rows = await db.query.books({}, Math.random() ? '{ id }' : '{ title }')
    exactly<{ id: string }[] | { title: string }[]>()(rows)`,
  'a constant made of constants': `const FIELDS = 'id title'
    ${books('`{ ${FIELDS} }`', '{ id: string; title: string }')}`,
  'an explicit result type': `const results = [
      await db.query.book<{ a: 1 }>({ id: 1 }, info),
      await db.query.books<{ a: 1 }[]>({}, '{ a: id }'),
      await db.query.books<any>(),
    ] as const
    exactly<readonly [{ a: 1 } | null, { a: 1 }[], any]>()(results)`,
  "a resolver's own result type": `export const book = (): Promise<{ computed: string } | null> =>
    db.query.book({ id: 1 }, info)`,
  subscriptions: `for await (const event of await db.subscription.added({}, '{ id }')) {
      exactly<{ added: { id: string } | null }>()(event)
    }
    const stream = await db.subscription.added({}, info)
    exactly<AsyncIterableIterator<{ added: Book | null }>>()(stream)`,
  inputs: `const ids = ['a', 1] as const
    await db.query.books({ where: { id: null, id_in: ids, after: new Date(), AND: { id_in: 1 } } })
    await db.query.books({ where: undefined })
    await db.mutation.addBook({ data: { title: 'a', genre: 'POETRY' } })`,
  exists: `exactly<boolean>()(await db.exists.Book({ id: 1 }))`,
  'a long selection': `const [row] = await db.query.books({}, \`{
      ${manyFields.map((alias) => `${alias}: id`).join('\n              ')} }\`)
    exactly<string>()(row!.a399)`,
  'a deep selection': `const [row] = await db.query.books({}, '{ ${'author { books { '.repeat(10)} id ${'} } '.repeat(10)} }')
    exactly<string>()(row!${'.author.books![0]!'.repeat(10)}.id)`,
}

const refused = {
  "db.query.books({}, '{ id titel }')": 'Book has no field titel',
  "db.query.books({}, '{ author { books { x } } }')": 'Book has no field x',
  "db.query.books({}, '{ author }')": 'Book.author needs a selection of its own fields',
  "db.query.books({}, '{ id { a } }')": 'Book.id has no fields to select',
  "db.query.books({}, '{ author { id }')": 'check its braces',
  "db.query.books({}, '{ id } }')": 'check its braces',
  "db.query.books({}, '{ }')": 'check its braces',
  "db.query.books({}, 'id title')": 'check its braces',
  "db.query.books({}, '{ ...F }')": 'There is no fragment F',
  "db.query.books({}, 'fragment F on Book { shelves { ...F } }')": 'The fragment F includes itself',
  "db.query.books({}, 'fragment F on Author { id }')": 'A fragment on Author never applies to Book',
  "db.query.books({}, '{ ... on Bok { id } }')": 'There is no type Bok',
  "db.query.search({}, '{ id }')": 'Found has no field id',
  "(await db.query.books({}, '{ id }'))[0]!.title":
    "'title' does not exist on type '{ id: string; }'",
  '(await db.query.books())[0]!.author': "'author' does not exist",
  'const rows: Book[] = await db.query.books(); void rows': 'missing the following properties',
  "const rows: Book[] = await db.query.books({}, '{ id }'); void rows":
    'missing the following properties',
  'db.query.book()': 'Expected 1-3 arguments',
  'db.query.books({ wher: {} })': "'wher' does not exist",
  'db.mutation.addBook({ data: { title: null } })': "'null' is not assignable",
  "db.mutation.addBook({ data: { title: '', genre: 'X' } })": 'is not assignable',
  'db.exists.Book({ idd: 1 })': "'idd' does not exist",
  'exactly<{ id: string }[]>()(await db.query.books({}, "{ id title }"))': 'Expected 2 arguments',
}

const PRELUDE = `import type { DocumentNode, GraphQLResolveInfo } from 'graphql'
import { Binding, type Book, type Genre } from './binding'
import { exactly } from './exactly'
declare const db: Binding, info: GraphQLResolveInfo
`

describe.each([true, false])('results typed by their selection, with strict: %s', (strict) => {
  compilerCases({
    setUp: (write) => write('binding.ts', bindingOf(buildSchema(LIBRARY))),
    program: (code) => PRELUDE + code,
    // Without strictNullChecks the compiler takes `undefined` for `any`, which gives the full type.
    allowed: only(compiles, (name) => strict || !name.includes('undefined')),
    refused: only(refused, (code) => strict || !code.includes('null')),
    options: { strict },
  })
})
