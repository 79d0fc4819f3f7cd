import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { PACKAGE_FOLDER } from './own-package'
import type { Starter } from './starter'

interface Manifest {
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  allowScripts?: Record<string, boolean>
}

/** The text of each file of a new project, but for .env. */
export function projectFiles(
  name: string,
  server: string,
  starter: Starter,
  binderyRange: string,
): Map<string, string> {
  const templates = ['project', server, ...starter.layers].flatMap(filesIn)
  const versionsOf = (file: string): string[] =>
    templates.filter(([path]) => path === file).map(([, text]) => text)
  const parts = versionsOf('package.json').map((text) => JSON.parse(text) as Manifest)
  const manifest = merge(parts, { ...starter.dependencies, 'graphql-bindery': binderyRange })
  const engines = starter.engines && { engines: starter.engines }
  return new Map([
    ...templates.map(([path, text]) => [path, fill(text, starter.values)] as const),
    ...Object.entries(starter.files ?? {}),
    ['README.md', versionsOf('README.md').join('\n')],
    ['package.json', `${JSON.stringify({ name, ...manifest, ...engines }, null, 2)}\n`],
    [
      'pnpm-workspace.yaml',
      '# pnpm fails unless it is told which packages may run an install script.\n' +
        stringify({ allowBuilds: manifest.allowScripts }),
    ],
  ])
}

function filesIn(layer: string): [path: string, text: string][] {
  const folder = join(PACKAGE_FOLDER, 'templates', layer)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [
      // These are stored without their dot, since npm leaves a .gitignore out of a package.
      path.replace(/^(git|docker)ignore$/, '.$&'),
      readFileSync(join(folder, path), 'utf8'),
    ])
}

function fill(text: string, values: Starter['values']): string {
  return text.replace(/^(.*)__([A-Z][A-Z_]*)__(.*\r?\n)/gm, (_, before, name: string, after) =>
    values[name]!.map((value) => before + value + after).join(''),
  )
}

function merge(parts: readonly Manifest[], more: Record<string, string>): Manifest {
  const all = <Key extends keyof Manifest>(key: Key): NonNullable<Manifest[Key]> =>
    Object.assign({}, ...parts.map((part) => part[key]))
  const dependencies = Object.entries({ ...all('dependencies'), ...more })
  return {
    ...parts[0],
    scripts: all('scripts'),
    dependencies: Object.fromEntries(dependencies.sort(([a], [b]) => (a < b ? -1 : 1))),
    allowScripts: {
      ...all('allowScripts'),
      ...('better-sqlite3' in more && { 'better-sqlite3': true }),
    },
  }
}
