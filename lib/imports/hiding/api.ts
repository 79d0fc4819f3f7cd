import { Kind } from 'graphql'
import type { FieldDefinitionNode, OperationTypeNode, TypeDefinitionNode, TypeNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, hasFields, typeName, unionMembersOf } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import { FieldNames } from './field-names'
import { singular, squash, wordEnds } from './words'

/** One service's types, under the names that it gives them. */
export interface ApiSource {
  /** Any type that the service refers to, its own or not. */
  find(name: string): TypeDefinitionNode | undefined
  /** Its own types, roots aside. */
  types: readonly TypeDefinitionNode[]
  roots: readonly { operation: OperationTypeNode; node: TypeDefinitionNode }[]
  owns(type: TypeDefinitionNode): boolean
}

/** A field, with the type or the operation that it belongs to. */
export interface Use {
  field: FieldDefinitionNode
  parent?: TypeWithFields
  operation?: OperationTypeNode
}

/** A type inside a result, such as the rows of a connection. */
export interface Carried {
  type: TypeWithFields
  depth: number
  /** Whether a list lies on the way to it. */
  many: boolean
}

/** Arguments whose type speaks of the rows that the field returns. */
export const ROW_ARGUMENT =
  /^(?:where|filters?|condition|order|sort|distinct(?:_?on)?|(?:filter|order|sort|group)_?by)$/i
/** `data { attributes { ... } }` and `edges { node { ... } }` are two deep. */
const MAX_ENVELOPE_DEPTH = 3
const MAX_WORDS_IN_MODEL = 8
const IDENTITY = /^(?:_?id|uuid|documentId|rowId)$/i

/** The shape of an API: what its fields take and what their results carry. */
export class Api {
  readonly uses: Use[] = []
  /** The enums that fields return and none sorts by. They list values, never the fields of a model. */
  readonly valueEnums = new Set<string>()
  readonly #rootNames: Set<string>
  readonly #found = new Map<string, TypeDefinitionNode | null>()
  readonly #names = new Map<TypeWithFields, FieldNames>()
  readonly #leaves = new Map<TypeWithFields, FieldDefinitionNode[]>()
  readonly #carried = new Map<TypeDefinitionNode, Carried[]>()
  readonly #bySpelling = new Map<string, string[]>()
  readonly #mentions = new Map<string, TypeWithFields[]>()

  constructor(readonly source: ApiSource) {
    this.#rootNames = new Set(source.roots.map(({ node }) => node.name.value))
    for (const { node, operation } of source.roots) {
      for (const field of fieldsIn(node)) this.uses.push({ field, operation })
    }
    for (const type of source.types.filter(hasFields)) {
      append(this.#bySpelling, singular(squash(type.name.value)), type.name.value)
      const parent = this.model(type.name.value)
      for (const field of fieldsIn(type)) this.uses.push({ field, parent })
    }
    for (const { field } of this.uses) {
      if (this.typeOf(field)?.kind === Kind.ENUM_TYPE_DEFINITION)
        this.valueEnums.add(typeName(field))
    }
    for (const argument of this.uses.flatMap(({ field }) => field.arguments ?? [])) {
      if (ROW_ARGUMENT.test(argument.name.value)) this.valueEnums.delete(typeName(argument))
    }
  }

  find(name: string): TypeDefinitionNode | undefined {
    let type = this.#found.get(name)
    if (type === undefined) {
      type = (!this.#rootNames.has(name) && this.source.find(name)) || null
      this.#found.set(name, type)
    }
    return type ?? undefined
  }

  /** The object type or interface of that name. */
  model(name: string): TypeWithFields | undefined {
    const type = this.find(name)
    return hasFields(type) ? type : undefined
  }

  typeOf(member: Member): TypeDefinitionNode | undefined {
    return 'type' in member ? this.find(typeName(member)) : undefined
  }

  isLeaf(field: FieldDefinitionNode): boolean {
    const type = this.typeOf(field)
    if (!type) return !this.#rootNames.has(typeName(field))
    return type.kind === Kind.SCALAR_TYPE_DEFINITION || type.kind === Kind.ENUM_TYPE_DEFINITION
  }

  leavesOf(type: TypeWithFields): FieldDefinitionNode[] {
    return remember(this.#leaves, type, () => fieldsIn(type).filter((it) => this.isLeaf(it)))
  }

  /** Whether it has an identity and values of its own, and so is more than an envelope. */
  isRecord(type: TypeWithFields): boolean {
    const leaves = this.leavesOf(type)
    return leaves.length > 1 && leaves.some(({ name }) => IDENTITY.test(name.value))
  }

  names(model: TypeWithFields): FieldNames {
    return remember(this.#names, model, () => new FieldNames(fieldsIn(model)))
  }

  /** The type that a field returns and those inside it, nearest first, down to the first records. */
  carriedBy(field: FieldDefinitionNode): Carried[] {
    const result = this.typeOf(field)
    if (!result) return []
    const carried = remember(this.#carried, result, () =>
      this.inside(result, (type) => !this.isRecord(type)),
    )
    return isList(field.type) ? carried.map((it) => ({ ...it, many: true })) : carried
  }

  /** `start`, and the types inside each one that `opens`. */
  inside(start: TypeDefinitionNode, opens: (type: TypeWithFields) => boolean): Carried[] {
    const found = new Map<TypeWithFields, Carried>()
    const add = (node: TypeDefinitionNode | undefined, depth: number, many: boolean): void => {
      const options = node ? unionMembersOf(node).map(({ name }) => this.find(name.value)) : []
      for (const type of [node, ...options].filter(hasFields)) {
        if (!found.has(type)) found.set(type, { type, depth, many })
      }
    }
    add(start, 0, false)
    for (const { type, depth, many } of found.values()) {
      if (depth === MAX_ENVELOPE_DEPTH || !opens(type)) continue
      for (const field of fieldsIn(type)) {
        add(this.typeOf(field), depth + 1, many || isList(field.type))
      }
    }
    return [...found.values()]
  }

  /** The rows of a Relay connection. */
  nodesOf(connection: TypeWithFields): TypeWithFields | undefined {
    const typeAt = (type: TypeWithFields, name: string): TypeWithFields | undefined => {
      const field = this.names(type).get(name)
      return field && this.model(typeName(field))
    }
    const edge = typeAt(connection, 'edges')
    return typeAt(connection, 'nodes') ?? (edge && typeAt(edge, 'node'))
  }

  /** The other types that a name speaks of, in any case or number, the longest first. */
  mentionedIn(name: string): TypeWithFields[] {
    return remember(this.#mentions, name, () => {
      const cuts = [0, ...wordEnds(name)]
      const words = cuts.slice(1).map((end, i) => squash(name.slice(cuts[i], end)))
      const found: string[] = []
      for (let start = 0; start < words.length; start++) {
        let spelling = ''
        for (const word of words.slice(start, start + MAX_WORDS_IN_MODEL)) {
          found.push(...(this.#bySpelling.get(singular((spelling += word))) ?? []))
        }
      }
      return found
        .filter((other) => other !== name)
        .sort((a, b) => b.length - a.length)
        .flatMap((other) => this.model(other) ?? [])
    })
  }
}

export function fieldsIn(type: TypeDefinitionNode): readonly FieldDefinitionNode[] {
  return (hasFields(type) ? type.fields : undefined) ?? []
}

export function isList(type: TypeNode): boolean {
  return (type.kind === Kind.NON_NULL_TYPE ? type.type : type).kind === Kind.LIST_TYPE
}
