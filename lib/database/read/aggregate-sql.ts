import { fieldsOf, measuredType } from '../api'
import type { ScalarField } from '../datamodel/model'
import type { Measure } from '../datamodel/naming/names'
import type { Json } from '../dialects/json'
import { cast, join, raw, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { filterSql, masked } from '../sql/filter-sql'
import type { Rows } from '../sql/rows'
import { computedJson, objectJson } from './object-json'
import type { Page } from './page'
import { limitSql } from './page-sql'
import type { Selected } from './selection'

/** Gives an aggregate or a key a place from which an object can be built. */
type Place = (value: Sql) => Sql

/** A field such as `postsAggregate`. */
export function totalsJson(rows: Rows, { filter }: Page, { children }: Selected): Json {
  const from = (): Sql => rows.scan(rows.source(), filterSql(rows, filter))
  const valueOf = (field: ScalarField): Sql => shownValue(rows, field)
  if (rows.via && rows.dialect.aggregatesInline) {
    const object = objectJson(rows, children, (one) =>
      measureJson(rows, one, valueOf, (value) => value),
    )
    // With no aggregate selected there would be an object for each row.
    const always = sql`${from()} HAVING count(*) >= 0`
    return { kind: 'row', choices: [{ object, from: always }] }
  }
  const totals = subquery(rows, [sql`count(*)`])
  const object = objectJson(rows, children, (one) => measureJson(rows, one, valueOf, totals.place))
  return {
    kind: 'row',
    choices: [{ object, from: sql`FROM (${totals.select()} ${from()}) ${totals.alias}` }],
  }
}

/** A field such as `postsGroups`. */
export function groupsJson(
  rows: Rows,
  by: readonly ScalarField[],
  page: Page,
  { children }: Selected,
): Json {
  // The values are computed one level down, since GROUP BY cannot tell that two placeholders are equal.
  const [values, groups] = [subquery(rows, []), subquery(rows, [])]
  const keys = by.map((field) => values.place(shownValue(rows, field)))
  const shownKeys = keys.map(groups.place)
  const keyJson = ({ name }: Selected): Json => {
    const at = by.findIndex((field) => field.name === name)
    if (at < 0) return computedJson(rows, 'String', cast(sql`NULL`, 'char'), true)
    return { kind: 'value', sql: rows.dialect.codec(by[at]!).json(shownKeys[at]!), nullable: true }
  }
  const valueOf = (field: ScalarField): Sql => values.place(shownValue(rows, field))
  const item = objectJson(rows, children, (one) =>
    one.name === 'key'
      ? objectJson(rows, one.children, keyJson)
      : measureJson(rows, one, valueOf, groups.place),
  )
  const order = (terms: Sql[], aggregated: boolean): Sql =>
    join(
      terms.map((term) =>
        rows.dialect.order(term, { descending: false, nullable: true, aggregated }),
      ),
    )
  const matching = sql`${values.select()} ${rows.scan(rows.source(), filterSql(rows, page.filter))}`
  const grouped = sql`${groups.select()} FROM (${matching}) ${values.alias} GROUP BY ${join(keys)}`
  const from = sql`FROM (${grouped} ORDER BY ${order(keys, false)}${limitSql(rows, page)}) ${groups.alias}`
  return { kind: 'list', counted: true, item, from, orderBy: order(shownKeys, true) }
}

function measureJson(
  rows: Rows,
  selected: Selected,
  valueOf: (field: ScalarField) => Sql,
  place: Place,
): Json {
  if (selected.name === 'count') return computedJson(rows, 'Int', place(sql`count(*)`))
  const measure = selected.name as Measure
  return objectJson(rows, selected.children, ({ name }) => {
    const field = fieldsOf(rows.model).get(name) as ScalarField
    if (measure === 'sum' || measure === 'avg') {
      const total = place(rows.dialect.total(measure, field, valueOf(field)))
      return computedJson(rows, measuredType(measure, field), total, true)
    }
    const value = cast(valueOf(field), rows.dialect.codec(field).textType)
    const extreme = place(sql`${raw(measure)}(${value})`)
    return { kind: 'value', sql: rows.dialect.codec(field).json(extreme), nullable: true }
  })
}

function shownValue(rows: Rows, field: ScalarField): Sql {
  return masked(rows, field, rows.dialect.codec(field).canonical(rows.column(field)))
}

/** Gathers the columns of a subquery as they are asked for. */
function subquery(rows: Rows, columns: Sql[]): { alias: Sql; place: Place; select(): Sql } {
  const alias = rows.query.newAlias()
  return {
    alias,
    place: (value) => sql`${alias}.c${columns.push(value) - 1}`,
    select: () => sql`SELECT ${join(columns.map((value, at) => sql`${value} AS c${at}`))}`,
  }
}
