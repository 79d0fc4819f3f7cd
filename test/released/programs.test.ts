import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema, findBreakingChanges } from 'graphql'
import { describe, expect, it, onTestFinished } from 'vitest'
import * as bindery from 'graphql-bindery'
import * as databaseEntry from 'graphql-bindery/database'
import { createProgram } from '../../lib/cli/program'
import { compile } from '../support/compile'
import { readJson, releases, restore } from './releases'
import { commandsOf, namesOf } from './surface.mjs'

// A program written against a release keeps working.

describe.each(releases)('a program written against $commit', ({ folder }) => {
  const library = join(folder, 'library')
  const datamodel = join(library, 'datamodel.graphql')
  const lostFrom = (file, present) =>
    readJson(join(folder, file)).filter((line) => !present.includes(line))

  async function open() {
    const database = await databaseEntry.openDatabase({
      datamodel,
      url: await restore('sqlite', library),
    })
    onTestFinished(() => database.close())
    return database
  }

  it('finds every name, type and member', () => {
    expect(lostFrom('names.json', namesOf(process.cwd()))).toEqual([])
    // The compiler also counts a class that is exported only as a type.
    const entries = { 'graphql-bindery': bindery, 'graphql-bindery/database': databaseEntry }
    const values = Object.entries(entries).flatMap(([entry, module]) =>
      Object.keys(module).map((name) => `value ${entry} ${name}`),
    )
    expect(lostFrom('names.json', values).filter((line) => line.startsWith('value '))).toEqual([])
  })

  it('finds every command, argument and flag', () => {
    expect(lostFrom('commands.json', commandsOf(createProgram()))).toEqual([])
  })

  it("finds all of the database's API", async () => {
    const before = buildSchema(readFileSync(join(folder, 'generated/prisma.graphql'), 'utf8'))
    expect(findBreakingChanges(before, (await open()).schema)).toEqual([])
  })

  it('compiles with its generated binding, and runs', async () => {
    expect(compile(folder).errors()).toEqual([])
    const { main } = await import(join(folder, 'program.ts'))
    expect(await main(datamodel, await restore('sqlite', library))).toEqual({
      role: 'EDITOR',
      id: 4,
      words: ['w'],
      fans: ['bob'],
      exists: true,
    })
  })

  it('runs with its JavaScript binding', async () => {
    // Node's own `require` would load the build, and not the source that the database comes from.
    const module = { exports: {} }
    const source = readFileSync(join(folder, 'generated/plain.cjs'), 'utf8')
    const require = (name) => ({ 'graphql-bindery': bindery })[name]
    new Function('require', 'module', 'exports', source)(require, module, module.exports)
    const db = new module.exports.Prisma({ schema: (await open()).schema })
    expect(await db.query.author({ where: { id: 'bob' } }, '{ idols { email } }')).toEqual({
      idols: [{ email: 'ann@example.com' }],
    })
  })
})
