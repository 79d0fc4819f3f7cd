import type { Column } from '../../catalog/catalog'
import { isUsualCollation } from '../../inspect/details'

export type Statement = string | { readonly text: string; readonly values: readonly unknown[] }

export interface ColumnSpec {
  readonly name: string
  /** In SQL. */
  readonly type: string
  readonly required: boolean
}

export interface IndexSpec {
  readonly name: string
  readonly columns: readonly Pick<ColumnSpec, 'name' | 'type'>[]
  readonly unique: boolean
}

/** The id column of a model, as something else refers to it. */
export interface Key extends ColumnSpec {
  readonly table: string
}

/** Two columns of one table whose rows are links. */
export interface LinkColumns {
  readonly table: string
  readonly own: string
  readonly other: string
}

/** All of a model's table but its key. */
export interface Body {
  readonly columns: readonly ColumnSpec[]
  readonly indexes: readonly IndexSpec[]
}

export interface Sequence {
  readonly name?: string
  readonly initialValue: number
}

/** The type that a column changes to. One text that becomes another keeps a chosen collation. */
export function keepingCollation({ definition }: Column, type: string): string {
  const collation = / (CHARACTER SET|COLLATE) .*/s
  const chosen = isUsualCollation(definition) ? undefined : collation.exec(definition)?.[0]
  return chosen ? type.replace(collation, () => chosen) : type
}

/** Whether a column is of another SQL type than `to`, whatever its length or collation. */
export function changesType(column: Column, to: Pick<ColumnSpec, 'type'>): boolean {
  const base = (type: string): string => /^\w*/.exec(type.toLowerCase())![0]
  return base(column.type) !== base(to.type)
}
