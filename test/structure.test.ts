import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name))

const texts = new Map(filesIn('lib').map((file) => [file, readFileSync(file, 'utf8')]))

/** The files of lib/ that `file` imports, whether for values, for types or lazily. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(texts.get(file), true, true)
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .map((path) => (texts.has(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')))
}

test('lib/ has no import cycle and no file that nothing reaches', () => {
  const done = new Set()
  const cycles = []
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '))
    else if (!done.has(file)) {
      for (const other of importsOf(file)) visit(other, [...trail, file])
      done.add(file)
    }
  }
  for (const entry of [
    'index.ts',
    'database/index.ts',
    'loader/index.ts',
    'yoga/index.ts',
    'apollo/index.ts',
    'cli/bin.ts',
  ])
    visit(join('lib', entry), [])
  expect([...new Set(cycles)]).toEqual([])
  expect([...texts.keys()].filter((file) => !done.has(file))).toEqual([])
})

test('every value that a file of lib/ exports is named in another', () => {
  const tests = filesIn('test').map((file) => [file, readFileSync(file, 'utf8')])
  const words = [...texts, ...tests].map(([file, text]) => [file, new Set(text.match(/\w+/g))])
  const unused = [...texts].flatMap(([file, text]) =>
    [...text.matchAll(/^export (?:async )?(?:function\*?|const|let|class) (\w+)/gm)]
      .filter(([, name]) => !words.some(([other, names]) => other !== file && names.has(name)))
      .map(([, name]) => `${file}: ${name}`),
  )
  expect(unused).toEqual([])
})

test('the public names change only on purpose', async () => {
  const names = async (path) =>
    Object.keys(await import(path))
      .sort()
      .join(' ')
  expect(await names('../lib')).toBe(
    'BinderyError Binding Delegate Prisma SchemaDirectiveVisitor addFragmentToInfo buildInfo createSchema extractFragmentReplacements ' +
      'forwardTo importSchema joinTo makeBindingClass makePrismaBindingClass parseImportLine parseSDL prepareSchema renderEditor subInfo',
  )
  expect(await names('../lib/yoga')).toBe('useBindery')
  expect(await names('../lib/apollo')).toBe('withBindery')
  expect(await names('../lib/database')).toBe('openDatabase serve startWebhooks')
})
