import { joinOf } from '../binding/join'
import { isChooser, sharesOwnValues, withOwnValues } from '../plan/repair'
import type { Field } from '../plan/root-field'
import { isPlacedError, throwOnRead } from '../plan/upstream-errors'
import type { Values } from '../plan/variables'

/**
 * A result holds stand-ins that only the default resolver understands: a function for a field that
 * was selected with several sets of arguments, and an Error for one that failed. This shows a field's
 * own resolver a parent with the value for its arguments and the values that it needs, and makes
 * reading its failed value throw.
 */
export function showPlainParent(field: Field): void {
  const { resolve, name } = field
  if (!resolve || joinOf(resolve)) return
  field.resolve = (parent, args, context, info) => {
    if (typeof parent !== 'object' || parent === null) return resolve(parent, args, context, info)
    const held: unknown = Object.getOwnPropertyDescriptor(parent, name)?.value
    const shares = sharesOwnValues(parent)
    if (!shares && !isChooser(held) && !isPlacedError(held)) {
      return resolve(parent, args, context, info)
    }
    const view = (shares ? withOwnValues(parent) : copyOf(parent)) as Values
    if (held !== undefined) view[name] = isChooser(held) ? held(args, context, info) : held
    throwOnRead(view, name)
    return resolve(view, args, context, info)
  }
}

function copyOf(parent: object): object {
  return Object.create(Object.getPrototypeOf(parent), Object.getOwnPropertyDescriptors(parent))
}
