import {
  getNamedType,
  isCompositeType,
  isInputObjectType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'
import type { GraphQLArgument, GraphQLSchema } from 'graphql'
import { listDepth } from '../plan/counterparts'
import { FILTER_ARGUMENTS, filtersOf } from '../plan/filters'
import type { Filters } from '../plan/filters'
import { hasDefault } from '../plan/nested-arguments'
import { sizeArguments } from '../plan/page-size'
import type { Field } from '../plan/root-field'
import { BinderyError } from '../support/errors'
import { remember } from '../support/remember'
import { resultOf } from './call'
import type { CallOptions } from './call'
import type { Upstream } from './upstream'

/** The root field that answers `exists` for a type. */
export interface ExistsField {
  readonly field: Field
  readonly filter: GraphQLArgument
  /** Whether the rows are in the `nodes` of a connection. */
  readonly inNodes: boolean
  /** The fields that list the type, if nothing shows which of them has all its rows. */
  readonly rivals?: readonly string[]
}

interface Candidate {
  readonly typeName: string
  /** Whether something shows that the field lists every row, unlike `drafts` or `recentPosts`. */
  readonly listsAll: boolean
  readonly rank: number
  readonly entry: ExistsField
}

const COMPANIONS = ['Connection', '_connection', '_aggregate', 'Aggregate', 'Count', 'List']

const bySchema = new WeakMap<GraphQLSchema, Map<string, ExistsField>>()

/** For each type that has one, its filterable list field. */
export function existsFields(schema: GraphQLSchema): Map<string, ExistsField> {
  return remember(bySchema, schema, () => {
    const fields = schema.getQueryType()?.getFields() ?? {}
    const filters = filtersOf(schema)
    const byType = new Map<string, Candidate[]>()
    for (const field of Object.values(fields)) {
      const one = candidate(field, fields, filters)
      if (one) remember(byType, one.typeName, () => []).push(one)
    }
    return new Map([...byType].map(([typeName, candidates]) => [typeName, choose(candidates)]))
  })
}

/** `given` is all that was passed, since a filter that is `undefined` is not the same as none. */
export async function exists(
  upstream: Upstream,
  { field, filter, inNodes, rivals }: ExistsField,
  given: [filter?: unknown, options?: CallOptions],
): Promise<boolean> {
  if (rivals) {
    const message = `exists cannot tell which of ${rivals.join(', ')} lists every row. Query the one that you mean.`
    throw new BinderyError('BAD_SCHEMA', message)
  }
  const [size] = sizeArguments(field)
  const args = {
    ...(given.length > 0 && { [filter.name]: given[0] }),
    ...(size && { [size.name]: 1 }),
  }
  const selection = inNodes ? '{ nodes { __typename } }' : '{ __typename }'
  const call = upstream.prepare('query', field.name, args, selection, {
    ...given[1],
    guardFilters: true,
  })
  const result = resultOf(call, await upstream.send(call))
  const rows = (inNodes ? (result as { nodes?: unknown } | null)?.nodes : result) as
    unknown[] | null
  return !!rows?.length
}

function choose(candidates: Candidate[]): ExistsField {
  const { listsAll, entry } = candidates.sort((a, b) => b.rank - a.rank)[0]!
  if (listsAll || candidates.length === 1) return entry
  return { ...entry, rivals: candidates.map((one) => one.entry.field.name) }
}

function candidate(
  field: Field,
  siblings: Readonly<Record<string, Field>>,
  filters: Filters,
): Candidate | undefined {
  const returned = getNamedType(field.type)
  const inNodes = listDepth(field.type) === 0
  const rows = inNodes ? isObjectType(returned) && returned.getFields().nodes?.type : field.type
  if (!rows || listDepth(rows) !== 1 || !isCompositeType(getNamedType(rows))) return undefined
  const inputs = field.args.filter(({ type }) => isInputObjectType(getNamedType(type)))
  const filter =
    FILTER_ARGUMENTS.flatMap((name) => inputs.filter((input) => input.name === name))[0] ??
    inputs.find((input) => filters.roleOf(input, field) === 'filter')
  const sizes = sizeArguments(field)
  const others = field.args.filter((one) => one !== filter && one !== sizes[0])
  if (!filter || others.some(isRequiredArgument)) return undefined

  const typeName = getNamedType(rows).name
  const isNarrowed = others.some((one) => hasDefault(one) && filters.roleOf(one, field))
  const named = isPluralOf(typeName, field.name)
  // Generators give the list of all rows a companion that counts or pages the same rows.
  const accompanied = COMPANIONS.some((suffix) => siblings[field.name + suffix])
  const rank =
    (isNarrowed ? 0 : 16) +
    (named ? 8 : accompanied ? 4 : 0) +
    (inNodes ? 0 : 2) +
    Math.min(sizes.length, 1) -
    field.name.length / 1000
  return { typeName, listsAll: named || accompanied, rank, entry: { field, filter, inNodes } }
}

/** For `Category`: `categories`, `allCategoriesList`, `findManyCategory` and their like. */
function isPluralOf(typeName: string, fieldName: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '')
  const stem = plain(typeName)
    .replace(/person$/, '(person|people)')
    .replace(/(y|fe?|is|us|um|on|an|[ei]x)$/, '($1|[a-z]{1,2})')
  const pattern = `^(all|list|get|getall|query|findmany)?${stem}(e?s|ren)?(list|connection)?$`
  return new RegExp(pattern).test(plain(fieldName))
}
