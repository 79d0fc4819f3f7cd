import type { Call, FieldInfo, ModelInfo, ProjectInfo, Values } from '../../lib/studio/protocol'
import type { Client } from './client'
import { whereOf } from './filters'
import { among, fieldNamed, isToMany, modelNamed, selectorOf, valueFields } from './models'
import type { Row } from './models'
import type { Scope } from './view'

interface Page {
  readonly skip?: number
  readonly first: number
  /** By default, all that the grid shows. */
  readonly selection?: string
  readonly signal?: AbortSignal
}

/** What it takes to show and to name a row from elsewhere. */
export function stubOf(model: ModelInfo): string {
  const shown = valueFields(model).filter(
    ({ name, isLabel }) => isLabel || model.identity?.fields.includes(name),
  )
  return shown.map(({ name }) => name).join(' ') || '__typename'
}

/** A list relation is selected as its count. */
export function selectionOf(project: ProjectInfo, fields: readonly FieldInfo[]): string {
  const parts = fields.flatMap((field) => {
    if (field.kind === 'value') return field.name
    if (!field.list) return `${field.name} { ${stubOf(modelNamed(project, field.target))} }`
    return field.totals ? `${field.name}: ${field.totals} { count }` : []
  })
  return parts.join(' ') || '__typename'
}

export function orderingsOf(model: ModelInfo, { sort }: Scope): string[] {
  return sort.map(({ field, descending }) => {
    const { ordering } = fieldNamed(model, field)
    if (!ordering) throw new Error(`Rows cannot be sorted by ${field}.`)
    return descending ? ordering.descending : ordering.ascending
  })
}

/** The rows of a scope: those of a model, or those in a list field of one row. */
export class Rows {
  readonly model: ModelInfo
  /** The fields that are not hidden. */
  readonly shown: readonly FieldInfo[]
  readonly #client: Client
  readonly #project: ProjectInfo
  readonly #scope: Scope

  constructor(client: Client, project: ProjectInfo, scope: Scope) {
    this.model = modelNamed(project, scope.model)
    this.shown = this.model.fields.filter(({ name }) => !scope.hidden.includes(name))
    this.#client = client
    this.#project = project
    this.#scope = scope
  }

  async page({ skip = 0, first, selection, signal }: Page, also?: Values): Promise<Row[]> {
    const { model } = this
    const orderBy = orderingsOf(model, this.#scope)
    const order = orderBy.length > 0 ? `, orderBy: [${orderBy.join(', ')}]` : ''
    const fields = selection ?? `${selectionOf(this.#project, this.shown)} ${stubOf(model)}`
    const rest = `(where: $where${order}, skip: ${skip}, first: ${first}) { ${fields} }`
    return ((await this.#read('list', rest, signal, also)) as Row[] | null) ?? []
  }

  async count(signal?: AbortSignal): Promise<number> {
    const totals = await this.#read('totals', '(where: $where) { count }', signal)
    return (totals as { count: number } | null)?.count ?? 0
  }

  /** Those of `rows` that are in the scope. */
  async holding(rows: readonly Row[], signal?: AbortSignal): Promise<Row[]> {
    if (rows.length === 0) return []
    const page = { first: rows.length, selection: stubOf(this.model), signal }
    return this.page(page, among(this.model, rows))
  }

  async #read(
    what: 'list' | 'totals',
    rest: string,
    signal?: AbortSignal,
    also?: Values,
  ): Promise<unknown> {
    const { types, roots } = this.model
    const { via } = this.#scope
    const own = whereOf(this.#project, this.#scope)
    const where = own && also ? { AND: [own, also] } : (own ?? also)
    const read = (call: Call): Promise<Values> => this.#client.read(call, signal)
    if (!via) {
      const query = `query($where: ${types.where}) { it: ${roots[what]}${rest} }`
      return (await read({ query, variables: { where } })).it
    }
    const parent = modelNamed(this.#project, via.model)
    const field = fieldNamed(parent, via.field)
    if (!isToMany(field) || field.target !== this.model.name || !parent.roots.one) {
      throw new Error(`${via.model}.${via.field} is not a list of ${this.model.name}.`)
    }
    const name = what === 'list' ? field.name : field.totals
    if (!name) throw new Error(`The API cannot count ${via.model}.${via.field}.`)
    const query = `query($where: ${types.where}, $parent: ${parent.types.whereUnique}!) {
      parent: ${parent.roots.one}(where: $parent) { it: ${name}${rest} }
    }`
    const data = await read({ query, variables: { where, parent: selectorOf(parent, via.key) } })
    return (data.parent as Values | null)?.it
  }
}

/** The stub of one row, or null if it is missing or invisible. */
export async function readStub(client: Client, model: ModelInfo, key: Values): Promise<Row | null> {
  return (await client.read(readOne(model, key, stubOf(model)))).row as Row | null
}

export function readOne(model: ModelInfo, row: Row, selection: string): Call {
  const { types, roots } = model
  const query = `query($where: ${types.whereUnique}!) { row: ${roots.one}(where: $where) { ${selection} } }`
  return { query, variables: { where: selectorOf(model, row) } }
}
