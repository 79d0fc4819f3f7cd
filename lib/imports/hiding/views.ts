import { OperationTypeNode } from 'graphql'
import type { FieldDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, hasFields, typeName } from '../nodes'
import type { TypeWithFields } from '../nodes'
import { fieldsIn, isList } from './api'
import type { Api, Carried, Use } from './api'
import { AGGREGATE } from './derived-names'
import type { Matcher } from './members'
import type { Tables } from './tables'
import { snakeCase } from './words'

const TOTAL = new RegExp(`^(?:${AGGREGATE}|total|all|count_all|total_count|keys?|group)$`)
const AGGREGATE_AFFIX = new RegExp(`^${AGGREGATE}_|_${AGGREGATE}$`)

/** A type in the result of a field that takes an input of `model`. */
interface Tie {
  carried: Carried
  model: TypeWithFields
  /** False for `tags(owner: UserWhereInput)`, which takes the filter of users but not as `users` does. */
  isUsual: boolean
  mutates: boolean
}

/** How far the fields of a type are those of a model. */
interface Likeness {
  shared: FieldDefinitionNode[]
  /** The values that the model lacks, totals such as `_all` aside. */
  others: number
}

/**
 * Finds the object types that show the rows of a model over again: aggregates, groups, previous
 * values, versions, counts of its relations. Such a type has no filter of its own, its fields are
 * the model's, and something ties it to the model. Having its fields is not enough, since
 * `Tag { id name }` is no view of `User { id name email }`.
 */
export class Views {
  readonly #models = new Map<TypeWithFields, TypeWithFields>()
  readonly #twins = new Map<TypeWithFields, TypeWithFields[]>()
  readonly #subjects = new Map<TypeWithFields, TypeWithFields[]>()
  /** The arguments by which the fields that return a model take its inputs. */
  readonly #usualArguments = new Map<TypeWithFields, Set<string>>()

  constructor(
    private readonly api: Api,
    private readonly matcher: Matcher,
    private readonly tables: Tables,
  ) {
    for (const { field } of api.uses) {
      for (const { argument, model } of tables.takenBy(field)) {
        if (!api.carriedBy(field).some(({ type }) => type === model)) continue
        remember(this.#usualArguments, model, () => new Set()).add(argument)
      }
    }
    const types = api.source.types.flatMap(({ name }) => api.model(name.value) ?? [])
    for (const type of types) this.#adoptByName(type)
    const ties = api.uses.flatMap((use) => this.#tiesOf(use))
    for (const { carried, model } of ties) {
      if (!this.subjectsOf(carried.type).includes(model))
        append(this.#subjects, carried.type, model)
    }
    for (const tie of ties) {
      if (tie.isUsual && this.#shows(tie)) this.#adopt(tie.carried.type, tie.model)
    }
    for (const { field, parent } of api.uses) {
      if (parent) this.#adoptCounts(field, parent)
    }
  }

  /** The model that `type` is a view of, or else `type`. */
  modelOf(type: TypeWithFields): TypeWithFields {
    const model = this.#models.get(type)
    return model ? this.modelOf(model) : type
  }

  /** The models whose inputs are taken by the fields that lead to `type`. */
  subjectsOf(type: TypeWithFields): readonly TypeWithFields[] {
    return this.#subjects.get(type) ?? []
  }

  /** The views that hold every value of `model`, and so are as good as the model. */
  twinsOf(model: TypeWithFields): TypeWithFields[] {
    return remember(this.#twins, model, () =>
      [...this.#models.keys()].filter(
        (type) =>
          this.modelOf(type) === model &&
          this.matcher.declaredOwners(type).length === 0 &&
          this.api.leavesOf(model).every((leaf) => {
            const same = this.api.names(type).get(leaf.name.value)
            return same && typeName(same) === typeName(leaf)
          }),
      ),
    )
  }

  /** The field of `model` that a field of its view shows: `salary`, `maxSalary` or `salary_sum`. */
  shownBy(field: FieldDefinitionNode, model: TypeWithFields): FieldDefinitionNode | undefined {
    const names = this.api.names(model)
    const name = field.name.value
    const shown =
      names.get(name) ??
      names.spelt(name) ??
      names.spelt(snakeCase(name).replace(AGGREGATE_AFFIX, ''))
    // The `key` and `min` of a group hold the model's fields, whatever the model calls its own.
    const holdsMore = shown && this.api.isLeaf(shown) && !this.api.isLeaf(field)
    return holdsMore && TOTAL.test(snakeCase(name)) ? undefined : shown
  }

  #likeness(type: TypeWithFields, model: TypeWithFields): Likeness {
    const isTotal = ({ name }: FieldDefinitionNode): boolean =>
      name.value.startsWith('_') || TOTAL.test(snakeCase(name.value))
    const shared = fieldsIn(type).filter((field) => this.shownBy(field, model))
    const others = this.api.leavesOf(type).filter((it) => !shared.includes(it) && !isTotal(it))
    return { shared, others: others.length }
  }

  /** `UserMaxAggregate` by a known naming; `version_posts` by its name and most of the values. */
  #adoptByName(type: TypeWithFields): void {
    if (this.tables.isTable(type)) return
    const declared = this.matcher.declaredOwners(type)[0]
    if (declared) return this.#adopt(type, declared.model)
    if (this.tables.relatedFrom(type).length > 0) return
    const model = this.api.mentionedIn(type.name.value).find((model) => {
      const { shared, others } = this.#likeness(type, model)
      const values = this.api.leavesOf(model).length
      return this.tables.isTable(model) && others === 0 && shared.length >= Math.max(2, values)
    })
    if (model) this.#adopt(type, model)
  }

  #tiesOf({ field, operation }: Use): Tie[] {
    const result = this.api.typeOf(field)
    const taken = this.tables.takenBy(field)
    const mutates = operation === OperationTypeNode.MUTATION
    return [...new Set(taken.map(({ model }) => model))].flatMap((model) => {
      const isOther = (type: TypeWithFields): boolean =>
        type !== model && !this.tables.isTable(type)
      const opens = (type: TypeWithFields): boolean =>
        isOther(type) && !(this.api.isRecord(type) && this.#leadsAway(type, model))
      const usual = this.#usualArguments.get(model)
      const isUsual = !usual || taken.some((it) => it.model === model && usual.has(it.argument))
      return (result ? this.api.inside(result, opens) : [])
        .filter(({ type }) => isOther(type))
        .map((carried) => ({ carried, model, isUsual, mutates }))
    })
  }

  #shows({ carried: { type, depth }, model, mutates }: Tie): boolean {
    const isPart = (parent: TypeWithFields): boolean => this.subjectsOf(parent).includes(model)
    if (!this.api.source.owns(type) || !this.tables.relatedFrom(type).every(isPart)) return false
    const { shared, others } = this.#likeness(type, model)
    const parts = fieldsIn(type).filter((it) => !this.api.isLeaf(it) && !shared.includes(it))
    // What holds the rows themselves is an envelope, like `{ token user }`.
    if (parts.some((it) => this.api.typeOf(it) === model)) return false
    // The `count` beside `sum { ... }` counts rows, and the one inside it is a field.
    const isOuter = depth === 0 || parts.length > 0
    const count = shared.filter(({ name }) => !isOuter || !TOTAL.test(snakeCase(name.value))).length
    // `Pagination { total page }` answers for every model, even if one of them has a `page`.
    const rivals = this.subjectsOf(type).filter((it) => this.modelOf(it) !== this.modelOf(model))
    if (rivals.some((it) => this.#likeness(type, it).shared.length >= shared.length)) return false
    const isNamed = this.api.mentionedIn(type.name.value).includes(model)
    const needed = rivals.length > 0 ? 3 : mutates && !isNamed ? 2 : 1
    return count >= needed && count >= 3 * others
  }

  /** Whether the types inside a record may be about other rows than those of `model`. */
  #leadsAway(record: TypeWithFields, model: TypeWithFields): boolean {
    const { shared, others } = this.#likeness(record, model)
    const isRelation = (field: FieldDefinitionNode): boolean =>
      this.api.carriedBy(this.shownBy(field, model)!).some(({ type }) => this.api.isRecord(type))
    return others > 0 || shared.some(isRelation)
  }

  /** `_count { posts }`: a part of a row that has a number for each of the row's own lists. */
  #adoptCounts(field: FieldDefinitionNode, parent: TypeWithFields): void {
    const type = this.api.typeOf(field)
    if (!hasFields(type) || isList(field.type) || this.tables.isTable(type)) return
    const counts = (it: FieldDefinitionNode): boolean => {
      const list = this.api.names(parent).get(it.name.value)
      return typeName(it) === 'Int' && !!list && this.api.carriedBy(list).some(({ many }) => many)
    }
    if (fieldsIn(type).length > 0 && fieldsIn(type).every(counts)) this.#adopt(type, parent)
  }

  #adopt(type: TypeWithFields, model: TypeWithFields): void {
    if (!this.#models.has(type) && this.modelOf(model) !== type) this.#models.set(type, model)
  }
}
