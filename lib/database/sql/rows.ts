import { MAX_RELATION_DEPTH, tooMuch } from '../../support/limits'
import { idOf, storageOf } from '../datamodel/keys'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Dialect } from '../dialects/dialect'
import { join, name, NOTHING, sql, table, TRUE } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { ValueField } from './parameters'
import type { Query } from './query'

/** A FROM clause and the conditions that go with it. */
export interface Source {
  readonly from: Sql
  readonly where: readonly Sql[]
}

/** What holds a use of a table to the viewer's rules. */
export interface Guard {
  /** The conditions for a row to be there, and for the link that leads to it. */
  admit(rows: Rows): Sql[]
}

interface Options {
  /** Absent if the rows are trusted. */
  readonly guard: Guard | undefined
  /** The relation that leads here, and the rows it leads from. */
  readonly via?: { readonly field: RelationField; readonly parent: Rows }
  /** The same use of the table as these, seen with another guard. */
  readonly twin?: Rows
  /** Goes by the table's own name, as in an UPDATE or a DELETE. */
  readonly unaliased?: boolean
}

/**
 * One use of a model's table in a statement. A table can be read only through `source` or `join`,
 * so that is where the viewer's rules enter, for every feature at once.
 */
export class Rows {
  readonly query: Query
  readonly model: Model
  readonly alias: Sql
  readonly guard: Guard | undefined
  readonly via: Options['via']
  readonly #depth: number
  readonly #used: Map<string, Sql>

  constructor(query: Query, model: Model, { guard, via, twin, unaliased }: Options) {
    this.query = query
    this.model = model
    this.guard = guard
    this.via = via
    // A rule starts afresh, so that how deep a viewer may select does not depend on the rules.
    this.#depth = via ? via.parent.#depth + 1 : 0
    this.#used = twin ? twin.#used : new Map()
    if (this.#depth > MAX_RELATION_DEPTH) {
      throw tooMuch(`Relations are nested more than ${MAX_RELATION_DEPTH} deep. Split the query.`)
    }
    this.alias = twin?.alias ?? (unaliased ? name(model.table) : query.newAlias())
  }

  get dialect(): Dialect {
    return this.query.dialect
  }

  get key(): Sql[] {
    return this.model.key.map((field) => this.column(field))
  }

  /** The columns that have been asked for so far, for a subquery to select. */
  get usedColumns(): Sql {
    const { key } = this
    return this.#used.size + key.length > 0 ? join([...this.#used.values()]) : sql`1 AS one`
  }

  /** The column as it is stored, whether or not the viewer may read it. */
  column({ column }: Pick<ScalarField, 'column'>): Sql {
    let used = this.#used.get(column)
    if (!used) this.#used.set(column, (used = sql`${this.alias}.${name(column)}`))
    return used
  }

  follow(field: RelationField): Rows {
    return new Rows(this.query, field.target, { guard: this.guard, via: { field, parent: this } })
  }

  /** Another use of the same table, under the same rules. */
  again(): Rows {
    return new Rows(this.query, this.model, { guard: this.guard })
  }

  /** These same rows, with nothing hidden in or behind them. Rules are evaluated on that. */
  trusted(): Rows {
    return new Rows(this.query, this.model, { guard: undefined, twin: this })
  }

  /** These rows: for a relation, those of the parent in hand. */
  source(): Source {
    if (!this.via) return this.#admitted(this.#table)
    const { source, keys, parentKeys } = this.join()
    const ties = keys.map((key, at) => sql`${key} = ${parentKeys[at]!}`)
    return { from: source.from, where: [...ties, ...source.where] }
  }

  /** The rows of a relation for every parent, and the columns that tie them to one. */
  join(): { source: Source; keys: Sql[]; parentKeys: Sql[] } {
    const { field, parent } = this.via!
    const storage = storageOf(field)
    if (storage.kind !== 'table') {
      const { columns, references } = storage
      const [here, there] = storage.kind === 'own' ? [references, columns] : [columns, references]
      const keys = here.map((one) => this.column(one))
      return {
        source: this.#admitted(this.#table),
        keys,
        parentKeys: there.map((one) => parent.column(one)),
      }
    }
    const links = sql`${this.alias}_links`
    const tie = sql`${this.column(idOf(this.model))} = ${links}.${name(storage.far)}`
    const source = this.#admitted(sql`${table(storage)} ${links} JOIN ${this.#table} ON ${tie}`)
    return { source, keys: [sql`${links}.${name(storage.near)}`], parentKeys: parent.key }
  }

  /** The rows whose ids a table of `source` has in its column `v`. */
  joinedTo(ids: Sql): Sql {
    return sql`FROM ${ids} page STRAIGHT_JOIN ${this.#table} ON ${this.column(idOf(this.model))} = page.v`
  }

  /** The items of one of this row's lists, and their order. */
  items(field: ValueField): { source: Source; value: Sql; position: Sql } {
    const alias = this.query.newAlias()
    const [value, position] = [sql`${alias}.${name('value')}`, sql`${alias}.${name('position')}`]
    if (field.kind === 'scalar') {
      const from = sql`unnest(${this.column(field)}) WITH ORDINALITY ${alias}("value", "position")`
      return { source: { from, where: [] }, value, position }
    }
    const where = [sql`${alias}.${name('nodeId')} = ${this.column(idOf(this.model))}`]
    return { source: { from: sql`${table(field)} ${alias}`, where }, value, position }
  }

  /** `FROM ... WHERE ...` for a scan that may be long. */
  scan({ from, where }: Source, ...more: readonly (Sql | undefined)[]): Sql {
    const conditions = [this.dialect.watchdog, ...where, ...more].filter(
      (condition): condition is Sql => condition !== undefined && condition !== TRUE,
    )
    return sql`FROM ${from}${conditions.length > 0 ? sql` WHERE ${join(conditions, ' AND ')}` : NOTHING}`
  }

  get #table(): Sql {
    return sql`${table(this.model)} ${this.alias}`
  }

  #admitted(from: Sql): Source {
    return { from, where: this.guard?.admit(this) ?? [] }
  }
}
