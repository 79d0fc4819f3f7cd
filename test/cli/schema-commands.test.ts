import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { buildSchema, graphql } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

const db = 'type Query { me: User }\ntype User { id: ID name: String password: String }\n'
const schema = '# import Query.me, Gone from "./db.graphql"\ntype User { id: ID name: String }\n'
const project = () => folderWith({ 'src/db.graphql': db, 'src/schema.graphql': schema })

test('bundle prints one schema, with warnings kept out of it', async () => {
  expect(await runCli(['bundle'], { cwd: project() })).toEqual({
    status: 0,
    stdout: 'type Query {\n  me: User\n}\n\ntype User {\n  id: ID\n  name: String\n}\n',
    stderr: expect.stringMatching(
      /^warning: src.schema.graphql:1:20: src.db.graphql does not define Gone/,
    ),
  })
})

test('bundle writes a file, but never over one of its sources', async () => {
  const cwd = project()
  const [written, refused] = await Promise.all([
    runCli(['bundle', 'src/schema.graphql', '-o', 'out/all.graphql'], { cwd }),
    runCli(['bundle', '-o', 'src/db.graphql'], { cwd }),
  ])
  expect([written.status, refused.status]).toEqual([0, 1])
  expect(readFileSync(join(cwd, 'out/all.graphql'), 'utf8')).toContain('type User')
  expect(refused.stderr).toContain('error: src/db.graphql is part of the schema.')
  expect(readFileSync(join(cwd, 'src/db.graphql'), 'utf8')).toBe(db)
})

test('a missing schema is explained without a stack trace', async () => {
  expect(await runCli(['check'], { cwd: folderWith() })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /^error: There is no src\/schema.graphql or schema.graphql here.*\n$/,
    ),
  })
})

test('check compares with a live endpoint, fails with JSON, and shows no secret', async () => {
  const changed = buildSchema(db.replace('name', 'fullName'))
  const server = createServer(async (request, response) => {
    if (request.headers['x-key'] !== 'k3y-s3cret') return response.writeHead(401).end()
    const result = await graphql({ schema: changed, source: JSON.parse(await text(request)).query })
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${server.address().port}/graphql`
  const flags = ['-u', `db=${url}?key=s3cret`, '-H', 'x-key: k3y-s3cret']
  const cwd = project()
  const [saved, live, mixed] = await Promise.all([
    runCli(['check'], { cwd }),
    runCli(['check', '--json', ...flags], { cwd }),
    runCli(['check', ...flags, '-u', url.replace('127.0.0.1', 'localhost')], { cwd }),
  ])
  expect([saved.status, live.status, mixed.status]).toEqual([0, 1, 1])
  expect(saved.stdout).toMatch(/^No findings/)
  expect(JSON.parse(live.stdout)).toMatchObject({
    findings: [
      { rule: 'upstream-missing', subject: 'User.name', line: 2, path: ['Query.me', 'User.name'] },
    ],
    upstreams: [url],
  })
  expect(live.stdout + live.stderr).not.toContain('s3cret')
  expect(mixed.stderr).toContain("One service's credentials would be sent to another.")
})

test('check takes an upstream file with an object as the default of a scalar', async () => {
  const cwd = project()
  writeFileSync(join(cwd, 'new.graphql'), `${db}scalar Json input Extra { a: Json = { b: 1 } }`)
  expect((await runCli(['check', '-u', 'new.graphql'], { cwd })).stdout).toBe(
    'No findings. Compared with new.graphql.\n',
  )
})

test('graph picks its format by the name of the output', async () => {
  const cwd = project()
  const [printed] = await Promise.all([
    runCli(['graph'], { cwd }),
    runCli(['graph', '-o', 'schema.html'], { cwd }),
  ])
  expect(printed.stdout).toMatch(/^classDiagram[^]*-password: String «hidden»/)
  expect(readFileSync(join(cwd, 'schema.html'), 'utf8')).toMatch(/^<!doctype html>/)
})

test('check reads rules from a module, and its notes do not fail it', async () => {
  const cwd = folderWith({
    'db.graphql': 'type Query { all: [User] } type User { id: ID name: String boss: User }',
    'schema.graphql': '# import * from "./db.graphql"\ntype Query { me: User }',
    'named.ts': 'export const rules: object = { User: { read: true } }',
    'default.cjs': 'module.exports = { User: { read: (me) => ({ id: me.id }) } }',
    'none.mjs': 'export const policy = {}',
    'wrong.mjs': 'export default { User: { read: "yes" } }',
  })
  const [plain, named, restricted, none, wrong] = await Promise.all([
    runCli(['check'], { cwd }),
    ...['named.ts', 'default.cjs', 'none.mjs', 'wrong.mjs'].map((file) =>
      runCli(['check', '--rules', file], { cwd }),
    ),
  ])
  const passed = { status: 0, stdout: 'No findings. Compared with db.graphql.\n' }
  expect(plain).toEqual({ ...passed, stderr: expect.stringContaining('note: unfiltered-relation') })
  expect(named).toEqual({ ...passed, stderr: expect.stringContaining('note: unrestricted-rows') })
  expect(restricted).toEqual({ ...passed, stderr: '' })
  expect(none).toMatchObject({ status: 1, stderr: expect.stringContaining('exports no object') })
  expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('User.read that is') })
})
