import { BinderyError } from '../../support/errors'
import type { TextFunctions } from './json'

// Control characters cannot stand in JSON text, so a statement uses them as marks.
/** In place of a part that outgrew the server's buffers. */
const TOO_LARGE = '\x01'
/** Before a string that holds a Json value which the server could not vouch for. */
const UNCHECKED = '\x02'
const UNCHECKED_VALUE = new RegExp(String.raw`${UNCHECKED}("[^"\\]*(?:\\.[^"\\]*)*")`, 'g')

export const textFunctions: TextFunctions = {
  value(type, column) {
    switch (type) {
      case 'Int':
        return utf8(column)
      case 'Boolean':
        return `CASE ${column} <> 0 WHEN 1 THEN 'true' WHEN 0 THEN 'false' END`
      case 'Float':
        return utf8(
          `TRIM(TRAILING '.' FROM TRIM(TRAILING '0' FROM CAST(${column} AS DECIMAL(65,30))))`,
        )
      case 'DateTime':
        return utf8(`CONCAT(LEFT(DATE_FORMAT(${column}, '"%Y-%m-%dT%H:%i:%s.%f'), 24), 'Z"')`)
      case 'Json': {
        // JSON_VALID also says no to a good value that is deeply nested.
        const unchecked = `CONCAT('${UNCHECKED}', ${quoted(column)})`
        return `IF(JSON_VALID(${column}), ${utf8(column)}, ${unchecked})`
      }
      default:
        return quoted(column)
    }
  },
  // CONCAT gives NULL past max_allowed_packet, and GROUP_CONCAT would skip that row in silence.
  concat: (parts) => `IFNULL(CONCAT(${parts.join(', ')}), '${TOO_LARGE}')`,
  joinRows: (item, orderBy) => `IFNULL(GROUP_CONCAT(${item}${orderBy}), '')`,
}

/** Acts on the marks in a result. */
export function finish(text: string | null): string | null {
  if (text === null || text.includes(TOO_LARGE)) return null
  return text.includes(UNCHECKED) ? text.replace(UNCHECKED_VALUE, checkedJson) : text
}

function checkedJson(_marked: string, quoted: string): string {
  const json = JSON.parse(quoted) as string
  try {
    JSON.parse(json)
    return json
  } catch {
    const message = 'A Json column holds text that is not JSON. Correct the row with SQL.'
    throw new BinderyError('DATABASE', message)
  }
}

function quoted(column: string): string {
  return utf8(`JSON_QUOTE(${utf8(column)})`)
}

/** Gives every part of a result one character set and one collation, so that they can be joined. */
function utf8(text: string): string {
  return `CONVERT(${text} USING utf8mb4)`
}
