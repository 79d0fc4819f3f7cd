import type { Generator, ScalarType } from '../value-types'
import type { Name } from './tree'

/**
 * A checked schema.prisma. It has all that bears on the tables, served or not, under the names that
 * were written. Migrations work from this, and the datamodel is the part of it that the API serves.
 */
export interface PrismaSchema {
  readonly datasource?: Datasource
  readonly models: readonly SchemaModel[]
  readonly enums: readonly SchemaEnum[]
  readonly relations: readonly SchemaRelation[]
}

export interface Datasource {
  readonly provider?: string
  /** False for `relationMode = "prisma"`, with which the tables have no foreign keys. */
  readonly hasForeignKeys: boolean
  /** How the schema's Prisma Client writes a DateTime to SQLite, if it has a client. */
  readonly dateForm?: 'milliseconds' | 'isoOffset'
  /**
   * The database's URL, if the file gives one. It is a function so that variables are read late,
   * and so that printing a datamodel shows no password.
   */
  url(environment: Readonly<Record<string, string | undefined>>): string | undefined
}

interface Named {
  readonly name: Name
  readonly description?: string
  /** From `/// @readOnly`. */
  readonly readOnly?: boolean
}

/**
 * Prisma demands `@@ignore` of a table with no key, and `@ignore` of the fields that point to one.
 * `/// @readOnly` brings them back.
 */
export function isLeftOut(part: Named & { readonly ignored: boolean }): boolean {
  return part.ignored && !part.readOnly
}

export interface SchemaEnum extends Named {
  /** The name of its type on PostgreSQL. */
  readonly typeName: string
  readonly namespace?: string
  readonly values: readonly { readonly name: Name; readonly stored: string }[]
}

export interface SchemaModel extends Named {
  readonly table: string
  readonly namespace?: string
  readonly isView: boolean
  readonly ignored: boolean
  readonly columns: readonly SchemaColumn[]
  readonly indexes: SchemaIndex[]
}

export interface SchemaColumn extends Named {
  readonly column: string
  readonly type: Exclude<ScalarType, 'ID' | 'UUID'> | 'Unsupported'
  readonly enum?: SchemaEnum
  /** The SQL type in `Unsupported("...")`. */
  readonly unsupported?: string
  /** From `@db.VarChar(30)`. */
  readonly native?: { readonly name: Name; readonly args: readonly string[] }
  readonly list: boolean
  readonly optional: boolean
  readonly default?: SchemaDefault
  readonly updatedAt: boolean
  readonly ignored: boolean
}

export type SchemaDefault =
  /** In wire form, except that a value of an enum has its stored form. */
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'generator'; readonly generator: Generator }
  | { readonly kind: 'counter' }
  /** `dbgenerated()` may leave the SQL out. */
  | { readonly kind: 'expression'; readonly sql?: string }

export interface SchemaIndex {
  readonly kind: 'id' | 'unique' | 'index' | 'fulltext'
  readonly parts: readonly IndexPart[]
  /** What selects by it in the API, if that is written. */
  readonly selector?: string
  /** Its name in the database, if that is written. */
  readonly map?: string
  /** From `type: Gin`. */
  readonly method?: string
  /** It has a `where`, so it says nothing of the other rows. `sql` is there if it is raw SQL. */
  readonly partial?: { readonly sql?: string }
}

export interface IndexPart {
  readonly column: SchemaColumn
  readonly descending?: boolean
  /** On MySQL, how many characters are indexed. */
  readonly length?: number
  /** On PostgreSQL, the operator class. */
  readonly operators?: string
}

export type Action = 'CASCADE' | 'RESTRICT' | 'NO ACTION' | 'SET NULL' | 'SET DEFAULT'

/** One end of a relation. Early versions of Prisma let one of the two have no field. */
export interface SchemaEnd {
  readonly model: SchemaModel
  readonly field?: Named & { readonly ignored: boolean; readonly optional: boolean }
  readonly list: boolean
}

export type SchemaRelation = ForeignKeyRelation | TableRelation

export interface ForeignKeyRelation {
  readonly kind: 'foreignKey'
  readonly name: string
  /** The end that holds the columns, then the other. */
  readonly ends: readonly [SchemaEnd, SchemaEnd]
  readonly columns: readonly SchemaColumn[]
  readonly references: readonly SchemaColumn[]
  readonly onDelete: Action
  readonly onUpdate: Action
  readonly map?: string
}

/** An implicit many-to-many relation. */
export interface TableRelation {
  readonly kind: 'table'
  readonly name: string
  /** The ends whose ids are in the columns A and B. */
  readonly ends: readonly [SchemaEnd, SchemaEnd]
  readonly ids: readonly [SchemaColumn, SchemaColumn]
  readonly table: string
}

/** The sets of columns in which no two rows agree, the primary key first. */
export function uniqueIndexes({ indexes }: SchemaModel): SchemaIndex[] {
  const whole = (kind: SchemaIndex['kind']): SchemaIndex[] =>
    indexes.filter((index) => index.kind === kind && !index.partial)
  return [...whole('id'), ...whole('unique')]
}

export function areUnique(model: SchemaModel, columns: readonly SchemaColumn[]): boolean {
  return uniqueIndexes(model).some(({ parts }) => parts.every((p) => columns.includes(p.column)))
}
