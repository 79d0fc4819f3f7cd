import type { GraphQLResolveInfo } from 'graphql'
import type { PlannedField } from './selection'
import type { Values } from './variables'

/*
 * A field that is selected in several ways has several values, and a result has one property for
 * it. The property holds plain data: the value that the application's own code asked for, or else
 * the first. The others travel with it under a symbol, where the field's reader finds them.
 */

/** One of the values of a property, and the selections that it answers. */
export interface Variant {
  readonly field: PlannedField
  readonly value: unknown
}

class Variants {
  /** In order of precedence. */
  readonly all: readonly Variant[]
  /** What the property was given. If it holds something else, a resolver has replaced them all. */
  readonly shown: unknown

  constructor(all: readonly Variant[], shown: unknown) {
    this.all = all
    this.shown = shown
  }

  /** The value for the selection that `info` resolves. */
  for({ fieldNodes }: GraphQLResolveInfo): unknown {
    const found = this.all.find(({ field }) =>
      field.uses.some(({ node }) => fieldNodes.includes(node)),
    )
    return found ? found.value : this.shown
  }
}

const ON_VALUE = Symbol('variants')

/** The key under which a parent keeps the variants of a property that cannot carry them itself. */
export function keyOnParent(name: string): symbol {
  return Symbol.for(`graphql-bindery.variants.${name}`)
}

/** Sets the property to `shown`'s value, and keeps `all` within its reader's reach. */
export function setVariants(parent: Values, all: readonly Variant[], shown: Variant): void {
  const { field, value } = shown
  const variants = new Variants(all, value)
  parent[field.property] = value
  // Rows keep them when a resolver moves them to an object of its own. A leaf may be shared.
  const isRows = field.shape.kind === 'selection' && isObject(value) && !(value instanceof Error)
  if (isRows) Object.defineProperty(value, ON_VALUE, { value: variants })
  else Object.assign(parent, { [keyOnParent(field.property)]: variants })
}

export function variantsOnValue(value: unknown): Variants | undefined {
  return variantsAt(value, ON_VALUE)
}

/** Makes no call to a getter, which may be the application's, or may throw. */
export function variantsOf(parent: object, name: string, key: symbol): Variants | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(parent, name)
  const kept = variantsAt(parent, key)
  if (kept && descriptor && (descriptor.get || descriptor.value === kept.shown)) return kept
  return variantsOnValue(descriptor?.value)
}

/**
 * Makes reading a property throw, since the application's code must not compute from a value that
 * failed. Returns whether the client has something to get there besides that error.
 */
export function withhold(parent: Values, field: PlannedField, error: Error): boolean {
  const { property } = field
  const key = keyOnParent(property)
  const descriptor = Object.getOwnPropertyDescriptor(parent, property)
  if (!descriptor || descriptor.get) return false
  const { value } = descriptor
  const all = variantsOf(parent, property, key)?.all ?? [{ field, value }]
  throwOnRead(parent, property, error)
  Object.assign(parent, { [key]: new Variants(all, error) })
  return all.some((one) => one.field.uses.length > 0 && one.value !== error)
}

/** Assigning to the property makes it an ordinary one again. */
export function throwOnRead(parent: Values, property: string, error: Error): void {
  const plain = { configurable: true, enumerable: true }
  Object.defineProperty(parent, property, {
    ...plain,
    get() {
      throw error
    },
    set(value: unknown) {
      Object.defineProperty(this, property, { ...plain, writable: true, value })
    },
  })
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null
}

function variantsAt(holder: unknown, key: symbol): Variants | undefined {
  const found = isObject(holder) ? (holder as Record<symbol, unknown>)[key] : undefined
  return found instanceof Variants ? found : undefined
}
