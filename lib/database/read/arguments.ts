import { isNonNullType, Kind } from 'graphql'
import type { GraphQLResolveInfo, ValueNode, VariableNode } from 'graphql'
import { argumentValues, variablesOf } from '../../plan/variables'
import type { Values } from '../../plan/variables'
import type { Scope, Selected } from './selection'

type Read = (info: GraphQLResolveInfo) => Values

/**
 * The arguments of a field in one call, which must not be changed. Usually each is a constant or a
 * whole variable, and then nothing is coerced again.
 */
export function argumentsOf(field: Selected, scope: Scope): Values {
  return (field.readArguments ??= readOf(field))(scope as GraphQLResolveInfo)
}

function readOf({ definition, nodes }: Selected): Read {
  const node = nodes[0]!
  const coerce: Read = (info) => argumentValues(definition!, node, info)
  const open = (node.arguments ?? []).filter(({ value }) => hasVariable(value))
  if (open.some(({ value }) => value.kind !== Kind.VARIABLE)) return coerce
  const passed = open.map(({ name, value }) => ({
    name: name.value,
    variable: (value as VariableNode).name.value,
    required: isNonNullType(definition!.args.find((one) => one.name === name.value)?.type),
  }))
  let constants: Values | undefined
  return (info) => {
    constants ??= Object.fromEntries(
      Object.entries(coerce(info)).filter(([key]) => !passed.some(({ name }) => name === key)),
    )
    if (passed.length === 0) return constants
    const [variables, args] = [variablesOf(info), { ...constants }]
    for (const { name, variable, required } of passed) {
      args[name] = Object.hasOwn(variables, variable) ? variables[variable] : undefined
      // graphql-js words the error.
      if (required && (args[name] ?? null) === null) return coerce(info)
    }
    return args
  }
}

function hasVariable(node: ValueNode): boolean {
  if (node.kind === Kind.LIST) return node.values.some(hasVariable)
  if (node.kind === Kind.OBJECT) return node.fields.some(({ value }) => hasVariable(value))
  return node.kind === Kind.VARIABLE
}
