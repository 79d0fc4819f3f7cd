import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { openForTransfer, recordsIn } from '../support/transfer'

const block = (language, marker) => codeBlock('docs/export-import.md', language, marker)
const datamodel = block('graphql', 'type User')
const file = (type) => ({ [`data/${type}/1.json`]: block('json', `"${type}"`) })

async function project(files) {
  const cwd = folderWith({ 'datamodel.graphql': datamodel, ...files })
  return { cwd, ...(await openForTransfer('sqlite', datamodel, `file:${join(cwd, 'dev.db')}`)) }
}

test('the files on the page import, and the commands copy them', async () => {
  const { cwd, importFrom } = await project({
    ...file('nodes'),
    ...file('lists'),
    ...file('relations'),
  })
  await importFrom(join(cwd, 'data'))
  let result
  for (const line of block('sh', 'bindery export').trim().split('\n')) {
    result = await runCli(line.split(' ').slice(2), { cwd })
    expect(result).toMatchObject({ status: 0, stderr: '' })
  }
  expect(result.stdout).toBe('Imported 2 nodes, 1 list and 1 relation from backup.zip\n')
  expect(await recordsIn(join(cwd, 'backup.zip'))).toEqual(await recordsIn(join(cwd, 'data')))
})

test('without the relation, the import fails as the page shows', async () => {
  const { cwd } = await project(file('nodes'))
  const stderr = block('text', 'error:')
  expect(await runCli(['import', 'data'], { cwd })).toEqual({ status: 1, stdout: '', stderr })
})

test.each(['export', 'import'])(
  '%s refuses a mistyped SQLite path and creates nothing',
  async (command) => {
    const cwd = folderWith({ 'datamodel.graphql': datamodel })
    const result = await runCli([command, 'data', '--database', 'file:typo.db'], { cwd })
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no database at .*typo/),
    })
    expect(readdirSync(cwd)).toEqual(['datamodel.graphql'])
  },
)
