import { setImmediate } from 'node:timers/promises'
import type { WritePlan } from './plan'

const LONGEST_WAIT_NS = 2_000_000n
/** A clock that is further behind than this has been set back, and is believed. */
const LONGEST_LEAD = 1000

/**
 * Gives a mutation a later time than those on the same models that ended before it began, so that
 * `createdAt` sorts rows as they were made and every update moves `updatedAt`. It waits for the next
 * millisecond rather than run ahead, since a row from the future fails `createdAt_lte: now`.
 */
export class Clock {
  readonly #written = new Map<string, number>()
  readonly #created = new Map<string, number>()

  async next({ root, stamps }: WritePlan): Promise<number> {
    const latestIn = (times: Map<string, number>): number =>
      Math.max(...[...stamps].map((model) => times.get(model) ?? 0))
    const [written, began] = [latestIn(this.#written), process.hrtime.bigint()]
    while (Date.now() === written && process.hrtime.bigint() - began < LONGEST_WAIT_NS)
      await setImmediate()
    // Only a clock that stands still, as in a test, has to be run ahead of, and then as little as will do.
    const latest = root.kind === 'create' ? latestIn(this.#created) : written
    const now = Date.now()
    return now > latest || latest - now > LONGEST_LEAD ? now : latest + 1
  }

  ended({ stamps, creates }: WritePlan, time: number): void {
    const note = (times: Map<string, number>, model: string): void => {
      const latest = times.get(model) ?? 0
      if (time > latest || latest - time > LONGEST_LEAD) times.set(model, time)
    }
    for (const model of stamps) note(this.#written, model)
    for (const { name } of creates.keys()) if (stamps.has(name)) note(this.#created, name)
  }
}
