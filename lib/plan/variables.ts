import { getArgumentValues } from 'graphql'
import type { FieldNode, GraphQLField, GraphQLResolveInfo } from 'graphql'
import { variablesOf, WRAPS_VARIABLES } from '../support/selection/scope'
import type { Values } from '../support/selection/scope'

export { variablesOf }
export type { Values }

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
