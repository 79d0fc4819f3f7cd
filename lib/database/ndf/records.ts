import { idOf } from '../datamodel/keys'
import { didYouMean } from '../../support/near-name'
import type {
  Datamodel,
  Field,
  Model,
  RelationField,
  ScalarField,
  ScalarListField,
} from '../datamodel/model'
import { scalarsOf } from './format'
import { RecordError, readValue, show } from './values'

/** A node: its id, and a value for each of `scalarsOf(model)`, `undefined` where it has none. */
export interface NodeRecord {
  readonly model: Model
  readonly id: unknown
  readonly values: readonly unknown[]
}

/** One value to append to a list. */
export interface ListItem {
  readonly field: ScalarListField
  readonly id: unknown
  readonly value: unknown
}

/** `field` of the node `id` holds the node `other`. */
export interface Link {
  readonly field: RelationField
  readonly id: unknown
  readonly other: unknown
}

type Json = Record<string, unknown>

interface Shape {
  readonly model: Model
  readonly scalars: readonly ScalarField[]
  readonly fields: ReadonlyMap<string, Field>
}

/** Prisma exports its timestamps even for a type that does not declare them. */
const SYSTEM_KEYS = ['_typeName', 'id', 'createdAt', 'updatedAt']

const FOLDERS = { scalar: 'nodes', scalarList: 'lists', relation: 'relations' }

/** Checks records against a datamodel, and gives their values in wire form. */
export class RecordReader {
  readonly #shapes = new Map<string, Shape>()
  readonly #now = new Date().toISOString()

  constructor({ models }: Datamodel) {
    for (const model of models) {
      const fields = new Map(model.fields.map((field) => [field.name, field]))
      this.#shapes.set(model.name, { model, scalars: scalarsOf(model), fields })
    }
  }

  node(record: unknown): NodeRecord {
    const { shape, id, json } = this.#identify(record)
    const { model, scalars } = shape
    for (const key in json) if (!SYSTEM_KEYS.includes(key)) fieldOf(shape, key, 'scalar')
    const values = scalars.map((field) => (field === idOf(model) ? id : this.#valueOf(field, json)))
    return { model, id, values }
  }

  list(record: unknown): ListItem[] {
    const { shape, id, json } = this.#identify(record)
    const names = Object.keys(json).filter(
      (key) => !['_typeName', 'id', idOf(shape.model).name].includes(key),
    )
    return names.flatMap((name) => {
      const field = fieldOf(shape, name, 'scalarList')
      const values = json[name]
      if (Array.isArray(values))
        return values.map((value) => ({ field, id, value: readValue(field, value) }))
      throw new RecordError(`${shape.model.name}.${name} needs a list, but has ${show(values)}.`)
    })
  }

  /** Seen from the field that holds the column, or else from side A. */
  link(record: unknown): Link {
    if (!Array.isArray(record) || record.length !== 2) {
      throw new RecordError('A relation is a pair: [{ "_typeName", "id", "fieldName" }, { ... }].')
    }
    const sides = record.map((side) => this.#identify(side))
    if (!sides[0]!.json.fieldName) sides.reverse()
    const [near, far] = sides as [Identified, Identified]
    if (!near.json.fieldName) throw new RecordError('One of the two sides needs a "fieldName".')
    const field = fieldOf(near.shape, show(near.json.fieldName).replaceAll('"', ''), 'relation')
    const name = `${field.model.name}.${field.name}`
    if (field.target !== far.shape.model) {
      throw new RecordError(`${name} holds a ${field.target.name}, not a ${far.shape.model.name}.`)
    }
    // Prisma names a hidden back field in some exports, and the name is its own invention.
    if (far.json.fieldName && !field.back.hidden && far.json.fieldName !== field.back.name) {
      const given = show(far.json.fieldName)
      throw new RecordError(`The other side of ${name} is "${field.back.name}", not ${given}.`)
    }
    const { link, a } = field.relation
    return field === (link.kind === 'inline' ? link.holder : a)
      ? { field, id: near.id, other: far.id }
      : { field: field.back, id: far.id, other: near.id }
  }

  #identify(record: unknown): Identified {
    const json = Object(record) as Json
    const name = json._typeName
    if (typeof name !== 'string')
      throw new RecordError('Expected an object with "_typeName" and "id".')
    const shape = this.#shapes.get(name)
    if (!shape) {
      const near = didYouMean(name, this.#shapes.keys())
      throw new RecordError(`The datamodel has no type ${show(name)}.${near}`)
    }
    const field = idOf(shape.model)
    const id = own(json, field.name) ?? json.id
    const isNumeral = field.type === 'Int' && typeof id === 'string' && /^-?\d+$/.test(id)
    return { shape, json, id: readValue(field, isNumeral ? Number(id) : id) }
  }

  /** An export leaves nulls out, so a default fills only a field that cannot be null. */
  #valueOf(field: ScalarField, json: Json): unknown {
    const given = own(json, field.name)
    const isPresent = given !== undefined && (given !== null || field.type === 'Json')
    if (isPresent) return readValue(field, given)
    if (!field.required) return undefined
    const fallback = field.timestamp ? this.#now : field.default
    if (fallback !== undefined) return fallback
    throw new RecordError(`${field.model.name}.${field.name} is required, but has no value.`)
  }
}

interface Identified {
  readonly shape: Shape
  readonly json: Json
  readonly id: unknown
}

function own(json: Json, key: string): unknown {
  return Object.hasOwn(json, key) ? json[key] : undefined
}

function fieldOf<Kind extends Field['kind']>(
  { model, fields }: Shape,
  name: string,
  kind: Kind,
): Extract<Field, { kind: Kind }> {
  const field = fields.get(name)
  if (field?.kind === kind) return field as Extract<Field, { kind: Kind }>
  if (field) throw new RecordError(`${model.name}.${name} belongs under ${FOLDERS[field.kind]}/.`)
  throw new RecordError(
    `${model.name} has no field ${show(name)}.${didYouMean(name, fields.keys())}`,
  )
}
