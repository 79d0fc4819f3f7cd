import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { BinderyError, messageOf } from '../../support/errors'
import { readJson } from '../read-json'
import { ownDependency, PACKAGE_FOLDER } from './own-package'

interface Manifest {
  dependencies: Record<string, string>
  allowScripts?: Record<string, boolean>
}

/** A project runs without these, and a new repository often has its own. */
const OPTIONAL_FILES = ['README.md', '.gitignore']

/** Writes the project for a server, or else nothing if one of the files it needs is there already. */
export function writeProject(
  folder: string,
  server: string,
): { written: string[]; kept: string[] } {
  const templates = ['project', server].map((name) => join(PACKAGE_FOLDER, 'templates', name))
  const { range, tarball } = ownDependency()
  const files = new Map<string, string | Buffer>(templates.flatMap(filesIn))
  files.set('package.json', manifestOf(folder, templates, range))

  try {
    const names = [...files.keys(), ...(tarball ? [tarball.path] : [])]
    const kept = names.filter((name) => isTaken(join(folder, name)))
    refuseClashes(folder, kept)
    if (tarball) files.set(tarball.path, tarball.pack())
    const fresh = [...files].filter(([name]) => !kept.includes(name))
    // Folders first: a file in the place of one is then found before any file is written.
    for (const [name] of fresh) mkdirSync(dirname(join(folder, name)), { recursive: true })
    for (const [name, content] of fresh) writeFileSync(join(folder, name), content, { flag: 'wx' })
    return { written: fresh.map(([name]) => join(folder, name)), kept }
  } catch (error) {
    if (error instanceof BinderyError) throw error
    const message = `Cannot write a project in ${folder}: ${messageOf(error)}`
    throw new BinderyError('BAD_FILE', message, { cause: error })
  }
}

function filesIn(template: string): [name: string, content: Buffer][] {
  return (
    readdirSync(template, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(template, name)).isFile())
      .sort()
      // npm leaves files named .gitignore out of a package.
      .map((name) => [name.replace(/^gitignore$/, '.$&'), readFileSync(join(template, name))])
  )
}

function manifestOf(folder: string, templates: readonly string[], binderyRange: string): string {
  const [base, server] = templates.map((path) => readJson(join(path, 'package.json')) as Manifest)
  const dependencies = Object.entries({
    ...base!.dependencies,
    ...server!.dependencies,
    'graphql-bindery': binderyRange,
  })
  const manifest = {
    name: packageNameOf(folder),
    ...base,
    dependencies: Object.fromEntries(dependencies.sort(([a], [b]) => (a < b ? -1 : 1))),
    allowScripts: { ...server!.allowScripts, ...base!.allowScripts },
  }
  return `${JSON.stringify(manifest, null, 2)}\n`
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
