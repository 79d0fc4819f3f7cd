import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connectTo, freshUrl } from '../../support/databases'
import { open } from '../../support/open-database'
import { relayTo } from './relay'

const POOLER = process.env.TEST_PGBOUNCER_URL
const DATAMODEL = `
  type User { id: ID! @id name: String! @unique posts: [Post!]! }
  type Post { id: ID! @id title: String! @unique author: User! }`
const SETTINGS = `SELECT current_setting('statement_timeout') AS timeout,
  current_setting('TimeZone') AS zone, current_setting('extra_float_digits') AS digits`

/** The URLs of one empty database. `.ci/databases` describes the pooler's databases. */
function urls(name = 'crowded') {
  const direct = freshUrl('postgres')
  const { search } = new URL(direct)
  return { direct, pooled: Object.assign(new URL(POOLER), { pathname: name, search }).href }
}

async function opened(url, options?) {
  const on = await open(DATAMODEL, url, options)
  await on.database.migrate()
  return on
}

async function expectEvent(listener, writer) {
  const events = await listener.db.subscription.user({}, '{ node { name } }')
  await writer.db.mutation.createUser({ data: { name: 'ann' } })
  expect((await events.next()).value).toEqual({ user: { node: { name: 'ann' } } })
}

describe.runIf(POOLER && process.env.TEST_POSTGRES_URL)('behind PgBouncer', () => {
  test('six pools that share two sessions migrate once, and each call gets its own rows', async () => {
    const { pooled } = urls()
    const all = await Promise.all([0, 1, 2, 3, 4, 5].map(() => open(DATAMODEL, pooled)))
    const migrations = await Promise.all(all.map(({ database }) => database.migrate()))
    expect(migrations.filter(({ steps }) => steps.length > 0)).toHaveLength(1)
    const work = async ({ db }, key, turn) => {
      const [name, title] = [`user ${key}`, `post ${key}`]
      await db.mutation.createUser({ data: { name, posts: { create: [{ title }] } } })
      // Statements with the same parameters, which each pool meets in an order of its own.
      const calls = [
        async () => expect(await db.query.user({ where: { name } }, '{ name }')).toEqual({ name }),
        async () =>
          expect(await db.query.post({ where: { title } }, '{ title }')).toEqual({ title }),
        async () =>
          expect(
            await db.mutation.updatePost(
              { where: { title }, data: { title } },
              '{ author { name } }',
            ),
          ).toEqual({ author: { name } }),
      ]
      for (let at = 0; at < 6; at++) await calls[(turn + at) % 3]()
    }
    await Promise.all(
      all.flatMap((on, turn) =>
        Array.from({ length: 14 }, (_, at) => work(on, `${turn} ${at}`, turn)),
      ),
    )
  })

  test("settings hold whatever others left in a session, and reach nobody else's", async () => {
    const { pooled } = urls()
    const others = [new pg.Client(pooled), new pg.Client(pooled)]
    await Promise.all(others.map((client) => client.connect()))
    /** Runs in both of the pooler's sessions. */
    const inBoth = async (text) => {
      for (const client of others) await client.query('BEGIN')
      const results = await Promise.all(others.map((client) => client.query(text)))
      for (const client of others) await client.query('COMMIT')
      return results.map(({ rows }) => rows)
    }
    onTestFinished(async () => {
      await inBoth('RESET ALL')
      await Promise.all(others.map((client) => client.end()))
    })
    await inBoth(`SET statement_timeout = '77s'; SET extra_float_digits = -5`)
    const theirs = await inBoth(SETTINGS)

    const connection = await connectTo(pooled, { statementTimeout: 9000 })
    const ours = [{ timeout: '9s', zone: 'UTC', digits: '3' }]
    const ask = async (session, values?) => (await session.query(SETTINGS, values)).rows
    expect(await ask(connection)).toEqual(ours)
    expect(await ask(connection, [])).toEqual(ours)
    expect(await connection.transaction(ask, 'snapshot')).toEqual(ours)
    const untimed = await connection.reserve(async (session) => {
      await session.query('BEGIN ISOLATION LEVEL SERIALIZABLE')
      const inside = await ask(session)
      await session.query('COMMIT')
      return [inside, await ask(session, [])]
    })
    expect(untimed.flat().map(({ timeout }) => timeout)).toEqual(['0', '0'])
    expect(await inBoth(SETTINGS)).toEqual(theirs)
  })

  test('the server ends a statement at the time limit', async () => {
    const connection = await connectTo(urls().pooled, { statementTimeout: 300 })
    const sleep = (session) => session.query('SELECT pg_sleep($1)', [20])
    await expect(sleep(connection)).rejects.toMatchObject({ code: 'TIMEOUT' })
    await expect(connection.transaction(sleep)).rejects.toMatchObject({ code: 'TIMEOUT' })
  })

  test('a read and a simple write take one round trip each', async () => {
    const relay = await relayTo(urls().pooled)
    const { db } = await opened(relay.url)
    await db.query.users()
    relay.roundTrips = 0
    await db.mutation.createUser({ data: { name: 'ann' } })
    expect(await db.query.users({}, '{ name }')).toEqual([{ name: 'ann' }])
    expect(relay.roundTrips).toBe(2)
  })

  test('a subscription is refused, and says what it needs', async () => {
    const { db } = await opened(urls().pooled)
    await expect(db.subscription.user({}, '{ mutation }')).rejects.toThrow('Set directUrl')
  })

  test('with a direct URL it hears the writes of other pools', async () => {
    const { pooled, direct } = urls()
    await expectEvent(await opened(pooled, { directUrl: direct }), await opened(pooled))
  })

  test('in session mode it needs no direct URL', async () => {
    const { pooled } = urls('sessions')
    await expectEvent(await opened(pooled), await opened(pooled))
  })

  test('a direct URL of another database is refused, and nothing is migrated there', async () => {
    const { pooled, direct } = urls()
    const directUrl = Object.assign(new URL(direct), { pathname: 'template1' }).href
    const { database } = await open(DATAMODEL, pooled, { directUrl })
    await expect(database.migrate()).rejects.toThrow('must name the same database')
  })
})
