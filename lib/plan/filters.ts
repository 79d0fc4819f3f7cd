import { getNamedType, isInputObjectType } from 'graphql'
import type { GraphQLInputObjectType, GraphQLInputType } from 'graphql'

/* Filters as Prisma, Hasura and PostGraphile name them. */

export const FILTER_ARGUMENTS: readonly string[] = ['where', 'filter', 'condition']

/** The field of a filter that takes a list of filters and requires them all. */
export function andField(type: GraphQLInputObjectType): string | undefined {
  const fields = type.getFields()
  return ['AND', '_and', 'and'].find((name) => fields[name] !== undefined)
}

/** Whether a value of this type can match many rows, as opposed to naming one or holding data. */
export function isFilter(type: GraphQLInputType, key: string): boolean {
  const named = getNamedType(type)
  if (!isInputObjectType(named) || /Unique/.test(named.name)) return false
  return FILTER_ARGUMENTS.includes(key) || andField(named) !== undefined
}
