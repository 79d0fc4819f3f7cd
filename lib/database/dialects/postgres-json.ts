import type { ScalarType } from '../datamodel/model'
import { inGroups } from './dialect'
import { MISSING } from './json'
import type { Json, JsonObject } from './json'

const LONGEST_NAME = 63
/** A record has room for 1,600. */
const MOST_COLUMNS = 1000

/**
 * Builds nested records and arrays, and turns them into JSON once at the top, which is the fastest
 * of PostgreSQL's ways.
 */
export function selectJson(json: Json, bytes: number): string {
  // OFFSET keeps the planner from copying the subquery to both places that read it.
  return (
    `SELECT CASE WHEN octet_length(j) <= ${bytes} THEN j END AS json ` +
    `FROM (SELECT ${textOf(json)} AS j OFFSET 0) r`
  )
}

function textOf(json: Json): string {
  return `COALESCE(to_json(${datumOf(json)})::text, 'null')`
}

function datumOf(json: Json): string {
  switch (json.kind) {
    case 'value':
      return scalar(json.type, json.sql)
    case 'object':
      return `(${selectObject(json, '')})`
    case 'row': {
      const rows = json.choices.map(({ object, from }) => `(${selectObject(object, from)})`)
      if (rows.length === 1 && !json.required) return rows[0]!
      const last = json.required ? `'${MISSING}'` : 'NULL'
      return `COALESCE(${rows.map((row) => `to_json(${row})`).join(', ')}, ${last})`
    }
    case 'list': {
      const { item, from, orderBy } = json
      const rows = orderBy ? `${from} ORDER BY ${orderBy}` : from
      return `ARRAY(${item.kind === 'object' ? selectObject(item, rows) : `SELECT ${datumOf(item)} ${rows}`})`
    }
  }
}

function selectObject({ members }: JsonObject, from: string): string {
  if (members.length <= MOST_COLUMNS && members.every(([key]) => key.length <= LONGEST_NAME)) {
    const columns = members.map(([key, value]) => `${datumOf(value)} AS "${key}"`)
    // No key is named "*", so that can only mean the whole record.
    return `SELECT "*" FROM (SELECT ${columns.join(', ')} ${from}) "*"`
  }
  const parts = members.flatMap(([key, value], at) => [
    `'${at > 0 ? ',' : '{'}"${key}":'`,
    textOf(value),
  ])
  return `SELECT ${inGroups([...parts, `'}'`], (group) => `concat(${group.join(', ')})`)}::json ${from}`
}

function scalar(type: ScalarType, sql: string): string {
  if (type === 'Float') return `${sql}::float8`
  if (type === 'Json') return `${sql}::json`
  return type === 'DateTime' ? `to_char(${sql}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')` : sql
}
