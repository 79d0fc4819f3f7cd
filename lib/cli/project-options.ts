import type { Command } from 'commander'
import type { Project, ProjectFlags } from '../database/config/project'

export type { Project, ProjectFlags }

/** Adds the flags that find prisma.yml and its variables. */
export function addConfigOptions(command: Command): Command {
  return command
    .option('-p, --project <file>', 'prisma.yml (default: in ., prisma/ or database/, if any)')
    .option('--env-file <file>', 'environment variables to load (default: .env, if any)')
}

/** Adds those, and the flag that names the datamodel. */
function addDatamodelOptions(command: Command): Command {
  return addConfigOptions(command).option(
    '--datamodel <file>',
    'SDL, schema.prisma or its folder; repeat for several files (default: from prisma.yml, ' +
      'datamodel.graphql or prisma/schema.prisma)',
    (file: string, earlier: string[] = []) => [...earlier, file],
  )
}

/** Adds those, and the flag that names the database. */
export function addDatabaseOptions(command: Command): Command {
  return addDatamodelOptions(command).option(
    '--database <url>',
    "a file:, postgres:// or mysql:// URL (default: schema.prisma's, $DATABASE_URL or file:dev.db)",
  )
}

/** Loads the project that the flags describe, and prints its warnings. */
export async function readProject(flags: ProjectFlags): Promise<Project> {
  const { loadProject } = await import('../database/config/project')
  const project = loadProject(flags)
  for (const warning of project.warnings) console.error(`warning: ${warning}`)
  return project
}
