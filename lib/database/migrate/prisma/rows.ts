import { findColumn, type Table } from '../../catalog/catalog'
import type { Check, PlanBase } from '../plan'
import { same, type Alteration, type Change } from './changes'
import { blankOf, valueSql } from './column-sql'
import { conversionOf } from './conversions'
import { qualified, type Address, type WantedColumn, type WantedKey } from './wanted'

// What the rows of a table must be like for a change to keep them. It is all asked beforehand,
// since MySQL cannot undo a half-made change, and SQLite checks no foreign key during one.

/** What the rows that have no value for a required column are given, in SQL. */
export type Fills = ReadonlyMap<WantedColumn, string>

/** Where a wanted table is now. A table that is new, or is made anew, is nowhere. */
export type Finder = (address: Address) => Change | undefined

export function rowsIn(
  { connection }: PlanBase,
  table: Table,
  condition?: string,
): Pick<Check, 'tables' | 'from'> {
  return {
    tables: table.namespace === connection.namespace ? [table.name] : [],
    from: `${qualified(connection, table)} AS own${condition ? ` WHERE ${condition}` : ''}`,
  }
}

/** Adds the checks of a change, and gives the values for its newly required columns. */
export function checkRows(plan: PlanBase, change: Change, find: Finder): Fills {
  const nowRequired = change.alterColumns.filter(({ changesNulls }) => changesNulls)
  const fills = new Map<WantedColumn, string>()
  for (const column of [...change.addColumns, ...nowRequired.map(({ wanted }) => wanted)]) {
    const fill = column.required ? fillFor(plan, change, column) : undefined
    if (fill !== undefined) fills.set(column, fill)
  }
  for (const each of change.alterColumns) if (each.changesType) checkType(plan, change, each)

  const values = new Values(plan, change, fills)
  const isFilled = ({ columns }: { columns: readonly string[] }): boolean =>
    [...fills.keys()].some(({ name }) => columns.includes(name))
  const { indexes, foreignKeys } = change.wanted
  for (const index of indexes) {
    if (index.kind !== 'unique' || index.partial) continue
    if (change.addIndexes.includes(index) || isFilled(index))
      checkRepeats(plan, values, index.columns)
  }
  for (const key of foreignKeys) {
    if (change.addKeys.includes(key) || isFilled(key)) checkOrphans(plan, values, key, find)
  }
  return fills
}

function fillFor(
  plan: PlanBase,
  { table, wanted }: Change,
  column: WantedColumn,
): string | undefined {
  const { kind } = plan.connection
  const { field, type, label, name } = column
  const present = findColumn(kind, table, name)
  const rows = rowsIn(plan, table, present && `${plan.connection.quote(name)} IS NULL`)
  const object = (severity: Check['severity'], fix: string): undefined => {
    const message = (count: string): string =>
      `${label} is required, but has no value in ${count}. ${fix}`
    plan.checks.push({ ...rows, severity, message })
  }
  const byHand = 'Migrate with it optional, fill it in, and then make it required.'
  const isInKey = ({ columns }: { columns: readonly string[] }): boolean =>
    columns.some((each) => same(kind, each, name))
  const isOurs = wanted.foreignKeys.some(isInKey)
  if (!isOurs && table.foreignKeys.some(isInKey)) return object('conflict', byHand)
  if (column.counter && !present) return undefined
  if (column.default !== undefined) return column.default
  if (field.updatedAt) return valueSql(kind, field, type, new Date().toISOString())

  const blank = field.default || isOurs ? undefined : blankOf(field, type)
  if (blank === undefined) return object('conflict', byHand)
  object('loss', `Give it a @default; if forced, it becomes ${JSON.stringify(blank)}.`)
  return valueSql(kind, field, type, blank)
}

function checkType(plan: PlanBase, { table }: Change, { column, wanted }: Alteration): void {
  const conversion = conversionOf(plan.connection, column, wanted)
  if (conversion && !conversion.misfit) return
  const type = wanted.field.enum?.name.text ?? wanted.type
  const condition = conversion?.misfit ?? `${plan.connection.quote(column.name)} IS NOT NULL`
  const message = (rows: string): string =>
    conversion
      ? `${wanted.label} has a value that does not fit ${type} in ${rows}. Change those rows first.`
      : `${wanted.label} cannot change from ${column.type} to ${type} while it has a value in ` +
        `${rows}. Add a new field and copy the values over.`
  plan.checks.push({ ...rowsIn(plan, table, condition), severity: 'conflict', message })
}

/** SQL for what the columns of a table will hold once it has been changed. */
class Values {
  readonly change: Change
  readonly #plan: PlanBase
  readonly #fills: Fills

  constructor(plan: PlanBase, change: Change, fills: Fills) {
    this.change = change
    this.#plan = plan
    this.#fills = fills
  }

  column(name: string): WantedColumn {
    return this.change.wanted.columns.find((column) => column.name === name)!
  }

  /** Gives `undefined` if it will be null in every row. */
  of(name: string): string | undefined {
    const { connection } = this.#plan
    const column = this.column(name)
    const isNew = this.change.addColumns.includes(column)
    const given = isNew ? (this.#fills.get(column) ?? column.default) : this.#fills.get(column)
    const present = `own.${connection.quote(name)}`
    if (given === undefined)
      return isNew ? undefined : comparable(this.#plan, this.change, name, present)
    // PostgreSQL gives a bare literal no type, and the column's own may not exist yet.
    const type = column.values ? 'text' : column.type
    const cast = (sql: string): string =>
      connection.kind === 'postgres' ? `(${sql})::${type}` : sql
    return isNew ? cast(given) : `coalesce(${cast(present)}, ${cast(given)})`
  }
}

/** PostgreSQL compares only like with like, and a type that changes may be unlike for now. */
function comparable({ connection }: PlanBase, change: Change, name: string, sql: string): string {
  const isRetyped = change.alterColumns.some(
    (each) => each.changesType && each.wanted.name === name,
  )
  return isRetyped && connection.kind === 'postgres' ? `${sql}::text` : sql
}

function checkRepeats(plan: PlanBase, values: Values, columns: readonly string[]): void {
  const { table } = values.change
  const parts = columns.map((name) => values.of(name))
  if (parts.includes(undefined)) return
  const { tables, from } = rowsIn(plan, table)
  const names = columns.map((_, at) => `c${at}`)
  const selected = `SELECT ${parts.map((part, at) => `${part} AS ${names[at]}`).join(', ')} FROM ${from}`
  const filled = names.map((name) => `${name} IS NOT NULL`).join(' AND ')
  const groups = `SELECT count(*) AS n FROM (${selected}) AS later WHERE ${filled} GROUP BY ${names.join(', ')}`
  const label = columns.map((name) => values.column(name).label).join(' with ')
  plan.checks.push({
    severity: 'conflict',
    tables,
    from: `(${groups} HAVING count(*) > 1) AS repeated`,
    total: 'sum(n)',
    message: (rows) => `${label} cannot be unique: ${rows} share their value with another.`,
  })
}

function checkOrphans(plan: PlanBase, values: Values, key: WantedKey, find: Finder): void {
  const { connection } = plan
  const parts = key.columns.map((name) => values.of(name))
  if (parts.includes(undefined)) return
  const conditions = parts.map((part) => `${part} IS NOT NULL`)
  const target = find(key.target)
  const hasRows = target && !target.addColumns.some(({ name }) => key.references.includes(name))
  if (hasRows) {
    const matches = key.references.map((name, at) => {
      const column = `other.${connection.quote(name)}`
      const isText = parts[at]!.includes('::text') || comparable(plan, target, name, '') !== ''
      return connection.kind === 'postgres' && isText
        ? `${column}::text = (${parts[at]})::text`
        : `${column} = ${parts[at]}`
    })
    const others = `${qualified(connection, target.table)} AS other`
    conditions.push(`NOT EXISTS (SELECT 1 FROM ${others} WHERE ${matches.join(' AND ')})`)
  }
  const label = key.columns.map((name) => values.column(name).label).join(' with ')
  const { tables, from } = rowsIn(plan, values.change.table, conditions.join(' AND '))
  plan.checks.push({
    severity: 'conflict',
    tables: [...tables, ...(hasRows ? rowsIn(plan, target.table).tables : [])],
    from,
    message: (rows) =>
      `${label} refers to nothing in "${key.target.name}" in ${rows}. Change those rows first.`,
  })
}
