import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, graphql } from 'graphql'
import { expect, test, vi } from 'vitest'
import { Binding, createSchema, importSchema } from '../../lib'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const block = (language, marker) => codeBlock('docs/imports.md', language, marker)
const project = (schema) =>
  folderWith({ 'db.graphql': block('graphql', 'input UserWhereInput'), 'schema.graphql': schema })

test('both ways of hiding give the same schema, with no password in it', () => {
  const script = block('js', 'importSchema').replace(/^import .*/, '') + 'return typeDefs'
  const log = vi.fn()
  const [hidden, redefined] = ['["password"])\n', '"./db.graphql"\n\ntype User'].map((marker) => {
    const baseDir = project(block('graphql', marker))
    const run = new Function('importSchema', 'console', script)
    return run((path) => importSchema(path, {}, { baseDir }), { log })
      .trim()
      .split('\n\n')
      .sort()
  })
  expect(log.mock.calls).toEqual([[false], [false]])
  expect(hidden).toContain('input UserWhereInput {\n  name: String\n}')
  expect(redefined).toEqual(hidden)
})

test('the mask keeps the field, for a resolver to fill, and none of its filters', async () => {
  const baseDir = project(block('graphql', '["password"]) {'))
  const upstream = buildSchema(block('graphql', 'input UserWhereInput'))
  upstream.getQueryType().getFields().posts.resolve = () => [{ author: { password: 'hunter2' } }]
  const db = new Binding({ schema: upstream })
  const resolvers = {
    Query: { posts: (_, args, __, info) => db.query.posts(args, info) },
    User: { password: (parent) => '*'.repeat(parent.password.length) },
  }
  const schema = createSchema({ typeDefs: 'schema.graphql', baseDir, resolvers })
  expect(await graphql({ schema, source: '{ posts { author { password } } }' })).toEqual({
    data: { posts: [{ author: { password: '*******' } }] },
  })
  expect(Object.keys(schema.getType('UserWhereInput').getFields())).toEqual(['name'])
})

test('the bundle command writes the same', async () => {
  const cwd = project(block('graphql', '["password"])\n'))
  await runCli(block('sh', 'bundle').trim().split(' ').slice(2), { cwd })
  expect(readFileSync(join(cwd, 'dist/schema.graphql'), 'utf8')).toBe(
    importSchema(join(cwd, 'schema.graphql')),
  )
})
