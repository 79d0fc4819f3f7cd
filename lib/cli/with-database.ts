import type { Database } from '../database/database'
import type { Project } from './project-options'

/** Opens the project's database for the length of `work`. A timeout of 0 means none. */
export async function withDatabase(
  project: Project,
  statementTimeout: number | undefined,
  work: (database: Database) => Promise<void>,
): Promise<void> {
  const options = { datamodel: project.datamodel(), url: project.databaseUrl(), statementTimeout }
  const { openDatabase } = await import('../database/database')
  const { loadDatamodel } = await import('../database/datamodel/load')
  for (const line of loadDatamodel(options.datamodel).warnings) console.error(`warning: ${line}`)
  const database = await openDatabase(options)
  try {
    await work(database)
  } finally {
    await database.close()
  }
}
