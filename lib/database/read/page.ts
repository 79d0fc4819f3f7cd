import type { Values } from '../../plan/variables'
import { orderingsOf } from '../api'
import type { Ordering } from '../api'
import type { Model } from '../datamodel/model'
import { sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { badArgument, firstWithLast, negativeCount } from '../errors'
import { EVERY_ROW, readFilter } from '../sql/filter'
import type { Filter } from '../sql/filter'
import type { Parameters } from '../sql/parameters'
import { selectorFilter } from '../sql/selector'
import { readCursor } from './cursor'

/** Which rows a list holds, and in what order. */
export interface Page {
  readonly filter: Filter
  /** Without the key, which breaks ties. */
  readonly order: readonly Ordering[]
  /** Each finds the row of its cursor. */
  readonly after?: Filter
  readonly before?: Filter
  /** The number is part of the shape only where OFFSET takes no bound value. */
  readonly skip?: { readonly sql: Sql; readonly count?: number }
  /**
   * Part of the shape, not a bound value: PostgreSQL and SQLite plan a statement afresh on every
   * run when they cannot see its limit.
   */
  readonly take?: number
  /** Whether `skip` and `take` count from the end. */
  readonly fromEnd?: boolean
}

export const WHOLE_LIST: Page = { filter: EVERY_ROW, order: [] }

/** A cursor's condition grows with the square of this. */
const MAX_ORDERINGS = 16

/** Reads the arguments of a list or a connection. */
export function readPage(model: Model, args: Values, parameters: Parameters): Page {
  const first = count(args.first, 'first')
  const last = count(args.last, 'last')
  const skip = count(args.skip, 'skip')
  if (first !== undefined && last !== undefined) throw firstWithLast()
  const { bindsOffset } = parameters.dialect
  const page: Page = {
    filter: args.where ? readFilter(model, args.where, parameters) : EVERY_ROW,
    order: readOrder(model, args.orderBy),
    after: cursorFilter(model, args.after, 'after', parameters),
    before: cursorFilter(model, args.before, 'before', parameters),
    skip: !skip
      ? undefined
      : bindsOffset
        ? { sql: parameters.raw(skip) }
        : { sql: sql`${skip}`, count: skip },
    take: first ?? last,
    fromEnd: last !== undefined,
  }
  // What is absent adds nothing, since a short shape is quicker to look up.
  if (page.order.length > 0) parameters.shape += ` by ${args.orderBy}`
  if (skip) parameters.shape += ` skip ${bindsOffset || skip}`
  parameters.shape += page.take === undefined ? ';' : `${page.fromEnd ? '-' : ':'}${page.take};`
  if (page.fromEnd && page.order.length + model.key.length === 0) {
    throw badArgument(
      `${model.name} has no key to give its rows an order, so "last" needs orderBy.`,
    )
  }
  return page
}

function readOrder(model: Model, given: unknown): Ordering[] {
  if (given === undefined || given === null) return []
  const names = Array.isArray(given) ? (given as string[]) : [given as string]
  if (names.length > MAX_ORDERINGS)
    throw badArgument(`orderBy takes ${MAX_ORDERINGS} values at most.`)
  return names.map((name) => orderingsOf(model).get(name)!)
}

function cursorFilter(
  model: Model,
  cursor: unknown,
  name: string,
  parameters: Parameters,
): Filter | undefined {
  if (typeof cursor !== 'string') return undefined
  parameters.shape += name
  return selectorFilter(readCursor(model, cursor), parameters)
}

function count(value: unknown, name: 'first' | 'last' | 'skip'): number | undefined {
  if (value === undefined || value === null) return undefined
  if (!Number.isInteger(value) || (value as number) < 0) throw negativeCount(name)
  return value as number
}
