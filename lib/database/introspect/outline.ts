import type { Column, ForeignKey, Index, Table } from '../catalog/catalog'
import type { FieldType } from '../catalog/column-types'
import type { ColumnSpelling } from '../inspect/spelling'
import type { Names } from './names'

/** A schema.prisma as it is put together, with each part tied to what it stands for. */
export interface Outline {
  readonly models: ModelOutline[]
  readonly enums: EnumOutline[]
  readonly warnings: string[]
}

export interface ModelOutline {
  readonly name: string
  readonly table: Table
  readonly columns: ColumnOutline[]
  readonly relations: RelationOutline[]
  /** The names that its fields have taken. */
  readonly names: Names
}

export interface ColumnOutline {
  name: string
  readonly column: Column
  /** Absent if the type cannot be served. */
  type: (FieldType & { readonly enum?: EnumOutline }) | undefined
  readonly known?: ColumnSpelling
}

export interface RelationOutline {
  readonly name: string
  readonly description?: string
  readonly target: ModelOutline
  readonly arity: '' | '?' | '[]'
  /** Given only where Prisma needs one. */
  readonly relationName?: string
  /** On the side whose table has the foreign key. */
  readonly link?: Link
}

export interface Link {
  readonly key: ForeignKey
  readonly fields: readonly ColumnOutline[]
  readonly references: readonly ColumnOutline[]
}

export interface EnumOutline {
  readonly name: string
  readonly storedName?: string
  readonly namespace: string
  readonly comment?: string
  /** The name of each value, by what the database holds. */
  readonly values: ReadonlyMap<string, string>
}

/** An index that schema.prisma can describe. */
export interface IndexOutline {
  readonly index: Index
  readonly fields: readonly ColumnOutline[]
}

/** One for each set of columns and purpose. Those that need a column we cannot compare are left out. */
export function indexesOf({ table, columns }: ModelOutline): IndexOutline[] {
  const found = new Map<string, IndexOutline>()
  const rank = ({ primary, unique }: Index): number => Number(primary) + Number(unique)
  const byImportance = table.indexes.toSorted((a, b) => rank(b) - rank(a))
  for (const index of table.kind === 'view' ? [] : byImportance) {
    const fields = index.columns.map((name) => columns.find(({ column }) => column.name === name))
    if (!fields.every(isComparable) || !(index.unique || index.plain)) continue
    if (new Set(fields).size < fields.length) continue
    const key = JSON.stringify([
      index.unique,
      index.unique ? index.columns.toSorted() : index.columns,
    ])
    if (!found.has(key)) found.set(key, { index, fields })
  }
  return [...found.values()]
}

/** Whether something tells each row from the others. */
export function hasKey(model: ModelOutline): boolean {
  return indexesOf(model).some(
    ({ index, fields }) => index.unique && fields.every(({ column }) => !column.nullable),
  )
}

export function isComparable(field: ColumnOutline | undefined): field is ColumnOutline {
  return (
    field?.type !== undefined && field.type.type !== 'Json' && !field.column.type.endsWith('[]')
  )
}

/** How a message names a table or one of its columns. */
export function placeOf(table: Table, column?: string): string {
  return [table.name, column].flatMap((name) => (name ? JSON.stringify(name) : [])).join('.')
}
