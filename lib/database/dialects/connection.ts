export type DatabaseKind = 'sqlite' | 'postgres' | 'mysql'

export type Row = Record<string, unknown>

/** Runs SQL written for one kind of database, with that kind's placeholders. */
export interface Session {
  query(text: string, values?: readonly unknown[]): Promise<{ rows: Row[]; changed: number }>
}

/** An open database: a pool on a server, or one handle on a file. */
export interface Connection extends Session {
  readonly kind: DatabaseKind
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
  close(): Promise<void>
}
