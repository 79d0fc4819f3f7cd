import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

const files = { 'datamodel.graphql': 'type A { id: ID! @id } type B { id: ID! @id }' }
const terminal = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' }

test('a migration shows each step on a terminal, and then clears the line', async () => {
  const { stdout, stderr } = await runCli(['migrate'], { cwd: folderWith(files), env: terminal })
  const [first, second] = stdout.split('\n')
  expect(stderr.split('\r\x1b[K').slice(1)).toEqual([
    'Checking the rows',
    `Step 1 of 2: ${first}`,
    `Step 2 of 2: ${second}`,
    '',
  ])
})

test('a log gets no progress', async () => {
  const { status, stderr } = await runCli(['migrate'], { cwd: folderWith(files) })
  expect([status, stderr]).toEqual([0, ''])
})
