export type Row = Record<string, unknown>

/** How every driver gives an integer: as a number, or as its digits if a number would round it. */
export function exactInteger(integer: bigint | string): number | string {
  const number = Number(integer)
  return Number.isSafeInteger(number) ? number : String(integer)
}

export interface Result {
  rows: Row[]
  /** Rows that an INSERT, UPDATE or DELETE matched. */
  changed: number
  /** The AUTO_INCREMENT value of an INSERT, on MySQL, which has no RETURNING. */
  insertId?: number
}

/** One of several statements that are run together. */
export interface Step {
  readonly text: string
  readonly values?: readonly unknown[]
  /** It is not worth keeping prepared. */
  readonly once?: boolean
  /** It may be called only after later steps have run, so it cannot stop them. */
  readonly done?: (result: Result) => void
  /** Gives the error to throw for a failure of this step. */
  readonly explain?: (error: unknown) => unknown
}
