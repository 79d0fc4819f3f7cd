import { tooMuch } from '../../plan/limits'
import type { Model, RelationField, ScalarField, TableLink } from '../datamodel/model'
import type { Connection } from '../dialects/connection'
import type { Dialect } from '../dialects/dialect'
import { MAX_RELATION_DEPTH, MAX_RELATIONS } from './limits'

/** Where the links of a relation are stored, as seen from one of its fields. */
export type Storage =
  /** In a column of the field's own table. */
  | { readonly kind: 'own'; readonly column: string }
  /** In a column of the target's table. */
  | { readonly kind: 'other'; readonly column: string }
  | (TableLink & { readonly near: string; readonly far: string })

/** A FROM clause and the conditions that go with it. */
export interface Source {
  readonly from: string
  readonly where: readonly string[]
}

export function storageOf(field: RelationField): Storage {
  const { link, a } = field.relation
  if (link.kind === 'inline') {
    return { kind: link.holder === field ? 'own' : 'other', column: link.column }
  }
  const [near, far] = field === a ? [link.columnA, link.columnB] : [link.columnB, link.columnA]
  return { ...link, near, far }
}

/** One use of a model's table in a statement. */
export class Rows {
  readonly connection: Connection
  readonly model: Model
  readonly alias: string
  /** The relation that leads here, and the rows it leads from. */
  readonly via: { readonly field: RelationField; readonly parent: Rows } | undefined
  readonly #depth: number
  readonly #aliases: { count: number }
  readonly #used = new Set<string>()

  constructor(connection: Connection, model: Model, via?: Rows['via']) {
    this.connection = connection
    this.model = model
    this.via = via
    this.#depth = via ? via.parent.#depth + 1 : 0
    this.#aliases = via ? via.parent.#aliases : { count: 0 }
    if (this.#depth > MAX_RELATION_DEPTH) {
      throw tooMuch(`Relations are nested more than ${MAX_RELATION_DEPTH} deep. Split the query.`)
    }
    this.alias = this.newAlias()
  }

  get dialect(): Dialect {
    return this.connection.dialect
  }

  get table(): string {
    return this.connection.table(this.model.table)
  }

  get id(): string {
    return this.field(this.model.id)
  }

  /** The columns that have been asked for so far, for a subquery to select. */
  get usedColumns(): string {
    this.#used.add(this.id)
    return [...this.#used].join(', ')
  }

  field(field: ScalarField): string {
    return this.column(field.column)
  }

  column(name: string): string {
    const column = `${this.alias}.${this.connection.quote(name)}`
    this.#used.add(column)
    return column
  }

  follow(field: RelationField): Rows {
    return new Rows(this.connection, field.target, { field, parent: this })
  }

  newAlias(): string {
    if (this.#aliases.count > MAX_RELATIONS) {
      const advice = 'Select less, or split the query.'
      throw tooMuch(`One root field uses more than ${MAX_RELATIONS} relations and lists. ${advice}`)
    }
    return `t${this.#aliases.count++}`
  }

  /** These rows: for a relation, those of the parent in hand. */
  source(): Source {
    if (!this.via) return { from: `${this.table} ${this.alias}`, where: [] }
    const { from, key, parentKey } = this.join()
    return { from, where: [`${key} = ${parentKey}`] }
  }

  /** The rows of a relation for every parent, and the two columns that tie them to one. */
  join(): { from: string; key: string; parentKey: string } {
    const { field, parent } = this.via!
    const storage = storageOf(field)
    const from = `${this.table} ${this.alias}`
    if (storage.kind === 'own') {
      return { from, key: this.id, parentKey: parent.column(storage.column) }
    }
    if (storage.kind === 'other') {
      return { from, key: this.column(storage.column), parentKey: parent.id }
    }
    const links = `${this.alias}_links`
    const [near, far] = [storage.near, storage.far].map((name) => this.connection.quote(name))
    return {
      from: `${this.connection.table(storage.table)} ${links} JOIN ${from} ON ${this.id} = ${links}.${far}`,
      key: `${links}.${near}`,
      parentKey: parent.id,
    }
  }

  /** `FROM ... WHERE ...` for a scan that may be long. */
  scan({ from, where }: Source, ...more: readonly string[]): string {
    const conditions = [this.dialect.watchdog ?? 'TRUE', ...where, ...more].filter(
      (condition) => condition !== 'TRUE',
    )
    return `FROM ${from}${conditions.length > 0 ? ` WHERE ${conditions.join(' AND ')}` : ''}`
  }
}
