import { setImmediate } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'
import { EventStream } from '../../support/event-stream'
import { parseJson } from '../../support/json'
import { remember } from '../../support/remember'
import type { Connection } from '../dialects/connection'
import type { Answer } from '../read/call'
import type { Change } from './change'

/** Changes that one subscriber's payloads may lag behind. One mutation can make this many. */
const MAX_BACKLOG = 100_000
const BURST = 50

/** A change, as all of its subscribers get it. */
export interface Occasion {
  readonly change: Change
  /** The statements run for it so far, which subscribers who ask the same can share. */
  readonly reads: Map<string, Promise<Answer>>
}

/** Makes the event for a change, or nothing if the subscriber does not want it. */
export type Present<T> = (occasion: Occasion) => Promise<T | undefined>

interface Subscriber {
  take(item: Occasion | Error): void
  end(): void
  /** Drops the changes that are still waiting. */
  stop(): void
}

/** Hands the changes of a database to its subscribers. It listens only while there are any. */
export class Hub {
  readonly #connection: Connection
  readonly #byModel = new Map<string, Set<Subscriber>>()
  #listening: Promise<() => void> | undefined

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /**
   * Events come in the order of their commits. An `Error` among them stands for events that could
   * not be delivered; the stream goes on after it.
   */
  async subscribe<T>(model: string, present: Present<T>): Promise<EventStream<T | Error>> {
    const stream = new EventStream<T | Error>(() => this.#remove(model, subscriber))
    const subscriber = feed(stream, present)
    remember(this.#byModel, model, () => new Set()).add(subscriber)
    try {
      await (this.#listening ??= this.#listen())
      return stream
    } catch (error) {
      stream.end()
      throw error
    }
  }

  close(): void {
    for (const subscriber of this.#everyone()) subscriber.end()
  }

  #listen(): Promise<() => void> {
    return this.#connection.listen({
      message: (text) => {
        const change = parseChange(text)
        if (!change) return this.#reportGap('An event from another process could not be read')
        const occasion = { change, reads: new Map() }
        for (const subscriber of this.#byModel.get(change.model) ?? []) subscriber.take(occasion)
      },
      gap: () => this.#reportGap('The connection to the database was lost for a while'),
    })
  }

  #reportGap(reason: string): void {
    const message =
      `${reason}, so events may have been missed. The subscription goes on; ` +
      'read again what it keeps up to date.'
    for (const subscriber of this.#everyone()) subscriber.take(new BinderyError('NETWORK', message))
  }

  #remove(model: string, subscriber: Subscriber): void {
    const subscribers = this.#byModel.get(model)!
    subscriber.stop()
    subscribers.delete(subscriber)
    if (subscribers.size === 0) this.#byModel.delete(model)
    if (this.#byModel.size > 0) return
    this.#listening?.then((stop) => stop()).catch(() => {})
    this.#listening = undefined
  }

  #everyone(): Subscriber[] {
    return [...this.#byModel.values()].flatMap((subscribers) => [...subscribers])
  }
}

/** Presents changes one at a time and at once, so that a slow reader still sees fresh rows. */
function feed<T>(stream: EventStream<T | Error>, present: Present<T>): Subscriber {
  let last = Promise.resolve()
  let backlog = 0
  let delivered = 0
  let stopped = false
  const deliver = async (item: Occasion | Error): Promise<void> => {
    if (stopped) return
    const event = item instanceof Error ? item : await present(item).catch((error: Error) => error)
    if (event !== undefined) stream.push(event)
    // A burst must leave the reader time to keep up, or it would overflow the stream.
    if (--backlog > 0 && ++delivered % BURST === 0) await setImmediate()
  }
  return {
    take(item) {
      if (++backlog <= MAX_BACKLOG) last = last.then(() => deliver(item))
      else stream.fail(fellBehind())
    },
    end: () => stream.end(),
    stop: () => (stopped = true),
  }
}

function parseChange(text: string): Change | undefined {
  try {
    return parseJson(text) as Change
  } catch {
    return undefined
  }
}

function fellBehind(): BinderyError {
  const message =
    `The subscription fell more than ${MAX_BACKLOG} changes behind the database, so it was ended. ` +
    'Select less in it, then subscribe again.'
  return new BinderyError('LIMIT', message)
}
