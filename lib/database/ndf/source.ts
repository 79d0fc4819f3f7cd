import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { crc32 } from 'node:zlib'
import { openPromise } from 'yauzl'
import type { Entry, ZipFile } from 'yauzl'
import { BinderyError, messageOf } from '../../support/errors'
import { parseJson } from '../../support/json'
import { decodeText, readText } from '../../support/read-text'
import { VALUE_TYPES } from './format'
import type { ValueType } from './format'

/** An export to be read, in a folder or a zip. */
export interface Source {
  /** The files of one kind, in the order of their numbers. */
  files(type: ValueType): SourceFile[]
  close(): void
}

export interface SourceFile {
  readonly path: string
  /** The file's `values`, read anew on each call. */
  records(): Promise<unknown[]>
}

/** What a folder or zip holds. Names use `/`, and those of folders end with one. */
interface Listing {
  readonly names: readonly string[]
  read(name: string): Promise<string>
  close(): void
}

/** As for a file in a folder. */
const MAX_ENTRY_BYTES = 64 * 1024 * 1024
/** What file managers add to a folder or a zip. */
const LITTER = /(^|\/)(\.[^/]|__MACOSX\/)/

export async function openSource(path: string): Promise<Source> {
  if (!existsSync(path)) throw bad(`Cannot read ${path}: there is no such file or folder.`)
  const listing = statSync(path).isDirectory() ? listFolder(path) : await listZip(path)
  const names = listing.names.filter((name) => !LITTER.test(name))
  const json = names.filter((name) => /\.json$/i.test(name))
  const stray = json.find((name) => !typeOf(name))
  if (stray !== undefined || !names.some(typeOf)) {
    listing.close()
    const problem =
      stray === undefined ? `${path} is no export` : `${join(path, stray)} is misplaced`
    throw bad(`${problem}: the data belongs in JSON files under nodes/, lists/ and relations/.`)
  }
  json.sort(new Intl.Collator('en', { numeric: true }).compare)
  return {
    files: (type) =>
      json
        .filter((name) => typeOf(name) === type)
        .map((name) => ({
          path: join(path, name),
          records: async () => parseFile(await listing.read(name), join(path, name), type),
        })),
    close: listing.close,
  }
}

/** Blames the record at `index` of a file. */
export function recordError(file: SourceFile, index: number, problem: string): BinderyError {
  return bad(`${file.path}, record ${index + 1}: ${problem} Nothing was imported.`)
}

function typeOf(name: string): ValueType | undefined {
  const folder = name.split('/').at(-2)?.toLowerCase()
  return VALUE_TYPES.find((type) => type === folder)
}

function listFolder(path: string): Listing {
  const names = readdirSync(path).flatMap((name) => {
    if (!statSync(join(path, name), { throwIfNoEntry: false })?.isDirectory()) return name
    return ['', ...readdirSync(join(path, name))].map((inner) => `${name}/${inner}`)
  })
  return { names, read: async (name) => readText(join(path, name)), close() {} }
}

async function listZip(path: string): Promise<Listing> {
  const entries = new Map<string, Entry>()
  let zip: ZipFile | undefined
  try {
    const opened = (zip = await openPromise(path, { autoClose: false }))
    for await (const entry of opened.eachEntry()) entries.set(entry.fileName, entry)
    return {
      names: [...entries.keys()],
      read: (name) => readEntry(opened, entries.get(name)!, join(path, name)),
      close: () => opened.close(),
    }
  } catch (error) {
    zip?.close()
    throw bad(`${path} is neither a folder nor a whole zip file: ${messageOf(error)}`)
  }
}

async function readEntry(zip: ZipFile, entry: Entry, path: string): Promise<string> {
  if (entry.uncompressedSize > MAX_ENTRY_BYTES) {
    throw bad(`Cannot read ${path}: it is larger than the limit of 64 MB.`)
  }
  let bytes: Buffer
  try {
    bytes = await buffer(await zip.openReadStreamPromise(entry))
  } catch (error) {
    throw bad(`Cannot read ${path}: ${messageOf(error)}.`)
  }
  if (crc32(bytes) !== entry.crc32) throw bad(`Cannot read ${path}: the zip file is damaged.`)
  return decodeText(bytes, path)
}

function parseFile(text: string, path: string, type: ValueType): unknown[] {
  let file: { valueType?: unknown; values?: unknown } | null
  try {
    file = parseJson(text) as typeof file
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1]
    const line = position && `:${text.slice(0, Number(position)).split('\n').length}`
    throw bad(`${path}${line ?? ''}: This is not valid JSON: ${messageOf(error)}`)
  }
  if (file?.valueType === type && Array.isArray(file.values)) return file.values
  throw bad(`${path}: Expected { "valueType": "${type}", "values": [...] }.`)
}

function bad(message: string): BinderyError {
  return new BinderyError('BAD_FILE', message)
}
