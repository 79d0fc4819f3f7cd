import { getNamedType, isInterfaceType, isObjectType, Kind } from 'graphql'
import type {
  FieldNode,
  GraphQLField,
  GraphQLObjectType,
  GraphQLResolveInfo,
  GraphQLSchema,
  SelectionSetNode,
} from 'graphql'
import type { Values } from '../../plan/variables'
import { BoundedCache } from '../../support/bounded-cache'
import { MAX_DEPTH, MAX_FIELDS, MAX_OPERATION_FIELDS, tooMuch } from '../../support/limits'
import { remember } from '../../support/remember'
import { SelectionCache } from '../../support/selection/cache'
import { responseKey } from '../../support/selection/collect'
import type { Collector, Use } from '../../support/selection/collect'
import type { Scope } from '../../support/selection/scope'
import { withOlderWhere } from '../api/older-where'

export type { Scope }

/** A field under one response key, with fragments spread out. */
export interface Selected {
  readonly key: string
  readonly name: string
  /** The name of the type that has the field. */
  readonly owner: string
  readonly nodes: readonly FieldNode[]
  /** Absent for `__typename` and for introspection. */
  readonly definition: GraphQLField<unknown, unknown> | undefined
  /** For an interface, those of all its possible types, told apart by `owner`. */
  readonly children: readonly Selected[]
  /** Made when the arguments are first needed. */
  readArguments?: (info: GraphQLResolveInfo) => Values
}

export interface SelectedRoot extends Selected {
  /** The fields below it that are given arguments. */
  readonly lists: readonly Selected[]
  /** A short name that recent equal selections share, whatever their documents and their arguments. */
  readonly signature: string
}

/** How many outcomes of `@skip` and `@include` are remembered for one selection. */
const MAX_VARIANTS = 8
const OPERATION: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '' } }

/** Each call looks its statement up by a key with the signature in it, and a long key is slow to hash. */
const signatures = new BoundedCache<string, string>(400_000, (text) => text.length + 100)
let signaturesMade = 0

/** Turns parsed selections into trees, and remembers them for as long as their documents live. */
export class Selections {
  readonly #schema: GraphQLSchema
  readonly #known = new SelectionCache<readonly SelectedRoot[]>(MAX_VARIANTS)

  constructor(schema: GraphQLSchema) {
    this.#schema = schema
  }

  ofOperation(scope: Scope): readonly SelectedRoot[] {
    const { operation } = scope
    const type = this.#schema.getRootType(operation.operation)!
    return this.#recall(scope, [], (reader) =>
      reader.collect(type, [operation.selectionSet]).map((nodes) => reader.root(type, nodes)),
    )
  }

  ofField(type: GraphQLObjectType, nodes: readonly FieldNode[], scope: Scope): SelectedRoot {
    return this.#recall(scope, nodes, (reader) => [reader.root(type, nodes)])[0]!
  }

  #recall(
    scope: Scope,
    nodes: readonly FieldNode[],
    read: (reader: SelectionReader) => SelectedRoot[],
  ): readonly SelectedRoot[] {
    return (
      this.#known.get(scope, nodes) ??
      this.#known.add(scope, nodes, (collector) =>
        read(new SelectionReader(this.#schema, collector)),
      )
    )
  }
}

class SelectionReader {
  readonly #schema: GraphQLSchema
  readonly #collector: Collector
  #total = 0
  #inRoot = 0
  #lists: Selected[] = []

  constructor(schema: GraphQLSchema, collector: Collector) {
    this.#schema = schema
    this.#collector = collector
  }

  root(type: GraphQLObjectType, nodes: readonly FieldNode[]): SelectedRoot {
    this.#inRoot = 0
    this.#lists = []
    const field = this.#field(type, nodes, 0)
    const text = `${field.owner} ${field.name}${signatureOf(field.children)}`
    const signature = remember(signatures, text, () => `#${signaturesMade++}`)
    return { ...field, lists: this.#lists, signature }
  }

  /** The nodes of each response key. */
  collect(type: GraphQLObjectType, sets: readonly (SelectionSetNode | undefined)[]): FieldNode[][] {
    const applies = (name: string): boolean =>
      name === type.name || type.getInterfaces().some((one) => one.name === name)
    const uses: Use[] = []
    const visited = new Set<SelectionSetNode>()
    for (const set of sets) if (set) this.#collector.collect(set, OPERATION, applies, uses, visited)
    const byKey = new Map<string, FieldNode[]>()
    for (const { node } of uses) remember(byKey, responseKey(node), () => []).push(node)
    return [...byKey.values()]
  }

  #field(owner: GraphQLObjectType, nodes: readonly FieldNode[], depth: number): Selected {
    this.#count(depth)
    const node = nodes[0]!
    const name = node.name.value
    const declared = owner.getFields()[name]
    const definition =
      (node.arguments?.length && withOlderWhere(this.#schema, owner, declared)) || declared
    const sets = nodes.map(({ selectionSet }) => selectionSet)
    const children = this.#typesOf(definition).flatMap((type) =>
      this.collect(type, sets)
        // A schema that extends ours resolves its own fields.
        .filter(([one]) => one!.name.value === '__typename' || type.getFields()[one!.name.value])
        .map((group) => this.#field(type, group, depth + 1)),
    )
    const field = { key: responseKey(node), name, owner: owner.name, nodes, definition, children }
    if (depth > 0 && hasArguments(field)) this.#lists.push(field)
    return field
  }

  #typesOf(definition: Selected['definition']): readonly GraphQLObjectType[] {
    const type = getNamedType(definition?.type)
    if (isObjectType(type)) return [type]
    return isInterfaceType(type) ? this.#schema.getPossibleTypes(type) : []
  }

  #count(depth: number): void {
    if (depth > MAX_DEPTH) throw tooMuch(`The selection is more than ${MAX_DEPTH} levels deep.`)
    if (++this.#inRoot > MAX_FIELDS) {
      throw tooMuch(`One root field selects more than ${MAX_FIELDS} fields. Select less.`)
    }
    if (++this.#total > MAX_OPERATION_FIELDS) {
      throw tooMuch(`The operation selects more than ${MAX_OPERATION_FIELDS} fields. Split it.`)
    }
  }
}

function hasArguments({ nodes }: Selected): boolean {
  return Boolean(nodes[0]!.arguments?.length)
}

function signatureOf(fields: readonly Selected[]): string {
  if (fields.length === 0) return ''
  const parts = fields.map((field, at) => {
    const { key, name, owner, children } = field
    const type = owner === fields[at - 1]?.owner ? '' : `${owner}.`
    const alias = key === name ? '' : `${key}:`
    return `${type}${alias}${name}${hasArguments(field) ? '()' : ''}${signatureOf(children)}`
  })
  return `{${parts.join(' ')}}`
}
