import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { renderEditor } from 'graphql-bindery'
import { createYoga } from 'graphql-yoga'
import { firstQuery, schema } from './schema.js'

const yoga = createYoga({
  schema,
  cors: false,
  renderGraphiQL: () => renderEditor({ query: firstQuery }),
})

const server = createServer(yoga)
server.listen(Number(process.env.PORT ?? 4000), '127.0.0.1', () => {
  const { port } = server.address() as AddressInfo
  console.log(`Open http://localhost:${port}/graphql and try: ${firstQuery}`)
})
