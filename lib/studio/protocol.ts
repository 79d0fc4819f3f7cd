// What Studio's server and its page say to each other. Both import this file, so it imports nothing.

export type Values = Record<string, unknown>

/** The open project. Every name of the API that the page uses is in here, so it guesses none. */
export interface ProjectInfo {
  readonly database: 'sqlite' | 'postgres' | 'mysql'
  /** The version that the application has. The grid reads through version 2 either way. */
  readonly apiVersion: 1 | 2
  readonly readOnly: boolean
  readonly hasRules: boolean
  readonly models: readonly ModelInfo[]
}

export interface ModelInfo {
  readonly name: string
  readonly description?: string
  readonly fields: readonly FieldInfo[]
  /** The selector that names one row. Without one, rows can be read but not changed or followed. */
  readonly identity?: { readonly name: string; readonly fields: readonly string[] }
  /** A write is absent if the model, or Studio, is read-only. */
  readonly roots: { readonly list: string; readonly totals: string } & {
    readonly [Root in 'one' | 'create' | 'update' | 'delete']?: string
  }
  readonly types: Readonly<
    Record<'where' | 'whereUnique' | 'orderBy' | 'create' | 'update', string>
  >
  /** What deleting a row does to others, also through relations that have no field here. */
  readonly onDelete: readonly DeleteEffect[]
}

export type FieldInfo = ValueInfo | RelationInfo

interface BaseInfo {
  readonly name: string
  readonly description?: string
  readonly list: boolean
  readonly required: boolean
  readonly inCreate: boolean
  readonly inUpdate: boolean
  /** Whether a create fails without it. */
  readonly mustBeGiven: boolean
  /** Whether it has a read rule of its own. */
  readonly guarded: boolean
  /** For each operator, the name of its filter. */
  readonly filters: Readonly<Record<string, string | undefined>>
  readonly ordering?: { readonly ascending: string; readonly descending: string }
}

export type ValueType =
  | ('ID' | 'UUID' | 'String' | 'Int' | 'Float' | 'Boolean' | 'DateTime' | 'Json' | 'Enum')
  | ('BigInt' | 'Decimal' | 'Bytes')

export interface ValueInfo extends BaseInfo {
  readonly kind: 'value'
  readonly type: ValueType
  readonly enum?: { readonly name: string; readonly values: readonly string[] }
  readonly default?: unknown
  /** Whether Bindery or the database makes a value when none is given. */
  readonly generated: boolean
  /** Whether it is the text that stands for the row elsewhere, such as a name. */
  readonly isLabel: boolean
}

export interface RelationInfo extends BaseInfo {
  readonly kind: 'relation'
  readonly target: string
  /** The field of the target that leads back, if it has one. */
  readonly back?: string
  /** For a list, the field that counts it. */
  readonly totals?: string
  /** The fields of this model that hold the link. */
  readonly columns: readonly string[]
}

export interface DeleteEffect {
  readonly effect: 'delete' | 'refuse' | 'unlink'
  readonly target: string
  /** The way to the rows: a field of this model, or else a filter of the target that leads back. */
  readonly path: { readonly field: string; readonly list: boolean } | { readonly filter: string }
  /** Such as `User.posts`. */
  readonly relation: string
}

export interface Call {
  readonly query: string
  readonly variables?: Values
}

export interface Failure {
  readonly message: string
  readonly extensions?: { readonly code?: unknown }
}

/** One staged change. Each of its reads has one root field, under the alias `row`. */
export interface Step {
  readonly write: Call
  /** A read, and what it gave when the change was made. If it gives anything else, nothing is saved. */
  readonly check?: { readonly read: Call; readonly expected: Values }
  /** A delete has nothing left to do if an earlier step cascaded to its row. */
  readonly deletes?: boolean
}

/** Nothing was saved unless this is empty. */
export type SaveResult = readonly Setback[]

export type Setback = { readonly step: number } & (
  { readonly error: Failure } | { readonly found: Values | null }
)
