import type { Dialect } from './dialect'
import type { Outbox } from './outbox'
import type { Spelling, Sql } from './sql'
import type { Result, Row, Step } from './step'

export type DatabaseKind = Dialect['kind']

export type { Result, Row, Step }

/** Runs SQL written for one kind of database, with that kind's placeholders. */
export interface Session {
  query(text: string, values?: readonly unknown[]): Promise<Result>
}

/** A transaction whose changes subscribers may want to hear of. */
export interface Publisher {
  readonly outbox: Outbox
  /** Queues a message for after the commit. Absent when nobody listens. */
  readonly publish: ((message: string) => void) | undefined
  /**
   * If all that waits in the outbox is the check of the guess that nobody listens, takes it out. The
   * caller's statement must then fail with the fault `refused` where this condition holds.
   */
  readonly takeCheck?: () => Sql | undefined
}

export interface MutateOptions {
  /** It behaves as if no other serializable one ran beside it, or fails with the fault `deadlock`. */
  readonly serializable?: boolean
  /** It may guess that nobody listens, to save a round trip, and fail with the fault `refused`. */
  readonly hasty?: boolean
}

export interface Listener {
  message(text: string): void
  /** Listening has resumed after a break, during which messages may have been lost. */
  gap(): void
}

export interface ConnectOptions {
  /** In milliseconds; 0 for no limit. */
  readonly statementTimeout?: number
  /** The same PostgreSQL database without a pooler. It is used only if the URL is a pooler's. */
  readonly directUrl?: string
  /** Leaves a SQLite file's journal mode as it is. The mode is stored, and other programs may mind. */
  readonly keepsJournal?: boolean
}

/** An open database: a pool on a server, or one handle on a file. */
export interface Connection extends Session, Spelling {
  readonly kind: DatabaseKind
  readonly dialect: Dialect
  /** The PostgreSQL schema or MySQL database that holds the tables; `main` on SQLite. */
  readonly namespace: string
  /** How many sessions it can have at once. */
  readonly capacity: number
  /** Whether a statement that comes again is prepared already. Behind a pooler it is not. */
  readonly keepsPrepared: boolean
  /** What makes the bare name of a table mean one in `namespace`, for the steps run with it. */
  readonly enterNamespace: readonly Step[]
  /** With `isOneRow`, no more than the first row is wanted. */
  query(text: string, values?: readonly unknown[], isOneRow?: boolean): Promise<Result>
  /** Runs steps on one session. */
  run(steps: readonly Step[]): Promise<void>
  /**
   * Commits if `work` resolves and rolls back if it rejects. A `snapshot` is read-only and sees
   * one moment throughout.
   */
  transaction<T>(work: (session: Session) => Promise<T>, mode?: 'write' | 'snapshot'): Promise<T>
  /**
   * One session for the caller alone, with no transaction begun and no statement timeout. Behind a
   * pooler, it is sure to outlast a transaction only if `listen` succeeds.
   */
  reserve<T>(work: (session: Session) => Promise<T>): Promise<T>
  /** A write transaction that can publish messages. */
  mutate<T>(work: (publisher: Publisher) => Promise<T>, options?: MutateOptions): Promise<T>
  /** Hears every transaction that commits after this resolves. Resolves to the way to stop. */
  listen(listener: Listener): Promise<() => void>
  /** Waits for the work in hand, and refuses any more. */
  close(): Promise<void>
}
