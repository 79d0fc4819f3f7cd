import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished, vi } from 'vitest'
import WebSocket from 'ws'
import { openDatabase, serve } from 'graphql-bindery/database'
import { startCli } from './cli'

export const blog = `
type User {
  id: ID! @id
  email: String! @unique
  name: String
  posts: [Post!]!
}

type Post {
  id: ID! @id
  title: String!
  published: Boolean! @default(value: false)
  author: User
}
`

/** A migrated database behind a server on a free port, both closed when the running test ends. */
export async function startServer({ datamodel = blog, url = ':memory:', ...options } = {}) {
  const database = await openDatabase({ datamodel, url })
  onTestFinished(() => database.close())
  await database.migrate()
  const server = await serve(database, { port: 0, ...options })
  onTestFinished(() => server.close())
  return { url: server.url, server, database, db: database.binding() }
}

/** Runs `bindery serve` on a free port until the running test ends. */
export async function startServeCommand(args, options) {
  const running = startCli(['serve', '--port', '0', ...args], options)
  onTestFinished(async () => {
    running.child.kill()
    await running.exited
  })
  const url = await vi.waitFor(
    () => {
      const found = /^Serving (\S+)\n/.exec(running.output.stdout)
      if (!found) throw new Error(`The server did not start: ${running.output.stderr}`)
      return found[1]
    },
    { timeout: 40_000 },
  )
  return { ...running, url }
}

/** One HTTP exchange. Unlike `fetch`, it can set any header. A body that is not text goes as JSON. */
export async function call(url, body?, { method = 'POST', headers = {} } = {}) {
  const sent = request(url, {
    method,
    agent: false,
    headers: { 'content-type': 'application/json', connection: 'keep-alive', ...headers },
  })
  sent.end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body))
  const [response] = await once(sent, 'response')
  const answer = await text(response)
  const isJson = answer !== '' && response.headers['content-type']?.includes('json')
  sent.destroy()
  return {
    status: response.statusCode,
    headers: response.headers,
    body: isJson ? JSON.parse(answer) : answer,
  }
}

/** A bare WebSocket client. `messages` holds what has arrived, apart from keep-alives. */
export async function openSocket(url, protocol, options?) {
  const socket = new WebSocket(url, protocol, options)
  onTestFinished(() => socket.terminate())
  const messages = []
  socket.on('message', (data) => {
    const message = JSON.parse(data)
    if (message.type !== 'ka') messages.push(message)
  })
  const closed = new Promise((resolve) => socket.on('close', resolve))
  await once(socket, 'open')
  return {
    socket,
    messages,
    closed,
    send: (message) => socket.send(JSON.stringify(message)),
    next: () => vi.waitUntil(() => messages.shift(), { timeout: 20_000, interval: 2 }),
    /** Resolves once the server has started everything sent so far. */
    settled: () => (socket.ping(), once(socket, 'pong')),
  }
}
