/*
 * The messages of PostgreSQL's extended query protocol, as text with one character for each byte.
 * So a whole flight is one write, where the driver would make a buffer and a write of each message.
 */

const NOT_ASCII = /[\u0080-\uffff]/
const NULL = '\xff\xff\xff\xff'

/** These three are about the unnamed portal, and all of its rows. */
export const DESCRIBE = message('D', 'P\0')
export const EXECUTE = message('E', '\0\0\0\0\0')
export const SYNC = message('S', '')

/** A name is ASCII. */
export function close(name: string): string {
  return message('C', `S${name}\0`)
}

/** Leaves the types of the parameters to the server. */
export function parse(name: string, text: string): string {
  return message('P', `${name}\0${bytesOf(text)}\0\0\0`)
}

/** Buffers go as binary and all else as text, which is also how the results are to come. */
export function bind(name: string, values: readonly unknown[]): string {
  let [formats, parameters] = ['', '']
  for (const value of values) {
    const isBinary = value instanceof Buffer
    formats += isBinary ? '\0\x01' : '\0\0'
    if (value === null || value === undefined) parameters += NULL
    else {
      const bytes = isBinary ? value.toString('latin1') : bytesOf(textOf(value))
      parameters += int32(bytes.length) + bytes
    }
  }
  const count = String.fromCharCode((values.length >>> 8) & 255, values.length & 255)
  return message('B', `\0${name}\0${count}${formats}${count}${parameters}\0\0`)
}

function message(type: string, body: string): string {
  return type + int32(body.length + 4) + body
}

function int32(number: number): string {
  return String.fromCharCode(
    number >>> 24,
    (number >>> 16) & 255,
    (number >>> 8) & 255,
    number & 255,
  )
}

function bytesOf(text: string): string {
  return NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text
}

function textOf(value: unknown): string {
  return Array.isArray(value) ? arrayText(value) : String(value)
}

function arrayText(items: readonly unknown[]): string {
  const texts = items.map((item) => {
    if (item === null || item === undefined) return 'NULL'
    if (Array.isArray(item)) return arrayText(item)
    const text = Buffer.isBuffer(item) ? `\\x${item.toString('hex')}` : String(item)
    return `"${text.replace(/["\\]/g, '\\$&')}"`
  })
  return `{${texts.join(',')}}`
}
