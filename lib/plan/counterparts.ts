import {
  getNamedType,
  getNullableType,
  GraphQLScalarType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  Kind,
} from 'graphql'
import type {
  GraphQLCompositeType,
  GraphQLInputType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLOutputType,
  GraphQLSchema,
  GraphQLType,
} from 'graphql'
import { remember } from '../support/remember'

/* How the application's types line up with the upstream's. */

const BUILT_IN = new Set(['ID', 'String', 'Int', 'Float', 'Boolean'])
const byUpstreamName = new WeakMap<GraphQLSchema, Map<string, GraphQLNamedType[]>>()

/**
 * What the upstream calls `type`. `# import User as Person` leaves `@renamed(from: "User")` on it,
 * which `createSchema` moves to `extensions.bindery.renamedFrom`.
 */
export function upstreamName(type: GraphQLNamedType): string {
  const extension = type.extensions?.bindery as { renamedFrom?: string } | undefined
  const mark = type.astNode?.directives?.find(({ name }) => name.value === 'renamed')
  const from = mark?.arguments?.find(({ name }) => name.value === 'from')?.value
  return from?.kind === Kind.STRING ? from.value : (extension?.renamedFrom ?? type.name)
}

/** The application's types that stand for an upstream type of this name; several services may each have one. */
export function counterparts(app: GraphQLSchema, name: string): readonly GraphQLNamedType[] {
  const index = remember(byUpstreamName, app, () => {
    const types = new Map<string, GraphQLNamedType[]>()
    for (const type of Object.values(app.getTypeMap())) {
      remember(types, upstreamName(type), () => []).push(type)
    }
    return types
  })
  return index.get(name) ?? []
}

export function possibleTypes(
  schema: GraphQLSchema,
  type: GraphQLCompositeType,
): readonly GraphQLObjectType[] {
  return isAbstractType(type) ? schema.getPossibleTypes(type) : [type]
}

/** Whether a fragment on `typeName` applies to a value of `type`. */
export function isOfType(
  schema: GraphQLSchema,
  type: GraphQLObjectType,
  typeName: string,
): boolean {
  if (type.name === typeName) return true
  const named = schema.getType(typeName)
  return isAbstractType(named) && schema.isSubType(named, type)
}

export function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type)
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0
}

/** Whether the upstream's value can fill the application's field. Nullability and type names may differ. */
export function sameShape(app: GraphQLOutputType, upstream: GraphQLOutputType): boolean {
  const [ours, theirs] = [getNamedType(app), getNamedType(upstream)]
  if (isLeafType(ours) !== isLeafType(theirs)) return false
  // A scalar such as Json may hold a list.
  return listDepth(app) === listDepth(upstream) || (isCustomScalar(theirs) && !listDepth(upstream))
}

/** Whether a value of the application's argument can be given to the upstream's. */
export function fitsArgument(app: GraphQLInputType, upstream: GraphQLInputType): boolean {
  const [ours, theirs] = [getNamedType(app), getNamedType(upstream)]
  if (isCustomScalar(theirs)) return true
  if (listDepth(app) > listDepth(upstream)) return false
  if (isInputObjectType(ours) || isInputObjectType(theirs)) {
    return isInputObjectType(ours) && isInputObjectType(theirs)
  }
  if (isEnumType(ours) || isEnumType(theirs)) return isEnumType(ours) && isEnumType(theirs)
  const widens = ['String ID', 'ID String', 'Int ID', 'Int Float']
  return (
    ours.name === theirs.name ||
    isCustomScalar(ours) ||
    widens.includes(`${ours.name} ${theirs.name}`)
  )
}

export function isCustomScalar(type: GraphQLNamedType): boolean {
  return type instanceof GraphQLScalarType && !BUILT_IN.has(type.name)
}
