import { getNullableType, isInputObjectType, isListType, isNonNullType, Kind } from 'graphql'
import type { GraphQLInputType, GraphQLResolveInfo, ValueNode } from 'graphql'
import { argumentValues, variablesIn, variablesOf } from '../../plan/variables'
import type { Values } from '../../plan/variables'
import { bareObject } from '../../support/bare-object'
import type { Scope, Selected } from './selection'

type Read = (info: GraphQLResolveInfo) => Values
/** Gives a written value with these variables in it. */
type Fill = (variables: Values) => unknown

/**
 * The arguments of a field in one call, which must not be changed. graphql-js coerces them once.
 * From then on only the variables are put in their places, since those have been coerced already.
 */
export function argumentsOf(field: Selected, scope: Scope): Values {
  return (field.readArguments ??= readOf(field))(scope as GraphQLResolveInfo)
}

function readOf({ definition, nodes }: Selected): Read {
  const node = nodes[0]!
  const coerce: Read = (info) => argumentValues(definition!, node, info)
  const open = (node.arguments ?? [])
    .map(({ name: { value: name }, value }) => {
      return { name, value, type: definition!.args.find((one) => one.name === name)?.type }
    })
    .filter(({ value, type }) => type && variablesIn(value).length > 0)
  /** Without a value for one of these, graphql-js leaves a member out or words an error. */
  const needed = open.flatMap(({ value, type }) =>
    value.kind === Kind.VARIABLE && !isNonNullType(type) ? [] : variablesIn(value),
  )
  let constants: Values | undefined
  let fills: (readonly [string, Fill])[] = []
  return (info) => {
    const variables = variablesOf(info)
    for (const name of needed) if ((valueOf(variables, name) ?? null) === null) return coerce(info)
    if (!constants) {
      const sample = coerce(info)
      fills = open.map(({ name, value, type }) => [name, fillOf(value, type!, sample[name])])
      constants = { ...sample, ...Object.fromEntries(open.map(({ name }) => [name, undefined])) }
    }
    if (fills.length === 0) return constants
    const args = { ...constants }
    for (const [name, fill] of fills) args[name] = fill(variables)
    return args
  }
}

/** `sample` is what graphql-js made of the node. Only the parts without variables are kept. */
function fillOf(node: ValueNode | undefined, wrapped: GraphQLInputType, sample: unknown): Fill {
  if (!node || variablesIn(node).length === 0) return constant(sample)
  if (node.kind === Kind.VARIABLE) return variable(node.name.value)
  const type = getNullableType(wrapped)
  const members = sample as Values
  if (isListType(type))
    return list(itemsOf(node).map((item, at) => fillOf(item, type.ofType, members[at])))
  // No scalar of the API takes a literal with a variable in it, so there would be no sample.
  if (!isInputObjectType(type) || node.kind !== Kind.OBJECT)
    throw new TypeError(`A variable stands inside a value of ${type}.`)
  return object(
    Object.keys(members).map((name) => {
      const written = node.fields.find((field) => field.name.value === name)
      return [name, fillOf(written?.value, type.getFields()[name]!.type, members[name])]
    }),
  )
}

function constant(value: unknown): Fill {
  return () => value
}

function variable(name: string): Fill {
  return (variables) => valueOf(variables, name)
}

function list(items: readonly Fill[]): Fill {
  return (variables) => items.map((fill) => fill(variables))
}

function object(members: readonly (readonly [string, Fill])[]): Fill {
  return (variables) => {
    const value = bareObject()
    for (const [name, fill] of members) value[name] = fill(variables)
    return value
  }
}

function valueOf(variables: Values, name: string): unknown {
  return Object.hasOwn(variables, name) ? variables[name] : undefined
}

/** One value stands for a list of one. */
function itemsOf(node: ValueNode): readonly ValueNode[] {
  return node.kind === Kind.LIST ? node.values : [node]
}
