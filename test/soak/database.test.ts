import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { printSchema } from 'graphql'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Prisma } from 'graphql-bindery'
import { Generator } from '../database/property/generator'
import { expectWholeRelations, listField } from '../database/property/snapshot'
import { datamodel, TYPES, World } from '../database/property/world'
import { blog } from '../support/blog-datamodel'
import { kinds } from '../support/databases'
import { migrated, open } from '../support/open-database'
import { canStartPostgres, ownPostgres } from '../support/own-postgres'
import { call, openSocket } from '../support/server'

const LONG = 900_000

function startWorker(options) {
  const script = fileURLToPath(new URL('database-worker.mjs', import.meta.url))
  const child = spawn(process.execPath, [script, JSON.stringify(options)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  const kill = () => (child.kill('SIGKILL'), closed)
  const lines = []
  const output = createInterface(child.stdout).on('line', (line) => lines.push(line))
  const early = closed.then(() => Promise.reject(new Error('The worker ended by itself.')))
  onTestFinished(kill)
  return { lines, kill, first: Promise.race([once(output, 'line').then(([line]) => line), early]) }
}

describe.each(kinds)('on %s', (kind) => {
  test(
    'kill -9 during writes, 50 times, loses no acknowledged write and leaves none half done',
    async () => {
      const { url, database } = await migrated(kind, blog)
      await database.close()
      const acknowledged = []
      for (let round = 0; round < 50; round++) {
        const worker = startWorker({ job: 'write', round, datamodel: blog, url })
        await worker.first
        await sleep(round * 2)
        expect(await worker.kill()).toEqual([null, 'SIGKILL'])
        acknowledged.push(...worker.lines)
      }
      const { db } = await open(blog, url)
      const users = await db.query.users(
        {},
        '{ email nicknames profile { bio } posts { comments { text } tags { __typename } } }',
      )
      const emails = new Set(users.map(({ email }) => email))
      expect(acknowledged.filter((email) => !emails.has(email))).toEqual([])
      const post = { comments: [{ text: 'a' }, { text: 'b' }], tags: [{ __typename: 'Tag' }] }
      const whole = { nicknames: ['x', 'y'], profile: { bio: null }, posts: [post, post, post] }
      for (const user of users) expect(user).toEqual({ email: user.email, ...whole })
      const count = async (list) =>
        (await db.query[`${list}Connection`]({}, '{ totalCount }')).totalCount
      const counts = [await count('profiles'), await count('posts'), await count('comments')]
      expect(counts).toEqual([1, 3, 6].map((each) => each * users.length))
    },
    LONG,
  )

  test(
    'racing transfers keep the total, with kill -9 at any moment',
    async () => {
      const bank =
        'type Account { id: ID! @id cents: Int! } type Transfer { id: ID! @id from: Int! to: Int! }'
      const { url, db } = await migrated(kind, bank)
      for (const id of '0123') await db.mutation.createAccount({ data: { id, cents: 1000 } })
      const balances = async () => (await db.query.accounts()).map(({ cents }) => cents)
      const expectTotal = async () => expect((await balances()).reduce((a, b) => a + b)).toBe(4000)
      let acknowledged = 0
      for (let round = 0; round < 15; round++) {
        const workers = [0, 1].map(() => startWorker({ job: 'transfer', datamodel: bank, url }))
        await Promise.all(workers.map(({ first }) => first))
        for (const worker of workers) {
          await sleep(round * 7)
          await expectTotal()
          expect(await worker.kill()).toEqual([null, 'SIGKILL'])
          acknowledged += worker.lines.length
        }
        await expectTotal()
      }
      const transfers = await db.query.transfers()
      expect(transfers.length).toBeGreaterThanOrEqual(acknowledged)
      const net = (account) =>
        transfers.reduce(
          (sum, { from, to }) => sum + 7 * ((to === account) - (from === account)),
          1000,
        )
      expect(await balances()).toEqual([0, 1, 2, 3].map(net))
    },
    LONG,
  )

  test(
    'two processes and 50 clients racing keep every relation whole',
    async () => {
      const on = await migrated(kind, datamodel)
      const typeDefs = printSchema(on.database.schema)
      const servers = [0, 1].map(() => startWorker({ job: 'serve', datamodel, url: on.url }))
      const bindings = (await Promise.all(servers.map(({ first }) => first))).map(
        (endpoint) => new Prisma({ typeDefs, endpoint, timeout: 0 }),
      )
      const generate = new Generator(7, kind)
      const outcomes = new Map()
      for (let wave = 0; wave < 12; wave++) {
        // Every client aims at the same few rows.
        generate.world = new World()
        for (const type of TYPES) {
          generate.world.rows[type] = await on.db.query[listField(type)]({ first: 6 })
        }
        const client = async (_, number) => {
          for (let step = 0; step < 4; step++) {
            const { action, type, args } = generate.mutation()
            const name = `${action}${type}${action.endsWith('Many') ? 's' : ''}`
            const outcome = await bindings[number % 2].mutation[name](args).then(
              () => 'done',
              ({ code, message }) => (typeof code === 'number' ? code : message),
            )
            outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1)
          }
        }
        await Promise.all(Array.from({ length: 50 }, client))
        await expectWholeRelations(on)
      }
      const expected = /^(done|3010|3039|3041|3042|The mutation met a deadlock.*)$/
      expect([...outcomes].filter(([outcome]) => !expected.test(outcome))).toEqual([])
      expect(outcomes.get('done')).toBeGreaterThan(500)
    },
    LONG,
  )
})

test.runIf(canStartPostgres)(
  'a server outlives restarts of PostgreSQL, and so do its subscriptions',
  async () => {
    const postgres = await ownPostgres()
    const { database } = await open(blog, postgres.url)
    await database.migrate()
    const [reader, writer] = await Promise.all(
      [0, 1].map(() => startWorker({ job: 'serve', datamodel: blog, url: postgres.url }).first),
    )
    const create = async (name) => {
      const query = `mutation { createTag(data: { name: "${name}" }) { name } }`
      return (await call(writer, { query })).body
    }
    const socket = await openSocket(reader, 'graphql-transport-ws')
    socket.send({ type: 'connection_init' })
    await socket.next()
    socket.send({
      type: 'subscribe',
      id: '1',
      payload: { query: 'subscription { tag { node { name } } }' },
    })
    await socket.settled()

    for (const mode of ['fast', 'immediate']) {
      await postgres.stop(mode)
      expect((await create('while down')).errors[0].extensions.code).toBe('DATABASE')
      await postgres.start()
      expect((await socket.next()).payload.errors[0].message).toContain(
        'events may have been missed',
      )
      expect(await create(mode)).toEqual({ data: { createTag: { name: mode } } })
      expect((await socket.next()).payload).toEqual({ data: { tag: { node: { name: mode } } } })
    }
    const { body } = await call(reader, { query: '{ tags { name } }' })
    expect(body.data.tags).toEqual([{ name: 'fast' }, { name: 'immediate' }])
  },
  LONG,
)
