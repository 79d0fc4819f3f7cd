import { getArgumentValues, Kind } from 'graphql'
import type { FieldNode, GraphQLField, GraphQLResolveInfo, ValueNode } from 'graphql'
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

/** The names of the variables in a written value, at any depth. */
export function variablesIn(node: ValueNode): string[] {
  if (node.kind === Kind.LIST) return node.values.flatMap(variablesIn)
  if (node.kind === Kind.OBJECT) return node.fields.flatMap(({ value }) => variablesIn(value))
  return node.kind === Kind.VARIABLE ? [node.name.value] : []
}
