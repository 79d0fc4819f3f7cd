import { createHash } from 'node:crypto'
import { BoundedCache } from '../../support/bounded-cache'
import type { Step } from './connection'
import type { Naming } from './postgres-flight'

/** Characters of SQL that one connection prepares before it is replaced by a fresh one. */
const PREPARED_TEXT = 500_000
const UNNAMED: Naming = { name: '', known: false }

/** The statements that a pool has seen. One is prepared when it comes again, so one-offs crowd nothing out. */
export function seenStatements(): BoundedCache<string, true> {
  return new BoundedCache(PREPARED_TEXT, (text) => text.length)
}

/**
 * What one connection has prepared. A name is a hash of the text, so that it can never run another
 * statement, even where a pooler lets several clients share a session.
 */
export class PreparedStatements {
  readonly #seen: BoundedCache<string, true> | undefined
  readonly #names = new Map<string, Naming>()
  #size = 0

  /** Without `seen`, nothing is prepared. */
  constructor(seen: BoundedCache<string, true> | undefined) {
    this.#seen = seen
  }

  get isFull(): boolean {
    return this.#size > PREPARED_TEXT
  }

  nameOf({ text, values, once }: Step): Naming {
    if (once || !values || !this.#seen) return UNNAMED
    const naming = this.#names.get(text)
    if (naming || this.isFull) return naming ?? UNNAMED
    if (!this.#seen.get(text)) {
      this.#seen.set(text, true)
      // The server also keeps the type of every record that a connection has built.
      this.#size += text.length / 10
      return UNNAMED
    }
    const name = `bindery_${createHash('sha256').update(text).digest('hex').slice(0, 40)}`
    this.#names.set(text, { name, known: true })
    this.#size += text.length + 500
    return { name, known: false }
  }

  /** For steps that failed or never ran, and so may not have been prepared. */
  forget(steps: readonly Step[]): void {
    for (const { text } of steps) if (this.#names.delete(text)) this.#size -= text.length + 500
  }
}
