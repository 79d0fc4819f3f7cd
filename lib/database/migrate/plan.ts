import type { Connection } from '../dialects/connection'
import { targetOf, type Catalog, type ForeignKey, type Table } from '../catalog/catalog'
import type { Details } from '../inspect/details'
import { groupBy } from '../inspect/group-by'
import type { Owner } from '../inspect/ownership'
import type { Layout, Place, Renaming } from '../inspect/record'
import type { Leftover, Survey } from '../inspect/survey'
import { ddlFor } from './ddl'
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
export interface PlanBase {
  readonly connection: Connection
  readonly catalog: Catalog
  readonly details: Details
  readonly ddl: Ddl
  readonly ownership: Owner
  /** The foreign keys to each table, by its name. */
  readonly referrers: ReadonlyMap<string, readonly { owner: Table; key: ForeignKey }[]>
  /** Whether the migration drops a table, or that column of it. */
  drops(table: Table, column?: string): boolean
  dropsKey(table: Table, key: ForeignKey): boolean
  readonly steps: Step[]
  readonly checks: Check[]
  /** Reasons to refuse, whatever the rows. */
  readonly conflicts: string[]
  /** What only `force` allows, whatever the rows. */
  readonly losses: string[]
  readonly warnings: string[]
  /** Tables that it copies from, which must hold still meanwhile. */
  readonly frozen: Set<string>
}

/** A migration from SDL. */
export interface Plan extends PlanBase {
  readonly survey: Survey
  /** The survey's, by their table. */
  readonly leftovers: ReadonlyMap<Table, readonly Leftover[]>
  readonly target: Target
  /** The tables and link columns that it makes. */
  readonly creating: Place[]
  readonly renaming: Renaming[]
}

/** A finished plan, and what goes into the record. */
export interface Planned {
  readonly plan: PlanBase
  /** Those that its tables are in, besides the connection's. */
  readonly namespaces: readonly string[]
  readonly recorded: Layout | undefined
  /** For while it runs, where DDL cannot be rolled back: the next run must know what is its own. */
  readonly underway: Layout
  readonly after: Layout
  /** What follows "If a name changed, ". */
  readonly renameAdvice: string
}

export function startPlan(
  connection: Connection,
  catalog: Catalog,
  details: Details,
): Omit<PlanBase, 'ownership' | 'drops' | 'dropsKey'> {
  const keys = [...catalog.tables.values()].flatMap((owner) =>
    owner.foreignKeys.map((key) => ({ owner, key })),
  )
  return {
    ...{ connection, catalog, details, ddl: ddlFor(connection, catalog, details) },
    referrers: groupBy(keys, ({ owner, key }) => targetOf(owner, key)),
    ...{ steps: [], checks: [], conflicts: [], losses: [], warnings: [], frozen: new Set() },
  }
}

export function addStep(
  plan: PlanBase,
  description: string,
  statements: readonly Statement[],
): void {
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
