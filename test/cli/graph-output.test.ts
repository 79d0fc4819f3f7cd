import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { folderWith } from '../support/files'

test('graph writes no text into a file named as a picture', async () => {
  const cwd = folderWith({ 'schema.graphql': 'type Query { a: Int }' })
  expect(await runCli(['graph', '-o', 'x.PNG'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Cannot draw x.PNG: the formats are HTML and Mermaid.'),
  })
  expect(readdirSync(cwd)).toEqual(['schema.graphql'])
})
