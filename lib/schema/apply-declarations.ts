import { isObjectType } from 'graphql'
import type { GraphQLInterfaceType, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { forwardOf, forwardTo } from '../binding/forward'
import { joinTo } from '../binding/join'
import { errorAt } from '../imports/place'
import { fragmentOf, parseNeeds, resolverEntries } from '../plan/needs'
import type { FieldExtension } from '../plan/needs'
import type { Field } from '../plan/root-field'
import { messageOf } from '../support/errors'
import type { Declaration } from './directives'

/** Gives a newly built schema the resolvers and extensions that its directives stand for. */
export function applyDeclarations(
  schema: GraphQLSchema,
  declarations: readonly Declaration[],
): void {
  // A type's @forward covers only the fields that their own directives left without a resolver.
  for (const declaration of declarations)
    if (declaration.fieldName) applyToField(schema, declaration)
  for (const declaration of declarations)
    if (!declaration.fieldName) applyToType(schema, declaration)
}

/** Carries over what `makeExecutableSchema` loses: a resolver's `fragment`, and that it forwards. */
export function applyResolverMaps(schema: GraphQLSchema, maps: readonly object[]): void {
  const entries = resolverEntries(maps)
  const last = new Map(
    entries.map((entry) => [`${entry.typeName}.${entry.fieldName}`, entry.resolver]),
  )
  for (const { typeName, fieldName, resolver } of entries) {
    const type = schema.getType(typeName)
    const field = isObjectType(type) && type.getFields()[fieldName]
    if (!field) continue
    const fragment = fragmentOf(resolver)
    if (fragment) addNeeds(field, fragment)
    // A later map's resolver for the field has replaced this one.
    if (!forwardOf(resolver as object) || last.get(`${typeName}.${fieldName}`) !== resolver)
      continue
    field.resolve = undefined
    field[resolverSlot(schema, type)] = resolver as Field['resolve']
  }
}

function addNeeds(field: Field, needs: string): void {
  parseNeeds(needs)
  const known = field.extensions?.bindery as FieldExtension | undefined
  const bindery = { ...known, needs: [known?.needs ?? [], needs].flat() }
  field.extensions = { ...field.extensions, bindery }
}

function applyToField(schema: GraphQLSchema, declaration: Declaration): void {
  const { name, args, typeName, fieldName, node } = declaration
  const type = schema.getType(typeName) as GraphQLObjectType | GraphQLInterfaceType
  const field = type.getFields()[fieldName!]!
  const wrong = (problem: string): Error =>
    errorAt(node, `@${name} on ${typeName}.${fieldName}: ${problem}`)
  if (name === 'forward' || name === 'join') {
    if (!isObjectType(type)) throw wrong('An interface has no resolvers. Put it on each type.')
    const slot = resolverSlot(schema, type)
    if (field[slot]) throw wrong('The field has a resolver too. Remove one of the two.')
    field[slot] = name === 'forward' ? forwarder(args) : joiner(args)
  }
  try {
    if (name === 'needs' || name === 'join')
      addNeeds(field, name === 'needs' ? args.fields : args.from)
  } catch (error) {
    throw wrong(messageOf(error))
  }
}

function applyToType(schema: GraphQLSchema, { name, args, typeName, node }: Declaration): void {
  const type = schema.getType(typeName)!
  if (name === 'renamed')
    type.extensions = { ...type.extensions, bindery: { renamedFrom: args.from } }
  if (name !== 'forward') return
  const root = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].find(
    (one) => one === type,
  )
  if (!root || args.field) {
    const problem = root
      ? '`field` names one field'
      : 'Only a root type or one with @key can be forwarded'
    throw errorAt(node, `@forward on ${typeName}: ${problem}. Put the directive on a field.`)
  }
  for (const field of Object.values(root.getFields()))
    field[resolverSlot(schema, root)] ??= forwarder(args)
}

function resolverSlot(schema: GraphQLSchema, type: GraphQLObjectType): 'resolve' | 'subscribe' {
  return type === schema.getSubscriptionType() ? 'subscribe' : 'resolve'
}

function forwarder({ to, field }: { to: string; field?: string }): Field['resolve'] {
  return forwardTo(to, { field })
}

function joiner({
  to,
  ...options
}: Extract<Declaration, { name: 'join' }>['args']): Field['resolve'] {
  return joinTo(to, options).resolve
}
