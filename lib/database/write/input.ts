import { tooMuch } from '../../plan/limits'
import type { Values } from '../../plan/variables'
import type { Model, RelationField, ScalarField, ScalarListField } from '../datamodel/model'
import { isTooLong } from '../dialects/values'
import { readSelector } from '../read/filter'
import type { Selector } from '../read/filter'
import { nullInCreate, nullInList, nullInUpdate, relationMissing, tooLong } from './errors'

/** What to write to one row, checked. Values are in wire form. */
export interface Data {
  readonly model: Model
  readonly scalars: ReadonlyMap<ScalarField, unknown>
  readonly lists: ReadonlyMap<ScalarListField, readonly unknown[]>
  /** In the order in which they run. */
  readonly nested: readonly Nested[]
}

/** A nested operation. On a to-one field, those that act on the linked row have no `where`. */
export type Nested = { readonly field: RelationField } & (
  | { kind: 'create'; create: Data }
  | { kind: 'update'; where?: Selector; update: Data }
  | { kind: 'upsert'; where?: Selector; create: Data; update: Data }
  | { kind: 'delete' | 'disconnect'; where?: Selector }
  | { kind: 'connect'; where: Selector }
  | { kind: 'connectOrCreate'; where: Selector; create: Data }
  | { kind: 'set'; members: readonly Selector[] }
  | { kind: 'updateMany'; filter: Values; update: Data }
  | { kind: 'deleteMany'; filter: Values }
)

/** Prisma's order, whatever the order of the input. */
const KINDS = [
  ...(['create', 'update', 'upsert', 'delete', 'connect', 'connectOrCreate', 'set'] as const),
  ...(['disconnect', 'updateMany', 'deleteMany'] as const),
]

/** Rows and links that the input of one root mutation names. */
const MAX_NESTED = 100_000

/** Checks the whole input of one mutation, unused branches included, before anything is written. */
export class InputReader {
  #nested = 0

  /** `linked` is the field that the enclosing operation fills. */
  create(model: Model, input: unknown, linked?: RelationField): Data {
    const data = this.#data(model, input, 'create')
    for (const field of model.fields) {
      if (field.kind !== 'relation' || !field.required || field === linked) continue
      if (!data.nested.some((one) => one.field === field)) throw relationMissing(field)
    }
    return data
  }

  update(model: Model, input: unknown): Data {
    return this.#data(model, input, 'update')
  }

  #data(model: Model, input: unknown, verb: 'create' | 'update'): Data {
    const scalars = new Map<ScalarField, unknown>()
    const lists = new Map<ScalarListField, unknown[]>()
    const nested: Nested[] = []
    const given = (input ?? {}) as Values
    for (const field of model.fields) {
      const value = Object.hasOwn(given, field.name) ? given[field.name] : undefined
      if (
        value === undefined ||
        (value === null && (field.kind !== 'scalar' || field === model.id))
      ) {
        continue
      }
      if (field.kind === 'relation') this.#relation(field, value as Values, nested)
      else if (field.kind === 'scalarList') {
        const items = (value as { set?: unknown[] | null }).set
        if (items !== undefined)
          lists.set(
            field,
            (items ?? []).map((one) => checked(field, one)),
          )
      } else if (value === null && field.required) {
        throw verb === 'create' ? nullInCreate(field) : nullInUpdate(field)
      } else scalars.set(field, checked(field, value))
    }
    nested.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    return { model, scalars, lists, nested }
  }

  #relation(field: RelationField, input: Values, nested: Nested[]): void {
    for (const kind of KINDS) {
      const value = input[kind]
      if (kind === 'set') {
        if (value === undefined) continue
        const members = ((value ?? []) as Values[]).map((one) => this.#selector(field, one))
        nested.push({ field, kind, members })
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
    const create = (input: unknown): Data => this.create(target, input, back)
    const among = (input: unknown): Selector | undefined =>
      list ? readSelector(target, input) : undefined
    switch (kind) {
      case 'create':
        return { field, kind, create: create(item) }
      case 'update': {
        const update = this.update(target, list ? item.data : item)
        return { field, kind, where: among(item.where), update }
      }
      case 'upsert': {
        const update = this.update(target, item.update)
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
        return { field, kind, filter: item.where as Values, update: this.update(target, item.data) }
      case 'deleteMany':
        return { field, kind, filter: item }
    }
  }

  #selector(field: RelationField, input: Values): Selector {
    this.#count()
    return readSelector(field.target, input)
  }

  #count(): void {
    if (++this.#nested <= MAX_NESTED) return
    throw tooMuch(`The mutation has more than ${MAX_NESTED} nested operations. Split it.`)
  }
}

function checked(field: ScalarField | ScalarListField, value: unknown): unknown {
  // The inline Json "null" gets past GraphQL's own check.
  if (value === null && field.kind === 'scalarList') throw nullInList(field)
  if (value !== null && isTooLong(field.type, value)) throw tooLong(field)
  return value
}
