import {
  getNamedType,
  isCompositeType,
  isInputObjectType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'
import type { GraphQLArgument, GraphQLSchema } from 'graphql'
import { listDepth } from '../plan/counterparts'
import { FILTER_ARGUMENTS } from '../plan/filters'
import { sizeArguments } from '../plan/page-size'
import type { Field } from '../plan/root-field'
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
}

const bySchema = new WeakMap<GraphQLSchema, Map<string, ExistsField>>()

/** For each type that has one, its filterable list field. */
export function existsFields(schema: GraphQLSchema): Map<string, ExistsField> {
  return remember(bySchema, schema, () => {
    const candidates = Object.values(schema.getQueryType()?.getFields() ?? {}).flatMap(candidate)
    const found = new Map<string, ExistsField>()
    for (const { typeName, entry } of candidates.sort((a, b) => b.rank - a.rank)) {
      if (!found.has(typeName)) found.set(typeName, entry)
    }
    return found
  })
}

/** `given` is all that was passed, since a filter that is `undefined` is not the same as none. */
export async function exists(
  upstream: Upstream,
  { field, filter, inNodes }: ExistsField,
  given: [filter?: unknown, options?: CallOptions],
): Promise<boolean> {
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

function candidate(field: Field): { typeName: string; rank: number; entry: ExistsField }[] {
  const returned = getNamedType(field.type)
  const inNodes = listDepth(field.type) === 0
  const rows = inNodes ? isObjectType(returned) && returned.getFields().nodes?.type : field.type
  const [filter] = FILTER_ARGUMENTS.flatMap((name) =>
    field.args.filter(
      (argument) => argument.name === name && isInputObjectType(getNamedType(argument.type)),
    ),
  )
  if (!rows || listDepth(rows) !== 1 || !isCompositeType(getNamedType(rows)) || !filter) return []
  const sizes = sizeArguments(field)
  if (field.args.some((one) => isRequiredArgument(one) && one !== filter && one !== sizes[0]))
    return []

  // `posts` beats `drafts` and `recentPosts`, which may each hold only some of the rows.
  const typeName = getNamedType(rows).name
  const stem = typeName.toLowerCase().slice(0, Math.max(typeName.length - 2, 2))
  const namedAfterType = field.name
    .toLowerCase()
    .replace(/^all_?/, '')
    .startsWith(stem)
  const rank =
    (namedAfterType ? 4 : 0) +
    (inNodes ? 0 : 2) +
    Math.min(sizes.length, 1) -
    field.name.length / 1000
  return [{ typeName, rank, entry: { field, filter, inNodes } }]
}
