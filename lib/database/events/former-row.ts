// Rules for a row as it was before a change, of which only the event remembers anything.
import type { Model, ScalarField } from '../datamodel/model'
import { and, FALSE, join, name, or, sql, table, TRUE } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Rule } from '../rules/policy'
import { allOf } from '../sql/filter'
import type { Filter } from '../sql/filter'
import { allRows, filterSql } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import type { Rows } from '../sql/rows'
import { keySelector, selectorFilter } from '../sql/selector'
import type { Change } from './change'

type Related = Extract<Filter, { kind: 'related' }>

/**
 * A statement with a column for each rule, which is 1 where that held. Rows that were linked are
 * taken as they are now. Whatever cannot be decided counts against the viewer.
 */
export function formerlySql(
  query: Query,
  model: Model,
  change: Change,
  rules: readonly Rule[],
): Sql {
  const rows = allRows(query, model)
  const former = new FormerRow(rows, change)
  const columns = rules.map((rule, at) => {
    const holds = former.holds(query.rule(rule, model), true)
    return sql`CASE WHEN ${holds} THEN 1 ELSE 0 END AS c${at}`
  })
  return sql`SELECT ${join(columns)} FROM (${former.select()}) ${rows.alias}`
}

class FormerRow {
  readonly #rows: Rows
  readonly #change: Change
  readonly #used = new Set<ScalarField>()

  constructor(rows: Rows, change: Change) {
    this.#rows = rows
    this.#change = change
  }

  /** `grants` says whether the rule grants more when this part holds. */
  holds(filter: Filter, grants: boolean): Sql {
    const undecided = grants ? FALSE : TRUE
    switch (filter.kind) {
      case 'and':
      case 'or':
        return (filter.kind === 'and' ? and : or)(
          filter.parts.map((part) => this.holds(part, grants)),
        )
      case 'not':
        return sql`NOT (${this.holds(filter.part, !grants)})`
      case 'holds':
        return sql`COALESCE(${this.holds(filter.part, grants)}, FALSE)`
      case 'related':
        return this.#related(filter, grants) ?? undecided
      case 'unknown':
        return filterSql(this.#rows, filter)
      default: {
        const { field } = filter
        if (
          field.kind !== 'scalar' ||
          !Object.hasOwn(this.#change.previousValues ?? {}, field.name)
        )
          return undecided
        this.#used.add(field)
        return filterSql(this.#rows, filter)
      }
    }
  }

  /** The empty half gives each value the type and the collation of its column. */
  select(): Sql {
    const { query, model } = this.#rows
    const fields = [...this.#used]
    const values = fields.map((field) => {
      const codec = query.dialect.codec(field)
      const value = this.#change.previousValues![field.name]
      const encode = (one: unknown): unknown =>
        one === null ? null : (codec.toColumn(one) ?? null)
      return field.array
        ? query.raw((value as unknown[]).map(encode))
        : codec.assigned(query.raw(encode(value)))
    })
    if (fields.length === 0) return sql`SELECT 1 AS one`
    const columns = join(fields.map(({ column }) => name(column)))
    return sql`SELECT ${columns} FROM ${table(model)} WHERE FALSE UNION ALL SELECT ${join(values)}`
  }

  #related({ field, filter }: Related, grants: boolean): Sql | undefined {
    const links = this.#change.previousLinks ?? {}
    if (!Object.hasOwn(links, field.name)) return undefined
    const { query } = this.#rows
    const keys = links[field.name]!
    const among: Filter = {
      kind: 'or',
      parts: keys.map((key) => selectorFilter(keySelector(field.target, key), query)),
    }
    const count = (condition: Filter): Sql => {
      const rows = allRows(query, field.target)
      return sql`(SELECT count(*) ${rows.scan(rows.source(), filterSql(rows, condition))})`
    }
    const matches = sql`${count(allOf([among, filter]))} > 0`
    // A linked row that has gone since may have matched.
    return grants ? matches : or([matches, sql`${count(among)} < ${keys.length}`])
  }
}
