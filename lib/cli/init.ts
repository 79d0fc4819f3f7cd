import { Option } from 'commander'
import type { Command } from 'commander'
import type { Starter } from '../generate/init/starter'
import { BinderyError } from '../support/errors'
import { credentialsOf } from './credentials'

interface InitFlags {
  readonly server: string
  readonly database?: string
  readonly upstream?: string
  readonly header?: readonly string[]
}

export function addInitCommand(program: Command): void {
  const server = new Option('--server <name>', 'the GraphQL server to run on')
  const upstream = new Option('--upstream <url>', 'stand in front of this GraphQL endpoint')
  program
    .command('init')
    .description('Start a typed project, by default with a new database. No file is overwritten.')
    .argument('[folder]', 'where to write it', '.')
    .addOption(server.choices(['yoga', 'apollo']).default('yoga'))
    .option('--database <url>', 'serve the tables at this file:, postgres:// or mysql:// URL')
    .addOption(upstream.conflicts('database'))
    .option(
      '-H, --header <"name: value">',
      'a header for the upstream; may be repeated',
      (header: string, earlier: string[] = []) => [...earlier, header],
    )
    .action(init)
}

async function init(folder: string, flags: InitFlags): Promise<void> {
  const { writeProject } = await import('../generate/init/write-project')
  const { written, extended, kept } = writeProject(folder, flags.server, await starterFor(flags))
  for (const path of written) console.log(`Wrote ${path}`)
  for (const path of extended) console.log(`Added to your ${path}`)
  for (const path of kept) console.log(`Kept your ${path}`)
  const quoted = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`
  console.log(`\nNext: ${folder === '.' ? '' : `cd ${quoted} && `}npm install && npm run dev`)
}

async function starterFor({ database, upstream, header }: InitFlags): Promise<Starter> {
  const { blogStarter, upstreamStarter } = await import('../generate/init/starter')
  if (upstream === undefined) {
    if (header) throw new BinderyError('BAD_OPTION', '--header is for an API: add --upstream URL.')
    if (database === undefined) return blogStarter()
    return (await import('./init-database')).starterOnDatabase(database)
  }
  const { isEndpoint, loadSchema } = await import('../generate/load-schema')
  if (!isEndpoint(upstream)) {
    const message = '--upstream takes an address such as https://api.example.com/graphql.'
    throw new BinderyError('BAD_OPTION', message)
  }
  const { headers = {} } = credentialsOf({ header })
  return upstreamStarter(upstream, headers, await loadSchema(upstream, { headers }))
}
