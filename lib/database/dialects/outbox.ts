import { BinderyError } from '../../support/errors'
import type { Result, Step } from './step'

/** Runs steps in order, and stops at the first that fails. */
export interface Runner {
  run(steps: readonly Step[]): Promise<void>
  /** Whether the steps of one run are a transaction by themselves. */
  readonly runsAtomically: boolean
}

/**
 * The statements of one write transaction. They wait here until someone needs a result, so that
 * a database which can take several at once gets them in one round trip.
 */
export class Outbox {
  readonly #runner: Runner
  readonly #opening: readonly Step[]
  #waiting: Step[] = []
  #begun = false
  #ended = false
  #running: Promise<unknown> | undefined

  /** `opening` begins the transaction. */
  constructor(runner: Runner, opening: readonly string[]) {
    this.#runner = runner
    this.#opening = opening.map((text) => ({ text }))
  }

  /** A failure of the step is thrown by whichever call next waits for the database. */
  send(step: Step): void {
    this.#waiting.push(step)
  }

  /** Takes a step back, if it is the only one that the transaction has so far. */
  withdraw(step: Step): boolean {
    const isAlone = !this.#begun && this.#waiting.length === 1 && this.#waiting[0] === step
    if (isAlone) this.#waiting.pop()
    return isAlone
  }

  async ask(step: Step): Promise<Result> {
    let answer!: Result
    this.send({ ...step, done: (result) => (answer = result) })
    await this.flush()
    return answer
  }

  flush(): Promise<void> {
    if (!this.#begun) this.#waiting.unshift(...this.#opening)
    this.#begun = true
    return this.#run()
  }

  commit(): Promise<void> {
    const isOneAlready = this.#runner.runsAtomically || this.#waiting.length <= 1
    if (!this.#begun && isOneAlready) return this.#run()
    this.send({ text: 'COMMIT' })
    return this.flush()
  }

  /** Whoever still holds the outbox can run nothing after this. */
  async rollBack(): Promise<void> {
    this.#ended = true
    await this.#running?.catch(() => {})
    if (this.#begun) await this.#runner.run([{ text: 'ROLLBACK' }])
  }

  #run(): Promise<void> {
    if (this.#ended) return Promise.reject(new BinderyError('CLOSED', 'The transaction has ended.'))
    const steps = this.#waiting
    if (steps.length === 0) return Promise.resolve()
    this.#waiting = []
    return (this.#running = this.#runner.run(steps))
  }
}

/** For a driver that takes one statement at a time. */
export async function runInTurn(
  steps: readonly Step[],
  query: (text: string, values?: readonly unknown[]) => Result | Promise<Result>,
): Promise<void> {
  for (const { text, values, done, explain } of steps) {
    let result: Result
    try {
      const outcome = query(text, values)
      result = outcome instanceof Promise ? await outcome : outcome
    } catch (error) {
      throw explain ? explain(error) : error
    }
    done?.(result)
  }
}
