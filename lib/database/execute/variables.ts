import { isInputObjectType, isListType, isNonNullType, typeFromAST } from 'graphql'
import type {
  GraphQLInputObjectType,
  GraphQLInputType,
  GraphQLLeafType,
  GraphQLSchema,
  OperationDefinitionNode,
} from 'graphql'
import { bareObject } from '../../support/bare-object'
import { MAX_INPUT_DEPTH } from '../../support/limits'
import { remember } from '../../support/remember'
import type { Values } from '../../support/selection/scope'

/** Throws for any value that is not plainly right. It is never given `undefined`. */
type Coerce = (value: unknown, depth: number) => unknown

const UNUSUAL = new Error('left to graphql-js')

/**
 * Coerces variables in the usual case, in which they are all given and right. graphql-js tries every
 * field of an input type, and a filter has dozens; this looks only at those that are there.
 */
export class QuickVariables {
  readonly #schema: GraphQLSchema
  readonly #byOperation = new WeakMap<OperationDefinitionNode, Coerce | null>()
  readonly #byType = new Map<GraphQLInputObjectType, Coerce>()

  constructor(schema: GraphQLSchema) {
    this.#schema = schema
  }

  /** Nothing, if it takes graphql-js to fill in a default or to word an error. */
  coerce(operation: OperationDefinitionNode, given: Values): Values | undefined {
    try {
      const coerce = remember(this.#byOperation, operation, this.#operation)
      return coerce?.(given, 0) as Values | undefined
    } catch {
      return undefined
    }
  }

  readonly #operation = ({ variableDefinitions = [] }: OperationDefinitionNode): Coerce | null => {
    if (variableDefinitions.some(({ defaultValue }) => defaultValue)) return null
    const types = variableDefinitions.map(
      ({ variable, type }) => [variable.name.value, typeFromAST(this.#schema, type)] as const,
    )
    return this.#members(types as [string, GraphQLInputType][])
  }

  #coercer(type: GraphQLInputType): Coerce {
    if (isNonNullType(type)) {
      const inner = this.#coercer(type.ofType)
      return (value, depth) => inner(value, depth) ?? refuse()
    }
    let present: Coerce
    if (isListType(type)) {
      const item = this.#coercer(type.ofType)
      present = (value, depth) =>
        Array.isArray(value)
          ? Array.from(value, (one) => item(one ?? refuse(), depth + 1))
          : refuse()
    } else if (isInputObjectType(type)) {
      // Input types refer to one another, so each is read when a value of it first comes.
      const read = (): Coerce =>
        this.#members(Object.values(type.getFields()).map((field) => [field.name, field.type]))
      let members: Coerce | undefined
      present = (value, depth) => (members ??= remember(this.#byType, type, read))(value, depth)
    } else present = (value) => leaf(type, value)
    return (value, depth) => (value === null ? null : present(value, depth))
  }

  #members(types: readonly (readonly [string, GraphQLInputType])[]): Coerce {
    const coercers = new Map(types.map(([name, type]) => [name, this.#coercer(type)]))
    const required = types.filter(([, type]) => isNonNullType(type)).map(([name]) => name)
    return (value, depth) => {
      const prototype: unknown = typeof value === 'object' && Object.getPrototypeOf(value)
      if ((prototype !== Object.prototype && prototype !== null) || depth >= MAX_INPUT_DEPTH)
        refuse()
      const coerced = bareObject()
      for (const name of Object.keys(value as Values)) {
        const member = (value as Values)[name]
        if (member !== undefined)
          coerced[name] = (coercers.get(name) ?? refuse())(member, depth + 1)
      }
      for (const name of required) if (coerced[name] === undefined) refuse()
      return coerced
    }
  }
}

/** A Json value may be too deep, which the slow way finds out. */
function leaf(type: GraphQLLeafType, value: unknown): unknown {
  return (typeof value === 'object' ? undefined : type.parseValue(value)) ?? refuse()
}

function refuse(): never {
  throw UNUSUAL
}
