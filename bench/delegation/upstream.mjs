// A real GraphQL service. It remembers each answer, so that it takes little CPU from the application.
import { createServer } from 'node:http'
import { buildSchema, graphqlSync } from 'graphql'
import { rootValue, upstreamTypeDefs } from './services.mjs'

const schema = buildSchema(upstreamTypeDefs)
const answers = new Map()

const run = ({ query, variables }) =>
  graphqlSync({ schema, source: query, variableValues: variables, rootValue })

function answer(body) {
  const request = JSON.parse(body)
  // prisma-binding sends the calls of one tick as an array.
  return JSON.stringify(Array.isArray(request) ? request.map(run) : run(request))
}

const server = createServer((request, response) => {
  let body = ''
  request.on('data', (chunk) => (body += chunk))
  request.on('end', () => {
    if (!answers.has(body)) answers.set(body, answer(body))
    response.setHeader('content-type', 'application/json')
    response.end(answers.get(body))
  })
})
server.keepAliveTimeout = 600_000
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}/`))
