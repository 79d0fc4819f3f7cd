import {
  getNamedType,
  getOperationAST,
  isInputObjectType,
  isSpecifiedScalarType,
  typeFromAST,
} from 'graphql'
import type { GraphQLSchema, GraphQLType } from 'graphql'
import type { Values } from '../../plan/variables'
import { holdsLargeInteger, LargeInteger } from '../../support/json'
import type { Request } from '../../transport/transport'

/**
 * GraphQL's own scalars know nothing of a {@link LargeInteger}, so each one that is meant for them
 * becomes what they take: the digits for an ID, and otherwise the nearest number.
 */
export function settleIntegers(schema: GraphQLSchema, request: Request): void {
  const { operation, operationName, variables } = request
  if (!holdsLargeInteger(variables)) return
  const definitions = getOperationAST(operation.document, operationName)?.variableDefinitions
  for (const { variable, type } of definitions ?? []) {
    settle(variables, variable.name.value, typeFromAST(schema, type))
  }
}

function settle(holder: Values, key: string, type: GraphQLType | undefined): void {
  const [value, named] = [holder[key], getNamedType(type)]
  if (value instanceof LargeInteger && named && isSpecifiedScalarType(named)) {
    holder[key] = named.name === 'ID' ? value.digits : Number(value)
  } else if (holdsLargeInteger(value)) {
    const fields = isInputObjectType(named) ? named.getFields() : undefined
    for (const name of Object.keys(value as Values)) {
      settle(value as Values, name, Array.isArray(value) ? named : fields?.[name]?.type)
    }
  }
}
