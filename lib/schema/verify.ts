import { getNamedType, isCompositeType, isObjectType, isRequiredArgument, Kind } from 'graphql'
import type { FieldNode, GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql'
import { upstreamOf } from '../binding/delegate'
import { forwardOf } from '../binding/forward'
import type { Forward } from '../binding/forward'
import { joinOf } from '../binding/join'
import { routeJoin } from '../binding/join-route'
import { located } from '../imports/place'
import { sameShape, upstreamName } from '../plan/counterparts'
import { compileNeeds } from '../plan/needs'
import { Planner } from '../plan/planner'
import { Planning } from '../plan/planning'
import { kindOf, rootField } from '../plan/root-field'
import type { Field } from '../plan/root-field'
import { BinderyError, messageOf } from '../support/errors'
import { didYouMean } from '../support/near-name'
import { Collector } from '../support/selection/collect'

/** Checks every forward, join and need against the upstreams that are known, and reports all that are wrong. */
export function verify(schema: GraphQLSchema, upstreams: ReadonlyMap<string, GraphQLSchema>): void {
  const problems: string[] = []
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const place = `${type.name}.${field.name}`
      const forward = forwardOf(field.subscribe ?? field.resolve)
      const join = joinOf(field.resolve)
      const upstream = upstreams.get((forward ?? join)?.to ?? '')
      try {
        if (upstream && join) routeJoin(upstream, join, place, field.args)
        if (forward) {
          const check = (target: GraphQLSchema): void => {
            const problem = forwardProblem(schema, type, field, target, forward)
            if (!problem) return
            throw new BinderyError('BAD_SCHEMA', `${place} forwards to "${forward.to}". ${problem}`)
          }
          if (upstream) check(upstream)
          else checkOnFirstUse(field, forward.to, check)
        }
        if (field.extensions?.bindery) verifyNeeds(schema, type, field, [...upstreams.values()])
      } catch (error) {
        problems.push(located(field.astNode!, messageOf(error)))
      }
    }
  }
  if (problems.length > 0) throw new BinderyError('BAD_SCHEMA', problems.join('\n'))
}

/** For a binding that only the context has. Unchecked, a wrong type can put a whole row into an error message. */
function checkOnFirstUse(field: Field, to: string, check: (upstream: GraphQLSchema) => void): void {
  const slot = field.subscribe ? 'subscribe' : 'resolve'
  const forward = field[slot]!
  const checked = new WeakSet<GraphQLSchema>()
  field[slot] = (parent, args, context, info) => {
    const upstream = upstreamOf((context as Record<string, unknown> | undefined)?.[to])?.schema
    if (upstream && !checked.has(upstream)) {
      check(upstream)
      checked.add(upstream)
    }
    return forward(parent, args, context, info)
  }
}

function forwardProblem(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  field: Field,
  upstream: GraphQLSchema,
  forward: Forward,
): string | undefined {
  let target: Field
  try {
    target = rootField(upstream, kindOf(schema, type), forward.field ?? field.name)
  } catch (error) {
    return messageOf(error)
  }
  if (!sameShape(field.type, target.type))
    return `It returns ${field.type}, but "${target.name}" returns ${target.type}.`
  // A function of the application's may use or supply any argument.
  if (forward.args || forward.guard) return undefined
  const [ours, theirs] = [field, target].map(({ args }) => args.map(({ name }) => name)) as [
    string[],
    string[],
  ]
  const ignored = ours.find((name) => !theirs.includes(name))
  const missing = target.args.find((one) => isRequiredArgument(one) && !ours.includes(one.name))
  if (missing)
    return `"${target.name}" requires the argument "${missing.name}". Declare it, or use forwardTo with \`args\`.`
  return (
    ignored &&
    `"${target.name}" has no argument "${ignored}", so it would be ignored.${didYouMean(ignored, theirs)}`
  )
}

/** Plans a selection of just this field. Several upstreams may have a type of its name; one must do. */
function verifyNeeds(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  field: Field,
  upstreams: readonly GraphQLSchema[],
): void {
  const selected: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: field.name } }
  const info = {
    schema,
    returnType: type,
    parentType: type,
    fieldName: field.name,
    fieldNodes: [
      { ...selected, selectionSet: { kind: Kind.SELECTION_SET, selections: [selected] } },
    ],
    path: { prev: undefined, key: field.name, typename: type.name },
    fragments: {},
    variableValues: {},
  } as unknown as GraphQLResolveInfo
  let failure: unknown
  for (const upstream of upstreams) {
    const source = getNamedType(upstream.getType(upstreamName(type)))
    if (!isCompositeType(source)) continue
    const root = { ...field, type: source, args: [] } as Field
    try {
      const needs = compileNeeds([])
      const target = { upstream, kind: 'query', field: root, needs, transformed: false } as const
      new Planner(new Planning(target, info, new Collector(info))).root()
      return
    } catch (error) {
      if (error instanceof BinderyError) failure ??= error
    }
  }
  if (failure) throw failure
}
