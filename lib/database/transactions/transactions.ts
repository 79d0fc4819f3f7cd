import { AsyncLocalStorage } from 'node:async_hooks'
import { BinderyError } from '../../support/errors'
import { MAX_TRANSACTION_ATTEMPTS, TRANSACTION_TIMEOUT } from '../../support/limits'
import type { Connection, Publisher } from '../dialects/connection'
import { faultOf } from '../dialects/failures'
import { OpenTransaction } from './open-transaction'
import type { Fate } from './open-transaction'
import { backOff, deadlocked } from './retry'

type Work<T> = (transaction: OpenTransaction) => Promise<T>

/** Runs callers' functions in transactions, and refuses the calls that could only wait for themselves. */
export class Transactions {
  readonly #connection: Connection
  /** The transaction whose function made the call in hand. */
  readonly #around = new AsyncLocalStorage<OpenTransaction>()
  /** For each transaction, how many calls its function has waiting for another connection. */
  readonly #waiting = new Map<Fate, number>()
  #open = 0

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** The transaction whose function is making the present call, if any. */
  get current(): OpenTransaction | undefined {
    const around = this.#open > 0 ? this.#around.getStore() : undefined
    return around?.isOpen ? around : undefined
  }

  /** Commits when `work` resolves, and runs it again if it loses a race. In a `parent` it is one part of that. */
  async run<T>(work: Work<T>, timeout = TRANSACTION_TIMEOUT, parent?: OpenTransaction): Promise<T> {
    if (parent)
      return parent.part((publisher) => this.#within(new OpenTransaction(publisher, parent), work))
    for (let attempt = 1; ; attempt++) {
      let fate: Fate = {}
      const timed = (publisher: Publisher): Promise<T> => {
        const transaction = new OpenTransaction(publisher)
        fate = transaction.fate
        return this.#inTime(this.#within(transaction, work), fate, timeout)
      }
      try {
        return await this.#connection.mutate(timed, { serializable: true })
      } catch (error) {
        if (!(fate.failure?.retry ?? faultOf(error) === 'deadlock')) throw error
        if (attempt >= MAX_TRANSACTION_ATTEMPTS) throw deadlocked('transaction', attempt, error)
        await backOff(attempt)
      }
    }
  }

  /** Runs a call that is made on `transaction`, or with none on the database itself. */
  admit<T>(transaction: OpenTransaction | undefined, call: () => Promise<T>): Promise<T> {
    const { current } = this
    if (!current || current === transaction) return call()
    if (transaction?.fate === current.fate)
      return Promise.reject(wouldDeadlock('an enclosing transaction'))
    return transaction ? call() : this.#outside(current.fate, call)
  }

  /** For work that waits until every transaction has ended. */
  refuseInside(what: string): void {
    if (!this.current) return
    const message = `${what} inside a transaction would deadlock, since it waits for that to end. Do it before or after.`
    throw new BinderyError('BAD_OPTION', message)
  }

  async #outside<T>(fate: Fate, call: () => Promise<T>): Promise<T> {
    const count = (change: number): void => {
      const calls = (this.#waiting.get(fate) ?? 0) + change
      if (calls > 0) this.#waiting.set(fate, calls)
      else this.#waiting.delete(fate)
    }
    count(1)
    try {
      if (this.#waiting.size >= this.#connection.capacity) throw wouldDeadlock('the outer binding')
      return await call()
    } finally {
      count(-1)
    }
  }

  async #within<T>(transaction: OpenTransaction, work: Work<T>): Promise<T> {
    this.#open++
    try {
      const result = await this.#around.run(transaction, work, transaction)
      await transaction.end()
      if (transaction.fate.failure) throw transaction.fate.failure.error
      return result
    } finally {
      await transaction.end()
      // While it is on, every promise in the process pays for it.
      if (--this.#open === 0) this.#around.disable()
    }
  }

  #inTime<T>(running: Promise<T>, fate: Fate, timeout: number): Promise<T> {
    if (timeout === 0) return running
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const advice = this.#waiting.has(fate)
          ? 'It was waiting for a call on the outer binding, which may need a row that it has locked. Make that call on the transaction.'
          : 'Do slow work before it, or raise its timeout.'
        const error = new BinderyError(
          'TIMEOUT',
          `The transaction took more than ${timeout} ms, and was undone. ${advice}`,
        )
        fate.failure = { error, retry: false }
        reject(error)
      }, timeout)
      running
        .then(resolve, reject)
        .finally(() => clearTimeout(timer))
        .catch(() => {})
    })
  }
}

function wouldDeadlock(where: string): BinderyError {
  const message =
    `A call on ${where} from inside a transaction would deadlock: it needs a connection, and none ` +
    'is free until the transaction ends. Make the call on the binding that the function is given.'
  return new BinderyError('BAD_OPTION', message)
}
