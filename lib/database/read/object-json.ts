import { assertName } from 'graphql'
import type { ScalarType } from '../datamodel/model'
import type { Json, JsonObject } from '../dialects/json'
import { literal } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Rows } from '../sql/rows'
import type { Selected } from './selection'

/** An object with a member for each of `fields`. It answers `__typename` by itself. */
export function objectJson(
  rows: Rows,
  fields: readonly Selected[],
  valueOf: (field: Selected) => Json,
): JsonObject {
  const members = fields.map((field) => {
    // Keys are written into the statement, and a hand-built document never met the parser.
    const key = assertName(field.key)
    return [
      key,
      field.name === '__typename' ? nameJson(rows, field.owner) : valueOf(field),
    ] as const
  })
  return { kind: 'object', members }
}

/** A value that the statement computes, and that no column decides the form of. */
export function computedJson(
  { dialect }: Rows,
  type: ScalarType,
  value: Sql,
  nullable = false,
): Json {
  return { kind: 'value', sql: dialect.codec({ type }).shown(value), nullable }
}

export function nameJson(rows: Rows, typeName: string): Json {
  return computedJson(rows, 'String', literal(typeName))
}
