import type { Place } from '../problems'

/** What a schema.prisma file says, before any of it is checked. Each part has its place. */
export type Declaration = Block | Settings | Alias

export interface Block {
  /** `type` is a composite type, which only MongoDB has. */
  readonly kind: 'model' | 'view' | 'type' | 'enum'
  readonly name: Name
  readonly description?: string
  readonly members: readonly Member[]
  /** Those written with `@@`. */
  readonly attributes: readonly Attribute[]
}

/** A field, or a value of an enum, which has no type. */
export interface Member {
  readonly name: Name
  readonly description?: string
  readonly type?: TypeUse
  readonly attributes: readonly Attribute[]
}

export interface Settings {
  readonly kind: 'datasource' | 'generator'
  readonly name: Name
  readonly values: ReadonlyMap<string, Value>
}

/** `type Id = String @id`, from before Prisma 4. */
export interface Alias extends Member {
  readonly kind: 'alias'
}

export interface Name extends Place {
  readonly text: string
}

export interface TypeUse {
  readonly name: Name
  /** The SQL type in `Unsupported("...")`. */
  readonly unsupported?: string
  readonly list: boolean
  readonly optional: boolean
}

/** The name has no `@`, and may have a dot: `db.VarChar`. */
export interface Attribute {
  readonly name: Name
  readonly args: readonly Argument[]
}

export interface Argument {
  readonly name?: Name
  readonly value: Value
}

export interface Value extends Name {
  readonly kind: 'string' | 'number' | 'name' | 'call' | 'list' | 'object'
  /** The arguments of a call, the items of a list or the entries of an object. */
  readonly args: readonly Argument[]
}
