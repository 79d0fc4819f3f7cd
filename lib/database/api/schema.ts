import {
  DirectiveLocation,
  GraphQLBoolean,
  GraphQLDirective,
  GraphQLID,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  specifiedDirectives,
  type GraphQLInputObjectType,
  type GraphQLOutputType,
} from 'graphql'
import type { Datamodel } from '../datamodel/model'
import { rootFields, type RootField } from '../datamodel/naming/root-fields'
import { groupsOutput, totalsOutput } from './aggregates'
import {
  batchPayload,
  connectionType,
  modelType,
  nodeInterface,
  subscriptionPayload,
} from './outputs'
import { listArguments, subscriptionWhereInput, whereInput, whereUniqueInput } from './read-inputs'
import { listOf, offered, required, Types, type Inputs, type Output } from './types'
import { createInput, createManyInput, updateInput, updateManyInput } from './write-inputs'

/** The directive that makes all the root fields of a mutation one transaction. */
export const TRANSACTION = 'transaction'

/** The CRUD API of a datamodel, with Prisma 1.34's names and no resolvers. */
export function buildApiSchema(datamodel: Datamodel): GraphQLSchema {
  const types = new Types()
  const roots = rootFields(datamodel)
  const rootType = (
    name: string,
    fields: Map<string, RootField>,
  ): GraphQLObjectType | undefined => {
    if (fields.size === 0) return undefined
    const outputs = [...fields].map(([key, field]) => [key, rootOutput(types, field)] as const)
    return new GraphQLObjectType({ name, fields: Object.fromEntries(outputs) })
  }
  const query = rootType('Query', roots.query)
  const mutation = rootType('Mutation', roots.mutation)
  const subscription = rootType('Subscription', roots.subscription)
  // Application schemas import these two whether or not a field has them.
  const { DateTime, Json } = types.scalars
  const transaction = new GraphQLDirective({
    name: TRANSACTION,
    description: 'Runs all the root fields as one transaction.',
    locations: [DirectiveLocation.MUTATION],
  })
  const directives = [...specifiedDirectives, transaction]
  return new GraphQLSchema({ query, mutation, subscription, directives, types: [DateTime, Json] })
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
    case 'aggregate':
      return totalsOutput(types, model)
    case 'groups':
      return groupsOutput(types, model)
    case 'createMany':
      return output(required(batchPayload(types)), {
        data: new GraphQLNonNull(listOf(createManyInput(types, model)!)),
        skipDuplicates: {
          type: GraphQLBoolean,
          description: 'Leave out the rows that a unique index refuses.',
        },
      })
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
