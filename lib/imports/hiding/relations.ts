import type { FieldDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { hasFields, membersOf, typeName } from '../nodes'
import type { TypeWithFields } from '../nodes'
import { fieldsIn } from './api'
import type { Api } from './api'
import type { Inputs } from './inputs'
import type { Tables } from './tables'
import type { Views } from './views'
import { snakeCase } from './words'

/** The rows in the result of a field. */
export interface Rows {
  target: TypeWithFields
  many: boolean
  /** False where the result may be a model in its own right, with a relation to these rows. */
  isSure: boolean
}

/** A field of a model that leads to the rows of another. */
export interface Relation extends Rows {
  model: TypeWithFields
  field: FieldDefinitionNode
}

/** What follows a relation's name in a field that gives the same rows in another form. */
const OTHER_FORM = /^(?:aggregated?|connection|list|collection|paginated|page|groups?)$/

/** What the fields of a model lead to, and which of them only serve another field. */
export class Relations {
  readonly #relations = new Map<TypeWithFields, Relation[]>()
  #envelopes: Set<TypeWithFields> | undefined

  constructor(
    private readonly api: Api,
    private readonly tables: Tables,
    private readonly views: Views,
    private readonly inputs: Inputs,
  ) {}

  of(model: TypeWithFields): Relation[] {
    return remember(this.#relations, model, () =>
      fieldsIn(model).flatMap((field) => {
        const rows = this.rowsOf(field)
        const isCount = rows?.target === model && this.#isView(field)
        if (!rows?.isSure || isCount || this.servedBy(model, field)) return []
        return { ...rows, model, field }
      }),
    )
  }

  /** Whether `type` only wraps the rows of another type, as a connection or an edge does. */
  isEnvelope(type: TypeWithFields): boolean {
    this.#envelopes ??= new Set(
      this.api.uses.flatMap(({ field }) => {
        const rows = this.rowsOf(field)
        const carried = rows?.isSure ? this.api.carriedBy(field) : []
        const depth = carried.find((it) => this.views.modelOf(it.type) === rows!.target)?.depth ?? 0
        const holdsRows = (it: TypeWithFields): boolean =>
          fieldsIn(it).some((inner) => this.api.typeOf(inner) === rows!.target)
        const outer = carried.filter(
          (it) => it.depth < depth || (it.depth === depth && holdsRows(it.type)),
        )
        return outer.map((it) => it.type).filter((it) => it !== rows!.target)
      }),
    )
    return this.#envelopes.has(type) && !this.tables.isTable(type) && !this.api.isRecord(type)
  }

  /** Looks through connections, payloads and other envelopes. */
  rowsOf(field: FieldDefinitionNode): Rows | undefined {
    const carried = this.api
      .carriedBy(field)
      .map((it) => ({ ...it, type: this.views.modelOf(it.type) }))
    const [outer] = carried
    if (!outer) return undefined
    const nodes = this.api.nodesOf(outer.type)
    if (nodes && !this.tables.isTable(outer.type))
      return { target: this.views.modelOf(nodes), many: true, isSure: true }
    const rows =
      carried.find(({ type }) => this.tables.isTable(type)) ??
      carried.find(({ type }) => this.api.isRecord(type)) ??
      outer
    const isEnvelope =
      this.api.source.owns(rows.type) &&
      (this.api.leavesOf(outer.type).length === 0 ||
        this.api.mentionedIn(outer.type.name.value).includes(rows.type) ||
        this.tables.takenBy(field).some(({ model }) => model === rows.type))
    return { target: rows.type, many: rows.many, isSure: rows.depth === 0 || isEnvelope }
  }

  /** The field that `field` is another form of: `posts` for `postsCount(where:)` or `posts_func`. */
  servedBy(model: TypeWithFields, field: FieldDefinitionNode): FieldDefinitionNode | undefined {
    const name = field.name.value
    for (const { field: served, rest } of this.api.names(model).within(name)) {
      if (this.#aggregates(field, served, snakeCase(rest))) return served
      if (name.startsWith(served.name.value) && this.#derives(model, field, served)) return served
    }
    return undefined
  }

  /** It takes the filter of the relation's rows, or gives them or a view of them, in another form. */
  #aggregates(field: FieldDefinitionNode, relation: FieldDefinitionNode, rest: string): boolean {
    const rows = this.rowsOf(relation)
    if (!rows) return false
    const isOtherForm = OTHER_FORM.test(rest) && !this.api.isLeaf(field)
    const result = this.api.typeOf(field)
    if (
      isOtherForm &&
      !(hasFields(result) && this.tables.isTable(result) && result !== rows.target)
    )
      return true
    // `postsLiked` is another relation to the same rows.
    const carried = this.api.carriedBy(field).map(({ type }) => type)
    const holdsRows = (type: TypeWithFields): boolean =>
      type === rows.target ||
      this.tables.isTable(type) ||
      this.views.twinsOf(rows.target).includes(type)
    if (!rows.many || carried.some(holdsRows)) return false
    return (
      this.tables.takenBy(field).some(({ model }) => this.views.modelOf(model) === rows.target) ||
      carried.some((type) => this.views.modelOf(type) === rows.target)
    )
  }

  /** It holds parts of the other's value, as `born_func { year }` does, and is not stored itself. */
  #derives(model: TypeWithFields, field: FieldDefinitionNode, from: FieldDefinitionNode): boolean {
    const type = this.api.typeOf(field)
    if (!hasFields(type) || typeName(field) === typeName(from)) return false
    if (this.tables.isTable(type) || this.api.isRecord(type)) return false
    if (!fieldsIn(type).every((it) => this.api.isLeaf(it))) return false
    if (/_func$/.test(field.name.value)) return true
    const stored = new Set(
      this.inputs
        .writersOf(model)
        .flatMap(membersOf)
        .map(({ name }) => name.value),
    )
    return stored.has(from.name.value) && !stored.has(field.name.value)
  }

  #isView(field: FieldDefinitionNode): boolean {
    const type = this.api.typeOf(field)
    return hasFields(type) && this.views.modelOf(type) !== type
  }
}
