import { Kind } from 'graphql'
import type { GraphQLObjectType, GraphQLSchema, InlineFragmentNode, SelectionNode } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { responseKey } from '../support/selection/collect'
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
const byList = new WeakMap<object, { copy: readonly FragmentReplacement[]; needs: Needs }>()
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
  // A binding for each request passes the same list again, but a list can be edited in between.
  const known = byList.get(list)
  if (known && sameList(known.copy, list)) return known.needs
  const copy = list.map(({ field, fragment }) => ({ field, fragment }))
  const needs = remember(byContent, JSON.stringify(copy), () => index(copy))
  byList.set(list, { copy, needs })
  return needs
}

/** Adds the fragments that graphql-middleware, and graphql-shield through it, leave on a schema. */
export function withMiddlewareNeeds(needs: Needs, app: GraphQLSchema | undefined): Needs {
  const { fragmentReplacements: list } = Object(app) as { fragmentReplacements?: unknown }
  if (!Array.isArray(list)) return needs
  const all = new Map(needs)
  for (const [field, fragments] of compileNeeds(list))
    all.set(field, [...(needs.get(field) ?? []), ...fragments])
  return all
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

/** The properties that the field's declared needs put on its parent; undefined if it declares none. */
export function neededProperties(type: GraphQLObjectType, name: string): string[] | undefined {
  const propertiesOf = (node: SelectionNode): string[] => {
    if (node.kind === Kind.FIELD) return [responseKey(node)]
    return 'selectionSet' in node ? node.selectionSet.selections.flatMap(propertiesOf) : []
  }
  const needs = needsOf(NONE, type, name, () => true)
  return needs.length > 0 ? needs.flatMap(propertiesOf) : undefined
}

/** Takes a list of fields with or without its braces, or a fragment. */
export function parseNeeds(text: string): InlineFragmentNode {
  const complete = /^\s*(\{|fragment\s+\w+\s+on\b)/.test(text)
  return ownSelection(complete ? text : `{ ${text}\n}`)
}

function sameList(a: readonly FragmentReplacement[], b: readonly FragmentReplacement[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ field, fragment }, at) => field === b[at]!.field && fragment === b[at]!.fragment)
  )
}

function index(list: readonly FragmentReplacement[]): Needs {
  const needs = new Map<string, InlineFragmentNode[]>()
  for (const { field, fragment } of list) {
    remember(needs, field, () => []).push(ownSelection(fragment))
  }
  return needs
}
