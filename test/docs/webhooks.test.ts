import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { listen, readJson } from '../support/loopback'
import { nodeOutput, projectWith } from '../support/project'
import { blog, call, startServeCommand } from '../support/server'

const block = (language, marker) => codeBlock('docs/webhooks.md', language, marker)
const expected = [['Bearer key', JSON.parse(block('json', 'data'))]]

async function receiver() {
  const received = []
  const { url } = await listen(async (request, response) => {
    received.push([request.headers.authorization, await readJson(request)])
    response.end()
  })
  return { url, received }
}

test('`bindery serve` calls the webhook in prisma.yml, unless it is told not to', async () => {
  const { url, received } = await receiver()
  const cwd = folderWith({ 'datamodel.graphql': blog, 'prisma.yml': block('yaml', 'welcome') })
  const env = { WELCOME_URL: url, WELCOME_TOKEN: 'key' }
  await runCli(['migrate'], { cwd })
  for (const [email, flags] of [
    ['ada@example.com', []],
    ['b', ['--no-webhooks']],
  ]) {
    const server = await startServeCommand(flags, { cwd, env })
    const query = `mutation { createUser(data: { email: "${email}" }) { id } }`
    expect((await call(server.url, { query })).body.errors).toBeUndefined()
    server.child.kill('SIGTERM')
    expect(await server.exited).toMatchObject({ status: 0, stderr: '' })
  }
  expect(received).toEqual(expected)
})

test('the program delivers its event before it ends', async () => {
  const { url, received } = await receiver()
  const folder = projectWith({
    'datamodel.graphql': blog,
    'main.mjs': `import { openDatabase } from 'graphql-bindery/database'
      const database = await openDatabase({ datamodel: 'datamodel.graphql', url: ':memory:' })
      await database.migrate()
      const [url, headers] = ['${url}', { authorization: 'Bearer key' }]
      ${block('js', 'startWebhooks')}`,
  })
  await nodeOutput(['main.mjs'], folder)
  expect(received).toEqual(expected)
})
