import { Kind, OperationTypeNode } from 'graphql'
import type { FieldDefinitionNode, TypeDefinitionNode } from 'graphql'
import { append, argumentsOf, membersOf } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import type { Api, Carried, Use } from './api'
import type { Matcher } from './members'

/** An argument whose input is named after the fields of a model: a filter, an ordering or data. */
export interface Taken {
  argument: string
  model: TypeWithFields
}

/** Inputs are looked for this far inside an argument: `input: { patch: { ... } }`. */
const MAX_WRAPPER_DEPTH = 2

/**
 * Tells the types that hold rows of their own from those that only show another's. Several results
 * may take one filter, as `posts` and `postsAggregate` do; it was made for the one that it fits best.
 */
export class Tables {
  readonly #filtered = new Set<TypeWithFields>()
  readonly #taken = new Map<FieldDefinitionNode, Taken[]>()
  readonly #related = new Map<TypeWithFields, TypeWithFields[]>()
  readonly #returnedBy = new Map<TypeWithFields, Use[]>()
  readonly #queried = new Set<TypeWithFields>()

  constructor(
    private readonly api: Api,
    private readonly matcher: Matcher,
  ) {
    const takers = new Map<TypeDefinitionNode, (Use & { argument: string })[]>()
    for (const use of api.uses) {
      for (const { type, depth } of api.carriedBy(use.field)) {
        if (depth === 0) append(this.#returnedBy, type, use)
        if (use.operation === OperationTypeNode.QUERY) this.#queried.add(type)
      }
      for (const argument of argumentsOf(use.field)) {
        for (const input of this.#inputsOf(argument, use, 0)) {
          append(takers, input, { ...use, argument: argument.name.value })
        }
      }
    }
    for (const [input, uses] of takers) {
      const model = this.#bestFor(input, uses)
      if (!model) continue
      for (const { field, argument } of uses) append(this.#taken, field, { argument, model })
    }
    for (const { field, operation } of api.uses) {
      const taken = this.takenBy(field)
      // Groups have an ordering of their own, but the filter of the rows that they are made from.
      const own = taken.filter(
        ({ model }) => !taken.some((it) => this.#groups(field, model, it.model)),
      )
      if (own.length > 0 && own.length < taken.length) this.#taken.set(field, own)
      if (operation === OperationTypeNode.MUTATION) continue
      for (const { model } of this.takenBy(field)) this.#filtered.add(model)
    }
    for (const { field, parent } of api.uses) {
      const target = api.carriedBy(field)[0]?.type
      if (!parent || !target || !(this.#filtered.has(parent) || api.isRecord(parent))) continue
      if (this.takenBy(field).every(({ model }) => model === target))
        append(this.#related, target, parent)
    }
  }

  /** Whether the API has a filter or an ordering that was made for this very type. */
  isTable(type: TypeWithFields): boolean {
    return this.#filtered.has(type)
  }

  /** The records that have a plain relation to `type`, which suggests that it is a model too. */
  relatedFrom(type: TypeWithFields): readonly TypeWithFields[] {
    return this.#related.get(type) ?? []
  }

  takenBy(field: FieldDefinitionNode): readonly Taken[] {
    return this.#taken.get(field) ?? []
  }

  #groups(field: FieldDefinitionNode, type: TypeWithFields, model: TypeWithFields): boolean {
    const carried = this.api.carriedBy(field).map((it) => it.type)
    return (
      carried.includes(type) &&
      !carried.includes(model) &&
      this.api.leavesOf(type).every(({ name }) => this.api.names(model).get(name.value))
    )
  }

  /** The input of `member`, or else those that it wraps. */
  #inputsOf(member: Member, use: Use, depth: number): TypeDefinitionNode[] {
    const input = this.api.typeOf(member)
    if (!input || !this.api.source.owns(input) || this.api.valueEnums.has(input.name.value))
      return []
    if (input.kind === Kind.SCALAR_TYPE_DEFINITION) return []
    const carried = this.#candidates(use).map(({ type }) => type)
    const models = [...this.#namedBy(input), ...carried]
    if (depth === MAX_WRAPPER_DEPTH || models.some((it) => this.matcher.mirrors(input, it)))
      return [input]
    return [input, ...membersOf(input).flatMap((it) => this.#inputsOf(it, use, depth + 1))]
  }

  #bestFor(input: TypeDefinitionNode, uses: readonly Use[]): TypeWithFields | undefined {
    const declared = this.matcher.declaredOwners(input).map(({ model }) => model)
    // A model may show fewer fields than its filter has.
    if (declared.length === 1 && this.matcher.fit(input, declared[0]!) > 0) return declared[0]
    const named = this.#namedBy(input)
    const carried = uses.flatMap((use) => this.#candidates(use))
    const depths = new Map(
      carried.sort((a, b) => b.depth - a.depth).map((it) => [it.type, it.depth]),
    )
    const rank = (model: TypeWithFields): number[] => [
      Number(declared.includes(model)),
      this.matcher.fit(input, model),
      named.includes(model) ? 1 + Number(depths.has(model)) : 0,
      named.includes(model) ? model.name.value.length : 0,
      Number(this.#queried.has(model)),
      // A count of each field has the model's names too, but not its relations.
      membersOf(input).filter((it) => this.#isRelation(model, it)).length,
      this.#returnedBy.get(model)?.length ?? 0,
      this.api.leavesOf(model).length,
      -(depths.get(model) ?? 0),
    ]
    const candidates = [...new Set([...named, ...depths.keys()])]
    return bestBy(
      candidates.filter((model) => this.matcher.mirrors(input, model)),
      rank,
    )
  }

  /** An event such as `{ mutation node }` may have a filter too, but it only wraps a row. */
  #candidates({ field, operation }: Use): Carried[] {
    const carried = this.api.carriedBy(field)
    const isEvent = operation === OperationTypeNode.SUBSCRIPTION && carried.length > 1
    return isEvent ? carried.slice(1) : carried
  }

  #isRelation(model: TypeWithFields, member: Member): boolean {
    const field = this.matcher.prefixes(model, 'prefix', member.name.value)[0]?.field
    const target = field && this.api.carriedBy(field).at(-1)
    return !!target && this.api.isRecord(target.type)
  }

  #namedBy(input: TypeDefinitionNode): TypeWithFields[] {
    const declared = this.matcher.declaredOwners(input).map(({ model }) => model)
    return declared.length > 0 ? declared : this.api.mentionedIn(input.name.value)
  }
}

/** The first of the items whose `rank` is highest, compared number by number. */
export function bestBy<T>(items: readonly T[], rank: (item: T) => number[]): T | undefined {
  if (items.length < 2) return items[0]
  const ranked = items.map((item) => ({ item, rank: rank(item) }))
  const compare = (a: number[], b: number[]): number =>
    a.map((value, i) => b[i]! - value).find((difference) => difference !== 0) ?? 0
  return ranked.sort((a, b) => compare(a.rank, b.rank))[0]!.item
}
