import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { BinderyError, messageOf } from './errors'

/** Whether `path` names a JavaScript or TypeScript file. */
export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path)
}

/**
 * Runs a user's JavaScript or TypeScript file, CommonJS or ES module, and gives its exports as
 * `import * as` would: a CommonJS `module.exports` is `default`. A file runs once in a process.
 */
export async function loadModule(path: string): Promise<Record<string, unknown>> {
  const file = resolve(path)
  if (!existsSync(file)) {
    throw new BinderyError(
      'BAD_FILE',
      `Cannot load ${path}: there is no such file. Check the path.`,
    )
  }
  const { createJiti } = await import('jiti')
  try {
    const jiti = createJiti(file, {
      fsCache: false,
      interopDefault: false,
      tsconfigPaths: true,
      virtualModules: graphqlOf(file),
    })
    const imported = await jiti.import(file)
    // Node's view of a CommonJS file has only the names that it could guess from the text.
    return asNamespace(jiti.cache[jiti.resolve(file)]?.exports ?? imported)
  } catch (error) {
    const message = `Cannot load ${path}: ${messageOf(error).trim()}${placeOf(error)}`
    throw new BinderyError('BAD_FILE', message, { cause: error })
  }
}

/**
 * Has Node find graphql and its subpaths for files that jiti compiles. jiti would pick the CommonJS
 * build of graphql 17 where Node picks the ES one, and the two do not know each other's schemas.
 */
function graphqlOf(file: string): Record<string, unknown> {
  const load = createRequire(file)
  const isGraphql = (name: string | symbol): boolean => /^graphql(\/|$)/.test(String(name))
  return new Proxy(
    {},
    {
      has: (_, name) => isGraphql(name),
      get: (_, name) => (isGraphql(name) ? load(String(name)) : undefined),
    },
  )
}

function asNamespace(loaded: unknown): Record<string, unknown> {
  const exported = Object(loaded) as Record<string | symbol, unknown>
  const isNamespace = exported.__esModule === true || exported[Symbol.toStringTag] === 'Module'
  return isNamespace ? { ...exported } : { ...exported, default: loaded }
}

/** The first line of the stack that is in the user's own code. */
function placeOf(error: unknown): string {
  const lines = error instanceof Error ? (error.stack ?? '').split('\n') : []
  const frames = lines.filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line))
  const own = frames.find((frame) => !/node_modules|node:|load-module/.test(frame))
  return own === undefined ? '' : `\n${own}`
}
