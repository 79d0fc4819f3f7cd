import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { BinderyError, messageOf } from '../../support/errors'
import { decodeText } from '../../support/read-text'
import { missingPatterns, missingVariables } from './additions'
import { ownDependency } from './own-package'
import { projectFiles } from './project-files'
import { blogStarter } from './starter'
import type { Starter } from './starter'

/** A project runs without these, and a new repository often has its own. */
const OPTIONAL_FILES = ['README.md', 'Dockerfile', 'pnpm-workspace.yaml']

/** These get the lines that they lack. .env is last, so that it is ignored before it has a secret. */
const EXTENDED_FILES = ['.gitignore', '.dockerignore', '.env']

interface Outcome {
  written: string[]
  extended: string[]
  kept: string[]
}

/** Writes the project for a server, or else nothing if one of the files it needs is there already. */
export function writeProject(folder: string, server: string, starter = blogStarter()): Outcome {
  const { range, tarball } = ownDependency()
  const texts = projectFiles(packageNameOf(folder), server, starter, range)
  const files = new Map<string, string | Buffer>(texts)
  for (const name of EXTENDED_FILES) files.delete(name)

  try {
    const names = [...files.keys(), ...(tarball ? [tarball.path] : [])].sort()
    const kept = names.filter((name) => isTaken(join(folder, name)))
    refuseClashes(folder, kept)
    const additions = EXTENDED_FILES.map((name) => additionTo(folder, name, texts, starter))
    if (tarball) files.set(tarball.path, tarball.pack())
    const fresh = names.filter((name) => !kept.includes(name))
    // Folders first: a file in the place of one is then found before any file is written.
    for (const name of fresh) mkdirSync(dirname(join(folder, name)), { recursive: true })
    for (const name of fresh) writeFileSync(join(folder, name), files.get(name)!, { flag: 'wx' })

    const outcome: Outcome = { written: fresh, extended: [], kept }
    for (const { name, isNew, bytes } of additions) {
      const list = bytes.length === 0 ? outcome.kept : isNew ? outcome.written : outcome.extended
      list.push(name)
      const mode = name === '.env' ? 0o600 : 0o666
      if (bytes.length > 0) appendFileSync(join(folder, name), bytes, { mode })
    }
    return { ...outcome, written: outcome.written.map((name) => join(folder, name)) }
  } catch (error) {
    if (error instanceof BinderyError) throw error
    const message = `Cannot write a project in ${folder}: ${messageOf(error)}`
    throw new BinderyError('BAD_FILE', message, { cause: error })
  }
}

function additionTo(
  folder: string,
  name: string,
  texts: ReadonlyMap<string, string>,
  starter: Starter,
): { name: string; isNew: boolean; bytes: Buffer } {
  const path = join(folder, name)
  const isNew = !isTaken(path)
  const saved = isNew ? Buffer.alloc(0) : readFileSync(path)
  const present = decodeText(saved, path)
  const lines =
    name === '.env'
      ? missingVariables(starter, present)
      : missingPatterns(texts.get(name)!, present)
  // git reads neither a link nor UTF-16 as .gitignore, and would then take .env.
  const isPlain = isNew || (lstatSync(path).isFile() && !saved.includes(0))
  if (!isPlain && (lines !== '' || name === '.gitignore')) {
    const message = `Cannot add to ${path}, so nothing was written. Save it as a plain UTF-8 file, not a link or UTF-16.`
    throw new BinderyError('BAD_FILE', message)
  }
  const needsBreak = lines !== '' && present !== '' && !present.endsWith('\n')
  return { name, isNew, bytes: Buffer.from(needsBreak ? `\n${lines}` : lines) }
}

function packageNameOf(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z0-9]+/g)
  return words?.join('-') ?? 'app'
}

/** A link counts even if it leads nowhere. */
function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

function refuseClashes(folder: string, existing: readonly string[]): void {
  const clashes = existing.filter((name) => !OPTIONAL_FILES.includes(name))
  if (clashes.length === 0) return
  const message =
    `${resolve(folder)} already has ${clashes.join(', ')}, so nothing was written. ` +
    'Name a new folder: bindery init my-app'
  throw new BinderyError('BAD_FILE', message)
}
