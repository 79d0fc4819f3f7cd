import type { Socket } from 'node:net'
import { StatementError } from './failures'

/** How long past the time limit a server has to report that itself, which leaves its session usable. */
const GRACE = 5000
const LONGEST_TIMER = 2 ** 31 - 1
/** How long a server has to answer a goodbye. */
const FAREWELL = 2000

type Taken<Client> = (error: Error | null | undefined, client: Client | undefined) => void

/** What one socket is waiting for. */
interface Due {
  replies: number
}

/** Ends the waits of one pool for a server that has fallen silent. */
export class Patience {
  readonly #limit: number
  readonly #connectTimeout: number
  readonly #sockets = new Map<Socket, Due>()
  readonly #queue = new Set<(error: Error) => void>()
  #servedAt = 0

  /** Both are in milliseconds, or 0 for no limit. */
  constructor(statementTimeout: number, connectTimeout: number) {
    this.#limit = statementTimeout && Math.min(statementTimeout + GRACE, LONGEST_TIMER)
    this.#connectTimeout = connectTimeout
  }

  /**
   * Takes a connection from a pool. If none can be made and none has come free meanwhile, the whole
   * queue fails, since each caller would otherwise wait in turn for a timeout of its own.
   */
  take<Client extends { release(): void }>(ask: (taken: Taken<Client>) => void): Promise<Client> {
    return new Promise((resolve, reject) => {
      this.#queue.add(reject)
      ask((error, client) => {
        const isWanted = this.#queue.delete(reject)
        if (!error) {
          this.#servedAt = performance.now()
          return isWanted ? resolve(client!) : client!.release()
        }
        reject(new StatementError('connection', error))
        const timedOut = /timeout|ETIMEDOUT/i.test(error.message)
        if (!timedOut || performance.now() - this.#servedAt < this.#connectTimeout / 2) return
        for (const fail of this.#queue) fail(new StatementError('connection', error))
        this.#queue.clear()
      })
    })
  }

  /** Breaks the socket if nothing moves on it for too long before `reply` settles. */
  awaiting<T>(socket: Socket, reply: Promise<T>): Promise<T> {
    const due = this.#sockets.get(socket) ?? this.#watch(socket)
    const settled = (): void => void due.replies--
    due.replies++
    reply.then(settled, settled)
    return reply
  }

  /** Waits a short while for `goodbye`, and breaks the sockets that it has not closed. */
  async leave(goodbye: Promise<unknown>): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    // The timer also keeps the process running, which idle sockets do not.
    await Promise.race([goodbye, new Promise((resolve) => (timer = setTimeout(resolve, FAREWELL)))])
    clearTimeout(timer)
    for (const socket of this.#sockets.keys()) socket.destroySoon()
  }

  /** A socket starts its timer again whenever it reads or writes, so it is set only once. */
  #watch(socket: Socket): Due {
    const due = { replies: 0 }
    if (socket.destroyed) return due
    this.#sockets.set(socket, due)
    socket.once('close', () => this.#sockets.delete(socket))
    socket.setTimeout(this.#limit).on('timeout', () => {
      if (due.replies === 0) return
      const { bytesRead } = socket
      // After this process was kept busy, the timer runs before the reply that is waiting is read.
      setImmediate(() => {
        if (socket.bytesRead !== bytesRead) return
        socket.destroy(new Error(`it sent nothing for ${this.#limit / 1000} seconds`))
      })
    })
    return due
  }
}
