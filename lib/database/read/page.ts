import type { Values } from '../../plan/variables'
import { orderingsOf } from '../api'
import type { Ordering } from '../api'
import type { Model } from '../datamodel/model'
import { flawInText } from '../dialects/values'
import { firstWithLast, negativeCount } from './errors'
import { EVERY_ROW, readFilter } from './filter'
import type { Filter } from './filter'
import type { Parameters, Slot } from './parameters'

/** Which rows a list holds, and in what order. */
export interface Page {
  readonly filter: Filter
  readonly order: Ordering
  readonly after?: Slot
  readonly before?: Slot
  /** A slot, or the number itself. */
  readonly skip?: string
  /**
   * Part of the shape, not a bound value: PostgreSQL and SQLite plan a statement afresh on every
   * run when they cannot see its limit.
   */
  readonly take?: number
  /** Whether `skip` and `take` count from the end. */
  readonly fromEnd?: boolean
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

export function wholeList(model: Model): Page {
  return { filter: EVERY_ROW, order: { field: model.id, descending: false } }
}

/** Reads the arguments of a list or a connection. */
export function readPage(model: Model, args: Values, parameters: Parameters): Page {
  const [first, last, skip] = [count(args, 'first'), count(args, 'last'), count(args, 'skip')]
  if (first !== undefined && last !== undefined) throw firstWithLast()
  const cursor = (text: unknown): Slot | undefined =>
    typeof text === 'string' ? parameters.value(model.id, idFrom(model, text)) : undefined
  const { bindsOffset } = parameters.connection.dialect
  const page: Page = {
    filter: readFilter(model, args.where, parameters),
    order: orderingsOf(model).get(args.orderBy as string) ?? wholeList(model).order,
    after: cursor(args.after),
    before: cursor(args.before),
    skip: !skip ? undefined : bindsOffset ? parameters.raw(skip) : String(skip),
    take: first ?? last,
    fromEnd: last !== undefined,
  }
  parameters.shape += `${args.orderBy ?? ''},${page.after ?? ''},${page.before ?? ''},${page.skip ?? ''},${first ?? ''},${last ?? ''};`
  return page
}

/** The id that a cursor names, or null, which matches no row, if no id looks like that. */
export function idFrom(model: Model, text: string): unknown {
  if (model.id.type === 'UUID') return UUID.test(text) ? text : null
  if (model.id.type !== 'Int') return flawInText(text) ? null : text
  return /^-?\d+$/.test(text) && (Number(text) | 0) === Number(text) ? Number(text) : null
}

function count(args: Values, name: 'first' | 'last' | 'skip'): number | undefined {
  const value = args[name] ?? undefined
  if (value === undefined) return undefined
  if (!Number.isInteger(value) || (value as number) < 0) throw negativeCount(name)
  return value as number
}
