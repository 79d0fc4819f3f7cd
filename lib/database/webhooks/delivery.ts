import { setTimeout as sleep } from 'node:timers/promises'
import { BinderyError, messageOf } from '../../support/errors'
import { stringifyJson } from '../../support/json'
import type { Reply, Transport } from '../../transport/transport'
import type { Connection } from '../dialects/connection'
import { Sender } from './sender'
import type { Settings, Target } from './settings'
import { takeTurns } from './turns'
import type { Turns } from './turns'

type Stream = AsyncIterableIterator<Reply>

/** How long the events in hand get to arrive once delivery is stopping. */
const GRACE_MS = 10_000
const QUIET_MS = 250
const LONGEST_WAIT_FOR_QUIET_MS = 3000

/** Subscribes for each target, and posts the events until it is closed or the database is. */
export async function deliver(
  { connection, executor }: { connection: Connection; executor: Transport },
  targets: readonly Target[],
  settings: Settings,
): Promise<{ close(): Promise<void> }> {
  const feeds = targets.map((target) => new Feed(executor, target, new Sender(target, settings)))
  let turns: Turns
  try {
    for (const feed of feeds) await feed.subscribe()
    turns = await takeTurns(connection, targets)
  } catch (error) {
    await Promise.all(feeds.map((feed) => feed.leave()))
    throw error
  }
  let closing: Promise<void> | undefined
  const stop = async (): Promise<void> => {
    await untilQuiet(feeds)
    await turns.close()
    await Promise.all(feeds.map((feed) => feed.leave()))
    await Promise.all(feeds.map(({ sender }) => sender.close(GRACE_MS)))
  }
  const close = (): Promise<void> => (closing ??= stop())
  // The streams end when the database closes, which then waits for the connection that holds the turns.
  void Promise.all(feeds.map((feed) => feed.run(turns))).then(close)
  return { close }
}

/** An event comes a little after its commit, so those of the last writes are still on their way. */
async function untilQuiet(feeds: readonly Feed[]): Promise<void> {
  for (let waited = 0; waited < LONGEST_WAIT_FOR_QUIET_MS; waited += QUIET_MS) {
    const since = performance.now()
    await sleep(QUIET_MS)
    if (feeds.every(({ heardAt }) => heardAt < since)) return
  }
}

/** One webhook's subscription. */
class Feed {
  readonly sender: Sender
  heardAt = -Infinity
  readonly #executor: Transport
  readonly #target: Target
  #stream: Stream | undefined
  #left = false

  constructor(executor: Transport, target: Target, sender: Sender) {
    this.sender = sender
    this.#executor = executor
    this.#target = target
  }

  async subscribe(): Promise<void> {
    const { name, operation } = this.#target
    const started = await this.#executor.subscribe({ operation, variables: {} })
    if (!(Symbol.asyncIterator in started)) {
      const message = `The webhook "${name}" is wrong. ${started.errors?.[0]?.message}`
      throw new BinderyError('BAD_OPTION', message)
    }
    this.#stream = started
    if (this.#left) await this.leave()
  }

  /** Resolves when no more events will come. Never rejects. */
  async run(turns: Turns): Promise<void> {
    try {
      for await (const reply of this.#stream!) {
        this.heardAt = performance.now()
        turns.offer(this.#target, () => this.#take(reply))
      }
    } catch (error) {
      this.sender.report('LIMIT', `missed events. ${messageOf(error)}`)
      await this.subscribe().then(
        () => this.run(turns),
        (cause) => this.sender.report('DATABASE', `has stopped. ${messageOf(cause)}`),
      )
    }
  }

  async leave(): Promise<void> {
    this.#left = true
    await this.#stream?.return?.()
  }

  #take({ data, errors }: Reply): void {
    if (Object.values(data ?? {}).some(Boolean)) this.sender.add(stringifyJson({ data, errors }))
    else this.sender.report('DATABASE', `missed an event. ${errors?.[0]?.message}`)
  }
}
