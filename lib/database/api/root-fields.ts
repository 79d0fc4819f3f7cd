import type { Datamodel, Model } from '../datamodel/model'
import { plural } from './plural'
import { uniqueFields, updateFields, updateManyFields } from './writable'

type Operation = 'query' | 'mutation' | 'subscription'

export type ModelAction =
  | 'findMany'
  | 'findOne'
  | 'connection'
  | 'create'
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
  roots.query.set('node', { action: 'node' })
  return roots
}

export function rootFieldsOf(model: Model): ModelRootField[] {
  const [one, many] = [model.name, plural(model.name)]
  const findable = uniqueFields(model).length > 0
  const updatable = findable && updateFields(model).length > 0
  const offers: [Operation, string, ModelAction, boolean][] = [
    ['query', lowerFirst(one), 'findOne', findable],
    ['query', lowerFirst(many), 'findMany', true],
    ['query', `${lowerFirst(many)}Connection`, 'connection', true],
    ['mutation', `create${one}`, 'create', true],
    ['mutation', `update${one}`, 'update', updatable],
    ['mutation', `upsert${one}`, 'upsert', updatable],
    ['mutation', `delete${one}`, 'delete', findable],
    ['mutation', `updateMany${many}`, 'updateMany', updateManyFields(model).length > 0],
    ['mutation', `deleteMany${many}`, 'deleteMany', true],
    ['subscription', lowerFirst(one), 'subscribe', true],
  ]
  return offers.flatMap(([operation, name, action, offered]) =>
    offered ? [{ operation, name, action, model }] : [],
  )
}

function lowerFirst(name: string): string {
  return name[0]!.toLowerCase() + name.slice(1)
}
