import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { BinderyError, messageOf } from '../support/errors'

/** A change that is made, or a task that is left, at a line of a file. */
export interface Note {
  readonly file: string
  readonly line: number
  readonly text: string
}

/** The usual names of folders that a build writes. */
const BUILT = new Set(['dist', 'build', 'coverage'])

/** A user's file, of which an edit changes no other byte, whatever its encoding and line ends. */
export class ProjectFile {
  /** The path as messages show it. */
  readonly name: string
  /** In an encoding other than UTF-16, each byte is one character. */
  readonly text: string
  readonly #path: string
  readonly #form: 'latin1' | 'utf16le' | 'utf16be'
  readonly #edits: { start: number; end: number; text: string }[] = []

  constructor(path: string) {
    this.#path = path
    this.name = relative('.', path)
    const bytes = attempt(`read ${this.name}`, () => readFileSync(path))
    const [first, second] = bytes.length % 2 === 0 ? bytes : []
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) this.#form = 'utf16le'
    else if ((first === 0xfe && second === 0xff) || (first === 0 && second)) this.#form = 'utf16be'
    else this.#form = 'latin1'
    if (this.#form === 'utf16be') bytes.swap16()
    this.text = bytes.toString(this.#form === 'latin1' ? 'latin1' : 'utf16le')
  }

  note(index: number, text: string): Note {
    const line = this.text.slice(0, Math.max(index, 0)).split(/\r\n?|\n/).length
    return { file: this.name, line, text }
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text })
  }

  save(): void {
    if (this.#edits.length === 0) return
    const edited = this.#edits
      .toSorted((a, b) => b.start - a.start)
      .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), this.text)
    const bytes = Buffer.from(edited, this.#form === 'latin1' ? 'latin1' : 'utf16le')
    if (this.#form === 'utf16be') bytes.swap16()
    attempt(`write ${this.name}`, () => writeFileSync(this.#path, bytes))
  }
}

/** The package's own files: not installed, built or linked ones, nor those of a package inside it. */
export function listFiles(folder: string, isRoot = true): string[] {
  const entries = attempt(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }))
  if (!isRoot && entries.some(({ name }) => name === 'package.json')) return []
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (!entry.isDirectory()) return entry.isFile() ? path : []
      return isRoot && BUILT.has(entry.name) ? [] : listFiles(path, false)
    })
}

function attempt<Result>(what: string, run: () => Result): Result {
  try {
    return run()
  } catch (cause) {
    throw new BinderyError('BAD_FILE', `Cannot ${what}: ${messageOf(cause)}`, { cause })
  }
}
