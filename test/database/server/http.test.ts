import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql'
import { GraphQLClient } from 'graphql-request'
import { describe, expect, test, vi } from 'vitest'
import { openDatabase, serve } from 'graphql-bindery/database'
import { internalsOf } from '../../../lib/database/database'
import { freshUrl, kinds } from '../../support/databases'
import { blog, call, startServer } from '../../support/server'

const users = { query: '{ users { email } }' }
const create = (email) => ({
  query: 'mutation ($email: String!) { createUser(data: { email: $email }) { email } }',
  variables: { email },
})

test.each(kinds)('writes, reads and reports errors with their codes on %s', async (kind) => {
  const { url } = await startServer({ url: freshUrl(kind) })
  const { query, variables } = create('zoë@example.com')
  await new GraphQLClient(url).request(query, variables)
  expect((await call(url, users)).body).toEqual({ data: { users: [variables] } })
  expect(await call(url, { query, variables })).toMatchObject({
    status: 200,
    body: { errors: [{ code: 3010, extensions: { code: 3010 }, path: ['createUser'] }] },
  })
})

test('introspection gives the whole schema', async () => {
  const { url, database } = await startServer()
  const { body } = await call(url, { query: getIntrospectionQuery() })
  expect(printSchema(buildClientSchema(body.data))).toBe(printSchema(database.schema))
})

test('runs the named operation of a document, each time', async () => {
  const { url } = await startServer()
  const query = 'query a { users { id } } query __proto__ { posts { id } }'
  const run = async (operationName) => (await call(url, { query, operationName })).body
  expect(await run('a')).toEqual({ data: { users: [] } })
  expect(await run('__proto__')).toEqual({ data: { posts: [] } })
  expect((await run(null)).errors[0].message).toMatch('several operations')
  expect((await run('constructor')).errors[0].message).toMatch('no operation named "constructor"')
})

describe('a batch', () => {
  test('answers in order, and a bad item fails alone', async () => {
    const { url } = await startServer()
    const { status, body } = await call(url, [create('a'), { query: '{' }, 7, create('b')])
    expect(status).toBe(200)
    expect(body).toEqual([
      { data: { createUser: { email: 'a' } } },
      { errors: [expect.objectContaining({ message: expect.stringMatching(/^Syntax Error/) })] },
      { errors: [{ message: 'A request is a JSON object whose "query" is a string.' }] },
      { data: { createUser: { email: 'b' } } },
    ])
    expect((await call(url, [])).body).toEqual([])
  })

  test('may be long, with an answer larger than any buffer', async () => {
    const { url } = await startServer()
    const emails = Array.from({ length: 500 }, (_, index) => `${index}`.padEnd(5000, 'é'))
    const { body } = await call(url, emails.map(create))
    expect(body.map((reply) => reply.data.createUser.email)).toEqual(emails)
  })
})

test('a wrong request gets a status that says whose fault it is', async () => {
  const { url } = await startServer()
  const cases = [
    [200, 'Cannot query field "user_" on type "Query"', { query: '{ user_ }' }],
    [200, 'Variable "$email"', { ...create('a'), variables: null }],
    [200, 'needs a WebSocket', { query: 'subscription { user { mutation } }' }],
    [200, 'not executable', { query: 'type A { a: ID }' }],
    [400, '"variables" must be an object', { ...users, variables: '{}' }],
    [400, '"operationName" must be a string', { ...users, operationName: 1 }],
    [400, '"query" is a string', null],
    [400, 'not valid JSON', '{"query"'],
    [400, 'not UTF-8', Buffer.from('{"query":"é"}', 'latin1')],
    [405, 'with POST', users, { method: 'PUT' }],
    [415, 'uncompressed JSON', users, { headers: { 'content-encoding': 'gzip' } }],
  ]
  for (const [status, message, body, options] of cases) {
    const errors = [{ message: expect.stringContaining(message) }]
    expect(await call(url, body, options)).toMatchObject({ status, body: { errors } })
  }
  const { body } = await call(url, `\uFEFF${JSON.stringify({ query: '{\n  nope }' })}`)
  expect(body.errors[0].locations).toEqual([{ line: 2, column: 3 }])
})

test("answers at every spelling of its service's path, and at no other", async () => {
  const { url } = await startServer({ path: '/blog' })
  for (const path of ['/blog', '/blog/', '/blog/default?x=1']) {
    expect((await call(new URL(path, url), users)).status).toBe(200)
  }
  expect(await call(new URL('/blog/prod', url), users)).toMatchObject({
    status: 404,
    body: { errors: [{ code: 3016, message: expect.stringMatching("not found: 'blog@prod'") }] },
  })
})

test('the editor and the health route need no token, and health follows the database', async () => {
  const { url, database } = await startServer({ secret: 's', path: '/blog/dev' })
  const get = (path) => call(new URL(path, url), undefined, { method: 'GET' })
  expect((await get('/blog/dev')).body).toContain('GraphiQL.createFetcher')
  expect(await get('/health')).toMatchObject({ status: 200, body: { status: 'ok' } })
  expect((await get('/status')).status).toBe(200)
  await database.close()
  expect((await get('/health')).status).toBe(503)
})

test('closing lets a running request finish, and takes no new one', async () => {
  const { url, server } = await startServer()
  const headers = { 'content-type': 'application/json', expect: '100-continue' }
  const running = request(url, { method: 'POST', headers })
  await once(running, 'continue')
  const closing = server.close()
  await expect(call(url, users)).rejects.toThrow('ECONNREFUSED')
  const [response] = await once(running.end(JSON.stringify(create('a'))), 'response')
  expect(JSON.parse(await text(response))).toEqual({ data: { createUser: { email: 'a' } } })
  await closing
})

test('a client that leaves cancels its read', async () => {
  const { url, database } = await startServer()
  const execute = vi.spyOn(internalsOf(database).executor, 'executeText')
  execute.mockImplementation(({ signal }) => once(signal, 'abort').then(() => '{}'))
  const headers = { 'content-type': 'application/json' }
  const running = request(url, { method: 'POST', headers }).on('error', () => {})
  running.end(JSON.stringify(users))
  const [{ signal }] = await vi.waitUntil(() => execute.mock.lastCall, { timeout: 20_000 })
  expect(signal.aborted).toBe(false)
  running.destroy()
  await once(signal, 'abort')
})

test('does not start on a taken port, or without its tables', async () => {
  const { url, database } = await startServer()
  await expect(serve(database, { port: Number(new URL(url).port) })).rejects.toThrow('is in use')
  const empty = await openDatabase({ datamodel: blog, url: ':memory:' })
  await expect(serve(empty, { port: 0 })).rejects.toMatchObject({ code: 'MIGRATION' })
  await empty.close()
})
