import { expect, it } from 'vitest'
import { runCli } from '../support/cli'
import { codeBlock } from '../support/docs'
import { folderWith } from '../support/files'
import { migrated, open } from '../support/open-database'

const page = 'docs/migrations.md'
const USER = 'type User { id: ID! @id name: String }'
const AsyncFunction = (async () => {}).constructor

it('runs the commands', async () => {
  const cwd = folderWith({ 'datamodel.graphql': USER })
  const [dry, real] = codeBlock(page, 'sh', '--dry-run').trim().split('\n')
  const run = async (line) => (await runCli(line.split(' ').slice(1), { cwd })).stdout
  expect(await run(dry)).toContain('CREATE TABLE "User"')
  expect(await run(real)).toContain('Done: 1 step.')
})

it('previews a loss, refuses it, and avoids it with the rename', async () => {
  const { db, url } = await migrated('sqlite', USER)
  await db.mutation.createUser({ data: { name: 'Ann' } })
  const { database } = await open('type User { id: ID! @id }', url)
  const preview = AsyncFunction(
    'database',
    `${codeBlock(page, 'js', 'dryRun')}; return { steps, losses, warnings }`,
  )
  expect(await preview(database)).toEqual({
    steps: [
      { description: 'Drop the field User.name', sql: ['ALTER TABLE "User" DROP COLUMN "name";'] },
    ],
    losses: [expect.stringContaining('1 row')],
    warnings: [],
  })
  await expect(database.migrate()).rejects.toThrow(codeBlock(page, 'text', 'refused'))

  const renamed = await open(codeBlock(page, 'graphql', 'type Member'), url)
  await renamed.database.migrate()
  expect(await renamed.db.query.members({}, '{ fullName }')).toEqual([{ fullName: 'Ann' }])
})
