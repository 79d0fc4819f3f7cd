import { Kind } from 'graphql'
import type { FieldDefinitionNode, InputValueDefinitionNode, TypeDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { hasFields } from '../nodes'
import type { Member, TypeWithFields } from '../nodes'
import { Api, ROW_ARGUMENT } from './api'
import type { ApiSource } from './api'
import type { Prefix } from './field-names'
import { Inputs } from './inputs'
import { Links } from './links'
import { LEADING_AGGREGATE, Matcher } from './members'
import { Relations } from './relations'
import { Tables } from './tables'
import type { Owner, Trace } from './trace'
import { Views } from './views'
import { snakeCase, squash } from './words'

const PAGING_ARGUMENT = /^(?:first|last|skip|take|offset|limit|after|before|cursor|data|input)$/
/** What may follow a relation's name without naming a field of the related rows. */
const ABOUT_RELATION =
  /^_*(?:(?:count_*)?(?:asc|desc)|count|every|some|none|exists?|is_?null|not|in)?$/i

/**
 * Traces the filters, orderings, selectors, aggregates and write inputs of an API back to the fields
 * they were made from. Each part reads the whole API, so it is made only when it is needed. Names are those of the API, before
 * any `as`.
 */
export class Tracer {
  readonly api: Api
  readonly matcher: Matcher
  readonly #owners = new Map<string, readonly Owner[]>()
  #tables: Tables | undefined
  #views: Views | undefined
  #inputs: Inputs | undefined
  #relations: Relations | undefined
  #links: Links | undefined

  constructor(source: ApiSource) {
    this.api = new Api(source)
    this.matcher = new Matcher(this.api)
  }

  get tables(): Tables {
    return (this.#tables ??= new Tables(this.api, this.matcher))
  }

  get views(): Views {
    return (this.#views ??= new Views(this.api, this.matcher, this.tables))
  }

  get inputs(): Inputs {
    return (this.#inputs ??= new Inputs(this.api, this.matcher, this.tables, this.views))
  }

  get relations(): Relations {
    return (this.#relations ??= new Relations(this.api, this.tables, this.views, this.inputs))
  }

  get links(): Links {
    return (this.#links ??= new Links(this.api, this.inputs, this.relations))
  }

  /** Whether `type` is known to have been generated for some model. */
  isDerived(type: TypeDefinitionNode): boolean {
    return this.#ownersOf(type).some(({ certainty }) => certainty === 'sure')
  }

  /** The fields that one member of `type` is named after. */
  named(type: TypeDefinitionNode, member: Member): Trace[] {
    const owners = this.#ownersOf(type)
    const traces: Trace[] = []
    for (const owner of owners) this.#follow(owner, this.#prefixesOf(type, member, owner), traces)
    return traces
  }

  /** Those fields, and the others that are set along with them. */
  member(type: TypeDefinitionNode, member: Member): Trace[] {
    const traces = this.named(type, member)
    if (type.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION) return traces
    // Where the nested writes of a relation have a type to themselves, each is judged by itself.
    const isJudgedBelow = this.links.relationOf(this.api.typeOf(member)) !== undefined
    const served = this.links.keepsLinks(member)
      ? undefined
      : this.links.relationOf(this.api.find(type.name.value))
    return [
      ...traces,
      ...(isJudgedBelow ? [] : this.#alsoWritten(traces)),
      ...(served ? this.links.alongWith(served.model, served.field.name.value, 'write') : []),
    ]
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
    const traces = this.modelsOf(field).flatMap(({ model, certainty }) =>
      this.trace({ model, access, spelling: 'exact', certainty }, name.value),
    )
    return [...traces, ...this.#alsoWritten(traces)]
  }

  /** The type that a field returns and the rows inside it, or else the rows that it is about. */
  modelsOf(field: FieldDefinitionNode): Pick<Owner, 'model' | 'certainty'>[] {
    const rows = this.relations.rowsOf(field)
    const result = this.api.carriedBy(field)[0]?.type
    const models = new Map<TypeWithFields, Owner['certainty']>(result && [[result, 'sure']])
    if (rows) models.set(rows.target, rows.isSure ? 'sure' : 'possible')
    if (!rows || !(this.tables.isTable(rows.target) || this.api.isRecord(rows.target))) {
      const taken = this.tables.takenBy(field).map(({ model }) => model)
      for (const model of [...taken, ...this.api.mentionedIn(field.name.value)]) {
        if (!models.has(model)) models.set(model, 'likely')
      }
    }
    return Array.from(models, ([model, certainty]) => ({ model, certainty }))
  }

  /** The fields that `name` stands for in a type that belongs to `owner`. */
  trace(owner: Owner, name: string): Trace[] {
    return this.#follow(owner, this.matcher.prefixes(owner.model, owner.spelling, name))
  }

  #prefixesOf(type: TypeDefinitionNode, member: Member, { model, spelling }: Owner): Prefix[] {
    if (!hasFields(type) || spelling === 'aggregate')
      return this.matcher.fieldsOf(type, member, model, spelling)
    const field = this.views.shownBy(member as FieldDefinitionNode, model)
    if (field) return [{ field, rest: '' }]
    const isLeaf = this.api.isLeaf(member as FieldDefinitionNode)
    return isLeaf ? this.matcher.prefixes(model, spelling, member.name.value) : []
  }

  /** A name may go on through relations: `author_name_ASC`, `USER_BY_AUTHOR_ID__PASSWORD_ASC`. */
  #follow(
    { model, access, certainty, spelling }: Owner,
    prefixes: readonly Prefix[],
    traces: Trace[] = [],
  ): Trace[] {
    const queue = prefixes.map((prefix) => ({ model, field: prefix.field, rest: prefix.rest }))
    for (const { model, field, rest } of queue) {
      traces.push({ model, field: field.name.value, access, certainty })
      if (!rest || spelling !== 'prefix' || this.api.isLeaf(field)) continue
      const rows = this.relations.rowsOf(field)
      const inner = rest.replace(/^_+/, '')
      const isDirection = /^(?:asc|desc)$/i.test(inner)
      if (!rows || (ABOUT_RELATION.test(rest) && (rows.many || isDirection))) continue
      const named = (name: string): Prefix[] => this.matcher.prefixes(rows.target, 'prefix', name)
      const aggregated = LEADING_AGGREGATE.test(snakeCase(inner))
        ? named(
            snakeCase(inner)
              .replace(LEADING_AGGREGATE, '')
              .replace(/^(?:asc|desc)$/, ''),
          )
        : []
      for (const prefix of [...named(inner), ...aggregated])
        queue.push({ model: rows.target, ...prefix })
    }
    return traces
  }

  #alsoWritten(traces: readonly Trace[]): Trace[] {
    return traces.flatMap(({ model, field, access, certainty }) => {
      const others = access === 'write' ? this.links.alongWith(model, field, access) : []
      return others.map((it) => (it.certainty === 'sure' ? { ...it, certainty } : it))
    })
  }

  #ownersOf(type: TypeDefinitionNode): readonly Owner[] {
    return remember(this.#owners, type.name.value, () => {
      if (this.api.valueEnums.has(type.name.value)) return this.matcher.declaredOwners(type)
      if (!hasFields(type)) return this.inputs.ownersOf(type)
      const view = this.api.model(type.name.value)
      if (view && this.tables.isTable(view)) return []
      const declared = this.matcher.declaredOwners(type)
      const model = view && this.views.modelOf(view)
      if (declared.length > 0 || !model || model === view) return declared
      return [{ model, access: 'read', spelling: 'prefix', certainty: 'sure' }]
    })
  }
}
