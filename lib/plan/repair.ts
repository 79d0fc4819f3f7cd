import type { Convert } from './leaves'
import { addReader } from './readers'
import { branchOf, needsRepair } from './selection'
import type { PlannedField, Property, Selection, Shape } from './selection'
import type { Values } from './variables'
import { isObject, setVariants } from './variants'
import type { Variant } from './variants'

/** By parent, the fields in whose value a failure nulled more than the field that failed. */
export type Damage = ReadonlyMap<object, ReadonlySet<PlannedField>>

/** Turns an upstream value, in place, into what the application's resolvers and executor expect. */
export function repair(shape: Shape, value: unknown, damage?: Damage): unknown {
  if (!needsRepair(shape)) return value
  if (shape.kind === 'leaf') return decodeLeaf(shape.decode!, shape.listDepth, value)
  repairSelection(shape, value, damage)
  return value
}

function decodeLeaf(decode: Convert, depth: number, value: unknown): unknown {
  if (value === null || value === undefined || value instanceof Error) return value
  if (depth === 0 || !Array.isArray(value)) return decode(value)
  return value.map((item) => decodeLeaf(decode, depth - 1, item))
}

function repairSelection(selection: Selection, value: unknown, damage?: Damage): void {
  if (!isObject(value) || value instanceof Error) return
  if (Array.isArray(value)) {
    for (const item of value) repairSelection(selection, item, damage)
    return
  }
  const branch = branchOf(selection, value)
  if (!branch) return
  for (const property of branch.repairs) repairProperty(property, value, damage)
  if (branch.typename !== undefined) value.__typename = branch.typename
}

function repairProperty(
  { name, variants, spares }: Property,
  object: Values,
  damage?: Damage,
): void {
  const take = (field: PlannedField): unknown => {
    const value = repair(field.shape, object[field.key], damage)
    if (field.key !== name) delete object[field.key]
    return value
  }
  if (variants.length === 1 && spares.length === 0) {
    object[name] = take(variants[0]!)
    return
  }
  const all = variants.map((field): Variant => ({ field, value: take(field) }))
  const shown = all.find(({ field }) => field.own) ?? all[0]!
  // Where the executor merges a selection that has directives with one that has none, they hold.
  all.sort((a, b) => Number(!a.field.directives) - Number(!b.field.directives))
  const damaged = [...(damage?.get(object) ?? [])]
  for (const spare of spares) {
    if (damaged.some(({ uses }) => uses.includes(spare.uses[0]!))) {
      all.unshift({ field: spare, value: take(spare) })
      spare.appFields.forEach(addReader)
    } else delete object[spare.key]
  }
  if (all.length === 1) object[name] = shown.value
  else setVariants(object, all, shown)
}
