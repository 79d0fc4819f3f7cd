import { randomUUID } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'
import type { ErrorCode } from '../../support/errors'
import { onAbort } from '../../support/on-abort'
import { exchangeFor, failureOf } from '../../transport/exchange'
import type { Cancel, Post } from '../../transport/exchange'
import { throttlingOf } from '../../transport/http-reply'
import type { Settings, Target } from './settings'

/** What may wait for one receiver. */
const MAX_WAITING = 100_000
const MAX_WAITING_CHARACTERS = 64_000_000
const FIRST_WAIT_MS = 500
const LONGEST_WAIT_MS = 60_000

interface Failure {
  readonly code: ErrorCode
  readonly problem: string
  readonly status?: number
  readonly retryAfter?: number
}

/** Posts one webhook's events. Taking an event never waits, so no receiver can hold up the database. */
export class Sender {
  readonly #target: Target
  readonly #settings: Settings
  readonly #waiting: string[] = []
  readonly #workers = new Set<Promise<void>>()
  readonly #stopping = new AbortController()
  #characters = 0
  /** Events that are lost and not yet reported. */
  #dropped = 0

  constructor(target: Target, settings: Settings) {
    this.#target = target
    this.#settings = settings
    setMaxListeners(settings.concurrency + 1, this.#stopping.signal)
  }

  add(body: string): void {
    if (this.#waiting.length >= MAX_WAITING || this.#characters > MAX_WAITING_CHARACTERS) {
      if (this.#dropped++ === 0) this.report('LIMIT', 'is so far behind that it drops new events.')
      return
    }
    this.#reportDropped('LIMIT', 'while it was too far behind')
    this.#waiting.push(body)
    this.#characters += body.length
    if (this.#workers.size >= this.#settings.concurrency) return
    const worker: Promise<void> = this.#work(() => this.#workers.delete(worker))
    this.#workers.add(worker)
  }

  /** Sends what it can within `grace` milliseconds, and reports the rest. */
  async close(grace: number): Promise<void> {
    const timer = setTimeout(() => {
      this.#dropped += this.#waiting.splice(0).length
      this.#stopping.abort()
    }, grace)
    await Promise.all(this.#workers)
    clearTimeout(timer)
    this.#reportDropped('CLOSED', 'when it was stopped')
  }

  report(code: ErrorCode, problem: string, status?: number): void {
    const message = `The webhook "${this.#target.name}" ${problem}`
    this.#settings.onError(new BinderyError(code, message, { status }))
  }

  /** `onIdle` runs in the same step that finds nothing waiting, so that no event is left behind. */
  async #work(onIdle: () => void): Promise<void> {
    for (let body; (body = this.#waiting.shift()) !== undefined;) {
      this.#characters -= body.length
      await this.#deliver(body).catch(() => this.#dropped++)
    }
    onIdle()
  }

  /** Rejects only if it is stopped. */
  async #deliver(body: string): Promise<void> {
    const { address, headers } = this.#target
    const { timeout, retries } = this.#settings
    const { signal } = this.#stopping
    const post = { address, headers: { ...headers, 'bindery-delivery': randomUUID() }, body }
    for (let attempts = 1; ; attempts++) {
      signal.throwIfAborted()
      const failure = await attempt(post, timeout, signal)
      if (!failure) return
      const { code, problem, status = 500, retryAfter = 0 } = failure
      if (attempts > retries || (status < 500 && status !== 408 && status !== 429)) {
        const tries = attempts === 1 ? '' : ` after ${attempts} attempts`
        // A receiver's path often holds its key.
        return this.report(
          code,
          `gave up an event${tries}: ${address.origin} ${problem}.`,
          failure.status,
        )
      }
      const wait = Math.max(FIRST_WAIT_MS * 2 ** (attempts - 1), retryAfter * 1000)
      await sleep(Math.min(wait, LONGEST_WAIT_MS), undefined, { signal })
    }
  }

  #reportDropped(code: ErrorCode, when: string): void {
    const count = this.#dropped
    this.#dropped = 0
    if (count > 0) this.report(code, `gave up ${count} event${count === 1 ? '' : 's'} ${when}.`)
  }
}

/** Resolves to nothing if the receiver took the event. Only the status counts, not the body. */
function attempt(post: Post, timeout: number, signal: AbortSignal): Promise<Failure | undefined> {
  return new Promise((resolve, reject) => {
    let cancel: Cancel | undefined
    let ended = false
    const end = (): void => {
      ended = true
      clearTimeout(timer)
      ignoreSignal()
    }
    const abandon = (): void => {
      end()
      cancel?.abort(new Error('The delivery was abandoned.'))
    }
    const timer = setTimeout(() => {
      resolve({ code: 'TIMEOUT', problem: `did not answer within ${timeout} ms` })
      abandon()
    }, timeout)
    const ignoreSignal = onAbort(signal, () => {
      reject(signal.reason)
      abandon()
    })
    exchangeFor(undefined)(post, {
      onStart(given) {
        cancel = given
        if (ended) abandon()
      },
      onHead(status, headers) {
        const problem = `answered with status ${status}`
        const failure = { code: 'BAD_RESPONSE', problem, status } as const
        resolve(status < 300 ? undefined : { ...failure, ...throttlingOf(status, headers) })
      },
      onData() {},
      onEnd: end,
      onError(error) {
        resolve({ code: 'NETWORK', problem: `could not be reached (${failureOf(error).why})` })
        end()
      },
    })
  })
}
