import { clause, plainly, printColumn, without } from '../../inspect/create-table'
import type { Clause, ColumnText } from '../../inspect/create-table'
import { print, splitAtCommas, type Piece } from '../../dialects/sql-text'

/** How many characters of a text an index holds. */
export const PREFIX = 191

export function isText(type: string): boolean {
  return /^\w*text\b/.test(type)
}

/** `MODIFY` forgets whatever it is not told again: a default, a comment, a check, `ON UPDATE`. */
export function restateColumn(
  column: ColumnText,
  type: string | undefined,
  required: boolean,
): string {
  const isCollation = ({ keyword }: Clause): boolean => ['CHARACTER', 'COLLATE'].includes(keyword)
  const { clauses } = without(
    column,
    (each) =>
      ['NOT NULL', 'NULL', 'DEFAULT NULL'].includes(plainly(each)) ||
      (type !== undefined && isCollation(each)),
  )
  // The collation is part of the type, and so is a comment that holds an option of one server.
  const at = clauses.findLastIndex((each) => isCollation(each) || !each.keyword) + 1
  const rest = clauses.slice(at).map((each) => (type && isText(type) ? asExpression(each) : each))
  return printColumn({
    ...column,
    type: type ? ` ${type}` : column.type,
    clauses: [...clauses.slice(0, at), clause('mysql', required ? 'NOT NULL' : 'NULL'), ...rest],
  }).trim()
}

/** An index on a text needs a prefix, and one on anything else cannot have it longer than that. */
export function restateIndex(line: Clause, column: string, type: string): Clause {
  if (line.keyword === 'FULLTEXT') return line
  const restate = (key: readonly Piece[]): string => {
    const [name, prefix] = key
    if (name!.name !== column.toLowerCase()) return print(key)
    const length = prefix?.inner && Number(print(prefix.inner))
    const kept = isText(type) ? (length ?? PREFIX) : length && length < PREFIX && length
    return print([name!]) + (kept ? `(${kept})` : '') + print(key.slice(length ? 2 : 1))
  }
  const at = line.pieces.findIndex(({ inner }) => inner)
  const keys = splitAtCommas(line.pieces[at]!.inner!).map(restate)
  const [before, after] = [line.pieces.slice(0, at), line.pieces.slice(at + 1)].map(print)
  return clause('mysql', `${before} (${keys.join(',')})${after}`)
}

/** MySQL 8 lets a text have a default only in parentheses. */
function asExpression(each: Clause): Clause {
  if (each.keyword !== 'DEFAULT') return each
  return clause('mysql', `DEFAULT (${print(each.pieces.slice(1)).trim()})`)
}
