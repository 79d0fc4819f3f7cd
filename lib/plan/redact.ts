import { valueFromASTUntyped, visit } from 'graphql'
import type { GraphQLResolveInfo } from 'graphql'
import { isFromClient } from './info'
import { isUnexpected, partsOf } from './upstream-errors'
import type { Reported } from './upstream-errors'
import { variablesOf } from './variables'
import type { Values } from './variables'
import { isObject } from './variants'

/*
 * Upstreams quote the input that they refuse, each in words of its own, and the error goes on to a
 * client. So quotations are found by what was sent, not by the wording around them.
 */

const OBJECT = '{...}'
const VALUE = '***'
/** A shorter value, such as `1` or `on`, is as likely to be a word of the message itself. */
const TELLING_LENGTH = 4

/** What a call sent. */
interface Sent {
  /** The names of input fields, at any depth. */
  readonly keys: Set<string>
  /** Each scalar value, as text. */
  readonly values: Set<string>
  /** Whether any of those has a brace in it. */
  readonly hasBraces: boolean
}

/** The errors without the values in `variables` that did not come from the client. */
export function redact(
  errors: readonly Reported[],
  variables: Values,
  info: GraphQLResolveInfo,
): readonly Reported[] {
  const sent = gather(Object.values(variables))
  const { values } = sent
  const fromClient = isFromClient(info)
  if (fromClient && values.size > 0) for (const value of clientValues(info)) values.delete(value)
  values.delete('')
  if (values.size === 0) return errors
  const all = [...values].sort((a, b) => b.length - a.length)
  const telling = all.filter((value) => value.length >= TELLING_LENGTH && !isBoolean(value))
  return errors.map((error) => {
    // A field's own error, such as "no row with id 7", is written for the caller. Without `info`
    // nothing says that the value it names is not the client's.
    const named = fromClient || !error.path ? telling : []
    const hidden = !error.path && namesVariable(String(error.message), variables) ? all : named
    return redactError(error, { ...sent, values: new Set(hidden) })
  })
}

function redactError(error: Reported, sent: Sent): Reported {
  const message = redactText(String(error.message), sent)
  const extensions = error.extensions && redactMembers(error.extensions, sent, new Set())
  if (message === error.message && extensions === error.extensions) return error
  // The cause has the quotation too, in its message and its stack.
  const originalError = isUnexpected(error) ? new Error(message) : undefined
  return { ...partsOf(error), message, extensions, originalError }
}

/** Returns the same object if nothing in it is hidden. */
function redactMembers(object: Values, sent: Sent, seen: Set<object>): Values {
  let copy = object
  seen.add(object)
  for (const [key, member] of Object.entries(object)) {
    const shown = key === 'code' && !isObject(member) ? member : redactValue(member, sent, seen)
    if (Object.is(shown, member)) continue
    if (copy === object) copy = Object.assign(Array.isArray(object) ? [] : {}, object)
    copy[key] = shown
  }
  seen.delete(object)
  return copy
}

function redactValue(value: unknown, sent: Sent, seen: Set<object>): unknown {
  if (typeof value === 'string') return redactText(value, sent)
  if (!isObject(value)) return sent.values.has(String(value)) ? VALUE : value
  if (seen.has(value)) return OBJECT
  const names = Array.isArray(value) ? [] : Object.keys(value)
  const isInput = names.length > 0 && names.every((name) => sent.keys.has(name))
  return isInput ? OBJECT : redactMembers(value, sent, seen)
}

function redactText(text: string, sent: Sent): string {
  let shown = withoutObjects(text, sent)
  for (const value of sent.values) {
    for (const form of new Set([value, JSON.stringify(value).slice(1, -1)])) {
      if (shown.includes(form)) shown = withoutWord(shown, form)
    }
  }
  return shown
}

/** Cuts out each `{ ... }` that gives a value to one of `keys`. */
function withoutObjects(text: string, { keys, hasBraces }: Sent): string {
  let shown = ''
  let done = 0
  for (let start = text.indexOf('{'); start >= 0; start = text.indexOf('{', done)) {
    // A client could end the quotation early with a brace in a value of its own.
    const end = hasBraces ? text.length : endOfObject(text, start)
    const quoted = text.slice(start, end)
    const members = [...quoted.matchAll(/\b(\w+)\\?["']?\s?[:=]/g)]
    shown += text.slice(done, start) + (members.some(([, key]) => keys.has(key!)) ? OBJECT : quoted)
    done = end
  }
  return shown + text.slice(done)
}

/** An object that never closes was cut short, and runs to the end. */
function endOfObject(text: string, start: number): number {
  let depth = 0
  for (let at = start; at < text.length; at++) {
    if (text[at] === '{') depth++
    else if (text[at] === '}' && --depth === 0) return at + 1
  }
  return text.length
}

/** Replaces `word` wherever it is not part of a longer one. */
function withoutWord(text: string, word: string): string {
  const joins = (left = '', right = ''): boolean => /^\w\w$/.test(left + right)
  return text.replaceAll(word, (_, at: number) =>
    joins(text[at - 1], word[0]) || joins(word.at(-1), text[at + word.length]) ? word : VALUE,
  )
}

/** In a batch, a variable's name has a prefix such as `_3_`. */
function namesVariable(message: string, variables: Values): boolean {
  const names = message.matchAll(/\$(?:_\d+_)?(\w+)/g)
  return [...names].some(([, name]) => Object.hasOwn(variables, name!))
}

function clientValues(info: GraphQLResolveInfo): Set<string> {
  const variables = variablesOf(info)
  const written: unknown[] = Object.values(variables)
  for (const definition of [info.operation, ...Object.values(info.fragments)]) {
    visit(definition, { Argument: ({ value }) => void written.push(valueFromASTUntyped(value)) })
  }
  return gather(written).values
}

function gather(roots: readonly unknown[]): Sent {
  const keys = new Set<string>()
  const values = new Set<string>()
  // A set also visits what is added while it is walked, and each object once.
  const queue = new Set(roots)
  for (const value of queue) {
    if (value instanceof Date) queue.add(value.toJSON())
    else if (isObject(value)) {
      if (!Array.isArray(value)) for (const key of Object.keys(value)) keys.add(key)
      for (const member of Object.values(value)) queue.add(member)
    } else if (value !== null && value !== undefined) values.add(String(value))
  }
  return { keys, values, hasBraces: [...keys, ...values].some((text) => /[{}]/.test(text)) }
}

function isBoolean(text: string): boolean {
  return text === 'true' || text === 'false'
}
