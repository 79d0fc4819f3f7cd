import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startWebhooks } from '../../../lib/database/webhooks'
import { Sender } from '../../../lib/database/webhooks/sender'
import { settingsFrom, targetFrom } from '../../../lib/database/webhooks/settings'
import { freshUrl, kinds } from '../../support/databases'
import { listen, readJson } from '../../support/loopback'
import { migrated, open } from '../../support/open-database'
import { blog } from '../../support/server'

const query = 'subscription { post(where: { mutation_in: CREATED }) { node { title } } }'
const until = (check) => vi.waitFor(check, { timeout: 20_000 })
const write = (db, title) => db.mutation.createPost({ data: { title } })

/** `answer` gets each response, with the number of its request. */
async function receiver(answer = (response, _count) => response.end()) {
  const requests = []
  const { url } = await listen(async (request, response) => {
    const { method, headers } = request
    answer(response, requests.push({ method, headers, body: await readJson(request) }))
  })
  return { url, requests, titles: () => requests.map(({ body }) => body.data.post.node.title) }
}

async function start(database, webhook, options?) {
  const errors = []
  const onError = (error) => errors.push(error)
  const webhooks = await startWebhooks(
    database,
    { hook: { query, ...webhook } },
    { onError, ...options },
  )
  onTestFinished(() => webhooks.close())
  return { errors, close: () => webhooks.close() }
}

test.each(kinds)(
  'posts the events that its filter lets through, up to the last, on %s',
  async (kind) => {
    const { database, db } = await migrated(kind, blog)
    const { url, requests } = await receiver()
    const { errors, close } = await start(database, { url, headers: { Authorization: 'Bearer k' } })
    const { id } = await write(db, 'é')
    await until(() => expect(requests).toHaveLength(1))
    await db.mutation.updatePost({ where: { id }, data: { published: true } })
    await write(db, 'last')
    await close()
    await write(db, 'too late')
    expect(requests.map(({ body }) => body)).toEqual(
      ['é', 'last'].map((title) => ({ data: { post: { node: { title } } } })),
    )
    expect(requests[0]).toMatchObject({
      method: 'POST',
      headers: { authorization: 'Bearer k', 'content-type': 'application/json' },
    })
    expect(errors).toEqual([])
  },
)

test('a receiver that does not answer delays no write, and gets the events in order later', async () => {
  const { database, db } = await migrated('sqlite', blog)
  let held
  const { url, titles } = await receiver((response, count) =>
    count === 1 ? (held = response) : response.end(),
  )
  await start(database, { url }, { concurrency: 1 })
  const all = Array.from({ length: 30 }, (_, index) => `${index}`)
  for (const title of all) await write(db, title)
  await until(() => expect(titles()).toEqual(['0']))
  held.end()
  await until(() => expect(titles()).toEqual(all))
})

test('a failure that may pass is tried again, as the same delivery', async () => {
  const { database, db } = await migrated('sqlite', blog)
  const faults = [(response) => response.writeHead(503).end(), (response) => response.destroy()]
  const { url, requests } = await receiver((response, count) =>
    faults[count - 1] ? faults[count - 1](response) : response.end(),
  )
  const { errors, close } = await start(database, { url })
  await write(db, 'a')
  await until(() => expect(requests).toHaveLength(3))
  await write(db, 'b')
  await close()
  const ids = requests.map(({ headers }) => headers['bindery-delivery'])
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 3])
  expect(errors).toEqual([])
})

test.each([
  [2, 'TIMEOUT', 'after 2 attempts: ORIGIN did not answer within 700 ms', () => {}],
  [2, 'BAD_RESPONSE', 'answered with status 429', (response) => response.writeHead(429).end()],
  [1, 'BAD_RESPONSE', 'an event: ORIGIN answered with status 404', (r) => r.writeHead(404).end()],
  [1, 'BAD_RESPONSE', 'status 307', (r) => r.writeHead(307, { location: '/moved' }).end()],
])('after %i attempts it gives up with %s, "%s"', async (attempts, code, text, answer) => {
  const { database, db } = await migrated('sqlite', blog)
  const { url, requests } = await receiver(answer)
  const timeout = code === 'TIMEOUT' ? 700 : undefined
  const { errors } = await start(database, { url: `${url}/hunter2` }, { timeout, retries: 1 })
  await write(db, 'a')
  await until(() => expect(errors).toMatchObject([{ code }]))
  expect(errors[0].message).toContain(text.replace('ORIGIN', new URL(url).origin))
  expect(errors[0].message).not.toContain('hunter2')
  expect(requests).toHaveLength(attempts)
})

test('events that find the queue full, or are left at the end, are counted in a report', async () => {
  const { database } = await migrated('sqlite', blog)
  const { url } = await receiver(() => {})
  const messages = []
  const settings = settingsFrom({
    concurrency: 1,
    onError: ({ message }) => messages.push(message),
  })
  const sender = new Sender(targetFrom(database.schema, 'hook', { query, url }), settings)
  for (let count = 0; count < 100_010; count++) sender.add('{}')
  await sender.close(0)
  expect(messages).toEqual([
    'The webhook "hook" is so far behind that it drops new events.',
    'The webhook "hook" gave up 100010 events when it was stopped.',
  ])
})

test.each([
  [{ query: '{ posts { id } }' }, 'must be the text of one subscription'],
  [{ query: 'subscription { post { nod } }' }, 'Did you mean "node"?'],
  [
    { query: 'subscription ($w: PostSubscriptionWhereInput!) { post(where: $w) { mutation } }' },
    '"$w"',
  ],
  [{ url: 'example.com/hook' }, 'must start with http://'],
  [{ header: {} }, 'Did you mean "headers"?'],
  [{ headers: { key: 'a\nb' } }, 'holds a line break'],
])('%j is refused at the start', async (wrong, message) => {
  const { database } = await migrated('sqlite', blog)
  const starting = start(database, { url: (await receiver()).url, ...wrong })
  await expect(starting).rejects.toThrow(message)
  await expect(starting).rejects.toThrow('The webhook "hook"')
})

describe.runIf(kinds.includes('postgres'))('several processes on PostgreSQL', () => {
  async function cluster() {
    const databaseUrl = freshUrl('postgres')
    const writer = await open(blog, databaseUrl)
    await writer.database.migrate()
    const { url, titles } = await receiver()
    const members = []
    for (let count = 0; count < 3; count++) {
      const { database } = await open(blog, databaseUrl)
      members.push({ database, ...(await start(database, { url })) })
    }
    return { db: writer.db, members, titles }
  }

  test('deliver each event once, while one after another stops', async () => {
    const { db, members, titles } = await cluster()
    const written = []
    for (const member of members) {
      for (const title of ['a', 'b', 'c'].map((letter) => letter + written.length)) {
        written.push((await write(db, title)).title)
      }
      await until(() => expect(titles()).toEqual(expect.arrayContaining(written)))
      await member.close()
    }
    expect(titles().sort()).toEqual(written.sort())
  })

  test('lose no event when the one that delivers goes without a word', async () => {
    const { db, members, titles } = await cluster()
    const closing = members[0].database.close()
    await write(db, 'meanwhile')
    await closing
    await until(() => expect(titles()).toEqual(['meanwhile']))
    await Promise.all(members.map((member) => member.close()))
    expect(titles()).toEqual(['meanwhile'])
  })
})
