import type {
  Datamodel,
  Link,
  Model,
  Relation,
  ScalarField,
  ScalarListField,
} from '../datamodel/model'
import type { TIMESTAMPS } from '../datamodel/models'
import { typeIn } from './sdl-types'
import type { Catalog, Column, Table } from '../catalog/catalog'
import type { Ancestor } from './lineage'
import type { Layout, StoredColumn, StoredList } from './record'

export type ValueField = ScalarField | ScalarListField

/** Where the parts of a datamodel are in a database now. A part with no entry is missing. */
export interface Survey {
  readonly datamodel: Datamodel
  readonly catalog: Catalog
  readonly layout: Layout | undefined
  readonly tables: Map<Model | ScalarListField, Table>
  /** For a scalar list, its `value` column. */
  readonly columns: Map<ValueField, Column>
  readonly links: Map<Relation, Link>
  /** v1 timestamps that a table keeps although the datamodel does not declare them. */
  readonly hidden: Map<Model, (typeof TIMESTAMPS)[number][]>
  /** Models whose table has the right name, but was made neither by us nor by Prisma. */
  readonly foreign: Set<Model>
  readonly storedFields: Map<ValueField, StoredColumn | StoredList>
  readonly storedRelations: Map<Relation, Ancestor>
  /** Self relations with two new fields, where nothing says which follows the links which way. */
  readonly undirected: Set<Relation>
  /** What is ours and no longer in the datamodel. */
  readonly leftovers: Leftover[]
}

export interface Leftover {
  readonly kind: 'type' | 'field' | 'relation' | 'column' | 'table'
  readonly name: string
  readonly table: Table
  readonly column?: Column
  /** The type is still in the datamodel, with an id that its table cannot be given. */
  readonly rekeyed?: true
  /** A column that is not ours, and makes every insert fail. */
  readonly blocking?: true
}

export function pathOf(field: { readonly model: Model; readonly name: string }): string {
  return `${field.model.name}.${field.name}`
}

export function valueFields(model: Model): ValueField[] {
  return model.fields.filter((field) => field.kind !== 'relation')
}

/** The table that has the column of a field. */
export function tableOf(survey: Survey, field: ValueField): Table | undefined {
  return survey.tables.get(field.kind === 'scalar' ? field.model : field)
}

/** What a field's column holds now: what was recorded, unless the column says otherwise. */
export function presentType(survey: Survey, field: ValueField): ValueField['type'] | undefined {
  const likely = [survey.storedFields.get(field)?.type, field.type]
  return typeIn(survey.catalog.kind, survey.columns.get(field)!, likely)
}
