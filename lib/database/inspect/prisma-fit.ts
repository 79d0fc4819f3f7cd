import { didYouMean } from '../../support/near-name'
import { findColumn } from '../catalog/catalog'
import type { Catalog, Column, Index, Table } from '../catalog/catalog'
import { canServe, isArray } from '../catalog/column-types'
import type { Model, Relation, ScalarField, TableLink } from '../datamodel/model'

/** The tables of a database, as a schema.prisma names them. */
export interface Tables {
  readonly catalog: Catalog
  find(name: string, namespace?: string): Table | undefined
}

/** Everything that keeps a model from being read and written as the database stands. */
export function misfitsOfModel(tables: Tables, model: Model): string[] {
  const { kind, all } = tables.catalog
  const table = tables.find(model.table, model.namespace)
  if (!table) {
    const near = didYouMean(
      model.table,
      all.map(({ name }) => name),
    )
    return [`${model.name}: there is no table ${quoted(model)}.${near}`]
  }
  const scalars = model.fields.filter((field) => field.kind === 'scalar')
  const lines = scalars.flatMap((field) => {
    const column = findColumn(kind, table, field.column)
    const reason = column && misfitOfColumn(tables.catalog, table, column, field)
    const path = `${model.name}.${field.name}`
    if (column)
      return reason ? `${path}: the column "${table.name}"."${column.name}" ${reason}.` : []
    const near = didYouMean(field.column, table.columns.keys())
    return `${path}: the table "${table.name}" has no column "${field.column}".${near}`
  })
  // A write to "the" row with a value must not reach several. A view has only its author's word.
  if (lines.length > 0 || table.kind !== 'table') return lines
  const alone = scalars.filter(({ unique }) => unique).map((field) => [field])
  return [...alone, ...model.uniques.map(({ fields }) => fields)]
    .filter((fields) => !indexBehind(tables.catalog, table, fields))
    .map((fields) => {
      const columns = fields.map(({ column }) => `"${column}"`).join(', ')
      return `${model.name}: the table "${table.name}" has no unique index on ${columns}.`
    })
}

export function misfitsOfRelation(tables: Tables, { link, a, b }: Relation): string[] {
  if (link.kind !== 'table') return []
  const table = tables.find(link.table, link.namespace)
  const has = (name: string): boolean => !!table && !!findColumn(tables.catalog.kind, table, name)
  if (has(link.columnA) && has(link.columnB)) return []
  const { model, name } = a.hidden ? b : a
  const columns = `"${link.columnA}" and "${link.columnB}"`
  return [`${model.name}.${name}: there is no table ${quoted(link)} with the columns ${columns}.`]
}

/** The index that keeps the columns unique together: one on all of them, or else on some. */
export function indexBehind(
  { kind }: Catalog,
  table: Table,
  fields: readonly { readonly column: string }[],
): Index | undefined {
  const names = fields.map(({ column }) => findColumn(kind, table, column)?.name)
  return table.indexes
    .filter(({ unique, columns }) => unique && columns.every((name) => names.includes(name)))
    .sort((a, b) => b.columns.length - a.columns.length || Number(b.primary) - Number(a.primary))[0]
}

function misfitOfColumn(
  { kind }: Catalog,
  table: Table,
  column: Column,
  field: ScalarField,
): string | undefined {
  const name = field.enum?.name ?? field.type
  if (isArray(kind, column) !== (field.array ?? false) || !canServe(kind, column, field.type)) {
    return `is of type ${column.definition}, which cannot hold ${name}${field.array ? '[]' : ''}`
  }
  const stored = field.enum?.stored ?? field.enum?.values ?? []
  const missing = stored.find((value) => column.enum && !column.enum.values.includes(value))
  if (missing !== undefined) return `cannot hold the value "${missing}" of ${name}`
  if (table.kind !== 'table' || field.array || column.computed) return undefined
  if (field.required && column.nullable) return 'allows null, but the field is required'
  if (!field.required && !column.nullable && !column.filled) {
    return 'is NOT NULL, but the field is optional'
  }
  return undefined
}

function quoted({ table, namespace }: Model | TableLink): string {
  return namespace === undefined ? `"${table}"` : `"${namespace}"."${table}"`
}
