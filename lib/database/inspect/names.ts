import { createHash } from 'node:crypto'

/** PostgreSQL's limit, in bytes; MySQL allows one more. Every database gets the same names. */
const MAX_NAME_BYTES = 63

/** A name that every database accepts. Stored databases depend on how this shortens. */
export function fitName(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 8)
  return `${cut(name, MAX_NAME_BYTES - hash.length - 1)}_${hash}`
}

/** Whether `actual` is how we or Prisma 1 would have stored the name `wanted`. */
export function isSpellingOf(actual: string, wanted: string): boolean {
  return spellingsOf(wanted).some((name) => name.toLowerCase() === actual.toLowerCase())
}

/** Whether a name is as long as one that we or PostgreSQL cut, and so has lost its ending. */
export function isShortened(name: string): boolean {
  const bytes = Buffer.byteLength(name)
  // A cut never splits a character, which has up to four bytes.
  return bytes === MAX_NAME_BYTES || (bytes > MAX_NAME_BYTES - 4 && /_[\da-f]{8}$/.test(name))
}

/** PostgreSQL cut Prisma's long names without a word. */
function spellingsOf(name: string): string[] {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return [name]
  return [fitName(name), name, cut(name, MAX_NAME_BYTES)]
}

export function cut(name: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(bytes))
  return name.slice(0, read)
}

/** The tables of a database, or the columns of a table. Each can be matched once. */
export class Pool<T extends { readonly name: string }> {
  readonly #free = new Map<string, T[]>()
  readonly #recorded: ReadonlySet<string>

  /** What is `recorded` has a known purpose, and is not mistaken for something new. */
  constructor(items: Iterable<T>, recorded: Iterable<string>) {
    for (const item of items) {
      const key = item.name.toLowerCase()
      this.#free.set(key, [...(this.#free.get(key) ?? []), item])
    }
    this.#recorded = new Set(recorded)
  }

  get rest(): T[] {
    return [...this.#free.values()].flat()
  }

  /** Among all that are free, the one with this name in any spelling, the exact one first. */
  find(wanted: string | undefined, accept: (item: T) => boolean = () => true): T | undefined {
    const candidates = (wanted === undefined ? [] : spellingsOf(wanted))
      .flatMap((name) => this.#free.get(name.toLowerCase()) ?? [])
      .filter(accept)
    return candidates.find(({ name }) => name === wanted) ?? candidates[0]
  }

  /** The same, among those that nothing was recorded about. */
  findNew(wanted: string | undefined, accept: (item: T) => boolean = () => true): T | undefined {
    return this.find(wanted, (item) => !this.#recorded.has(item.name) && accept(item))
  }

  /** A name that was recorded needs no guessing, though MySQL may have lower-cased it. */
  findRecorded(recorded: string | undefined, caseSensitive: boolean): T | undefined {
    return this.find(recorded, ({ name }) => !caseSensitive || name === recorded)
  }

  take<Item extends T | undefined>(item: Item): Item {
    const siblings = item && this.#free.get(item.name.toLowerCase())
    siblings?.splice(siblings.indexOf(item!), 1)
    return item
  }
}
