import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { parse } from 'dotenv'
import { describe, expect, it } from 'vitest'
import { missingVariables } from '../../lib/generate/init/additions'
import { blogStarter, driverFor } from '../../lib/generate/init/starter'
import { writeProject } from '../../lib/generate/init/write-project'
import { runCli } from '../support/cli'
import { connectTo, freshUrl, kinds } from '../support/databases'
import { folderWith } from '../support/files'
import { guardedUpstream, linkInstall, sh, startProject } from '../support/starter'

// The default project runs in the tutorial's test, and is really installed in test/package.
describe('bindery init', () => {
  it('writes a project that has its own copy of an unpublished Bindery', async () => {
    const cwd = folderWith({ 'My App/README.md': 'mine' })
    const { status, stdout } = await runCli(['init', 'My App', '--server', 'apollo'], { cwd })
    expect(status).toBe(0)
    expect(stdout).toContain(
      'Kept your README.md\n\nNext: cd "My App" && npm install && npm run dev',
    )

    const read = (name) => readFileSync(join(cwd, 'My App', name), 'utf8')
    const { name, dependencies } = JSON.parse(read('package.json'))
    expect(name).toBe('my-app')
    expect(dependencies).toHaveProperty('@apollo/server')
    expect(dependencies).not.toHaveProperty('graphql-yoga')
    const [, tarball] = dependencies['graphql-bindery'].split('file:')
    expect(existsSync(join(cwd, 'My App', tarball))).toBe(true)
    expect(read('.gitignore')).toContain('*.db')
    expect(read('README.md')).toBe('mine')
  })

  it('writes nothing if a file that it needs is there', () => {
    const folder = folderWith({ 'package.json': 'mine' })
    symlinkSync('nowhere', join(folder, 'tsconfig.json'))
    expect(() => writeProject(folder, 'yoga')).toThrow('already has package.json, tsconfig.json')
    expect(readdirSync(folder)).toEqual(['package.json', 'tsconfig.json'])
    expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('mine')
  })

  it('explains a file in the place of a folder', () => {
    const folder = folderWith({ src: 'mine' })
    expect(() => writeProject(folder, 'yoga')).toThrow(/^Cannot write a project in .*src/)
    expect(readdirSync(folder)).toEqual(['src'])
  })
})

describe('the settings of a new project', () => {
  it('go into a .env that git ignores, and leave what the files held', async () => {
    const folder = folderWith({ '.gitignore': '.env\r\n!.env\r\n*.db', '.env': 'PORT=5000' })
    expect(writeProject(folder, 'yoga').extended).toEqual(['.gitignore', '.env'])
    expect(readFileSync(join(folder, '.env'), 'utf8')).toMatch(/^PORT=5000\nAPP_SECRET=\w{64}\n$/)
    await sh(folder, 'git', 'init')
    expect(await sh(folder, 'git', 'check-ignore', '.env', 'dev.db')).toBe('.env\ndev.db')
  })

  it.each([
    ['.env', 'DATABASE_URL=file:other.db', '.env gives DATABASE_URL another value'],
    ['.gitignore', Buffer.from('\ufeff.env\n', 'utf16le'), 'Save it as a plain UTF-8 file'],
  ])('are not written beside a %s that would defeat them', (name, content, message) => {
    const folder = folderWith({ [name]: content })
    const starter = { ...blogStarter(), settings: { DATABASE_URL: 'file:shop.db' } }
    expect(() => writeProject(folder, 'yoga', starter)).toThrow(message)
    expect(readdirSync(folder)).toEqual([name])
  })

  it.each(['a#b', "it's", '"\\n"', '$& ${x}', `{"a":"it's #1"}`])('keep the value %s', (value) => {
    expect(parse(missingVariables({ settings: { VALUE: value } }, ''))).toEqual({ VALUE: value })
  })

  it('name better-sqlite3 only for a Node without SQLite', () => {
    const versions = ['20.19.0', '22.12.0', '22.13.0', '23.4.0', '23.5.0', '24.0.0']
    const needing = versions.filter((node) => 'better-sqlite3' in driverFor('sqlite', node))
    expect(needing).toEqual(['20.19.0', '22.12.0', '23.4.0'])
  })
})

/** The files of a project that hold a text. */
const filesWith = (folder, text) =>
  readdirSync(folder, { recursive: true }).filter((name) => {
    const path = join(folder, name)
    return statSync(path).isFile() && readFileSync(path, 'utf8').includes(text)
  })

describe('a project on what the user has', { timeout: 400_000 }, () => {
  it.each(kinds)('serves the tables of %s to an administrator alone', async (kind) => {
    const cwd = folderWith()
    const url = kind === 'sqlite' ? `file:${join(cwd, 'my shop.db')}` : freshUrl(kind)
    const connection = await connectTo(url)
    const namespace = kind === 'sqlite' ? 'main' : connection.quote(connection.namespace)
    if (kind !== 'sqlite') await connection.query(`CREATE SCHEMA ${namespace}`)
    await connection.query(`CREATE TABLE ${namespace}.books (id INTEGER PRIMARY KEY, title TEXT)`)
    await connection.query(`CREATE TABLE ${namespace}.logs (line TEXT)`)
    await connection.query(`INSERT INTO ${namespace}.books VALUES (1, 'Emma')`)

    const given = kind === 'sqlite' ? 'file:my shop.db' : url
    const { status, stdout } = await runCli(['init', 'app', '--database', given], { cwd })
    expect(status).toBe(0)
    expect(stdout).not.toContain(given)
    const app = join(cwd, 'app')
    const dotenv = readFileSync(join(app, '.env'), 'utf8')
    expect(filesWith(app, parse(dotenv).DATABASE_URL)).toEqual(['.env'])
    expect(statSync(join(app, '.env')).mode & 0o077).toBe(0)

    // As Windows PowerShell would save it.
    writeFileSync(join(app, '.env'), `\ufeff${dotenv.replaceAll('\n', '\r\n')}`, 'utf16le')
    linkInstall(app)
    const { query, ask } = await startProject(app, ['npm', 'start']).ready()
    const headers = JSON.parse(await sh(app, 'npm', 'run', '--silent', 'token'))
    expect(await ask(query, headers)).toEqual({ data: { books: [{ id: 1, title: 'Emma' }] } })
    expect(await ask(query)).toEqual({ data: { books: [] } })
    if (kind !== 'sqlite') return
    expect(await sh(app, 'npm', 'test')).toMatch(/pass 2\b/)
    await sh(app, 'npx', '--no', 'tsc')
  })

  it('forwards one query to an upstream, whose credentials stay in .env', async () => {
    const app = folderWith()
    const { status, stdout } = await runCli(['init', ...(await guardedUpstream())], { cwd: app })
    expect(status).toBe(0)
    for (const secret of ['hunter2', 'swordfish']) {
      expect(filesWith(app, secret)).toEqual(['.env'])
      expect(stdout).not.toContain(secret)
    }
    linkInstall(app)
    const { query, ask } = await startProject(app, ['npm', 'start']).ready()
    expect(await ask(query)).toEqual({ data: { books: [{ id: '1', title: 'Emma' }] } })
    expect((await ask('{ revenue }')).errors[0].message).toContain('Cannot query field')
    await sh(app, 'npx', '--no', 'tsc')
  })

  it.each([
    [['--database', 'file:absent.db'], 'There is no database at'],
    [['--database', 'postgres://me:hunter2/x@127.0.0.1/db'], 'Percent-encode'],
    [['--upstream', 'me:hunter2@example.com'], '--upstream takes an address'],
    [['-H', 'x-key: hunter2'], 'add --upstream'],
  ])('is not written for %j', async (flags, message) => {
    const cwd = folderWith()
    const { status, stderr } = await runCli(['init', ...flags], { cwd })
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
    expect(stderr).not.toContain('hunter2')
    expect(readdirSync(cwd)).toEqual([])
  })
})
