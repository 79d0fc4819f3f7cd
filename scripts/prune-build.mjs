// Removes from dist/ what no user can reach.
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'

const RELATIVE_IMPORT = /(?:from |import\()['"](\.\.?(?:\/[^'"]*)?)['"]/g
const NO_CODE = /^"use strict";|^Object\.defineProperty\(exports, "__esModule".*|^\/\/.*/gm

/** Keeps the declarations that `entries` lead to, and the scripts that are more than types. */
export function pruneBuild(entries) {
  const files = readdirSync('dist', { recursive: true }).map((name) => join('dist', name))
  const declarations = new Set(files.filter((file) => file.endsWith('.d.ts')))
  const reached = new Set(entries.map((entry) => join(entry)))
  for (const file of reached) {
    if (!declarations.delete(file)) continue
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const target = join(dirname(file), specifier)
      reached.add(`${target}.d.ts`).add(join(target, 'index.d.ts'))
    }
  }
  const isEmpty = (file) => readFileSync(file, 'utf8').replace(NO_CODE, '').trim() === ''
  const empty = files.filter((file) => file.endsWith('.js') && isEmpty(file))
  const maps = empty.map((file) => `${file}.map`)
  for (const file of [...declarations, ...empty, ...maps]) rmSync(file)
}
