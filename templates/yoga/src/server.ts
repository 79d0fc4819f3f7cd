import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { renderEditor } from 'graphql-bindery'
import { useBindery } from 'graphql-bindery/yoga'
import { createYoga } from 'graphql-yoga'
import { contextFor, firstQuery, schema } from './app.js'

export async function listen(port: number, host: string) {
  const yoga = createYoga({
    schema,
    context: ({ request }) => contextFor(request.headers.get('authorization') ?? undefined),
    // This makes long lists cheaper to send. Keep it first.
    plugins: [useBindery()],
    cors: false,
    renderGraphiQL: () => renderEditor({ query: firstQuery }),
  })
  const server = createServer(yoga)
  await once(server.listen(port, host), 'listening')
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/graphql`,
    stop: () => new Promise((resolve) => server.close(resolve)),
  }
}
