import type { DocumentNode } from 'graphql'
import { isSchemaPath } from '../imports'
import { flatSchema } from '../schema/flat-schema'
import { BinderyError } from '../support/errors'

/**
 * A schema loader for graphql-config and GraphQL Code Generator, which gives them the schema that
 * clients see. It is synchronous, because linters are.
 *
 * @example schema: [{ 'src/schema.graphql': { loader: 'graphql-bindery/loader' } }]
 */
function loadSchema(path: string, options: loadSchema.LoaderOptions = {}): DocumentNode {
  if (!isSchemaPath(path) || path.includes('*')) {
    const message = `Cannot load ${path}. Name the one .graphql file that imports the others.`
    throw new BinderyError('BAD_OPTION', message)
  }
  const { directives, mergeRootFields, prune, cwd: baseDir } = options
  return flatSchema(path, directives ? 'all' : 'none', { mergeRootFields, prune, baseDir }).document
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- how types go beside `export =`
declare namespace loadSchema {
  /** What a configuration may say beside `loader`. The tools add options of their own. */
  export interface LoaderOptions {
    /** Keeps and defines Bindery's directives, for editing the schema's own files. Default: false. */
    directives?: boolean
    /** As for `importSchema`. */
    mergeRootFields?: boolean
    /** As for `importSchema`. */
    prune?: boolean
    /** The folder of the configuration. The tools set it. */
    cwd?: string
  }
}

// In CommonJS, `export default` would give an ES module's default import an object.
export = loadSchema
