import type { Values } from '../../plan/variables'
import { nullLogic } from '../errors'
import type { Change } from './change'

/** Decided already, or left to a `WhereInput` on the row. */
export type Match = boolean | Values

/**
 * Applies a `SubscriptionWhereInput` to a change, as far as that goes without the row. As in
 * Prisma 1, `node` never holds back a deletion, whether or not it stands under NOT.
 */
export function match(where: Values, change: Change, negated = false): Match {
  const updated = (name: unknown): boolean => change.updatedFields!.includes(name as string)
  const parts = Object.entries(where).map(([key, value]): Match => {
    const items = value as Values[]
    if (value === null || value === undefined) return true
    if (key === 'AND')
      return combine(
        'AND',
        items.map((item) => match(item, change, negated)),
      )
    if (key === 'OR')
      return combine(
        'OR',
        items.map((item) => match(item, change, negated)),
      )
    if (key === 'NOT')
      return combine(
        'AND',
        items.map((item) => not(match(item, change, !negated))),
      )
    if (key === 'node') return change.mutation === 'DELETED' ? !negated : (value as Values)
    if (key === 'mutation_in') return (value as string[]).includes(change.mutation)
    if (!change.updatedFields) return false
    if (key === 'updatedFields_contains') return updated(value)
    return key === 'updatedFields_contains_every' ? items.every(updated) : items.some(updated)
  })
  return combine('AND', parts)
}

/** Every `node` filter in a `SubscriptionWhereInput`, as one `WhereInput` to check at the start. */
export function nodeFilters(where: Values): Values {
  const nested = ['AND', 'OR', 'NOT'].flatMap((key) => {
    if (where[key] === null) throw nullLogic(key)
    return ((where[key] ?? []) as Values[]).map(nodeFilters)
  })
  return { AND: where.node ? [where.node, ...nested] : nested }
}

function combine(operator: 'AND' | 'OR', parts: readonly Match[]): Match {
  const decisive = operator === 'OR'
  if (parts.includes(decisive)) return decisive
  const open = parts.filter((part) => typeof part !== 'boolean')
  return open.length > 1 ? { [operator]: open } : (open[0] ?? !decisive)
}

function not(part: Match): Match {
  return typeof part === 'boolean' ? !part : { NOT: [part] }
}
