import { getArgumentValues, versionInfo } from 'graphql'
import type { FieldNode, GraphQLField, GraphQLResolveInfo } from 'graphql'

export type Values = Record<string, unknown>

const WRAPS_VARIABLES = versionInfo.major >= 17

/** The client's variables by name. graphql 17 and some executors wrap them in `{ sources, coerced }`. */
export function variablesOf(info: GraphQLResolveInfo): Values {
  const values = (info.variableValues ?? {}) as Values
  if (values.coerced === undefined) return values
  const declared = info.operation.variableDefinitions?.some(
    ({ variable }) => variable.name.value === 'coerced',
  )
  return declared && !WRAPS_VARIABLES ? values : (values.coerced as Values)
}

/** The arguments that the application's own resolver for `field` would get. */
export function argumentValues(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  info: GraphQLResolveInfo,
): Values {
  const coerced = variablesOf(info)
  const variables = WRAPS_VARIABLES ? { sources: {}, ...info.variableValues, coerced } : coerced
  return getArgumentValues(field, node, variables)
}
