import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import type { MigrateOptions, Migration } from '../database/migrate'
import { showProgress } from './progress'
import { addDatabaseOptions, readProject, type ProjectFlags } from './project-options'

export function addMigrateCommand(program: Command): void {
  const command = program
    .command('migrate')
    .description('change the database to match the datamodel')
  addDatabaseOptions(command)
    .option('--dry-run', 'print the SQL and change nothing')
    .option('--force', 'go ahead even if data is lost')
    .action(run)
}

async function run(flags: ProjectFlags & MigrateOptions): Promise<void> {
  const project = await readProject(flags)
  const { loadDatamodel } = await import('../database/datamodel/load')
  const { connect } = await import('../database/dialects')
  const { parseUrl } = await import('../database/dialects/url')
  const { migrate } = await import('../database/migrate')
  const datamodel = loadDatamodel(project.datamodel())
  const { dryRun, force } = flags
  const url = await project.databaseUrl()
  const location = parseUrl(url)
  // Opening a SQLite file would create it.
  const isAbsent = location.kind === 'sqlite' && !existsSync(location.path)
  const connection = await connect(dryRun && isAbsent ? ':memory:' : url)
  try {
    const running = migrate(connection, datamodel, { dryRun, force }, showProgress)
    print(await running.finally(() => showProgress('')), flags)
  } finally {
    await connection.close()
  }
}

function print({ steps, losses, warnings, applied }: Migration, { force }: MigrateOptions): void {
  for (const { description, sql } of steps) {
    console.log(applied ? description : [`-- ${description}`, ...sql, ''].join('\n'))
  }
  for (const line of [...warnings, ...losses]) console.error(`warning: ${line}`)
  if (losses.length > 0 && !force) console.error('warning: This migration needs --force.')
  const count = steps.length === 1 ? '1 step' : `${steps.length} steps`
  if (steps.length === 0) console.log(`${applied ? '' : '-- '}The database matches the datamodel.`)
  else console.log(applied ? `Done: ${count}.` : `-- ${count}. Nothing was changed.`)
}
