import type { DocumentNode } from 'graphql'
import type { ImportOptions, ImportSettings } from './options'
import type * as Resolver from './resolve'
import type { SchemaInput } from './schema-files'

export { parseImportLine, parseSDL } from './import-line'
export type { RawModule } from './import-line'
export { isSchemaPath } from './locate-file'
export type { ImportOptions } from './options'

/**
 * Follows the `# import` lines of a schema and returns one SDL text with all that it needs.
 * A type that the schema defines replaces an imported one, and the fields it leaves out, like those
 * in `extend type User @hide(fields: ["password"])`, leave imported filters and orderings too.
 *
 * @param schema The path of a `.graphql`, `.graphqls` or `.gql` file, or SDL.
 * @param schemas SDL by name, for lines such as `# import User from "accounts"`.
 * @example
 * const typeDefs = importSchema('src/schema.graphql')
 */
export function importSchema(
  schema: string | DocumentNode,
  schemas?: Readonly<Record<string, string>>,
  options?: ImportOptions,
): string {
  const { printResolution, resolveImports } = resolver()
  return printResolution(resolveImports(schema, { ...options, schemas }))
}

/** {@link importSchema} without the printing. Each node's `loc` points into its own file. */
export function importDocument(
  schema: string | DocumentNode,
  options?: ImportSettings,
): DocumentNode {
  return resolver().resolveImports(schema, options).document
}

/** {@link importDocument} for one schema or its parts, with how the result came about. */
export function importResolution(
  schema: SchemaInput,
  options?: ImportSettings,
): Resolver.Resolution {
  return resolver().resolveImports(schema, options)
}

function resolver(): typeof Resolver {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a third of the package's load time, and needed synchronously
  return require('./resolve') as typeof Resolver
}
