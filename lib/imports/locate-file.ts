import { readdirSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { didYouMean } from '../support/near-name'

const SCHEMA_EXTENSION = /\.(?:graphqls?|gql)$/i

/** Tells the path of a `.graphql`, `.graphqls` or `.gql` file from SDL given as text. */
export function isSchemaPath(text: string): boolean {
  return SCHEMA_EXTENSION.test(text) && !/[\n\r{]|(?:^|\s)#/.test(text)
}

/** The real path of the file that `from` names: beside the importing file, else in a package. */
export function locateFile(from: string, folder: string): string | undefined {
  const path = from.replaceAll('\\', '/')
  const beside = realFile(resolve(folder, path))
  return beside ?? (path.startsWith('.') || isAbsolute(path) ? undefined : inPackage(path, folder))
}

/** Suggests a file near one that is missing, or gives ''. */
export function nearFile(from: string, folder: string): string {
  try {
    const names = readdirSync(dirname(resolve(folder, from))).filter(isSchemaPath)
    const completed = names.find((name) => name.replace(SCHEMA_EXTENSION, '') === basename(from))
    return didYouMean(completed ?? basename(from), names)
  } catch {
    return ''
  }
}

/** A path as messages show it: relative, if it lies under the working directory. */
export function displayPath(path: string): string {
  const near = relative(process.cwd(), path)
  return near.startsWith('..') || near === '' ? path : near
}

function inPackage(path: string, folder: string): string | undefined {
  const packages = createRequire(join(folder, 'schema.graphql')).resolve
  try {
    const exported = packages(path)
    return SCHEMA_EXTENSION.test(exported) ? exported : undefined
  } catch {
    // A package's `exports` rarely lists its schema files, which graphql-import could always read.
    const files = (packages.paths(path) ?? []).map((modules) => realFile(join(modules, path)))
    return files.find((file) => file !== undefined)
  }
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined
  } catch {
    return undefined
  }
}
