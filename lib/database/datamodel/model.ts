import type { PrismaSchema } from './prisma/schema'
import type { Generator, ScalarType } from './value-types'

export type { Generator, ScalarType, SdlType, WideType } from './value-types'

/**
 * A checked datamodel, and where each part of it is stored. Reads, writes, exports and the API
 * schema work from this alone. The parser fills in the default layout; opening a database replaces
 * it with the layout that was found.
 */
export interface Datamodel {
  readonly syntax: 'v1' | 'v1.1' | 'prisma'
  readonly apiVersion: ApiVersion
  /** In the order written. */
  readonly models: readonly Model[]
  readonly enums: readonly EnumType[]
  readonly relations: readonly Relation[]
  /** What was written but has no effect, such as a misspelt directive; each with its place. */
  readonly warnings: readonly string[]
  /** All that a schema.prisma says, its datasource and what is not served included. */
  readonly prisma?: PrismaSchema
}

/** Version 1 is Prisma 1's API. Version 2 adds to it, and drops its quirks. */
export type ApiVersion = 1 | 2

export interface EnumType {
  readonly name: string
  readonly values: readonly string[]
  /** What the database holds for each of `values`, if that differs for any of them. */
  readonly stored?: readonly string[]
  readonly description?: string
}

export interface Model {
  readonly name: string
  /** From `@rename`. */
  readonly oldName?: string
  readonly description?: string
  readonly syntax: Datamodel['syntax']
  readonly apiVersion: ApiVersion
  /** Set where a version 1 model is read through version 2. Its rules must keep their meaning. */
  readonly writtenFor?: ApiVersion
  /** The PostgreSQL schema of the table, if it is not the connection's. */
  readonly namespace?: string
  readonly table: string
  /** The required fields that tell one row from another. Empty if nothing does. */
  readonly key: readonly ScalarField[]
  /** Sets of two or more fields that are unique together, the key included. */
  readonly uniques: readonly Unique[]
  /** From `@index` on a type in SDL. */
  readonly indexes?: readonly (readonly ScalarField[])[]
  /** A view, or a table with no key. */
  readonly readOnly?: true
  /** A required column is not served, so no insert could succeed. */
  readonly noCreate?: true
  readonly sequence?: { readonly name: string; readonly initialValue: number }
  /** In the order written, then the hidden ones. */
  readonly fields: readonly Field[]
}

export interface Unique {
  /** What selects by it in the API, such as `a_b`. */
  readonly name: string
  readonly fields: readonly ScalarField[]
  /** The name of its index, once a database has been opened. */
  readonly index?: string
}

export type Field = ScalarField | ScalarListField | RelationField

/** What an open database says about a column. It decides how values go in and come out. */
export interface ColumnType {
  /**
   * The catalog's name for it in lower case, such as `timestamp(6) with time zone` or
   * `bigint unsigned`. For a domain it is the base type, for an array that of an item, and for a
   * native enum on PostgreSQL it is `enum`.
   */
  readonly name: string
  /** On PostgreSQL, SQL for the type that text is cast to, to be compared with the column or an item. */
  readonly cast?: string
  /** On MySQL, for text: `CHARACTER SET ... COLLATE ...`. */
  readonly collation?: string
  /** Whether it can hold NULL. A view's columns always can. */
  readonly nullable: boolean
  /** On SQLite, how a DateTime is written. Every form is read. The default is `iso`. */
  readonly dateForm?: 'iso' | 'isoOffset' | 'spaced' | 'day' | 'milliseconds'
}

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
  /** A native array of `type`. It is `required`, and NULL in its column reads as an empty list. */
  readonly array?: true
  readonly required: boolean
  /** Whether it is unique by itself. True for a key of one field too. */
  readonly unique: boolean
  /** The name of the index that keeps the field unique, once a database has been opened. */
  readonly uniqueIndex?: string
  /** In wire form: an ISO string for DateTime, the parsed value for Json. */
  readonly default?: unknown
  readonly generator?: Generator
  /** The database fills it when an insert leaves it out; `counter` is an auto-increment. */
  readonly filled?: 'counter' | 'expression'
  readonly timestamp?: 'createdAt' | 'updatedAt'
  /** It is in no input: Bindery or the database alone decides its value. */
  readonly readOnly?: true
  readonly column: string
  /** Known once a database has been opened. */
  readonly columnType?: ColumnType
}

export interface ScalarListField extends BaseField {
  readonly kind: 'scalarList'
  readonly type: ScalarType
  readonly enum?: EnumType
  /** Has the columns `nodeId`, `position` (1000, 2000, ...) and `value`. */
  readonly table: string
  /** Of the `value` column, once a database has been opened. */
  readonly columnType?: ColumnType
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
  readonly onDelete: 'SET_NULL' | 'SET_DEFAULT' | 'CASCADE' | 'RESTRICT'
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

/** Columns in the table of `holder.model` that hold unique values of the row behind `holder`. */
export interface InlineLink {
  readonly kind: 'inline'
  readonly holder: RelationField
  /**
   * In schema.prisma these are fields of the model. In SDL there is one, which is hidden and not
   * among the model's fields. Relations may share a column.
   */
  readonly columns: readonly ScalarField[]
  /** For each of `columns`, the field of `holder.target` that it refers to. */
  readonly references: readonly ScalarField[]
}

/** A row (x, y) means that field `a` of x contains y, and field `b` of y contains x. */
export interface TableLink {
  readonly kind: 'table'
  readonly namespace?: string
  readonly table: string
  /** Holds keys of `a.model`, which have one field, as those of `b.model` do. */
  readonly columnA: string
  /** Holds keys of `b.model`. */
  readonly columnB: string
  /** A primary key that each new row must fill with a fresh cuid. */
  readonly idColumn?: string
  /** No unique index keeps a pair from being inserted twice. */
  readonly allowsRepeats?: true
}

/** A part of a datamodel while it is being put together. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] }
