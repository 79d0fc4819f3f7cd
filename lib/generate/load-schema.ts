import { GraphQLSchema, buildASTSchema, buildClientSchema } from 'graphql'
import type { DocumentNode, IntrospectionQuery } from 'graphql'
import { importDocument } from '../imports'
import type { ImportSettings } from '../imports/options'
import { BinderyError, messageOf } from '../support/errors'
import { isModulePath, loadModule } from '../support/load-module'
import { introspect } from './introspect'
import type { Credentials } from './introspect'
import { readJson } from './read-json'

export type LoadOptions = Credentials & ImportSettings

/**
 * The schema behind a command's input: the URL of an endpoint, or the path of introspection JSON,
 * of a JavaScript or TypeScript module, or of SDL, whose imports are followed.
 */
export async function loadSchema(input: string, options: LoadOptions = {}): Promise<GraphQLSchema> {
  if (isEndpoint(input)) return fromIntrospection(await introspect(input, options))
  if (isModulePath(input)) return fromModule(input, options)
  if (/\.json$/i.test(input)) return fromIntrospection(readJson(input), input)
  return fromTypeDefs(input, input, options)
}

export function isEndpoint(input: string): boolean {
  return /^https?:\/\//i.test(input)
}

/** Where to import `schema` from, if `input` is a module that exports it with its resolvers. */
export async function executableIn(
  input: string,
  schema: GraphQLSchema,
): Promise<{ path: string; exportName: string } | undefined> {
  const fields = [schema.getQueryType(), schema.getMutationType()].flatMap((root) =>
    Object.values(root?.getFields() ?? {}),
  )
  if (isEndpoint(input) || !isModulePath(input) || !fields.some(({ resolve }) => resolve)) return
  const exported = await loadModule(input)
  const exportName = SCHEMA_EXPORTS.find((name) => exported[name] === schema)
  return exportName === undefined ? undefined : { path: input, exportName }
}

const SCHEMA_EXPORTS = ['schema', 'default', 'typeDefs']

async function fromModule(path: string, options: LoadOptions): Promise<GraphQLSchema> {
  const exported = await loadModule(path)
  for (const name of SCHEMA_EXPORTS) {
    const value = await exported[name]
    if (value instanceof GraphQLSchema) return value
    if (typeof value === 'string' || isDocument(value)) return fromTypeDefs(value, path, options)
    if (Object.prototype.toString.call(value) === '[object GraphQLSchema]') {
      const message =
        `${path} builds its schema with another copy of graphql than Bindery's. ` +
        'Install graphql-bindery in the same project, and run that copy with "npx bindery".'
      throw new BinderyError('BAD_SCHEMA', message)
    }
  }
  const message =
    `${path} exports no schema. ` +
    'Export a GraphQLSchema or SDL as "schema", as "typeDefs" or as the default.'
  throw new BinderyError('BAD_SCHEMA', message)
}

function isDocument(value: unknown): value is DocumentNode {
  return (value as DocumentNode | null | undefined)?.kind === 'Document'
}

function fromTypeDefs(
  typeDefs: string | DocumentNode,
  name: string,
  options: ImportSettings,
): GraphQLSchema {
  const document = importDocument(typeDefs, options)
  try {
    // Published schemas repeat fields and misplace directives, and their servers run all the same.
    return buildASTSchema(document, { assumeValidSDL: true })
  } catch (error) {
    throw new BinderyError('BAD_SCHEMA', `${name}: ${messageOf(error)}`, { cause: error })
  }
}

/** Takes a whole response or its `data`. */
export function fromIntrospection(json: unknown, name = "The endpoint's answer"): GraphQLSchema {
  const result = json as (Partial<IntrospectionQuery> & { data?: IntrospectionQuery }) | null
  const __schema = result?.__schema ?? result?.data?.__schema
  const problem = `${name} is not the result of an introspection query`
  if (!Array.isArray(__schema?.types)) {
    throw new BinderyError('BAD_SCHEMA', `${problem}: it has no "__schema" with "types".`)
  }
  try {
    return buildClientSchema({ __schema })
  } catch (error) {
    throw new BinderyError('BAD_SCHEMA', `${problem}: ${messageOf(error)}`, { cause: error })
  }
}
