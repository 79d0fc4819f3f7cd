import { existsSync, realpathSync } from 'node:fs'
import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { addSchemaOptions, importOptionsOf, schemaPath } from './schema-options'
import type { SchemaFlags } from './schema-options'

interface BundleFlags extends SchemaFlags {
  readonly output?: string
  readonly public?: boolean
}

export function addBundleCommand(program: Command): void {
  const command = program
    .command('bundle')
    .description('Flatten a schema and its imports into one file, without its hidden fields.')
    .option('-o, --output <file>', 'where to write it (default: print)')
    .option('--public', "leave out Bindery's directives: the schema that clients see")
  addSchemaOptions(command).action(bundle)
}

async function bundle(schema: string | undefined, flags: BundleFlags): Promise<void> {
  const { printResolution } = await import('../imports/resolve')
  const { flatSchema } = await import('../schema/flat-schema')
  const { writeText } = await import('../support/write-text')
  const { output } = flags
  const sources = new Set<string>()
  const options = { ...importOptionsOf(flags), onFile: (path: string) => sources.add(path) }
  const sdl = printResolution(
    flatSchema(await schemaPath(schema), flags.public ? 'none' : 'used', options),
  )
  if (output === undefined) return void process.stdout.write(sdl)
  if (existsSync(output) && sources.has(realpathSync.native(output))) {
    throw new BinderyError('BAD_OPTION', `${output} is part of the schema. Name another file.`)
  }
  writeText(output, sdl)
  console.log(`Wrote ${output}`)
}
