import type { ScalarType } from '../datamodel/model'

/** The JSON that a statement is to build. Each `from` is `FROM ... WHERE ...`. */
export type Json =
  | { kind: 'value'; type: ScalarType; sql: string; nullable: boolean }
  | JsonObject
  /** The object for the first of `choices` that has a row, or null. */
  | { kind: 'row'; choices: readonly Lookup[]; required: boolean }
  /** Without `orderBy`, the items keep the order of the subquery in `from`. */
  | { kind: 'list'; item: Json; from: string; orderBy: string | undefined }

export interface JsonObject {
  kind: 'object'
  /** Keys hold no quotes or backslashes. */
  members: readonly (readonly [key: string, value: Json])[]
}

export interface Lookup {
  object: JsonObject
  from: string
}

/**
 * The null that stands for a required row which is not there. No JSON string can hold this white
 * space, so a result can be searched for it without being parsed.
 */
export const MISSING = '\t\rnull'

/** What it takes to build JSON by joining texts. */
export interface TextFunctions {
  /** The JSON text of a value; NULL or `null` if it is NULL. */
  value(type: ScalarType, sql: string): string
  /** None of the parts is NULL, unless `joinRows` gave it. */
  concat(parts: readonly string[]): string
  /** Aggregates texts with commas between them. No rows give what `concat` takes as nothing. */
  joinRows(item: string, orderBy: string): string
}

/** Fixed text, or SQL that gives text. */
type Piece = string | { readonly sql: string }

/**
 * The SQL for `json` as text. The object builders of SQLite and MySQL will not do: they limit width
 * and depth, round numbers, reorder keys or ignore the order of rows.
 */
export function jsonAsText(json: Json, functions: TextFunctions): string {
  const parts: string[] = []
  let fixed = ''
  for (const piece of piecesOf(json, functions)) {
    if (typeof piece === 'string') fixed += piece
    else {
      parts.push(...(fixed ? [`'${fixed}'`] : []), piece.sql)
      fixed = ''
    }
  }
  return functions.concat(fixed ? [...parts, `'${fixed}'`] : parts)
}

function piecesOf(json: Json, functions: TextFunctions): Piece[] {
  switch (json.kind) {
    case 'value': {
      const sql = functions.value(json.type, json.sql)
      return [{ sql: json.nullable ? `COALESCE(${sql}, 'null')` : sql }]
    }
    case 'object': {
      const members = json.members.flatMap(([key, value], at) => [
        `${at > 0 ? ',' : ''}"${key}":`,
        ...piecesOf(value, functions),
      ])
      return ['{', ...members, '}']
    }
    case 'row': {
      const rows = json.choices.map(
        ({ object, from }) => `(SELECT ${jsonAsText(object, functions)} ${from})`,
      )
      return [{ sql: `COALESCE(${rows.join(', ')}, '${json.required ? MISSING : 'null'}')` }]
    }
    case 'list': {
      const orderBy = json.orderBy ? ` ORDER BY ${json.orderBy}` : ''
      const items = functions.joinRows(jsonAsText(json.item, functions), orderBy)
      return ['[', { sql: `(SELECT ${items} ${json.from})` }, ']']
    }
  }
}
