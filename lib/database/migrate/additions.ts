import { targetOf, type ForeignKey, type Table } from '../catalog/catalog'
import type { Dependent, Fitting } from '../inspect/details'
import type { Plan, PlanBase } from './plan'

// What people add to our tables by hand is kept. Where a change cannot keep it, these say so.

/** A table or one of its columns, by the names that it had when the migration began. */
export interface Part {
  readonly table: Table
  readonly column?: string
}

/** Names all that someone added and that would go with `part`. `action` is "Dropping ...". */
export function guardRemoval(plan: PlanBase, part: Part, action: string): void {
  const { table, column } = part
  const { ownership, details } = plan
  const touches = (columns: readonly string[]): boolean => !column || columns.includes(column)
  const { fittings } = details.of(table)
  const columns = [...table.columns.keys()].filter(
    (name) => !column && !ownership.hasColumn(table, name),
  )
  const indexes = (column ? plan.ddl.indexesUsing(table, column) : table.indexes).filter(
    (index) => !ownership.hasIndex(table, index),
  )
  const keys = table.foreignKeys.filter(
    (key) => touches(key.columns) && !ownership.hasForeignKey(table, key),
  )
  const isCounter = ({ kind, on }: Fitting): boolean =>
    kind === 'default' && table.columns.get(on!)?.sequence !== undefined
  const others = fittings.filter(
    (each) =>
      each.kind !== 'index' &&
      touches(each.columns) &&
      !isCounter(each) &&
      !ownership.hasFitting(table, each) &&
      !columns.includes(each.on!),
  )
  const lost = [
    ...columns.map((name) => `the column "${name}"`),
    ...indexes.map(({ name, unique }) => `the ${unique ? 'unique ' : ''}index "${name}"`),
    ...keys.map(
      (key) => `the foreign key from "${key.columns.join('", "')}" to "${targetOf(table, key)}"`,
    ),
    ...others.map(labelOf),
  ]
  if (lost.length > 0) {
    const what = `what the datamodel does not describe in "${table.name}"`
    plan.losses.push(`${action} loses ${what}: ${lost.join(', ')}.`)
  }
  guardDependents(plan, part, action, () => true)
}

/** Only SQLite rewrites every view and trigger to a new name. */
export function guardRename(plan: PlanBase, part: Part, action: string): void {
  guardDependents(plan, part, action, ({ followsRenames }) => !followsRenames)
}

export function guardRetype(plan: PlanBase, part: Part, action: string): void {
  guardDependents(plan, part, action, ({ guarded }) => guarded)
}

/** Someone's foreign key to `part` would break if it went, or stopped being unique. */
export function guardReferrers(plan: PlanBase, { table, column }: Part, refusal: string): void {
  const isAimedAtIt = (key: ForeignKey): boolean => !column || key.targetColumns.includes(column)
  for (const { owner, key } of plan.referrers.get(table.name) ?? []) {
    if (!isAimedAtIt(key) || plan.dropsKey(owner, key)) continue
    plan.conflicts.push(
      `${refusal}: "${owner.name}"."${key.columns.join('", "')}", which is not in the datamodel, ` +
        'refers to it. Remove that foreign key first.',
    )
  }
}

/** Whether this migration drops the table, or that column of it. */
export function isDropped({ leftovers }: Plan, table: Table, column?: string): boolean {
  return (leftovers.get(table) ?? []).some((each) => !each.column || each.column.name === column)
}

function guardDependents(
  plan: PlanBase,
  { table, column }: Part,
  action: string,
  isAffected: (dependent: Dependent) => boolean,
): void {
  for (const dependent of plan.details.dependents) {
    const { kind, name, owner, guarded } = dependent
    if (!isAffected(dependent) || !dependent.uses(table.name, column)) continue
    const home = owner === undefined ? undefined : plan.catalog.tables.get(owner)
    if (home && plan.drops(home)) continue
    const findings = guarded ? plan.conflicts : plan.losses
    findings.push(
      `${action} would break the ${kind} "${name}", which uses "${column ?? table.name}". ` +
        `Drop the ${kind} first, and make it again afterwards.`,
    )
  }
}

function labelOf({ kind, name, on, columns }: Fitting): string {
  if (name) return `the ${kind} "${name}"`
  const place = on ?? columns.join('", "')
  return place ? `the ${kind} on "${place}"` : `its ${kind}`
}
