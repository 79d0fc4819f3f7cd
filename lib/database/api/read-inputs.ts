import {
  GraphQLInt,
  GraphQLString,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql'
import type { Model } from '../datamodel/model'
import { filtersOf, orderingsOf, type Filter } from './filters'
import { modelNames } from './names'
import { listOf, type Inputs, type Types } from './types'
import { uniqueFields } from './writable'

/** The arguments of every list of rows. */
export function listArguments(types: Types, model: Model): Inputs {
  const name = modelNames(model).orderBy
  return {
    where: whereInput(types, model),
    orderBy: types.enum({ name, values: [...orderingsOf(model).keys()] }),
    skip: GraphQLInt,
    after: GraphQLString,
    before: GraphQLString,
    first: GraphQLInt,
    last: GraphQLInt,
  }
}

export function whereInput(types: Types, model: Model): GraphQLInputObjectType {
  return logicalInput(types, modelNames(model).where, () =>
    filterFields(types, [...filtersOf(model)]),
  )
}

export function scalarWhereInput(types: Types, model: Model): GraphQLInputObjectType {
  return logicalInput(types, modelNames(model).scalarWhere, () =>
    filterFields(
      types,
      [...filtersOf(model)].filter(([, { field }]) => field.kind === 'scalar'),
    ),
  )
}

export function whereUniqueInput(types: Types, model: Model): GraphQLInputObjectType | undefined {
  const fields = uniqueFields(model)
  if (fields.length === 0) return undefined
  return types.input(modelNames(model).whereUnique, () =>
    Object.fromEntries(fields.map((field) => [field.name, types.leaf(field)])),
  )
}

export function subscriptionWhereInput(types: Types, model: Model): GraphQLInputObjectType {
  return logicalInput(types, modelNames(model).subscriptionWhere, () => ({
    mutation_in: { type: listOf(mutationType(types)), description: 'Only these kinds of event.' },
    updatedFields_contains: { type: GraphQLString, description: 'Updates that set this field.' },
    updatedFields_contains_every: {
      type: listOf(GraphQLString),
      description: 'Updates that set all of these fields.',
    },
    updatedFields_contains_some: {
      type: listOf(GraphQLString),
      description: 'Updates that set any of these fields.',
    },
    node: whereInput(types, model),
  }))
}

export function mutationType(types: Types): GraphQLEnumType {
  return types.enum({ name: 'MutationType', values: ['CREATED', 'UPDATED', 'DELETED'] })
}

function logicalInput(types: Types, name: string, fields: () => Inputs): GraphQLInputObjectType {
  const input: GraphQLInputObjectType = types.input(name, () => ({
    AND: { type: listOf(input), description: 'All of these match.' },
    OR: { type: listOf(input), description: 'At least one of these matches.' },
    NOT: { type: listOf(input), description: 'None of these matches.' },
    ...fields(),
  }))
  return input
}

function filterFields(types: Types, filters: [string, Filter][]): Inputs {
  return Object.fromEntries(filters.map(([name, filter]) => [name, operandOf(types, filter)]))
}

function operandOf(types: Types, { field, operator }: Filter): GraphQLInputType {
  if (field.kind === 'relation') return whereInput(types, field.target)
  // A part of a UUID is not a UUID.
  if (field.type === 'UUID' && /contains|with/.test(operator)) return GraphQLString
  return operator === 'in' || operator === 'not_in' ? listOf(types.leaf(field)) : types.leaf(field)
}
