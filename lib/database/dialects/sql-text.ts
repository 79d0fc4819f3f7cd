import type { DatabaseKind } from './connection'

/** A word, name, literal or sign of SQL, or all that stands in one pair of parentheses. */
export interface Piece {
  /** The blanks and comments before it. */
  readonly lead: string
  /** As written. Empty for the piece that carries the blanks at the end of a list. */
  readonly text: string
  /** In upper case, if it is not quoted and so may be a keyword. */
  readonly word?: string
  /** In lower case and without quotes, if it may be a name. */
  readonly name?: string
  readonly inner?: readonly Piece[]
}

const LEAD = String.raw`(?:\s|--[^\n]*|/\*[^]*?\*/)*`
const QUOTED_NAME = '"(?:[^"]|"")*"|`(?:[^`]|``)*`'
const WORD = String.raw`[\w$\u0080-\uffff]+`

const tokens = (literal: string, name: string): RegExp =>
  new RegExp(`(${LEAD})(${literal}|(${name})|(${WORD})|[^]|$)`, 'g')

const TOKENS: Record<DatabaseKind, RegExp> = {
  sqlite: tokens(`'(?:[^']|'')*'`, String.raw`${QUOTED_NAME}|\[[^\]]*\]`),
  postgres: tokens(`'(?:[^']|'')*'`, QUOTED_NAME),
  mysql: tokens(String.raw`'(?:[^'\\]|''|\\[^])*'`, QUOTED_NAME),
}

/** Cuts up SQL that a database has accepted, so that `print` gives every character back. */
export function piecesOf(kind: DatabaseKind, sql: string): Piece[] {
  const open: { lead: string; outer: Piece[] }[] = []
  let pieces: Piece[] = []
  for (const [, lead = '', text = '', quoted, word] of sql.matchAll(TOKENS[kind])) {
    if (text === '(') {
      open.push({ lead, outer: pieces })
      pieces = []
    } else if (text === ')' && open.length > 0) {
      const inner = [...pieces, { lead, text: '' }]
      const group = open.pop()!
      pieces = group.outer
      pieces.push({ lead: group.lead, text: `(${print(inner)})`, inner })
    } else {
      const name = quoted ? unquote(quoted) : word
      pieces.push({ lead, text, word: word?.toUpperCase(), name: name?.toLowerCase() })
    }
  }
  return [...open.flatMap(({ outer }) => outer), ...pieces]
}

export function print(pieces: readonly Piece[]): string {
  return pieces.map(({ lead, text }) => lead + text).join('')
}

/** Every name among the pieces, at any depth. */
export function namesIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap(({ name, inner }) => (inner ? namesIn(inner) : (name ?? [])))
}

export function splitAtCommas(pieces: readonly Piece[]): Piece[][] {
  const items: Piece[][] = [[]]
  for (const piece of pieces) {
    if (piece.text !== ',') items.at(-1)!.push(piece)
    else {
      items.at(-1)!.push({ lead: piece.lead, text: '' })
      items.push([])
    }
  }
  return items
}

export function unquote(text: string): string {
  const [mark] = text
  if (mark === '[') return text.slice(1, -1)
  return mark && `"'\``.includes(mark) ? text.slice(1, -1).replaceAll(mark + mark, mark) : text
}
