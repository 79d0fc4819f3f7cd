/**
 * A map that forgets what has not been used lately. It holds two generations and drops the older
 * when the newer fills, so a hit costs one lookup and no bookkeeping.
 */
export class BoundedCache<Key, Value> {
  #recent = new Map<Key, Value>()
  #older = new Map<Key, Value>()
  #weight = 0
  readonly #capacity: number
  readonly #weigh: (key: Key) => number

  /** At most twice `capacity` stays cached: in entries, or in whatever `weigh` measures. */
  constructor(capacity: number, weigh: (key: Key) => number = () => 1) {
    this.#capacity = capacity
    this.#weigh = weigh
  }

  get(key: Key): Value | undefined {
    const recent = this.#recent.get(key)
    if (recent !== undefined) return recent
    const older = this.#older.get(key)
    return older === undefined ? undefined : this.set(key, older)
  }

  /** Returns `value`, for `cache.get(key) ?? cache.set(key, compute())`. */
  set(key: Key, value: Value): Value {
    const weight = this.#weigh(key)
    if (weight > this.#capacity) return value
    if (this.#weight + weight > this.#capacity) {
      this.#older = this.#recent
      this.#recent = new Map()
      this.#weight = 0
    }
    this.#weight += weight
    this.#recent.set(key, value)
    return value
  }
}
