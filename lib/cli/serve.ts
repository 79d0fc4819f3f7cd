import type { Command } from 'commander'
import type { Database } from '../database/database'
import type { ServeOptions } from '../database/server'
import type { Webhooks } from '../database/webhooks'
import { addDatabaseOptions, readProject } from './project-options'
import type { Project, ProjectFlags } from './project-options'
import { rulesIn, stopSignal, wholeNumber } from './serving'
import { withDatabase } from './with-database'

interface ServeFlags extends ProjectFlags, Omit<ServeOptions, 'secret' | 'path'> {
  readonly statementTimeout?: number
  readonly maxRows?: number
  readonly rules?: string
  readonly webhooks: boolean
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description("serve the database's GraphQL API, in place of a Prisma 1 server")
  addDatabaseOptions(command)
    .option('--port <number>', "default: that of prisma.yml's endpoint, or 4466", wholeNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--allow-unauthenticated', 'listen on any address even though there is no secret')
    .option(
      '--cors <origin>',
      'let the pages of an origin call the server; repeat for several',
      (origin: string, earlier: string[] = []) => [...earlier, origin],
    )
    .option('--rules <file>', 'a module that exports the rules for viewers; needs a secret')
    .option('--no-webhooks', 'do not call the webhooks in prisma.yml')
    .option('--max-rows <number>', 'rows in the lists of one call (default: no limit)', wholeNumber)
    .option('--max-body <bytes>', 'the largest request (default: 10 MB)', wholeNumber)
    .option('--max-batch <number>', 'operations in a batch (default: 10000)', wholeNumber)
    .option('--max-depth <number>', 'levels of fields (default: 128)', wholeNumber)
    .option('--max-aliases <number>', 'aliases in a document (default: 10000)', wholeNumber)
    .option('--statement-timeout <ms>', 'for one SQL statement (default: 30000)', wholeNumber)
    .addHelpText('after', '\nThe secret comes from BINDERY_SECRET, or from "secret" in prisma.yml.')
    .action(run)
}

async function run(flags: ServeFlags): Promise<void> {
  const project = await readProject(flags)
  const options = optionsFrom(flags, project)
  const rules = flags.rules === undefined ? undefined : await rulesIn(flags.rules)
  const work = async (database: Database): Promise<void> => {
    const { serve } = await import('../database')
    // They start first and stop last, so that no write goes unheard.
    const webhooks =
      flags.webhooks && project.configPath
        ? await startWebhooksIn(project.configPath, database)
        : undefined
    try {
      const server = await serve(database, options)
      const stopping = stopSignal()
      console.log(`Serving ${server.url}`)
      if (!options.secret) console.log('There is no secret, so callers need no token.')
      await stopping
      await server.close()
    } finally {
      await webhooks?.close()
    }
  }
  await withDatabase(project, flags.statementTimeout, work, { rules, maxRows: flags.maxRows })
}

async function startWebhooksIn(configPath: string, database: Database): Promise<Webhooks> {
  const { webhooksIn } = await import('../database/webhooks/prisma-yml')
  const { startWebhooks } = await import('../database/webhooks')
  const { webhooks, warnings } = webhooksIn(configPath, process.env, database.schema)
  for (const warning of warnings) console.error(`warning: ${warning}`)
  return startWebhooks(database, webhooks)
}

function optionsFrom(flags: ServeFlags, project: Project): ServeOptions {
  const { host, allowUnauthenticated, cors, maxBody, maxBatch, maxDepth, maxAliases } = flags
  const endpoint = new URL(project.endpoint() ?? 'http://localhost')
  const secret = project.secrets()
  return {
    port: flags.port ?? (endpoint.port === '' ? undefined : Number(endpoint.port)),
    path: project.paths(),
    ...{ host, allowUnauthenticated, cors, maxBody, maxBatch, maxDepth, maxAliases },
    ...(secret.length > 0 && { secret }),
  }
}
