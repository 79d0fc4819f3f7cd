import { BUDGET_MARK } from './failures'
import type { Json, JsonObject } from './json'
import { inGroups, join, literal, name, NOTHING, sql } from './sql'
import type { Sql } from './sql'

const LONGEST_NAME = 63
/** A record has room for 1,600. */
const MOST_COLUMNS = 1000

/**
 * Builds nested records and arrays, and turns them into JSON once at the top, which is the fastest
 * of PostgreSQL's ways.
 */
export function selectJson(json: Json, { bytes, rows }: { bytes: number; rows?: number }): Sql {
  let text = textOf(json, rows === undefined ? undefined : countRow(rows))
  if (rows !== undefined) {
    text = sql`CASE WHEN set_config('bindery.rows', '0', true) IS NOT NULL THEN ${text} END`
  }
  // OFFSET keeps the planner from copying the subquery to both places that read it.
  return sql`SELECT CASE WHEN octet_length(j) <= ${bytes} THEN j END AS json FROM (SELECT ${text} AS j OFFSET 0) r`
}

export function textOf(json: Json, count?: Sql): Sql {
  return sql`COALESCE(to_json(${datumOf(json, count)})::text, 'null')`
}

/** Plain SQL has no way to raise an error, but a text that is no number does it. */
export function failIf(condition: Sql, message: string): Sql {
  return sql`CAST(CASE WHEN ${condition} THEN ${literal(message)} END AS int)`
}

/** A setting is the only counter that a statement can change as it runs. */
function countRow(most: number): Sql {
  const count = sql`set_config('bindery.rows', (current_setting('bindery.rows')::int + 1)::text, true)::int`
  return sql`${failIf(sql`${count} > ${most}`, BUDGET_MARK)} IS NULL`
}

function datumOf(json: Json, count: Sql | undefined): Sql {
  switch (json.kind) {
    case 'value':
      return json.sql
    case 'object':
      return sql`(${selectObject(json, NOTHING, count)})`
    case 'row': {
      const rows = json.choices.map(
        ({ object, from }) => sql`(${selectObject(object, from, count)})`,
      )
      if (rows.length === 1) return rows[0]!
      return sql`COALESCE(${join(rows.map((row) => sql`to_json(${row})`))})`
    }
    case 'list': {
      const { item, from, orderBy, counted } = json
      const rows = orderBy ? sql`${from} ORDER BY ${orderBy}` : from
      if (item.kind !== 'object') return sql`ARRAY(SELECT ${datumOf(item, count)} ${rows})`
      return sql`ARRAY(${selectObject(item, rows, count, counted)})`
    }
    case 'guarded':
      return sql`CASE WHEN ${json.when} THEN ${datumOf(json.value, count)} END`
  }
}

function selectObject(
  { members }: JsonObject,
  from: Sql,
  count: Sql | undefined,
  counted = false,
): Sql {
  const row = (datum: Sql): Sql =>
    counted && count ? sql`CASE WHEN ${count} THEN ${datum} END` : datum
  if (members.length <= MOST_COLUMNS && members.every(([key]) => key.length <= LONGEST_NAME)) {
    const columns = members.map(([key, value]) => sql`${datumOf(value, count)} AS ${name(key)}`)
    // No key is named "*", so that can only mean the whole record.
    return sql`SELECT ${row(sql`"*"`)} FROM (SELECT ${join(columns)} ${from}) "*"`
  }
  return sql`SELECT ${row(sql`${objectText(members, count)}::json`)} ${from}`
}

/** It needs no subquery, so for one row it is quicker than a record. */
export function objectText(members: JsonObject['members'], count?: Sql): Sql {
  const parts = members.flatMap(([key, value], at) => [
    literal(`${at > 0 ? ',' : ''}"${key}":`),
    textOf(value, count),
  ])
  return inGroups([sql`'{'`, ...parts, sql`'}'`], (group) => sql`concat(${join(group)})`)
}
