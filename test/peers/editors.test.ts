// docs/editors.md with the real tools, and generated code with the oldest compiler that it supports.
import { execFile } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { buildApiSchema } from '../../lib/database/api'
import { loadDatamodel } from '../../lib/database/datamodel/load'
import { printSdl } from '../../lib/generate/print-sdl'
import { bindingOf } from '../generate/cases'
import { ALLOWED_RULES, BLOG, REFUSED_RULES, rulesProgram } from '../generate/rule-cases'
import { compile, EXACTLY } from '../support/compile'
import { codeBlock } from '../support/docs'
import { nodeOutput, projectRoot, projectWith } from '../support/project'

const tools = join(projectRoot, 'bench/peers/editors/node_modules')
const api = buildApiSchema(loadDatamodel(BLOG))

function project(operation, files = {}) {
  const cwd = projectWith({
    'graphql.config.yml': codeBlock('docs/editors.md', 'yaml', 'loader'),
    'eslint.config.mjs': codeBlock('docs/editors.md', 'js', 'eslint-plugin'),
    'src/api.graphql': printSdl(api),
    'src/schema.graphql': `# import User, UserWhereInput from "./api.graphql"
      type Query { users(where: UserWhereInput): [User]! @forward(to: "db") }
      extend type User @hide(fields: ["email"]) { domain: String @needs(fields: "email") }`,
    'client/users.graphql': operation,
    ...files,
  })
  for (const scope of ['@graphql-codegen', '@graphql-eslint', '@graphql-typed-document-node']) {
    symlinkSync(join(tools, scope), join(cwd, 'node_modules', scope), 'junction')
  }
  return cwd
}

async function run(tool, cwd, ...args) {
  // Codegen prints nothing when it takes itself to be under test.
  const env = { ...process.env, NODE_ENV: 'development', NO_COLOR: '1' }
  try {
    const command = [join(tools, '.bin', tool), ...args]
    return (await promisify(execFile)(process.execPath, command, { cwd, env })).stdout
  } catch (cause) {
    throw new Error(cause.stdout + cause.stderr, { cause })
  }
}

const USERS = 'query Users($where: UserWhereInput!) { users(where: $where) { id domain } }'

test('Codegen writes types without hidden fields, and they type request', async () => {
  const cwd = project(USERS, {
    'exactly.ts': EXACTLY,
    'use.ts': `import type { Binding } from 'graphql-bindery'
      import { UsersDocument } from './client/operations'
      import { exactly } from './exactly'
      declare const api: Binding
      const { data } = await api.request(UsersDocument, { where: { role: 'ADMIN' } })
      exactly<string | null | undefined>()(data?.users[0]?.domain)
      await api.request(UsersDocument, { where: { email: 'a' } })`,
  })
  await run('graphql-codegen', cwd)
  const types = readFileSync(join(cwd, 'client/operations.ts'), 'utf8')
  expect(types).toContain('role_in')
  expect(types).not.toContain('email')
  expect(compile(cwd).errors()).toEqual([
    expect.stringMatching(/^use.ts:7: [^]*'email' does not exist/),
  ])
})

test('Codegen refuses an operation that selects a hidden field', async () => {
  await expect(run('graphql-codegen', project('query Users { users { email } }'))).rejects.toThrow(
    'Cannot query field "email" on type "User"',
  )
})

test('graphql-eslint passes a computed field, and reports a hidden one', async () => {
  expect(await run('eslint', project(USERS), 'client')).toBe('')
  await expect(run('eslint', project('{ users { email } }'), 'client')).rejects.toThrow(
    /1:11 +error +Cannot query field "email" on type "User"/,
  )
})

test('TypeScript 5.0 takes and refuses the same rules, and reads typed resolvers', async () => {
  const cases = [...Object.values(ALLOWED_RULES), ...Object.keys(REFUSED_RULES)]
  const cwd = project(USERS, {
    'binding.ts': bindingOf(api),
    'use.ts': `import type { Prisma } from './binding'
      import type { Resolvers } from './resolvers'
      export const resolvers: Resolvers = { User: { domain: (user) => user.email } }
      export const ids = (db: Prisma): Promise<{ id: string }[]> => db.query.users({}, '{ id }')`,
  })
  cases.forEach((rules, index) => writeFileSync(join(cwd, `${index}.ts`), rulesProgram(rules)))
  await nodeOutput([join(projectRoot, 'dist/cli/bin.js'), 'generate', '-r', 'resolvers.ts'], cwd)

  const ts = createRequire(import.meta.url)(join(tools, 'typescript-oldest'))
  const files = [...cases.keys(), 'use', 'binding', 'resolvers'].map((name) =>
    join(cwd, `${name}.ts`),
  )
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.Node16,
    types: [],
  }
  const program = ts.createProgram(files, options)
  const fails = (file) => program.getSemanticDiagnostics(program.getSourceFile(file)).length > 0
  const failed = files.flatMap((file, index) => (fails(file) ? (cases[index] ?? file) : []))
  expect(failed).toEqual(Object.keys(REFUSED_RULES))
})
