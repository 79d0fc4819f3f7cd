import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLFloat,
  GraphQLID,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
  type GraphQLInputType,
  type GraphQLNamedType,
  type GraphQLScalarType,
} from 'graphql'
import { remember } from '../../support/remember'
import type { EnumType, ScalarField, ScalarListField } from '../datamodel/model'
import { createScalars } from './scalars'

/** Fields or arguments by name. One that is `undefined` or `false` is not offered. */
export type Inputs = Record<string, GraphQLInputType | Described | undefined | false>

export type Output = GraphQLFieldConfig<unknown, unknown>
export type Outputs = GraphQLFieldConfigMap<unknown, unknown>

interface Described {
  readonly type: GraphQLInputType
  readonly description: string | undefined
}

/** The named types of one schema, each made when it is first asked for. */
export class Types {
  readonly scalars = {
    ID: GraphQLID,
    String: GraphQLString,
    Int: GraphQLInt,
    Float: GraphQLFloat,
    Boolean: GraphQLBoolean,
    ...createScalars(),
  }
  readonly #named = new Map<string, GraphQLNamedType>()

  named<T extends GraphQLNamedType>(name: string, make: (name: string) => T): T {
    return remember(this.#named, name, make) as T
  }

  object(name: string, fields: () => Outputs): GraphQLObjectType {
    return this.named(name, () => new GraphQLObjectType({ name, fields }))
  }

  input(name: string, fields: () => Inputs): GraphQLInputObjectType {
    return this.named(
      name,
      () => new GraphQLInputObjectType({ name, fields: () => offered(fields()) }),
    )
  }

  enum({ name, description, values }: EnumType): GraphQLEnumType {
    return this.named(name, () => {
      const configs = Object.fromEntries(values.map((value) => [value, {}]))
      return new GraphQLEnumType({ name, description, values: configs })
    })
  }

  /** The type of a scalar field, or of an item of a scalar list. */
  leaf(field: ScalarField | ScalarListField): GraphQLScalarType | GraphQLEnumType {
    return field.type === 'Enum' ? this.enum(field.enum!) : this.scalars[field.type]
  }
}

export function offered(inputs: Inputs): Record<string, Described> {
  // A large datamodel has a hundred thousand of these, so no list is made on the way.
  const described = Object.create(null) as Record<string, Described>
  for (const name of Object.keys(inputs)) {
    const input = inputs[name]
    if (input) described[name] = 'type' in input ? input : { type: input, description: undefined }
  }
  return described
}

export function required<T extends GraphQLNamedType>(type: T): GraphQLNonNull<T> {
  return new GraphQLNonNull(type) as GraphQLNonNull<T>
}

/** `[T!]` */
export function listOf<T extends GraphQLNamedType>(type: T): GraphQLList<GraphQLNonNull<T>> {
  return new GraphQLList(required(type))
}
