import { exec } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { codeBlock } from '../support/docs'
import { freshUrl, kinds } from '../support/databases'
import { folderWith } from '../support/files'
import { nodeOutput, projectRoot, projectWith } from '../support/project'

const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))
const DRIVERS = { sqlite: 'better-sqlite3', postgres: 'pg', mysql: 'mysql2' }

/** Bindery is copied, not linked, so that it finds no driver but those in `packages`. */
function installed(files, packages = []) {
  const folder = folderWith(files)
  const own = join(folder, 'node_modules/graphql-bindery')
  for (const part of ['dist', 'package.json']) {
    const filter = (path) => !/\.(map|ts)$/.test(path)
    cpSync(join(projectRoot, part), join(own, part), { recursive: true, filter })
  }
  const needed = ['graphql', ...Object.keys(manifest.dependencies), ...packages]
  return link(folder, new Set(needed.map((name) => name.split('/')[0])))
}

function link(folder, names) {
  for (const name of names) {
    symlinkSync(
      join(projectRoot, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    )
  }
  return folder
}

const MAIN = `
  import { graphql } from 'graphql'
  import { Binding, renderEditor } from 'graphql-bindery'
  import { serve } from 'graphql-bindery/database'
  import * as required from './required.cjs'
  import { start } from './start.js'

  start(process.argv[2]).then(async ({ database, schema }) => {
    await database.migrate()
    const server = await serve(database, { port: 0, host: '127.0.0.1', secret: 'a' })
    const remote = new Binding({ schema: database.schema, endpoint: server.url, secret: 'a' })
    const events = await remote.subscription.user({}, '{ node { name } }')
    const first = events.next()
    let event
    first.then(({ value }) => (event = value.user.node))
    // Nothing tells when the server has taken the subscription.
    while (!event) await remote.mutation.createUser({ data: { name: 'a', password: 'b' } })
    const { data } = await graphql({ schema, source: '{ users(first: 1) { name } }' })
    const editor = renderEditor().includes('.GraphiQL=')
    console.log(JSON.stringify({ data, event, editor, oneCopy: remote instanceof required.Binding }))
    await remote.close()
    await server.close()
    await database.close()
  }, (error) => console.log(JSON.stringify(error.message)))`

const FILES = {
  'datamodel.graphql': 'type User { id: ID! @id, name: String, password: String }',
  'api.graphql': 'type User { name: String, password: String }',
  'schema.graphql': `# import User from "./api.graphql"
    type Query { users(first: Int): [User]! @forward(to: "db") }
    extend type User @hide(fields: ["password"])`,
  'start.js': codeBlock('docs/bundling.md', 'js', 'start'),
  'required.cjs': "module.exports = require('graphql-bindery')",
  'main.js': MAIN,
}

/** Runs the page's commands, and moves what they make to a folder that has nothing else. */
async function bundled(format, packages, flags = '') {
  const cwd = installed(FILES, packages)
  const file = format === 'esm' ? 'main.mjs' : 'main.cjs'
  const commands = codeBlock('docs/bundling.md', 'sh', 'esbuild')
    .replace('npx bindery', 'node node_modules/graphql-bindery/dist/cli/bin.js')
    .replace('npx esbuild', JSON.stringify(join(projectRoot, 'node_modules/.bin/esbuild')))
    .replace('--format=esm', `--format=${format} --log-level=warning ${flags}`)
    .replace('main.mjs', file)
  const { stderr } = await promisify(exec)(commands.trim().replace('\n', ' && '), { cwd })
  expect(stderr).toBe('')
  const folder = folderWith({ [file]: readFileSync(join(cwd, 'out', file)) })
  return { folder, run: async (url) => JSON.parse(await nodeOutput([file, url], folder)) }
}

const WORKS = {
  data: { users: [{ name: 'a' }] },
  event: { name: 'a' },
  editor: true,
  oneCopy: true,
}

describe.each(['esm', 'cjs'])('a bundle in the format %s', (format) => {
  it('builds with no driver, and names the one that a database needs', async () => {
    const { folder, run } = await bundled(format, [])
    expect(readdirSync(folder)).toHaveLength(1)
    expect(await run('postgresql://127.0.0.1:1/none')).toContain(
      '"pg", which is not installed. Run: npm install pg',
    )
  })

  it('serves SQLite, with its native driver beside it', async () => {
    const { folder, run } = await bundled(format, [], '--external:better-sqlite3')
    if (!process.getBuiltinModule('node:sqlite')) {
      mkdirSync(join(folder, 'node_modules'))
      link(folder, [DRIVERS.sqlite])
    }
    expect(await run(':memory:')).toEqual(WORKS)
  })

  it.each(kinds.filter((kind) => kind !== 'sqlite'))(
    'serves %s from an empty folder',
    async (kind) => {
      const { run } = await bundled(format, [DRIVERS[kind]])
      expect(await run(freshUrl(kind))).toEqual(WORKS)
    },
  )
})

it('leaves the editor out on request', async () => {
  const absWorkingDir = projectWith({ 'main.js': "import 'graphql-bindery'" })
  const hasEditor = async (external) => {
    const options = { entryPoints: ['main.js'], bundle: true, platform: 'node', write: false }
    const { outputFiles } = await build({ ...options, absWorkingDir, external })
    return outputFiles[0].text.includes('.GraphiQL=')
  }
  expect([await hasEditor([]), await hasEditor(['#editor-assets'])]).toEqual([true, false])
})

it('defines no global outside a bundle', async () => {
  const cwd = projectWith({ 'main.mjs': "import 'graphql-bindery'; console.log(typeof require)" })
  expect(await nodeOutput(['main.mjs'], cwd)).toBe('undefined')
})

it.each([
  [
    'the joined core',
    "require('graphql-bindery').createSchema({ wrong: 1 })",
    'schema/create-schema.ts',
    "checkKeys('createSchema'",
  ],
  [
    'a file of its own',
    "require('graphql-bindery/loader')('a.json')",
    'loader/index.ts',
    'throw new',
  ],
])('maps a stack trace in %s to the source', async (_name, call, file, code) => {
  const cwd = projectWith({
    'main.js': `try { ${call} } catch (error) { console.log(error.stack) }`,
  })
  const stack = await nodeOutput(['--enable-source-maps', 'main.js'], cwd)
  const line = new RegExp(`lib/${file}:(\\d+):`).exec(stack)[1]
  expect(readFileSync(join(projectRoot, 'lib', file), 'utf8').split('\n')[line - 1]).toContain(code)
})
