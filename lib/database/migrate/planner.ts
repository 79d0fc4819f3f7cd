import { targetOf } from '../catalog/catalog'
import type { Connection } from '../dialects/connection'
import type { Details } from '../inspect/details'
import { disagreementsOf } from '../inspect/disagreements'
import { groupBy } from '../inspect/group-by'
import { Ownership } from '../inspect/ownership'
import type { Layout } from '../inspect/record'
import { strayLink, strayList } from '../inspect/references'
import { pathOf, type Survey } from '../inspect/survey'
import { ddlFor } from './ddl'
import { planDrops } from './drops'
import { planLinks } from './links'
import { addStep, type Plan } from './plan'
import { planRenames } from './renames'
import { giveUpUnconvertible } from './replace'
import { planTables } from './tables'
import { chooseTarget } from './target'
import { planColumnAdditions, planColumnChanges } from './values'

/** The steps from a surveyed database to its datamodel, and what must be true of the rows. */
export function planMigration(
  connection: Connection,
  survey: Survey,
  details: Details,
  before: Layout,
): Plan {
  const conflicts = foreignTableConflicts(survey)
  giveUpUnconvertible(survey)
  if (conflicts.length === 0) conflicts.push(...strayKeyConflicts(survey))
  const target = chooseTarget(survey)
  const ddl = ddlFor(connection, survey.catalog, details)
  for (const { name } of target.tables.values()) ddl.reserve(name)
  for (const link of target.links.values()) if (link.kind === 'table') ddl.reserve(link.table)

  const { tables } = survey.catalog
  const keys = [...tables.values()].flatMap((owner) =>
    owner.foreignKeys.map((key) => ({ owner, key })),
  )
  const sources = [...target.moves].map((relation) => survey.links.get(relation)!)
  const plan: Plan = {
    connection,
    ddl,
    survey,
    details,
    ownership: new Ownership(survey.catalog, before),
    leftovers: groupBy(survey.leftovers, ({ table }) => table),
    vacated: new Set(
      sources.flatMap((link) => (link.kind === 'table' ? tables.get(link.table)! : [])),
    ),
    referrers: groupBy(keys, ({ owner, key }) => targetOf(owner, key)),
    target,
    conflicts,
    losses: [],
    warnings: [],
    steps: [],
    checks: [],
    creating: [],
    renaming: [],
    frozen: new Set(),
  }
  if (conflicts.length > 0) return plan
  for (const model of survey.foreign) {
    addStep(plan, `Take over the table "${survey.tables.get(model)!.name}" for ${model.name}`, [])
  }
  planDrops(plan)
  planColumnChanges(plan)
  planRenames(plan)
  planTables(plan)
  planColumnAdditions(plan)
  planLinks(plan)
  return plan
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
