import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { importSchema } from '../../lib'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const block = (language, marker) => codeBlock('docs/imports.md', language, marker)
const project = (schema) =>
  folderWith({ 'db.graphql': block('graphql', 'input UserWhereInput'), 'schema.graphql': schema })

test('both ways of hiding give the same schema, with no password in it', () => {
  const script = block('js', 'importSchema').replace(/^import .*/, '') + 'return typeDefs'
  const log = vi.fn()
  const [hidden, redefined] = ['@hide', '"./db.graphql"\n\ntype User'].map((marker) => {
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

test('the bundle command writes the same', async () => {
  const cwd = project(block('graphql', '@hide'))
  await runCli(block('sh', 'bundle').trim().split(' ').slice(2), { cwd })
  expect(readFileSync(join(cwd, 'dist/schema.graphql'), 'utf8')).toBe(
    importSchema(join(cwd, 'schema.graphql')),
  )
})
