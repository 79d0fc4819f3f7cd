// Run by Bun. Makes each kind of call to the upstream at the first address, and prints what came back.
import { createRequire } from 'node:module'

const [library, typeDefs, endpoint, closedEndpoint] = process.argv.slice(2)
const { Binding } = createRequire(import.meta.url)(library)
const db = new Binding({ typeDefs, endpoint, secret: 'secret' })

async function firstEvent(protocol) {
  const listener = new Binding({ typeDefs, endpoint, subscriptions: { protocol } })
  for await (const event of await listener.subscription.count()) return event
}

const refused = new Binding({ typeDefs, endpoint: closedEndpoint }).query.agent()
const outcomes = {
  refused: await refused.catch((error) => error.message),
  query: await db.query.agent(),
  upload: await db.mutation.read({ file: new File(['from Bun'], 'a.txt') }),
  socket: await firstEvent(undefined),
  events: await firstEvent('sse'),
}
console.log(JSON.stringify(outcomes))
