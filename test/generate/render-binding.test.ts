import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { renderBinding } from '../../lib/generate/render-binding'
import { compile, EXACTLY } from '../support/compile'
import { folderWith } from '../support/files'
import { nodeOutput, projectWith } from '../support/project'

function generateIn(folder, file, schema, more = {}) {
  const files = renderBinding({ schema, path: join(folder, file), ...more })
  for (const [path, text] of files) writeFileSync(path, text)
}

function compileWith(schema, program, more = {}) {
  const folder = folderWith({ 'exactly.ts': EXACTLY, 'program.ts': program })
  generateIn(folder, 'binding.ts', schema, more)
  generateIn(folder, 'script.js', schema, more)
  return { folder, ...compile(folder, { exactOptionalPropertyTypes: true }) }
}

const AWKWARD_TEXT = 'a */ b ` c ${d} \\u e \\\n@ts-expect-error\r\n@deprecated\u2028"""\\'

describe('a generated binding', () => {
  it('keeps the names and call sites of prisma-binding', () => {
    const schema = buildApiSchema(
      loadDatamodel('type User { id: ID! @id, name: String, seen: DateTime!, boss: User }'),
    )
    const program = `
      import type { GraphQLResolveInfo } from 'graphql'
      import { createSchema, forwardTo } from 'graphql-bindery'
      import { Prisma } from './binding'
      import type * as old from './binding'
      import { Prisma as FromScript } from './script'
      import { exactly } from './exactly'
      declare const info: GraphQLResolveInfo, id: old.ID_Input
      const Class: old.BindingConstructor<Prisma> = Prisma
      const db: Prisma = new Class({ endpoint: 'http://localhost:4466', secret: 'a', debug: true })
      const where: old.UserWhereInput = { name: null, seen_gt: new Date(), OR: { id } }
      export const user: old.User | null = await db.query.user<old.User>({ where: { id } }, info)
      export const row: old.User = { id: 'a' satisfies old.ID_Output, seen: '' }
      export const tables: [old.Query, old.Mutation, old.Subscription, old.Exists] =
        [db.query, db.mutation, db.subscription, db.exists]
      export const known: old.Boolean = await db.exists.User(where)
      export const reply = await db.request<{ data: unknown }>('{ users { id } }')
      export const schema = createSchema({
        typeDefs: '', resolvers: { Query: { users: forwardTo('db') } }, bindings: { db },
      })
      exactly<{ count: number }>()(await db.mutation.deleteManyUsers({ where }))
      exactly<{ seen: string }[]>()(await new FromScript().query.users({}, '{ seen }'))`
    expect(compileWith(schema, program).errors()).toEqual([])
  })

  it("compiles whatever a schema's types are called", () => {
    const names = `Promise Options Binding Exists Exists_ Array Record Object Date typeDefs ID_Input
      BindingConstructor AsyncIterableIterator Subscription string default class any null undefined
      globalThis keyof type of declare module namespace require await eval T`.split(/\s+/)
    const schema = buildSchema(`
      schema { query: Query }
      scalar DateTime
      scalar symbol
      enum enum { new }
      input in { new: enum, delete: symbol }
      ${names.map((name) => `type ${name} { id: ID!, at: DateTime!, root: Query! }`).join('\n')}
      union never = ${names.join(' | ')}
      type Query {
        ${names.map((name) => `${name}(where: in, at: DateTime): [${name}!]!`).join('\n')}
        new: never
        constructor: Int!
      }`)
    const program = `
      import { Binding } from './binding'
      import type * as types from './binding'
      import { exactly } from './exactly'
      const db = new Binding()
      ${names
        .map(
          (name) => `exactly<{ id: string; root: { constructor: number } }[]>()(
            await db.query.${name}({ at: new Date() }, '{ id root { constructor } }'))`,
        )
        .join('\n')}
      export type Ids = [types.Promise, types.Date, types.string, types.Binding_, types.Exists__,
        types.Exists_, types.ID_Input_][number]['id']
      export type Root = types.Query_['constructor']`
    expect(compileWith(schema, program).errors()).toEqual([])
  })

  it('maps scalars', () => {
    const schema = buildSchema(`
      scalar Money scalar Date scalar Blob scalar URI scalar JSON
      type Record { money: Money!, date: Date!, blob: Blob!, uri: URI!, json: JSON! }
      type Query { record(date: Date): Record! }`)
    const scalars = ['Money=number', 'Date.input=Date', 'Blob = Record<string, 1> | 2']
    const program = `
      import { Binding } from './binding'
      import { exactly } from './exactly'
      exactly<{ money: number; date: string; blob: Record<string, 1> | 2; uri: string; json: any }>()(
        await new Binding().query.record({ date: new Date() }))`
    expect(compileWith(schema, program, { scalars }).errors()).toEqual([])
    const render = (scalar) => () => renderBinding({ schema, path: 'a.ts', scalars: [scalar] })
    expect(render('Mony=number')).toThrow('no scalar "Mony". Did you mean "Money"?')
    expect(render('Money')).toThrow('such as Money=number')
  })

  it('shows descriptions and deprecations in an editor, whatever they hold', () => {
    const awkward = JSON.stringify(AWKWARD_TEXT)
    const schema = buildSchema(`
      "@ts-expect-error" enum E { ${awkward} A @deprecated(reason: ${awkward}) }
      ${awkward} type Query {
        "Says hello." hello(${awkward} name: E): String @deprecated(reason: "Use hi.")
        ${awkward} hi: String
      }`)
    const { folder, program, errors } = compileWith(schema, '')
    expect(errors()).toEqual([])

    const checker = program.getTypeChecker()
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, 'binding.ts')))
    const { members } = module.exports.get('Query')
    const docsOf = (name) => [
      ts.displayPartsToString(members.get(name).getDocumentationComment(checker)),
      ...members
        .get(name)
        .getJsDocTags(checker)
        .map((tag) => `${tag.name}: ${tag.text[0].text}`),
    ]
    expect(docsOf('hello')).toEqual(['Says hello.', 'deprecated: Use hi.'])
    expect(docsOf('hi')).toEqual([expect.stringContaining('b ` c ${d}')])
  })

  const schema = buildSchema(`type Query { ${JSON.stringify(AWKWARD_TEXT)} hello: String }`)
  const use = `const schema = buildSchema(typeDefs)
    schema.getQueryType().getFields().hello.resolve = () => 'hi'
    new Binding({ schema }).query.hello().then((hello) => console.log(JSON.stringify([hello, typeDefs])))`
  const importing = (file) =>
    `import { buildSchema } from 'graphql'; import { Binding, typeDefs } from './${file}'; ${use}`
  const requiring = (file) =>
    `const { buildSchema } = require('graphql'), { Binding, typeDefs } = require('./${file}'); ${use}`

  it.each([
    ['commonjs', 'binding.js', 'main.cjs', requiring],
    ['commonjs', 'binding.js', 'main.mjs', importing],
    ['commonjs', 'binding.mjs', 'main.mjs', importing],
    ['module', 'binding.js', 'main.mjs', importing],
    ['module', 'binding.cjs', 'main.cjs', requiring],
  ])('runs in a %s project as %s, from %s', async (type, file, main, program) => {
    const folder = projectWith({ 'package.json': JSON.stringify({ type }), [main]: program(file) })
    generateIn(folder, file, schema)
    expect(JSON.parse(await nodeOutput([main], folder))).toEqual(['hi', printSdl(schema)])
  })
})
