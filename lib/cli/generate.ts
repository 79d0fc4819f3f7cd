import { Option } from 'commander'
import type { Command } from 'commander'
import { addCredentialOptions } from './credentials'
import type { GenerateFlags } from './generation/job'
import { addConfigOptions } from './project-options'
import { addImportOptions } from './schema-options'

const EXAMPLES = `
With no --input, the schema comes from prisma.yml; with no outputs either, so do they.

Examples:
  bindery generate -i datamodel.prisma -b src/generated/prisma.ts -t src/generated/prisma.graphql
  bindery generate -i src/schema.graphql -r src/generated/resolvers.ts
  bindery generate -i schema.graphql -b binding.js --scalar Money=number --watch
  bindery generate -i http://localhost:4000/graphql -H "Authorization: Bearer $TOKEN" -b api.ts`

export function addGenerateCommand(program: Command): void {
  const command = program
    .command('generate')
    .description('Write a typed binding class, or the types of resolvers, for a schema.')
    .option(
      '-i, --input <source...>',
      'SDL, introspection JSON, a JS or TS module, an endpoint, or the files of a datamodel',
    )
    .addOption(
      new Option(
        '--database <url>',
        'with no datamodel, a database whose tables to bind to',
      ).conflicts('input'),
    )
    .option('-b, --output-binding <file>', 'where to write the binding')
    .option('-t, --output-typedefs <file>', 'where to write the schema as SDL')
    .option(
      '-r, --output-resolvers <file>',
      "where to write an application schema's Resolvers type",
    )
    .option(
      '-l, --language <name>',
      "typescript or javascript (default: by the binding's extension)",
    )
    .option('--scalar <name=type...>', 'the TypeScript type of a scalar, such as Money=number')
    .addOption(new Option('--outputBinding <file>').hideHelp())
    .addOption(new Option('--outputTypedefs <file>').hideHelp())
    .addOption(new Option('--watch', 'write again whenever a source changes').conflicts('check'))
    .option('--check', 'write nothing, and fail if a file is out of date')
  addImportOptions(command)
  addConfigOptions(addCredentialOptions(command)).addHelpText('after', EXAMPLES).action(generate)
}

async function generate(flags: GenerateFlags): Promise<void> {
  try {
    if (flags.watch) await (await import('./generation/watch')).watch(flags)
    else await (await import('./generation/run')).run(flags)
  } finally {
    // A user's schema module may have opened a server or a database, which nothing will close.
    setTimeout(() => process.exit(), 100).unref()
  }
}
