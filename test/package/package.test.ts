import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { projectRoot } from '../support/project'
import { env, npmInstall, packInto, repositoryIn, sh, tool, write } from './installs'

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
      /^(dist\/.*\.(js|js\.map|d\.ts)|dist\/editor\/.*|templates\/.*|LICENSE|README\.md|package\.json)$/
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

describe('bindery init', () => {
  it.each([
    ['yoga', 'tarball'],
    ['apollo', 'git URL'],
  ])('writes a typed project that runs on %s, when installed from a %s', async (server, source) => {
    const app = folderWith()
    const [command] = codeBlock('docs/init.md', 'sh', 'init').split('\n')
    const args = command.replace('my-app', app).replace('yoga', server).split(' ').slice(2)
    await bindery(users[source], ...args)
    await npmInstall(app, '--ignore-scripts')
    // Borrows this project's driver, since compiling one can take minutes.
    rmSync(join(app, 'node_modules/better-sqlite3'), { recursive: true })
    symlinkSync(
      join(projectRoot, 'node_modules/better-sqlite3'),
      join(app, 'node_modules/better-sqlite3'),
    )
    await sh(app, 'npm', 'run', 'typecheck')

    const { url, query } = await start(app)
    const ask = async (query) => {
      const headers = { 'content-type': 'application/json' }
      return (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })).json()
    }
    const author = { id: expect.any(String), name: 'Admin' }
    const { data } = await ask(query)
    expect(data).toEqual({ posts: [{ title: 'Hello, world', wordCount: 6, author }] })

    const input = `authorId: "${data.posts[0].author.id}", title: "Two", content: "a b"`
    const { id } = (await ask(`mutation { writePost(${input}) { id } }`)).data.writePost
    expect(await ask(`{ post(id: "${id}") { wordCount } }`)).toEqual({
      data: { post: { wordCount: 2 } },
    })
    const hidden = await ask('{ posts(where: { author: { email_contains: "a" } }) { id } }')
    expect(hidden.errors[0].message).toContain('email_contains')

    const page = await (await fetch(url, { headers: { accept: 'text/html' } })).text()
    expect(page).toContain(query)
    expect(page).not.toMatch(/<(script|link)[^>]* (src|href)="(https?:)?\/\//)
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

/** Runs `npm start` until the test ends. Gives the address and the query that it prints. */
function start(cwd) {
  const npm = spawn('npm', ['start'], { cwd, env: { ...env, PORT: '0' }, detached: true })
  const closed = once(npm, 'close')
  onTestFinished(async () => {
    if (npm.exitCode === null) process.kill(-npm.pid)
    await closed
  })
  return new Promise((resolve, reject) => {
    let output = ''
    const read = (text) => {
      const [, url, query] = /Open (\S+) and try: (.*)\n/.exec((output += text)) ?? []
      if (url) resolve({ url, query })
    }
    npm.stdout.on('data', read)
    npm.stderr.on('data', read)
    void closed.then(() => reject(new Error(output)))
  })
}
