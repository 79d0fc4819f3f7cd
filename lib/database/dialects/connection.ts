import type { Dialect } from './dialect'

export type DatabaseKind = Dialect['kind']

export type Row = Record<string, unknown>

export interface Result {
  rows: Row[]
  /** Rows that an INSERT, UPDATE or DELETE matched. */
  changed: number
  /** The AUTO_INCREMENT value of an INSERT, on MySQL, which has no RETURNING. */
  insertId?: number
}

/** Runs SQL written for one kind of database, with that kind's placeholders. */
export interface Session {
  query(text: string, values?: readonly unknown[]): Promise<Result>
}

/** A transaction whose changes subscribers may want to hear of. */
export interface Publisher extends Session {
  /** Queues a message for after the commit. Absent when nobody listens. */
  readonly publish: ((message: string) => void) | undefined
}

export interface Listener {
  message(text: string): void
  /** Listening has resumed after a break, during which messages may have been lost. */
  gap(): void
}

export interface ConnectOptions {
  /** In milliseconds; 0 for no limit. */
  readonly statementTimeout?: number
}

/** An open database: a pool on a server, or one handle on a file. */
export interface Connection extends Session {
  readonly kind: DatabaseKind
  readonly dialect: Dialect
  /** The PostgreSQL schema or MySQL database that holds the tables; `main` on SQLite. */
  readonly namespace: string
  /** Quotes a name. */
  quote(name: string): string
  /** Quotes the name of a table in `namespace`. */
  table(name: string): string
  /** The placeholder for the value at `position`, counted from 1. */
  placeholder(position: number): string
  /**
   * Commits if `work` resolves and rolls back if it rejects. A `snapshot` is read-only and sees
   * one moment throughout.
   */
  transaction<T>(work: (session: Session) => Promise<T>, mode?: 'write' | 'snapshot'): Promise<T>
  /** One session for the caller alone, with no transaction begun and no statement timeout. */
  reserve<T>(work: (session: Session) => Promise<T>): Promise<T>
  /** A write transaction that can publish messages. */
  mutate<T>(work: (session: Publisher) => Promise<T>): Promise<T>
  /** Hears every transaction that commits after this resolves. Resolves to the way to stop. */
  listen(listener: Listener): Promise<() => void>
  /** Waits for the work in hand, and refuses any more. */
  close(): Promise<void>
}
