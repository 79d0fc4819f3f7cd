import { fork } from 'node:child_process'
import { once } from 'node:events'
import { sign } from 'jsonwebtoken'
import { Pool } from 'undici'
import { expect, onTestFinished, test } from 'vitest'
import { freshUrl, kinds } from '../support/databases'
import { pastJsonLimits, pastLimits, withinLimits } from '../support/large-documents'
import { blog, openSocket } from '../support/server'

const authorization = sign({}, 'soak')
const timeout = 1_800_000

async function startMeasured(kind) {
  const child = fork(new URL('measured-server.mjs', import.meta.url), [blog, freshUrl(kind)], {
    execArgv: ['--expose-gc', '--max-old-space-size=256'],
  })
  const exited = once(child, 'exit')
  const [url] = await once(child, 'message')
  const pool = new Pool(url, { connections: 8 })
  onTestFinished(async () => {
    await pool.destroy()
    child.kill()
    await exited
  })
  return {
    url,
    usage: async () => (child.send('usage'), (await once(child, 'message'))[0]),
    async post(payload) {
      const headers = { 'content-type': 'application/json', authorization }
      const body = typeof payload === 'string' ? payload : JSON.stringify(payload)
      return (await pool.request({ path: '/', method: 'POST', headers, body })).body.json()
    },
  }
}

/** Calls `work` with each number of a range, eight at a time. */
async function each(from, to, work) {
  let next = from
  const worker = async () => {
    while (next < to) await work(next++)
  }
  await Promise.all(Array.from({ length: 8 }, worker))
}

test(
  '200,000 requests that never repeat a document leave the server flat',
  { timeout },
  async () => {
    const { post, usage } = await startMeasured('sqlite')
    await post({ query: 'mutation { createUser(data: { email: "a" }) { id } }' })
    const ask = async (n) => {
      const reply = await post({
        query: `{ users(where: { email_not: "${n}" }) { e${n}: email } }`,
      })
      if (reply.data.users[0][`e${n}`] !== 'a') throw new Error(JSON.stringify(reply))
    }
    await each(0, 40_000, ask)
    const warm = await usage()
    await each(40_000, 200_000, ask)
    const after = await usage()
    console.log({ warm, after })
    // The caches swing between half full and full. A leak of 100 bytes a request would be 16 MB.
    expect(after.heap).toBeLessThan(warm.heap + 12)
    expect(after.rss).toBeLessThan(warm.rss + 80)
    expect(after.files).toBeLessThanOrEqual(warm.files)
  },
)

test.for(kinds)('10,000 subscriptions on %s leave the server flat', { timeout }, async (kind) => {
  const { url, post, usage } = await startMeasured(kind)
  const payload = { query: 'subscription { post { node { title } } }' }
  // Ten subscriptions a socket. Half are stopped, and half left to a close or a broken connection.
  async function visit(n) {
    const [protocol, start, stop] =
      n % 2 ? ['graphql-ws', 'start', 'stop'] : ['graphql-transport-ws', 'subscribe', 'complete']
    const client = await openSocket(url, protocol)
    client.send({ type: 'connection_init', payload: { authorization } })
    await client.next()
    for (let id = 0; id < 10; id++) client.send({ type: start, id: `${id}`, payload })
    await client.settled()
    if (n % 50 === 0) {
      await post({ query: 'mutation { createPost(data: { title: "t" }) { id } }' })
      expect((await client.next()).payload).toEqual({ data: { post: { node: { title: 't' } } } })
    }
    for (let id = 0; id < 5; id++) client.send({ type: stop, id: `${id}` })
    if (n % 3) client.socket.close()
    else client.socket.terminate()
    await client.closed
  }
  await each(0, 200, visit)
  const warm = await usage()
  await each(200, 1200, visit)
  const after = await usage()
  console.log({ warm, after })
  expect(after.heap).toBeLessThan(warm.heap + 2)
  // Each pool, the test's and the database's, may still grow to its size.
  expect(after.files).toBeLessThanOrEqual(warm.files + 18)
})

test('the largest requests are answered or refused within a 256 MB heap', { timeout }, async () => {
  const { post } = await startMeasured('sqlite')
  for (let round = 0; round < 3; round++) {
    for (const [query, message] of Object.values(pastLimits)) {
      expect((await post({ query })).errors[0].message).toContain(message)
    }
    for (const [text, message] of Object.values(pastJsonLimits)) {
      expect((await post(text)).errors[0].message).toContain(message)
    }
    for (const query of Object.values(withinLimits)) {
      expect((await post({ query: `${query}\n# ${round}` })).errors).toBeUndefined()
    }
  }
})
