import type { Connection } from '../dialects/connection'
import { disagreementsOf } from '../inspect/disagreements'
import type { Survey } from '../inspect/survey'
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
export function planMigration(connection: Connection, survey: Survey): Plan {
  const conflicts = foreignTableConflicts(survey)
  giveUpUnconvertible(survey)
  const target = chooseTarget(survey)
  const ddl = ddlFor(connection, survey.catalog)
  for (const { name } of target.tables.values()) ddl.reserve(name)
  for (const link of target.links.values()) if (link.kind === 'table') ddl.reserve(link.table)

  const plan: Plan = {
    connection,
    ddl,
    survey,
    target,
    conflicts,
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
