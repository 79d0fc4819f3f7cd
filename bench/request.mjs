// CPU time per request in the application's process, from HTTP in to HTTP out. The upstream and the
// client are in other processes. Arguments keep only the comparisons and contenders whose names match:
// `node bench/request.mjs 'Yoga.*forwardTo' 'floor|useBindery'`.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Pool } from 'undici'
import { queries } from './request/queries.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 60)
const CONCURRENCY = 8
/** By the rows in a response: the requests in a round, and the warm-up as a share of the rounds. */
const SIZES = { 1: [200, 1.5], 100: [80, 0.5], 1000: [16, 0.5] }

const yoga = ['floor', 'by hand, graphql-js', 'Bindery', 'Bindery, useBindery']
const apollo = [
  'by hand, no cache control',
  'Bindery',
  'Bindery, no cache control',
  'Bindery, withBindery',
]
const comparisons = [
  ['Yoga', 'forwardTo', [...yoga, 'Bindery, useBindery, no generated code', 'delegateToSchema']],
  ['Yoga', 'a resolver that filters and edits', yoga],
  ['Yoga', 'a computed field', yoga],
  ['Yoga', 'a computed field that is awaited', yoga],
  ['Yoga', 'the in-process database', yoga],
  ['Apollo Server', 'forwardTo', apollo],
]

const [titles, wanted] = [2, 3].map((index) => new RegExp(process.argv[index] ?? ''))
const upstream = await start('delegation/upstream.mjs')
try {
  for (const [server, work, names] of comparisons) {
    const chosen = names.filter((name, index) => index === 0 || wanted.test(name))
    if (titles.test(`${server}, ${work}`)) await compare(server, work, chosen)
  }
} finally {
  upstream.child.kill()
}

/** Short rounds take turns, so that all meet the same machine. They are summed, so that rare costs count. */
async function compare(server, work, names) {
  const apps = []
  const table = Object.fromEntries(names.map((name) => [name, {}]))
  try {
    for (const name of names) {
      const flags = /no generated code/.test(name)
        ? ['--disallow-code-generation-from-strings']
        : []
      const app = await start('request/application.mjs', [server, work, name, upstream.said], flags)
      apps.push({ ...app, pool: new Pool(app.said) })
    }
    for (const [rows, [requests, share]] of Object.entries(SIZES)) {
      const warmUps = Math.ceil(share * ROUNDS)
      const body = JSON.stringify({ query: queries[work], variables: { first: Number(rows) } })
      const rounds = []
      while (rounds.length < warmUps + ROUNDS) {
        const results = []
        for (const app of apps) results.push(await round(app, body, requests))
        for (const [index, { answer }] of results.entries()) {
          assert.equal(JSON.parse(answer).data.feed.length, rows - Math.floor(dropped(work) * rows))
          assert.equal(answer, results[0].answer, `${names[index]} gave another answer`)
        }
        rounds.push(results.map(({ microseconds }) => microseconds))
      }
      rounds.splice(0, warmUps)
      const mean = (index) => rounds.reduce((sum, times) => sum + times[index], 0) / ROUNDS
      for (const [index, name] of names.entries()) {
        const [time, ratio] = [Math.round(mean(index)), (mean(index) / mean(0)).toFixed(2)]
        table[name][rows === '1' ? '1 row' : `${rows} rows`] = `${ratio} (${time} µs)`
      }
    }
    console.log(`\n${server}, ${work}`)
    console.table(table)
  } finally {
    await Promise.all(apps.map(({ pool }) => pool.close()))
    for (const { child } of apps) child.disconnect()
  }
}

function dropped(work) {
  return /filters/.test(work) ? 0.1 : 0
}

async function round({ child, pool }, body, requests) {
  const cpuTime = async () => (child.send('time'), (await once(child, 'message'))[0])
  const headers = { 'content-type': 'application/json' }
  let [sent, answer] = [0]
  const client = async () => {
    while (sent++ < requests) {
      const response = await pool.request({ path: '/graphql', method: 'POST', headers, body })
      answer = await response.body.arrayBuffer()
    }
  }
  const before = await cpuTime()
  await Promise.all(Array.from({ length: CONCURRENCY }, client))
  const microseconds = ((await cpuTime()) - before) / requests
  return { microseconds, answer: Buffer.from(answer).toString() }
}

async function start(file, args = [], flags = []) {
  const env = { ...process.env, NODE_ENV: 'production' }
  const execArgv = [...process.execArgv, ...flags]
  const child = fork(new URL(file, import.meta.url), args, { env, execArgv })
  child.on('exit', (status) => assert(!status, `${args[2] ?? file} failed`))
  return { child, said: (await once(child, 'message'))[0] }
}
