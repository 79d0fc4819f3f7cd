// What rules cost: a read for a viewer beside the same filters written by hand, and `as` itself.
import assert from 'node:assert/strict'
import { createBlog, idOf } from './data.mjs'
import { callsPerSecond, compare } from './load.mjs'

const posts = (id) => ({ OR: [{ title_not_ends_with: '7' }, { author: { id } }] })
const rules = {
  User: { read: true },
  Post: { read: (me) => posts(me.id) },
  Comment: { read: () => ({ text_not_ends_with: '3' }) },
}
const selection = (where) =>
  `{ id title author { id name } comments(first: 5${where}) { id text } }`
const [RULED, BY_HAND] = [selection(''), selection(', where: { text_not_ends_with: "3" }')]

export async function measureRules(serverUrl, atEnd) {
  const url = new URL(serverUrl)
  url.searchParams.set('schema', `bench_${process.pid}_rules`)
  const rows = []
  for (const [name, place] of [
    ['SQLite', ':memory:'],
    ['PostgreSQL', url.href],
  ]) {
    const { database, connection } = await createBlog(place, 1000, rules)
    atEnd(async () => {
      if (place !== ':memory:')
        await connection.query(`DROP SCHEMA ${connection.namespace} CASCADE`)
      await database.close()
    })
    const db = database.binding()
    const id = idOf('u', 7)
    const viewer = db.as({ id })
    for (const first of [1, 50]) {
      const ruled = () => viewer.query.posts({ first }, RULED)
      const byHand = () => db.query.posts({ first, where: posts(id) }, BY_HAND)
      assert.deepEqual(await ruled(), await byHand())
      const rates = await compare(
        {
          ruled: (seconds) => callsPerSecond(ruled, seconds),
          byHand: (seconds) => callsPerSecond(byHand, seconds),
        },
        { rounds: 15, seconds: 0.1 },
      )
      rows.push({
        'under rules': `${name}, ${first} of the posts`,
        'by hand, µs': Math.round(1e6 / rates.byHand),
        'cost of rules': (rates.byHand / rates.ruled).toFixed(2),
      })
    }
    if (place === ':memory:')
      rows.push({ 'under rules': 'db.as(viewer)', µs: (await costOfAs(db)).toFixed(2) })
  }
  return rows
}

async function costOfAs(db) {
  const thousand = () => Array.from({ length: 1000 }, (_, id) => db.as({ id }))
  const { as } = await compare(
    { as: (seconds) => callsPerSecond(thousand, seconds) },
    { rounds: 9, seconds: 0.1 },
  )
  return 1000 / as
}
