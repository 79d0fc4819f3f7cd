import type { Command } from 'commander'
import type { exportData } from '../database/ndf/export'
import type { Counts } from '../database/ndf/format'
import { showProgress } from './progress'
import { addDatabaseOptions, readProject } from './project-options'
import type { Project, ProjectFlags } from './project-options'
import { withDatabase } from './with-database'

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description("write all data, as of one moment, in Prisma's export format (NDF)")
    .argument('[path]', 'a new .zip or folder (default: export-<time>.zip)')
  addDatabaseOptions(command).action(async (given: string | undefined, flags: ProjectFlags) => {
    const path = given ?? `export-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.zip`
    const { exportData } = await import('../database/ndf/export')
    await transfer(await readProject(flags), exportData, path, 'Exported', 'to')
  })
}

export function addImportCommand(program: Command): void {
  const command = program
    .command('import')
    .description('add the data of an export (NDF) to the database: all of it, or none')
    .argument('<path>', 'a .zip or folder')
  addDatabaseOptions(command).action(async (path: string, flags: ProjectFlags) => {
    await importFrom(await readProject(flags), path)
  })
}

export async function importFrom(project: Project, path: string): Promise<void> {
  const { importData } = await import('../database/ndf/import')
  await transfer(project, importData, path, 'Imported', 'from')
}

async function transfer(
  project: Project,
  move: typeof exportData,
  path: string,
  verb: string,
  preposition: string,
): Promise<void> {
  const { internalsOf } = await import('../database/database')
  await withDatabase(project, 0, async (database) => {
    const { connection, locate } = internalsOf(database)
    const counts = await move(
      connection,
      await locate(),
      path,
      (soFar) => showProgress(`${describe(soFar)} so far`),
      (warning) => console.error(`warning: ${warning}`),
    ).finally(() => showProgress(''))
    console.log(`${verb} ${describe(counts)} ${preposition} ${path}`)
  })
}

function describe({ nodes, lists, relations }: Counts): string {
  const count = (number: number, noun: string): string =>
    `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`
  return `${count(nodes, 'node')}, ${count(lists, 'list')} and ${count(relations, 'relation')}`
}
