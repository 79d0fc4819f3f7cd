import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { projectRoot } from '../support/project'
import { sh } from '../support/starter'

export const tool = (name) => join(projectRoot, 'node_modules/.bin', name)

export const npmInstall = (cwd, ...args) =>
  sh(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args)

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

/** Packs a copy of the working tree, which builds it without touching this project's dist/. */
export async function packInto(folder) {
  await copyTree(folder)
  symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const [{ filename, files }] = JSON.parse(await sh(folder, 'npm', 'pack', '--json'))
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) }
}

/** Commits the working tree to a new repository, and gives its git URL. */
export async function repositoryIn(folder) {
  await copyTree(folder)
  // npm installs all devDependencies to build from git. The build needs no compiled driver.
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  manifest.allowScripts['better-sqlite3'] = false
  write(folder, { 'package.json': JSON.stringify(manifest) })

  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await sh(folder, 'git', 'init')
  await sh(folder, 'git', 'add', '.')
  await sh(folder, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'Snapshot')
  return `git+${pathToFileURL(folder)}`
}

async function copyTree(folder) {
  const listed = await sh(projectRoot, 'git', 'ls-files', '-z', '-co', '--exclude-standard')
  for (const name of listed.split('\0').filter(Boolean)) {
    if (existsSync(join(projectRoot, name))) cpSync(join(projectRoot, name), join(folder, name))
  }
}
