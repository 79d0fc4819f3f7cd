import { BinderyError } from '../support/errors'
import { LargeInteger, parseJson, stringifyJson } from '../support/json'
import type { Values } from './variables'

/* What JSON can carry. It turns a Map or a Blob into `{}` and NaN into null, and says nothing. */

export type Path = (string | number)[]

export interface JsonRules {
  /** Where the value is. It is extended while the members are looked at. */
  readonly path: Path
  refuse(problem: string): Error
  /** Gives what a number stands for. */
  number?(value: number): number | LargeInteger
  onUndefined?(): void
}

const CARRIED = /^\[object (Number|String|Boolean)\]$/

/** Refuses a value that JSON would lose any part of. It is copied only where a number is replaced. */
export function checkedJson(value: unknown, rules: JsonRules, around: object[] = []): unknown {
  if (value === undefined) rules.onUndefined?.()
  if (value instanceof LargeInteger) return value
  const wire = hasToJson(value) ? value.toJSON() : value
  if (isLostInJson(wire) || (wire === null && value instanceof Date)) {
    throw rules.refuse(`JSON cannot carry ${describe(value)}. Convert it to plain values first.`)
  }
  if (typeof value === 'number') return rules.number?.(value) ?? value
  if (typeof wire !== 'object' || wire === null) return value
  if (around.includes(value as object)) throw rules.refuse('The value contains itself.')

  around.push(value as object)
  let copy: Values | undefined
  for (const key of Array.isArray(wire) ? wire.keys() : Object.keys(wire)) {
    rules.path.push(key)
    const member = (wire as Values)[key]
    const checked = checkedJson(member, rules, around)
    if (checked !== member) {
      copy ??= (Array.isArray(wire) ? [...wire] : { ...wire }) as Values
      copy[key] = checked
    }
    rules.path.pop()
  }
  around.pop()
  return copy ?? value
}

/** The variables of an operation written by hand, as JSON would deliver them. */
export function wireVariables(variables: Values): Values {
  const path: Path = ['variables']
  const refuse = (problem: string): Error =>
    new BinderyError('BAD_ARGUMENT', `At ${printPath(path)}: ${problem}`)
  const wire = parseJson(stringifyJson(checkedJson(variables, { path, refuse })))
  return wire as Values
}

/** Of the value itself, not of its members. */
export function isLostInJson(value: unknown): boolean {
  if (typeof value === 'number') return !Number.isFinite(value)
  if (typeof value !== 'object') return typeof value === 'function' || typeof value === 'symbol'
  if (value === null || Array.isArray(value)) return false
  const tag = Object.prototype.toString.call(value)
  if (tag !== '[object Object]') return !CARRIED.test(tag)
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return true
  // An instance with no key to show keeps its state in private fields or behind getters.
  const prototype: unknown = Object.getPrototypeOf(value)
  const isInstance = prototype !== null && Object.getPrototypeOf(prototype) !== null
  return isInstance && Object.keys(value).length === 0
}

export function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === 'object' && typeof (value as Values | null)?.toJSON === 'function'
}

/** Names the kind of a value but not its content, which may be a secret. */
export function describe(value: unknown): string {
  if (value instanceof Promise) return 'a promise (is an `await` missing?)'
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid date' : 'a date'
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value)
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' ? `a ${value?.constructor?.name}` : `a ${typeof value}`
}

export function printPath(path: Readonly<Path>): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .slice(1)
}
