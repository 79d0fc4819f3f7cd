import { once } from 'node:events'
import { expect, test } from 'vitest'
import { openSocket, startServer } from '../../support/server'

const datamodel = 'type Item { id: ID! @id, json: Json, weight: Float }'
const LARGE = '12345678901234567891'
const payload = `{
  "query": "mutation ($data: ItemCreateInput!) { createItem(data: $data) { id json weight } }",
  "variables": { "data": { "id": ${LARGE}, "json": { "n": [${LARGE}] }, "weight": ${LARGE} } }
}`

function expectEveryDigit(text) {
  expect(text.replaceAll(' ', '')).toContain(`{"id":"${LARGE}","json":{"n":[${LARGE}]},"weight":`)
  expect(Number(/"weight": ?([^}]+)/.exec(text)[1])).toBe(Number(LARGE))
}

test.each([
  ['alone', payload],
  ['in an array', `[${payload}]`],
])('an integer past 2^53 keeps its digits in a request sent %s', async (_, body) => {
  const { url } = await startServer({ datamodel })
  const headers = { 'content-type': 'application/json' }
  expectEveryDigit(await (await fetch(url, { method: 'POST', headers, body })).text())
})

test.each([
  ['graphql-transport-ws', 'subscribe'],
  ['graphql-ws', 'start'],
])('and over %s', async (protocol, start) => {
  const client = await openSocket((await startServer({ datamodel })).url, protocol)
  client.send({ type: 'connection_init' })
  await client.settled()
  const answered = once(client.socket, 'message')
  client.socket.send(`{"type":"${start}","id":"1","payload":${payload}}`)
  expectEveryDigit(String(await answered))
})
