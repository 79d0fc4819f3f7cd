import { Source, TokenKind } from 'graphql'
import { errorAt, placeIn, TEXT_NAME } from './place'
import type { Place } from './place'
import { commentsIn } from './syntax'

/** One entry of an import line: `*`, `User`, `Query.posts`, `Query.*` or `User as Member`. */
export interface ImportedName {
  name: string
  field?: string
  alias?: string
  place: Place
}

export interface ImportLine {
  names: ImportedName[]
  from: string
  /** Where the path stands. */
  place: Place
}

/** An import line, as graphql-import describes it. */
export interface RawModule {
  /** The entries before `from`, such as `*`, `User`, `Query.posts` or `User as Member`. */
  imports: string[]
  from: string
}

const FORM = 'Write it as: # import A, B from "./file.graphql"'
const KEYWORD = /^\s*import(?=[\s*{"'])/
const ENTRY = /^(?:\*|@?([_A-Za-z]\w*)(?:\.(\*|[_A-Za-z]\w*))?)$/
const SCHEMA_EXTENSION = /\.(?:graphqls?|gql)\b/i
const QUOTE = /["'`‘’“”]/

/** Reads one line such as `import A, B from "./file.graphql"`, with or without its `#`. */
export function parseImportLine(importLine: string): RawModule {
  const text = importLine.replace(/^\s*#/, (hash) => ' '.repeat(hash.length))
  const start = { file: TEXT_NAME, line: 1, column: 1 }
  const line = readImportLine(text, start)
  if (!line) throw errorAt(start, `This is not an import line. ${FORM}`)
  return toRawModule(line)
}

/** Lists the import lines of some SDL, without following them. */
export function parseSDL(sdl: string): RawModule[] {
  return readImportLines(new Source(sdl, TEXT_NAME)).map(toRawModule)
}

/** The import lines of a file: those comments that have a line to themselves and read as one. */
export function readImportLines(source: Source): ImportLine[] {
  if (!source.body.includes('#') || !/#[^\S\n]*import/.test(source.body)) return []
  return commentsIn(source).flatMap(({ prev, line, column, value }) => {
    if (prev && prev.kind !== TokenKind.SOF && prev.line === line) return []
    return readImportLine(value, placeIn(source, { line, column: column + 1 })) ?? []
  })
}

/**
 * Gives nothing for prose that merely begins with "import". A comment that was plainly meant as an
 * import, since it names a schema file as one would, is an error when it is malformed.
 */
function readImportLine(text: string, start: Place): ImportLine | undefined {
  const listStart = KEYWORD.exec(text)?.[0].length
  if (listStart === undefined) return undefined
  const at = (index: number): Place => ({ ...start, column: start.column + index })
  const quote = text.search(QUOTE)
  const words = wordsOf(text, listStart, quote < 0 ? text.length : quote, at)

  if (quote < 0) {
    const path = words.at(-1)
    const meant = path && SCHEMA_EXTENSION.test(path.text) && words.at(-2)?.text === 'from'
    if (!meant || !isCommaList(words.slice(0, -2))) return undefined
    throw errorAt(path.place, `The path needs quotes. ${FORM}`)
  }

  const hasFrom = words.at(-1)?.text === 'from'
  const list = hasFrom ? words.slice(0, -1) : words
  const namesFile = SCHEMA_EXTENSION.test(text.slice(quote))
  if (!hasFrom && !(namesFile && isCommaList(list))) return undefined
  const close = /["']/.test(text[quote]!) ? text.indexOf(text[quote]!, quote + 1) : -1
  const ends = close >= 0 && /^[\s;]*(?:$|#|\/\/)/.test(text.slice(close + 1))
  if (!isCommaList(list) && !(namesFile && (ends || close < 0))) return undefined
  if (!ends && !namesFile) return undefined

  const place = at(quote)
  if (close < 0) throw errorAt(place, `The path needs a pair of straight quotes. ${FORM}`)
  if (!ends) throw errorAt(at(close + 1), `Unexpected text after the path. ${FORM}`)
  const from = text.slice(quote + 1, close)
  if (from === '') throw errorAt(place, `The path is empty. ${FORM}`)
  if (words.length === 0) return { names: [{ name: '*', place }], from, place }
  if (!hasFrom) throw errorAt(place, `Expected "from" before the path. ${FORM}`)
  if (list.length === 0) throw errorAt(words[0]!.place, `Expected a name or "*". ${FORM}`)
  return { names: readNames(list), from, place }
}

interface Word {
  text: string
  afterComma: boolean
  place: Place
}

/** Commas and braces only separate words, as graphql-import never looked at them closely. */
function wordsOf(text: string, start: number, end: number, at: (index: number) => Place): Word[] {
  const words: Word[] = []
  let afterComma = false
  const pattern = /,|\*|[^\s,{}*]+(?:(?<=\.)\*)?/g
  for (const { 0: word, index } of text.slice(start, end).matchAll(pattern)) {
    if (word !== ',') words.push({ text: word, afterComma, place: at(start + index) })
    afterComma = word === ','
  }
  return words
}

function isCommaList(words: readonly Word[]): boolean {
  return words.every(
    (word, i) => i === 0 || word.afterComma || word.text === 'as' || words[i - 1]!.text === 'as',
  )
}

function readNames(words: readonly Word[]): ImportedName[] {
  const names: ImportedName[] = []
  for (let i = 0; i < words.length; i++) {
    const { text, place } = words[i]!
    const match = ENTRY.exec(text)
    if (!match) throw errorAt(place, `"${text}" is not a name, "*" or "Type.field". ${FORM}`)
    const entry: ImportedName = { name: match[1] ?? '*', field: match[2], place }
    const keyword = words[i + 1]
    if (keyword?.text === 'as' && !keyword.afterComma) {
      entry.alias = readAlias(entry, keyword, words[i + 2])
      i += 2
    }
    names.push(entry)
  }
  return names
}

function readAlias(entry: ImportedName, keyword: Word, alias: Word | undefined): string {
  if (entry.name === '*' || entry.field) {
    const hint = entry.field ? ' To rename a root field, declare it with @forward(field:).' : ''
    throw errorAt(keyword.place, `Only a type can be renamed with "as".${hint}`)
  }
  if (alias && !alias.afterComma && /^(?!__)[_A-Za-z]\w*$/.test(alias.text)) return alias.text
  throw errorAt((alias ?? keyword).place, `Expected a new name for ${entry.name} after "as".`)
}

function toRawModule({ names, from }: ImportLine): RawModule {
  const imports = names.map(({ name, field, alias }) =>
    alias ? `${name} as ${alias}` : field ? `${name}.${field}` : name,
  )
  return { imports, from }
}
