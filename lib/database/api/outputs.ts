import {
  GraphQLBoolean,
  GraphQLID,
  GraphQLInt,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
} from 'graphql'
import type { Field, Model } from '../datamodel/model'
import { modelNames } from './names'
import { listArguments, mutationType } from './read-inputs'
import { listOf, offered, required, type Types } from './types'

export type Output = GraphQLFieldConfig<unknown, unknown>
type Outputs = GraphQLFieldConfigMap<unknown, unknown>

export function modelType(types: Types, model: Model): GraphQLObjectType {
  return types.named(model.name, (name) => {
    const { id, description } = model
    const isNode = id.name === 'id' && id.type === 'ID' && !id.hidden
    return new GraphQLObjectType({
      name,
      description,
      interfaces: isNode ? [nodeInterface(types)] : [],
      fields: () => outputsOf(types, model.fields),
    })
  })
}

export function nodeInterface(types: Types): GraphQLInterfaceType {
  return types.named('Node', (name) => {
    const fields = { id: { type: required(GraphQLID) } }
    return new GraphQLInterfaceType({ name, description: 'A row that `node` can find.', fields })
  })
}

export function connectionType(types: Types, model: Model): GraphQLObjectType {
  const names = modelNames(model)
  const edge = object(types, names.edge, () => ({
    node: { type: required(modelType(types, model)) },
    cursor: { type: required(GraphQLString), description: 'For `after` and `before`.' },
  }))
  const aggregate = object(types, names.aggregate, () => ({
    count: { type: required(GraphQLInt), description: 'The number of rows on this page.' },
  }))
  return object(types, names.connection, () => ({
    pageInfo: { type: required(pageInfo(types)) },
    edges: { type: new GraphQLNonNull(new GraphQLList(edge)) },
    aggregate: { type: required(aggregate) },
    totalCount: {
      type: required(GraphQLInt),
      description: 'The number of rows that match `where`, whatever the page.',
    },
  }))
}

export function batchPayload(types: Types): GraphQLObjectType {
  return object(types, 'BatchPayload', () => ({
    count: { type: required(types.scalars.Long), description: 'The number of rows that matched.' },
  }))
}

export function subscriptionPayload(types: Types, model: Model): GraphQLObjectType {
  const names = modelNames(model)
  const scalars = model.fields.filter((field) => field.kind !== 'relation' && !field.hidden)
  return object(types, names.subscriptionPayload, () => ({
    mutation: { type: required(mutationType(types)) },
    node: { type: modelType(types, model) },
    updatedFields: { type: listOf(GraphQLString) },
    ...(scalars.length > 0 && {
      previousValues: {
        type: object(types, names.previousValues, () => outputsOf(types, scalars)),
      },
    }),
  }))
}

function pageInfo(types: Types): GraphQLObjectType {
  return object(types, 'PageInfo', () => ({
    hasNextPage: { type: required(GraphQLBoolean), description: 'Whether `first` cut rows off.' },
    hasPreviousPage: {
      type: required(GraphQLBoolean),
      description: 'Whether `last` cut rows off.',
    },
    startCursor: { type: GraphQLString },
    endCursor: { type: GraphQLString },
  }))
}

function object(types: Types, name: string, fields: () => Outputs): GraphQLObjectType {
  return types.named(name, () => new GraphQLObjectType({ name, fields }))
}

function outputsOf(types: Types, fields: readonly Field[]): Outputs {
  return Object.fromEntries(
    fields
      .filter(({ hidden }) => !hidden)
      .map((field) => [field.name, { ...outputOf(types, field), description: field.description }]),
  )
}

function outputOf(types: Types, field: Field): Output {
  if (field.kind === 'scalarList') return { type: new GraphQLNonNull(listOf(types.leaf(field))) }
  if (field.kind === 'relation' && field.list) {
    const args = offered(listArguments(types, field.target))
    return { type: listOf(modelType(types, field.target)), args }
  }
  const type = field.kind === 'scalar' ? types.leaf(field) : modelType(types, field.target)
  return { type: field.required ? required(type) : type }
}
