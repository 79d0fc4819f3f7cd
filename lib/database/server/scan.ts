import { MAX_JSON_CONTAINERS, MAX_NESTING, MAX_TOKENS } from '../../support/limits'
import { pastLimit } from './limits'

// A parser given a few megabytes of brackets runs out of stack or heap. These passes allocate
// nothing, and refuse such text before a parser sees it. Malformed text is left to the parser.

/** Throws if parsing this JSON would build too much. */
export function scanJson(text: string): void {
  if (text.length <= MAX_NESTING) return
  let depth = 0
  let containers = 0
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '"') index = endOfString(text, index)
    else if (character === '}' || character === ']') depth--
    else if (character === '{' || character === '[') {
      if (++depth > MAX_NESTING) throw pastLimit('The request', MAX_NESTING, 'levels of nesting')
      if (++containers > MAX_JSON_CONTAINERS) {
        throw pastLimit('The request', MAX_JSON_CONTAINERS, 'objects and arrays')
      }
    }
  }
}

const WORD = /-?\w*/y
const COMMENT = /[^\r\n]*/y

/** Throws if parsing this GraphQL document would build too much. */
export function scanDocument(text: string): void {
  if (text.length <= MAX_NESTING) return
  let depth = 0
  let tokens = 0
  for (let index = 0; index < text.length; index++) {
    const character = text[index]!
    if (character <= ' ' || character === ',') continue
    if (text.startsWith('"""', index)) {
      const end = endOfBlockString(text, index)
      // The lexer keeps each line of a block string apart.
      for (; index < end; index++) if (text[index] === '\n' || text[index] === '\r') tokens++
    } else if (character === '"') index = endOfString(text, index)
    else if (character === '#') index = endOfMatch(COMMENT, text, index)
    else if ('{[('.includes(character)) depth++
    else if ('}])'.includes(character)) depth--
    else index = endOfMatch(WORD, text, index)
    if (depth > MAX_NESTING) throw pastLimit('The document', MAX_NESTING, 'levels of nesting')
    if (++tokens > MAX_TOKENS) throw pastLimit('The document', MAX_TOKENS, 'tokens')
  }
}

/** The index of the quote that closes the one at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text[end - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return end
  }
  return text.length
}

function endOfBlockString(text: string, start: number): number {
  for (let end = text.indexOf('"""', start + 3); end >= 0; end = text.indexOf('"""', end + 3)) {
    if (text[end - 1] !== '\\') return end + 2
  }
  return text.length
}

/** The index of the last character that `pattern` takes from `start`, or `start` if it takes none. */
function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  pattern.test(text)
  return Math.max(start, pattern.lastIndex - 1)
}
