import type { Values } from '../../plan/variables'
import { MAX_NESTED, tooMuch } from '../../support/limits'
import { arithmeticOf } from '../api'
import type { Arithmetic } from '../api'
import { heldLink } from '../datamodel/keys'
import type {
  ApiVersion,
  Field,
  Model,
  RelationField,
  ScalarField,
  ScalarListField,
} from '../datamodel/model'
import { overflows } from '../datamodel/wire'
import { badArgument } from '../errors'
import { readSelector } from '../sql/selector'
import type { Selector } from '../sql/selector'
import { nullInCreate, nullInList, nullInUpdate, relationMissing, tooLong } from './errors'
import type { Data, Nested, Root, WritePlan } from './plan'

/** The order of nested operations, whatever that of the input. Version 2 removes before it adds. */
const KINDS: Record<ApiVersion, readonly Nested['kind'][]> = {
  1: [
    'create',
    'update',
    'upsert',
    'delete',
    'connect',
    'connectOrCreate',
    'set',
    'disconnect',
    'updateMany',
    'deleteMany',
  ],
  2: [
    'delete',
    'deleteMany',
    'disconnect',
    'set',
    'create',
    'update',
    'upsert',
    'connect',
    'connectOrCreate',
    'updateMany',
  ],
}

/** Checks the whole input of one mutation, unused branches included. */
export function planWrite(kind: Root['kind'], model: Model, args: Values): WritePlan {
  const planner = new Planner()
  const { creates, stamps } = planner
  return { root: planner.root(kind, model, args), creates, stamps }
}

class Planner {
  readonly creates = new Map<Model, number>()
  readonly stamps = new Set<string>()
  #nested = 0

  root(kind: Root['kind'], model: Model, args: Values): Root {
    switch (kind) {
      case 'create':
        return { kind, model, create: this.#create(model, args.data) }
      case 'createMany': {
        const rows = (args.data as Values[]).map((row) => (this.#count(), this.#create(model, row)))
        return { kind, model, rows, skipDuplicates: args.skipDuplicates === true }
      }
      case 'update':
        return {
          kind,
          model,
          where: readSelector(model, args.where),
          update: this.#update(model, args.data),
        }
      case 'upsert': {
        const where = readSelector(model, args.where)
        return {
          kind,
          model,
          where,
          create: this.#create(model, args.create),
          update: this.#update(model, args.update),
        }
      }
      case 'delete':
        return { kind, model, where: readSelector(model, args.where) }
      case 'updateMany':
        return { kind, model, filter: args.where, update: this.#update(model, args.data) }
      case 'deleteMany':
        return { kind, model, filter: args.where }
    }
  }

  /** `linked` is the field that the enclosing operation fills. */
  #create(model: Model, input: unknown, linked?: RelationField): Data {
    const data = this.#data(model, input, 'create')
    this.creates.set(model, (this.creates.get(model) ?? 0) + 1)
    const filled = (field: RelationField): boolean =>
      field === linked || data.nested.some((one) => one.field === field)
    for (const field of model.fields) {
      if (field.kind !== 'relation' || !field.required || filled(field)) continue
      const hasValue = (column: ScalarField): boolean =>
        (data.scalars.get(column) ?? column.default ?? column.generator ?? column.filled) !==
          undefined ||
        model.fields.some(
          (other) =>
            other.kind === 'relation' && filled(other) && heldLink(other)?.columns.includes(column),
        )
      if (!heldLink(field)?.columns.every(hasValue)) throw relationMissing(field)
    }
    return data
  }

  #update(model: Model, input: unknown): Data {
    return this.#data(model, input, 'update')
  }

  #data(model: Model, input: unknown, verb: 'create' | 'update'): Data {
    const scalars = new Map<ScalarField, unknown>()
    const lists = new Map<ScalarListField, unknown[]>()
    const nested: Nested[] = []
    const given = (input ?? {}) as Values
    for (const field of model.fields) {
      const isScalar = field.kind === 'scalar'
      if (isScalar && (field.timestamp || field.generator?.kind === 'now'))
        this.stamps.add(model.name)
      const value = Object.hasOwn(given, field.name) ? given[field.name] : undefined
      if (value === undefined) continue
      if (value === null && (!isScalar || field.array || isMadeKey(field))) continue
      if (field.kind === 'relation') this.#relation(field, value as Values, nested)
      else if (field.kind === 'scalarList' || field.array) {
        const items = membersOf(field, (value as Values).set)?.map((one) => checked(field, one))
        if (items && field.kind === 'scalarList') lists.set(field, items)
        else if (items) scalars.set(field as ScalarField, items)
      } else if (value === null && field.required) {
        throw verb === 'create' ? nullInCreate(field) : nullInUpdate(field)
      } else scalars.set(field, checked(field, value))
    }
    const operators = verb === 'update' ? addArithmetic(model, given, scalars) : NO_OPERATORS
    // The API was built before the database was asked.
    for (const { name, readOnly } of scalars.keys()) {
      if (readOnly)
        throw badArgument(`${model.name}.${name} is computed by the database. Leave it out.`)
    }
    const kinds = KINDS[model.apiVersion]
    nested.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))
    for (const { field, kind } of nested) {
      const twice =
        heldLink(field)?.columns.every((column) => scalars.has(column)) && kind !== 'update'
      if (twice)
        throw badArgument(
          `${model.name}.${field.name} is given together with its foreign key. Give one of them.`,
        )
    }
    return { model, scalars, operators, lists, nested }
  }

  #relation(field: RelationField, input: Values, nested: Nested[]): void {
    for (const kind of KINDS[1]) {
      const value = input[kind]
      if (kind === 'set') {
        const members = membersOf(field, value)?.map(
          (one) => (this.#count(), readSelector(field.target, one)),
        )
        if (members) nested.push({ field, kind, members })
      } else if (value) {
        for (const item of (field.list ? value : [value]) as Values[]) {
          nested.push(this.#operation(field, kind, item))
        }
      }
    }
  }

  #operation(field: RelationField, kind: Exclude<Nested['kind'], 'set'>, item: Values): Nested {
    this.#count()
    const { target, back, list } = field
    const create = (input: unknown): Data => this.#create(target, input, back)
    const among = (input: unknown): Selector | undefined =>
      list ? readSelector(target, input) : undefined
    switch (kind) {
      case 'create':
        return { field, kind, create: create(item) }
      case 'update': {
        const update = this.#update(target, list ? item.data : item)
        return { field, kind, where: among(item.where), update }
      }
      case 'upsert': {
        const update = this.#update(target, item.update)
        return { field, kind, where: among(item.where), create: create(item.create), update }
      }
      case 'delete':
      case 'disconnect':
        return { field, kind, where: among(item) }
      case 'connect':
        return { field, kind, where: readSelector(target, item) }
      case 'connectOrCreate':
        return { field, kind, where: readSelector(target, item.where), create: create(item.create) }
      case 'updateMany':
        return {
          field,
          kind,
          filter: item.where as Values,
          update: this.#update(target, item.data),
        }
      case 'deleteMany':
        return { field, kind, filter: item }
    }
  }

  #count(): void {
    if (++this.#nested <= MAX_NESTED) return
    throw tooMuch(`The mutation has more than ${MAX_NESTED} nested operations. Split it.`)
  }
}

const NO_OPERATORS: Data['operators'] = new Map()

function addArithmetic(
  model: Model,
  given: Values,
  scalars: Map<ScalarField, unknown>,
): Data['operators'] {
  const operators = new Map<ScalarField, Arithmetic['operator']>()
  for (const [key, { field, operator }] of arithmeticOf(model)) {
    if (given[key] === undefined) continue
    if (given[key] === null)
      throw badArgument(`${key} cannot be null. Give it a number, or leave it out.`)
    if (scalars.has(field))
      throw badArgument(
        `${model.name}.${field.name} is changed twice in one update. Keep one change.`,
      )
    scalars.set(field, checked(field, given[key]))
    operators.set(field, operator)
  }
  return operators
}

/** A null for such a key asks for a new one. */
function isMadeKey(field: ScalarField): boolean {
  return field.model.key.includes(field) && Boolean(field.generator ?? field.filled)
}

/** What `set` gives a list. In version 1, as in Prisma 1, null empties it. */
function membersOf({ model, name }: Field, set: unknown): unknown[] | undefined {
  if (set !== null) return set as unknown[] | undefined
  if (model.apiVersion === 1) return []
  throw badArgument(
    `"set" of ${model.name}.${name} cannot be null. Write set: [] to empty the list, or leave it out.`,
  )
}

function checked(field: ScalarField | ScalarListField, value: unknown): unknown {
  // The inline Json "null" gets past GraphQL's own check.
  if (value === null && (field.kind === 'scalarList' || field.array)) throw nullInList(field)
  if (value !== null && overflows(field, value)) throw tooLong(field)
  return value
}
