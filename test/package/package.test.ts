import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { openDatabase } from 'graphql-bindery/database'
import { freshUrl, kinds } from '../support/databases'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { projectRoot } from '../support/project'
import { guardedUpstream, sh, startProject } from '../support/starter'
import { npmInstall, packInto, repositoryIn, tool, write } from './installs'

vi.setConfig({ testTimeout: 300_000, hookTimeout: 600_000 })

const root = realpathSync(mkdtempSync(join(tmpdir(), 'bindery-package-')))
const users = { tarball: join(root, 'from-tarball'), 'git URL': join(root, 'from-git') }
const bindery = (cwd, ...args) => sh(cwd, 'npx', '--no', 'bindery', ...args)
let packed

beforeAll(async () => {
  const install = (folder, source) =>
    npmInstall(write(folder, { 'package.json': '{}' }), source, 'graphql@16', '@types/node@20')
  await Promise.all([
    packInto(join(root, 'packed')).then((result) =>
      install(users.tarball, (packed = result).tarball),
    ),
    repositoryIn(join(root, 'repository')).then((url) => install(users['git URL'], url)),
  ])
})
afterAll(() => rmSync(root, { recursive: true, force: true }))

describe('the package', () => {
  it('passes publint and attw', async () => {
    expect(await sh(root, tool('publint'), 'run', packed.tarball, '--strict')).toContain('All good')
    expect(await sh(root, tool('attw'), packed.tarball)).toContain('No problems found')
  })

  it('holds only what it needs', () => {
    const needed =
      /^(dist\/.*\.(js|js\.map|d\.ts)|dist\/(editor|studio\/page)\/.*|templates\/.*|LICENSE|README\.md|package\.json)$/
    expect(packed.files.filter((file) => !needed.test(file))).toEqual([])
    expect(packed.files.filter((file) => /^dist\/cli\/.*\.d\.ts$|generated\//.test(file))).toEqual(
      [],
    )
  })

  it('declares the packages that it loads', () => {
    const installed = join(users.tarball, 'node_modules/graphql-bindery')
    const read = (file) => readFileSync(join(installed, file), 'utf8')
    const loaded = packed.files
      .filter((file) => /^dist\/.*\.js$/.test(file))
      .flatMap((file) => [...read(file).matchAll(/require\(['"]((?:@[\w-]+\/)?[\w-]+)[/'"]/g)])
      .map(([, name]) => name)
    const { name, dependencies, peerDependencies } = JSON.parse(read('package.json'))
    const declared = [name, ...Object.keys({ ...dependencies, ...peerDependencies })]
    expect(loaded).toContain('commander')
    expect(loaded.filter((name) => !declared.includes(name))).toEqual([])
  })
})

const SDL = 'type Post { id: ID!, title: String } type Query { posts: [Post!]! }'

const PROGRAM = `
  import { buildSchema } from 'graphql'
  import { Binding as Base, importSchema } from 'graphql-bindery'
  import { openDatabase } from 'graphql-bindery/database'
  import { Binding, typeDefs } from './binding.EXTENSION'

  const schema = buildSchema(importSchema(typeDefs))
  schema.getQueryType()!.getFields().posts!.resolve = () => [{ id: 1, title: 'Hi' }]
  const db = new Binding({ schema })
  export const titles = db.query.posts({}, '{ title }')
  void titles.then((posts) => {
    // @ts-expect-error: it was not selected
    const id = posts[0]!.id
    console.log(JSON.stringify(posts), id, db instanceof Base, typeof openDatabase)
  })`

const PRINTED = '[{"title":"Hi"}] undefined true function'

describe.each(Object.entries(users))('installed from a %s', (_source, folder) => {
  it('works by import and by require, with types', async () => {
    write(folder, {
      'schema.graphql': SDL,
      'main.mts': PROGRAM.replace('EXTENSION', 'mjs'),
      'main.cts': PROGRAM.replace('EXTENSION', 'cjs'),
    })
    await bindery(folder, 'generate', '-i', 'schema.graphql', '-b', 'binding.mts')
    await bindery(folder, 'generate', '-i', 'schema.graphql', '-b', 'binding.cjs')
    const flags = '--strict --declaration --module node20 --lib es2023 --types node'.split(' ')
    await sh(folder, tool('tsc'), ...flags, 'main.mts', 'main.cts')
    expect(await sh(folder, 'node', 'main.mjs')).toBe(PRINTED)
    expect(await sh(folder, 'node', 'main.cjs')).toBe(PRINTED)
  })
})

it('bundles a generated binding, which then needs no other file', async () => {
  const folder = write(users.tarball, {
    'bundled/schema.graphql': SDL,
    'bundled/main.ts': `
      import { createServer } from 'node:http'
      import { Binding } from './binding'
      const server = createServer((_, response) => response.end('{"data":{"posts":[{"id":"1"}]}}'))
      server.listen(0, '127.0.0.1', async () => {
        const db = new Binding({ endpoint: 'http://127.0.0.1:' + server.address().port, secret: 'a' })
        console.log(JSON.stringify(await db.query.posts({}, '{ id }')))
        server.close()
      })`,
  })
  const elsewhere = folderWith()
  await bindery(folder, 'generate', '-i', 'bundled/schema.graphql', '-b', 'bundled/binding.ts')
  const flags = ['--bundle', '--platform=node', `--outdir=${elsewhere}`]
  await sh(folder, tool('esbuild'), 'bundled/main.ts', ...flags)
  expect(await sh(elsewhere, 'node', 'main.js')).toBe('[{"id":"1"}]')
})

const FIRST_ANSWER = {
  data: { posts: [{ title: 'Hello, world', wordCount: 5, author: { name: 'Demo' } }] },
}

describe('bindery init', () => {
  it.each([
    ['yoga', 'tarball'],
    ['apollo', 'git URL'],
  ])('writes a typed project that runs on %s, when installed from a %s', async (server, source) => {
    const app = folderWith()
    const [command] = codeBlock('docs/init.md', 'sh', '--server').split('\n')
    const args = command.replace('my-app', app).replace('yoga', server).split(' ').slice(2)
    await bindery(users[source], ...args)
    await npmInstall(app, '--ignore-scripts')
    borrowSqlite(app)
    await sh(app, 'npm', 'run', 'typecheck')
    expect(await sh(app, 'npm', 'test')).toMatch(/pass 3\b/)

    const { url, query, ask } = await startProject(app, ['npm', 'start']).ready()
    expect(await ask(query)).toEqual(FIRST_ANSWER)
    const hidden = await ask('{ posts(where: { author: { email_contains: "a" } }) { id } }')
    expect(hidden.errors[0].message).toContain('email_contains')

    const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text()
    expect(page).toContain(query)
    expect(page).not.toMatch(/<(script|link)[^>]* (src|href)="(https?:)?\/\//)
  })

  it('writes a project that pnpm installs', async () => {
    const tools = folderWith({ 'package.json': '{ "allowScripts": { "pnpm": true } }' })
    const app = folderWith()
    await Promise.all([
      npmInstall(tools, 'pnpm@12'),
      bindery(users.tarball, 'init', app, '--server', 'apollo', ...(await guardedUpstream())),
    ])
    const pnpm = join(tools, 'node_modules/.bin/pnpm')
    await sh(app, pnpm, 'install', '--prefer-offline')
    expect(await sh(app, pnpm, 'test')).toMatch(/pass 1\b/)
  })

  it("writes a Dockerfile whose commands work without the project's .env", async () => {
    const app = folderWith()
    await bindery(users.tarball, 'init', app)
    const step = (name) =>
      new RegExp(`^${name} (.*)$`, 'm').exec(readFileSync(join(app, 'Dockerfile'), 'utf8'))[1]
    rmSync(join(app, '.env'))
    await sh(app, 'sh', '-c', `export npm_config_prefer_offline=true; ${step('RUN')}`)
    borrowSqlite(app)
    const command = JSON.parse(step('CMD'))
    await startProject(app, command).printed(/APP_SECRET has no value/)

    const settings = { NODE_ENV: 'production', APP_SECRET: 's'.repeat(32) }
    const server = startProject(app, command, settings)
    const { query, ask } = await server.ready()
    expect(await ask(query)).toEqual(FIRST_ANSWER)
    expect(await server.stop()).toBe(0)
  })

  it.runIf(kinds.includes('postgres'))('fetches a driver to read a database', async () => {
    const url = freshUrl('postgres')
    const database = await openDatabase({ datamodel: 'type Note { id: ID! @id }', url })
    await database.migrate().finally(() => database.close())
    const app = folderWith()
    expect(await bindery(users.tarball, 'init', app, '--database', url)).toContain('Fetching pg')
    expect(readFileSync(join(app, 'schema.prisma'), 'utf8')).toContain('model Note {')
  })

  it('names a version if Bindery came from a registry', async () => {
    const user = folderWith({
      'package.json': '{ "devDependencies": { "graphql-bindery": "latest" } }',
    })
    cpSync(join(users.tarball, 'node_modules'), join(user, 'node_modules'), { recursive: true })
    await sh(user, 'node', 'node_modules/graphql-bindery/dist/cli/bin.js', 'init', 'app')
    const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const { dependencies } = manifestIn(join(user, 'app'))
    expect(dependencies['graphql-bindery']).toBe(`^${manifestIn(projectRoot).version}`)
  })
})

/** Where a project needs better-sqlite3, it gets ours, since compiling one can take minutes. */
function borrowSqlite(app) {
  const driver = 'node_modules/better-sqlite3'
  if (!existsSync(join(app, driver))) return
  rmSync(join(app, driver), { recursive: true })
  symlinkSync(join(projectRoot, driver), join(app, driver))
}
