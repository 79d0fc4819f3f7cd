import { spawnSync } from 'node:child_process'
import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { addDatabaseOptions, readProject } from './project-options'
import type { ProjectFlags } from './project-options'
import { importFrom } from './transfer'
import { withDatabase } from './with-database'

export function addSeedCommand(program: Command): void {
  const command = program
    .command('seed')
    .description('fill the database from a GraphQL file, a script or an export')
    .argument(
      '[file]',
      'mutations (.graphql), a script (.js, .ts) or a .zip; default: from prisma.yml',
    )
    .addHelpText('after', "\nA script's default export is called with the binding.")
  addDatabaseOptions(command).action(run)
}

async function run(file: string | undefined, flags: ProjectFlags): Promise<void> {
  const project = await readProject(flags)
  const setting = file === undefined ? project.seed() : { file }
  if (!setting) {
    const message =
      'Name the file to run, as in `bindery seed seed.graphql`, or set "seed" in prisma.yml.'
    throw new BinderyError('BAD_OPTION', message)
  }
  if ('command' in setting) return runCommand(setting.command, flags.database)
  if (/\.zip$/i.test(setting.file)) return importFrom(project, setting.file)
  const { seed } = await import('../database/seed')
  await withDatabase(project, undefined, (database) => seed(database, setting.file))
  console.log(`Seeded the database from ${setting.file}`)
}

/** As in Prisma 1, the command is split at spaces. Windows needs a shell to find `npm` and its kind. */
function runCommand(command: string, url = process.env.DATABASE_URL): void {
  const [name = '', ...args] = command.split(/\s+/)
  const options = { stdio: 'inherit', env: { ...process.env, DATABASE_URL: url } } as const
  const { error, status, signal } =
    process.platform === 'win32'
      ? spawnSync(command, { ...options, shell: true })
      : spawnSync(name, args, options)
  if (status === 0) return
  const outcome = error ? `could not start (${error.message})` : `ended with ${status ?? signal}`
  throw new BinderyError('BAD_OPTION', `The seed command "${name}" ${outcome}.`)
}
