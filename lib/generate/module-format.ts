import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { readJson } from './read-json'

/** Whether Node treats a file, or what TypeScript compiles it to, as an ES module. */
export function isEsModule(path: string): boolean {
  const marker = /\.([cm])[jt]s$/.exec(path)?.[1]
  if (marker) return marker === 'm'
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json')
    if (existsSync(manifest)) return (readJson(manifest) as { type?: unknown })?.type === 'module'
    if (folder === dirname(folder)) return false
  }
}

/** How the file `from` names the file `to` in an import. */
export function importPath(from: string, to: string): string {
  const path = relative(dirname(from), to).replaceAll(sep, '/')
  const compiled = path.replace(/\.([cm]?)ts$/, '.$1js')
  // Loaders that run TypeScript as CommonJS find `./a`, but not `./a.js`, when the file is a.ts.
  const specifier = isEsModule(from) ? compiled : compiled.replace(/\.js$/, '')
  return specifier.startsWith('../') ? specifier : `./${specifier}`
}
