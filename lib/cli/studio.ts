import type { Command } from 'commander'
import { addDatabaseOptions, readProject } from './project-options'
import type { ProjectFlags } from './project-options'
import { rulesIn, stopSignal, wholeNumber } from './serving'
import { withDatabase } from './with-database'

const DEFAULT_PORT = 5566

interface StudioFlags extends ProjectFlags {
  readonly port: number
  readonly readOnly?: boolean
  readonly rules?: string
  readonly statementTimeout?: number
}

export function addStudioCommand(program: Command): void {
  const command = program.command('studio').description('Browse and edit the data in a browser.')
  addDatabaseOptions(command)
    .option(
      '--port <number>',
      'the port on 127.0.0.1; 0 for any free one',
      wholeNumber,
      DEFAULT_PORT,
    )
    .option('--read-only', 'refuse every change')
    .option('--rules <file>', 'a module that exports the rules, for "View as"')
    .option('--statement-timeout <ms>', 'for one SQL statement (default: 30000)', wholeNumber)
    .action(run)
}

async function run(flags: StudioFlags): Promise<void> {
  const project = await readProject(flags)
  const rules = flags.rules === undefined ? undefined : await rulesIn(flags.rules)
  const { startStudio } = await import('../studio')
  await withDatabase(
    project,
    flags.statementTimeout,
    async (database) => {
      const studio = await startStudio(database, flags)
      const stopping = stopSignal()
      console.log(`Studio is at ${studio.url}`)
      await stopping
      await studio.close()
    },
    { rules },
  )
}
