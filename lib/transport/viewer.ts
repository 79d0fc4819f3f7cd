import { BinderyError } from '../support/errors'
import type { Request } from './transport'

/*
 * A call for a viewer must never run as a trusted one, so each of three things stops it at a server
 * that knows no rules:
 *
 * - Its token is signed with a key that is derived from the secret, so a server that only checks
 *   signatures refuses it.
 * - Its text starts with a line that is not GraphQL, so a server that ignores tokens refuses it too.
 * - A server that holds it to rules says so, and a reply without that word is not believed.
 */

/** The header of a reply, and the key in a WebSocket's acknowledgement, by which a server says so. */
export const RULES_APPLIED = 'bindery-rules'

/** How to make an upstream take calls for a viewer. */
export const NEEDS_RULES = 'Calls for a viewer need `bindery serve --rules` with the same secret.'

const PREAMBLE = '%viewer\n'
const PREAMBLE_FOR_NULLS_IN_PLACE = '%viewer nulls-in-place\n'

/** The token has to fit in a header, and common proxies allow 8 KB for one. */
const MAX_VIEWER_BYTES = 4096

/** The key that signs viewers' tokens. */
export function viewerKey(secret: string): Buffer {
  const { createHmac } = process.getBuiltinModule('node:crypto')
  return createHmac('sha256', secret).update('graphql-bindery viewer token').digest()
}

/** What goes before the text of a request's operation. */
export function preambleFor({ viewer, nullsInPlace }: Request): string {
  if (!viewer) return ''
  return nullsInPlace ? PREAMBLE_FOR_NULLS_IN_PLACE : PREAMBLE
}

/** The operation after a preamble, and what that asked for. Undefined if `query` has none. */
export function readPreamble(query: string): { text: string; nullsInPlace: boolean } | undefined {
  if (query[0] !== '%') return undefined
  const preamble = [PREAMBLE, PREAMBLE_FOR_NULLS_IN_PLACE].find((line) => query.startsWith(line))
  if (preamble === undefined) return undefined
  return { text: query.slice(preamble.length), nullsInPlace: preamble !== PREAMBLE }
}

/** The viewer of a request as JSON. Throws unless the server would read back the very same. */
export function viewerJson({ viewer }: Pick<Request, 'viewer'>): string | undefined {
  if (!viewer) return undefined
  checkCarried(viewer, [], [])
  const json = JSON.stringify(viewer)
  if (Buffer.byteLength(json) <= MAX_VIEWER_BYTES) return json
  throw new BinderyError(
    'LIMIT',
    `The viewer is more than ${MAX_VIEWER_BYTES} bytes of JSON, which is too much for a token. Pass only what the rules read.`,
  )
}

/** Stricter than for arguments: a rule that looked for a getter or a Date would decide otherwise. */
function checkCarried(value: unknown, path: string[], around: object[]): void {
  const type = typeof value
  if (value === null || type === 'string' || type === 'boolean' || Number.isFinite(value)) return
  if (type === 'undefined' && !Array.isArray(around.at(-1))) return
  if (type === 'undefined' || type === 'number') throw notCarried(path, String(value))
  if (type !== 'object') throw notCarried(path, `a ${type}`)
  const object = value as Record<string, unknown>
  if (around.includes(object)) throw notCarried(path, 'an object that contains itself')
  const isList = Array.isArray(object)
  if (!isList && !isPlain(object)) {
    throw notCarried(path, `an instance of ${object.constructor?.name || 'a class'}`)
  }
  const keys = Object.keys(object)
  const isWhole = isList
    ? keys.length === object.length
    : keys.length === Object.getOwnPropertyNames(object).length
  if (!isWhole) throw notCarried(path, 'an object with members that JSON leaves out')
  around.push(object)
  for (const key of keys) {
    path.push(key)
    checkCarried(object[key], path, around)
    path.pop()
  }
  around.pop()
}

/** Test runners give their modules another `Object`, so the prototype is known by its shape. */
function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object) as object | null
  if (prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

function notCarried(path: readonly string[], what: string): BinderyError {
  return new BinderyError(
    'BAD_ARGUMENT',
    `A viewer goes to a remote upstream as JSON, which would change ${['viewer', ...path].join('.')}: it is ${what}. ` +
      'Pass plain objects, lists, strings, numbers and booleans.',
  )
}
