import type { Ordering } from '../api'
import { and, join, or, raw, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Filter } from '../sql/filter'
import { filterSql, guardSql, masked } from '../sql/filter-sql'
import type { Rows } from '../sql/rows'
import type { Page } from './page'

/** One value that rows are sorted by. */
export interface Term extends Ordering {
  readonly nullable: boolean
}

/** Conditions for the rows whose first term has a value, and for those where it is NULL. */
export interface Bounds {
  readonly values: Sql[]
  readonly nulls: Sql[]
}

/** The whole order of a page. Ties go by the key, ascending whichever way the other terms run. */
export function termsOf(rows: Rows, { order }: Pick<Page, 'order'>): Term[] {
  const terms: Term[] = []
  const byKey = rows.model.key.map((field): Ordering => ({ field, descending: false }))
  for (const ordering of [...order, ...byKey]) {
    const { field, through } = ordering
    if (terms.some((term) => term.field === field && term.through === through)) continue
    const isOwn = field.kind === 'scalar' && !through
    const isSure = isOwn && field.required && !field.columnType?.nullable && !guardSql(rows, field)
    terms.push({ ...ordering, nullable: field.kind === 'scalar' && !isSure })
    if (isSure && field.unique) break
  }
  return terms
}

/** What follows ORDER BY, or nothing if the rows have no order. */
export function orderSql(
  rows: Rows,
  terms: readonly Term[],
  { reversed = false, aggregated = false },
): Sql | undefined {
  const parts = terms.map((term) =>
    rows.dialect.order(termSql(rows, term), {
      descending: term.descending !== reversed,
      nullable: term.nullable,
      aggregated,
    }),
  )
  return parts.length > 0 ? join(parts) : undefined
}

/** The rows between the cursors. A cursor whose row is unknown or invisible matches nothing. */
export function boundsOf(
  rows: Rows,
  { after, before, order }: Pick<Page, 'after' | 'before' | 'order'>,
): Bounds {
  const terms = termsOf(rows, { order })
  const bounds: Bounds = { values: [], nulls: [sql`${termSql(rows, terms[0]!)} IS NULL`] }
  if (after) addBounds(bounds, rows, terms, after, true)
  if (before) addBounds(bounds, rows, terms, before, false)
  return bounds
}

/** {@link boundsOf} as one condition. */
export function betweenSql(
  rows: Rows,
  page: Pick<Page, 'after' | 'before' | 'order'>,
): Sql | undefined {
  if (!page.after && !page.before) return undefined
  const { values, nulls } = boundsOf(rows, page)
  return termsOf(rows, page)[0]!.nullable ? or([and(values), and(nulls)]) : and(values)
}

export function cursorExists(rows: Rows, cursor: Filter): Sql {
  const own = rows.again()
  return sql`EXISTS (SELECT 1 ${own.scan(own.source(), filterSql(own, cursor))})`
}

function termSql(rows: Rows, { field, through }: Ordering): Sql {
  if (through) {
    const related = rows.follow(through)
    return sql`(SELECT ${termSql(related, { field, descending: false })} ${related.scan(related.source())} LIMIT 1)`
  }
  if (field.kind === 'scalar')
    return masked(rows, field, rows.dialect.codec(field).sortable(rows.column(field)))
  const related = rows.follow(field)
  return sql`(SELECT count(*) ${related.scan(related.source())})`
}

/** Each bound starts with a plain range on the first term, which an index can seek to. */
function addBounds(
  bounds: Bounds,
  rows: Rows,
  terms: readonly Term[],
  cursor: Filter,
  forward: boolean,
): void {
  const steps = terms.map((term) => {
    const own = rows.again()
    const upward = forward !== term.descending
    return {
      nullable: term.nullable,
      mine: termSql(rows, term),
      its: sql`(SELECT ${termSql(own, term)} ${own.scan(own.source(), filterSql(own, cursor))})`,
      past: raw(upward ? '>' : '<'),
      upward,
      nullsAhead: upward !== rows.dialect.nullsFirst,
    }
  })
  const [first, ...rest] = steps as [(typeof steps)[number], ...typeof steps]
  const pastRest = rest.reduceRight<Sql | undefined>(
    (later, { nullable, mine, its, past, nullsAhead }) => {
      const [ahead, behind] = nullsAhead ? [mine, its] : [its, mine]
      const beyond = [sql`${mine} ${past} ${its}`]
      const level = [sql`${mine} = ${its}`]
      if (nullable) beyond.push(sql`(${ahead} IS NULL AND ${behind} IS NOT NULL)`)
      if (nullable) level.push(sql`(${mine} IS NULL AND ${its} IS NULL)`)
      return or(later ? [...beyond, and([or(level), later])] : beyond)
    },
    undefined,
  )

  const { nullable, mine, its, past, upward, nullsAhead } = first
  if (!pastRest) return void bounds.values.push(sql`${mine} ${past} ${its}`)
  const pastValue = sql`(${mine} ${past} ${its} OR ${pastRest})`
  const known = nullable && cursorExists(rows, cursor)
  if (!known || nullsAhead) {
    bounds.values.push(sql`${mine} ${past}= ${its}`, pastValue)
    if (known) bounds.nulls.push(sql`(${its} IS NOT NULL OR ${pastRest})`, known)
    return
  }
  // The NULLs lie behind, so every value is past a cursor that has none.
  const all = rows.again()
  const any = termSql(all, terms[0]!)
  const order = rows.dialect.order(any, { descending: !upward })
  const nearest = sql`(SELECT ${any} ${all.scan(all.source(), sql`${any} IS NOT NULL`)} ORDER BY ${order} LIMIT 1)`
  bounds.values.push(
    sql`${mine} ${past}= COALESCE(${its}, ${nearest})`,
    sql`(${its} IS NULL OR ${pastValue})`,
    known,
  )
  bounds.nulls.push(sql`${its} IS NULL`, pastRest, known)
}
