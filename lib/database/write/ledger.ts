import type { Rule } from '../rules/policy'
import type { Keys } from './keys'

/** Rows by their identity, each as a single row. */
export type RowSet = Map<string, Keys>

/** A rule that must hold for some rows, and what to say if it does not. */
export interface Debt {
  readonly rule: Rule
  readonly refusal: () => Error
  readonly rows: RowSet
}

/** What a mutation for a viewer remembers about the rules. */
export class Ledger {
  /** Rules that must hold when the mutation ends. */
  readonly owed = new Map<Rule, Debt>()
  /** Those of them whose rows have changed since they were last checked. */
  readonly unsettled = new Map<Rule, Debt>()
  /** Each rule and row for which the rule held before the row was first changed. */
  readonly admitted = new Set<string>()
  readonly created = new Set<string>()
  readonly deleted = new Set<string>()
  /** The links, or the to-one fields of rows, that have been changed. */
  readonly relinked = new Set<string>()
}
