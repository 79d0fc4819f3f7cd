import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { GraphQLSchema } from 'graphql'
import { buildApiSchema } from '../../database/api'
import { isDatamodel, loadDatamodel } from '../../database/datamodel/load'
import { filesAt } from '../../database/datamodel/sources'
import { executableIn, isEndpoint, loadSchema } from '../../generate/load-schema'
import { printSdl } from '../../generate/print-sdl'
import { renderBinding } from '../../generate/render-binding'
import { renderResolvers } from '../../generate/resolvers/render'
import type { ImportSettings } from '../../imports/options'
import { Survey } from '../../schema/audit/survey'
import { BinderyError } from '../../support/errors'
import { isModulePath } from '../../support/load-module'
import { readText } from '../../support/read-text'
import { writeText } from '../../support/write-text'
import { importOptionsOf } from '../schema-options'
import { jobOf } from './job'
import type { GenerateFlags, Output, SchemaSource } from './job'

/** Generates once. Nothing is written until every file is ready. `onFile` hears of each source. */
export async function run(flags: GenerateFlags, onFile?: (path: string) => void): Promise<void> {
  const sources = new Set<string>()
  const use = (path: string): void => {
    sources.add(identityOf(path))
    onFile?.(path)
  }
  const { source, outputs } = await jobOf(flags, use)
  const importing = { ...importOptionsOf(flags), onFile: use }
  const schema = await schemaOf(source, importing)
  if (!schema.getQueryType() && !schema.getMutationType() && !schema.getSubscriptionType()) {
    const message = `${source.inputs[0]} has no queries, mutations or subscriptions to bind to.`
    throw new BinderyError('BAD_SCHEMA', message)
  }
  const files = await render(schema, source, outputs, { ...importing, scalars: flags.scalar })
  checkPaths(files, sources)
  if (flags.check) check(files)
  else write(files)
}

type File = [path: string, text: string]

async function schemaOf(source: SchemaSource, importing: ImportSettings): Promise<GraphQLSchema> {
  const { inputs, credentials, text } = source
  if (text !== undefined) return buildApiSchema(loadDatamodel(text))
  for (const path of inputs.filter((input) => !isEndpoint(input))) {
    // A folder is watched beside its files, since it changes when one is added.
    for (const used of new Set([path, ...filesAt(path)])) importing.onFile?.(used)
  }
  if (!source.isDatamodel && !looksLikeDatamodel(inputs)) {
    if (inputs.length === 1) return loadSchema(inputs[0]!, { ...credentials, ...importing })
    const message =
      'Only a datamodel can come in several files. For SDL, name one file that imports the others.'
    throw new BinderyError('BAD_OPTION', message)
  }
  const datamodel = loadDatamodel(inputs)
  for (const warning of datamodel.warnings) console.error(`warning: ${warning}`)
  return buildApiSchema(datamodel)
}

function looksLikeDatamodel(inputs: readonly string[]): boolean {
  if (inputs.some((input) => isEndpoint(input) || isModulePath(input) || /\.json$/i.test(input))) {
    return false
  }
  const files = inputs.flatMap(filesAt)
  return files[0]!.endsWith('.prisma') || isDatamodel(files.map(readText).join('\n'))
}

async function render(
  schema: GraphQLSchema,
  { inputs }: SchemaSource,
  outputs: readonly Output[],
  { scalars, ...importing }: ImportSettings & { scalars?: readonly string[] },
): Promise<File[]> {
  const executable = inputs[0] === undefined ? undefined : await executableIn(inputs[0], schema)
  return outputs.flatMap(({ kind, path }): File[] => {
    if (kind === 'schema') return [[path, printSdl(schema)]]
    if (kind === 'binding') return [...renderBinding({ schema, path, scalars, executable })]
    // Its warnings were given when the schema was loaded.
    const survey = new Survey(inputs[0]!, { ...importing, onWarning() {} })
    return [[path, renderResolvers(survey, scalars)]]
  })
}

function checkPaths(files: readonly File[], sources: ReadonlySet<string>): void {
  const taken = new Set<string>()
  for (const [path] of files) {
    const identity = identityOf(path)
    if (sources.has(identity) || taken.has(identity)) {
      const role = taken.has(identity) ? 'named for two outputs' : 'also a source of the schema'
      throw new BinderyError('BAD_OPTION', `${path} is ${role}. Write to another file.`)
    }
    taken.add(identity)
  }
}

function identityOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path)
}

function check(files: readonly File[]): void {
  const stale = files.filter((file) => !isCurrent(file)).map(([path]) => path)
  if (stale.length > 0) {
    const message = `Out of date: ${stale.join(', ')}. Run the same command without --check.`
    throw new BinderyError('BAD_FILE', message)
  }
  for (const [path] of files) console.log(`${path} is up to date.`)
}

/** A current file is not touched, so that other watchers have nothing to do. */
function write(files: readonly File[]): void {
  for (const file of files) {
    const current = isCurrent(file)
    if (!current) writeText(...file)
    console.log(current ? `${file[0]} is up to date.` : `Wrote ${file[0]}`)
  }
}

/** Line ends do not count, since git may change them on checkout. */
function isCurrent([path, text]: File): boolean {
  try {
    return readText(path) === text
  } catch {
    return false
  }
}
