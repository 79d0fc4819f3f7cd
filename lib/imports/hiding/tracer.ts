import { Kind } from 'graphql'
import type { FieldDefinitionNode, InputValueDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, hasFields, membersOf, typeName } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import { AGGREGATE, derivationsOf } from './derived-names'
import type { Access, Spelling } from './derived-names'
import { FieldNames } from './field-names'
import type { Prefix } from './field-names'
import { snakeCase, squash } from './words'

/** A field of a model that some generated member reads or writes. */
export interface Trace {
  model: TypeWithFields
  field: string
  access: Access
}

interface Owner {
  model: TypeWithFields
  access: Access
  spelling: Spelling
}

/** Members that generators add whatever the model's fields are. */
const FIXED_MEMBER =
  /^(?:AND|OR|NOT|_and|_or|_not|clientMutationId|NATURAL|PRIMARY_KEY_(?:ASC|DESC)|ASC|DESC)$/
const NESTED_WRITE =
  /^(?:create|connect|connectOrCreate|createMany|set|disconnect|delete|update|upsert|updateMany|deleteMany|where|data)$/
/** Arguments whose type speaks of the rows that the field returns. */
const ROW_ARGUMENT =
  /^(?:where|filters?|condition|order|sort|distinct(?:_?on)?|(?:filter|order|sort|group)_?by)$/i
const PAGING_ARGUMENT = /^(?:first|last|skip|take|offset|limit|after|before|cursor|data|input)$/
const LEADING_AGGREGATE = new RegExp(`^${AGGREGATE}_`)

/**
 * Traces the filters, orderings, selectors, aggregates and write inputs of a generated API back to
 * the fields they were made from. Names are those of the API, before any `as`.
 */
export class Tracer {
  readonly #owners = new Map<string, Owner[]>()
  readonly #names = new Map<TypeWithFields, FieldNames>()
  readonly #rows = new Map<TypeWithFields, TypeWithFields | undefined>()
  #fieldsByArgument: Map<string, FieldDefinitionNode[]> | undefined

  /** `find` looks a type up by name; `types` lists those whose fields' arguments may be read. */
  constructor(
    private readonly find: (name: string) => TypeDefinitionNode | undefined,
    private readonly types: () => Iterable<TypeDefinitionNode>,
  ) {}

  /** Whether `type` is known to have been generated for some model. */
  isDerived(type: TypeDefinitionNode): boolean {
    return this.#ownersOf(type).length > 0
  }

  /** The fields behind one member of `type`. */
  member(type: TypeDefinitionNode, member: Member): Trace[] {
    const owners = this.#ownersOf(type)
    if (owners.length === 0 || isNestedWrite(type, member, owners)) return []
    return owners.flatMap((owner) => this.trace(owner, member.name.value))
  }

  /** The fields behind an argument that selects or sets rows directly: `userByEmail(email:)`. */
  argument(
    field: FieldDefinitionNode,
    { name }: InputValueDefinitionNode,
    mutates: boolean,
  ): Trace[] {
    const isFixed = PAGING_ARGUMENT.test(name.value) || ROW_ARGUMENT.test(name.value)
    if (isFixed && !squash(field.name.value).endsWith(`by${squash(name.value)}`)) return []
    const words = snakeCase(field.name.value)
    const selects = !mutates || /_by_|^(?:delete|remove)_/.test(words)
    // Any other mutation, such as `login(password:)`, decides for itself what the value is for.
    if (!selects && !/^(?:create|insert|update|upsert)_/.test(words)) return []
    const access = selects ? 'read' : 'write'
    return this.modelsOf(field).flatMap((model) =>
      this.trace({ model, access, spelling: 'exact' }, name.value),
    )
  }

  /** The type that a field returns and, if that is a connection, the type of its rows. */
  modelsOf(field: FieldDefinitionNode): TypeWithFields[] {
    const type = this.find(typeName(field))
    if (!hasFields(type)) return []
    const rows = this.#rowsOf(type)
    return rows ? [type, rows] : [type]
  }

  /** The fields that `name` stands for in a type that belongs to `owner`. */
  trace({ model, access, spelling }: Owner, name: string): Trace[] {
    if (FIXED_MEMBER.test(name)) return []
    const traces: Trace[] = []
    const queue = [{ model, prefixes: this.#prefixes(model, spelling, name) }]
    for (const { model, prefixes } of queue) {
      for (const { field, rest } of prefixes) {
        traces.push({ model, field: field.name.value, access })
        // An ordering may go on through a relation: `USER_BY_AUTHOR_ID__PASSWORD_ASC`.
        const related = /_(?:ASC|DESC)$/.test(rest) && this.modelsOf(field).at(-1)
        if (!related) continue
        const inner = snakeCase(rest).replace(LEADING_AGGREGATE, '')
        queue.push({ model: related, prefixes: this.#prefixes(related, 'prefix', inner) })
      }
    }
    return traces
  }

  #prefixes(model: TypeWithFields, spelling: Spelling, name: string): Prefix[] {
    const names = remember(this.#names, model, () => new FieldNames(model.fields ?? []))
    switch (spelling) {
      case 'exact':
        return names.operands(name)
      case 'aggregate':
        return name === 'count'
          ? []
          : names.mentioned(snakeCase(name).replace(LEADING_AGGREGATE, ''))
      case 'mention':
        return names.mentioned(name.replace(model.name.value, '').replace(/_?p?key\d*$/i, ''))
      case 'prefix': {
        // An operator that we do not know must not be a way round.
        const operands = names.operands(name)
        return operands.length > 0 ? operands : names.longestPrefix(name)
      }
    }
  }

  #ownersOf(type: TypeDefinitionNode): Owner[] {
    return remember(this.#owners, type.name.value, () => {
      const owners = this.#ownersByName(type)
      return owners.length > 0 || hasFields(type) ? owners : this.#ownersByUse(type)
    })
  }

  /** `OrderUpdateInput` may be made for `Order` or for `OrderUpdate`: its members tell which. */
  #ownersByName(type: TypeDefinitionNode): Owner[] {
    const owners = derivationsOf(type, (stem) => this.#modelCalled(stem) !== undefined).map(
      ({ stem, access, spelling }) => ({ model: this.#modelCalled(stem)!, access, spelling }),
    )
    if (owners.length < 2) return owners
    const scores = owners.map(
      (owner) => membersOf(type).filter(({ name }) => this.trace(owner, name.value).length).length,
    )
    return owners.filter((_, i) => scores[i] === Math.max(...scores))
  }

  /** The stem may be a plural, as in `PeopleOrderBy`; the connection of that name has the rows. */
  #modelCalled(stem: string): TypeWithFields | undefined {
    const model = this.find(stem)
    if (hasFields(model)) return model
    const connection = this.find(`${stem}Connection`)
    return hasFields(connection) ? this.#rowsOf(connection) : undefined
  }

  /** A type of any name belongs to the rows that it filters or sorts. */
  #ownersByUse(type: TypeDefinitionNode): Owner[] {
    this.#fieldsByArgument ??= this.#indexArguments()
    const fields = this.#fieldsByArgument.get(type.name.value) ?? []
    const models = new Set(fields.flatMap((field) => this.modelsOf(field).slice(-1)))
    return Array.from(models, (model) => ({ model, access: 'read', spelling: 'prefix' }))
  }

  #indexArguments(): Map<string, FieldDefinitionNode[]> {
    const index = new Map<string, FieldDefinitionNode[]>()
    for (const type of this.types()) {
      for (const field of hasFields(type) ? (type.fields ?? []) : []) {
        for (const argument of field.arguments ?? []) {
          if (ROW_ARGUMENT.test(argument.name.value)) append(index, typeName(argument), field)
        }
      }
    }
    return index
  }

  #rowsOf(connection: TypeWithFields): TypeWithFields | undefined {
    if (!this.#rows.has(connection)) {
      const edge = this.#typeOfField(connection, 'edges')
      const rows =
        this.#typeOfField(connection, 'nodes') ?? (edge && this.#typeOfField(edge, 'node'))
      this.#rows.set(connection, rows)
    }
    return this.#rows.get(connection)
  }

  #typeOfField(type: TypeWithFields, name: string): TypeWithFields | undefined {
    const field = type.fields?.find((it) => it.name.value === name)
    const found = field && this.find(typeName(field))
    return hasFields(found) ? found : undefined
  }
}

/** The `data` of `{ where, data }` is not the model's own field of that name. */
function isNestedWrite(type: TypeDefinitionNode, member: Member, owners: Owner[]): boolean {
  if (type.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) return false
  if (!NESTED_WRITE.test(member.name.value)) return false
  const fields = type.fields ?? []
  return (
    fields.every(({ name }) => NESTED_WRITE.test(name.value)) &&
    fields.some((field) => owners.some(({ model }) => typeName(field).startsWith(model.name.value)))
  )
}
