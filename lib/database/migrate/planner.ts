import type { Table } from '../catalog/catalog'
import type { Datamodel } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { readDetails, type Details } from '../inspect/details'
import { disagreementsOf } from '../inspect/disagreements'
import { groupBy } from '../inspect/group-by'
import { surveyDatabase } from '../inspect/match'
import { Ownership } from '../inspect/ownership'
import type { Layout } from '../inspect/record'
import { strayLink, strayList } from '../inspect/references'
import { pathOf, type Survey } from '../inspect/survey'
import { isDropped } from './additions'
import { planDrops } from './drops'
import { planIndexAdditions, planIndexDrops } from './indexes'
import { layoutOf } from './layout'
import { planLinks } from './links'
import { addStep, startPlan, type Plan, type Planned } from './plan'
import { planRenames } from './renames'
import { giveUpUnconvertible } from './replace'
import { planTables } from './tables'
import { chooseTarget } from './target'
import { planColumnAdditions, planColumnChanges } from './values'

/** The steps from a database to an SDL datamodel, and what must be true of the rows. */
export async function planFromSdl(
  session: Session,
  connection: Connection,
  datamodel: Datamodel,
): Promise<Planned> {
  const survey = await surveyDatabase(session, connection, datamodel)
  const before = survey.layout ?? layoutOf(survey, survey)
  const details = await readDetails(session, connection, tablesIn(survey))
  const plan = planMigration(connection, survey, details, before)
  const indexes = plan.conflicts.length > 0 ? [] : addSteps(plan, before)
  const named = (names: readonly string[]): Partial<Layout> =>
    names.length > 0 ? { indexes: [...new Set(names)] } : {}
  return {
    plan,
    namespaces: [],
    recorded: survey.layout,
    underway: {
      ...before,
      ...named([...(before.indexes ?? []), ...indexes]),
      creating: [...(before.creating ?? []), ...plan.creating],
      renaming: plan.renaming,
    },
    after:
      plan.conflicts.length > 0 ? before : { ...layoutOf(survey, plan.target), ...named(indexes) },
    renameAdvice: 'keep its data with @rename(oldName: "...")',
  }
}

/** Those that a migration may change. */
function tablesIn({ tables, links, leftovers, catalog }: Survey): Set<Table> {
  return new Set([
    ...tables.values(),
    ...[...links.values()].flatMap((link) =>
      link.kind === 'table' ? catalog.tables.get(link.table)! : [],
    ),
    ...leftovers.map(({ table }) => table),
  ])
}

function planMigration(
  connection: Connection,
  survey: Survey,
  details: Details,
  before: Layout,
): Plan {
  const conflicts = foreignTableConflicts(survey)
  giveUpUnconvertible(survey)
  if (conflicts.length === 0) conflicts.push(...strayKeyConflicts(survey))
  const target = chooseTarget(survey)
  const base = startPlan(connection, survey.catalog, details)
  const { ddl } = base
  for (const { name } of target.tables.values()) ddl.reserve(name)
  for (const link of target.links.values()) if (link.kind === 'table') ddl.reserve(link.table)

  const { tables } = survey.catalog
  const sources = [...target.moves].map((relation) => survey.links.get(relation)!)
  // Link tables go once their links have been moved.
  const vacated = new Set(sources.map((link) => link.kind === 'table' && tables.get(link.table)))
  const plan: Plan = {
    ...{ ...base, survey, target, conflicts, creating: [], renaming: [] },
    ownership: new Ownership(survey.catalog, before),
    leftovers: groupBy(survey.leftovers, ({ table }) => table),
    drops: (table, column) => vacated.has(table) || isDropped(plan, table, column),
    dropsKey: (table, { columns }) => columns.some((name) => isDropped(plan, table, name)),
  }
  return plan
}

/** Gives the names of the indexes that types ask for. */
function addSteps(plan: Plan, before: Layout): string[] {
  const { survey } = plan
  for (const model of survey.foreign) {
    addStep(plan, `Take over the table "${survey.tables.get(model)!.name}" for ${model.name}`, [])
  }
  const kept = planIndexDrops(plan, before.indexes ?? [])
  planDrops(plan)
  planColumnChanges(plan)
  planRenames(plan)
  planTables(plan)
  planColumnAdditions(plan)
  planLinks(plan)
  return [...kept, ...planIndexAdditions(plan)]
}

/** Values that are not ids would be copied, checked and recorded as if they were. */
function strayKeyConflicts(survey: Survey): string[] {
  const { models, relations } = survey.datamodel
  const lists = models.flatMap(({ fields }) =>
    fields.filter((field) => field.kind === 'scalarList'),
  )
  return [
    ...relations.map((relation) => [`The relation ${relation.name}`, strayLink(survey, relation)]),
    ...lists.map((field) => [pathOf(field), strayList(survey, field)]),
  ].flatMap(([name, reason]) => (reason ? `${name}: ${reason}.` : []))
}

/** A table that is not ours can be taken over as it is, but is never bent to fit. */
function foreignTableConflicts(survey: Survey): string[] {
  return [...survey.foreign].flatMap((model) => {
    const [first] = disagreementsOf(survey, model)
    if (!first) return []
    return (
      `The table "${survey.tables.get(model)!.name}" was not made by Bindery or Prisma, and is not ` +
      `what the datamodel describes. ${first} Give ${model.name} another table with @db(name:), ` +
      'or describe this one as it is.'
    )
  })
}
