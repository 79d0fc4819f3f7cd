import type { Codec, Comparison, Typed } from './codec'
import type { Json, JsonObject } from './json'
import type { Sql } from './sql'

export type Search = 'contains' | 'starts_with' | 'ends_with' | 'equals'

/** Why a row is locked: so that it stays, so that nobody else changes it, or to delete it. */
export type Lock = 'keep' | 'change' | 'delete'

/** The values of a list as they are bound. Lists of one `shape` share their SQL. */
export interface BoundList<Value = unknown> {
  readonly shape: number
  readonly values: readonly Value[]
}

/** A question about the value at a path in a Json column. */
export type JsonTest =
  | { readonly kind: 'exists' | 'null' | 'true' | 'false' }
  | { readonly kind: 'string' | 'contains'; readonly operand: Sql }
  | { readonly kind: 'number'; readonly operator: Comparison; readonly operand: Sql }

/** What a database can do, which may depend on its version. Reads and writes never ask for its kind. */
export interface Capabilities {
  /** Whether NULL sorts before every value. */
  readonly nullsFirst: boolean
  /** Whether the planner can start from the inside of an EXISTS, as it can with IN. */
  readonly reordersExists: boolean
  /** Whether a list built over an ordered subquery keeps its order. */
  readonly keepsOrder: boolean
  /** Whether OFFSET takes a bound value wherever it stands. */
  readonly bindsOffset: boolean
  /** Whether a subquery in FROM can refer to the queries around it. */
  readonly correlatesFrom: boolean
  /** Whether aggregates can stand inside the expression that builds an object. */
  readonly aggregatesInline: boolean
  readonly hasWith: boolean
  readonly hasReturning: boolean
  readonly hasArrays: boolean
  /** Whether ALTER TABLE can rename a column without being told its whole definition again. */
  readonly renamesColumns: boolean
  /** Whether a column for long text can have a default. */
  readonly hasTextDefaults: boolean
  /** Whether INSERT has DEFAULT VALUES and ON CONFLICT. */
  readonly standardInsert: boolean
  /** Whether a serializable transaction reads a snapshot, even of the rows that it locks. */
  readonly readsSnapshot: boolean
}

/** The SQL that differs by database. */
export interface Dialect extends Capabilities {
  readonly kind: 'sqlite' | 'postgres' | 'mysql'
  /** What LIMIT takes to mean all rows. */
  readonly noLimit: Sql
  /** A condition that always holds, for a database that cannot time a statement by itself. */
  readonly watchdog?: Sql
  /** Present if the statements of a mutation can be sent without waiting for one another. */
  readonly registers?: Registers
  /** Without `correlatesFrom`: another way to have the ids of a page as a table with the column `v`. */
  readonly idsOfPage?: (type: Typed, id: Sql, rows: Sql, slice: Sql) => Sql | undefined
  codec(typed: Typed): Codec
  /** The clause that ends a locking SELECT of the table with this alias. Absent if none is needed. */
  readonly lock?: (lock: Lock, alias: Sql) => Sql
  /** Sorts by one value, in an ORDER BY that may stand inside an aggregate. */
  order(value: Sql, how: { descending: boolean; nullable?: boolean; aggregated?: boolean }): Sql
  /**
   * The statement that gives the text of `json` in the column `json`. It fails with the fault
   * `budget` as soon as its lists hold more than `rows` items.
   */
  select(json: Json, limits: { bytes: number; rows?: number }): Sql
  /** The JSON text from that column, or null if it came to more than `bytes`. */
  finish(text: string | null): string | null
  /** The JSON text of `json` in hexadecimal. */
  hex(json: readonly Json[]): Sql
  /** The value to bind for a search. */
  pattern(search: Search, text: string, caseless: boolean): string
  search(search: Search, typed: Typed, value: Sql, pattern: Sql, caseless: boolean): Sql
  /** The value to bind for a path into Json. */
  jsonPath(path: readonly string[]): unknown
  /** True or false, and NULL only if the column is. */
  jsonTest(column: Sql, path: Sql, test: JsonTest, typed: Typed): Sql
  /** A sum or a mean, as a canonical value of the type that the API gives it. */
  total(measure: 'sum' | 'avg', typed: Typed, value: Sql): Sql
  bindList(typed: Typed, values: readonly unknown[]): BoundList
  /** Whether `value` is in a bound list, whose items are cast to `type` if there is one. */
  inList(typed: Typed, value: Sql, list: BoundList<Sql>, type?: string): Sql
}

/**
 * Keeps what a statement finds in the database until the transaction ends, so that later statements
 * can use it before its result has come back. Each register holds one column of the rows found.
 */
export interface Registers {
  /** Runs `rows`, whose columns are c0, c1 and so on, and gives their `count`. */
  store(rows: Sql, names: readonly Sql[], required: boolean): Sql
  /** Selects the stored rows. */
  load(names: readonly Sql[]): Sql
  /** The value of the first row. */
  first(name: Sql, typed: Typed): Sql
  among(columns: readonly Sql[], names: readonly Sql[], types: readonly Typed[]): Sql
  /** A value that fails the statement, with the fault `refused`, if the condition holds. */
  refuseIf(condition: Sql): Sql
  /** The one value that `select` gives. The statement is refused if there is none. */
  required(select: Sql, typed: Typed): Sql
  /** Like `select`, but refused if the JSON is too large, is null, or has a null under one of `keys`. */
  vouched(select: Sql, keys: readonly string[]): Sql
  /** The text of an object that has no others in it, refused as by `vouched`. */
  vouchedObject(object: JsonObject, keys: readonly string[]): Sql
  /** A null that fails the statement, with the fault `premise`, unless these hold. */
  refuseUnless(premises: Premises): Sql
}

/** What an INSERT takes for granted. The names of tables are quoted. */
export interface Premises {
  /** It is plain: nothing, such as a trigger, makes it keep or show another row than the one returned. */
  readonly table: string
  /** Foreign keys refuse any value in these columns that the target does not show, spelt the same. */
  readonly keys: readonly { column: string; target: string; reference: string }[]
}

/** Lists up to this length get a placeholder for each value; longer ones go as one JSON array. */
export const SHORT_LIST = 256

/** Repeats the last value up to a power of two or a round thousand, so that few statements serve all lists. */
export function padList<Value>(values: readonly Value[]): BoundList<Value> {
  const length = Math.min(
    2 ** Math.ceil(Math.log2(values.length)),
    Math.ceil(values.length / 1000) * 1000,
  )
  return { shape: length, values: Array.from({ length }, (_, at) => values[at] ?? values.at(-1)!) }
}

/** Surrounds the pattern for a text with `any`, where the search allows other text. */
export function anchored(search: Search, pattern: string, any: string): string {
  const before = search === 'contains' || search === 'ends_with' ? any : ''
  const after = search === 'contains' || search === 'starts_with' ? any : ''
  return before + pattern + after
}

/** A pattern for `LIKE ... ESCAPE '!'` in which `text` is only text. */
export function likePattern(search: Search, text: string): string {
  return anchored(search, text.replace(/[!%_]/g, '!$&'), '%')
}

/** Gives each letter one case. A letter whose other case is two letters, such as ß, stays. */
export function foldCase(text: string): string {
  return text.replace(/[A-Z]|[^\0-\x7f]/gu, (letter) => {
    const forms = [letter.toUpperCase().toLowerCase(), letter.toLowerCase()]
    return forms.find((form) => form.length === letter.length) ?? letter
  })
}

/** A path in the syntax of SQLite and MySQL. */
export function dollarPath(path: readonly string[]): string {
  return `$${path.map((key) => (/^\d{1,9}$/.test(key) ? `[${key}]` : `.${JSON.stringify(key)}`)).join('')}`
}
