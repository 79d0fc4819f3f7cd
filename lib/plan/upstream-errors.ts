import { GraphQLError, responsePathAsArray } from 'graphql'
import type { FieldNode, GraphQLFormattedError, GraphQLResolveInfo } from 'graphql'
import { responseKey } from './collect'
import { listDepth } from './counterparts'
import { repair } from './repair'
import { branchOf } from './selection'
import type { PlannedField, Shape } from './selection'
import type { Values } from './variables'

type Reported = GraphQLFormattedError & { readonly code?: unknown }
type Step = PlannedField | number

/** Where an error's path leads in the data. */
interface Spot {
  /** The object or list that holds the value which failed, or was nulled by the failure. */
  readonly holder: Values
  readonly key: string | number
  /** The steps from the root field to the field that failed. */
  readonly steps: readonly Step[]
  /** How many of them lead to `holder[key]`. */
  readonly reached: number
}

const placed = new WeakSet<object>()

/**
 * An upstream's error as a GraphQLError, which servers pass on rather than mask. Prisma's `code`
 * goes on the error for resolvers and into `extensions` for clients.
 */
export function upstreamError(
  reported: Reported,
  path?: readonly (string | number)[],
): GraphQLError {
  const code = reported.code ?? reported.extensions?.code
  const extensions = { ...(code !== undefined && { code }), ...reported.extensions }
  // An in-process upstream's unexpected exception stays one, so the server can still mask it.
  const { originalError } = reported as Partial<GraphQLError>
  const error = new GraphQLError(reported.message, { path, extensions, originalError })
  return code === undefined ? error : Object.assign(error, { code })
}

/** The error for a call that has no client to hand partial data to. */
export function rejection([first, ...others]: readonly Reported[]): GraphQLError {
  const error = upstreamError(first!)
  const errors = [first!, ...others].map((one) => upstreamError(one, one.path))
  return Object.defineProperty(error, 'errors', { value: errors })
}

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
  if (errors.some(({ path }) => !path?.length)) throw rejection(errors)
  const top: Values = { value }
  const needed: [Values, string][] = []
  for (const reported of errors) {
    const { holder, key, steps, reached } = locate(shape, top, reported.path!)
    if (holder[key] instanceof Error) continue
    // The executor knows the path of the value it is given, but not of one below it.
    const below = reached < steps.length ? clientPath(steps, reached, info) : undefined
    placed.add((holder[key] = upstreamError(reported, below)))
    const field = steps[reached - 1]
    if (typeof field === 'object' && field.own) needed.push([holder, field.property])
  }
  if (top.value instanceof Error) throw top.value
  const repaired = repair(shape, top.value)
  for (const [holder, property] of needed) throwOnRead(holder, property)
  return repaired
}

/** Whether this stands in a result for a value that the upstream failed to give. */
export function isPlacedError(value: unknown): boolean {
  return placed.has(value as object)
}

/** Whether every error sits on a value of its own, so that none nulled anything around it. */
export function errorsStayedPut(
  shape: Shape,
  value: unknown,
  errors: readonly Reported[],
): boolean {
  return errors.every(({ path }) => {
    const spot = path && locate(shape, { value }, path)
    return (
      spot && spot.reached === spot.steps.length && spot.steps.some((s) => typeof s === 'object')
    )
  })
}

function locate(root: Shape, top: Values, path: readonly (string | number)[]): Spot {
  const steps: Step[] = []
  let spot = { holder: top, key: 'value' as string | number, reached: 0 }
  let shape = root
  for (const key of path.slice(1)) {
    const current = spot.reached === steps.length ? spot.holder[spot.key] : undefined
    const isHolder = typeof current === 'object' && current !== null && !(current instanceof Error)
    const holder = isHolder ? (current as Values) : undefined
    const step = typeof key === 'number' ? key : fieldAt(shape, holder, key)
    if (step === undefined) break
    steps.push(step)
    if (typeof step === 'object') shape = step.shape
    const fits = Array.isArray(holder) ? (key as number) in holder : typeof key === 'string'
    if (holder && fits) spot = { holder, key, reached: steps.length }
  }
  return { ...spot, steps }
}

function fieldAt(shape: Shape, value: Values | undefined, key: string): PlannedField | undefined {
  if (shape.kind === 'leaf') return undefined
  const branch = value && branchOf(shape, value)
  const fields = branch?.fields ?? [...shape.branches.values()].flatMap((one) => one.fields)
  return fields.find((field) => field.key === key)
}

/** The steps under the client's aliases, or undefined if the client selected none past `reached`. */
function clientPath(
  steps: readonly Step[],
  reached: number,
  info: GraphQLResolveInfo,
): (string | number)[] | undefined {
  const unselected = steps.findIndex((step) => typeof step === 'object' && step.uses.length === 0)
  const selected = unselected < 0 ? steps : steps.slice(0, unselected)
  if (selected.length <= reached) return undefined
  let wanted: FieldNode | undefined
  const backwards = selected.toReversed().map((step) => {
    if (typeof step === 'number') return step
    const use = step.uses.find(({ node }) => node === wanted) ?? step.uses[0]!
    wanted = use.parent
    return responseKey(use.node)
  })
  // A resolver may hand on one row of a list; the client's path has no index for that.
  const indexes = selected.findIndex((step) => typeof step === 'object')
  const surplus = Math.max(0, indexes - listDepth(info.returnType))
  return [...responsePathAsArray(info.path), ...backwards.reverse().slice(surplus)]
}

/** A computed field must fail with what it needs, not compute from an Error. */
export function throwOnRead(holder: Values, property: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(holder, property)
  if (!(descriptor?.value instanceof Error)) return
  Object.defineProperty(holder, property, {
    get() {
      throw descriptor.value
    },
    set: (value: unknown) => Object.defineProperty(holder, property, { ...descriptor, value }),
  })
}
