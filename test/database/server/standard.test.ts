import { auditServer } from 'graphql-http'
import { expect, test } from 'vitest'
import { call, openSocket, startServer } from '../../support/server'

test('passes every MUST and SHOULD in the audits of graphql-http', async () => {
  const results = await auditServer({ url: (await startServer()).url })
  const binding = results.filter(({ name }) => /^(MUST|SHOULD)/.test(name))
  expect(binding.length).toBeGreaterThan(30)
  expect(binding.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([])
})

test.each([
  [undefined, 200, 'json'],
  ['*/*', 200, 'json'],
  ['application/graphql-response+json, application/json', 200, 'json'],
  ['application/graphql-response+json;q=0.5, */*', 200, 'json'],
  ['application/graphql-response+json; q=0', 200, 'json'],
  ['Application/GraphQL-Response+JSON, application/json; q=0.9', 400, 'graphql-response+json'],
])('a wrong document that accepts %s gets status %i', async (accept, status, type) => {
  const { url } = await startServer()
  const options = { headers: accept ? { accept } : {} }
  expect(await call(url, { query: '{ nope }' }, options)).toMatchObject({
    status,
    headers: { 'content-type': `application/${type}; charset=utf-8` },
  })
  const failing = { query: 'mutation { deleteUser(where: { id: "none" }) { id } }' }
  expect(await call(url, failing, options)).toMatchObject({
    status: 200,
    body: { errors: [{ code: 3039 }] },
  })
})

test('a POST that offers an upgrade to HTTP/2 is answered over HTTP/1.1', async () => {
  const { url } = await startServer()
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' }
  const variables = { padding: 'x'.repeat(200_000) }
  expect(await call(url, { query: '{ users { id } }', variables }, { headers })).toMatchObject({
    status: 200,
    body: { data: { users: [] } },
  })
})

const init = { type: 'connection_init' }
const subscribe = {
  type: 'subscribe',
  id: 'é',
  payload: { query: 'subscription { post { mutation } }' },
}

test.each([
  [4429, [init, init]],
  [4401, [subscribe]],
  [4409, [init, subscribe, subscribe]],
  [4400, [init, { type: 'subscribe', id: 1 }]],
  [4400, [init, { type: 'next', id: '1', payload: {} }]],
])('graphql-transport-ws closes with %i on a breach of the protocol', async (code, messages) => {
  const client = await openSocket((await startServer()).url, 'graphql-transport-ws')
  messages.forEach(client.send)
  expect(await client.closed).toBe(code)
})

test('graphql-transport-ws answers a ping with its payload', async () => {
  const client = await openSocket((await startServer()).url, 'graphql-transport-ws')
  client.send({ type: 'ping', payload: { n: 1 } })
  expect(await client.next()).toEqual({ type: 'pong', payload: { n: 1 } })
})
