// CPU time per request in the application's process, with the upstream in another.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { median } from './median.mjs'

const ROUNDS = 9
const WARM_UP_MS = 2500
const ROUND_MS = 500

const plain = [
  'floor',
  'Bindery',
  'Bindery, a binding per request',
  'delegateToSchema',
  "delegateToSchema, on Bindery's transport",
  'delegateToSchema, printing once',
  'prisma-binding',
]
const joins = ['stitchSchemas with batchDelegateToSchema', 'Bindery @join']
const comparisons = [
  ['Delegation, 1 row', plain, 1],
  ['Delegation, 100 rows', plain, 100],
  ['A join over 100 parents', joins, 100],
]

const upstream = await start('upstream.mjs')
try {
  // An argument keeps only the comparisons whose title contains it.
  for (const one of comparisons) if (one[0].includes(process.argv[2] ?? '')) await compare(...one)
} finally {
  upstream.child.kill()
}

/** Rounds take turns, and each is compared with the first contender's round beside it. */
async function compare(title, names, rows) {
  const apps = await Promise.all(names.map((name) => start('application.mjs', name, upstream.said)))
  const round = async (milliseconds) => {
    const results = []
    for (const { child } of apps) {
      child.send({ rows, milliseconds })
      results.push((await once(child, 'message'))[0])
    }
    for (const [index, { answer }] of results.entries()) {
      assert.equal(JSON.parse(answer).data.feed.length, rows)
      assert.equal(answer, results[0].answer, `${names[index]} gave another answer`)
    }
    return results.map(({ microseconds }) => microseconds)
  }
  try {
    await round(WARM_UP_MS)
    const rounds = []
    while (rounds.length < ROUNDS) rounds.push(await round(ROUND_MS))
    console.log(`\n${title}`)
    const row = (name, index) => [
      name,
      {
        'µs of CPU': Math.round(median(rounds.map((times) => times[index]))),
        ratio: Number(median(rounds.map((times) => times[index] / times[0])).toFixed(2)),
      },
    ]
    console.table(Object.fromEntries(names.map(row)))
  } finally {
    for (const { child } of apps) child.disconnect()
  }
}

async function start(file, ...args) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const child = fork(new URL(`delegation/${file}`, import.meta.url), args, { env })
  child.on('exit', (status) => assert(!status, `${args[0] ?? file} failed`))
  return { child, said: (await once(child, 'message'))[0] }
}
