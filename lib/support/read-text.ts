import { readFileSync, statSync } from 'node:fs'
import { BinderyError, messageOf } from './errors'

const MAX_FILE_BYTES = 64 * 1024 * 1024

/** Reads a file that a user saved. See {@link decodeText}. */
export function readText(path: string): string {
  return decodeText(readBytes(path), path)
}

/**
 * Decodes UTF-8, or UTF-16 in either byte order, with or without a byte-order mark, and makes
 * every line end `\n`. Any other encoding is refused, since guessing would change the text.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    throw notUnicode(name, lenient, lenient.indexOf('\uFFFD'))
  }
  if (text.includes('\0')) throw notUnicode(name, text, text.indexOf('\0'))
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

function readBytes(path: string): Uint8Array {
  let reason: string
  try {
    const stats = statSync(path)
    if (stats.isDirectory()) reason = 'it is a folder, not a file'
    else if (stats.size > MAX_FILE_BYTES) reason = 'it is larger than the limit of 64 MB'
    else return readFileSync(path)
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    reason = missing ? 'there is no such file. Check the path' : messageOf(error)
  }
  throw new BinderyError('BAD_FILE', `Cannot read ${path}: ${reason}.`)
}

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

function notUnicode(name: string, text: string, index: number): BinderyError {
  const lines = text.slice(0, index).split(/\r\n?|\n/)
  const place = `${name}:${lines.length}:${lines.at(-1)!.length + 1}`
  return new BinderyError('BAD_FILE', `${place}: This is not UTF-8 text. Save the file as UTF-8.`)
}
