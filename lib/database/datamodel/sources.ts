import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Source } from 'graphql'
import { BinderyError } from '../../support/errors'
import { readText } from '../../support/read-text'
import type { Problems } from './problems'

const MAX_CHARACTERS = 2_000_000

/** The files of a datamodel that is given as a path, several paths or its text. */
export function readSources(source: string | readonly string[]): Source[] {
  const items: readonly unknown[] = Array.isArray(source) ? source : [source]
  if (items.length === 0 || !items.every((item) => typeof item === 'string')) {
    const message = 'The datamodel must be a path, a list of paths, or the text of a datamodel.'
    throw new BinderyError('BAD_OPTION', message)
  }
  return items.flatMap((item, index) => {
    const isText = /[\n\r]|^\s*$/.test(item) || (item.includes('{') && !/\.\w+$/.test(item))
    if (!isText) return filesAt(item).map((path) => new Source(readText(path), path))
    return new Source(item, items.length === 1 ? 'datamodel' : `datamodel[${index}]`)
  })
}

export function fitsLimit(source: Source, problems: Problems): boolean {
  if (source.body.length <= MAX_CHARACTERS) return true
  const message = `A datamodel file can have at most ${MAX_CHARACTERS.toLocaleString('en-US')} characters.`
  problems.errorAt(source, { line: 1, column: 1 }, message)
  return false
}

/** The path itself or, if it is a folder, the `.prisma` files in and under it. */
export function filesAt(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path]
  const files = prismaFiles(path)
  if (files.length > 0) return files
  const message = `Cannot read ${path}: it is a folder with no .prisma file. Name the file.`
  throw new BinderyError('BAD_FILE', message)
}

function prismaFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
      if (!entry.isDirectory()) return entry.name.endsWith('.prisma') ? [path] : []
      // A generated Prisma Client is a package that holds a copy of the schema.
      return existsSync(join(path, 'package.json')) ? [] : prismaFiles(path)
    })
}
