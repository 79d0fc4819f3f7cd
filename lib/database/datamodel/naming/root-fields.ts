import type { Datamodel, Model, ScalarField } from '../model'
import { plural } from './plural'
import {
  canCreate,
  createManyFields,
  selectorsOf,
  updateFields,
  updateManyFields,
} from './writable'

type Operation = 'query' | 'mutation' | 'subscription'

export type ModelAction =
  | 'findMany'
  | 'findOne'
  | 'connection'
  | 'aggregate'
  | 'groups'
  | 'create'
  | 'createMany'
  | 'update'
  | 'upsert'
  | 'delete'
  | 'updateMany'
  | 'deleteMany'
  | 'subscribe'

export interface ModelRootField {
  readonly operation: Operation
  readonly name: string
  readonly action: ModelAction
  readonly model: Model
}

export type RootField = ModelRootField | { readonly action: 'node' }

/** What each field of Query, Mutation and Subscription does, by name. */
export function rootFields(datamodel: Datamodel): Record<Operation, Map<string, RootField>> {
  const roots: Record<Operation, Map<string, RootField>> = {
    query: new Map(),
    mutation: new Map(),
    subscription: new Map(),
  }
  for (const field of datamodel.models.flatMap(rootFieldsOf)) {
    roots[field.operation].set(field.name, field)
  }
  for (const field of datamodel.models.flatMap(addedFieldsOf)) {
    // `usersGroups` may well be the list of a link table, which then keeps its name.
    let { name } = field
    while (roots[field.operation].has(name)) name += '_'
    roots[field.operation].set(name, { ...field, name })
  }
  roots.query.set('node', { action: 'node' })
  return roots
}

/** The root fields that a model has in both versions of the API. */
export function rootFieldsOf(model: Model): ModelRootField[] {
  const [one, many] = [model.name, plural(model.name)]
  const findable = selectorsOf(model).length > 0
  const [keyed, writable] = [model.key.length > 0, !model.readOnly]
  const updatable = findable && updateFields(model).length > 0
  return offered(model, [
    ['query', lowerFirst(one), 'findOne', findable],
    ['query', lowerFirst(many), 'findMany', true],
    ['query', `${lowerFirst(many)}Connection`, 'connection', keyed],
    ['mutation', `create${one}`, 'create', canCreate(model)],
    ['mutation', `update${one}`, 'update', updatable],
    ['mutation', `upsert${one}`, 'upsert', updatable && canCreate(model)],
    ['mutation', `delete${one}`, 'delete', findable && writable],
    ['mutation', `updateMany${many}`, 'updateMany', updateManyFields(model).length > 0],
    ['mutation', `deleteMany${many}`, 'deleteMany', writable],
    ['subscription', lowerFirst(one), 'subscribe', writable],
  ])
}

function addedFieldsOf(model: Model): ModelRootField[] {
  if (model.apiVersion === 1) return []
  const many = plural(model.name)
  return offered(model, [
    ['query', `${lowerFirst(many)}Aggregate`, 'aggregate', true],
    ['query', `${lowerFirst(many)}Groups`, 'groups', groupFields(model).length > 0],
    ['mutation', `createMany${many}`, 'createMany', createManyFields(model).length > 0],
  ])
}

/** The fields that rows can be grouped by. An enum has no value named true, false or null. */
export function groupFields(model: Model): ScalarField[] {
  return model.fields.filter(
    (field): field is ScalarField =>
      field.kind === 'scalar' &&
      !(
        field.hidden ||
        field.array ||
        field.type === 'Json' ||
        /^(true|false|null)$/.test(field.name)
      ),
  )
}

function offered(
  model: Model,
  offers: [Operation, string, ModelAction, boolean][],
): ModelRootField[] {
  return offers.flatMap(([operation, name, action, isOffered]) =>
    isOffered ? [{ operation, name, action, model }] : [],
  )
}

function lowerFirst(name: string): string {
  return name[0]!.toLowerCase() + name.slice(1)
}
