import { responsePathAsArray } from 'graphql'
import type { FieldNode, GraphQLResolveInfo } from 'graphql'
import { responseKey } from '../support/selection/collect'
import { listDepth } from './counterparts'
import { branchOf } from './selection'
import type { PlannedField, Shape } from './selection'
import type { Values } from './variables'
import { isObject } from './variants'

export type Path = readonly (string | number)[]
type Step = PlannedField | number

/** Where an error's path leads in the data. */
export interface Spot {
  /** The object or list that holds the value which failed, or was nulled by the failure. */
  readonly holder: Values
  readonly key: string | number
  /** The steps from the root field to the field that failed. */
  readonly steps: readonly Step[]
  /** How many of them lead to `holder[key]`. */
  readonly reached: number
  /** The objects on the way to `holder[key]`, each with the field that leads on from it. */
  readonly trail: readonly (readonly [Values, PlannedField])[]
}

/** `top.value` is the root field's value, and `path` starts below that field. */
export function locate(root: Shape, top: Values, path: Path): Spot {
  const steps: Step[] = []
  const trail: [Values, PlannedField][] = []
  let spot = { holder: top, key: 'value' as string | number, reached: 0 }
  let shape = root
  for (const key of path) {
    const current = spot.reached === steps.length ? spot.holder[spot.key] : undefined
    const holder = isObject(current) && !(current instanceof Error) ? current : undefined
    const step = typeof key === 'number' ? key : fieldAt(shape, holder, key)
    if (step === undefined) break
    steps.push(step)
    if (typeof step === 'object') shape = step.shape
    const fits = Array.isArray(holder) ? (key as number) in holder : typeof key === 'string'
    if (!holder || !fits) continue
    spot = { holder, key, reached: steps.length }
    if (typeof step === 'object') trail.push([holder, step])
  }
  return { ...spot, steps, trail }
}

/** The path of every null in a value. */
export function* nullsIn(shape: Shape, value: unknown, path: Path = []): Generator<Path> {
  if (value === null) yield path
  else if (shape.kind === 'leaf' || !isObject(value) || value instanceof Error) return
  else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* nullsIn(shape, item, [...path, index])
  } else {
    for (const { key, shape: inner, spare } of branchOf(shape, value)?.fields ?? []) {
      if (!spare) yield* nullsIn(inner, value[key], [...path, key])
    }
  }
}

/**
 * The failed field's path under the client's aliases. Undefined if the client selected nothing
 * below the value that was nulled, whose path the executor knows.
 */
export function clientPath({ steps, reached }: Spot, info: GraphQLResolveInfo): Path | undefined {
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

function fieldAt(shape: Shape, value: Values | undefined, key: string): PlannedField | undefined {
  if (shape.kind === 'leaf') return undefined
  const branch = value && branchOf(shape, value)
  const fields = branch?.fields ?? [...shape.branches.values()].flatMap((one) => one.fields)
  return fields.find((field) => field.key === key)
}
