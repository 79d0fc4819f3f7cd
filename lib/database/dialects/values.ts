import type { ScalarType } from '../datamodel/model'
import type { DatabaseKind } from './connection'

/** What to bind for a value in wire form. */
export function toColumn(kind: DatabaseKind, type: ScalarType, value: unknown): unknown {
  if (value === null || value === undefined) return null
  switch (type) {
    case 'Json':
      return JSON.stringify(value)
    case 'Boolean':
      return kind === 'postgres' ? value : Number(value)
    case 'DateTime':
      return kind === 'mysql' ? (value as string).slice(0, -1).replace('T', ' ') : value
    case 'UUID':
      return (value as string).toLowerCase()
    default:
      return value
  }
}

/** MySQL's id columns hold no four-byte characters, and comparing them with one is an error. */
export function comparable(kind: DatabaseKind, type: ScalarType, bound: unknown): unknown {
  const narrow = kind === 'mysql' && (type === 'ID' || type === 'UUID') && typeof bound === 'string'
  return narrow ? bound.replace(/[^\0-\uffff]/gu, '\uffff') : bound
}

/** The wire form of what a plain SELECT gave for a column. */
export function fromColumn(type: ScalarType, value: unknown): unknown {
  if (value === null || value === undefined) return null
  switch (type) {
    case 'Json':
      return JSON.parse(value as string)
    case 'Boolean':
      return Boolean(value)
    case 'Int':
    case 'Float':
      return Number(value)
    case 'DateTime':
      return new Date((value as string).replace(' ', 'T').replace(/(Z|\+00)?$/, 'Z')).toISOString()
    default:
      return value
  }
}

const MAX_ID_LENGTH = 25

/** Whether a value in wire form is more than its column holds, on any of the databases. */
export function isTooLong(type: ScalarType, value: unknown): boolean {
  if (type === 'ID') return [...(value as string)].length > MAX_ID_LENGTH
  if (type !== 'Float') return false
  // A Float is stored as a decimal with 35 digits before the point and 30 after.
  const [digits, exponent] = Math.abs(value as number)
    .toExponential()
    .split('e') as [string, string]
  return Number(exponent) >= 35 || Math.max(digits.length - 2, 0) - Number(exponent) > 30
}

/** Names what keeps a text from being stored as it is, if anything does. */
export function flawInText(text: string): string | undefined {
  if (text.includes('\0')) return 'a NUL character'
  return /\p{Surrogate}/u.test(text) ? 'half of a surrogate pair' : undefined
}
