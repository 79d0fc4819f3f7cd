import { Kind, parse } from 'graphql'
import type { ASTNode, DefinitionNode, TypeDefinitionNode, Location, Source, Token } from 'graphql'
import { remember } from '../support/remember'
import { skeletonOf } from './skeleton'
import { parseDefinitions } from './syntax'

/**
 * An imported file, parsed as far as it is used. Most imports take a few types from a large API and
 * never ask for a line number, while real locations keep every token alive and cost several times
 * the parse. So an input's or enum's body is read when it is completed, and its nodes then know their
 * source; the first question about a position, or any syntax error, has the original parsed in full.
 */
export class LazyDocument {
  readonly definitions: readonly DefinitionNode[]
  readonly #bodies: ReadonlyMap<string, string>
  readonly #indexes: Map<DefinitionNode, number>
  readonly #nodes = new Map<number, ASTNode[]>()
  #full: readonly DefinitionNode[] | undefined

  constructor(readonly source: Source) {
    const { text, bodies } = skeletonOf(source.body)
    this.definitions = parseQuickly(text) ?? this.#parseInFull()
    this.#bodies = bodies
    this.#indexes = new Map(this.definitions.map((definition, index) => [definition, index]))
  }

  /** Gives one of the definitions its fields and locations, in place. */
  complete<T extends DefinitionNode>(definition: T): T {
    if (definition.loc) return definition
    const index = this.#indexes.get(definition)!
    const node: DefinitionNode = definition
    if (node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION && !node.fields?.length) {
      Object.assign(node, { fields: this.#body('input', node, index).fields })
    } else if (node.kind === Kind.ENUM_TYPE_DEFINITION && !node.values?.length) {
      Object.assign(node, { values: this.#body('enum', node, index).values })
    }
    nodesIn(node).forEach((part: { loc?: Location }, position) => {
      part.loc = new LazyLocation(this, index, position)
    })
    return definition
  }

  locationOf(index: number, position: number): Location {
    return remember(this.#nodes, index, () => nodesIn(this.#parseInFull()[index]!))[position]!.loc!
  }

  #body<T extends TypeDefinitionNode>(keyword: string, { name }: T, index: number): T {
    const text = `${keyword} _ ${this.#bodies.get(name.value) ?? ''}`
    return (parseQuickly(text)?.[0] ?? this.#parseInFull()[index]) as T
  }

  #parseInFull(): readonly DefinitionNode[] {
    return (this.#full ??= parseDefinitions(this.source))
  }
}

/** Gives nothing on an error, whose position only the original text can tell. */
function parseQuickly(text: string): readonly DefinitionNode[] | undefined {
  try {
    return parse(text, { noLocation: true }).definitions
  } catch {
    return undefined
  }
}

class LazyLocation implements Location {
  readonly #file: LazyDocument
  readonly #index: number
  readonly #position: number

  constructor(file: LazyDocument, index: number, position: number) {
    this.#file = file
    this.#index = index
    this.#position = position
  }

  get source(): Source {
    return this.#file.source
  }

  get start(): number {
    return this.startToken.start
  }

  get end(): number {
    return this.endToken.end
  }

  get startToken(): Token {
    return this.#file.locationOf(this.#index, this.#position).startToken
  }

  get endToken(): Token {
    return this.#file.locationOf(this.#index, this.#position).endToken
  }

  get [Symbol.toStringTag](): string {
    return 'Location'
  }

  toJSON(): { start: number; end: number } {
    return { start: this.start, end: this.end }
  }
}

/** Every node of a tree, in an order that two parses of one text share. */
function nodesIn(root: ASTNode): ASTNode[] {
  const nodes = [root]
  for (const node of nodes) {
    for (const key in node) {
      const value: unknown = node[key as keyof ASTNode]
      if (Array.isArray(value)) for (const item of value) nodes.push(item)
      else if (typeof value === 'object' && key !== 'loc') nodes.push(value as ASTNode)
    }
  }
  return nodes
}
