import type { Table } from '../../catalog/catalog'
import { guardReferrers, guardRemoval, guardRetype } from '../additions'
import type { PlanBase } from '../plan'
import { isAt, same, type Change } from './changes'
import { rowsIn } from './rows'
import { disagreementOf, type Fates } from './survey'
import type { Address, WantedColumn, WantedIndex, WantedTable } from './wanted'

// The reasons to refuse a migration from schema.prisma, apart from those in `rows.ts`.

/** What is to be made must be something that this database can have. */
export function guardMaking(
  { connection: { kind }, conflicts }: PlanBase,
  { label, key }: WantedTable,
  columns: readonly WantedColumn[],
  indexes: readonly WantedIndex[],
): void {
  for (const { name, label, flaw, counter } of columns) {
    if (flaw) conflicts.push(`${label} cannot be made: ${flaw}`)
    if (counter && kind === 'sqlite' && key?.columns.join() !== name) {
      conflicts.push(`${label} cannot be made: on SQLite, only the @id can have autoincrement().`)
    }
  }
  for (const { name, partial } of indexes) {
    if (!partial || (partial.sql && kind !== 'mysql')) continue
    const fix = kind === 'mysql' ? 'MySQL has no partial index.' : 'write its where as raw("...").'
    conflicts.push(`The index "${name}" of ${label} cannot be made: ${fix}`)
  }
}

/** A table that is not ours can be taken over as it is, but is never bent to fit. */
export function guardTakeover(plan: PlanBase, change: Change): void {
  const disagreement = disagreementOf(plan.catalog, change)
  if (!disagreement) return
  plan.conflicts.push(
    `The table "${change.table.name}" was not made from this schema by Bindery, and is not what ` +
      `it describes. ${disagreement} Give ${change.wanted.label} another table with @@map, or ` +
      'describe this one as it is, migrate, and then change it.',
  )
}

export function guardDrop(plan: PlanBase, table: Table, heir: WantedTable | undefined): void {
  const name = `the table "${table.name}"`
  if (!guardNamespace(plan, table, `Dropping ${name}`)) return
  const message = (rows: string): string => {
    if (!heir) return `Dropping ${name} loses ${rows}.`
    if (!heir.sides) {
      return `The id of ${heir.label} cannot change while it has ${rows}. Add a new model and copy them over.`
    }
    return (
      `The columns A and B of ${heir.label} cannot change their meaning while it has ${rows}. ` +
      'They follow the order of the names, so choose names that sort as the old ones did.'
    )
  }
  plan.checks.push({ ...rowsIn(plan, table), severity: heir ? 'conflict' : 'loss', message })
  guardReferrers(plan, { table }, `The table "${table.name}" cannot be dropped`)
  guardRemoval(plan, { table }, `Dropping ${name}`)
}

export function guardChange(plan: PlanBase, change: Change): void {
  const { table, wanted } = change
  const { connection } = plan
  for (const { name: column } of change.dropColumns) {
    const action = `Dropping the column "${table.name}"."${column}"`
    if (!guardNamespace(plan, table, action)) continue
    const rows = rowsIn(plan, table, `${connection.quote(column)} IS NOT NULL`)
    plan.checks.push({
      ...rows,
      severity: 'loss',
      message: (count) => `${action} loses the values in ${count}.`,
    })
    guardReferrers(plan, { table, column }, `"${table.name}"."${column}" cannot be dropped`)
    guardRemoval(plan, { table, column }, action)
  }
  for (const { column, wanted, changesType } of change.alterColumns) {
    if (!changesType) continue
    const [part, action] = [{ table, column: column.name }, `Changing the type of ${wanted.label}`]
    if (!guardNamespace(plan, table, action)) continue
    guardRetype(plan, part, action)
    if (!wanted.values) guardReferrers(plan, part, `The type of ${wanted.label} cannot change`)
  }
  const staying = table.indexes.filter((index) => !change.dropIndexes.includes(index))
  for (const { unique, columns } of change.dropIndexes) {
    const isStillUnique = staying.some(
      (each) => each.unique && each.columns.join() === columns.join(),
    )
    if (!unique || isStillUnique || columns.some((name) => plan.drops(table, name))) continue
    const refusal = `"${table.name}"."${columns.join('", "')}" must stay unique`
    guardReferrers(plan, { table, column: columns[0] }, refusal)
  }
  for (const { name } of change.addIndexes) {
    if (!staying.some((index) => same(connection.kind, index.name, name))) continue
    const fix = 'Give it another with map:, or drop that one.'
    plan.conflicts.push(`${wanted.label} needs the name "${name}", which another index has. ${fix}`)
  }
}

/** An enum type cannot go while a column that we do not change has it. */
export function guardEnums(plan: PlanBase, going: readonly Address[], { find }: Fates): void {
  for (const table of going.length === 0 ? [] : plan.catalog.all) {
    for (const column of table.columns.values()) {
      const { namespace = '', name = '' } = column.enum ?? {}
      const type = going.find((each) => isAt('postgres', each, { namespace, name }))
      if (!type || table.kind === 'view' || plan.drops(table, column.name)) continue
      if (find(table)?.alterColumns.some((each) => each.column === column)) continue
      plan.conflicts.push(
        `The enum "${type.name}" can only gain values, since "${table.name}"."${column.name}", ` +
          'which is not in the schema, has it too.',
      )
    }
  }
}

/** What was added by hand is looked for only in the connection's own schema. */
function guardNamespace(plan: PlanBase, table: Table, action: string): boolean {
  if (table.namespace === plan.connection.namespace) return true
  plan.conflicts.push(
    `${action} must be done by hand, since it is in the schema "${table.namespace}".`,
  )
  return false
}
