import { existsSync, realpathSync } from 'node:fs'
import type { Command } from 'commander'
import { BinderyError } from '../support/errors'
import { addSchemaOptions, importOptionsOf, schemaPath } from './schema-options'
import type { SchemaFlags } from './schema-options'

interface BundleFlags extends SchemaFlags {
  readonly output?: string
}

export function addBundleCommand(program: Command): void {
  const command = program
    .command('bundle')
    .description('Flatten a schema and its imports into one file, without its hidden fields.')
    .option('-o, --output <file>', 'where to write it (default: print)')
  addSchemaOptions(command).action(bundle)
}

async function bundle(schema: string | undefined, flags: BundleFlags): Promise<void> {
  const { importText } = await import('../imports')
  const { writeText } = await import('../support/write-text')
  const { output } = flags
  const sources = new Set<string>()
  const options = { ...importOptionsOf(flags), onFile: (path: string) => sources.add(path) }
  const sdl = importText(await schemaPath(schema), options)
  if (output === undefined) return void process.stdout.write(sdl)
  if (existsSync(output) && sources.has(realpathSync.native(output))) {
    throw new BinderyError('BAD_OPTION', `${output} is part of the schema. Name another file.`)
  }
  writeText(output, sdl)
  console.log(`Wrote ${output}`)
}
