import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runCli } from '../support/cli'
import { connectTo } from '../support/databases'
import { folderWith } from '../support/files'

const migrateIn =
  (cwd) =>
  (...flags) =>
    runCli(['migrate', ...flags], { cwd, env: { DATABASE_URL: 'file:app.db' } })

it("prints the SQL, applies it, and loses rows only by force, with prisma.yml's datamodel", async () => {
  const cwd = folderWith({
    'prisma.yml': 'datamodel: types.prisma\n',
    'types.prisma': 'type User { id: ID! @id name: String }',
  })
  const migrate = migrateIn(cwd)
  const dry = await migrate('--dry-run')
  expect(dry.stdout).toMatch(
    /^-- Create the type User\nCREATE TABLE "User" \([^]*-- 1 step\. Nothing was changed\.\n$/,
  )
  expect(existsSync(join(cwd, 'app.db'))).toBe(false)
  expect(await migrate()).toEqual({
    status: 0,
    stdout: 'Create the type User\nDone: 1 step.\n',
    stderr: '',
  })

  const connection = await connectTo(`file:${join(cwd, 'app.db')}`)
  await connection.query(`INSERT INTO User VALUES ('u', 'Ann')`)
  writeFileSync(join(cwd, 'types.prisma'), 'type User { id: ID! @id }')
  const loss = 'Dropping the field User.name loses the values in 1 row.'
  expect(await migrate()).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(loss),
  })
  expect(await migrate('--force')).toMatchObject({ status: 0, stderr: `warning: ${loss}\n` })
  expect((await connection.query('SELECT * FROM User')).rows).toEqual([{ id: 'u' }])
})

it('gives the place of a mistake, and no stack trace', async () => {
  const cwd = folderWith({ 'my.graphql': 'type User {\n  id: ID! @id\n  age: Itn\n}' })
  const { status, stderr } = await migrateIn(cwd)('--datamodel', 'my.graphql')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /^error: .*my\.graphql:3:8: User\.age has the unknown type "Itn"\. Did you mean "Int"\?\n$/,
  )
})
