// Repeats one kind of work through a binding, and prints what the process holds early and late.
import { readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { execute, parse } from 'graphql'
import { createSchema, Prisma } from '../../dist/index.js'

const [work, total, endpoint, typeDefs] = process.argv.slice(2)
const db = new Prisma({ typeDefs, endpoint })
const schema = createSchema({
  typeDefs:
    'type Query @forward(to: "db") { posts(first: Int): [Post]! } type Post { title: String }',
  bindings: { db },
})
const fixed = parse('{ posts(first: 1) { title } }')

async function ask(document, contextValue) {
  const { errors } = await execute({ schema, document, contextValue })
  if (errors) throw errors[0]
}

const steps = {
  documents: (n) => ask(parse(`{ posts(first: 1) { t${n}: title } }`)),
  selections: (n) => db.query.posts({ first: 1 }, `{ title } # ${n}`),
  bindings: (n) => ask(fixed, { db: new Prisma({ typeDefs, endpoint, secret: `secret ${n}` }) }),
  async subscriptions(n) {
    const stream = await db.subscription.post({}, '{ mutation }', {
      headers: { 'x-user': `${n % 500}` },
    })
    const pending = stream.next()
    await stream.return()
    await pending
  },
}

let next = 0
async function runUntil(end) {
  const worker = async () => {
    while (next < end) await steps[work](next++)
  }
  await Promise.all(Array.from({ length: 16 }, worker))
  await sleep(1500)
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return { heap: process.memoryUsage().heapUsed / 2 ** 20, files: readdirSync('/dev/fd').length }
}

console.log(JSON.stringify({ early: await runUntil(total / 5), late: await runUntil(total) }))
