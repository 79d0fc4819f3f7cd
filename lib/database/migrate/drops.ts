import { columnOf } from '../datamodel/keys'
import type { Relation } from '../datamodel/model'
import type { Leftover } from '../inspect/survey'
import { guardReferrers, guardRemoval, isDropped } from './additions'
import type { Statement } from './ddl/specs'
import { addStep, rowsOf, type Plan } from './plan'

/** Drops what is ours and no longer wanted: first what refers to a table, then the table. */
export function planDrops(plan: Plan): void {
  const rank = ({ column, kind }: Leftover): number => (column ? 0 : kind === 'type' ? 2 : 1)
  for (const leftover of plan.survey.leftovers.toSorted((a, b) => rank(a) - rank(b))) {
    const { kind, name } = leftover
    if (!isPartialCopy(plan, leftover)) checkLoss(plan, leftover)
    checkAdditions(plan, leftover)
    addStep(plan, `Drop the ${kind} ${name}`, dropStatements(plan, leftover))
  }
  for (const relation of plan.target.moves) prepareMove(plan, relation)
}

function dropStatements(plan: Plan, { table, column }: Leftover): Statement[] {
  const { ddl } = plan
  if (!column) return [ddl.dropTable(table.name)]
  if (ddl.refersAhead && isDropped(plan, table)) return []
  return [...ddl.releaseColumn(table, column), ...ddl.dropColumn(table, column)]
}

function checkAdditions(plan: Plan, { kind, name, table, column, blocking }: Leftover): void {
  const part = { table, column: column?.name }
  guardReferrers(plan, part, `${name} cannot be dropped`)
  if (blocking) {
    plan.losses.push(
      `The column ${name} is not in the datamodel, and would be dropped because it makes every ` +
        'create fail. To keep it, give it a default or let it be null.',
    )
  }
  // The other two kinds are what an interrupted migration made, of which the record knows no more.
  if (blocking || (kind !== 'table' && kind !== 'column')) {
    guardRemoval(plan, part, `Dropping the ${kind} ${name}`)
  }
}

/** The old place of links that move is dropped last, but is looked at while it has its old names. */
function prepareMove(plan: Plan, relation: Relation): void {
  const { survey, ddl } = plan
  const link = survey.links.get(relation)!
  const inline = link.kind === 'inline'
  const table = inline
    ? survey.tables.get(link.holder.model)!
    : survey.catalog.tables.get(link.table)!
  const column = inline ? table.columns.get(columnOf(link)) : undefined
  const part = { table, column: column?.name }
  guardReferrers(plan, part, `The links of ${relation.name} cannot leave "${table.name}"`)
  guardRemoval(plan, part, `Moving the links of ${relation.name}`)
  const statements = column ? ddl.releaseColumn(table, column) : []
  if (statements.length === 0) return
  addStep(plan, `Drop the constraints on "${table.name}"."${column!.name}"`, statements)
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
      : survey.tables.get(link.holder.model) === table && columnOf(link) === column?.name
  })
}
