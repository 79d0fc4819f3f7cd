import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { loadProject } from '../../lib/database/config/project'
import { runCli, startCli } from '../support/cli'
import { connectTo, freshUrl, kinds } from '../support/databases'
import { folderWith } from '../support/files'

const datamodel = (inUser, inPost) =>
  `type User { id: ID! @unique ${inUser} } type Post { id: ID! @unique ${inPost} }`

test('a relation name on one side serves for both', () => {
  const { relations } = loadDatamodel(
    datamodel('posts: [Post!]!', 'author: User @relation(name: "Wrote")'),
  )
  expect(relations.map(({ name, a, b }) => [name, a.name, b.name])).toEqual([
    ['Wrote', 'author', 'posts'],
  ])

  const twice = datamodel(
    'posts: [Post!]!',
    'author: User @relation(name: "Wrote") editor: User @relation(name: "Edited")',
  )
  expect(() => loadDatamodel(twice)).toThrow('has no relation name')
})

test('service and stage say where the endpoint and the tables are', async () => {
  const folder = folderWith({
    'prisma.yml': 'service: blog\nstage: ${env:STAGE}\ndatamodel: d.graphql',
  })
  const project = loadProject(
    { project: join(folder, 'prisma.yml'), database: 'mysql://db' },
    { STAGE: 'dev' },
  )
  expect(project.endpoint()).toBe('http://localhost:4466/blog/dev')
  expect(await project.databaseUrl()).toBe('mysql://db/blog%40dev')
  expect(project.warnings).toEqual([])
})

test('with service and stage, the server still answers at the root', async () => {
  const cwd = folderWith({
    'prisma.yml': 'service: blog\nstage: dev\ndatamodel: d.graphql',
    'd.graphql': datamodel('name: String', 'title: String'),
  })
  expect(await runCli(['migrate'], { cwd })).toMatchObject({ status: 0 })
  const { child, output } = startCli(['serve', '--port', '0'], { cwd })
  onTestFinished(() => void child.kill())
  await expect.poll(() => output.stdout, { timeout: 20_000 }).toMatch(/\/blog\/dev\n/)
  const url = /http\S+/.exec(output.stdout)[0]
  const statusAt = async (path) => (await fetch(new URL(`${path}?query={users{id}}`, url))).status
  expect(await Promise.all(['/blog/dev', '/', '/blog'].map(statusAt))).toEqual([200, 200, 404])
})

test.runIf(kinds.includes('postgres'))(
  'with service and stage, tables that Bindery made in the default schema stay in use',
  async () => {
    const url = new URL(freshUrl('postgres'))
    const name = url.searchParams.get('schema').replace('$', '_')
    const admin = await connectTo(url.href)
    await admin.query(`CREATE DATABASE ${name}`)
    onTestFinished(async () => void (await admin.query(`DROP DATABASE ${name}`)))
    url.pathname = `/${name}`
    url.search = ''
    const cwd = folderWith({
      'old.yml': 'service: blog\nstage: dev\ndatamodel: datamodel.graphql',
      'datamodel.graphql': datamodel('name: String', 'title: String'),
    })
    const project = loadProject({ project: join(cwd, 'old.yml'), database: url.href }, {})
    expect(await project.databaseUrl()).toBe(`${url.href}?schema=blog%24dev`)
    expect(await runCli(['migrate', '--database', url.href], { cwd })).toMatchObject({ status: 0 })
    expect(await project.databaseUrl()).toBe(url.href)
  },
)

test.each([
  [
    'prepare-binding: { output: out/prisma.ts, generator: prisma-ts }',
    ['prisma.graphql', 'prisma.ts'],
  ],
  [
    'codegen: [{ generator: prisma-binding, output: { binding: out/db.ts } }]',
    ['db.ts', 'prisma.graphql'],
  ],
])('.graphqlconfig.yml names prisma.yml and the outputs, with %s', async (binding, written) => {
  const cwd = folderWith({
    '.graphqlconfig.yml': `projects:
      app: { schemaPath: out/schema.graphql }
      database:
        schemaPath: out/prisma.graphql
        extensions:
          prisma: db/prisma.yml
          ${binding}`,
    'db/prisma.yml': 'datamodel: types.graphql',
    'db/types.graphql': datamodel('name: String', 'title: String'),
  })
  expect(await runCli(['generate'], { cwd })).toMatchObject({ status: 0 })
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(written)
})
