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

test('needs no configuration beside a datamodel', async () => {
  enter({ 'datamodel.graphql': '', '.env/bin/python': '' })
  const project = loadProject({}, {})
  expect(project.datamodel()).toEqual(['datamodel.graphql'])
  expect(await project.databaseUrl()).toBe('file:dev.db')
  expect(project.secrets()).toEqual([])
})

test('flags win over the environment, then .env, then the .env beside prisma.yml', async () => {
  const folder = enter({
    '.env': Buffer.from('\uFEFFA=root\r\nB=root\r\nDATABASE_URL=file:env.db\r\n', 'utf16le'),
    'other.env': 'B=other\nC=other',
    'prisma/.env': 'B=beside\nC=beside',
    'prisma/prisma.yml': 'datamodel: d.prisma\nsecret: ${env:A},${env:B},${env:C}',
  })
  const project = loadProject({}, { A: 'real' })
  expect(project.secrets()).toEqual(['real', 'root', 'beside'])
  expect(project.datamodel()).toEqual([join(folder, 'prisma/d.prisma')])
  expect(await project.databaseUrl()).toBe('file:env.db')

  const flags = { envFile: 'other.env', datamodel: ['x'], database: 'file:flag.db' }
  const flagged = loadProject(flags, { A: 'real', DATABASE_URL: 'file:real.db' })
  expect(flagged.secrets()).toEqual(['real', 'other', 'other'])
  expect([flagged.datamodel(), await flagged.databaseUrl()]).toEqual([['x'], 'file:flag.db'])
  expect(loadProject({}, { BINDERY_SECRET: 'a, b' }).secrets()).toEqual(['a', 'b'])
})

test.each([
  ['/blog/dev', 'postgres://u:p@h/prisma', 'postgres://u:p@h/prisma?schema=blog%24dev'],
  ['', 'postgresql://h/db?ssl=true', 'postgresql://h/db?ssl=true&schema=default%24default'],
  ['/blog/dev', 'postgres://h/db?schema=mine', 'postgres://h/db?schema=mine'],
  ['/blog', 'mysql://u:p@h:3306', 'mysql://u:p@h:3306/blog%40default'],
  ['/team/blog/dev', 'mysql://h/?ssl=true', 'mysql://h/team~blog%40dev?ssl=true'],
  ['/blog/dev', 'mysql://h/mine', 'mysql://h/mine'],
  ['/${env:UNSET}', 'file:dev.db', 'file:dev.db'],
])('the service at "%s" turns %s into %s', async (path, database, expected) => {
  enter({ 'prisma.yml': `endpoint: http://localhost:4466${path}` })
  expect(await loadProject({ database }, {}).databaseUrl()).toBe(expected)
})

test('says what is missing or blank', async () => {
  enter({})
  expect(() => loadProject({}, {}).datamodel()).toThrow('Found no datamodel')
  expect(() => loadProject({ project: 'no.yml' }, {})).toThrow('Cannot read no.yml')
  expect(() => loadProject({ envFile: 'no.env' }, {})).toThrow('Cannot read no.env')
  await expect(loadProject({}, { DATABASE_URL: '' }).databaseUrl()).rejects.toThrow(
    'DATABASE_URL is empty',
  )
  expect(() => loadProject({}, { BINDERY_SECRET: ' ' }).secrets()).toThrow(
    'BINDERY_SECRET is empty',
  )
})
