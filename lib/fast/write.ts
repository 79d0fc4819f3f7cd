import type { Values } from '../support/selection/scope'
import { compile } from '../support/compile'
import type { Branch, Shape } from './shape'

/*
 * `JSON.stringify` for a result with completed lists in it. Code that knows a row's keys writes it in
 * about half the time. Plugins may have changed the result since it was made, so the code reads each
 * value anew, and leaves to `JSON.stringify` any object that no longer has just those keys.
 */

/** Undefined where JSON has no text for a value. */
type Text = string | undefined

/** The completed lists with their shapes, and with null the objects and lists on the way to them. */
export type Landmarks = Map<unknown, Shape | null>

// eslint-disable-next-line no-control-regex -- JSON escapes these
const ESCAPED = /[\0-\x1f"\\\ud800-\udfff]/

export function writeResult(result: object, landmarks: Landmarks): Text {
  const writeMember = (value: unknown): Text => {
    const shape = landmarks.get(value)
    if (shape === undefined) return JSON.stringify(value)
    return shape ? write(shape, value) : writeResult(value as object, landmarks)
  }
  if ('toJSON' in result) return JSON.stringify(result)
  if (Array.isArray(result)) return `[${Array.from(result, (item) => writeMember(item) ?? 'null')}]`
  let text = ''
  for (const key of Object.keys(result)) {
    const member = writeMember((result as Values)[key])
    if (member !== undefined) text += `${text && ','}${JSON.stringify(key)}:${member}`
  }
  return `{${text}}`
}

function write(shape: Shape, value: unknown): Text {
  if (shape.kind === 'object') {
    const writer = shape.only?.write
    return writer ? writer(value) : JSON.stringify(value)
  }
  if (shape.kind === 'leaf' || !hasWriter(shape) || !Array.isArray(value) || 'toJSON' in value) {
    return JSON.stringify(value)
  }
  let text = '['
  for (let index = 0; index < value.length; index++) {
    if (index > 0) text += ','
    text += write(shape.item, value[index]) ?? 'null'
  }
  return `${text}]`
}

export function hasWriter(shape: Shape): boolean {
  if (shape.kind === 'list') return hasWriter(shape.item)
  return shape.kind === 'object' && shape.only?.write !== undefined
}

/** Nothing of the document enters the code but response keys, as string literals. */
export function generateWriter({ slots }: Branch): Branch['write'] {
  if (slots.length === 0) return undefined
  const keys = slots.map((slot) => (typeof slot === 'string' ? slot : slot.key))
  const shapes = slots.map((slot) => (typeof slot === 'string' ? undefined : slot.shape))
  // Joining is what costs, so a string's closing quote waits, to be joined with what follows it.
  const literal = (text: string): string =>
    `(open ? ${JSON.stringify(`"${text}`)} : ${JSON.stringify(text)})`
  const members = keys.map((key, n) => {
    const start = `${n === 0 ? '{' : ','}${JSON.stringify(key)}:`
    const add = (more: string, value = '', open = false): string =>
      `{ text = text + ${literal(start + more)}${value && ` + ${value}`}; open = ${open}; }`
    const general = (code: string): string =>
      `if ((value = ${code}) === undefined) return JSON.stringify(row); else ${add('', 'value')}`
    const read = `value = row[${JSON.stringify(key)}];`
    if (shapes[n] && shapes[n].kind !== 'leaf') return read + general(`write(shapes[${n}], value)`)
    return `${read}
      if (typeof value === 'string' && isVerbatim(value)) ${add('"', 'value', true)}
      else if (typeof value === 'number' && value - value === 0) ${add('', 'value')}
      else if (value === true) ${add('true')}
      else if (value === false) ${add('false')}
      else if (value === null) ${add('null')}
      else ${general('JSON.stringify(value)')}`
  })
  const body = `return function (row) {
    if (typeof row !== 'object' || row === null || row.toJSON !== undefined) return JSON.stringify(row);
    if (Object.getPrototypeOf(row) !== Object.prototype) return JSON.stringify(row);
    let count = 0, text = '', open = false, value;
    for (const key in row) if (key !== keys[count++]) return JSON.stringify(row);
    if (count !== ${keys.length}) return JSON.stringify(row);
    ${members.join('\n')}
    return text + ${literal('}')};
  }`
  return compile(body, { keys, shapes, write, isVerbatim })
}

/** Whether JSON writes every character as it is. Starting a regular expression costs a short loop. */
function isVerbatim(text: string): boolean {
  if (text.length > 24) return !ESCAPED.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800) return false
  }
  return true
}
