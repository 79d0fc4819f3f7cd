import { join, relative } from 'node:path'
import type { GenerateSetting } from '../../database/config/prisma-yml'
import type { Credentials } from '../../generate/introspect'
import { BinderyError } from '../../support/errors'
import { isModulePath } from '../../support/load-module'
import { didYouMean } from '../../support/near-name'
import { credentialsOf, projectEndpoint } from '../credentials'
import type { CredentialFlags } from '../credentials'
import { describeDatabase } from '../introspect'
import { readProject } from '../project-options'
import type { Project, ProjectFlags } from '../project-options'
import { schemaPath } from '../schema-options'
import type { SchemaFlags } from '../schema-options'

export interface GenerateFlags extends CredentialFlags, ProjectFlags, SchemaFlags {
  readonly input?: readonly string[]
  readonly outputBinding?: string
  readonly outputTypedefs?: string
  readonly outputResolvers?: string
  readonly language?: string
  readonly scalar?: readonly string[]
  readonly watch?: boolean
  readonly check?: boolean
}

/** Where the schema comes from. Several inputs are the files of a datamodel. */
export interface SchemaSource {
  readonly inputs: readonly string[]
  /** Set where that is known without looking at the files. */
  readonly isDatamodel?: true
  /** In place of inputs, a datamodel that describes the tables of a database. */
  readonly text?: string
  readonly credentials: Credentials
}

export interface Output {
  readonly kind: 'binding' | 'schema' | 'resolvers'
  readonly path: string
}

const EXTENSIONS = new Map([
  ['typescript', 'ts'],
  ['javascript', 'js'],
])

/** The generators of prisma.yml: what each writes, and under which name if given a folder. */
const GENERATORS = new Map<string, { kind: Output['kind']; file: string; isFile: RegExp }>([
  ['graphql-schema', { kind: 'schema', file: 'prisma.graphql', isFile: /\.(graphqls?|gql)$/ }],
  ['typescript-binding', { kind: 'binding', file: 'prisma.ts', isFile: /\.[cm]?ts$/ }],
  ['javascript-binding', { kind: 'binding', file: 'prisma.js', isFile: /\.[cm]?js$/ }],
])

/** What to read and what to write. Flags win; the project fills in what they leave out. */
export async function jobOf(
  flags: GenerateFlags,
  onFile: (path: string) => void,
): Promise<{ source: SchemaSource; outputs: readonly Output[] }> {
  const named = outputsInFlags(flags)
  if (flags.outputResolvers !== undefined) {
    return {
      source: { inputs: [await applicationIn(flags, named)], credentials: {} },
      outputs: named,
    }
  }
  if (flags.input) {
    if (named.length === 0) throw nothingToWrite()
    return { source: { inputs: flags.input, credentials: credentialsOf(flags) }, outputs: named }
  }
  const project = await readProject(flags)
  if (project.configPath !== undefined) onFile(project.configPath)
  const source = await sourceOf(project, flags)
  const outputs = named.length > 0 ? named : project.generate().flatMap(outputOfSetting)
  if (outputs.length === 0) throw nothingToWrite()
  return { source, outputs }
}

/** Resolvers belong to an application schema, never to the datamodel that prisma.yml names. */
async function applicationIn({ input = [] }: GenerateFlags, outputs: Output[]): Promise<string> {
  if (input.length <= 1 && outputs.length === 1) return schemaPath(input[0])
  const message =
    outputs.length > 1
      ? "A binding comes from the upstream's schema, and resolver types from yours. Give -r a command of its own."
      : 'Resolver types come from one application schema. Name the file that imports the others.'
  throw new BinderyError('BAD_OPTION', message)
}

function outputsInFlags(flags: GenerateFlags): Output[] {
  const { outputBinding, outputTypedefs, outputResolvers, language } = flags
  const outputs: Output[] = []
  if (outputBinding !== undefined) {
    checkBindingPath(outputBinding, language)
    outputs.push({ kind: 'binding', path: outputBinding })
  }
  if (outputTypedefs !== undefined) outputs.push({ kind: 'schema', path: outputTypedefs })
  if (outputResolvers !== undefined) {
    if (!/\.[cm]?ts$/.test(outputResolvers)) {
      const message = `Cannot write types to "${outputResolvers}". Name a file such as resolvers.ts or resolvers.d.ts.`
      throw new BinderyError('BAD_OPTION', message)
    }
    outputs.push({ kind: 'resolvers', path: outputResolvers })
  }
  return outputs
}

function checkBindingPath(path: string, language: string | undefined): void {
  const extension = language === undefined ? '' : EXTENSIONS.get(language)
  if (extension === undefined) {
    const hint = didYouMean(language!, EXTENSIONS.keys())
    const message = `--language takes typescript or javascript, not "${language}".${hint}`
    throw new BinderyError('BAD_OPTION', message)
  }
  if (isModulePath(path) && path.endsWith(extension) && !/\.d\.[cm]?ts$/.test(path)) return
  const example = extension ? `binding.${extension}` : 'binding.ts or binding.js'
  const message = `Cannot write a ${language ?? 'typed'} binding to "${path}". Name a file such as ${example}.`
  throw new BinderyError('BAD_OPTION', message)
}

async function sourceOf(project: Project, flags: GenerateFlags): Promise<SchemaSource> {
  const datamodel = project.findDatamodel()
  if (datamodel) return { inputs: datamodel, isDatamodel: true, credentials: {} }
  if (flags.database !== undefined) {
    return { inputs: [], text: await describeDatabase(project), credentials: {} }
  }
  const remote = projectEndpoint(project, flags)
  if (remote) return { inputs: [remote.endpoint], credentials: remote }
  const message =
    'Found no prisma.yml or datamodel to generate from. Name a schema with --input, or a database with --database.'
  throw new BinderyError('BAD_OPTION', message)
}

function outputOfSetting({ generator, output }: GenerateSetting): Output[] {
  const known = GENERATORS.get(generator)
  if (known) {
    const path = known.isFile.test(output) ? output : join(output, known.file)
    return [{ kind: known.kind, path: relative('.', path) }]
  }
  const reason = generator.endsWith('-client')
    ? 'A binding has another API than Prisma client, so that folder is left as it is.'
    : `The generators are ${[...GENERATORS.keys()].join(', ')}.`
  console.error(`warning: Skipped ${generator} (${relative('.', output) || '.'}). ${reason}`)
  return []
}

function nothingToWrite(): BinderyError {
  const message =
    'There is nothing to write. Name a binding with -b src/generated/prisma.ts or a schema with ' +
    '-t src/generated/prisma.graphql, or list them under "generate" in prisma.yml.'
  return new BinderyError('BAD_OPTION', message)
}
