import { existsSync } from 'node:fs'
import type { Database, DatabaseOptions } from '../database/database'
import { requireDatabaseFile } from '../database/dialects/database-file'
import { describeDatabase } from './introspect'
import type { Project } from './project-options'

/** Opens the project's database for the length of `work`. A timeout of 0 means none. */
export async function withDatabase(
  project: Project,
  statementTimeout: number | undefined,
  work: (database: Database) => Promise<void>,
  more: Pick<DatabaseOptions, 'rules' | 'maxRows'> = {},
): Promise<void> {
  const datamodel = await datamodelOf(project)
  requireDatabaseFile(project.databaseUrl())
  const options = { datamodel, url: project.databaseUrl(), statementTimeout, ...more }
  const { openDatabase } = await import('../database/database')
  const database = await openDatabase({ ...options, onWarning: printedAlready })
  try {
    await work(database)
  } finally {
    await database.close()
  }
}

/** For `onWarning`, since {@link datamodelOf} prints them. */
export function printedAlready(): void {}

/** The project's datamodel, or else one for the tables that its database has. Prints the warnings. */
export async function datamodelOf(project: Project): Promise<string | readonly string[]> {
  const isEmptyFolder = (): boolean =>
    project.databaseUrl() === 'file:dev.db' && !existsSync('dev.db')
  if (!project.findDatamodel() && !isEmptyFolder()) return describeDatabase(project)
  const { loadDatamodel } = await import('../database/datamodel/load')
  for (const line of loadDatamodel(project.datamodel()).warnings) console.error(`warning: ${line}`)
  return project.datamodel()
}
