import type { GraphQLResolveInfo } from 'graphql'
import type { Convert } from './leaves'
import { branchOf, needsRepair } from './selection'
import type { PlannedField, Property, Selection, Shape } from './selection'
import type { Values } from './variables'

const choosers = new WeakSet<object>()
const ownValues = new WeakMap<object, unknown>()
const sharing = new WeakSet<object>()

/** Turns an upstream value, in place, into what the application's resolvers and executor expect. */
export function repair(shape: Shape, value: unknown): unknown {
  if (!needsRepair(shape)) return value
  if (shape.kind === 'leaf') return decodeLeaf(shape.decode!, shape.listDepth, value)
  repairSelection(shape, value)
  return value
}

/** Whether a property stands for a field that was selected with several sets of arguments. */
export function isChooser(
  value: unknown,
): value is (args: unknown, context: unknown, info: GraphQLResolveInfo) => unknown {
  return typeof value === 'function' && choosers.has(value)
}

/** Whether {@link withOwnValues} would change anything in this object. */
export function sharesOwnValues(value: object): boolean {
  return sharing.has(value)
}

/** A copy in which each chooser that holds a value for the application's own code is that value. */
export function withOwnValues(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withOwnValues)
  if (isChooser(value)) return ownValues.has(value) ? withOwnValues(ownValues.get(value)) : value
  if (!sharing.has(value as object)) return value
  const descriptors = Object.getOwnPropertyDescriptors(value)
  for (const descriptor of Object.values(descriptors)) {
    if ('value' in descriptor) descriptor.value = withOwnValues(descriptor.value)
  }
  return Object.defineProperties({}, descriptors)
}

function decodeLeaf(decode: Convert, depth: number, value: unknown): unknown {
  if (value === null || value === undefined || value instanceof Error) return value
  if (depth === 0 || !Array.isArray(value)) return decode(value)
  return value.map((item) => decodeLeaf(decode, depth - 1, item))
}

function repairSelection(selection: Selection, value: unknown): void {
  if (typeof value !== 'object' || value === null || value instanceof Error) return
  if (Array.isArray(value)) {
    for (const item of value) repairSelection(selection, item)
    return
  }
  const object = value as Values
  const branch = branchOf(selection, object)
  if (!branch) return
  for (const property of branch.repairs) repairProperty(property, object)
  if (selection.sharesOwn) sharing.add(object)
  if (branch.typename !== undefined) object.__typename = branch.typename
}

function repairProperty({ name, variants }: Property, object: Values): void {
  const take = ({ key, shape }: PlannedField): unknown => {
    const value = repair(shape, object[key])
    if (key !== name) delete object[key]
    return value
  }
  object[name] = variants.length === 1 ? take(variants[0]!) : chooser(variants, variants.map(take))
}

/**
 * The default resolver calls a function-valued property with `info`, which tells the variants apart.
 * If the application's own code needs the field too, the function also reads like that value.
 */
function chooser(variants: readonly PlannedField[], values: readonly unknown[]): unknown {
  const ownIndex = variants.findIndex(({ own }) => own)
  const choose = (_args?: unknown, _context?: unknown, info?: GraphQLResolveInfo): unknown => {
    const node = info?.fieldNodes[0]
    const index = variants.findIndex(({ uses }) => uses.some((use) => use.node === node))
    return values[index < 0 ? ownIndex : index]
  }
  const result = ownIndex < 0 ? choose : readingAs(choose, values[ownIndex])
  choosers.add(result)
  // One that failed stays behind the chooser, which throws when it is read.
  if (ownIndex >= 0 && !(values[ownIndex] instanceof Error)) ownValues.set(result, values[ownIndex])
  return result
}

function readingAs(choose: () => unknown, value: unknown): () => unknown {
  const held = Object(value) as Record<PropertyKey, unknown>
  return new Proxy(choose, {
    get(_, key) {
      if (value instanceof Error) throw value
      if (typeof value !== 'object' && key === Symbol.toPrimitive) return () => value
      if (key === 'toJSON' && !(key in held)) return () => value
      const member = held[key]
      return typeof member === 'function' && !isChooser(member) ? member.bind(value) : member
    },
    has: (_, key) => key in held,
  })
}
