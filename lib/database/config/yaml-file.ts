import { LineCounter, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml'
import type { Document, Node } from 'yaml'
import { BinderyError } from '../../support/errors'

const MAX_CHARACTERS = 256 * 1024

/** A YAML file whose nodes can be found by key and blamed by line. Messages quote no value. */
export class YamlFile {
  readonly #path: string
  readonly #lines = new LineCounter()
  readonly #document: Document

  constructor(path: string, text: string) {
    this.#path = path
    if (text.length > MAX_CHARACTERS) throw this.error(0, 'The file is past the limit of 256 kB.')
    this.#document = this.#parse(text)
    const problem = this.#document.errors[0]
    // What follows a colon in the parser's message is the file's own text, perhaps the secret.
    if (problem) throw this.error(problem.pos[0], `Bad YAML: ${problem.message.split(': ')[0]}.`)
  }

  get root(): Node | undefined {
    return this.#follow(this.#document.contents)
  }

  /** The value under a key of a map, or at an index of a list. */
  child(parent: Node | undefined, key: string): Node | undefined {
    if (isSeq(parent)) return this.#follow(parent.items[Number(key)])
    if (!isMap(parent)) return undefined
    const pair = parent.items.find((item) => scalarText(item.key) === key)
    return pair && (this.#follow(pair.value) ?? this.#document.createNode(null))
  }

  /** The items of a list; a lone value counts as a list of one. */
  items(node: Node): Node[] {
    return isSeq(node) ? node.items.flatMap((item) => this.#follow(item) ?? []) : [node]
  }

  /** `file:line:column` of a node or an offset. */
  place(at: Node | number | undefined): string {
    const { line, col } = this.#lines.linePos(typeof at === 'number' ? at : (at?.range?.[0] ?? 0))
    return `${this.#path}:${line || 1}:${col || 1}`
  }

  error(at: Node | number | undefined, message: string): BinderyError {
    return new BinderyError('BAD_OPTION', `${this.place(at)}: ${message}`)
  }

  #parse(text: string): Document {
    try {
      return parseDocument(text, { lineCounter: this.#lines, prettyErrors: false })
    } catch (error) {
      if (error instanceof RangeError) throw this.error(0, 'Bad YAML: it is nested too deeply.')
      throw error
    }
  }

  #follow(value: unknown): Node | undefined {
    if (!isAlias(value)) return isNode(value) ? value : undefined
    const target = value.resolve(this.#document)
    if (target) return target
    throw this.error(value, 'This alias has no anchor. Quote a value that starts with "*".')
  }
}

/** A scalar as it was written, so `007` stays "007". Null is ''; a map or list has no text. */
export function scalarText(node: unknown): string | undefined {
  if (!isScalar(node)) return undefined
  if (node.value === null) return ''
  return typeof node.value === 'string' ? node.value : (node.source ?? String(node.value))
}
