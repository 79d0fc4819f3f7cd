import type { Table } from '../inspect/catalog'
import type { Leftover } from '../inspect/survey'
import { addStep, rowsOf, type Plan } from './plan'

/** Drops what is ours and no longer wanted: first what refers to a table, then the table. */
export function planDrops(plan: Plan): void {
  const rank = ({ column, kind }: Leftover): number => (column ? 0 : kind === 'type' ? 2 : 1)
  for (const leftover of plan.survey.leftovers.toSorted((a, b) => rank(a) - rank(b))) {
    const { kind, name, table, column } = leftover
    const statements = column
      ? plan.ddl.dropColumn(table, column)
      : [plan.ddl.dropTable(table.name)]
    addStep(plan, `Drop the ${kind} ${name}`, statements)
    if (!isPartialCopy(plan, leftover)) checkLoss(plan, leftover)
    if (!column) checkReferrers(plan, leftover)
  }
}

/** Whether this migration drops the table, or that column of it. */
export function isDropped({ survey }: Plan, table: Table, column?: string): boolean {
  return survey.leftovers.some(
    (leftover) => leftover.table === table && (!leftover.column || leftover.column.name === column),
  )
}

function checkLoss(plan: Plan, { kind, name, table, column, rekeyed }: Leftover): void {
  const filled = column && `${plan.connection.quote(column.name)} IS NOT NULL`
  const lost =
    kind === 'relation' ? 'the links in ' : column || kind === 'field' ? 'the values in ' : ''
  plan.checks.push({
    ...rowsOf(plan, table.name, filled),
    severity: rekeyed ? 'conflict' : 'loss',
    message: (rows) =>
      rekeyed
        ? `The id of ${name} cannot change while it has ${rows}. Add a new type and copy them over.`
        : `Dropping the ${kind} ${name} loses ${lost}${rows}.`,
  })
}

/** An interrupted move left it behind, and the links are all still in their old place. */
function isPartialCopy({ survey, target }: Plan, { kind, table, column }: Leftover): boolean {
  if (kind !== 'table' && kind !== 'column') return false
  return [...target.moves].some((relation) => {
    const link = target.links.get(relation)!
    return link.kind === 'table'
      ? !column && link.table.toLowerCase() === table.name.toLowerCase()
      : survey.tables.get(link.holder.model) === table && link.column === column?.name
  })
}

/** Dropping a table would break, or on SQLite even empty, someone else's that refers to it. */
function checkReferrers(plan: Plan, { name, table }: Leftover): void {
  const { tables } = plan.survey.catalog
  const isTarget = (target: string): boolean =>
    tables.has(target) ? target === table.name : target.toLowerCase() === table.name.toLowerCase()
  for (const other of tables.values()) {
    for (const { column, target } of other.foreignKeys) {
      if (!isTarget(target) || isDropped(plan, other, column)) continue
      plan.conflicts.push(
        `${name} cannot be dropped: "${other.name}"."${column}", which is not in the datamodel, ` +
          'refers to it. Remove that foreign key first.',
      )
    }
  }
}
