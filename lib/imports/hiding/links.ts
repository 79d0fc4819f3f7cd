import { Kind } from 'graphql'
import type { FieldDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, membersOf } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import { fieldsIn } from './api'
import type { Api } from './api'
import type { Inputs } from './inputs'
import type { Relation, Relations } from './relations'
import type { Access, Certainty, Trace } from './trace'
import { singular, snakeCase, squash } from './words'

interface Match<T> {
  other: T
  isSure: boolean
}

/** The operations of a nested write that leave every link as it is, or take the row with it. */
const KEEPS_LINKS = /^(?:update|delete)(?:_?many)?$/i
const KEY_SUFFIX = /_(?:id|uuid|fk|key)$/

/**
 * One link between rows shows in up to three fields: `Post.author`, its other end `User.posts`, and
 * the foreign key `Post.authorId`. Whoever can read or set one of them can read or set the others.
 */
export class Links {
  readonly #traces = new Map<string, Trace[]>()
  readonly #omitted = new Map<Relation, Relation | null>()
  #served: Map<TypeDefinitionNode, Relation> | undefined
  #omitsOtherEnds: boolean | undefined

  constructor(
    private readonly api: Api,
    private readonly inputs: Inputs,
    private readonly relations: Relations,
  ) {}

  /** The other fields that are read or set along with `field`. */
  alongWith(model: TypeWithFields, field: string, access: Access): readonly Trace[] {
    const through = `${model.name.value}.${field}`
    return remember(this.#traces, `${access} ${through}`, () =>
      Array.from(this.#sameLink(model, field, access), ([model, { name }, certainty]) => ({
        model,
        field: name.value,
        access,
        certainty,
        through,
      })),
    )
  }

  /**
   * The relation that `type` holds the nested writes of, if it serves no other. The operations that
   * make links can then go, and the others stay.
   */
  relationOf(type: TypeDefinitionNode | undefined): Relation | undefined {
    return type && (this.#served ??= this.#indexServed()).get(type)
  }

  keepsLinks({ name }: Member): boolean {
    return KEEPS_LINKS.test(name.value)
  }

  *#sameLink(
    model: TypeWithFields,
    name: string,
    access: Access,
  ): Generator<[TypeWithFields, FieldDefinitionNode, Certainty]> {
    // Only a link's to-one end is closed from elsewhere. The other fields are often hidden just to
    // keep clients from walking that way, while the link itself is meant to be set.
    const closes = access === 'write'
    for (const relation of this.relations.of(model)) {
      const keys = this.#keysOf(relation)
      const key = keys.find(({ other }) => other.name.value === name)
      if (key) yield [model, relation.field, closes && key.isSure ? 'sure' : 'likely']
      if (relation.field.name.value !== name) continue
      for (const { other } of keys) yield [model, other, 'likely']
      for (const { other, isSure } of this.#otherEnds(relation)) {
        const owns = !other.many && relation.many
        const isWeak = other.many ? !(relation.many && closes) : !isSure && !relation.many
        const certainty = owns && closes && isSure ? 'sure' : isWeak ? 'possible' : 'likely'
        yield [other.model, other.field, certainty]
        for (const key of this.#keysOf(other)) yield [other.model, key.other, 'likely']
      }
    }
  }

  /** `authorId` beside `author` or `userByAuthorId`; less surely, `userId` beside `author: User`. */
  #keysOf(relation: Relation): Match<FieldDefinitionNode>[] {
    if (relation.many) return []
    const { model, field, target } = relation
    const own = snakeCase(field.name.value)
    const matches = this.api.leavesOf(model).flatMap((other) => {
      const name = snakeCase(other.name.value)
      const stem = name.replace(KEY_SUFFIX, '')
      if (own.endsWith(`_by_${name}`) || (stem !== name && stem === own))
        return { other, isSure: true }
      const isFree = stem !== name && !this.api.names(model).spelt(stem)
      const namesTarget = singular(squash(target.name.value)) === singular(squash(stem))
      return isFree && (namesTarget || this.#isLeftOut(relation, other))
        ? { other, isSure: false }
        : []
    })
    return matches.some(({ isSure }) => isSure) ? matches.filter(({ isSure }) => isSure) : matches
  }

  /** Whether the rows that are made from the other end go without `key`, though others have it. */
  #isLeftOut(relation: Relation, key: FieldDefinitionNode): boolean {
    const end = this.#otherEnds(relation).find(({ isSure }) => isSure)
    const nested = end ? this.#nestedWriters(end.other) : []
    const holds = (type: TypeDefinitionNode): boolean => has(type, key)
    return (
      nested.length > 0 && !nested.some(holds) && this.inputs.writersOf(relation.model).some(holds)
    )
  }

  #otherEnds(relation: Relation): Match<Relation>[] {
    const backs = this.#backsOf(relation)
    const sure =
      this.#omittedUnder(relation) ?? backs.find((it) => this.#omittedUnder(it) === relation)
    if (sure) return [{ other: sure, isSure: true }]
    if (backs.length === 0) return []
    // In an API that leaves out other ends, a relation that leaves out none has none.
    this.#omitsOtherEnds ??= this.#all().some((it) => this.#omittedUnder(it))
    if (this.#omitsOtherEnds && this.#nestedWriters(relation).length > 0) return []
    const isPaired = (back: Relation): boolean =>
      !!this.#omittedUnder(back) ||
      this.#backsOf(back).some((it) => this.#omittedUnder(it) === back)
    // `postsByAuthorId` and `userByAuthorId` both name their key.
    const keyOf = ({ field }: Relation): string | undefined =>
      snakeCase(field.name.value).split('_by_')[1]
    const agrees = (back: Relation): boolean =>
      !keyOf(back) || !keyOf(relation) || keyOf(back) === keyOf(relation)
    return backs
      .filter((it) => agrees(it) && !isPaired(it))
      .map((other) => ({ other, isSure: false }))
  }

  #backsOf(relation: Relation): Relation[] {
    const { model, target } = relation
    return this.relations.of(target).filter((it) => it.target === model && it !== relation)
  }

  /** A post that is made under `User.posts` takes no `author`, which shows that to be the other end. */
  #omittedUnder(relation: Relation): Relation | undefined {
    const omitted = remember(this.#omitted, relation, () => {
      const nested = this.#nestedWriters(relation)
      const missing = this.#backsOf(relation).filter(
        ({ field }) => nested.length > 0 && !nested.some((type) => has(type, field)),
      )
      return missing.length === 1 ? missing[0]! : null
    })
    return omitted ?? undefined
  }

  /** The inputs for the data of related rows, inside the nested writes of a relation. */
  #nestedWriters({ model, field, target }: Relation): TypeDefinitionNode[] {
    const writers = new Set(this.inputs.writersOf(target))
    const members = this.inputs.writersOf(model).flatMap(membersOf)
    const reached = new Set(
      this.#inputsOf(members.filter((it) => it.name.value === field.name.value)),
    )
    for (const type of reached) {
      const isWrapper = !writers.has(type) && this.inputs.scopesOf(type).some(isWrite)
      if (isWrapper) this.#inputsOf(membersOf(type)).forEach((it) => reached.add(it))
    }
    return [...reached].filter((type) => writers.has(type))
  }

  #inputsOf(members: readonly Member[]): TypeDefinitionNode[] {
    return members
      .flatMap((member) => this.api.typeOf(member) ?? [])
      .filter(({ kind }) => kind === Kind.INPUT_OBJECT_TYPE_DEFINITION)
  }

  #all(): Relation[] {
    return this.api.source.types.flatMap(({ name }) => {
      const model = this.api.model(name.value)
      return model && fieldsIn(model).length > 0 ? this.relations.of(model) : []
    })
  }

  #indexServed(): Map<TypeDefinitionNode, Relation> {
    const takers = new Map<TypeDefinitionNode, (Relation | undefined)[]>()
    for (const type of this.api.source.types) {
      if (type.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) continue
      const owner = this.inputs.ownersOf(type).find(isWrite)
      const relations = owner ? this.relations.of(owner.model) : []
      for (const member of membersOf(type)) {
        const inner = this.api.typeOf(member)
        if (inner?.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) continue
        append(
          takers,
          inner,
          relations.find(({ field }) => field.name.value === member.name.value),
        )
      }
    }
    const served = new Map<TypeDefinitionNode, Relation>()
    for (const [type, [first, ...others]] of takers) {
      const isItsAlone = first && others.every((it) => it === first)
      if (isItsAlone && membersOf(type).some(this.keepsLinks)) served.set(type, first)
    }
    return served
  }
}

function has(type: TypeDefinitionNode, { name }: FieldDefinitionNode): boolean {
  return membersOf(type).some((member) => member.name.value === name.value)
}

function isWrite({ access }: { access: Access }): boolean {
  return access === 'write'
}
