import { versionInfo } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'

/** What a selection depends on besides its own nodes. */
export type Scope = Pick<GraphQLResolveInfo, 'operation' | 'fragments' | 'variableValues'>

export type Values = Record<string, unknown>

export const WRAPS_VARIABLES = versionInfo.major >= 17

/** The client's variables by name. graphql 17 and some executors wrap them in `{ sources, coerced }`. */
export function variablesOf(scope: Scope): Values {
  const values = (scope.variableValues ?? {}) as Values
  if (values.coerced === undefined) return values
  const declared = scope.operation.variableDefinitions?.some(
    ({ variable }) => variable.name.value === 'coerced',
  )
  return declared && !WRAPS_VARIABLES ? values : (values.coerced as Values)
}

/** graphql 17 and graphql-tools' executor (in Yoga) each say when the client has left. */
export function signalOf(
  info: GraphQLResolveInfo & { getAbortSignal?(): AbortSignal | undefined; signal?: AbortSignal },
): AbortSignal | undefined {
  return info.getAbortSignal?.() ?? info.signal
}
