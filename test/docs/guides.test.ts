import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { codeBlock, codeBlocks } from '../support/docs'
import { serveSchema } from '../support/loopback'
import { nodeOutput, projectRoot, projectWith } from '../support/project'

const script = (page) => codeBlocks(page, 'js')[0]
const ask = `async (target, query) => (await target.fetch('/graphql?query=' + encodeURIComponent(query))).json()`

test('the guide to a third-party API serves a part of it, with the key', async () => {
  const page = 'docs/third-party-api.md'
  const upstream = codeBlock(page, 'graphql', 'invoices')
  const schema = buildSchema(upstream)
  schema.getQueryType().getFields().products.resolve = () => [
    { name: 'Tea', cents: 450, supplierCost: 1 },
  ]
  const { url, requests } = await serveSchema(schema)
  const files = {
    'upstream.graphql': upstream,
    'schema.graphql': codeBlock(page, 'graphql', '@forward'),
    'main.mjs': `Object.assign(process.env, { API_URL: '${url}', API_KEY: 'key' })
      ${script(page)}
      const queries = ['{ products { name price } }', '{ invoices products { supplierCost } }']
      console.log(JSON.stringify(await Promise.all(queries.map((query) => (${ask})(yoga, query)))))`,
  }
  const [answer, probe] = JSON.parse(
    await nodeOutput(['main.mjs'], projectWith(files, ['graphql-yoga'])),
  )
  expect(answer).toEqual(JSON.parse(codeBlock(page, 'json', 'Tea')))
  expect(probe.errors).toHaveLength(2)
  expect(requests).toMatchObject([{ headers: { 'x-api-key': 'key' } }])
})

test('the test in the guide to testing passes on the application in the guide to login', async () => {
  const files = {
    'datamodel.graphql': codeBlock('docs/login.md', 'graphql', 'type User'),
    'app.mjs': script('docs/login.md'),
    'app.test.mjs': script('docs/testing.md'),
  }
  const cwd = projectWith(files, ['graphql-yoga', 'jsonwebtoken'])
  expect(await nodeOutput(['--test', '--test-reporter=tap', 'app.test.mjs'], cwd)).toContain(
    '# pass 1',
  )
})

test('the server in the guide to deploying answers, and ends cleanly on SIGTERM', async () => {
  const cwd = projectWith(
    {
      'datamodel.graphql': 'type Post { id: ID! @id published: Boolean! }',
      'schema.graphql': 'type Query { posts: [Post]! @forward(to: "db") } type Post { id: ID! }',
      'server.mjs': script('docs/deploying.md'),
    },
    ['graphql-yoga'],
  )
  const create = (id, published) =>
    `mutation { createPost(data: { id: "${id}", published: ${published} }) { id } }`
  writeFileSync(join(cwd, 'seed.graphql'), create('out', true) + create('draft', false))
  const bin = join(projectRoot, 'dist/cli/bin.js')
  for (const args of [['migrate'], ['seed', 'seed.graphql']])
    await nodeOutput([bin, ...args, '--database', 'file:dev.db'], cwd)
  const env = { ...process.env, PORT: '0', DATABASE_URL: 'file:dev.db' }
  const server = spawn(process.execPath, ['server.mjs'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void server.kill('SIGKILL'))
  const [port] = /\d+/.exec(await once(server.stdout, 'data'))
  const reply = await fetch(`http://127.0.0.1:${port}/graphql?query={posts{id}}`)
  expect(await reply.json()).toEqual({ data: { posts: [{ id: 'out' }] } })
  server.kill('SIGTERM')
  expect(await once(server, 'exit')).toEqual([0, null])
})

test('the guide to REST gives a book, and no draft', async () => {
  const main = `${script('docs/rest-and-grpc.md')}
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    for (const id of ['emma', 'next']) {
      const reply = await fetch('http://127.0.0.1:' + server.address().port + '/books/' + id)
      console.log(reply.status, await reply.text())
    }
    server.close()`
  expect(await nodeOutput(['main.mjs'], projectWith({ 'main.mjs': main }))).toBe(
    '200 {"id":"emma","title":"Emma"}\n404 {"error":"There is no such book."}',
  )
})
