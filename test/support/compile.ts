import { readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

const strictOptions = {
  strict: true,
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: ['node'],
  typeRoots: [inProject('node_modules/@types')],
  paths: {
    'graphql-bindery': [inProject('lib/index.ts')],
    'graphql-bindery/database': [inProject('lib/database/index.ts')],
    'graphql-bindery/yoga': [inProject('lib/yoga/index.ts')],
    'graphql-bindery/apollo': [inProject('lib/apollo/index.ts')],
    graphql: [inProject('node_modules/graphql/index.d.ts')],
  },
}

const libraryFiles = new Map()

/**
 * Type-checks the TypeScript files in a folder against Bindery's source. `errorsIn(file)` gives
 * the compiler's messages for one of them, and `errors()` those for all.
 */
export function compile(folder, extraOptions = {}) {
  const options = { ...strictOptions, ...extraOptions }
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => /\.[cm]?ts$/.test(file) && !file.startsWith('node_modules'),
  )
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (path, ...rest) => {
    if (!relative(folder, path).startsWith('..')) return getSourceFile(path, ...rest)
    if (!libraryFiles.has(path)) libraryFiles.set(path, getSourceFile(path, ...rest))
    return libraryFiles.get(path)
  }
  const roots = files.map((file) => join(folder, file))
  const program = ts.createProgram(roots, options, host)

  const errorsIn = (file) => {
    const source = program.getSourceFile(join(folder, file))
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]
    return found.map(({ start, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1
      return `${file}:${line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  }
  return { program, errorsIn, errors: () => files.flatMap(errorsIn) }
}

/** A module whose `exactly<Wanted>()(value)` compiles only if `value` has just that type. */
export const EXACTLY = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
export declare function exactly<Wanted>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Wanted> extends true ? [] : [never]
) => void
`
