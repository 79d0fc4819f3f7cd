import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql'
import { sign } from 'jsonwebtoken'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { nodeOutput, projectWith } from '../support/project'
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

test('the rules on the page hold for a viewer, and --max-rows for everyone', async () => {
  const cwd = projectWith({
    'datamodel.graphql': block('graphql', 'type User'),
    'rules.ts': block('ts', 'export const rules'),
  })
  await runCli(['migrate'], { cwd })
  const flags = block('sh', '--rules').trim().replace('100000', '1').split(' ').slice(3)
  const { url } = await startServeCommand(flags, { cwd, env: { BINDERY_SECRET: 's' } })
  const ask = async (query) =>
    (await call(url, { query }, { headers: { authorization: sign({}, 's') } })).body
  for (const name of ['ada', 'grace']) {
    await ask(`mutation { createUser(data: { email: "${name}@example.com" }) { id } }`)
  }
  expect((await ask('{ users { id } }')).errors[0].extensions.code).toBe('LIMIT')

  const { data } = await ask(getIntrospectionQuery())
  writeFileSync(join(cwd, 'prisma.graphql'), printSchema(buildClientSchema(data)))
  const program = `const [endpoint, secret] = ['${url}', 's']
    ${block('js', 'db.as(')}
    console.log(JSON.stringify(users))`
  writeFileSync(join(cwd, 'main.mjs'), program)
  expect(await nodeOutput(['main.mjs'], cwd)).toBe('[{"email":"ada@example.com"}]')
})
