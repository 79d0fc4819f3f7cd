import { Kind } from 'graphql'
import type { FieldDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { membersOf, typeName } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import type { Api } from './api'
import { AGGREGATE, derivationsOf } from './derived-names'
import type { Prefix } from './field-names'
import type { Owner, Spelling } from './trace'
import { snakeCase } from './words'

/** Members that generators add whatever the model's fields are. */
const FIXED_MEMBER =
  /^(?:AND|OR|NOT|_and|_or|_not|clientMutationId|NATURAL|PRIMARY_KEY_(?:ASC|DESC)|ASC|DESC)$/
const OPERATION =
  /^(?:create|connect|connectOrCreate|createMany|set|disconnect|delete|update|upsert|updateMany|deleteMany|where|data)$/
export const LEADING_AGGREGATE = new RegExp(`^${AGGREGATE}_`)

/** Matches the members of inputs and enums with the fields of models. */
export class Matcher {
  readonly #fits = new Map<TypeDefinitionNode, Map<TypeWithFields, number>>()
  readonly #sizes = new Map<TypeDefinitionNode, number>()
  readonly #declared = new Map<string, Owner[]>()

  constructor(private readonly api: Api) {}

  /** The fields of `model` that `name` starts with or holds, as `spelling` has it. */
  prefixes(model: TypeWithFields, spelling: Spelling, name: string): Prefix[] {
    if (FIXED_MEMBER.test(name)) return []
    const names = this.api.names(model)
    switch (spelling) {
      case 'exact':
        return names.operands(name)
      case 'prefix':
        return names.leading(name)
      case 'aggregate':
        return name === 'count'
          ? []
          : names.mentioned(snakeCase(name).replace(LEADING_AGGREGATE, ''))
      case 'mention':
        return names.mentioned(name.replace(model.name.value, '').replace(/_?p?key\d*$/i, ''))
    }
  }

  /** As {@link prefixes}, for a member, whose neighbours settle what its name leaves open. */
  fieldsOf(
    type: TypeDefinitionNode,
    member: Member,
    model: TypeWithFields,
    spelling: Spelling = 'prefix',
  ): Prefix[] {
    const name = member.name.value
    const found = this.prefixes(model, spelling, name)
    if (found.length === 0 || this.#isOperation(type, member, model)) return []
    if (found.length === 1) return found
    // Beside a member `viewsIncrement`, `views_increment` is not that field spelt another way.
    const spells = (text: string, field: FieldDefinitionNode): boolean =>
      text.startsWith(field.name.value)
    if (!found.some(({ field }) => spells(name, field))) return found
    return found.filter(
      ({ field }) =>
        spelling === 'mention' ||
        spells(name, field) ||
        !membersOf(type).some((other) => spells(other.name.value, field)),
    )
  }

  /** How many members of `type` are named after fields of `model`. */
  fit(type: TypeDefinitionNode, model: TypeWithFields): number {
    const fits = remember(this.#fits, type, () => new Map())
    const names = (member: Member): boolean => this.fieldsOf(type, member, model).length > 0
    return remember(fits, model, () => membersOf(type).filter(names).length)
  }

  /** Whether most members of `type` are, not counting those that combine or nest it. */
  mirrors(type: TypeDefinitionNode, model: TypeWithFields): boolean {
    const counts = (member: Member): boolean =>
      !FIXED_MEMBER.test(member.name.value) &&
      !('type' in member && typeName(member) === type.name.value)
    const size = remember(this.#sizes, type, () => membersOf(type).filter(counts).length)
    return this.fit(type, model) * 2 > size
  }

  /**
   * The models that the name of `type` declares it to be made for. `OrderUpdateInput` may be made
   * for `Order` or for `OrderUpdate`: its members tell which.
   */
  declaredOwners(type: TypeDefinitionNode): Owner[] {
    return remember(this.#declared, type.name.value, () => {
      const owners = derivationsOf(type, (stem) => this.#modelCalled(stem) !== undefined).map(
        ({ stem, ...how }): Owner => ({
          model: this.#modelCalled(stem)!,
          certainty: 'sure',
          ...how,
        }),
      )
      if (owners.length < 2) return owners
      const scores = owners.map(
        ({ model, spelling }) =>
          membersOf(type).filter((it) => this.prefixes(model, spelling, it.name.value).length)
            .length,
      )
      return owners.filter((_, i) => scores[i] === Math.max(...scores))
    })
  }

  /** The stem may be a plural, as in `PeopleOrderBy`; the connection of that name has the rows. */
  #modelCalled(stem: string): TypeWithFields | undefined {
    const connection = this.api.model(`${stem}Connection`)
    return this.api.model(stem) ?? (connection && this.api.nodesOf(connection))
  }

  /** The `data` of `{ where, data }` and the `desc` of `{ asc, desc }` are not the model's. */
  #isOperation(type: TypeDefinitionNode, member: Member, model: TypeWithFields): boolean {
    const members = membersOf(type)
    if (type.kind === Kind.ENUM_TYPE_DEFINITION) {
      return members.length > 1 && members.every(({ name }) => /^(?:asc|desc)/i.test(name.value))
    }
    if (type.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) return false
    if (!OPERATION.test(member.name.value)) return false
    if (!members.every(({ name }) => OPERATION.test(name.value))) return false
    const isAboutModel = (inner: TypeDefinitionNode | undefined): boolean =>
      inner?.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION &&
      (inner.name.value.startsWith(model.name.value) ||
        membersOf(inner).some(
          ({ name }) => !OPERATION.test(name.value) && this.api.names(model).get(name.value),
        ))
    return members.some((it) => isAboutModel(this.api.typeOf(it)))
  }
}
