import { getOperationAST, getVariableValues, GraphQLError, Kind } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { MAX_INPUT_DEPTH, tooMuch } from '../../support/limits'
import type { Values } from '../../plan/variables'
import { remember } from '../../support/remember'
import { WRAPS_VARIABLES } from '../../support/selection/scope'
import type { Request } from '../../transport/transport'
import type { Scope } from '../read/selection'
import type { QuickVariables } from './variables'

const MAX_VARIABLE_ERRORS = 50
const fragmentsByDocument = new WeakMap<DocumentNode, Scope['fragments']>()

/** Picks the operation and coerces its variables, or says why that cannot be done. */
export function scopeOf(
  schema: GraphQLSchema,
  quick: QuickVariables,
  request: Request,
): Scope | readonly GraphQLError[] {
  const { document } = request.operation
  const operation = getOperationAST(document, request.operationName)
  if (!operation) {
    const message = request.operationName
      ? `Unknown operation named "${request.operationName}".`
      : 'Must provide operation name if query contains multiple operations.'
    return [new GraphQLError(message)]
  }
  const fragments = remember(fragmentsByDocument, document, fragmentsOf)
  const coerced = quick.coerce(operation, request.variables ?? {})
  if (coerced)
    return {
      operation,
      fragments,
      variableValues: WRAPS_VARIABLES ? { sources: {}, coerced } : coerced,
    }
  const definitions = operation.variableDefinitions ?? []
  const result = getVariableValues(schema, definitions, bareCopy(request.variables ?? {}), {
    maxErrors: MAX_VARIABLE_ERRORS,
  }) as { errors?: readonly GraphQLError[]; coerced?: Values; variableValues?: Values }
  if (result.errors) return result.errors
  // graphql 17 gives the second, and wants it back as it is.
  return { operation, fragments, variableValues: (result.coerced ?? result.variableValues)! }
}

/**
 * A copy without prototypes, in which graphql-js cannot mistake `constructor` for a given field.
 * It also refuses a depth that would overflow the stack there.
 */
export function bareCopy<T>(value: T, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_INPUT_DEPTH) {
    throw tooMuch(`A variable is more than ${MAX_INPUT_DEPTH} levels deep. Flatten it.`)
  }
  if (Array.isArray(value)) return value.map((item: unknown) => bareCopy(item, depth + 1)) as T
  if (typeof (value as Values).toJSON === 'function') return value
  const copy = Object.create(null) as Values
  for (const key of Object.keys(value)) copy[key] = bareCopy((value as Values)[key], depth + 1)
  return copy as T
}

function fragmentsOf({ definitions }: DocumentNode): Scope['fragments'] {
  const fragments = Object.create(null) as Scope['fragments']
  for (const one of definitions) {
    if (one.kind === Kind.FRAGMENT_DEFINITION) fragments[one.name.value] = one
  }
  return fragments
}
