import {
  GraphQLBoolean,
  GraphQLID,
  GraphQLInt,
  GraphQLInterfaceType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
} from 'graphql'
import type { Field, Model } from '../datamodel/model'
import { modelNames } from '../datamodel/naming/names'
import { totalsOutput } from './aggregates'
import { totalsOf } from './meanings'
import { listArguments, mutationType } from './read-inputs'
import { listOf, offered, required, type Output, type Outputs, type Types } from './types'

export function modelType(types: Types, model: Model): GraphQLObjectType {
  return types.named(model.name, (name) => {
    const { key, description } = model
    const isNode =
      key.length === 1 && key.every((id) => id.name === 'id' && id.type === 'ID' && !id.hidden)
    const totals = (): Outputs =>
      Object.fromEntries(
        [...totalsOf(model)].map(([name, { target }]) => [name, totalsOutput(types, target)]),
      )
    return new GraphQLObjectType({
      name,
      description,
      interfaces: isNode ? [nodeInterface(types)] : [],
      fields: () => ({ ...outputsOf(types, model.fields), ...totals() }),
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
  const edge = types.object(names.edge, () => ({
    node: { type: required(modelType(types, model)) },
    cursor: { type: required(GraphQLString), description: 'For `after` and `before`.' },
  }))
  const aggregate = types.object(names.aggregate, () => ({
    count: { type: required(GraphQLInt), description: 'The number of rows on this page.' },
  }))
  return types.object(names.connection, () => ({
    pageInfo: { type: required(pageInfo(types, model)) },
    edges: { type: new GraphQLNonNull(new GraphQLList(edge)) },
    aggregate: { type: required(aggregate) },
    totalCount: {
      type: required(GraphQLInt),
      description: 'The number of rows that match `where`, whatever the page.',
    },
  }))
}

export function batchPayload(types: Types): GraphQLObjectType {
  return types.object('BatchPayload', () => ({
    count: { type: required(types.scalars.Long), description: 'The number of rows that matched.' },
  }))
}

export function subscriptionPayload(types: Types, model: Model): GraphQLObjectType {
  const names = modelNames(model)
  const scalars = model.fields.filter((field) => field.kind !== 'relation' && !field.hidden)
  return types.object(names.subscriptionPayload, () => ({
    mutation: { type: required(mutationType(types)) },
    node: { type: modelType(types, model) },
    updatedFields: { type: listOf(GraphQLString) },
    ...(scalars.length > 0 && {
      previousValues: {
        type: types.object(names.previousValues, () => outputsOf(types, scalars)),
      },
    }),
  }))
}

function pageInfo(types: Types, { apiVersion }: Model): GraphQLObjectType {
  const [next, previous] =
    apiVersion === 1
      ? ['Whether `first` cut rows off.', 'Whether `last` cut rows off.']
      : ['Whether matching rows follow this page.', 'Whether matching rows come before this page.']
  return types.object('PageInfo', () => ({
    hasNextPage: { type: required(GraphQLBoolean), description: next },
    hasPreviousPage: {
      type: required(GraphQLBoolean),
      description: previous,
    },
    startCursor: { type: GraphQLString },
    endCursor: { type: GraphQLString },
  }))
}

function outputsOf(types: Types, fields: readonly Field[]): Outputs {
  return Object.fromEntries(
    fields
      .filter(({ hidden }) => !hidden)
      .map((field) => [field.name, { ...outputOf(types, field), description: field.description }]),
  )
}

function outputOf(types: Types, field: Field): Output {
  if (field.kind === 'scalarList' || (field.kind === 'scalar' && field.array))
    return { type: new GraphQLNonNull(listOf(types.leaf(field))) }
  if (field.kind === 'relation' && field.list) {
    const args = offered(listArguments(types, field.target))
    return { type: listOf(modelType(types, field.target)), args }
  }
  const type = field.kind === 'scalar' ? types.leaf(field) : modelType(types, field.target)
  return { type: field.required ? required(type) : type }
}
