import { isNonNullType } from 'graphql'
import { fieldsOf, totalsOf } from '../api'
import type { Field, RelationField } from '../datamodel/model'
import { heldLink } from '../datamodel/keys'
import type { Json, JsonObject } from '../dialects/json'
import { NOTHING, sql } from '../dialects/sql'
import { filterSql, guardSql } from '../sql/filter-sql'
import type { ValueField } from '../sql/parameters'
import type { Rows } from '../sql/rows'
import { totalsJson } from './aggregate-sql'
import { objectJson } from './object-json'
import { WHOLE_LIST } from './page'
import type { Page } from './page'
import { pageRows } from './page-sql'
import type { Selected } from './selection'

/** The page of each nested list or aggregate that has arguments. */
export type Pages = ReadonlyMap<Selected, Page>

/** The selected fields of one row. */
export function rowJson(rows: Rows, fields: readonly Selected[], pages: Pages): JsonObject {
  return objectJson(rows, fields, (selected) => {
    const page = pages.get(selected) ?? WHOLE_LIST
    const field = fieldsOf(rows.model).get(selected.name)
    if (!field)
      return totalsJson(rows.follow(totalsOf(rows.model).get(selected.name)!), page, selected)
    // A guard on a to-one field is in the join already.
    const when = field.kind === 'relation' && !field.list ? undefined : guardSql(rows, field)
    if (isNonNullType(selected.definition!.type) && (when || mayBeNull(field))) {
      rows.query.fragileKeys.add(selected.key)
    }
    let value: Json
    if (field.kind !== 'relation') value = valueJson(rows, field)
    else if (field.list) value = listJson(rows.follow(field), page, selected, pages)
    else value = toOneJson(rows.follow(field), field, selected, pages)
    return when ? { kind: 'guarded', when, value } : value
  })
}

export function listJson(rows: Rows, page: Page, { children }: Selected, pages: Pages): Json {
  // The item comes first, since the page selects the columns that it has used.
  return {
    kind: 'list',
    counted: true,
    item: rowJson(rows, children, pages),
    ...pageRows(rows, page),
  }
}

/** A scalar or a list of scalars, whether or not the viewer may read it. */
export function valueJson(rows: Rows, field: ValueField): Json {
  const codec = rows.dialect.codec(field)
  if (field.kind === 'scalar' && !field.array) {
    const nullable = !field.required || field.columnType?.nullable !== false
    const column = rows.column(field)
    return { kind: 'value', sql: codec.shown(column), nullable, bare: codec.bare?.(column) }
  }
  const { source, value, position } = rows.items(field)
  const item: Json = { kind: 'value', sql: codec.shown(value), nullable: false }
  return { kind: 'list', item, from: rows.scan(source), orderBy: position }
}

function toOneJson(rows: Rows, field: RelationField, selected: Selected, pages: Pages): Json {
  const object = rowJson(rows, selected.children, pages)
  const page = pages.get(selected)
  // No constraint keeps another writer from leaving a second link.
  const from = sql`${rows.scan(rows.source(), page && filterSql(rows, page.filter))}${heldLink(field) ? NOTHING : sql` LIMIT 1`}`
  return { kind: 'row', choices: [{ object, from }] }
}

function mayBeNull(field: Field): boolean {
  if (field.kind !== 'scalar') return field.kind === 'relation'
  return !field.array && (field.type === 'Json' || field.columnType?.nullable !== false)
}
