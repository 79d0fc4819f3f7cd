import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'
import { blog } from '../support/server'

test.each([
  [['serve'], 'secret: ${env:UNSET_SECRET}', 'prisma.yml:1:9: "secret" needs ${env:UNSET_SECRET}'],
  [['serve', '--port', '0'], 'hooks: {}', /^warning: prisma.yml:1:1: "hooks"[^]*migrate/],
  [['serve', '--rules', 'rules.cjs'], 'custom: {}', 'needs a secret'],
  [['serve', '--rules', 'empty.cjs'], 'secret: s', 'empty.cjs exports no rules'],
  [['serve', '--rules', 'wrong.mjs'], 'secret: s', 'Did you mean "Post"?'],
  [['seed'], 'custom: {}', 'Name the file to run'],
  [['seed'], 'seed:\n  run: node --eval process.exit(3)', 'The seed command "node" ended with 3'],
])('%j with %j fails with a message and no stack', async (args, config, message) => {
  const cwd = folderWith({
    'datamodel.graphql': blog,
    'prisma.yml': config,
    'rules.cjs': 'module.exports = { Post: { read: true } }',
    'empty.cjs': '',
    'dev.db': '',
    'wrong.mjs': 'export default { Pots: { read: true } }',
  })
  const { status, stderr } = await runCli(args, { cwd })
  expect(status).toBe(1)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
