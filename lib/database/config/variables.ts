import type { Node } from 'yaml'
import { scalarText } from './yaml-file'
import type { YamlFile } from './yaml-file'

export type Environment = Record<string, string | undefined>

const MAX_NESTING = 20
const MAX_LENGTH = 8192

/** Text, or the reference that left it without a value. */
type Value = string | { readonly unset: string }

/** A position in the text of one scalar. */
interface Cursor {
  readonly node: Node
  readonly text: string
  index: number
}

/**
 * Fills in `${env:NAME}` and `${self:a.b}`. References nest, and a comma starts a fallback:
 * `${env:A, env:B, 'text'}`. An empty variable counts as unset.
 */
export class Variables {
  readonly #file: YamlFile
  readonly #environment: Environment
  readonly #values = new Map<Node, Value>()

  constructor(file: YamlFile, environment: Environment) {
    this.#file = file
    this.#environment = environment
  }

  /** The text of the setting `key`, found at `node`. It is never empty. */
  text(node: Node, key: string): string {
    const value = this.#valueOf(node, 0)
    if (typeof value !== 'string') {
      const fix = value.unset.startsWith('env:')
        ? 'Set it in the environment or in .env'
        : 'Correct the reference'
      throw this.#file.error(node, `"${key}" needs \${${value.unset}}, which is not set. ${fix}.`)
    }
    if (value.trim() !== '') return value
    throw this.#file.error(node, `"${key}" is empty. Give it a value, or remove the key.`)
  }

  #valueOf(node: Node, depth: number): Value {
    const known = this.#values.get(node)
    if (known !== undefined) return known
    const text = scalarText(node)
    if (text === undefined) throw this.#file.error(node, 'Expected text, not a list or a map.')
    const value = this.#readUntil('', { node, text, index: 0 }, depth)
    this.#values.set(node, value)
    return value
  }

  /** Reads text and references up to one of the characters in `stops`, or the end. */
  #readUntil(stops: string, cursor: Cursor, depth: number): Value {
    let text = ''
    let unset: Value | undefined
    while (cursor.index < cursor.text.length && !stops.includes(cursor.text[cursor.index]!)) {
      const part = cursor.text.startsWith('${', cursor.index)
        ? this.#readReference(cursor, depth + 1)
        : cursor.text[cursor.index++]!
      if (typeof part === 'string') text += part
      else unset ??= part
      if (text.length > MAX_LENGTH) {
        throw this.#file.error(cursor.node, `This is past the limit of ${MAX_LENGTH} characters.`)
      }
    }
    return unset ?? text
  }

  #readReference(cursor: Cursor, depth: number): Value {
    if (depth > MAX_NESTING) {
      const message = `This refers to itself, or through more than ${MAX_NESTING} other values.`
      throw this.#file.error(cursor.node, message)
    }
    const choices: Value[] = []
    cursor.index++
    do {
      cursor.index++
      choices.push(this.#readChoice(cursor, depth, choices.length > 0))
    } while (cursor.text[cursor.index] === ',')
    if (cursor.text[cursor.index++] !== '}') throw this.#malformed(cursor)
    return choices.find((choice) => typeof choice === 'string') ?? choices[0]!
  }

  #readChoice(cursor: Cursor, depth: number, isFallback: boolean): Value {
    skipSpaces(cursor)
    const quote = cursor.text[cursor.index]
    if (quote === "'" || quote === '"') {
      cursor.index++
      const quoted = this.#readUntil(quote, cursor, depth)
      cursor.index++
      skipSpaces(cursor)
      return quoted
    }
    const source = ['env:', 'self:', 'opt:'].find((at) => cursor.text.startsWith(at, cursor.index))
    if (source === undefined && !isFallback) throw this.#malformed(cursor)
    cursor.index += source?.length ?? 0
    const rest = this.#readUntil(',}', cursor, depth)
    if (typeof rest !== 'string') return rest
    if (source === undefined) return rest.trim()
    return this.#lookUp(source, rest.trim(), depth) || { unset: source + rest.trim() }
  }

  /** `opt:` named a flag of Prisma's own CLI, so it is always unset. */
  #lookUp(source: string, name: string, depth: number): Value | undefined {
    if (source === 'env:' && Object.hasOwn(this.#environment, name)) return this.#environment[name]
    if (source !== 'self:') return undefined
    let node = this.#file.root
    for (const key of name.split('.')) node = this.#file.child(node, key)
    return node && this.#valueOf(node, depth)
  }

  #malformed(cursor: Cursor): Error {
    const forms = "${env:NAME}, ${self:key.path} or ${env:NAME, 'fallback'}"
    return this.#file.error(cursor.node, `This has a malformed variable. Write ${forms}.`)
  }
}

function skipSpaces(cursor: Cursor): void {
  while (cursor.text[cursor.index] === ' ') cursor.index++
}
