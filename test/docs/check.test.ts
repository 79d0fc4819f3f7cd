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
    'schema.graphql': block('graphql', '# import') + more,
  })

test('check prints what the page shows, and passes once that is accepted', async () => {
  const [found, accepted] = await Promise.all([
    run('check', project()),
    run('check', project(block('graphql', 'bindery-accept'))),
  ])
  expect(found).toEqual({ status: 1, stdout: block('text', '1 finding'), stderr: '' })
  expect(accepted).toMatchObject({ status: 0, stdout: expect.stringContaining('1 accepted') })
})

test('graph prints what the page shows, and writes the page', async () => {
  const cwd = project()
  const [printed] = await Promise.all([run('graph schema.graphql\n', cwd), run('.html', cwd)])
  expect(printed.stdout).toBe(block('mermaid', 'classDiagram'))
  expect(existsSync(join(cwd, 'schema.html'))).toBe(true)
})
