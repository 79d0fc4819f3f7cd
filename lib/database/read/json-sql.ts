import { assertName } from 'graphql'
import type { RelationField, ScalarListField, ScalarType } from '../datamodel/model'
import type { Json, JsonObject } from '../dialects/json'
import { wholeList } from './page'
import type { Page } from './page'
import { pageRows } from './page-sql'
import { storageOf } from './rows'
import type { Rows } from './rows'
import type { Selected } from './selection'

/** The page of each nested list that has arguments. */
export type Pages = ReadonlyMap<Selected, Page>

/** The selected fields of one row. */
export function rowJson(rows: Rows, fields: readonly Selected[], pages: Pages): JsonObject {
  return objectJson(fields, (selected) => {
    const field = rows.model.fields.find(({ name }) => name === selected.name)!
    if (field.kind === 'scalar') return valueJson(field.type, rows.field(field), !field.required)
    if (field.kind === 'scalarList') return scalarListJson(rows, field)
    if (!field.list) return toOneJson(rows.follow(field), field, selected, pages)
    const page = pages.get(selected) ?? wholeList(field.target)
    return listJson(rows.follow(field), page, selected, pages)
  })
}

export function listJson(rows: Rows, page: Page, { children }: Selected, pages: Pages): Json {
  // The item comes first, since the page selects the columns that it has used.
  return { kind: 'list', item: rowJson(rows, children, pages), ...pageRows(rows, page) }
}

export function objectJson(
  fields: readonly Selected[],
  valueOf: (field: Selected) => Json,
): JsonObject {
  const members = fields.map((field) => {
    // Keys are written into the statement, and a hand-built document never met the parser.
    const key = assertName(field.key)
    return [key, field.name === '__typename' ? nameJson(field.owner) : valueOf(field)] as const
  })
  return { kind: 'object', members }
}

export function valueJson(type: ScalarType, sql: string, nullable = false): Json {
  return { kind: 'value', type, sql, nullable }
}

export function nameJson(typeName: string): Json {
  return valueJson('String', `'${typeName}'`)
}

function scalarListJson(rows: Rows, field: ScalarListField): Json {
  const { connection } = rows
  const alias = rows.newAlias()
  const column = (name: string): string => `${alias}.${connection.quote(name)}`
  const from = rows.scan({
    from: `${connection.table(field.table)} ${alias}`,
    where: [`${column('nodeId')} = ${rows.id}`],
  })
  const item = valueJson(field.type, column('value'))
  return { kind: 'list', item, from, orderBy: column('position') }
}

function toOneJson(rows: Rows, field: RelationField, { children }: Selected, pages: Pages): Json {
  const object = rowJson(rows, children, pages)
  // No constraint keeps another writer from leaving a second link.
  const from = rows.scan(rows.source()) + (storageOf(field).kind === 'own' ? '' : ' LIMIT 1')
  return { kind: 'row', choices: [{ object, from }], required: field.required }
}
