import type { GraphQLObjectType, InlineFragmentNode } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { ownSelection } from './own-selection'

/** When a client selects `field` on the fragment's type, the fragment is fetched too. */
export interface FragmentReplacement {
  field: string
  fragment: string
}

/** What Bindery reads from `extensions.bindery` on a field of the application schema. */
export interface FieldExtension {
  /** What the field's resolver reads from its parent, such as `'firstName lastName'`. */
  needs?: string | readonly string[]
}

/** Fragment replacements by field name. Equal lists give the same object, so they share plans. */
export type Needs = ReadonlyMap<string, readonly InlineFragmentNode[]>

const NONE: Needs = new Map()
const byList = new WeakMap<readonly FragmentReplacement[], Needs>()
const byContent = new BoundedCache<string, Needs>(100)

/** Gathers the `fragment` of each `{ fragment, resolve }` in a resolver map. */
export function extractFragmentReplacements(resolvers: object): FragmentReplacement[] {
  return resolverEntries(resolvers).flatMap(({ typeName, fieldName: field, resolver }) => {
    const fragment = fragmentOf(resolver)
    if (!fragment) return []
    const typeless = fragment.trimStart().startsWith('{')
    return { field, fragment: typeless ? `... on ${typeName} ${fragment}` : fragment }
  })
}

/** The entries of a resolver map, or of a list of them. */
export function resolverEntries(
  resolvers: object,
): { typeName: string; fieldName: string; resolver: unknown }[] {
  return [resolvers]
    .flat()
    .flatMap((map: object) => Object.entries(map))
    .flatMap(([typeName, fields]) =>
      Object.entries(fields ?? {}).map(([fieldName, resolver]) => ({
        typeName,
        fieldName,
        resolver,
      })),
    )
}

export function fragmentOf(resolver: unknown): string | undefined {
  const { fragment } = Object(resolver) as { fragment?: unknown }
  return typeof fragment === 'string' ? fragment : undefined
}

export function compileNeeds(list: readonly FragmentReplacement[] | undefined): Needs {
  if (!list) return NONE
  if (!Array.isArray(list)) {
    const message = 'fragmentReplacements must be a list: extractFragmentReplacements(resolvers).'
    throw new BinderyError('BAD_OPTION', message)
  }
  if (list.length === 0) return NONE
  return remember(byList, list, () => remember(byContent, JSON.stringify(list), () => index(list)))
}

/** The selections to fetch when a client selects `name` on `type`. */
export function needsOf(
  needs: Needs,
  type: GraphQLObjectType,
  name: string,
  applies: (typeName: string) => boolean,
): InlineFragmentNode[] {
  const replaced = (needs.get(name) ?? []).filter(
    ({ typeCondition }) => !typeCondition || applies(typeCondition.name.value),
  )
  const declared = [type, ...type.getInterfaces()].flatMap((holder) => {
    const extension = holder.getFields()[name]?.extensions?.bindery as FieldExtension | undefined
    return [extension?.needs ?? []].flat().map(parseNeeds)
  })
  return [...replaced, ...declared]
}

/** Takes a list of fields with or without its braces, or a fragment. */
export function parseNeeds(text: string): InlineFragmentNode {
  const complete = /^\s*(\{|fragment\s+\w+\s+on\b)/.test(text)
  return ownSelection(complete ? text : `{ ${text}\n}`)
}

function index(list: readonly FragmentReplacement[]): Needs {
  const needs = new Map<string, InlineFragmentNode[]>()
  for (const { field, fragment } of list) {
    remember(needs, field, () => []).push(ownSelection(fragment))
  }
  return needs
}
