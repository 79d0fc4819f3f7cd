import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'

const block = (language, marker) => codeBlock('docs/check.md', language, marker)
const run = (marker, cwd) => runCli(block('sh', marker).trim().split(' ').slice(2), { cwd })
const project = (more = '') =>
  folderWith({
    'db.graphql': block('graphql', 'input UserUpdateInput'),
    'schema.graphql': block('graphql', '# import Query.users') + more,
  })

test('check prints what the page shows, and passes once that is accepted', async () => {
  const [found, accepted] = await Promise.all([
    run('check schema', project()),
    run('check schema', project(block('graphql', 'bindery-accept'))),
  ])
  expect(found).toEqual({ status: 1, stdout: block('text', '1 finding'), stderr: '' })
  expect(accepted).toMatchObject({ status: 0, stdout: expect.stringContaining('1 accepted') })
})

test('check notes the relation that the page shows, and with rules the open type', async () => {
  const cwd = folderWith({
    'blog.graphql': `type Query { posts: [Post] }
      type Post { title: String author: User } type User { name: String posts: [Post] }`,
    'feed.graphql': block('graphql', 'feed: [Post!]!'),
    'rules.js': 'exports.rules = { User: { read: true }, Post: { read: () => ({ title: "a" }) } }',
  })
  const [plain, ruled] = await Promise.all([
    runCli(['check', 'feed.graphql'], { cwd }),
    run('--rules', cwd),
  ])
  expect(plain).toMatchObject({ status: 0, stderr: `${block('text', 'note: ')}\n` })
  expect(ruled.status).toBe(0)
  expect(ruled.stderr.match(/accept: .*/g)).toEqual([
    'accept: # bindery-accept unrestricted-rows User: <reason>',
  ])
})

test('graph prints what the page shows, and writes the page', async () => {
  const cwd = project()
  const [printed] = await Promise.all([run('graph schema.graphql\n', cwd), run('.html', cwd)])
  expect(printed.stdout).toBe(block('mermaid', 'classDiagram'))
  expect(existsSync(join(cwd, 'schema.html'))).toBe(true)
})
