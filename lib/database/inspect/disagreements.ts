import { columnOf, idOf } from '../datamodel/keys'
import type { Model, Relation, RelationField, ScalarField } from '../datamodel/model'
import { primaryKeyOf, uniqueIndexOn } from '../catalog/catalog'
import { blocksInserts } from './match'
import { isSpellingOf } from './names'
import { strayLink, strayList } from './references'
import { pathOf, presentType, tableOf, type Survey, type ValueField } from './survey'

/** Everything that keeps a model from being read and written as the database stands. */
export function disagreementsOf(survey: Survey, model: Model): string[] {
  const table = survey.tables.get(model)
  if (!table) return [`${model.name}: there is no table "${model.table}".`]
  const lines = model.fields.flatMap((field) => {
    const reason = field.kind === 'relation' ? aboutLink(survey, field) : aboutValue(survey, field)
    return reason ? [`${pathOf(field)}: ${reason}.`] : []
  })
  for (const { fields } of model.uniques) {
    const columns = fields.flatMap((field) => survey.columns.get(field) ?? [])
    if (columns.length < fields.length || uniqueIndexOn(table, ...columns)) continue
    lines.push(
      `${model.name}: no unique index is on ${fields.map(({ name }) => name).join(' with ')}.`,
    )
  }
  if (!isSpellingOf(table.name, model.table)) {
    lines.unshift(`${model.name}: the table "${model.table}" is still called "${table.name}".`)
  }
  for (const { column } of survey.leftovers.filter((leftover) => leftover.table === table)) {
    if (!blocksInserts(column)) continue
    lines.push(`${model.name}: the column "${column!.name}" is required, but no field fills it.`)
  }
  return lines
}

/** Whether the table is keyed by another column, or another type, than the model's id. */
export function hasOtherKey(survey: Survey, model: Model): boolean {
  const column = survey.columns.get(idOf(model))
  const key = primaryKeyOf(survey.tables.get(model)!)
  if (!column || presentType(survey, idOf(model)) !== idOf(model).type) return true
  return key.length > 0 && key.join() !== column.name
}

/** Why a self relation cannot be read, and what would settle it. */
export function aboutDirection(survey: Survey, relation: Relation): string {
  const ends = survey.storedRelations.get(relation)?.relation.ends ?? []
  const before = ends.flatMap(({ field }) => field?.name ?? [])
  const now = [relation.a, relation.b].filter(({ hidden }) => !hidden).map(({ name }) => name)
  return (
    `the self relation ${relation.name} had ${before.join(' and ') || 'other fields'} and now has ` +
    `${now.join(' and ')}, so nothing says which way its links point. Put ` +
    '@rename(oldName: "...") on a field to say which one it was'
  )
}

function aboutValue(survey: Survey, field: ValueField): string | undefined {
  const [table, column] = [tableOf(survey, field), survey.columns.get(field)]
  if (!table || !column) {
    if (field.kind === 'scalarList') {
      return `there is no table "${field.table}" with the columns nodeId, position and value`
    }
    if (field.hidden && field.timestamp) return undefined
    return `the table "${table!.name}" has no column "${field.column}"`
  }
  const [actual, wanted] =
    field.kind === 'scalar' ? [column.name, field.column] : [table.name, field.table]
  if (!isSpellingOf(actual, wanted)) return `"${wanted}" is still called "${actual}"`
  const place = `the column "${table.name}"."${column.name}"`
  const type = presentType(survey, field)
  if (type !== field.type) {
    const expected = field.enum?.name ?? field.type
    return `${place} holds ${type ?? 'something else'} (${column.type}), not ${expected}`
  }
  if (field.kind === 'scalarList') return strayList(survey, field)
  const reason = aboutConstraints(survey, field)
  return reason ? `${place} ${reason}` : undefined
}

function aboutConstraints(survey: Survey, field: ScalarField): string | undefined {
  const [table, column] = [survey.tables.get(field.model)!, survey.columns.get(field)!]
  if (field === idOf(field.model)) {
    return hasOtherKey(survey, field.model) ? 'is not the primary key' : undefined
  }
  // Every write fills a timestamp, so there it matters only what reads are promised.
  if (field.required && column.nullable && !field.hidden)
    return 'allows null, but the field is required'
  if (!field.required && !column.nullable && !field.timestamp)
    return 'is NOT NULL, but the field is optional'
  if (field.unique && !uniqueIndexOn(table, column)) return 'has no unique index'
  return undefined
}

/** Said once for a relation, at the field that would hold the link. */
function aboutLink(survey: Survey, field: RelationField): string | undefined {
  const { link: declared, a, b } = field.relation
  const link = survey.links.get(field.relation)
  const speaker = declared.kind === 'inline' ? declared.holder : a.hidden ? b : a
  if (field !== speaker) return undefined
  if (survey.undirected.has(field.relation)) return aboutDirection(survey, field.relation)
  if (link?.kind === 'inline' && link.holder.list) {
    return `the column "${columnOf(link)}" cannot hold the list ${pathOf(link.holder)}`
  }
  if (link) return strayLink(survey, field.relation)
  const target = field.target.name
  return declared.kind === 'inline'
    ? `the table "${field.model.table}" has no column "${columnOf(declared)}" that refers to ${target}`
    : `there is no table "${declared.table}" whose columns "${declared.columnA}" and ` +
        `"${declared.columnB}" refer to ${a.model.name} and ${b.model.name}`
}
