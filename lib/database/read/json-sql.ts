import { assertName } from 'graphql'
import type { RelationField, ScalarField, ScalarListField } from '../datamodel/model'
import { MARK } from '../dialects/dialect'
import type { Dialect } from '../dialects/dialect'
import { wholeList } from './page'
import type { Page } from './page'
import { joinPage } from './page-sql'
import { storageOf } from './rows'
import type { Rows } from './rows'
import type { Selected } from './selection'

/** JSON text in pieces: fixed text, and SQL that gives text. */
export type Json = readonly (string | { readonly sql: string })[]

/** The page of each nested list that has arguments. */
export type Pages = ReadonlyMap<Selected, Page>

/** The selected fields of one row. */
export function rowJson(rows: Rows, fields: readonly Selected[], pages: Pages): Json {
  return objectJson(fields, (selected) => {
    const field = rows.model.fields.find(({ name }) => name === selected.name)!
    if (field.kind === 'scalar') return scalarJson(rows, field)
    if (field.kind === 'scalarList') return scalarListJson(rows, field)
    if (!field.list) return toOneJson(rows.follow(field), field, selected, pages)
    return listJson(
      rows.follow(field),
      pages.get(selected) ?? wholeList(field.target),
      selected,
      pages,
    )
  })
}

export function listJson(rows: Rows, page: Page, { children }: Selected, pages: Pages): Json {
  return arrayJson(joinPage(rows, page, toSql(rows.dialect, rowJson(rows, children, pages))))
}

export function objectJson(fields: readonly Selected[], valueOf: (field: Selected) => Json): Json {
  const members = fields.flatMap((field, at) => [
    // Keys are written into the statement, and a hand-built document never met the parser.
    `${at > 0 ? ',' : ''}"${assertName(field.key)}":`,
    ...(field.name === '__typename' ? [`"${field.owner}"`] : valueOf(field)),
  ])
  return ['{', ...members, '}']
}

/** `items` is a subquery that aggregates them with the dialect's `joinRows`. */
export function arrayJson(items: string): Json {
  return ['[', { sql: items }, ']']
}

export function orNull(sql: string, required = false): Json {
  return [{ sql: `COALESCE(${sql}, '${required ? MARK.missing : 'null'}')` }]
}

export function toSql(dialect: Dialect, json: Json): string {
  const parts: string[] = []
  let fixed = ''
  for (const piece of json) {
    if (typeof piece === 'string') fixed += piece
    else {
      parts.push(...(fixed ? [`'${fixed}'`] : []), piece.sql)
      fixed = ''
    }
  }
  return dialect.concat(fixed ? [...parts, `'${fixed}'`] : parts)
}

function scalarJson(rows: Rows, field: ScalarField): Json {
  const sql = rows.dialect.json(field.type, rows.field(field))
  return field === rows.model.id ? [{ sql }] : orNull(sql, field.required)
}

function scalarListJson(rows: Rows, field: ScalarListField): Json {
  const { connection, dialect } = rows
  const alias = rows.newAlias()
  const column = (name: string): string => `${alias}.${connection.quote(name)}`
  const items = dialect.joinRows(dialect.json(field.type, column('value')), column('position'))
  const from = `${connection.table(field.table)} ${alias}`
  return arrayJson(
    `(SELECT ${items} ${rows.scan({ from, where: [`${column('nodeId')} = ${rows.id}`] })})`,
  )
}

function toOneJson(rows: Rows, field: RelationField, { children }: Selected, pages: Pages): Json {
  const item = toSql(rows.dialect, rowJson(rows, children, pages))
  // No constraint keeps another writer from leaving a second link.
  const limit = storageOf(field).kind === 'own' ? '' : ' LIMIT 1'
  return orNull(`(SELECT ${item} ${rows.scan(rows.source())}${limit})`, field.required)
}
