import { columnOf, idOf } from '../datamodel/keys'
import type { Model, RelationField } from '../datamodel/model'
import { pathOf } from '../inspect/survey'
import type { Key } from './ddl/specs'
import { addStep, type Plan } from './plan'
import { specOf } from './values'

/** Creates the tables of new types, and then those of new scalar lists. */
export function planTables(plan: Plan): void {
  const { survey, target, ddl } = plan
  const { models } = survey.datamodel
  for (const model of models) {
    checkWidth(plan, model)
    if (!survey.tables.has(model)) createModel(plan, model)
  }
  for (const field of models.flatMap(({ fields }) => fields)) {
    if (field.kind !== 'scalarList' || survey.tables.has(field)) continue
    const table = target.tables.get(field)!.name
    const statements = ddl.createList(
      table,
      keyOf(plan, field.model),
      ddl.typeOf(field.type, field.model),
    )
    addStep(plan, `Add the list ${pathOf(field)}`, statements)
    plan.creating.push({ table })
  }
}

/** A column that refers to an id needs its very type and collation, or its index would not serve. */
export function keyOf(plan: Plan, model: Model): Key {
  const spec = specOf(plan, idOf(model))
  const type = plan.survey.columns.get(idOf(model))?.definition ?? spec.type
  return { ...spec, type, table: plan.target.tables.get(model)!.name }
}

/** Whether the column of an inline link, if `holder` has one, comes with the table of a new type. */
export function isMadeWithTable({ survey, ddl }: Plan, holder: RelationField): boolean {
  return ddl.refersAhead && !survey.tables.has(holder.model)
}

function createModel(plan: Plan, model: Model): void {
  const { ddl } = plan
  const key = keyOf(plan, model)
  const fields = model.fields
    .filter((field) => field.kind === 'scalar')
    .filter((field) => field !== idOf(model))
  const links = model.fields.flatMap((field) => {
    if (field.kind !== 'relation' || !isMadeWithTable(plan, field)) return []
    const link = plan.target.links.get(field.relation)!
    if (link.kind !== 'inline' || link.holder !== field) return []
    return ddl.linkColumn(columnOf(link), keyOf(plan, field.target))
  })
  const body = {
    columns: [...fields.map((field) => specOf(plan, field)), ...links],
    indexes: fields
      .filter(({ unique }) => unique)
      .map((field) => ddl.uniqueIndex(key.table, specOf(plan, field), [])),
  }
  const statements = idOf(model).filled
    ? ddl.createCounted(key, body, model.sequence ?? { initialValue: 1 })
    : ddl.createModel(key, body)
  addStep(plan, `Create the type ${model.name}`, statements)
  plan.creating.push({ table: key.table })
}

function checkWidth({ target, ddl, conflicts }: Plan, model: Model): void {
  const { length } = model.fields.filter((field) => {
    const link = field.kind === 'relation' ? target.links.get(field.relation) : undefined
    return field.kind === 'scalar' || (link?.kind === 'inline' && link.holder === field)
  })
  if (length <= ddl.maxColumns) return
  conflicts.push(
    `${model.name} needs ${length} columns, and a table of this database can have ` +
      `${ddl.maxColumns}. Move some fields to another type, or into a Json field.`,
  )
}
