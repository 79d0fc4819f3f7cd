import { isEnumType, isInputObjectType, isInterfaceType, isObjectType } from 'graphql'
import type { GraphQLEnumValue, GraphQLInputField, GraphQLNamedType, GraphQLSchema } from 'graphql'
import type { Field } from '../../plan/root-field'

export type Member = Field | GraphQLInputField | GraphQLEnumValue

/** The fields, input fields or values of a type. */
export function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues()
  return isInputObjectType(type) ? Object.values(type.getFields()) : fieldsOf(type)
}

export function memberOf(type: GraphQLNamedType | undefined, name: string): Member | undefined {
  if (isEnumType(type)) return type.getValue(name) ?? undefined
  return isInputObjectType(type) ? type.getFields()[name] : fieldOf(type, name)
}

/** The fields of an object type or interface; none for other types. */
export function fieldsOf(type: GraphQLNamedType): readonly Field[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : []
}

export function fieldOf(type: GraphQLNamedType | undefined, name: string): Field | undefined {
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined
}

/** The types that a schema's text defines. */
export function definedTypes(schema: GraphQLSchema): GraphQLNamedType[] {
  return Object.values(schema.getTypeMap()).filter(({ astNode }) => astNode)
}
