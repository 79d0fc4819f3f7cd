import { randomUUID } from 'node:crypto'
import { setImmediate } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'
import type { ClientClass } from './postgres-client'
import { StatementError } from './failures'
import type { Step } from './step'

/** One name for all, since a pooler leaves the LISTEN behind in a session that others use. */
const PROBE = 'bindery_probe'
const PROBE_WAIT = 2000
const BEGINS = /^BEGIN\b/
const ENDS = /^(COMMIT|ROLLBACK)$/

/** The statement that gives a session our settings, or with `local` only its transaction. */
export function settingsSql(version: number, timeout: number, local: boolean): string {
  const settings = {
    statement_timeout: timeout,
    TimeZone: 'UTC',
    DateStyle: 'ISO',
    extra_float_digits: 3,
    standard_conforming_strings: 'on',
    // Compiling a statement with many subqueries takes far longer than running it.
    ...(version >= 11 && { jit: 'off' }),
  }
  const calls = Object.entries(settings).map(
    ([name, value]) => `set_config('${name}', '${value}', ${local})`,
  )
  return `SELECT ${calls.join(', ')}`
}

/**
 * Behind a pooler, each transaction may run in another session, which other clients use too. So
 * the settings go out with the first statement of each transaction, and end with it.
 */
export class LocalSettings {
  readonly #settings: Step
  #begun = false

  constructor(text: string) {
    this.#settings = { text }
  }

  /** The steps to send in place of these. */
  around(steps: readonly Step[]): readonly Step[] {
    const wasBegun = this.#begun
    const begins = BEGINS.test(steps[0]?.text ?? '')
    this.#begun = (wasBegun || begins) && !ENDS.test(steps.at(-1)?.text ?? '')
    if (wasBegun || ENDS.test(steps[0]?.text ?? '')) return steps
    // An isolation level must be chosen before any SELECT.
    return steps.toSpliced(begins ? 1 : 0, 0, this.#settings)
  }
}

/**
 * Rejects unless a client of `Listening` keeps its session while idle, on the database that clients
 * of `Pooled` reach. Only a notification can show it: a pooler accepts LISTEN in any mode.
 */
export async function proveSessions(Pooled: ClientClass, Listening: ClientClass): Promise<void> {
  const config = { query_timeout: 10_000 }
  const [sender, listener] = [new Pooled(config), new Listening(config)]
  const token = randomUUID()
  let timer: NodeJS.Timeout | undefined
  let heard = false
  try {
    await Promise.all([sender.connect(), listener.connect()])
    await listener.query(`LISTEN ${PROBE}`)
    await new Promise<void>((resolve, reject) => {
      listener.on('notification', ({ payload }) => {
        if ((heard ||= payload === token)) resolve()
      })
      sender
        .query(`NOTIFY ${PROBE}, '${token}'`)
        .then(() => (timer = heard ? undefined : setTimeout(resolve, PROBE_WAIT)), reject)
    })
    await setImmediate()
  } catch (cause) {
    throw new StatementError('connection', cause)
  } finally {
    clearTimeout(timer)
    for (const client of [sender, listener]) void client.end()
  }
  if (heard) return
  const message =
    Listening === Pooled
      ? 'Subscriptions and webhooks need a session of their own, which the connection pooler does ' +
        'not give in transaction mode. Set directUrl (for commands, DIRECT_URL) to a URL of the ' +
        'same database without the pooler.'
      : 'The direct URL does not hear what is sent through the database URL. It must name the ' +
        'same database, with no pooler in transaction mode between.'
  throw new BinderyError('BAD_OPTION', message)
}
