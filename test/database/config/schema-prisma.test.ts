import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadProject } from '../../../lib/database/config/project'
import { folderWith } from '../../support/files'

function enter(files) {
  const [before, folder] = [process.cwd(), folderWith(files)]
  process.chdir(folder)
  onTestFinished(() => process.chdir(before))
  return folder
}

const schema = (settings) => `datasource db {\n${settings}\n}\nmodel A {\n id Int @id\n}`

test.each([
  [['prisma/schema.prisma'], 'prisma/schema.prisma'],
  [['schema.prisma'], 'schema.prisma'],
  [['prisma/schema/a.prisma'], 'prisma/schema'],
  [['prisma/schema.prisma', 'prisma/models/a.prisma'], 'prisma'],
  [['prisma/schema.prisma', 'datamodel.graphql'], 'datamodel.graphql'],
])('among %j the datamodel is %s', (paths, expected) => {
  enter(Object.fromEntries(paths.map((path) => [path, ''])))
  expect(loadProject({}, {}).datamodel()).toEqual([expected])
})

test('a SQLite path starts at the schema, and --database wins over it', async () => {
  const folder = enter({
    'prisma/schema.prisma': schema('provider = "sqlite"\nurl = env("PLACE")'),
    'prisma/.env': 'NAME=shop\nPLACE="file:./${NAME}.db?connection_limit=1"',
  })
  const environment = { DATABASE_URL: 'file:other.db' }
  expect(await loadProject({}, environment).databaseUrl()).toBe(
    `file:${join(folder, 'prisma/shop.db')}`,
  )
  expect(await loadProject({ database: 'file:x.db' }, {}).databaseUrl()).toBe('file:x.db')
})

test("takes the direct URL in place of Prisma's proxy", async () => {
  enter({ 'schema.prisma': schema('url = "prisma://proxy"\ndirectUrl = "postgres://h/d"') })
  expect(await loadProject({}, {}).databaseUrl()).toBe('postgres://h/d')
})

test('a missing URL never falls back to a SQLite file', async () => {
  enter({
    'schema.prisma': schema('provider = "postgresql"\nurl = env("SHOP_URL")'),
    'seven.prisma': schema('provider = "mysql"'),
  })
  await expect(loadProject({}, {}).databaseUrl()).rejects.toThrow(
    "schema.prisma:3:7: The datasource's variable SHOP_URL is not set.",
  )
  const flags = { datamodel: ['seven.prisma'] }
  await expect(loadProject(flags, {}).databaseUrl()).rejects.toThrow('The schema is for mysql.')
  expect(await loadProject(flags, { DATABASE_URL: 'mysql://h/d' }).databaseUrl()).toBe(
    'mysql://h/d',
  )
})
