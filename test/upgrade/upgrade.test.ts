import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import * as bindery from '../../lib'
import { planUpgrade } from '../../lib/upgrade'
import { KEPT_VALUES } from '../../lib/upgrade/sources'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

const manifest = (dependencies, more = {}) =>
  `${JSON.stringify({ ...more, dependencies }, null, 2)}\n`
const installed = { 'graphql-bindery': '^0.1.0', graphql: '^16.9.0' }
const lines = (notes) => notes.map(({ file, line, text }) => `${basename(file)}:${line}: ${text}`)

/** The file after an upgrade, and what is left to do. */
function upgraded(content, name = 'index.js') {
  const folder = folderWith({ 'package.json': manifest(installed), [name]: content })
  const plan = planUpgrade(folder)
  plan.write()
  return { bytes: readFileSync(join(folder, name)), tasks: lines(plan.tasks) }
}

test('shows the changes, makes them with --write, and then shows only what is left', async () => {
  const files = {
    'package.json': manifest(
      {
        'graphql-bindery': '^0.1.0',
        'graphql-tools': '^3.0.0',
        'graphql-yoga': '1.16.2',
        'prisma-binding': '^2.1.0',
        'old-plugin': '1',
      },
      { scripts: { deploy: 'prisma deploy' } },
    ),
    'node_modules/old-plugin/package.json':
      '{ "peerDependencies": { "graphql": "^0.13.0 || ^14.0.0" } }',
    'src/index.js': `const { GraphQLServer } = require('graphql-yoga')
const { Prisma } = require('prisma-binding')
const { directiveResolvers } = require('./directives')
new GraphQLServer({
  directiveResolvers,
  middlewares: [permissions],
})`,
    'dist/index.js': "require('prisma-binding').Prisma",
    'web/package.json': '{}',
    'web/index.js': "require('prisma-binding').Prisma",
  }
  const cwd = folderWith(files)
  const read = (name) => readFileSync(join(cwd, name), 'utf8')
  const shown = await runCli(['upgrade'], { cwd })
  expect(shown.stdout).toMatchInlineSnapshot(`
    "To change:
      package.json:7: remove graphql-tools
      package.json:8: graphql-yoga 1.16.2 -> ^5.0.0
      package.json:9: remove prisma-binding
      package.json:5: add graphql ^16.8.0
      src/index.js:2: prisma-binding -> graphql-bindery

    Left to do by hand (see docs/upgrading.md in graphql-bindery):
      package.json:3: Replace "prisma deploy" with "bindery migrate".
      package.json:10: This old-plugin needs graphql ^0.13.0 || ^14.0.0. Update or remove it.
      src/index.js:4: Replace this with createYoga and createSchema, and set cors and the port as the guide does.
      src/index.js:5: Pass directiveResolvers to createSchema from graphql-bindery. Other packages now ignore it.
      src/index.js:6: createYoga would ignore middlewares. Give it applyMiddleware(schema, ...middlewares), from graphql-middleware 6.

    Nothing is written yet. Add --write.
    "
  `)
  for (const name in files) expect(read(name)).toBe(files[name])

  expect(await runCli(['upgrade', '--write'], { cwd })).toMatchObject({ status: 0 })
  expect(read('package.json')).toBe(
    manifest(
      {
        graphql: '^16.8.0',
        'graphql-bindery': '^0.1.0',
        'graphql-yoga': '^5.0.0',
        'old-plugin': '1',
      },
      { scripts: { deploy: 'prisma deploy' } },
    ),
  )
  expect(read('src/index.js')).toBe(
    files['src/index.js'].replace('prisma-binding', 'graphql-bindery'),
  )
  for (const name of ['dist/index.js', 'web/index.js']) expect(read(name)).toBe(files[name])
  expect(planUpgrade(cwd)).toMatchObject({ changes: [], tasks: { length: 5 } })
})

test.each([
  `import { Prisma as Db, type Options } from "prisma-binding"`,
  `import {\n  forwardTo, // it's {the} one\n} from 'graphql-binding'`,
  `export { importSchema } from 'graphql-import'`,
  `const quote = /['"]/; const { Binding: B } = require( 'graphql-binding' )`,
  `const x = a / b; var load = require('graphql-import').importSchema // a / b`,
  `import { addFragmentToInfo } from 'graphql-binding/dist/info'`,
  `import { SchemaDirectiveVisitor } from 'graphql-tools'`,
])('rewrites %s', (text) => {
  const { bytes, tasks } = upgraded(text)
  expect(String(bytes)).toBe(text.replace(/(prisma|graphql)-[\w/]+/, 'graphql-bindery'))
  expect(tasks).toEqual([])
})

test.each([
  [`// const { Prisma } = require('prisma-binding')`],
  [`const help = \`import { Prisma } from 'prisma-binding'\``],
  [`import { Prisma } from 'prisma-binding-extras'`],
  [
    `\r\nimport { Prisma, makePrismaLink } from 'prisma-binding'`,
    /^index.js:2: .* has no makePrismaLink/,
  ],
  [`import * as binding from 'prisma-binding'`, /Take what you use/],
  [`const { Prisma, ...rest } = require('prisma-binding')`, /Take what you use/],
  [`jest.mock('prisma-binding')`, /Take what you use/],
  [`import { makeExecutableSchema } from 'graphql-tools'`, /use @graphql-tools\/schema/],
  [
    `import { createSchema, createYoga } from 'graphql-yoga'\ncreateSchema({ schemaDirectives })`,
    /:2: Pass schemaDirectives/,
  ],
  [
    `import { createSchema } from 'graphql-bindery'\ncreateYoga({ schema: createSchema({ schemaDirectives }) })`,
  ],
  [
    `const f = () => { makeExecutableSchema({ directiveResolvers }) }\nconst a = 1`,
    /:1: Pass directiveResolvers/,
  ],
  [`import { PubSub } from 'graphql-yoga'`, /graphql-subscriptions/],
  [
    `import { Prisma } from 'prisma-binding'\nsuper.existsDelegate('query')`,
    /:2: .*bindery generate -b/,
  ],
  [
    `import { makePrismaBindingClass } from 'prisma-binding'\nmakePrismaBindingClass<T>({})`,
    /bindery generate -b/,
  ],
])('leaves %s as it is', (text, task?) => {
  const { bytes, tasks } = upgraded(text)
  expect(String(bytes)).toBe(text)
  expect(tasks).toEqual(task ? [expect.stringMatching(task)] : [])
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('changes no other byte of a file in %s', (_, encode) => {
  const text = (name) => `import { Prisma } from '${name}'\r\n// Å café\r\n`
  expect(upgraded(encode(text('prisma-binding'))).bytes).toEqual(encode(text('graphql-bindery')))
})

test('keeps the layout of package.json, and newer versions', () => {
  const text = (more) =>
    `\uFEFF{\r\n\t"author": "Zoë",\r\n\t"x": { "dependencies": {} },\r\n\t"dependencies": {\r\n\t\t${more}\r\n\t}\r\n}`
  const kept =
    '"graphql": "17.0.0",\r\n\t\t"graphql-bindery": "1",\r\n\t\t"graphql-shield": "^7.6.5"'
  const { bytes } = upgraded(text(`${kept},\r\n\t\t"graphql-import": "0.7"`), 'package.json')
  expect(String(bytes)).toBe(text(kept))
})

test.each([
  [
    'tsconfig.json',
    '{\n// "target": "es2022"\n"target": "es5",\n"lib": ["es2016"] }',
    [/:3: Set "target"/, /:4: Add/],
  ],
  ['tsconfig.json', '{ "target": "ES2022", "lib": ["ESNext"] }', []],
  ['a.graphql', '\uFEFF# import A from "b.graphql"', []],
  ['a.graphql', '\ntype A implements B, C { a: Int }', [/:2: graphql 16 cannot read this/]],
  [
    'a.graphql',
    'type BatchPayload { count: Int }\ntype M {\n updateManyAs(data: AUpdateInput!): Int }',
    [/:3: .*generate -t/],
  ],
])('reads %s: %s', (name, text, tasks) => {
  expect(upgraded(text, name).tasks).toEqual(tasks.map((task) => expect.stringMatching(task)))
})

test('refuses what it would break, and leaves other projects alone', () => {
  expect(() => planUpgrade(folderWith())).toThrow('Found no package.json')
  expect(() => upgraded("require('prisma-client-lib')")).toThrow('does not run on graphql 16')
  const other = folderWith({ 'package.json': manifest({ graphql: '14.0.0' }) })
  expect(planUpgrade(other)).toMatchObject({ changes: [], tasks: [] })
})

test('every name that it keeps is exported', () => {
  expect(Object.keys(bindery)).toEqual(expect.arrayContaining(KEPT_VALUES))
})
