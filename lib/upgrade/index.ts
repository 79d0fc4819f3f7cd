import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { ownDependency } from '../generate/init/own-package'
import { isSchemaPath } from '../imports'
import { BinderyError } from '../support/errors'
import { Manifest } from './manifest'
import { listFiles, ProjectFile } from './project-file'
import type { Note } from './project-file'
import { schemaTasks, tsconfigTasks } from './settings'
import { BINDERY, RETIRED, upgradeSource } from './sources'

/** What it takes to move an application from the retired packages to Bindery. */
export interface Upgrade {
  /** What {@link write} does. */
  readonly changes: readonly Note[]
  /** What is left to a person. */
  readonly tasks: readonly Note[]
  write(): void
}

/** Reads the package in `folder`, and changes nothing. After a `write`, it finds only what is left. */
export function planUpgrade(folder: string): Upgrade {
  const manifest = new Manifest(folder)
  const versions = {
    // Once it is removed, or where graphql-yoga 1 brought it, there is none to import.
    hasOldTools: !(manifest.major('graphql-tools') >= 8),
    hasBinding1: manifest.major('prisma-binding') < 2 || manifest.major('graphql-binding') < 2,
  }
  const paths = listFiles(folder)
  const read = (wanted: (name: string) => boolean): ProjectFile[] =>
    paths.filter((path) => wanted(basename(path))).map((path) => new ProjectFile(path))
  const sources = read((name) => /\.[cm]?[jt]sx?$/.test(name))
  const reports = sources.map((file) => upgradeSource(file, versions))
  const modules = reports.flatMap((report) => report.modules)
  const uses = (name: string): boolean => manifest.has(name) || modules.includes(name)

  if (modules.includes('prisma-client-lib')) {
    const { name } = sources[reports.findIndex((it) => it.modules.includes('prisma-client-lib'))]!
    throw new BinderyError(
      'BAD_OPTION',
      `${name} imports prisma-client-lib, which does not run on graphql 16. Leave this ` +
        'application as it is: `bindery serve` answers that client.',
    )
  }
  if (![...RETIRED, BINDERY].some(uses)) return { changes: [], tasks: [], write() {} }

  const own = manifest.has(BINDERY) ? undefined : ownDependency()
  const changes = [...manifest.upgrade(own?.range ?? ''), ...reports.flatMap((it) => it.changes)]
  const tasks = [
    ...manifest.tasks(),
    ...read((name) => /^tsconfig.*\.json$/.test(name)).flatMap(tsconfigTasks),
    ...reports.flatMap((report) => report.tasks.toSorted((a, b) => a.line - b.line)),
    ...read(isSchemaPath).flatMap(schemaTasks),
  ]
  const write = (): void => {
    if (own?.tarball) {
      const [path, bytes] = [join(folder, own.tarball.path), own.tarball.pack()]
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, bytes)
    }
    // The manifest comes last, so that a run which fails half-way can be repeated.
    for (const file of [...sources, manifest.file]) file.save()
  }
  return { changes, tasks, write }
}
