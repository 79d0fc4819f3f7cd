import { buildASTSchema, parse } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { importDocument, isSchemaPath } from '../imports'
import { BoundedCache } from '../support/bounded-cache'
import { BinderyError, messageOf } from '../support/errors'
import { remember } from '../support/remember'

const byDocument = new WeakMap<DocumentNode, GraphQLSchema>()
const byText = new BoundedCache<string, { folder: string; schema: GraphQLSchema }>(32)

/** The schema for `typeDefs`, without resolvers. Bindings share it, and with it their plans. */
export function sharedSchema(typeDefs: string | DocumentNode): GraphQLSchema {
  if (typeof typeDefs !== 'string') return remember(byDocument, typeDefs, freshSchema)
  const folder = process.cwd()
  const known = byText.get(typeDefs)
  if (known?.folder === folder) return known.schema
  return byText.set(typeDefs, { folder, schema: freshSchema(typeDefs) }).schema
}

export function freshSchema(typeDefs: string | DocumentNode): GraphQLSchema {
  try {
    // Real upstreams bend the rules for a valid schema, and theirs is not ours to judge.
    return buildASTSchema(documentOf(typeDefs), { assumeValid: true })
  } catch (cause) {
    if (cause instanceof BinderyError) throw cause
    const message = `typeDefs is neither a schema nor the path of a .graphql file: ${String(cause instanceof Error && 'locations' in cause ? cause : messageOf(cause))}`
    throw new BinderyError('BAD_SCHEMA', message, { cause })
  }
}

function documentOf(typeDefs: string | DocumentNode): DocumentNode {
  if (typeof typeDefs !== 'string') return typeDefs
  const needsImports = isSchemaPath(typeDefs) || /^[ \t]*#[ \t]*import\b/m.test(typeDefs)
  return needsImports ? importDocument(typeDefs) : parse(typeDefs)
}
