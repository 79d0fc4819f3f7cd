import { createServer } from 'node:http'
import { graphql } from 'graphql'
import { onTestFinished } from 'vitest'

/** An HTTP server on a free loopback port, closed when the running test ends. */
export async function listen(handler, port = 0) {
  const server = createServer(handler)
  const sockets = new Set()
  let connections = 0
  server.on('connection', (socket) => {
    connections++
    sockets.add(socket.on('close', () => sockets.delete(socket)))
  })
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve))
  const close = () => {
    for (const socket of sockets) socket.destroy()
    return new Promise((resolve) => server.close(resolve))
  }
  onTestFinished(close)
  port = server.address().port
  const url = `http://127.0.0.1:${port}/graphql`
  return { server, port, url, sockets, close, connections: () => connections }
}

export async function readJson(request) {
  return JSON.parse(Buffer.concat(await request.toArray()).toString())
}

/** Serves `schema`, validating as any server does. `requests` records what arrived. */
export async function serveSchema(schema, port) {
  const requests = []
  const served = await listen(async (request, response) => {
    const { query, variables } = await readJson(request)
    requests.push({ query, variables, headers: request.headers })
    const contextValue = { headers: request.headers }
    const result = await graphql({ schema, source: query, variableValues: variables, contextValue })
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(result))
  }, port)
  return { ...served, requests }
}

/** Runs an operation, and gives the result as a client would see it. */
export async function run(schema, source, variableValues?, contextValue?) {
  return JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues, contextValue })))
}
