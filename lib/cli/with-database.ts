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
  const url = await project.databaseUrl()
  requireDatabaseFile(url)
  const options = { datamodel, url, directUrl: process.env.DIRECT_URL, statementTimeout, ...more }
  const { openDatabase } = await import('../database/database')
  const database = await openDatabase({ ...options, onWarning: printedAlready })
  try {
    await work(database)
  } finally {
    await database.close()
  }
}

/** For `onWarning`, since {@link datamodelOf} prints them. */
function printedAlready(): void {}

/** The project's datamodel, or else one for the tables that its database has. Prints the warnings. */
async function datamodelOf(project: Project): Promise<string | readonly string[]> {
  const isEmptyFolder = async (): Promise<boolean> =>
    (await project.databaseUrl()) === 'file:dev.db' && !existsSync('dev.db')
  if (!project.findDatamodel() && !(await isEmptyFolder())) return describeDatabase(project)
  const { loadDatamodel } = await import('../database/datamodel/load')
  for (const line of loadDatamodel(project.datamodel()).warnings) console.error(`warning: ${line}`)
  return project.datamodel()
}
