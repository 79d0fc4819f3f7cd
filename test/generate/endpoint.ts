import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { graphql } from 'graphql'
import { onTestFinished } from 'vitest'

/**
 * Serves a schema until the test ends. `refuse(query, headers)` may give the message of an error
 * to answer with, and `reshape` may change a result.
 */
export async function endpointFor(schema, { refuse, reshape = (result) => result } = {}) {
  const server = createServer(async (request, response) => {
    const { query, variables } = await json(request)
    const message = refuse?.(query, request.headers)
    const result = message
      ? { errors: [{ message }] }
      : reshape(await graphql({ schema, source: query, variableValues: variables }))
    response.writeHead(message ? 400 : 200, { 'content-type': 'application/json' })
    response.end(JSON.stringify(result))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}/graphql`
}
