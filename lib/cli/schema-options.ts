import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import type { ImportOptions } from '../imports'
import type { GivenUpstream } from '../schema/audit/upstreams'
import { BinderyError } from '../support/errors'
import { addCredentialOptions, credentialsOf } from './credentials'
import type { CredentialFlags } from './credentials'

export interface SchemaFlags {
  readonly mergeRootFields?: boolean
  readonly prune: boolean
}

export interface UpstreamFlags extends SchemaFlags, CredentialFlags {
  readonly upstream?: readonly string[]
}

const USUAL_PATHS = ['src/schema.graphql', 'schema.graphql']

/** The argument and flags of a command that reads an application schema. */
export function addSchemaOptions(command: Command): Command {
  command.argument('[schema]', `the application schema (default: ${USUAL_PATHS.join(', or ')})`)
  return addImportOptions(command)
}

/** The flags that stand for the options of `importSchema`. */
export function addImportOptions(command: Command): Command {
  return command
    .option('--merge-root-fields', 'let "# import *" bring root fields too')
    .option('--no-prune', 'leave hidden fields in imported filters and inputs')
}

/** As {@link addSchemaOptions}, for a command that compares the schema with its upstreams. */
export function addUpstreamOptions(command: Command): Command {
  addSchemaOptions(command).option(
    '-u, --upstream <[binding=]source>',
    'a schema file or an endpoint, beside or in place of an imported file; may be repeated',
    (source: string, earlier: string[] = []) => [...earlier, source],
  )
  return addCredentialOptions(command)
}

export async function schemaPath(given: string | undefined): Promise<string> {
  const { isSchemaPath } = await import('../imports')
  const path = given ?? USUAL_PATHS.find((usual) => existsSync(usual))
  if (path !== undefined && isSchemaPath(path)) return path
  const problem =
    path === undefined ? `There is no ${USUAL_PATHS.join(' or ')} here` : `Cannot use ${path}`
  throw new BinderyError('BAD_OPTION', `${problem}. Name a .graphql, .graphqls or .gql file.`)
}

export function importOptionsOf({ mergeRootFields, prune }: SchemaFlags): ImportOptions {
  return { mergeRootFields, prune, onWarning: warn }
}

export function warn(message: string): void {
  console.error(`warning: ${message}`)
}

export async function loadUpstreams(flags: UpstreamFlags): Promise<GivenUpstream[]> {
  if (!flags.upstream) return []
  const { isEndpoint, loadSchema } = await import('../generate/load-schema')
  const { printSdl } = await import('../generate/print-sdl')
  const sources = flags.upstream.map((text) => {
    const [, binding, source = text] = /^([\w$.-]+)=(.+)$/.exec(text) ?? []
    return {
      binding,
      source,
      url: isEndpoint(source) && URL.canParse(source) ? new URL(source) : undefined,
    }
  })
  const origins = new Set(sources.flatMap(({ url }) => url?.origin ?? []))
  if (origins.size > 1 && (flags.header || flags.secret)) {
    const message =
      "One service's credentials would be sent to another. Save all but one with bindery pull."
    throw new BinderyError('BAD_OPTION', message)
  }
  return Promise.all(
    sources.map(async ({ binding, source, url }) => ({
      binding,
      // A URL may hold a password or a key.
      label: url ? url.origin + url.pathname : source,
      sdl: printSdl(await loadSchema(source, credentialsOf(flags))),
    })),
  )
}
