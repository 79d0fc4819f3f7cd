/**
 * A checked datamodel, and where each part of it is stored. Reads, writes, exports and the API
 * schema work from this alone. The parser fills in the default layout; opening a database replaces
 * it with the layout that was found.
 */
export interface Datamodel {
  readonly syntax: 'v1' | 'v1.1'
  /** In the order written. */
  readonly models: readonly Model[]
  readonly enums: readonly EnumType[]
  readonly relations: readonly Relation[]
  /** What was written but has no effect, such as a misspelt directive; each with its place. */
  readonly warnings: readonly string[]
}

export interface EnumType {
  readonly name: string
  readonly values: readonly string[]
  readonly description?: string
}

export interface Model {
  readonly name: string
  /** From `@rename`. */
  readonly oldName?: string
  readonly description?: string
  readonly table: string
  readonly id: ScalarField
  /** Who makes an id that a create leaves out: we do, the database does, or it must be given. */
  readonly idSource: 'generated' | 'database' | 'given'
  readonly sequence?: { readonly name: string; readonly initialValue: number }
  /** In the order written, then the hidden ones. */
  readonly fields: readonly Field[]
}

export type Field = ScalarField | ScalarListField | RelationField

export type ScalarType =
  'ID' | 'UUID' | 'String' | 'Int' | 'Float' | 'Boolean' | 'DateTime' | 'Json' | 'Enum'

interface BaseField {
  readonly name: string
  /** From `@rename`. */
  readonly oldName?: string
  readonly description?: string
  readonly model: Model
  /** Stored and maintained, but not in the API: v1 system columns, and unwritten back fields. */
  readonly hidden: boolean
}

export interface ScalarField extends BaseField {
  readonly kind: 'scalar'
  readonly type: ScalarType
  readonly enum?: EnumType
  readonly required: boolean
  /** True for the id too. */
  readonly unique: boolean
  /** The name of the index that keeps the field unique, once a database has been opened. */
  readonly uniqueIndex?: string
  /** In wire form: an ISO string for DateTime, the parsed value for Json. */
  readonly default?: unknown
  readonly timestamp?: 'createdAt' | 'updatedAt'
  readonly column: string
}

export interface ScalarListField extends BaseField {
  readonly kind: 'scalarList'
  readonly type: ScalarType
  readonly enum?: EnumType
  /** Has the columns `nodeId`, `position` (1000, 2000, ...) and `value`. */
  readonly table: string
}

export interface RelationField extends BaseField {
  readonly kind: 'relation'
  readonly relation: Relation
  readonly target: Model
  /**
   * The field of `target` that points back. If the relation is one-sided it is hidden, and a list
   * unless `@pgRelation` on this list puts the column in the table of `target`.
   */
  readonly back: RelationField
  readonly list: boolean
  readonly required: boolean
  /** What deleting a row of `model` does to the rows behind this field. */
  readonly onDelete: 'SET_NULL' | 'CASCADE' | 'RESTRICT'
}

export interface Relation {
  readonly name: string
  readonly oldName?: string
  readonly a: RelationField
  readonly b: RelationField
  readonly link: Link
  /** Whether the datamodel asks for this kind of link, rather than leaving it to the default. */
  readonly linkChosen: boolean
}

export type Link = InlineLink | TableLink

/** A column in the table of `holder.model` that holds the id of `holder`'s value. */
export interface InlineLink {
  readonly kind: 'inline'
  readonly holder: RelationField
  readonly column: string
  /** The column is NOT NULL, as only another program makes it, so an insert must fill it. */
  readonly notNull?: true
}

/** A row (x, y) means that field `a` of x contains y, and field `b` of y contains x. */
export interface TableLink {
  readonly kind: 'table'
  readonly table: string
  /** Holds ids of `a.model`. */
  readonly columnA: string
  /** Holds ids of `b.model`. */
  readonly columnB: string
  /** A primary key that each new row must fill with a fresh cuid. */
  readonly idColumn?: string
  /** No unique index keeps a pair from being inserted twice. */
  readonly allowsRepeats?: true
}

/** A part of a datamodel while it is being put together. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }
