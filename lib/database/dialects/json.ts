import { literal, NOTHING, sql } from './sql'
import type { Sql } from './sql'

/** The JSON that a statement is to build. Each `from` is `FROM ... WHERE ...`. */
export type Json =
  /** `sql` and `bare` come from a codec. */
  | { kind: 'value'; sql: Sql; nullable: boolean; bare?: Sql }
  | JsonObject
  /** The object for the first of `choices` that has a row, or null. */
  | { kind: 'row'; choices: readonly Lookup[] }
  | JsonList
  /** Null unless the condition holds. */
  | { kind: 'guarded'; when: Sql; value: Json }

export interface JsonObject {
  kind: 'object'
  /** Keys hold no quotes or backslashes. */
  members: readonly (readonly [key: string, value: Json])[]
}

export interface JsonList {
  kind: 'list'
  item: Json
  from: Sql
  /** Without it, the items keep the order of the subquery in `from`. */
  orderBy?: Sql
  /** Whether the items are rows, which count against a budget. */
  counted?: boolean
  /** The part of the list to keep, for a database that cannot cut the rows in `from`. */
  slice?: Slice
}

export interface Slice {
  readonly skip: number
  readonly take: number | undefined
  readonly fromEnd: boolean
}

export interface Lookup {
  object: JsonObject
  from: Sql
}

/** What it takes to build JSON by joining texts. */
export interface TextFunctions {
  /** None of the parts is NULL, unless `joinRows` gave it. */
  concat(parts: readonly Sql[]): Sql
  /** Aggregates texts with commas between them. No rows give what `concat` takes as nothing. */
  joinRows(item: Sql, orderBy: Sql, slice: Slice | undefined): Sql
  /** A quicker way to write an object whose values are all bare, unless it is too wide. */
  flatObject?(members: readonly (readonly [key: string, bare: Sql])[]): Sql | undefined
  /** A condition that holds, and counts one row against the budget. */
  readonly count?: Sql
}

/** Fixed text, or SQL that gives text. */
type Piece = string | Sql

/**
 * The SQL for `json` as text. The object builders of SQLite and MySQL seldom do: they limit width
 * and depth, round numbers, reorder keys or ignore the order of rows.
 */
export function jsonAsText(json: Json, functions: TextFunctions): Sql {
  return flatObject(json, functions) ?? concatenated(piecesOf(json, functions), functions)
}

/** The SQL for the text of a JSON array. */
export function arrayAsText(items: readonly Json[], functions: TextFunctions): Sql {
  const pieces = items.flatMap((item, at) => [at > 0 ? ',' : '', ...piecesOf(item, functions)])
  return concatenated(['[', ...pieces, ']'], functions)
}

function flatObject(json: Json, functions: TextFunctions): Sql | undefined {
  if (json.kind !== 'object') return undefined
  const members = json.members.flatMap(([key, value]) =>
    value.kind === 'value' && value.bare ? [[key, value.bare] as const] : [],
  )
  return members.length === json.members.length ? functions.flatObject?.(members) : undefined
}

function concatenated(pieces: readonly Piece[], functions: TextFunctions): Sql {
  const parts: Sql[] = []
  let fixed = ''
  for (const piece of pieces) {
    if (typeof piece === 'string') fixed += piece
    else {
      parts.push(...(fixed ? [literal(fixed)] : []), piece)
      fixed = ''
    }
  }
  return functions.concat(fixed ? [...parts, literal(fixed)] : parts)
}

function piecesOf(json: Json, functions: TextFunctions): Piece[] {
  switch (json.kind) {
    case 'value':
      return [json.nullable ? sql`COALESCE(${json.sql}, 'null')` : json.sql]
    case 'object': {
      const members = json.members.flatMap(([key, value], at) => [
        `${at > 0 ? ',' : ''}"${key}":`,
        ...piecesOf(value, functions),
      ])
      return ['{', ...members, '}']
    }
    case 'row': {
      const rows = json.choices.reduceRight(
        (rest, { object, from }) => sql`(SELECT ${jsonAsText(object, functions)} ${from}), ${rest}`,
        sql`'null'`,
      )
      return [sql`COALESCE(${rows})`]
    }
    case 'list': {
      const text = jsonAsText(json.item, functions)
      const item =
        json.counted && functions.count ? sql`CASE WHEN ${functions.count} THEN ${text} END` : text
      const orderBy = json.orderBy ? sql` ORDER BY ${json.orderBy}` : NOTHING
      return ['[', sql`(SELECT ${functions.joinRows(item, orderBy, json.slice)} ${json.from})`, ']']
    }
    case 'guarded':
      return [sql`CASE WHEN ${json.when} THEN ${jsonAsText(json.value, functions)} ELSE 'null' END`]
  }
}
