import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
  isScalarType,
  isSpecifiedScalarType,
  isUnionType,
} from 'graphql'
import type {
  GraphQLArgument,
  GraphQLCompositeType,
  GraphQLEnumType,
  GraphQLField,
  GraphQLInputField,
  GraphQLInterfaceType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
} from 'graphql'
import { block, docComment, unionOfNames } from './code-text'
import type { ScalarTypes } from './scalars'
import { isSplit } from './type-names'
import type { TypeNames } from './type-names'

export interface RenderContext {
  readonly schema: GraphQLSchema
  readonly scalars: ReadonlyMap<string, ScalarTypes>
  readonly names: TypeNames
}

interface TypeContext extends RenderContext {
  /** These get a `__typename`, by which code can narrow the union. */
  readonly unionMembers: ReadonlySet<GraphQLNamedType>
}

/** A declaration for each type of the schema, then the `$Types` table that selections walk. */
export function renderTypes(context: RenderContext): string[] {
  const types = valueTypesOf(context.schema)
  const unionMembers = new Set(types.filter(isUnionType).flatMap((union) => union.getTypes()))
  const declarations = types.map((type) => renderType(type, { ...context, unionMembers }))
  const facts = types.filter(isCompositeType).map((type) => renderFacts(type, context))
  return [...declarations, `interface $Types ${block(facts)}`]
}

/** An argument, or a field of an input type, as a member. */
export function renderInputValue(
  value: GraphQLArgument | GraphQLInputField,
  names: TypeNames,
): string {
  const type = names.input(value.type)
  const member = isRequiredArgument(value as GraphQLArgument)
    ? `${value.name}: ${type}`
    : `${value.name}?: ${type} | undefined`
  return docComment(value) + member
}

/** A root type is the type of a value only if something leads back to it. */
function valueTypesOf(schema: GraphQLSchema): GraphQLNamedType[] {
  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type))
  const reached = new Set<GraphQLNamedType>(
    types.flatMap((type) => [
      ...fieldsOf(type).map((field) => getNamedType(field.type)),
      ...(isAbstractType(type) ? schema.getPossibleTypes(type) : []),
    ]),
  )
  const roots: unknown[] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ]
  return types.filter((type) => !roots.includes(type) || reached.has(type))
}

function renderType(type: GraphQLNamedType, context: TypeContext): string {
  const { names } = context
  if (isScalarType(type)) return renderScalar(type, context)
  const comment = docComment(type)
  if (isEnumType(type)) return comment + names.declare('type', type, `=${renderValues(type)}`)
  if (isUnionType(type)) {
    const members = type.getTypes().map((member) => names.local(member))
    return comment + names.declare('type', type, `= ${members.join(' | ') || 'never'}`)
  }
  const members = isInputObjectType(type)
    ? Object.values(type.getFields()).map((field) => renderInputValue(field, names))
    : renderFields(type, context)
  return comment + names.declare('interface', type, block(members))
}

function renderScalar(type: GraphQLScalarType, { scalars, names }: RenderContext): string {
  const types = scalars.get(type.name)!
  const comment = isSpecifiedScalarType(type) ? '' : docComment(type)
  const declaration = comment + names.declare('type', type, `= ${types.input}`)
  if (!isSplit(type.name, types)) return declaration
  return [
    declaration,
    `export type ${type.name}_Input = ${types.input}`,
    `export type ${type.name}_Output = ${types.output}`,
  ].join('\n')
}

function renderValues(type: GraphQLEnumType): string {
  const values = type.getValues().map((value) => `\n${docComment(value)}| '${value.name}'`)
  return values.join('').replaceAll('\n', '\n  ') || ' never'
}

function renderFields(
  type: GraphQLObjectType | GraphQLInterfaceType,
  { schema, names, unionMembers }: TypeContext,
): string[] {
  const fields = fieldsOf(type).map((field) => {
    const mark = isNonNullType(field.type) ? '' : '?'
    return `${docComment(field)}${field.name}${mark}: ${names.output(field.type)}`
  })
  const possible = isInterfaceType(type) ? schema.getPossibleTypes(type) : [type]
  const needsTypename = isInterfaceType(type) || unionMembers.has(type)
  return needsTypename ? [`__typename?: ${unionOfNames(possible)}`, ...fields] : fields
}

/** One row of the table: see `TypeFacts` in typed-results/select.ts. */
function renderFacts(type: GraphQLCompositeType, { schema, names }: RenderContext): string {
  const isLink = (field: GraphQLField<unknown, unknown>): boolean =>
    isCompositeType(getNamedType(field.type))
  const links = fieldsOf(type)
    .filter(isLink)
    .map((field) => `${field.name}: '${getNamedType(field.type).name}'`)
  const needArguments = fieldsOf(type).filter(
    (field) => !isLink(field) && field.args.some(isRequiredArgument),
  )
  const facts = [
    `fields: ${isUnionType(type) ? 'unknown' : names.local(type)}`,
    `links: ${links.length > 0 ? `{ ${links.join('; ')} }` : 'unknown'}`,
  ]
  if (needArguments.length > 0) facts.push(`needArguments: ${unionOfNames(needArguments)}`)
  if (isAbstractType(type)) facts.push(`possible: ${unionOfNames(schema.getPossibleTypes(type))}`)
  return `${type.name}: { ${facts.join('; ')} }`
}

function fieldsOf(type: GraphQLNamedType): GraphQLField<unknown, unknown>[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : []
}
