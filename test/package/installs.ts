import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { projectRoot } from '../support/project'

/** The environment of a user's shell: without the settings and tools of the npm running the tests. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_(ENV|PATH)$|DATABASE_URL$)/.test(
        name,
      ),
  ),
)

/** What a command prints. If it fails, the error holds all its output. */
export async function sh(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim()
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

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
