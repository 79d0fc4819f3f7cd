import { BinderyError } from '../../support/errors'
import type { Slice, TextFunctions } from './json'
import { join, literal, sql } from './sql'
import type { Sql } from './sql'

// Control characters cannot stand in JSON text, so a statement uses them as marks.
/** In place of a part that outgrew the server's buffers. */
const TOO_LARGE = '\x01'
/** Before a string that holds a Json value which the server could not vouch for. */
const UNCHECKED = '\x02'
/** Between the items of a list that is still to be cut. */
const BETWEEN = literal('\x03')
const UNCHECKED_VALUE = new RegExp(String.raw`${UNCHECKED}("[^"\\]*(?:\\.[^"\\]*)*")`, 'g')

export const textFunctions: TextFunctions = {
  // CONCAT gives NULL past max_allowed_packet, and GROUP_CONCAT would skip that row in silence.
  concat: (parts) => sql`IFNULL(CONCAT(${join(parts)}), ${literal(TOO_LARGE)})`,
  joinRows(item, orderBy, slice) {
    if (!slice) return sql`IFNULL(GROUP_CONCAT(${item}${orderBy}), '')`
    const all = sql`IFNULL(GROUP_CONCAT(${item}${orderBy} SEPARATOR ${BETWEEN}), '')`
    return sql`REPLACE(${cut(textFunctions.concat([all, sql`''`]), slice)}, ${BETWEEN}, ',')`
  },
}

/** JSON_VALID also says no to a good value that is deeply nested, so `finish` has the last word. */
export function checkedJson(value: Sql, asString: Sql): Sql {
  return sql`IF(JSON_VALID(${value}), ${utf8(value)}, CONCAT(${literal(UNCHECKED)}, ${asString}))`
}

/** Acts on the marks in a result. */
export function finish(text: string | null): string | null {
  if (text === null || text.includes(TOO_LARGE)) return null
  return text.includes(UNCHECKED) ? text.replace(UNCHECKED_VALUE, unquoted) : text
}

/** Gives every part of a result one character set and one collation, so that they can be joined. */
export function utf8(text: Sql): Sql {
  return sql`CONVERT(${text} USING utf8mb4)`
}

function cut(items: Sql, { skip, take, fromEnd }: Slice): Sql {
  const reach = take === undefined ? sql`COUNT(*)` : sql`LEAST(COUNT(*), ${skip + take})`
  const sign = fromEnd ? -1 : 1
  const reached = sql`SUBSTRING_INDEX(${items}, ${BETWEEN}, ${sign} * ${reach})`
  return sql`SUBSTRING_INDEX(${reached}, ${BETWEEN}, ${-sign} * GREATEST(${reach} - ${skip}, 0))`
}

function unquoted(_marked: string, quoted: string): string {
  const json = JSON.parse(quoted) as string
  try {
    JSON.parse(json)
    return json
  } catch {
    const message = 'A Json column holds text that is not JSON. Correct the row with SQL.'
    throw new BinderyError('DATABASE', message)
  }
}
