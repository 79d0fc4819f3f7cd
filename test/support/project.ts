import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { folderWith } from './files'

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url))

/** Links Bindery's build, graphql and the other named packages into a folder's node_modules. */
export function linkPackages(folder, names = []) {
  for (const name of ['graphql-bindery', 'graphql', ...names]) {
    const link = join(folder, 'node_modules', name)
    const target =
      name === 'graphql-bindery' ? projectRoot : join(projectRoot, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(target, link, 'junction')
  }
  return folder
}

/** A user's project that holds `files`, with Bindery installed. */
export function projectWith(files, packages = []) {
  return linkPackages(folderWith(files), packages)
}

/** What Node prints when run with `args` in `cwd`. Rejects if it fails. */
export async function nodeOutput(args, cwd) {
  return (await promisify(execFile)(process.execPath, args, { cwd })).stdout.trim()
}
