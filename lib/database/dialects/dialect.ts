import type { ScalarType } from '../datamodel/model'
import type { Json } from './json'

export type Search = 'contains' | 'starts_with' | 'ends_with'

/** Why a row is locked: so that it stays, so that nobody else changes it, or to delete it. */
export type Lock = 'keep' | 'change' | 'delete'

/** The values of an `_in` list as they are bound. Lists of one `shape` share their SQL. */
export interface BoundList {
  readonly shape: number
  readonly values: readonly unknown[]
}

/** The SQL that differs by database. */
export interface Dialect {
  readonly kind: 'sqlite' | 'postgres' | 'mysql'
  /** Whether NULL sorts before every value. */
  readonly nullsFirst: boolean
  /** Whether the planner can start from the inside of an EXISTS, as it can with IN. */
  readonly reordersExists: boolean
  /** Whether a list built over an ordered subquery keeps its order. */
  readonly keepsOrder: boolean
  /** Whether OFFSET takes a bound value wherever it stands. */
  readonly bindsOffset: boolean
  /** Whether INSERT has RETURNING and ON CONFLICT. */
  readonly standardInsert: boolean
  /** What LIMIT takes to mean all rows. */
  readonly noLimit: string
  /** A condition that always holds, for a database that cannot time a statement by itself. */
  readonly watchdog?: string
  /**
   * For a database where a subquery in FROM cannot refer to the queries around it: another way to
   * have the ids of a page as a table, with the column `v`.
   */
  readonly idsOfPage?: (type: ScalarType, id: string, rows: string, slice: string) => string
  /** The clause that ends a locking SELECT of the table with this alias. */
  lock(lock: Lock, alias: string): string
  /** Sorts by one column, in an ORDER BY that may stand inside an aggregate. */
  order(
    column: string,
    how: { descending: boolean; nullable?: boolean; aggregated?: boolean },
  ): string
  /** The statement that gives the text of `json` in the column `json`. */
  select(json: Json, bytes: number): string
  /** The JSON text from that column, or null if it came to more than `bytes`. */
  finish(text: string | null): string | null
  /** The value to bind for a search. */
  pattern(search: Search, text: string): string
  search(search: Search, type: ScalarType, column: string, pattern: string): string
  bindList(type: ScalarType, values: readonly unknown[]): BoundList
  inList(type: ScalarType, column: string, shape: number, values: readonly string[]): string
}

/** Lists up to this length get a placeholder for each value; longer ones go as one JSON array. */
export const SHORT_LIST = 256

/** Repeats the last value up to a power of two, so that few statements serve all short lists. */
export function padList(values: readonly unknown[]): BoundList {
  const length = 2 ** Math.ceil(Math.log2(values.length))
  return { shape: length, values: Array.from({ length }, (_, at) => values[at] ?? values.at(-1)) }
}

/** A pattern for `LIKE ... ESCAPE '!'` in which `text` is only text. */
export function likePattern(search: Search, text: string): string {
  const literal = text.replace(/[!%_]/g, '!$&')
  return `${search === 'starts_with' ? '' : '%'}${literal}${search === 'ends_with' ? '' : '%'}`
}

/** Joins `parts` in groups, then the groups, to stay within limits on arguments and depth. */
export function inGroups(
  parts: readonly string[],
  join: (group: readonly string[]) => string,
): string {
  const size = 50
  if (parts.length <= size) return join(parts)
  const groups: string[] = []
  for (let at = 0; at < parts.length; at += size) groups.push(join(parts.slice(at, at + size)))
  return inGroups(groups, join)
}
