import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSchema } from 'graphql'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { run } from '../../lib/cli/generation/run'
import { endpointFor } from '../generate/endpoint'
import { runCli, startCli } from '../support/cli'
import { compile } from '../support/compile'
import { nodeOutput, projectWith } from '../support/project'

const SDL = 'type Query {\n  hello: String\n}\n'
const DATAMODEL = 'type User { id: ID! @id, name: String }'
const read = (path) => readFileSync(path, 'utf8')

/** Makes a project the working folder. Gives the lines that are printed from then on. */
function enter(files) {
  const previous = process.cwd()
  const printed = []
  process.chdir(projectWith(files))
  for (const method of ['log', 'error']) {
    vi.spyOn(console, method).mockImplementation((line) => printed.push(line))
  }
  onTestFinished(() => {
    process.chdir(previous)
    vi.restoreAllMocks()
  })
  return printed
}

describe('bindery generate', () => {
  it.each([
    ['-i a.graphql -l javascript -b out/b.js -t out/t.graphql'],
    [
      '--input a.graphql --language javascript --outputBinding out/b.js --outputTypedefs out/t.graphql',
    ],
  ])('takes the old flags: %s', async (flags) => {
    const cwd = projectWith({ 'a.graphql': SDL })
    expect(await runCli(['generate', ...flags.split(' ')], { cwd })).toEqual({
      status: 0,
      stdout: 'Wrote out/b.js\nWrote out/b.d.ts\nWrote out/t.graphql\n',
      stderr: '',
    })
    expect(read(join(cwd, 'out/t.graphql'))).toBe(SDL)
    expect(read(join(cwd, 'out/b.d.ts'))).toContain('export declare class Binding')
  })

  it.each([[['a.graphql']], [['a.prisma']], [['a.graphql', 'enums.graphql']]])(
    'writes the API and the binding of the datamodel %s',
    async (input) => {
      enter({ 'a.graphql': DATAMODEL, 'a.prisma': DATAMODEL, 'enums.graphql': 'enum A { B }' })
      await run({ input, outputBinding: 'b.ts', outputTypedefs: 't.graphql' })
      expect(buildSchema(read('t.graphql')).getMutationType().getFields()).toHaveProperty(
        'createUser',
      )
      expect(read('b.ts')).toContain('export class Prisma')
    },
  )

  it('writes the same files from SDL saved on Windows, and from an endpoint', async () => {
    const sdl = '"""\nTwo\nlines\n"""\ntype Query { hello: String }'
    enter({ 'unix.graphql': sdl, 'windows.graphql': `\uFEFF${sdl.replaceAll('\n', '\r\n')}` })
    const endpoint = await endpointFor(buildSchema(sdl), {
      refuse: (_query, headers) => headers.key !== 'a: b' && 'No key',
    })
    await run({ input: ['unix.graphql'], outputBinding: 'a.ts' })
    await run({ input: ['windows.graphql'], outputBinding: 'deep/b.ts' })
    await run({ input: [endpoint], outputBinding: 'c.ts', header: ['Key: a: b'] })
    expect([read('deep/b.ts'), read('c.ts')]).toEqual([read('a.ts'), read('a.ts')])
  })

  it('checks without writing, and leaves a current file untouched', async () => {
    enter({ 'a.graphql': `"Grüße\\u0000"\n${SDL}` })
    const flags = { input: ['a.graphql'], outputBinding: 'b.js' }
    await expect(run({ ...flags, check: true })).rejects.toThrow('Out of date: b.js, b.d.ts.')
    expect(existsSync('b.js')).toBe(false)

    await run(flags)
    writeFileSync('b.js', read('b.js').replaceAll('\n', '\r\n'))
    const { mtimeMs } = statSync('b.js')
    await run({ ...flags, check: true })
    await run(flags)
    expect(statSync('b.js').mtimeMs).toBe(mtimeMs)

    writeFileSync('a.graphql', 'type Query { bye: String }')
    await expect(run({ ...flags, check: true })).rejects.toThrow('Out of date')
  })

  it.each([
    [{}, 'nothing to write'],
    [{ outputBinding: 'b.js', language: 'flow' }, 'takes typescript or javascript, not "flow"'],
    [{ outputBinding: 'b.js', language: 'typescript' }, 'Name a file such as binding.ts'],
    [{ outputBinding: 'generated' }, 'binding.ts or binding.js'],
    [{ outputBinding: 'b.ts', outputTypedefs: './a.graphql' }, 'also a source'],
    [{ outputTypedefs: 'imported.graphql' }, 'also a source'],
    [{ outputBinding: 'b.ts', outputTypedefs: 'b.ts' }, 'named for two outputs'],
    [{ outputTypedefs: 'node_modules' }, 'it is a folder'],
    [{ outputTypedefs: 't.graphql', outputBinding: 'b.ts', scalar: ['X=1'] }, 'no scalar "X"'],
    [{ outputBinding: 'b.ts', input: ['absent.graphql'] }, 'no such file'],
    [{ outputBinding: 'b.ts', input: ['empty.graphql'] }, 'empty.graphql has no queries'],
    [{ outputBinding: 'b.ts', input: ['a.graphql', 'imported.graphql'] }, 'Only a datamodel'],
    [{ outputBinding: 'b.ts', input: undefined }, 'Name a schema with --input'],
    [{ outputBinding: 'b.ts', header: ['s3cret'] }, /^(?!.*s3cret)--header takes/],
  ])('refuses %j and changes nothing', async (flags, message) => {
    const files = {
      'a.graphql': `# import A from "imported.graphql"\n${SDL}`,
      'empty.graphql': '# nothing yet\n',
      'imported.graphql': 'scalar A',
    }
    enter(files)
    await expect(run({ input: ['a.graphql'], ...flags })).rejects.toThrow(message)
    const left = readdirSync('.').filter((name) => name !== 'node_modules')
    expect(Object.fromEntries(left.map((name) => [name, read(name)]))).toEqual(files)
  })
})

it('generates from a folder of schema.prisma files, and watches the folder too', async () => {
  enter({
    'prisma/a.prisma': 'model A {\n id Int @id\n}',
    'prisma/b.prisma': 'model B {\n id BigInt @id\n}',
  })
  const watched = []
  await run({ input: ['prisma'], outputBinding: 'a.ts' }, (path) => watched.push(path))
  expect(read('a.ts')).toMatch(/interface A \{[^]*interface B \{/)
  expect(read('a.ts')).toContain('export type Rules<')
  expect(watched).toEqual(['prisma', join('prisma', 'a.prisma'), join('prisma', 'b.prisma')])
})

describe('bindery generate --output-resolvers', () => {
  const files = {
    'api.graphql': 'type User { id: ID } type Query { users: [User] }',
    'src/schema.graphql': '# import * from "../api.graphql"\ntype Query { me: User }',
    'datamodel.graphql': DATAMODEL,
  }

  it('reads the usual schema, with the options of its imports, and checks the file', async () => {
    enter(files)
    await run({ outputResolvers: 'a.d.ts' })
    expect(read('a.d.ts')).not.toContain('users')
    const merging = { outputResolvers: 'a.d.ts', mergeRootFields: true }
    await expect(run({ ...merging, check: true })).rejects.toThrow('Out of date: a.d.ts.')
    await run(merging)
    expect(read('a.d.ts')).toContain('users: $Field<')
  })

  it.each([
    [{ outputResolvers: 'a.js' }, 'Name a file such as resolvers.ts'],
    [{ outputBinding: 'b.ts' }, 'Give -r a command of its own'],
    [{ input: ['api.graphql', 'src/schema.graphql'] }, 'one application schema'],
    [{ input: ['datamodel.graphql'] }, 'Name the schema that your server runs'],
    [{ input: ['schema.json'] }, 'Name a .graphql'],
  ])('refuses %j', async (flags, message) => {
    enter(files)
    await expect(run({ outputResolvers: 'a.ts', ...flags })).rejects.toThrow(message)
    expect(existsSync('a.ts')).toBe(false)
  })
})

describe('bindery generate with prisma.yml', () => {
  const CLIENT = '  - { generator: typescript-client, output: ../src/prisma-client/ }\n'
  const files = (generate) => ({
    'prisma/prisma.yml': `datamodel: [a.graphql]\nsecret: \${env:UNSET}\ngenerate:\n${generate}`,
    'prisma/a.graphql': DATAMODEL,
    'src/prisma-client/index.ts': 'the client',
  })

  it('writes what it lists, but leaves Prisma client alone and says so', async () => {
    const printed = enter(
      files(`${CLIENT}  - { generator: graphql-schema, output: ../src/generated }
  - { generator: typescript-binding, output: ../src/db.ts }`),
    )
    await run({})
    expect(printed).toEqual([
      expect.stringContaining('Skipped typescript-client (src/prisma-client)'),
      'Wrote src/generated/prisma.graphql',
      'Wrote src/db.ts',
    ])
    expect(readdirSync('src/prisma-client')).toEqual(['index.ts'])
    expect(read('src/prisma-client/index.ts')).toBe('the client')
  })

  it('fails if all is skipped, and takes outputs from flags', async () => {
    enter(files(CLIENT))
    await expect(run({})).rejects.toThrow('Name a binding with -b')
    await run({ outputBinding: 'db.ts' })
    expect(read('db.ts')).toContain('export class Prisma')
  })

  it('asks the endpoint when there is no datamodel', async () => {
    const endpoint = await endpointFor(buildSchema(SDL), {
      refuse: (_query, headers) => !headers.authorization && 'No token',
    })
    enter({ 'prisma.yml': `endpoint: ${endpoint}\nsecret: abc` })
    await run({ outputTypedefs: 't.graphql' })
    expect(read('t.graphql')).toBe(SDL)
  })
})

describe('bindery generate from a module with resolvers', () => {
  const SCHEMA = `new GraphQLSchema({ query: new GraphQLObjectType({
    name: 'Query', fields: { hello: { type: GraphQLString, resolve: () => 'hi' } } }) })`
  const NAMES = '{ GraphQLObjectType, GraphQLSchema, GraphQLString }'
  const CALL = 'new Binding().query.hello().then(console.log)'

  it('gives a class that needs no options, as graphql-binding did', async () => {
    enter({
      'schema.js': `const ${NAMES} = require('graphql'); module.exports = ${SCHEMA}`,
      'named.mjs': `import ${NAMES} from 'graphql'; export const schema = ${SCHEMA}`,
      'main.js': `const Binding = require('./out/binding'); ${CALL}`,
      'main.mjs': `import { Binding } from './binding.mjs'; ${CALL}`,
    })
    await run({ input: ['schema.js'], outputBinding: 'out/binding.js' })
    await run({ input: ['named.mjs'], outputBinding: 'binding.mjs' })
    expect([await nodeOutput(['main.js']), await nodeOutput(['main.mjs'])]).toEqual(['hi', 'hi'])
  })

  it('compiles, and still takes an endpoint', async () => {
    enter({
      'schema.ts': `import ${NAMES} from 'graphql'; export default ${SCHEMA}`,
      'untyped.js': `const ${NAMES} = require('graphql'); exports.schema = ${SCHEMA}`,
    })
    await run({ input: ['schema.ts'], outputBinding: 'a.ts' })
    await run({ input: ['untyped.js'], outputBinding: 'b.ts' })
    await run({ input: ['untyped.js'], outputBinding: 'c.js' })
    expect(compile(process.cwd()).errors()).toEqual([])

    const endpoint = await endpointFor(buildSchema(SDL))
    const call = `new (require('./c'))({ endpoint: '${endpoint}' }).query.hello().then(console.log)`
    expect(await nodeOutput(['-e', call])).toBe('null')
  })
})

describe('bindery generate --watch', () => {
  function watchIn(files, ...flags) {
    const cwd = projectWith(files)
    const { child, output, exited } = startCli(['generate', ...flags, '-t', 'out.gql', '--watch'], {
      cwd,
    })
    onTestFinished(() => child.kill() && exited)
    let runs = 0
    const nextRun = async () => {
      runs++
      const count = () => output.stdout.split('Watching for changes').length - 1
      await vi.waitUntil(() => count() >= runs, { timeout: 40_000 })
      return read(join(cwd, 'out.gql'))
    }
    const save = (name, text) => {
      writeFileSync(join(cwd, 'saving'), text)
      renameSync(join(cwd, 'saving'), join(cwd, name))
      return nextRun()
    }
    return { output, nextRun, save }
  }

  it('follows imported files, through mistakes and files that are not there yet', async () => {
    const { output, nextRun, save } = watchIn(
      {
        'a.graphql': '# import B from "b.graphql"\ntype Query { b: B }',
        'b.graphql': 'type B { one: ID }',
      },
      '--input=a.graphql',
    )
    expect(await nextRun()).toContain('one: ID')
    expect(await save('b.graphql', '# import C from "c.graphql"\ntype B { c: C }')).toContain(
      'one: ID',
    )
    expect(output.stderr).toContain('Cannot find "c.graphql"')
    expect(await save('c.graphql', 'type C { two: ID }')).toContain('two: ID')
  })

  it('goes on after a mistake in prisma.yml', async () => {
    const files = { 'prisma.yml': 'datamodel: a.graphql', 'a.graphql': DATAMODEL }
    const { nextRun, save } = watchIn({ ...files, 'b.graphql': 'type Pet { id: ID! @id }' })
    await nextRun()
    expect(await save('prisma.yml', 'datamodel: [')).toContain('type User')
    expect(await save('prisma.yml', 'datamodel: [b.graphql]')).toContain('type Pet')
  })

  it("follows a module's imports, though the module keeps its process busy", async () => {
    const { nextRun, save } = watchIn(
      {
        'a.ts': `import { field } from './b.mjs'; setInterval(() => {}, 1000)
          export const typeDefs = \`type Query { \${field}: ID }\``,
        'b.mjs': 'export const field = "one"',
      },
      '--input=a.ts',
    )
    expect(await nextRun()).toContain('one: ID')
    expect(await save('b.mjs', 'export const field = "two"')).toContain('two: ID')
  })
})
