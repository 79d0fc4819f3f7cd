import { BinderyError } from '../../../support/errors'
import { readCatalog } from '../../catalog'
import { tableFinder, type Catalog, type ForeignKey, type Table } from '../../catalog/catalog'
import type { PrismaSchema } from '../../datamodel/prisma/schema'
import type { Connection, Session } from '../../dialects/connection'
import { readDetails } from '../../inspect/details'
import { readLayout, type Layout, type StoredTable } from '../../inspect/record'
import type { Statement } from '../ddl/specs'
import { addStep, startPlan, type PlanBase, type Planned } from '../plan'
import type { Change } from './changes'
import { enumChanges, readEnumTypes, type EnumChanges } from './enums'
import { guardChange, guardDrop, guardEnums, guardMaking, guardTakeover } from './guards'
import { MysqlWriter } from './mysql'
import { PostgresWriter } from './postgres'
import { RecordedOwner, recordOf, underway } from './record'
import { checkRows } from './rows'
import { SqliteWriter } from './sqlite'
import { fatesOf, type Fates } from './survey'
import { qualified, Wanted } from './wanted'

const WRITERS = { sqlite: SqliteWriter, postgres: PostgresWriter, mysql: MysqlWriter }

/** The steps from a database to a schema.prisma, and what must be true of the rows. */
export async function planFromPrisma(
  session: Session,
  connection: Connection,
  schema: PrismaSchema,
  spelling: Layout['spelling'],
): Promise<Planned> {
  const wanted = new Wanted(connection, schema)
  const addresses = [...schema.models, ...schema.enums].map((each) => wanted.addressOf(each))
  const namespaces = [...new Set(addresses.map(({ namespace }) => namespace))]
  const { catalog, recorded } = await survey(session, connection, namespaces)
  const before: Layout = recorded ?? { models: [], relations: [] }
  const present = await readEnumTypes(session, connection)
  const enums = enumChanges(connection, schema.enums, wanted, present, before.enums ?? [])
  const fates = fatesOf(catalog, wanted.tables, before.tables ?? [], enums.remade)

  const touched = [...fates.dropped, ...fates.changes.filter(isNeeded).map(({ table }) => table)]
  const own = touched.filter(
    (table) => table.kind === 'table' && table.namespace === catalog.namespace,
  )
  const details = await readDetails(session, connection, new Set(own))
  const plan: PlanBase = {
    ...startPlan(connection, catalog, details),
    ownership: new RecordedOwner(connection.kind, fates.records),
    drops: (table, column) =>
      fates.dropped.includes(table) ||
      (fates.find(table)?.dropColumns.some(({ name }) => name === column) ?? false),
    dropsKey: (table, key) =>
      fates.dropped.includes(table) || droppedKeys(plan, fates.find(table)).includes(key),
  }
  warn(plan, schema, wanted)
  guard(plan, fates, enums)
  if (plan.conflicts.length === 0) addSteps(plan, fates, enums)

  const tables = wanted.tables.map((table) => recordOf(connection, table, fates.find(table)))
  const pending = wanted.tables.map((table, at): StoredTable => {
    const change = fates.find(table)
    return change ? underway(fates.records.get(change.table), tables[at]!) : tables[at]!
  })
  // A table that is to be replaced keeps its old record until it has been.
  const doomed = fates.dropped.map((table) => fates.records.get(table)!)
  return {
    plan,
    namespaces,
    recorded,
    underway: { ...before, tables: [...pending, ...doomed] },
    after: { ...before, tables, enums: enums.record, spelling },
    renameAdvice: 'keep the old one in the database with @map or @@map',
  }
}

async function survey(
  session: Session,
  connection: Connection,
  namespaces: readonly string[],
): Promise<{ catalog: Catalog; recorded: Layout | undefined }> {
  const catalog = await readCatalog(session, connection, namespaces)
  if (catalog.all.some(({ name }) => name === '_prisma_migrations')) {
    throw new BinderyError(
      'MIGRATION',
      'Prisma Migrate owns these tables, since the database has "_prisma_migrations". Change them ' +
        'with `prisma migrate`. Bindery serves them as they are, and needs no migration of its own.',
    )
  }
  const recorded = await readLayout(session, connection, catalog)
  const earlier = (recorded?.tables ?? []).flatMap(({ namespace }) => namespace ?? [])
  if (earlier.every((each) => namespaces.includes(each))) return { catalog, recorded }
  return { catalog: await readCatalog(session, connection, [...namespaces, ...earlier]), recorded }
}

function warn({ catalog, warnings }: PlanBase, schema: PrismaSchema, wanted: Wanted): void {
  if (wanted.isForeign) {
    const provider = schema.datasource!.provider
    warnings.push(`The schema is for ${provider}, so its @db types are ignored on this database.`)
  }
  const find = tableFinder(catalog)
  for (const model of schema.models.filter(({ isView }) => isView)) {
    const { name, namespace } = wanted.addressOf(model)
    if (find(name, namespace)) continue
    warnings.push(
      `The view "${name}" is not there, and a schema has no SQL for it. Create it by hand.`,
    )
  }
}

function guard(plan: PlanBase, fates: Fates, { going }: EnumChanges): void {
  for (const table of fates.created) guardMaking(plan, table, table.columns, table.indexes)
  for (const change of fates.changes) {
    if (!fates.records.has(change.table)) guardTakeover(plan, change)
    const retyped = change.alterColumns.flatMap((each) => (each.changesType ? each.wanted : []))
    guardMaking(plan, change.wanted, [...change.addColumns, ...retyped], change.addIndexes)
  }
  if (plan.conflicts.length > 0) return
  for (const table of fates.dropped) guardDrop(plan, table, fates.replaced.get(table))
  for (const change of fates.changes.filter(isNeeded)) guardChange(plan, change)
  guardEnums(plan, going, fates)
}

function addSteps(plan: PlanBase, fates: Fates, enums: EnumChanges): void {
  const { connection } = plan
  const writer = new WRITERS[connection.kind](plan)
  const step = (description: string, statements: readonly Statement[]): void => {
    if (statements.length > 0) addStep(plan, description, statements)
  }
  for (const { table, wanted } of fates.changes) {
    if (!fates.records.has(table))
      addStep(plan, `Take over the table "${table.name}" for ${wanted.label}`, [])
  }
  const changes = fates.changes.filter(isNeeded).map((change) => withDependents(plan, change))
  const leaving = fates.dropped.map((table) => ({ table, dropKeys: table.foreignKeys }))
  for (const { table, dropKeys } of [...changes, ...leaving]) {
    step(`Drop foreign keys of "${table.name}"`, writer.dropKeys(table, dropKeys))
  }
  for (const change of changes)
    step(`Drop indexes of "${change.table.name}"`, writer.dropIndexes(change))
  for (const table of fates.dropped) {
    step(`Drop the table "${table.name}"`, [`DROP TABLE ${qualified(connection, table)}`])
  }
  plan.steps.push(...enums.first)
  for (const change of changes)
    step(describe(change), writer.change(change, checkRows(plan, change, fates.find)))
  for (const table of fates.created)
    step(`Create the table of ${table.label}`, writer.create(table))
  const arriving = fates.created.map((wanted) => ({ wanted, addKeys: wanted.foreignKeys }))
  for (const { wanted, addKeys } of [...changes, ...arriving]) {
    step(`Add foreign keys to ${wanted.label}`, writer.addKeys(wanted, addKeys))
  }
  plan.steps.push(...enums.last)
}

/** Someone's keys and indexes go with a column that they need, which `force` has allowed. */
function withDependents(plan: PlanBase, change: Change): Change {
  const { table, dropColumns } = change
  const using = dropColumns.flatMap(({ name }) => plan.ddl.indexesUsing(table, name))
  const dropIndexes = [...new Set([...change.dropIndexes, ...using])].filter(
    (each) => !each.primary,
  )
  return { ...change, dropIndexes, dropKeys: droppedKeys(plan, change) }
}

function droppedKeys(plan: PlanBase, change: Change | undefined): ForeignKey[] {
  const goes = (table: Table, key: ForeignKey): boolean =>
    change!.dropKeys.includes(key) || key.columns.some((name) => plan.drops(table, name))
  return change?.table.foreignKeys.filter((key) => goes(change.table, key)) ?? []
}

function isNeeded(change: Change): boolean {
  const { dropKeys, dropIndexes, dropColumns, alterColumns, addColumns, addIndexes, addKeys } =
    change
  const lists = [dropKeys, dropIndexes, dropColumns, alterColumns, addColumns, addIndexes, addKeys]
  return lists.some(({ length }) => length > 0)
}

function describe({ wanted, ...change }: Change): string {
  const parts = [
    ...change.dropColumns.map(({ name }) => `drop "${name}"`),
    ...change.alterColumns.map((each) => `change ${each.wanted.field.name.text}`),
    ...change.addColumns.map(({ field }) => `add ${field.name.text}`),
    ...change.addIndexes.map(({ name }) => `add the index "${name}"`),
  ]
  return `Change ${wanted.label}: ${parts.join(', ') || 'its keys or indexes'}`
}
