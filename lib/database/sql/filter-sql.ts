import { heldLink, heldLinks, privateColumns } from '../datamodel/keys'
import type { Field, Model, RelationField, ScalarField } from '../datamodel/model'
import { and, FALSE, or, sql, TRUE } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Rule } from '../rules/policy'
import { EVERY_ROW } from './filter'
import type { Filter, Test } from './filter'
import type { ValueField } from './parameters'
import type { Query } from './query'
import { Rows } from './rows'
import type { Guard } from './rows'

type Related = Extract<Filter, { kind: 'related' }>

interface Position {
  /** Relations of one filter that the planner may still turn into joins, whose orders it then tries. */
  readonly joins: { left: number }
  /** Whether it matters here that a condition is unknown rather than false. */
  readonly negated: boolean
}

const JOINS = 5

const byRules: Guard = {
  admit(rows) {
    const { model, via, query } = rows
    const visible = ruleSql(rows, query.viewer!.policy.row(model, 'read'))
    if (!via) return [visible]
    return [visible, ...sideGuards(via.parent, via.field), ...sideGuards(rows, via.field.back)]
  },
}

/** The rows of a model that the query's viewer can see: all of them, if it has none. */
export function visibleRows(query: Query, model: Model): Rows {
  return new Rows(query, model, { guard: query.viewer && byRules })
}

export function allRows(query: Query, model: Model, unaliased = false): Rows {
  return new Rows(query, model, { guard: undefined, unaliased })
}

/** A rule is evaluated on the whole data, and never through other rules. */
export function ruleSql(rows: Rows, rule: Rule): Sql {
  return filterSql(rows.trusted(), rows.query.rule(rule, rows.model))
}

/** The condition for the viewer to read a field of these rows, unless that always holds. */
export function guardSql(rows: Rows, field: Field): Sql | undefined {
  if (!rows.guard) return undefined
  const guard = and(field.kind === 'relation' ? sideGuards(rows, field) : valueGuards(rows, field))
  return guard === TRUE ? undefined : guard
}

/** `value` where the viewer may read the field, and NULL elsewhere. */
export function masked(rows: Rows, field: Field, value: Sql): Sql {
  const guard = guardSql(rows, field)
  return guard ? sql`CASE WHEN ${guard} THEN ${value} END` : value
}

/** The condition, safe to put beside AND. */
export function filterSql(
  rows: Rows,
  filter: Filter,
  position: Position = { joins: { left: JOINS }, negated: false },
): Sql {
  switch (filter.kind) {
    case 'and':
    case 'or':
      return (filter.kind === 'and' ? and : or)(
        filter.parts.map((part) => filterSql(rows, part, position)),
      )
    case 'not':
      return sql`NOT (${filterSql(rows, filter.part, { ...position, negated: !position.negated })})`
    case 'holds':
      return sql`COALESCE(${filterSql(rows, filter.part, { ...position, negated: false })}, FALSE)`
    case 'unknown':
      return sql`NULL`
    case 'null':
      return sql`${masked(rows, filter.field, rows.column(filter.field))} IS NULL`
    case 'value': {
      const test = testSql(rows, filter.field, rows.column(filter.field), filter.test)
      // Where false will do for unknown, the plain test stays open to an index.
      return position.negated
        ? masked(rows, filter.field, test)
        : and([test, guardSql(rows, filter.field)])
    }
    case 'item': {
      const { source, value } = rows.items(filter.field)
      const test = testSql(rows, filter.field, value, filter.test)
      return sql`EXISTS (SELECT 1 ${rows.scan(source, test, guardSql(rows, filter.field))})`
    }
    case 'related':
      return relatedSql(rows, filter, { ...position, negated: false })
  }
}

function testSql({ dialect }: Rows, field: ValueField, column: Sql, test: Test): Sql {
  const codec = dialect.codec(field)
  switch (test.kind) {
    case 'compare':
      return codec.compare(column, test.operator, test.operand)
    case 'search':
      return dialect.search(
        test.search,
        field,
        codec.canonical(column),
        test.pattern,
        test.caseless,
      )
    case 'in':
      return dialect.inList(field, codec.canonical(column), test.list, codec.operandType)
    case 'json':
      return dialect.jsonTest(column, test.path, test.test, field)
    case 'never':
      return sql`CASE WHEN ${column} IS NOT NULL THEN FALSE END`
  }
}

/** True or false, never NULL, so that its negation is right too. */
function relatedSql(rows: Rows, { field, filter }: Related, position: Position): Sql {
  const related = rows.follow(field)
  const column = shortcutTo(related, filter)
  if (column && filter.kind === 'value') {
    const held = rows.column(column)
    return sql`(${held} IS NOT NULL AND ${testSql(rows, filter.field, held, filter.test)})`
  }
  const mayJoin = position.joins.left-- > 0
  const condition = filterSql(related, filter, position)
  if (condition === FALSE) return FALSE
  if (!rows.dialect.reordersExists && isNarrow(filter)) {
    const { source, keys, parentKeys } = related.join()
    if (keys.length === 1) {
      const found = sql`SELECT ${keys[0]!} ${related.scan(source, sql`${keys[0]!} IS NOT NULL`, condition)}`
      return sql`(${parentKeys[0]!} IS NOT NULL AND ${parentKeys[0]!} IN (${found}))`
    }
  }
  const select = sql`SELECT 1 ${related.scan(related.source(), condition)}`
  return mayJoin ? sql`EXISTS (${select})` : sql`(${select} LIMIT 1) IS NOT NULL`
}

/** The parent's own column, if it holds all that the filter asks of a row which is sure to be visible. */
function shortcutTo(related: Rows, filter: Filter): ScalarField | undefined {
  const link = heldLink(related.via!.field)
  if (link?.columns.length !== 1 || !isLookup(filter) || filter.field !== link.references[0])
    return undefined
  // Where the column is a field it may point at nothing, and a caller can filter by it directly.
  if (!link.columns[0]!.hidden) return undefined
  return related.join().source.where.every((guard) => guard === TRUE) ? link.columns[0] : undefined
}

/** Whether indexes lead straight to the few rows that match. */
function isNarrow(filter: Filter): boolean {
  if (filter.kind === 'and') return filter.parts.some(isNarrow)
  return filter.kind === 'related' ? isNarrow(filter.filter) : isLookup(filter)
}

function isLookup(filter: Filter): filter is Extract<Filter, { kind: 'value' }> {
  if (filter.kind !== 'value' || !filter.field.unique) return false
  const { test } = filter
  return test.kind === 'in' || (test.kind === 'compare' && test.operator === '=')
}

/** The rules of one end of a link: the field's own, and those of the columns that hold it. */
function sideGuards(rows: Rows, field: RelationField): Sql[] {
  return [field, ...(heldLink(field)?.columns ?? [])].flatMap((one) => ownGuard(rows, one) ?? [])
}

/** A foreign key shows a link, so it is hidden wherever either end of that is. */
function valueGuards(rows: Rows, field: ValueField): (Sql | undefined)[] {
  const links = heldLinks(field.model).filter((link) =>
    privateColumns(link).includes(field as ScalarField),
  )
  const ofLinks = links.flatMap(({ holder }) => {
    const rule = rows.query.viewer!.policy.field(holder.back, 'read')
    const filter = rule ? rows.query.rule(rule, holder.target) : EVERY_ROW
    const far =
      filter === EVERY_ROW
        ? undefined
        : filterSql(rows.trusted(), { kind: 'related', field: holder, filter })
    return [ownGuard(rows, holder), far]
  })
  return [ownGuard(rows, field), ...ofLinks]
}

function ownGuard(rows: Rows, field: Field): Sql | undefined {
  const rule = field.hidden ? undefined : rows.query.viewer!.policy.field(field, 'read')
  return rule && ruleSql(rows, rule)
}
