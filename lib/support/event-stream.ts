import { BinderyError } from './errors'

/** How many unread events a subscriber may have before it gets an error. */
const DEFAULT_QUEUE_LIMIT = 1000

interface Reader<T> {
  resolve(result: IteratorResult<T>): void
  reject(error: unknown): void
}

/**
 * Turns pushed events into an async iterator with a bounded queue. A reader gets every queued
 * event, then the end or the error. Unlike an async generator, `return()` takes effect at once,
 * even while a `next()` is pending.
 */
export class EventStream<T> implements AsyncIterableIterator<T> {
  readonly #queue: T[] = []
  readonly #readers: Reader<T>[] = []
  readonly #limit: number
  readonly #onStop: () => void
  #stopped = false
  #failure: { error: unknown } | undefined

  /** `onStop` runs once, as soon as no more events are wanted, whatever the reason. */
  constructor(onStop: () => void, limit: number = DEFAULT_QUEUE_LIMIT) {
    this.#onStop = onStop
    this.#limit = limit
  }

  push(event: T): void {
    if (this.#stopped) return
    const reader = this.#readers.shift()
    if (reader) reader.resolve({ value: event, done: false })
    else if (this.#queue.length < this.#limit) this.#queue.push(event)
    else {
      const message =
        `The subscriber fell more than ${this.#limit} events behind, so its subscription was ` +
        'ended. Read events faster or narrow the filter, then subscribe again.'
      this.fail(new BinderyError('LIMIT', message))
    }
  }

  fail(error: unknown): void {
    if (this.#stopped) return
    const reader = this.#readers.shift()
    if (reader) reader.reject(error)
    else this.#failure = { error }
    this.end()
  }

  end(): void {
    if (this.#stopped) return
    this.#stopped = true
    for (const reader of this.#readers.splice(0)) reader.resolve({ value: undefined, done: true })
    this.#onStop()
  }

  next(): Promise<IteratorResult<T>> {
    if (this.#queue.length > 0) return Promise.resolve({ value: this.#queue.shift()!, done: false })
    const failure = this.#failure
    this.#failure = undefined
    if (failure) return Promise.reject(failure.error)
    if (this.#stopped) return Promise.resolve({ value: undefined, done: true })
    return new Promise((resolve, reject) => this.#readers.push({ resolve, reject }))
  }

  return(): Promise<IteratorResult<T>> {
    this.#queue.length = 0
    this.#failure = undefined
    this.end()
    return Promise.resolve({ value: undefined, done: true })
  }

  async throw(error: unknown): Promise<IteratorResult<T>> {
    await this.return()
    throw error
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}

/**
 * Maps each event of `source`. Leaving ends `source` at once, and so does a `map` that throws.
 * `onEnd` runs when the stream is over, however that came about.
 */
export function mapStream<T, U>(
  source: AsyncIterator<T>,
  map: (event: T) => U | Promise<U>,
  onEnd?: () => void,
): AsyncIterableIterator<U> {
  const stop = async (): Promise<IteratorResult<U>> => {
    onEnd?.()
    await source.return?.()
    return { value: undefined, done: true }
  }
  const fail = async (error: unknown): Promise<never> => {
    await stop()
    throw error
  }
  return {
    async next() {
      try {
        const step = await source.next()
        if (!step.done) return { value: await map(step.value), done: false }
      } catch (error) {
        return fail(error)
      }
      onEnd?.()
      return { value: undefined, done: true }
    },
    return: stop,
    throw: fail,
    [Symbol.asyncIterator]() {
      return this
    },
  }
}
