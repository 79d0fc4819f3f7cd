import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { kinds } from '../../support/databases'
import { migrated, open } from '../../support/open-database'

const datamodel = `
  type User { id: ID! @id email: String! @unique posts: [Post!]! @relation(onDelete: CASCADE) }
  type Post { id: Int! @id title: String! author: User! comments: [Comment!]! @relation(onDelete: CASCADE) }
  type Comment { id: ID! @id text: String! post: Post! }`

const SELECTION = '{ title author { email } comments { text } }'
const author = { connect: { email: 'ann' } }
const comments = { create: Array.from({ length: 50 }, (_, at) => ({ text: `${at}` })) }

/** The trips for SQLite are its statements, BEGIN and COMMIT among them. */
const CASES = [
  [
    'create',
    { postgres: 1, mysql: 5, sqlite: 5 },
    ({ createPost }) => createPost({ data: { title: 'a', author } }, SELECTION),
  ],
  [
    'create with 50 children',
    { postgres: 1, mysql: 6, sqlite: 6 },
    ({ createPost }) => createPost({ data: { title: 'a', author, comments } }, SELECTION),
  ],
  [
    'update',
    { postgres: 1, mysql: 5, sqlite: 5 },
    ({ updatePost }, id) => updatePost({ where: { id }, data: { title: 'b' } }, SELECTION),
  ],
  [
    'updateMany',
    { postgres: 1, mysql: 1, sqlite: 1 },
    ({ updateManyPosts }) => updateManyPosts({ where: { title_not: '' }, data: { title: 'c' } }),
  ],
  [
    'delete, with a cascade',
    { postgres: 1, mysql: 7, sqlite: 7 },
    ({ deletePost }, id) => deletePost({ where: { id: id + 3 } }, SELECTION),
  ],
]

describe.each(kinds)('round trips on %s', (kind) => {
  test('stay as few as they are', async () => {
    const { url } = await migrated(kind, datamodel)
    const { db, counter } = await (kind === 'sqlite' ? countingStatements : countingTrips)(url)
    await db.mutation.createUser({ data: { email: 'ann' } })
    const trips = {}
    for (const [name, , run] of CASES) {
      // The first runs connect, and prepare the statements.
      for (const id of [1, 2, 3]) {
        counter.trips = 0
        await run(db.mutation, id)
      }
      trips[name] = counter.trips
    }
    expect(trips).toEqual(
      Object.fromEntries(CASES.map(([name, expected]) => [name, expected[kind]])),
    )
    expect(await db.query.posts({}, SELECTION)).toEqual(
      Array(3).fill({ title: 'c', author: { email: 'ann' }, comments: [] }),
    )
  })
})

/** Opens the database through a relay that counts each time the client speaks after the server has. */
async function countingTrips(url) {
  const [target, counter] = [new URL(url), { trips: 0 }]
  const { hostname: host, port } = target
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ host, port: Number(port), noDelay: true })
    let answered = true
    client.on('data', () => ((counter.trips += Number(answered)), (answered = false)))
    server.on('data', () => (answered = true))
    client
      .on('error', () => {})
      .pipe(server)
      .on('error', () => {})
      .pipe(client)
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void relay.close())
  target.host = `127.0.0.1:${relay.address().port}`
  return { ...(await open(datamodel, target.href)), counter }
}

async function countingStatements(url) {
  const opened = await open(datamodel, url)
  const { connection } = opened
  const [lease, counter] = [connection.lease.bind(connection), { trips: 0 }]
  vi.spyOn(connection, 'lease').mockImplementation(async (...given) => {
    const taken = await lease(...given)
    return { ...taken, run: (steps) => ((counter.trips += steps.length), taken.run(steps)) }
  })
  return { ...opened, counter }
}
