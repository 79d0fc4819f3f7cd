import { isTypeDefinitionNode, Kind, valueFromASTUntyped } from 'graphql'
import type { DirectiveNode, DocumentNode } from 'graphql'

/** What a subgraph calls the directives of Apollo Federation. */
export interface Vocabulary {
  /** Whether the schema links to version 2 or later. */
  readonly linked: boolean
  /** The name in the specification, if the directive is one that only a gateway reads. */
  meaningOf(directive: DirectiveNode): string | undefined
}

const SPECIFICATION = /^https:\/\/specs\.apollo\.dev\/federation\/v\d/
const VERSION_1 = ['key', 'extends', 'external', 'requires', 'provides', 'tag']

interface Link {
  url?: string
  as?: string
  import?: (string | { name?: string; as?: string })[]
}

/**
 * Undefined unless the schema is a subgraph for Bindery to complete. One that has a `_service` field
 * does that itself, and one that defines `@key` and links to nothing means something else by it.
 */
export function vocabularyOf({ definitions }: DocumentNode): Vocabulary | undefined {
  const types = definitions.filter(isTypeDefinitionNode)
  const hasService = types.some(
    (type) => 'fields' in type && type.fields?.some(({ name }) => name.value === '_service'),
  )
  if (hasService) return undefined

  const link = definitions
    .filter((node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION)
    .flatMap((block) => block.directives ?? [])
    .filter(({ name }) => name.value === 'link')
    .map((directive): Link => argumentsOf(directive))
    .find(({ url }) => SPECIFICATION.test(String(url)))
  if (link) return linkedVocabulary(link)

  const isKey = ({ name }: { name: { value: string } }): boolean => name.value === 'key'
  const defined = definitions.some((node) => node.kind === Kind.DIRECTIVE_DEFINITION && isKey(node))
  if (defined || !types.some((type) => type.directives?.some(isKey))) return undefined
  return { linked: false, meaningOf: ({ name }) => VERSION_1.find((one) => one === name.value) }
}

export function argumentsOf(directive: DirectiveNode): Record<string, unknown> {
  const given = directive.arguments ?? []
  return Object.fromEntries(given.map((it) => [it.name.value, valueFromASTUntyped(it.value)]))
}

/** A directive goes by the name that it is imported as, or else as `@federation__key`. */
function linkedVocabulary(link: Link): Vocabulary {
  const imported = new Map([['@link', 'link']])
  for (const one of [link.import ?? []].flat()) {
    const { name, as = name } = typeof one === 'string' ? { name: one } : { ...one }
    imported.set(String(as), String(name).slice(1))
  }
  const prefix = `${link.as ?? 'federation'}__`
  return {
    linked: true,
    meaningOf: ({ name: { value } }) =>
      value.startsWith(prefix) ? value.slice(prefix.length) : imported.get(`@${value}`),
  }
}
