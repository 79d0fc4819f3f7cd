import { didYouMean } from '../../support/near-name'
import { remember } from '../../support/remember'
import { heldLinks, idOf } from '../datamodel/keys'
import type { Datamodel, Field, Model, ScalarField, ScalarListField } from '../datamodel/model'
import type { Access } from './access'
import { EarlyLinks, type Link } from './early-links'
import { scalarsOf } from './format'
import { joinsIds } from './links'
import { RecordError, readValue, show } from './values'

/** A node, with a value for each of `fields`: `undefined` where it is NULL. */
export interface NodeRecord {
  readonly model: Model
  /** Without those that the database is to fill. Nodes that have the same share one list. */
  readonly fields: readonly ScalarField[]
  readonly values: readonly unknown[]
}

/** One value to append to a list. */
export interface ListItem {
  readonly field: ScalarListField
  readonly id: unknown
  readonly value: unknown
}

type Json = Record<string, unknown>

interface Shape {
  readonly model: Model
  /** Its scalars, and the NOT NULL columns of links that no field shows. */
  readonly columns: readonly ScalarField[]
  /** `columns` without some, by the names of those. */
  readonly subsets: Map<string, readonly ScalarField[]>
  readonly fields: ReadonlyMap<string, Field>
}

/** Prisma exports its timestamps even for a type that does not declare them. */
const SYSTEM_KEYS = ['_typeName', 'id', 'createdAt', 'updatedAt']

const FOLDERS = { scalar: 'nodes', scalarList: 'lists', relation: 'relations' }

/** Checks records against a datamodel, and gives their values in wire form. */
export class RecordReader {
  readonly early: EarlyLinks
  readonly #shapes = new Map<string, Shape>()
  readonly #now = new Date().toISOString()
  readonly #access: Access

  constructor(access: Access, { models }: Datamodel) {
    this.#access = access
    this.early = new EarlyLinks(models)
    for (const model of models) {
      const fields = new Map(model.fields.map((field) => [field.name, field]))
      const links = heldLinks(model).flatMap(({ columns }) =>
        columns.filter(({ required }) => required),
      )
      const columns = [...new Set([...scalarsOf(model), ...links])]
      this.#shapes.set(model.name, { model, columns, subsets: new Map(), fields })
    }
  }

  node(record: unknown): NodeRecord {
    const json = Object(record) as Json
    const shape = this.#shapeOf(json)
    const { model, columns, subsets } = shape
    if (this.#access.tableAt(model).kind === 'view')
      throw new RecordError(`${model.name} is a view, and stores no rows.`)
    const key = model.key.length === 1 ? idOf(model) : undefined
    // In schema.prisma a key may be a foreign key, and another field may be called `id`.
    const hasId = key && (model.syntax !== 'prisma' || (!shape.fields.has('id') && 'id' in json))
    const id = hasId || (key && own(json, key.name) !== undefined) ? idIn(model, json) : undefined
    for (const name in json) {
      if (!SYSTEM_KEYS.includes(name) || (name === 'id' && !key)) fieldOf(shape, name, 'scalar')
    }
    const values = columns.map((field) =>
      field === key && id !== undefined ? id : this.#valueOf(field, json, id),
    )
    const left = columns.filter(
      (field, at) => field.required && !field.array && values[at] === undefined,
    )
    if (left.length === 0) return { model, fields: columns, values }
    const fields = remember(subsets, left.map(({ name }) => name).join(), () =>
      columns.filter((field) => !left.includes(field)),
    )
    return { model, fields, values: values.filter((_, at) => !left.includes(columns[at]!)) }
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
    if (!joinsIds(field))
      throw new RecordError(`${name} does not refer to an id. Give its foreign key under nodes/.`)
    const { link, a } = field.relation
    return field === (link.kind === 'inline' ? link.holder : a)
      ? { field, id: near.id, other: far.id }
      : { field: field.back, id: far.id, other: near.id }
  }

  #identify(record: unknown): Identified {
    const json = Object(record) as Json
    const shape = this.#shapeOf(json)
    if (shape.model.key.length === 1) return { shape, json, id: idIn(shape.model, json) }
    throw new RecordError(
      `${shape.model.name} has no single id. Give all of its fields under nodes/.`,
    )
  }

  #shapeOf({ _typeName: name }: Json): Shape {
    if (typeof name !== 'string')
      throw new RecordError('Expected an object with "_typeName" and "id".')
    const shape = this.#shapes.get(name)
    if (shape) return shape
    const near = didYouMean(name, this.#shapes.keys())
    throw new RecordError(`The datamodel has no type ${show(name)}.${near}`)
  }

  /** An export leaves nulls out, so a default fills only a field that cannot be null. */
  #valueOf(field: ScalarField, json: Json, id: unknown): unknown {
    const { model, name } = field
    const given = own(json, name)
    const isPresent =
      given !== undefined && (given !== null || (field.type === 'Json' && !field.array))
    if (isPresent) return readValue(field, given)
    if (field.array) return field.columnType?.nullable ? undefined : (field.default ?? [])
    if (!field.required) return undefined
    const isNow = field.timestamp || field.generator?.kind === 'now'
    const fallback = this.early.take(field, id) ?? (isNow ? this.#now : field.default)
    if (fallback !== undefined || (field.filled && !model.key.includes(field))) return fallback
    if (model.fields.includes(field))
      throw new RecordError(`${model.name}.${name} is required, but has no value.`)
    throw new RecordError(
      `${model.name} ${show(id)} has no "${name}", which is required. Add it under relations/.`,
    )
  }
}

function idIn(model: Model, json: Json): unknown {
  const field = idOf(model)
  const id = own(json, field.name) ?? json.id
  const isNumeral = field.type === 'Int' && typeof id === 'string' && /^-?\d+$/.test(id)
  return readValue(field, isNumeral ? Number(id) : id)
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
