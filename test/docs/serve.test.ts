import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { call, startServeCommand } from '../support/server'

const block = (language, marker) => codeBlock('docs/serve.md', language, marker)
const root = fileURLToPath(new URL('../..', import.meta.url))

test('the project on the page migrates, seeds, serves and stops', async () => {
  const cwd = folderWith({
    'datamodel.graphql': block('graphql', 'type User'),
    'prisma.yml': block('yaml', 'endpoint'),
    'seed.graphql': block('graphql', 'mutation'),
    'seed.ts': block('ts', 'export default'),
    'program.mjs': block('js', 'serve('),
    '.env': 'PRISMA_SECRET=old,new',
  })
  for (const args of [['migrate'], ['seed'], ['seed', 'seed.ts']]) {
    expect(await runCli(args, { cwd })).toMatchObject({ status: 0, stderr: '' })
  }
  const { url, child, exited } = await startServeCommand(['--max-batch', '1'], { cwd })
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/blog\/dev$/)

  const node = (args, cwd) =>
    execFileSync(process.execPath, args, {
      cwd,
      env: { BINDERY_SECRET: 'new' },
      encoding: 'utf8',
    }).trim()
  const token = node(['-p', /"(.*)"/.exec(block('sh', 'jsonwebtoken'))[1]], root)
  const query = { query: '{ users(orderBy: email_ASC) { email } }' }
  expect((await call(url, query)).status).toBe(401)
  expect((await call(url, query, { headers: { authorization: `Bearer ${token}` } })).body).toEqual({
    data: { users: [{ email: 'ada@example.com' }, { email: 'grace@example.com' }] },
  })
  expect((await call(url, [query, query], { headers: { authorization: token } })).status).toBe(413)
  child.kill('SIGTERM')
  expect(await exited).toMatchObject({ status: 0, stderr: '' })

  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(root, join(cwd, 'node_modules/graphql-bindery'), 'junction')
  expect(node(['program.mjs'], cwd)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
})
