import { statSync } from 'node:fs'
import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { readText } from '../support/read-text'
import { writeText } from '../support/write-text'
import { addConfigOptions, readProject, type Project, type ProjectFlags } from './project-options'

interface IntrospectFlags extends ProjectFlags {
  readonly output?: string
  readonly force?: boolean
  readonly schema?: string[]
}

export function addIntrospectCommand(program: Command): void {
  const command = program
    .command('introspect')
    .description("describe a database's tables as a schema.prisma")
  addConfigOptions(command)
    .option(
      '--database <url>',
      'a file:, postgres:// or mysql:// URL (default: $DATABASE_URL, or file:dev.db)',
    )
    .option('-o, --output <file>', 'where to write it (default: standard output)')
    .option('--force', 'replace that file if it is there and differs')
    .option('--schema <name...>', "the PostgreSQL schemas to read (default: the URL's)")
    .action(run)
}

/** The text of a schema.prisma for the project's database. Prints the warnings. */
export async function describeDatabase(
  project: Project,
  schemas?: readonly string[],
): Promise<string> {
  const { introspectUrl } = await import('../database/introspect')
  const { text, warnings } = await introspectUrl(await project.databaseUrl(), schemas)
  for (const warning of warnings) console.error(`warning: ${warning}`)
  return text
}

async function run(flags: IntrospectFlags): Promise<void> {
  const text = await describeDatabase(await readProject(flags), flags.schema)
  if (flags.output === undefined) return void process.stdout.write(text)
  if (!flags.force) protect(flags.output, text)
  writeText(flags.output, text)
  console.log(`Wrote ${flags.output}`)
}

/** The file may hold names and defaults that someone chose, and that the database cannot give back. */
function protect(path: string, text: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile() || readText(path) === text) return
  const fix = 'Write to another file and compare the two, or add --force to replace it.'
  throw new BinderyError('BAD_FILE', `${path} is already there, and differs. ${fix}`)
}
