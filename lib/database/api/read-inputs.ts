import {
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLInt,
  GraphQLNonNull,
  GraphQLString,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql'
import type { Model, Unique } from '../datamodel/model'
import { modelNames, selectorName } from '../datamodel/naming/names'
import { selectorsOf } from '../datamodel/naming/writable'
import { filtersOf, type Filter } from './filters'
import { orderingsOf } from './meanings'
import { listOf, required, type Inputs, type Types } from './types'

/** The arguments of every list of rows. */
export function listArguments(types: Types, model: Model): Inputs {
  const values = [...orderingsOf(model).keys()]
  const ordering = values.length > 0 && types.enum({ name: modelNames(model).orderBy, values })
  const cursor = model.key.length > 0 && GraphQLString
  return {
    where: whereInput(types, model),
    orderBy: ordering && (model.apiVersion === 1 ? ordering : listOf(ordering)),
    skip: GraphQLInt,
    after: cursor,
    before: cursor,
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
      [...filtersOf(model)].filter(([, { field }]) => field.kind !== 'relation'),
    ),
  )
}

export function whereUniqueInput(types: Types, model: Model): GraphQLInputObjectType | undefined {
  const selectors = selectorsOf(model)
  if (selectors.length === 0) return undefined
  const typeOf = (unique: Unique): GraphQLInputType => {
    if (unique.fields.length === 1) return types.leaf(unique.fields[0]!)
    return types.input(selectorName(model, unique), () =>
      Object.fromEntries(unique.fields.map((field) => [field.name, required(types.leaf(field))])),
    )
  }
  return types.input(modelNames(model).whereUnique, () =>
    Object.fromEntries(selectors.map((unique) => [unique.name, typeOf(unique)])),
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
  if (operator === 'path') return jsonPathInput(types)
  // A part of a UUID is not a UUID.
  const isOne = field.kind === 'scalar' && !field.array
  if (isOne && field.type === 'UUID' && /contains|with/.test(operator)) return GraphQLString
  const takesList = /^(in|not_in|contains_every|contains_some)$/.test(operator)
  return takesList ? listOf(types.leaf(field)) : types.leaf(field)
}

function jsonPathInput(types: Types): GraphQLInputObjectType {
  return types.input('JsonPathWhereInput', () => ({
    path: {
      type: new GraphQLNonNull(listOf(GraphQLString)),
      description: 'The keys that lead to a value. Digits stand for a place in a list.',
    },
    exists: { type: GraphQLBoolean, description: 'Whether there is any value at the path.' },
    equals: { type: types.scalars.Json, description: 'A string, a number, a boolean or null.' },
    contains: { type: GraphQLString, description: 'The value is a string that holds this text.' },
    lt: GraphQLFloat,
    lte: GraphQLFloat,
    gt: GraphQLFloat,
    gte: GraphQLFloat,
  }))
}
