import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { loadProject } from '../../lib/database/config/project'
import { runCli } from '../support/cli'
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

test('service and stage say where the endpoint and the tables are', () => {
  const folder = folderWith({
    'prisma.yml': 'service: blog\nstage: ${env:STAGE}\ndatamodel: d.graphql',
  })
  const project = loadProject(
    { project: join(folder, 'prisma.yml'), database: 'mysql://db' },
    { STAGE: 'dev' },
  )
  expect(project.endpoint()).toBe('http://localhost:4466/blog/dev')
  expect(project.databaseUrl()).toBe('mysql://db/blog%40dev')
  expect(project.warnings).toEqual([])
})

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
