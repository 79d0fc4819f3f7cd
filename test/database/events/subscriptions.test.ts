import { parse, subscribe } from 'graphql'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { match } from '../../../lib/database/events/match'
import { blog } from '../../support/blog-datamodel'
import { kinds } from '../../support/databases'
import { migrated, open, shared } from '../../support/open-database'

async function listen({ executor, request }, field) {
  const stream = await executor.subscribe(request(`subscription { it: ${field} }`))
  onTestFinished(() => stream.return())
  return Object.assign(stream, {
    take: async () => JSON.parse(JSON.stringify((await stream.next()).value)),
    payload: async () => (await stream.take()).data.it,
  })
}

describe.each(kinds)('subscriptions on %s', (kind) => {
  const on = shared(kind, blog)

  test("carry Prisma's payloads", async () => {
    const events = await listen(
      on,
      `user {
      mutation updatedFields
      node { name posts(first: 1) { title } } again: node { called: name }
      previousValues { was: name nicknames role createdAt }
    }`,
    )
    const where = { email: 'a' }
    const posts = [{ title: 'Hi' }]
    const data = { ...where, name: 'A', nicknames: { set: ['x'] }, posts: { create: posts } }
    const { createdAt } = await on.db.mutation.createUser({ data })
    expect(await events.payload()).toEqual({
      mutation: 'CREATED',
      updatedFields: null,
      node: { name: 'A', posts },
      again: { called: 'A' },
      previousValues: null,
    })
    await on.db.mutation.updateUser({ where, data: { name: 'B', nicknames: { set: [] } } })
    expect(await events.payload()).toEqual({
      mutation: 'UPDATED',
      updatedFields: ['name', 'nicknames', 'updatedAt'],
      node: { name: 'B', posts },
      again: { called: 'B' },
      previousValues: { was: 'A', nicknames: ['x'], role: 'READER', createdAt },
    })
    await on.db.mutation.deleteUser({ where })
    expect(await events.payload()).toEqual({
      mutation: 'DELETED',
      updatedFields: null,
      node: null,
      again: null,
      previousValues: { was: 'B', nicknames: [], role: 'READER', createdAt },
    })
  })

  test('skip what was rolled back, filtered out or done in bulk, and keep the order', async () => {
    const events = await listen(
      on,
      'post(where: { node: { author: { email: "b" } } }) { mutation node { title } }',
    )
    const user = (email, ...titles) => ({
      email,
      posts: { create: titles.map((title) => ({ title })) },
    })
    await on.db.mutation.createUser({ data: user('other', 'filtered') })
    const failing = { ...user('b', 'undone'), profile: { connect: { id: 'none' } } }
    await expect(on.db.mutation.createUser({ data: failing })).rejects.toMatchObject({ code: 3039 })
    await on.db.mutation.createUser({ data: user('b', '1', '2') })
    await on.db.mutation.updateManyPosts({ data: { views: 1 } })
    await on.db.mutation.createPost({ data: { title: '3', author: { connect: { email: 'b' } } } })
    for (const title of ['1', '2', '3']) {
      expect(await events.payload()).toEqual({ mutation: 'CREATED', node: { title } })
    }
  })

  test('work through a binding and under plain graphql-js, sharing one read', async () => {
    const bound = await on.db.subscription.tag({}, '{ node { name } }')
    const document = parse('subscription { tag { node { name } } }')
    const plain = await subscribe({ schema: on.database.schema, document })
    const tag = { node: { name: 'shared' } }
    const statements = await on.statements(async () => {
      await on.db.mutation.createTag({ data: tag.node })
      expect((await bound.next()).value).toEqual({ tag })
      expect((await plain.next()).value).toEqual({ data: { tag } })
    })
    expect(statements).toHaveLength(1)
    await Promise.all([bound.return(), plain.return()])
  })

  test('a wrong filter or page fails at the start', async () => {
    const start = (field) => on.executor.subscribe(on.request(`subscription { ${field} }`))
    expect(
      (await start('user(where: { NOT: { node: { posts_some: null } } }) { mutation }')).errors[0]
        .code,
    ).toBe(3033)
    expect((await start('user { node { posts(first: -1) { id } } }')).errors[0].code).toBe(3026)
  })

  test('hear a write that was under way when they began', async () => {
    let [finish, begun, committed] = [undefined, undefined, false]
    const underWay = new Promise((resolve) => (begun = resolve))
    const writing = on.connection.mutate(async ({ publish }) => {
      begun()
      await new Promise((resolve) => (finish = resolve))
      committed = true
      return publish
    })
    await underWay
    setTimeout(() => finish(), 100)
    const stop = await on.connection.listen({ message() {}, gap() {} })
    stop()
    // Either the write knew of a listener, or listening began only after it.
    expect(committed || (await writing) !== undefined).toBe(true)
    await writing
  })

  test('end when the database closes as they start', async () => {
    const other = await open(blog, on.url)
    const starting = listen(other, 'tag { mutation }')
    await other.database.close()
    expect((await (await starting).next()).done).toBe(true)
  })

  test('end when the database closes', async () => {
    const other = await open(blog, on.url)
    const waiting = (await listen(other, 'tag { mutation }')).next()
    await other.database.close()
    expect((await waiting).done).toBe(true)
  })
})

describe.runIf(kinds.includes('postgres'))('between processes on PostgreSQL', () => {
  async function pair() {
    const writer = await migrated('postgres', blog)
    const name = writer.connection.namespace
    const reader = await open(blog, `${writer.url}&application_name=${name}`)
    const listening = `FROM pg_stat_activity JOIN pg_locks USING (pid)
      WHERE application_name = '${name}' AND locktype = 'advisory'`
    return { writer, reader, listening }
  }

  test('a large row crosses whole, and other schemas hear nothing', async () => {
    const [{ writer, reader }, elsewhere] = [await pair(), await migrated('postgres', blog)]
    const events = await listen(
      reader,
      'user(where: { mutation_in: DELETED }) { previousValues { name } }',
    )
    for (const [{ db }, name] of [
      [elsewhere, 'not ours'],
      [writer, `${'😀€'.repeat(50_000)}${'a'.repeat(9000)}`],
    ]) {
      await db.mutation.createUser({ data: { email: 'big', name } })
      await db.mutation.deleteUser({ where: { email: 'big' } })
      if (db === writer.db) expect(await events.payload()).toEqual({ previousValues: { name } })
    }
  })

  test('a lost connection is reported, and events resume', async () => {
    const { writer, reader, listening } = await pair()
    const events = await listen(reader, 'tag { node { name } }')
    await writer.sql(`SELECT pg_terminate_backend(pid) ${listening}`)
    expect(await events.take()).toMatchObject({
      data: { it: null },
      errors: [
        { code: 'NETWORK', message: expect.stringContaining('events may have been missed') },
      ],
    })
    await writer.db.mutation.createTag({ data: { name: 'after' } })
    expect(await events.payload()).toEqual({ node: { name: 'after' } })
  })

  test('the last subscriber to leave closes the listening connection', async () => {
    const { writer, reader, listening } = await pair()
    const streams = [
      await listen(reader, 'tag { mutation }'),
      await listen(reader, 'post { mutation }'),
    ]
    expect(await writer.sql(`SELECT pid ${listening}`)).toHaveLength(1)
    for (const stream of streams) await stream.return()
    await vi.waitFor(
      async () => expect(await writer.sql(`SELECT pid ${listening}`)).toEqual([]),
      10_000,
    )
    expect(await writer.connection.mutate(async ({ publish }) => publish)).toBeUndefined()
  })
})

test('a prompt reader keeps up with a large mutation, and one that never reads is told', async () => {
  const on = await migrated('sqlite', blog)
  const [prompt, idle] = [
    await listen(on, 'post { mutation }'),
    await listen(on, 'post { mutation }'),
  ]
  const create = Array(3000).fill({ title: 't' })
  await on.db.mutation.createUser({ data: { email: 'e', posts: { create } } })
  for (let n = 0; n < 3000; n++) expect((await prompt.payload()).mutation).toBe('CREATED')
  for (let n = 0; n < 1000; n++) await idle.next()
  await expect(idle.next()).rejects.toMatchObject({ code: 'LIMIT' })
})

describe('filters', () => {
  const changes = [
    { mutation: 'CREATED' },
    { mutation: 'UPDATED', updatedFields: ['a', 'b'] },
    { mutation: 'DELETED' },
  ]
  const node = { name: 'n' }

  test.each([
    [{}, [true, true, true]],
    [{ mutation_in: ['CREATED', 'DELETED'] }, [true, false, true]],
    [{ updatedFields_contains: 'a' }, [false, true, false]],
    [{ updatedFields_contains_every: ['a', 'c'] }, [false, false, false]],
    [{ updatedFields_contains_some: ['a', 'c'] }, [false, true, false]],
    [{ NOT: [{ mutation_in: ['UPDATED'] }] }, [true, false, true]],
    [{ node }, [node, node, true]],
    [{ NOT: [{ node }] }, [{ NOT: [node] }, { NOT: [node] }, true]],
    [
      { OR: [{ mutation_in: ['CREATED'] }, { updatedFields_contains: 'b', node }] },
      [true, node, false],
    ],
  ])('%j', (where, expected) => {
    expect(changes.map((change) => match(where, change))).toEqual(expected)
  })
})
