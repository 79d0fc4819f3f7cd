import type { Source } from 'graphql'
import type { Place } from '../problems'

export interface Token extends Place {
  /** `unclosed` is a string or comment with no end, and `mark` is any other character, or `@@`. */
  readonly kind: 'name' | 'number' | 'string' | 'mark' | 'unclosed' | 'end'
  /** For a string, its value. */
  readonly text: string
  /** The documentation comments above it. */
  readonly above: readonly string[]
  /** The documentation comment that follows it on its line. */
  after?: string
}

const NO_COMMENTS: readonly string[] = []
const SPACE = /[^\S\n]+/y
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{N}_])/iuy
const NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/uy
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

/** The tokens of a schema.prisma file, the last of which is `end`. Nothing makes it throw. */
export function tokenize(source: Source): Token[] {
  const text = source.body.replace(/\r\n?/g, '\n')
  const tokens: Token[] = []
  let [at, line, lineStart] = [0, 1, 0]
  let above: string[] | undefined

  const add = (kind: Token['kind'], value: string, end: number): void => {
    const column = at - lineStart + 1
    tokens.push({ kind, text: value, file: source.name, line, column, above: above ?? NO_COMMENTS })
    above = undefined
    at = end
  }
  const document = (comment: string): void => {
    const last = tokens.at(-1)
    if (last?.line === line) last.after = comment
    else (above ??= []).push(comment)
  }
  const matches = (pattern: RegExp): boolean => {
    pattern.lastIndex = at
    return pattern.test(text)
  }

  while (at < text.length) {
    if (text[at] === '\n') {
      // An empty line parts a comment from what follows.
      if (at === lineStart) above = undefined
      lineStart = ++at
      line++
    } else if (matches(SPACE)) {
      at = SPACE.lastIndex
    } else if (text.startsWith('//', at)) {
      const newline = text.indexOf('\n', at)
      const end = newline < 0 ? text.length : newline
      if (text[at + 2] === '/') document(text.slice(at + 3, end).trim())
      at = end
    } else if (text.startsWith('/*', at)) {
      const end = text.indexOf('*/', at + 2)
      if (end < 0) {
        add('unclosed', '*/', text.length)
        break
      }
      const lines = text.slice(at + 2, end).split('\n')
      if (lines[0]!.startsWith('*')) document(lines.map(withoutStar).join('\n').trim())
      line += lines.length - 1
      if (lines.length > 1) lineStart = end - lines.at(-1)!.length
      at = end + 2
    } else if (text[at] === '"') {
      const end = endOfString(text, at)
      if (text[end] === '"') add('string', unescaped(text.slice(at + 1, end)), end + 1)
      else add('unclosed', '"', end)
    } else if (matches(NUMBER)) {
      add('number', text.slice(at, NUMBER.lastIndex), NUMBER.lastIndex)
    } else if (matches(NAME)) {
      add('name', text.slice(at, NAME.lastIndex), NAME.lastIndex)
    } else {
      const mark = text.startsWith('@@', at) ? '@@' : String.fromCodePoint(text.codePointAt(at)!)
      add('mark', mark, at + mark.length)
    }
  }
  add('end', '', at)
  return tokens
}

/** The index of the closing quote, or else of the end of the line. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"' && text[at] !== '\n') {
    at += text[at] === '\\' && at + 1 < text.length && text[at + 1] !== '\n' ? 2 : 1
  }
  return at
}

/** Before Prisma 4, a backslash that started no escape stood for itself. */
function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(["\\/bfnrt]))/g, (_, code?: string, mark = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[mark] ?? mark),
  )
}

function withoutStar(line: string): string {
  return line.trim().replace(/^\*+ ?/, '')
}
