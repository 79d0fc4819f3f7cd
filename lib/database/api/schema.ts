import {
  GraphQLID,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  type GraphQLInputObjectType,
  type GraphQLOutputType,
} from 'graphql'
import type { Datamodel } from '../datamodel/model'
import {
  batchPayload,
  connectionType,
  modelType,
  nodeInterface,
  subscriptionPayload,
  type Output,
} from './outputs'
import { listArguments, subscriptionWhereInput, whereInput, whereUniqueInput } from './read-inputs'
import { rootFields, type RootField } from './root-fields'
import { offered, required, Types, type Inputs } from './types'
import { createInput, updateInput, updateManyInput } from './write-inputs'

/** The CRUD API of a datamodel, with Prisma 1.34's names and no resolvers. */
export function buildApiSchema(datamodel: Datamodel): GraphQLSchema {
  const types = new Types()
  const roots = rootFields(datamodel)
  const rootType = (name: string, fields: Map<string, RootField>): GraphQLObjectType => {
    const outputs = [...fields].map(([key, field]) => [key, rootOutput(types, field)] as const)
    return new GraphQLObjectType({ name, fields: Object.fromEntries(outputs) })
  }
  const query = rootType('Query', roots.query)
  const mutation = rootType('Mutation', roots.mutation)
  const subscription = rootType('Subscription', roots.subscription)
  // Application schemas import these two whether or not a field has them.
  const { DateTime, Json } = types.scalars
  return new GraphQLSchema({ query, mutation, subscription, types: [DateTime, Json] })
}

function rootOutput(types: Types, field: RootField): Output {
  if (field.action === 'node') return output(nodeInterface(types), { id: required(GraphQLID) })
  const { action, model } = field
  const row = modelType(types, model)
  const unique = (): Inputs[string] => needed(whereUniqueInput(types, model))
  switch (action) {
    case 'findOne':
    case 'delete':
      return output(row, { where: unique() })
    case 'findMany':
      return output(new GraphQLNonNull(new GraphQLList(row)), listArguments(types, model))
    case 'connection':
      return output(required(connectionType(types, model)), listArguments(types, model))
    case 'create':
      return output(required(row), { data: needed(createInput(types, model)) })
    case 'update':
      return output(row, { data: needed(updateInput(types, model)), where: unique() })
    case 'upsert':
      return output(required(row), {
        where: unique(),
        create: needed(createInput(types, model)),
        update: needed(updateInput(types, model)),
      })
    case 'updateMany':
      return output(required(batchPayload(types)), {
        data: needed(updateManyInput(types, model)),
        where: whereInput(types, model),
      })
    case 'deleteMany':
      return output(required(batchPayload(types)), { where: whereInput(types, model) })
    case 'subscribe':
      return output(subscriptionPayload(types, model), {
        where: subscriptionWhereInput(types, model),
      })
  }
}

function output(type: GraphQLOutputType, args: Inputs): Output {
  return { type, args: offered(args) }
}

function needed(input: GraphQLInputObjectType | undefined): Inputs[string] {
  return input && required(input)
}
