import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { createProgram } from '../../lib/cli/program'
import { projectRoot } from '../support/project'

const read = (path) => readFileSync(join(projectRoot, path), 'utf8')
const page = read('docs/reference.md')
const section = (title) => page.split(/^## /m).find((part) => part.startsWith(title))
const sources = (folder) =>
  readdirSync(join(projectRoot, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(join(folder, name)))
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found)
const statementsOf = (text) =>
  ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest).statements

function expectListed(names, text, atLeast = 1) {
  expect(names.length).toBeGreaterThanOrEqual(atLeast)
  expect([...new Set(names)].filter((name) => !text.includes(`\`${name}\``))).toEqual([])
}

test('the reference has every export', () => {
  const entries = Object.values(JSON.parse(read('package.json')).exports).flatMap(
    (entry) => entry.types ?? [],
  )
  const names = entries
    .flatMap((path) => statementsOf(read(path.replace('dist', 'lib').replace('.d.ts', '.ts'))))
    .flatMap((node) => {
      if (ts.isExportDeclaration(node))
        return node.exportClause.elements.map(({ name }) => name.text)
      const modifiers = node.modifiers?.map(({ kind }) => kind) ?? []
      return modifiers.includes(ts.SyntaxKind.ExportKeyword) &&
        !modifiers.includes(ts.SyntaxKind.DefaultKeyword)
        ? node.name.text
        : []
    })
  expectListed(names, section('Exports'), 40)
})

const optionTypes = sources('lib')
  .filter((text) => /export interface \w*(Options|Limits)\b/.test(text))
  .flatMap(statementsOf)
  .filter(ts.isInterfaceDeclaration)

test.each([
  ['A binding', 'BindingOptions'],
  ['Its `subscriptions`', 'SubscriptionOptions'],
  ['A call', 'Options'],
  ['`createSchema`', 'CreateSchemaOptions', 'CustomDirectiveOptions'],
  ['`importSchema`]', 'ImportOptions'],
  ['`forwardTo`', 'ForwardOptions'],
  ['`joinTo`', 'JoinOptions'],
  ['`renderEditor`', 'EditorOptions'],
  ['`openDatabase`', 'DatabaseOptions'],
  ['`database.migrate`', 'MigrateOptions'],
  ['`startWebhooks`', 'WebhookOptions'],
  ['`serve`', 'ServeOptions', 'ServerLimits'],
])('the reference has every option of %s', (label, ...types) => {
  const row = section('Options')
    .split('\n')
    .find((line) => line.includes(label))
  for (const type of types) {
    const { members } = optionTypes.find(({ name }) => name.text === type)
    expectListed(
      members.map(({ name }) => name.text),
      row,
    )
  }
})

test('the reference has every directive', () => {
  const signatures = read('lib/database/datamodel/directives.ts')
  const names = [
    ...matches(read('lib/schema/directives.ts'), /^ +directive @(\w+)/gm),
    ...matches(signatures, /\[\s*'(\w+)',\s*\{\s*on:/g),
    'hide',
    'transaction',
  ]
  expectListed(
    names.map((name) => `@${name}`),
    section('Directives'),
    20,
  )
})

test('the reference has every command and flag', () => {
  const [commands, groups] = section('Commands').split('| Group')
  for (const command of createProgram().commands) {
    const row = commands.split('\n').find((line) => line.startsWith(`| [\`${command.name()}\`]`))
    expect(row, command.name()).toBeDefined()
    const flags = command.options.filter(({ hidden }) => !hidden).map(({ long }) => long)
    expectListed(flags, row + groups)
  }
})

test('the reference has every error code', () => {
  const named = matches(read('lib/support/errors.ts'), /^ +\| '(\w+)'/gm)
  const numbered = sources('lib/database').flatMap((text) =>
    matches(text, /(?<![\w.]|_MS = )(30[0-4]\d)\b/g),
  )
  expectListed(
    [...named, 'FORBIDDEN', ...numbered.filter((code) => code !== '3024')],
    section('Error codes'),
    25,
  )
})
