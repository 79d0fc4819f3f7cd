// Sends Yoga documents that never repeat, and prints what the process holds early and late.
import assert from 'node:assert/strict'
import { buildSchema } from 'graphql'
import { createYoga } from 'graphql-yoga'
import { Binding, createSchema } from '../../dist/index.js'
import { useBindery } from '../../dist/yoga/index.js'

const [total, rows] = process.argv.slice(2).map(Number)
const typeDefs = 'type Post { title: String } type Query { posts: [Post] }'
const upstream = buildSchema(typeDefs)
upstream.getQueryType().getFields().posts.resolve = () => [{ title: 'Soak' }]
const db = new Binding({ schema: upstream })
const posts = async (_, __, ___, info) => Array(rows).fill((await db.query.posts({}, info))[0])

let fast = 0
// An executor's objects have no prototype.
const onExecuteDone = ({ result }) => void (Object.getPrototypeOf(result.data.posts[0]) && fast++)
const yoga = createYoga({
  schema: createSchema({ typeDefs, resolvers: { Query: { posts } } }),
  plugins: [useBindery(), { onExecute: () => ({ onExecuteDone }) }],
})

let next = 0
async function runUntil(end) {
  for (; next < end; next++) {
    const response = await yoga.fetch(`http://127.0.0.1/graphql?query={posts{t${next}:title}}`)
    assert.deepEqual((await response.json()).data.posts.at(-1), { [`t${next}`]: 'Soak' })
    // Lets the event loop turn, as a real server's does.
    if (next % 100 === 0) await new Promise(setImmediate)
  }
  assert.equal(fast, end)
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return { heap: process.memoryUsage().heapUsed / 2 ** 20 }
}

console.log(JSON.stringify({ early: await runUntil(total / 5), late: await runUntil(total) }))
