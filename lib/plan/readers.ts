import { defaultFieldResolver } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'
import { remember } from '../support/remember'
import type { Group } from './groups'
import type { Planning } from './planning'
import type { Field } from './root-field'
import { UpstreamError } from './upstream-errors'
import type { Values } from './variables'
import { isObject, keyOnParent, throwOnRead, variantsOf, variantsOnValue } from './variants'

/*
 * A reader is a resolver that gives each of a client's selections its own variant of a property.
 * `prepareSchema` adds readers ahead of time. In any other schema a field gets one when a plan first
 * needs it, which works because executors look a resolver up each time they call it.
 */

type Resolver = NonNullable<Field['resolve']>

const WRAPS = Symbol('wraps')
type Reader = Resolver & { [WRAPS]: Resolver | undefined }

/** Points at the reader itself, so that a wrapper which copies its properties does not pass for it. */
const BARE = Symbol('bare')

/** In a field's `extensions`, which outlast the copies and wrappers that middleware makes. */
const READ_AHEAD = 'binderyReader'

export function addReader(field: Field): void {
  const { resolve, name } = field
  if (resolve && WRAPS in resolve) return
  const reader = resolve ? readerAround(resolve, name) : defaultReader(name)
  field.resolve = Object.assign(reader, { [WRAPS]: resolve, [BARE]: !resolve && reader })
}

/** Whether `resolve` does what the default resolver does, for a property that has no variants. */
export function isBareReader(resolve: Resolver): boolean {
  return (resolve as { [BARE]?: unknown })[BARE] === resolve
}

/** Adds a reader before any operation can have been compiled. */
export function addReaderAhead(field: Field): void {
  addReader(field)
  field.extensions = { ...field.extensions, [READ_AHEAD]: true }
}

/** The resolver that the application gave the field, if any. */
export function ownResolverOf({ resolve }: Field): Resolver | undefined {
  return resolve && WRAPS in resolve ? (resolve as Reader)[WRAPS] : resolve
}

/** Sees to it that the fields which `groups` select in several ways have readers. */
export function requireReaders(planning: Planning, groups: readonly Group[]): void {
  const byProperty = new Map<string, Group[]>()
  for (const group of groups) remember(byProperty, group.property, () => []).push(group)
  for (const [property, rivals] of byProperty) {
    if (rivals.length < 2) continue
    const fields = rivals.flatMap(({ appFields, uses }) => (uses.length > 0 ? [...appFields] : []))
    if (fields.some((field) => isReadInline(field, planning.info))) {
      throw planning.mistake(
        `"${property}" is selected in several ways, and graphql-jit has compiled the operation ` +
          'to read one value for all. Call prepareSchema(schema) before compiling, or give the ' +
          "field an alias in the application's own selection.",
      )
    }
    fields.forEach(addReader)
  }
}

/**
 * Whether compiled code may read the field's property itself, and so miss a reader that is added
 * now. graphql-jit leaves a mark on the nodes that it compiles.
 */
export function isReadInline(field: Field, { fieldNodes }: GraphQLResolveInfo): boolean {
  return (
    !field.extensions?.[READ_AHEAD] &&
    fieldNodes.some(
      (node) => '__internalShouldInclude' in node || '__internalShouldIncludePath' in node,
    )
  )
}

function defaultReader(name: string): Resolver {
  const key = keyOnParent(name)
  return (parent, args, context, info) => {
    const kept = isObject(parent) && key in parent && variantsOf(parent, name, key)
    if (kept) return kept.for(info)
    const value = defaultFieldResolver(parent, args, context, info)
    const variants = variantsOnValue(value)
    return variants ? variants.for(info) : value
  }
}

/** Shows `resolve` a parent that has the value for its own arguments, and throws if that failed. */
function readerAround(resolve: Resolver, name: string): Resolver {
  const key = keyOnParent(name)
  return (parent, args, context, info) => {
    if (!isObject(parent) || !(name in parent)) return resolve(parent, args, context, info)
    const variants = variantsOf(parent, name, key)
    const value = variants
      ? variants.for(info)
      : Object.getOwnPropertyDescriptor(parent, name)?.value
    const failed = value instanceof UpstreamError
    if (!variants && !failed) return resolve(parent, args, context, info)
    const descriptors = Object.getOwnPropertyDescriptors(parent)
    descriptors[name] = { value, configurable: true, enumerable: true, writable: true }
    const view = Object.create(Object.getPrototypeOf(parent), descriptors) as Values
    if (failed) throwOnRead(view, name, value)
    return resolve(view, args, context, info)
  }
}
