import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { printSchema } from 'graphql'
import { expect, onTestFinished, test } from 'vitest'
import { freshUrl } from '../support/databases'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { blog, call, startServer } from '../support/server'

const block = (marker) => codeBlock('docs/upgrading.md', 'js', marker)
const root = fileURLToPath(new URL('../..', import.meta.url))

const overHttp = block('createYoga')
const inProcess = overHttp
  .replace(/const db = new Prisma[^]*?\n}\)\n/, block('openDatabase'))
  .replace('context: (', 'context: async (')
  .replace('res, db }', 'res, db: await ready }')

/** Written as for graphql-yoga 1 and prisma-binding. */
const resolvers = `module.exports = { Query: { me(parent, args, ctx, info) {
  const email = ctx.request.get('X-Email')
  if (!email) throw new Error('Not signed in')
  return ctx.db.query.user({ where: { email } }, info)
} } }`

test.each(Object.entries({ overHttp, inProcess }))('old resolvers run %s', async (_, program) => {
  const url = freshUrl('sqlite')
  const upstream = await startServer({ url, secret: 's' })
  await upstream.db.mutation.createUser({ data: { email: 'a', posts: { create: { title: 't' } } } })
  const cwd = folderWith({
    'prisma/datamodel.prisma': blog,
    'src/generated/prisma.graphql': printSchema(upstream.database.schema),
    'src/schema.graphql':
      '# import User from "./generated/prisma.graphql"\ntype Query { me: User }',
    'src/resolvers.js': resolvers,
  })
  const reportPort = `.on('listening', function () { console.log(this.address().port) })`
  writeFileSync(join(cwd, 'src/index.js'), program.trim() + reportPort)
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(root, join(cwd, 'node_modules/graphql-bindery'), 'junction')
  symlinkSync(
    join(root, 'node_modules/graphql-yoga'),
    join(cwd, 'node_modules/graphql-yoga'),
    'junction',
  )

  const env = { PORT: '0', PRISMA_ENDPOINT: upstream.url, PRISMA_SECRET: 's', DATABASE_URL: url }
  const app = spawn(process.execPath, ['src/index.js'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void app.kill())
  const [port] = await once(app.stdout, 'data')
  const ask = async (headers) => {
    const query = '{ me { posts { title } } }'
    return (await call(`http://127.0.0.1:${Number(port)}/`, { query }, { headers })).body
  }
  expect(await ask({ 'x-email': 'a' })).toEqual({ data: { me: { posts: [{ title: 't' }] } } })
  expect((await ask({})).errors[0].message).toBe('Not signed in')

  const headers = { origin: 'https://elsewhere.example' }
  const reply = await call(
    `http://127.0.0.1:${Number(port)}/`,
    { query: '{ __typename }' },
    { headers },
  )
  expect(reply.headers['access-control-allow-origin']).toBeOneOf(['*', headers.origin])
  expect(reply.headers).not.toHaveProperty('access-control-allow-credentials')
})
