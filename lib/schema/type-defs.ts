import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { DocumentNode } from 'graphql'
import { displayPath, isSchemaPath } from '../imports/locate-file'
import { BinderyError } from '../support/errors'

/** A path, a glob, SDL or a DocumentNode, or a list of these. */
export type TypeDefs = string | DocumentNode | readonly TypeDefs[]

/** The parts of `typeDefs`, with the files that each glob matches in its place. */
export function expandTypeDefs(typeDefs: TypeDefs, baseDir: string): (string | DocumentNode)[] {
  const given = ([typeDefs] as unknown[]).flat(Infinity) as (string | DocumentNode)[]
  const excluded = new Set(given.filter(isExclusion).flatMap((one) => match(one.slice(1), baseDir)))
  const parts = given.flatMap((one): typeof given => {
    if (isExclusion(one)) return []
    if (!isGlob(one)) return [one]
    const files = match(one, baseDir).filter((file) => !excluded.has(file))
    if (files.length > 0) return files
    const message = `No schema file matches "${one}" in the folder ${displayPath(resolve(baseDir))}.`
    throw new BinderyError('BAD_FILE', message)
  })
  if (parts.length > 0) return parts
  throw new BinderyError('BAD_OPTION', 'typeDefs lists nothing. Give a path, a glob or SDL.')
}

/** SDL has a `*` only in a comment or a string, and never starts with `!`. */
function isGlob(part: unknown): part is string {
  return typeof part === 'string' && part.includes('*') && !/[\n\r#"]/.test(part)
}

function isExclusion(part: unknown): part is `!${string}` {
  return typeof part === 'string' && part.startsWith('!')
}

/** The schema files that a pattern with `*`, `**` and `{a,b}` names. Node 20 has no `fs.glob`. */
function match(pattern: string, baseDir: string): string[] {
  const files = alternatives(pattern.replaceAll('\\', '/')).flatMap((one) => {
    const steps = one.split('/')
    const wild = steps.findIndex((step) => step.includes('*'))
    if (wild < 0) return [resolve(baseDir, one)]
    const start = steps.slice(0, wild).map((step) => `${step}/`)
    return walk(resolve(baseDir, start.join('')), steps.slice(wild))
  })
  const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile()
  return [...new Set(files)].filter((path) => isSchemaPath(path) && isFile(path)).sort()
}

function alternatives(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(pattern) ?? []
  if (choices === undefined) return [pattern]
  return choices.split(',').flatMap((choice) => alternatives(before + choice + after))
}

function walk(path: string, [step, ...rest]: readonly string[]): string[] {
  if (step === undefined) return [path]
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return []
  if (!step.includes('*')) return walk(join(path, step), rest)
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.') && name !== 'node_modules',
  )
  if (step === '**') {
    // A link to a folder is not followed, since it may lead back here.
    const folders = entries.filter((entry) => entry.isDirectory())
    const below = folders.flatMap(({ name }) => walk(join(path, name), [step, ...rest]))
    return [...walk(path, rest.length > 0 ? rest : ['*']), ...below]
  }
  const fits = new RegExp(`^${step.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`)
  return entries.flatMap(({ name }) => (fits.test(name) ? walk(join(path, name), rest) : []))
}
