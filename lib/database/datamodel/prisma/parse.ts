import type { Source } from 'graphql'
import type { Place, Problems } from '../problems'
import { fitsLimit } from '../sources'
import { tokenize, type Token } from './tokens'
import type { Argument, Attribute, Block, Declaration, Member, Name, TypeUse, Value } from './tree'

const KEYWORDS = ['model', 'view', 'enum', 'type', 'datasource', 'generator']
const MAX_DEPTH = 32
/** Past this many in one file, the rest are most likely echoes. */
const MAX_MISTAKES = 20

class SyntaxMistake extends Error {
  readonly place: Place

  constructor(place: Place, message: string) {
    super(message)
    this.place = place
  }
}

/** Whether text is in the language of schema.prisma, rather than SDL. It need not be correct. */
export function isPrismaSchema(text: string): boolean {
  const code = text.replace(/"""[^]*?"""|"[^"\n]*"|#.*|\/\/.*/g, ' ')
  return /(?:^|\}|\*\/)[^\S\r\n]*(?:model|view|datasource|generator)[^\S\r\n]+[^\s{}:(]+\s*\{/m.test(
    code,
  )
}

/** Parses a schema.prisma file of any version. After a mistake it goes on with the next line. */
export function parsePrisma(source: Source, problems: Problems): Declaration[] {
  if (!fitsLimit(source, problems)) return []
  return new Parser(tokenize(source), problems).file()
}

class Parser {
  readonly #tokens: readonly Token[]
  readonly #problems: Problems
  #at = 0
  #mistakes = 0
  /** A datasource may hold a password, so messages quote nothing from one. */
  #isSecret = false

  constructor(tokens: readonly Token[], problems: Problems) {
    this.#tokens = tokens
    this.#problems = problems
  }

  file(): Declaration[] {
    const declarations: Declaration[] = []
    while (this.#peek().kind !== 'end') {
      const parsed = this.#attempt(() => declarations.push(this.#declaration()))
      while (!parsed && this.#peek().kind !== 'end' && !this.#startsBlock()) this.#at++
    }
    return declarations
  }

  #declaration(): Declaration {
    const keyword = this.#peek()
    const kind = keyword.text
    if (keyword.kind !== 'name' || !KEYWORDS.includes(kind)) {
      const hint = kind === '#' ? ' A comment starts with //.' : this.#suggestKeyword(keyword)
      this.#expected('a block such as "model User {"', hint)
    }
    this.#at++
    this.#isSecret = kind === 'datasource'
    const name = this.#name(`a name after "${kind}"`)
    if (kind === 'type' && this.#take('=')) {
      return { kind: 'alias', name, type: this.#type(name), attributes: this.#attributes() }
    }
    this.#need('{')
    if (kind === 'datasource' || kind === 'generator') {
      return { kind, name, values: this.#settings(name) }
    }

    const members: Member[] = []
    const attributes: Attribute[] = []
    this.#body(name, () => {
      if (this.#take('@@')) attributes.push(this.#attribute())
      else members.push(this.#member(kind !== 'enum'))
    })
    const description = keyword.above.join('\n') || undefined
    return { kind: kind as Block['kind'], name, description, members, attributes }
  }

  #suggestKeyword({ kind, text }: Token): string {
    return kind === 'name' && !this.#isSecret ? this.#problems.suggest(text, KEYWORDS) : ''
  }

  #body(block: Name, line: () => void): void {
    while (!this.#take('}')) {
      if (this.#peek().kind === 'end' || this.#startsBlock()) {
        throw new SyntaxMistake(block, `The block ${block.text} has no end. Close it with "}".`)
      }
      const start = this.#at
      if (this.#attempt(line)) continue
      if (this.#peek().kind === 'end') return
      const last = this.#tokens[Math.max(start, this.#at - 1)]!.line
      while (this.#peek().line <= last && this.#peek().kind !== 'end' && !this.#is('}')) this.#at++
    }
  }

  #settings(block: Name): Map<string, Value> {
    const values = new Map<string, Value>()
    this.#body(block, () => {
      const name = this.#name('a setting such as provider = "sqlite"')
      this.#need('=')
      values.set(name.text, this.#value(0))
    })
    return values
  }

  #member(isField: boolean): Member {
    const { above } = this.#peek()
    const name = this.#name(isField ? 'a field such as "title String"' : 'a value such as ADMIN')
    const type = isField ? this.#type(name) : undefined
    const attributes = this.#attributes()
    if (!isField) this.#take(',')
    const { after } = this.#peek(-1)
    const description = (after ? [...above, after] : above).join('\n') || undefined
    return { name, description, type, attributes }
  }

  #type(field: Name): TypeUse {
    const example = `Write it like "${field.text} String".`
    if (this.#peek().line !== field.line || this.#is('@') || this.#is('}')) {
      throw new SyntaxMistake(field, `The field ${field.text} has no type. ${example}`)
    }
    if (this.#is(':')) this.#fail(`A field has no colon in schema.prisma. ${example}`)
    if (this.#is('[')) this.#fail('A list has its brackets after the type, as in String[].')
    const name = this.#name(`the type of ${field.text}`)
    let unsupported: string | undefined
    if (name.text === 'Unsupported' && this.#take('(')) {
      if (this.#peek().kind !== 'string') this.#expected('a SQL type in quotes')
      unsupported = this.#tokens[this.#at++]!.text
      this.#need(')')
    }
    const list = this.#take('[')
    if (list) this.#need(']')
    if (list && this.#is('?')) this.#fail('A list cannot be optional. Remove the "?".')
    if (this.#is('!')) this.#fail('A field is required unless it has "?". Remove the "!".')
    return { name, unsupported, list, optional: this.#take('?') }
  }

  #attributes(): Attribute[] {
    const attributes: Attribute[] = []
    while (this.#take('@')) attributes.push(this.#attribute())
    return attributes
  }

  #attribute(): Attribute {
    const name = this.#path('the name of an attribute')
    return { name, args: this.#take('(') ? this.#arguments(')', 0) : [] }
  }

  #arguments(closer: string, depth: number): Argument[] {
    if (depth > MAX_DEPTH) this.#fail('Brackets are nested too deeply here.')
    const args: Argument[] = []
    while (!this.#take(closer)) {
      const name = this.#is(':', 1) ? this.#name('the name of an argument') : undefined
      if (name) this.#at++
      args.push({ name, value: this.#value(depth + 1) })
      if (!this.#take(',') && !this.#is(closer)) this.#expected(`"," or "${closer}"`)
    }
    return args
  }

  #value(depth: number): Value {
    const { kind, text, file, line, column } = this.#peek()
    const value = (kind: Value['kind'], text: string, args: Argument[] = []): Value => {
      return { kind, text, args, file, line, column }
    }
    if (this.#take('[')) return value('list', '', this.#arguments(']', depth))
    if (this.#take('{')) return value('object', '', this.#arguments('}', depth))
    if (kind === 'string' || kind === 'number') {
      this.#at++
      return value(kind, text)
    }
    if (/^['‘’“”]$/.test(text)) this.#fail('Text goes in plain double quotes: "text".')
    const name = this.#path('a value').text
    return this.#take('(') ? value('call', name, this.#arguments(')', depth)) : value('name', name)
  }

  #path(what: string): Name {
    const first = this.#name(what)
    let { text } = first
    while (this.#take('.')) text += `.${this.#name('a name after the dot').text}`
    return text === first.text ? first : { ...first, text }
  }

  #name(what: string): Name {
    if (this.#peek().kind !== 'name') this.#expected(what)
    return this.#tokens[this.#at++]!
  }

  #startsBlock(): boolean {
    const { kind, text } = this.#peek()
    return this.#is('{', 2) && kind === 'name' && KEYWORDS.includes(text)
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#at + ahead] ?? this.#tokens.at(-1)!
  }

  #is(mark: string, ahead = 0): boolean {
    const { kind, text } = this.#peek(ahead)
    return kind === 'mark' && text === mark
  }

  #take(mark: string): boolean {
    if (!this.#is(mark)) return false
    this.#at++
    return true
  }

  #need(mark: string): void {
    if (!this.#take(mark)) this.#expected(`"${mark}"`)
  }

  #expected(what: string, hint = ''): never {
    const { kind, text } = this.#peek()
    if (kind === 'unclosed') {
      this.#fail(`This ${text === '"' ? 'text' : 'comment'} has no end. Close it with ${text}.`)
    }
    if (kind === 'end') this.#fail(`Expected ${what}, but the file ends.`)
    if (this.#isSecret || kind === 'string') this.#fail(`Expected ${what} here.${hint}`)
    const code = text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    const found = /\p{C}/u.test(text) ? `the invisible character U+${code}` : `"${text}"`
    this.#fail(`Expected ${what}, but found ${found}.${hint}`)
  }

  #fail(message: string): never {
    throw new SyntaxMistake(this.#peek(), message)
  }

  /** Runs a step, and reports its mistake if it has one. */
  #attempt(step: () => void): boolean {
    try {
      step()
      return true
    } catch (error) {
      if (!(error instanceof SyntaxMistake)) throw error
      this.#problems.error(error.place, error.message)
      if (++this.#mistakes === MAX_MISTAKES) this.#at = this.#tokens.length - 1
      return false
    }
  }
}
