import { Kind, OperationTypeNode } from 'graphql'
import type { FieldDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, argumentsOf, membersOf, typeName } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import { isList, ROW_ARGUMENT } from './api'
import type { Api, Use } from './api'
import type { Matcher } from './members'
import { bestBy } from './tables'
import type { Tables } from './tables'
import type { Access, Owner } from './trace'
import type { Views } from './views'
import { snakeCase } from './words'

/** Where an input stands. */
interface Place {
  /** The models that it may speak of, the likeliest first. */
  models: readonly TypeWithFields[]
  access: Access
  /**
   * What the place says of it: that it `selects` rows, that it is `nested` in a known input, that it
   * `stores` a row, or `nothing`, as for the input of a mutation that we cannot tell the purpose of.
   */
  says: 'selects' | 'nested' | 'stores' | 'nothing'
}

/** The rows that an input is about, whether or not its members are named after their fields. */
export interface Scope {
  model: TypeWithFields | undefined
  access: Access
}

/* A schema cannot show whether a mutation stores an input or looks rows up by it. These words do. */
const SELECTOR =
  /(?:^|_)(?:where|filters?|conditions?|cursor|selector|match|pk|keys?|by|unique)(?:_|$)|^(?:dis)?connect$/
const STORES = /(?:^|_)(?:create|insert|update|upsert|add|patch|save|put|replace)(?:_|$)/
const REMOVES = /(?:^|_)(?:delete|remove|destroy)(?:_|$)/
const SIGNS_IN = /(?:^|_)(?:(?:log|sign)_?in|authenticate|verify)(?:_|$)/

/**
 * Follows each argument down through its inputs and enums, with the rows of its field as the
 * subject. A member that is named after a relation changes the subject, one that is named after a
 * value ends the walk, and any other only wraps what is inside it.
 */
export class Inputs {
  readonly #owners = new Map<string, Owner[]>()
  readonly #scopes = new Map<string, Scope[]>()
  readonly #visited = new Map<TypeDefinitionNode, Set<string>>()
  readonly #pending: [TypeDefinitionNode, Place][] = []
  readonly #written = new Map<TypeWithFields, TypeDefinitionNode[]>()

  constructor(
    private readonly api: Api,
    private readonly matcher: Matcher,
    private readonly tables: Tables,
    private readonly views: Views,
  ) {
    for (const use of api.uses) this.#enterArguments(use)
    this.#walk()
    // An application may use an input that no field of the API takes.
    for (const { name } of api.source.types) {
      const type = api.find(name.value)
      if (!type || this.#visited.has(type)) continue
      const reads = type.kind === Kind.ENUM_TYPE_DEFINITION || SELECTOR.test(snakeCase(name.value))
      this.#enter(type, { models: [], access: reads ? 'read' : 'write', says: 'nothing' })
    }
    this.#walk()
  }

  ownersOf(type: TypeDefinitionNode): readonly Owner[] {
    const found = this.#owners.get(type.name.value) ?? []
    const declared = this.matcher.declaredOwners(type)
    if (declared.length === 0) return found
    // Where its name can be read in two ways, its place tells which is meant.
    if (found.some((it) => declared.includes(it))) return found
    return [...declared, ...found]
  }

  scopesOf(type: TypeDefinitionNode): readonly Scope[] {
    return this.#scopes.get(type.name.value) ?? []
  }

  /** The inputs that hold the data of a row of `model`. */
  writersOf(model: TypeWithFields): readonly TypeDefinitionNode[] {
    return this.#written.get(model) ?? []
  }

  #enterArguments({ field, parent, operation }: Use): void {
    if (!field.arguments?.length) return
    const mutates = operation === OperationTypeNode.MUTATION
    const words = snakeCase(field.name.value)
    if (mutates && SIGNS_IN.test(words)) return
    const around = parent && this.api.isLeaf(field) ? this.views.subjectsOf(parent) : []
    const named = operation ? this.api.mentionedIn(field.name.value) : []
    const models = [...new Set([...this.#modelsIn(field), ...around, ...named])]
    for (const argument of argumentsOf(field)) {
      const name = argument.name.value
      const reads = !mutates || REMOVES.test(words) || SELECTOR.test(snakeCase(name))
      const purpose = reads ? 'nested' : STORES.test(words) ? 'stores' : 'nothing'
      const says = ROW_ARGUMENT.test(name) ? 'selects' : purpose
      const access = reads || says === 'selects' ? 'read' : 'write'
      // `users(address: AddressFilter)` is about a field, as a member of an input would be.
      const own = says === 'selects' ? undefined : models[0] && this.api.names(models[0]).get(name)
      const inner = own && !mutates ? this.#modelsIn(own) : models
      if (inner === models || inner.length > 0)
        this.#enter(this.api.typeOf(argument), { models: inner, access, says })
    }
  }

  #enter(type: TypeDefinitionNode | undefined, place: Place): void {
    const isInput = type?.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION
    if (!isInput && type?.kind !== Kind.ENUM_TYPE_DEFINITION) return
    if (!this.api.source.owns(type)) return
    const key = [place.access, place.says, ...place.models.map(({ name }) => name.value)].join()
    const seen = remember(this.#visited, type, () => new Set())
    if (seen.has(key)) return
    seen.add(key)
    this.#pending.push([type, place])
  }

  #walk(): void {
    for (const [type, place] of this.#pending) {
      const owner = this.#ownerAt(type, place)
      const access = owner && owner.spelling !== 'exact' ? owner.access : place.access
      append(this.#scopes, type.name.value, { model: owner?.model ?? place.models[0], access })
      if (owner) this.#record(type, owner)
      if (type.kind === Kind.ENUM_TYPE_DEFINITION) continue
      const isKnown = owner ? owner.certainty === 'sure' : place.says === 'selects'
      const says = isKnown ? 'nested' : place.says
      const inside = { models: owner ? [owner.model] : place.models, access, says }
      for (const member of membersOf(type)) this.#enterMember(type, member, owner, inside)
    }
    this.#pending.length = 0
  }

  #enterMember(
    type: TypeDefinitionNode,
    member: Member,
    owner: Owner | undefined,
    place: Place,
  ): void {
    const inner = this.api.typeOf(member)
    if (!inner || inner.kind === Kind.SCALAR_TYPE_DEFINITION) return
    const [named] = owner ? this.matcher.fieldsOf(type, member, owner.model, owner.spelling) : []
    if (!named) {
      if (inner === type) return
      const selects = place.access === 'write' && SELECTOR.test(snakeCase(member.name.value))
      this.#enter(inner, selects ? { ...place, access: 'read', says: 'nested' } : place)
    } else if (!this.api.isLeaf(named.field)) {
      this.#enter(inner, { ...place, models: this.#modelsIn(named.field) })
      // `author_slug: { author, slug }` starts with a relation, but is about this model.
      if (named.rest && this.#isComposite(inner, owner!.model)) this.#enter(inner, place)
    } else if (named.rest && this.#isComposite(inner, owner!.model)) this.#enter(inner, place)
  }

  /** A selector by several fields at once: `a_b: { a, b }`. */
  #isComposite(type: TypeDefinitionNode, model: TypeWithFields): boolean {
    const parts = type.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION ? (type.fields ?? []) : []
    const isKeyPart = (it: (typeof parts)[number]): boolean =>
      it.type.kind === Kind.NON_NULL_TYPE && !!this.api.names(model).get(it.name.value)
    return parts.length > 1 && parts.every(isKeyPart)
  }

  #ownerAt(type: TypeDefinitionNode, place: Place): Owner | undefined {
    const declared = this.matcher.declaredOwners(type)
    const expected = declared.find(({ model }) => place.models.includes(this.views.modelOf(model)))
    if (expected) return expected
    const { says } = place
    if (this.api.valueEnums.has(type.name.value)) return declared[0]
    const mentioned = this.api.mentionedIn(type.name.value).map((it) => this.views.modelOf(it))
    const fitting = [...declared.map(({ model }) => model), ...place.models, ...mentioned].filter(
      (model) =>
        this.matcher.mirrors(type, model) ||
        (says === 'selects' && place.models.includes(model) && this.matcher.fit(type, model) > 0),
    )
    const model = bestBy(fitting, (it) => [
      this.matcher.fit(type, it),
      Number(declared.some((owner) => owner.model === it)),
      Number(mentioned.includes(it)),
    ])
    if (!model) return declared[0]
    return declared.find((it) => it.model === model) ?? this.#owner(type, model, place)
  }

  #owner(type: TypeDefinitionNode, model: TypeWithFields, { access, says }: Place): Owner {
    const combines = (it: Member): boolean =>
      'type' in it &&
      isList(it.type) &&
      typeName(it) === type.name.value &&
      this.matcher.fieldsOf(type, it, model).length === 0
    const isFilter = membersOf(type).some(combines)
    const reads = access === 'read' || isFilter || type.kind === Kind.ENUM_TYPE_DEFINITION
    // Unlike `updatePassword(input:)`, a generated mutation takes most of a row.
    const isWhole = this.matcher.fit(type, model) * 2 >= this.api.leavesOf(model).length
    const isGenerated = isFilter || says === 'nested' || (says === 'stores' && isWhole)
    // What an application declares for another service's model is its own affair.
    const isSure = says === 'selects' || (isGenerated && this.api.source.owns(model))
    const certainty = isSure ? 'sure' : 'likely'
    return { model, access: reads ? 'read' : 'write', spelling: 'prefix', certainty }
  }

  #record(type: TypeDefinitionNode, owner: Owner): void {
    const owners = remember(this.#owners, type.name.value, () => [])
    const isSame = ({ model, access, certainty }: Owner): boolean =>
      model === owner.model && access === owner.access && certainty === owner.certainty
    if (owners.some(isSame)) return
    owners.push(owner)
    const holdsData = owner.access === 'write' && this.matcher.mirrors(type, owner.model)
    if (holdsData) append(this.#written, owner.model, type)
  }

  #modelsIn(field: FieldDefinitionNode): TypeWithFields[] {
    const models = [
      ...this.api.carriedBy(field).map(({ type }) => type),
      ...this.tables.takenBy(field).map(({ model }) => model),
    ].map((type) => this.views.modelOf(type))
    const table = models.find((type) => this.tables.isTable(type))
    return [...new Set(table ? [table, ...models] : models)]
  }
}
