import type { GraphQLNamedType } from 'graphql'
import { LargeInteger, stringifyJson } from '../support/json'

/* Two services seldom agree on a key's type or its spelling. */

const INTEGER = /^\s*[+-]?\d+(\.0*)?\s*$/
const DATE = /^\d{4}-\d\d-\d\d/

/** The keys as values of `type`, without those that no value of that type can equal. */
export function keysAs(type: GraphQLNamedType, keys: unknown[]): unknown[] {
  if (type.name === 'ID') return keys
  return keys.map((key) => keyAs(type, key)).filter((key) => key !== undefined)
}

function keyAs(type: GraphQLNamedType, key: unknown): unknown {
  if (type.name === 'String') return typeof key === 'object' ? key : String(key)
  if (typeof key !== 'string') return key
  if (type.name === 'Float') return key.trim() && Number.isFinite(+key) ? +key : undefined
  if (type.name !== 'Int') return key
  if (!INTEGER.test(key)) return undefined
  const integer = BigInt(key.split('.')[0]!)
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer
}

/** Whether the upstream may refuse this key, and with it every key in the same call. */
export function mayBeRefused(type: GraphQLNamedType, key: unknown): boolean {
  return type.name === 'Int' && key !== (Number(key) | 0)
}

/** Equal for keys that are the same, whether as a number or as a string. */
export function keyText(key: unknown): string {
  if (typeof key === 'string') return key
  if (typeof key !== 'object' || key instanceof LargeInteger) return String(key)
  return stringifyJson(key).replace(/^"|"$/g, '')
}

/** The keys that an upstream might take for another of `texts`, by case, accent, punctuation or notation. */
export function lookalikes(texts: Iterable<string>): Set<string> {
  const firstByLook = new Map<string, string>()
  const alike = new Set<string>()
  for (const text of texts) {
    const look = lookOf(text)
    const first = firstByLook.get(look)
    if (first === undefined) firstByLook.set(look, text)
    else alike.add(first).add(text)
  }
  return alike
}

function lookOf(text: string): string {
  if (/^[a-z1-9][a-z\d]*$/.test(text)) return text
  if (DATE.test(text)) {
    const zoned = text.length > 10 && !/(z|[+-]\d\d(:?\d\d)?)$/i.test(text) ? `${text}Z` : text
    if (!Number.isNaN(Date.parse(zoned))) return String(Date.parse(zoned))
  }
  const number = /^\d+\.\d*$/.test(text) ? text.replace(/\.?0*$/, '') : text
  // Upper case first, which turns "ß" into "SS".
  const folded = number.normalize('NFKD').toUpperCase().toLowerCase()
  return folded.replace(/[^\p{L}\p{N}]/gu, '').replace(/^0+/, '')
}
