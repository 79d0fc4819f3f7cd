import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, sep } from 'node:path'
import { BinderyError, messageOf } from '../../support/errors'
import { readJson } from '../read-json'

/** The root of this copy of Bindery: the same from lib/ and from dist/. */
export const PACKAGE_FOLDER = join(__dirname, '../../..')

interface Manifest {
  name: string
  version: string
  files: string[]
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/**
 * How a new project gets this same Bindery. A release from a registry is named by its version.
 * Any other source may be gone, private or unknown by the time the project is installed, so the
 * project gets a tarball of its own.
 */
export function ownDependency(): { range: string; tarball?: { path: string; pack(): Buffer } } {
  const manifest = readJson(join(PACKAGE_FOLDER, 'package.json')) as Manifest
  if (isFromRegistry(manifest.name)) return { range: `^${manifest.version}` }
  const file = `${manifest.name}-${manifest.version}.tgz`
  const path = `vendor/${file}`
  return { range: `file:${path}`, tarball: { path, pack: () => pack(manifest, file) } }
}

/** Whether the project that installed us, which npx makes too, asked for a version or a tag. */
function isFromRegistry(name: string): boolean {
  const [host, inside] = PACKAGE_FOLDER.split(`${sep}node_modules${sep}`)
  const path = join(host!, 'package.json')
  if (inside === undefined || !existsSync(path)) return false
  const { dependencies, devDependencies } = readJson(path) as Manifest
  const range = dependencies?.[name] ?? devDependencies?.[name]
  return range !== undefined && !/[:/\\]|\.t(ar|gz|ar\.gz)$/.test(range)
}

/** Packs a copy without scripts, since some versions of npm run `prepare` whatever they are told. */
function pack(manifest: Manifest, file: string): Buffer {
  const copy = mkdtempSync(join(tmpdir(), 'bindery-pack-'))
  try {
    for (const name of [...manifest.files, 'LICENSE']) {
      cpSync(join(PACKAGE_FOLDER, name), join(copy, name), { recursive: true })
    }
    const trimmed = { ...manifest, scripts: undefined, devDependencies: undefined }
    writeFileSync(join(copy, 'package.json'), JSON.stringify(trimmed, null, 2))
    execSync('npm pack --pack-destination . --no-update-notifier', { cwd: copy, stdio: 'pipe' })
    return readFileSync(join(copy, file))
  } catch (error) {
    const message = `Cannot pack this copy of Bindery for the project: ${messageOf(error)}`
    throw new BinderyError('BAD_FILE', message, { cause: error })
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}
