import { Kind, parse, visit } from 'graphql'
import type { DirectiveDefinitionNode, DocumentNode } from 'graphql'
import type { ImportSettings } from '../imports/options'
import { resolveImports } from '../imports/resolve'
import type { Resolution } from '../imports/resolve'
import { DEFINITIONS, takeDeclarations } from './directives'

const HIDE = `directive @hide(fields: [String!]!, writable: Boolean) repeatable
  on OBJECT | INTERFACE | INPUT_OBJECT | ENUM`

/**
 * What becomes of Bindery's own directives in a flat schema:
 * - `none`: they are left out, which gives the schema that clients see;
 * - `used`: they stay, and those in use are defined, so that any tool can build the schema;
 * - `all`: every one is defined, for a tool that reads the source files too.
 */
export type OwnDirectives = 'none' | 'used' | 'all'

/** An application schema with its imports resolved and its hidden fields gone. */
export function flatSchema(path: string, own: OwnDirectives, options: ImportSettings): Resolution {
  const resolution = resolveImports(path, options)
  const { document } = resolution
  if (own === 'none') return { ...resolution, document: takeDeclarations(document).document }
  const definitions = [...document.definitions, ...missingDefinitions(document, own)]
  return { ...resolution, document: { kind: Kind.DOCUMENT, definitions } }
}

function missingDefinitions(document: DocumentNode, own: OwnDirectives): DirectiveDefinitionNode[] {
  const [used, defined] = [new Set<string>(), new Set<string>()]
  visit(document, {
    Directive: ({ name }) => void used.add(name.value),
    DirectiveDefinition: ({ name }) => void defined.add(name.value),
  })
  const ours = parse(DEFINITIONS + HIDE, { noLocation: true }).definitions
  // `createSchema` lets a field have several `@needs`, so validation must too.
  return (ours as DirectiveDefinitionNode[])
    .filter(({ name }) => !defined.has(name.value) && (own === 'all' || used.has(name.value)))
    .map((node) => (node.name.value === 'needs' ? { ...node, repeatable: true } : node))
}
