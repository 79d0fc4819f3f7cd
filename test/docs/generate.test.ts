import { exec } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { buildSchema } from 'graphql'
import { buildSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { endpointFor } from '../generate/endpoint'
import { compile } from '../support/compile'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectWith } from '../support/project'

const block = (language, marker) => codeBlock('docs/generate.md', language, marker)
const datamodel = block('graphql', '@id')

function shell(command, cwd, env) {
  const local = command.replace('npx bindery', 'node node_modules/graphql-bindery/dist/cli/bin.js')
  return promisify(exec)(local, { cwd, env: { ...process.env, ...env } })
}

describe('docs/generate.md', () => {
  it('generates a binding whose calls compile and run', async () => {
    const mistake = block('ts', 'titel')
    const cwd = projectWith(
      {
        'package.json': '{ "type": "module" }',
        'datamodel.graphql': datamodel,
        'src/titles.ts': block('ts', 'function titles'),
        'src/mistake.ts': `declare const db: import('./generated/prisma').Prisma
          ${mistake.replace(/.*\n/, '')} export {}`,
        'src/main.ts': `import { openDatabase } from 'graphql-bindery/database'
          import { Prisma } from './generated/prisma.js'
          import { titles } from './titles.js'
          const database = await openDatabase({ datamodel: 'datamodel.graphql', url: ':memory:' })
          await database.migrate()
          const db = new Prisma({ schema: database.schema })
          await db.mutation.createPost({ data: { title: 'Hi', author: { create: { name: 'me' } } } })
          console.log((await titles(db)).join())
          await database.close()`,
      },
      ['tsx'],
    )
    await shell(block('sh', '-i datamodel.graphql'), cwd)
    expect(compile(cwd).errors()).toEqual([expect.stringContaining(/error: (.*)/.exec(mistake)[1])])
    expect(await nodeOutput(['--import', 'tsx', 'src/main.ts'], cwd)).toBe('Hi by me')
  })

  it('generates types for rules, and for resolvers that run', async () => {
    const cwd = projectWith({
      'package.json': '{ "type": "module" }',
      'datamodel.graphql': datamodel,
      'src/schema.graphql': block('graphql', '@needs'),
      'src/rules.ts': block('ts', 'Rules<'),
      'src/resolvers.ts': block('ts', 'Resolvers<'),
      'src/main.ts': `import { graphql } from 'graphql'
          import { createSchema } from 'graphql-bindery'
          import { openDatabase } from 'graphql-bindery/database'
          import { Prisma } from './generated/prisma.js'
          import { resolvers } from './resolvers.js'
          import { rules } from './rules.js'
          const database = await openDatabase({ datamodel: 'datamodel.graphql', url: ':memory:', rules })
          await database.migrate()
          const db = new Prisma({ schema: database.schema })
          await db.mutation.createPost({ data: { title: 'Hi', author: { create: { name: 'me' } } } })
          const { count } = await db.as(null).mutation.deleteManyPosts()
          if (count > 0) throw new Error('The rules did not hold.')
          const schema = createSchema({ typeDefs: 'src/schema.graphql', resolvers })
          const source = '{ search(text: "H") { author { initial } } }'
          console.log(JSON.stringify(await graphql({ schema, source, contextValue: { db: db.as(null) } })))
          await database.close()`,
    })
    await shell(block('sh', '-i datamodel.graphql'), cwd)
    await shell(block('sh', ' -r '), cwd)
    expect(compile(cwd).errors()).toEqual([])
    // Not through tsx, which gives `import` and `require` a copy each of graphql 17.
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ['src/main.ts'],
      outfile: 'src/main.js',
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
    })
    expect(JSON.parse(await nodeOutput(['src/main.js'], cwd))).toEqual({
      data: { search: [{ author: { initial: 'm' } }] },
    })
  })

  it('generates from prisma.yml', async () => {
    const cwd = projectWith({
      'datamodel.graphql': datamodel,
      'prisma.yml': block('yaml', 'generate'),
    })
    const { stdout } = await shell('npx bindery generate', cwd)
    expect(stdout).toBe('Wrote src/generated/prisma.graphql\nWrote src/generated/prisma.ts\n')
  })

  it('pulls a schema and maps its scalars', async () => {
    const schema = buildSchema('scalar Money scalar Day type Query { takings(on: Day): Money }')
    const endpoint = await endpointFor(schema, {
      refuse: (_query, { authorization }) => authorization !== 'Bearer abc' && 'No token',
    })
    const cwd = projectWith({})
    await shell(block('sh', 'pull').replace(/http:\S+/, endpoint), cwd, { TOKEN: 'abc' })
    await shell(block('sh', '--scalar'), cwd)
    const declarations = readFileSync(join(cwd, 'src/shop.d.ts'), 'utf8')
    expect(declarations).toContain('type Money = number\n')
    expect(declarations).toContain('type Day_Input = Date | string\n')
  })
})
