// One contender in a process of its own. Each message asks for a round, and gets its CPU time.
import { contenders } from './contenders.mjs'
import { clientQuery } from './services.mjs'

const CONCURRENCY = 8

const [name, endpoint] = process.argv.slice(2)
const { graphql, schema, context } = contenders[name](endpoint)
// Parsed once, as every server's document cache does.
const document = graphql.parse(clientQuery)

async function request(first) {
  const args = { schema, document, variableValues: { first }, contextValue: context() }
  return JSON.stringify(await graphql.execute(args))
}

process.on('message', async ({ rows, milliseconds }) => {
  const end = performance.now() + milliseconds
  const before = process.cpuUsage()
  let [count, answer] = [0, '']
  const client = async () => {
    for (; performance.now() < end; count++) answer = await request(rows)
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, client))
  const { user, system } = process.cpuUsage(before)
  process.send({ microseconds: (user + system) / count, answer })
})
process.on('disconnect', () => process.exit())
process.send('ready')
