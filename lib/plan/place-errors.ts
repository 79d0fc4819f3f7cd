import type { GraphQLError, GraphQLResolveInfo } from 'graphql'
import { BoundedCache } from '../support/bounded-cache'
import { remember } from '../support/remember'
import { clientPath, locate, nullsIn } from './error-paths'
import type { Spot } from './error-paths'
import { placeOf } from './info'
import { addReader, isReadInline, ownResolverOf } from './readers'
import { repair } from './repair'
import type { PlannedField, Shape } from './selection'
import { combined, upstreamError, withErrors } from './upstream-errors'
import type { Reported } from './upstream-errors'
import type { Values } from './variables'
import { withhold } from './variants'

/** A value that the upstream failed to give. */
interface Failure {
  readonly spot: Spot
  readonly errors: GraphQLError[]
}

const warned = new BoundedCache<string, true>(20_000, (warning) => warning.length + 100)

/**
 * Repairs a result that came with errors, and puts each error where the executor will raise it:
 * in place of the value that failed. Throws if the root field itself failed.
 */
export function repairWithErrors(
  shape: Shape,
  value: unknown,
  errors: readonly Reported[],
  info: GraphQLResolveInfo,
): unknown {
  const top: Values = { value }
  // By the first error of each, which holds its place in the data meanwhile.
  const failures = new Map<unknown, Failure>()
  const damage = new Map<object, Set<PlannedField>>()
  const place = (reported: Reported, spot: Spot): void => {
    const { holder, key } = spot
    const error = upstreamError(reported, clientPath(spot, info))
    const known = failures.get(holder[key])
    if (known) known.errors.push(error)
    else failures.set((holder[key] = error), { spot, errors: [error] })
    if (spot.reached === spot.steps.length) return
    for (const [parent, field] of spot.trail) remember(damage, parent, () => new Set()).add(field)
  }

  const pathless = errors.filter(({ path }) => !hasPath(path))
  const located = errors.filter(({ path }) => hasPath(path))
  // Outer ones first, so that none takes the place of a value that already holds another.
  if (value !== null) located.sort((a, b) => a.path!.length - b.path!.length)
  for (const reported of located) place(reported, locate(shape, top, reported.path!.slice(1)))
  if (pathless.length > 0) {
    const spots = suspects(shape, top)
    if (spots.length === 0)
      spots.push(...[...failures.values()].slice(0, 1).map(({ spot }) => spot))
    if (spots.length === 0) warn(pathless, info)
    for (const spot of spots) for (const reported of pathless) place(reported, spot)
  }

  const placed = [...failures.values()].map(({ spot, errors: all }) => {
    const error = (spot.holder[spot.key] = combined(all))
    if (spot.holder === top)
      throw withErrors(
        error,
        errors.map((one) => upstreamError(one, one.path)),
      )
    return { last: spot.trail.at(-1), error }
  })
  const repaired = repair(shape, value, damage)
  for (const { last, error } of placed) {
    if (!last?.[1].own) continue
    const { appFields } = last[1]
    // Compiled code does not survive a property that throws.
    if (appFields.some((field) => !ownResolverOf(field) && isReadInline(field, info))) throw error
    if (withhold(...last, error)) appFields.forEach(addReader)
  }
  return repaired
}

/** Whether every error sits on a value of its own, so that none nulled anything around it. */
export function errorsStayedPut(
  shape: Shape,
  value: unknown,
  errors: readonly Reported[],
): boolean {
  return errors.every(({ path }) => {
    const spot = path && locate(shape, { value }, path.slice(1))
    return spot && spot.reached === spot.steps.length && spot.trail.length > 0
  })
}

function hasPath(path: unknown): boolean {
  return Array.isArray(path) && path.length > 0
}

/**
 * An error with no path may be the cause of any null. The client gets it at the first null that it
 * selected, and the application's own code does not get to trust any null that it asked for.
 */
function suspects(shape: Shape, top: Values): Spot[] {
  const spots = [...nullsIn(shape, top.value)].map((path) => locate(shape, top, path))
  const first = spots.find(({ trail }) => trail.every(([, { uses }]) => uses.length > 0))
  return spots.filter((spot) => spot === first || spot.trail.at(-1)?.[1].own)
}

/** An executor raises an error only in place of a value, and here every value is good. */
function warn(errors: readonly Reported[], info: GraphQLResolveInfo): void {
  for (const { message } of errors) {
    const warning = `The upstream gave ${placeOf(info)} all its data, and an error with no path: ${message}`
    if (warned.get(warning)) continue
    warned.set(warning, true)
    process.emitWarning(warning, 'BinderyWarning')
  }
}
