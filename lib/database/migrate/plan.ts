import type { Connection } from '../dialects/connection'
import type { ForeignKey, Table } from '../catalog/catalog'
import type { Details } from '../inspect/details'
import type { Ownership } from '../inspect/ownership'
import type { Place, Renaming } from '../inspect/record'
import type { Leftover, Survey } from '../inspect/survey'
import type { Ddl } from './ddl/ddl'
import type { Statement } from './ddl/specs'
import type { Target } from './target'

export interface Step {
  readonly description: string
  readonly statements: readonly Statement[]
}

/** A question about the rows, asked before anything changes. A count of zero is no objection. */
export interface Check {
  /** A `loss` can be forced; a `conflict` cannot; a `warning` stops nothing. */
  readonly severity: 'loss' | 'conflict' | 'warning'
  /** The tables that must hold still from the count to the end of the migration. */
  readonly tables: readonly string[]
  /** What follows `SELECT count(*) FROM`. */
  readonly from: string
  readonly values?: readonly unknown[]
  /** In place of `count(*)`. */
  readonly total?: string
  /** `rows` is "1 row" or "2 rows". */
  message(rows: string): string
}

/** A migration being worked out. Each pass adds to it in the order in which things must happen. */
export interface Plan {
  readonly connection: Connection
  readonly ddl: Ddl
  readonly survey: Survey
  readonly details: Details
  readonly ownership: Ownership
  /** The survey's, by their table. */
  readonly leftovers: ReadonlyMap<Table, readonly Leftover[]>
  /** Link tables that go once their links have been moved. */
  readonly vacated: ReadonlySet<Table>
  /** The foreign keys to each table, by its name. */
  readonly referrers: ReadonlyMap<string, readonly { owner: Table; key: ForeignKey }[]>
  readonly target: Target
  readonly steps: Step[]
  readonly checks: Check[]
  /** Reasons to refuse, whatever the rows. */
  readonly conflicts: string[]
  /** What only `force` allows, whatever the rows. */
  readonly losses: string[]
  readonly warnings: string[]
  /** The tables and link columns that it makes. */
  readonly creating: Place[]
  readonly renaming: Renaming[]
  /** Tables that it copies from, which must hold still meanwhile. */
  readonly frozen: Set<string>
}

export function addStep(plan: Plan, description: string, statements: readonly Statement[]): void {
  plan.steps.push({ description, statements })
}

/** The rows of one table for which `condition` holds. */
export function rowsOf(
  { connection }: Plan,
  table: string,
  condition?: string,
): Pick<Check, 'tables' | 'from'> {
  return {
    tables: [table],
    from: connection.table(table) + (condition ? ` WHERE ${condition}` : ''),
  }
}
