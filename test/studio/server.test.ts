import { readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startStudio } from '../../lib/studio'
import { Client } from '../../studio/data/client'
import { startCli } from '../support/cli'
import { connectTo, freshUrl } from '../support/databases'
import { migrated, open } from '../support/open-database'
import { BLOG, blogStudio, studioOn } from './project'

const WIPE = { query: 'mutation { deleteManyTags { count } }' }

/** Unlike `fetch`, this sends the Host and Origin that it is given. */
function send(url, body?, headers = {}) {
  return new Promise((resolve, reject) => {
    const method = body ? 'POST' : 'GET'
    request(url, { method, headers: { 'content-type': 'application/json', ...headers } })
      .on('response', async (response) => {
        const text = Buffer.concat(await response.toArray()).toString()
        resolve({ status: response.statusCode, headers: response.headers, text })
      })
      .on('error', reject)
      .end(body && JSON.stringify(body))
  })
}

test('only its own page, with the token, can call it', async () => {
  const { client, origin, db } = await blogStudio('sqlite')
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
  const calls = [
    ['/project'],
    ['/editor'],
    ['/editor', WIPE],
    ['/rows', WIPE],
    ['/save', [{ write: WIPE }]],
  ]
  for (const [path, body] of calls) {
    const statusOf = async (url, headers?) => (await send(url, body, headers)).status
    expect(await statusOf(origin + path)).toBe(401)
    expect(await statusOf(new Client(origin, 'x'.repeat(32)).url(path))).toBe(401)
    for (const other of ['http://example.test', 'http://127.0.0.1:1', 'null']) {
      expect(await statusOf(client.url(path), { origin: other })).toBe(403)
    }
    const host = 'localhost.example.test'
    expect(await statusOf(client.url(path), { host, origin: `http://${host}` })).toBe(403)
    if (body) expect(await statusOf(client.url(path), { 'content-type': 'text/plain' })).toBe(415)
  }
  expect(await db.query.tags({}, '{ id }')).toHaveLength(2)
  expect((await send(client.url('/editor'), WIPE, { origin })).text).toContain('"count":2')
})

test('the page holds no token, runs no inline script, and cannot be framed', async () => {
  const { origin, token, client } = await blogStudio('sqlite')
  const { text, headers } = await send(`${origin}/`)
  expect(text).toContain('/studio.js')
  expect(text).not.toContain(token)
  expect(headers['content-security-policy']).toMatch(
    /^default-src 'self';.*frame-ancestors 'none'$/,
  )
  expect(headers['content-security-policy']).not.toContain('script-src')
  expect((await send(client.url('/LICENSES.txt'))).status).toBe(404)
})

test('the build has the licences of what the page is made of', () => {
  const text = readFileSync('dist/studio/page/LICENSES.txt', 'utf8')
  for (const name of ['react-dom', '@mantine/core', 'ag-grid-community', 'lucide-react']) {
    expect(text).toMatch(new RegExp(`^# .*${name}`, 'm'))
  }
})

test('read-only offers no write, and refuses one by every route', async () => {
  const { client, project, db } = await blogStudio('sqlite', { readOnly: true })
  expect(project.models.flatMap(({ roots }) => Object.keys(roots))).not.toContain('update')
  expect(project.models.flatMap(({ fields }) => fields).filter((it) => it.inUpdate)).toEqual([])
  await expect(client.save([{ write: WIPE }])).rejects.toThrow('--read-only')
  await expect(client.read(WIPE)).rejects.toThrow('--read-only')
  const disguised = {
    query: `query A { __typename } ${WIPE.query.replace('{', 'B {')}`,
    operationName: 'B',
  }
  expect((await send(client.url('/editor'), disguised)).status).toBe(403)
  expect(await db.query.tags({}, '{ id }')).toHaveLength(2)
})

test('a viewer that cannot be held to rules is refused, not trusted', async () => {
  const call = { query: '{ posts { id } }' }
  const { client } = await blogStudio('sqlite')
  for (const viewer of ['', 'ann', '[]', '7']) {
    await expect(client.as(viewer).read(call)).rejects.toThrow('A viewer is a JSON object')
  }
  expect((await client.as('null').read(call)).posts).toHaveLength(2)
  const unruled = await studioOn((await migrated('sqlite', BLOG)).database)
  await expect(unruled.client.as('{}').read(call)).rejects.toThrow('no rules')
  await expect(unruled.client.as('{}').save([{ write: WIPE }])).rejects.toThrow('no rules')
})

test("the query editor has the application's own version of the API", async () => {
  const { client } = await blogStudio('sqlite')
  const call = { query: '{ postsAggregate { count } }' }
  expect(await client.read(call)).toEqual({ postsAggregate: { count: 4 } })
  expect((await send(client.url('/editor'), call)).text).toContain('Cannot query field')
})

test('a version 1 datamodel may use the names that version 2 adds', async () => {
  const datamodel = 'type Post { id: ID! @id } type PostAggregate { id: ID! @id, n: Int }'
  const { database, db } = await migrated('sqlite', datamodel)
  await db.mutation.createPostAggregate({ data: { id: 'a', n: 1 } })
  const { rows } = await studioOn(database)
  expect(await rows('Post').count()).toBe(0)
  expect(await rows('PostAggregate').page({ first: 5 })).toEqual([{ id: 'a', n: 1 }])
})

test('it says why it cannot start', async () => {
  const { database, origin } = await blogStudio('sqlite')
  await expect(startStudio(database, { port: Number(new URL(origin).port) })).rejects.toThrow(
    'It is in use. Choose another with --port.',
  )
  const unmigrated = await open(BLOG, ':memory:')
  await expect(startStudio(unmigrated.database, { port: 0 })).rejects.toThrow(/migrate/)
})

test('bindery studio opens a bare database with rules, and prints its address', async () => {
  const url = freshUrl('sqlite')
  const connection = await connectTo(url)
  await connection.query('CREATE TABLE Note (id INTEGER PRIMARY KEY, owner TEXT)')
  await connection.query("INSERT INTO Note VALUES (1, 'ann'), (2, 'bob')")
  const cwd = dirname(url.slice('file:'.length))
  writeFileSync(
    join(cwd, 'rules.mjs'),
    'export const rules = { Note: { read: (me) => ({ owner: me.id }) } }',
  )
  const flags = ['--database', url, '--port', '0', '--rules', 'rules.mjs', '--read-only']
  const { child, output, exited } = startCli(['studio', ...flags], { cwd })
  onTestFinished(() => void child.kill())
  await vi.waitFor(() => expect(output.stdout, output.stderr).toContain('\n'), 50_000)

  const [, origin, token] = /^Studio is at (http:\/\/127\.0\.0\.1:\d+)\/#token=(\S+)$/m.exec(
    output.stdout,
  )
  const client = new Client(origin, token, '{"id":"bob"}')
  expect(await client.project()).toMatchObject({ readOnly: true, hasRules: true, apiVersion: 2 })
  expect(await client.read({ query: '{ notes { id } }' })).toEqual({ notes: [{ id: 2 }] })
  child.kill('SIGINT')
  expect((await exited).status).toBe(0)
})
