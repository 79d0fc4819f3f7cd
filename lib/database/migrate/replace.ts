import { columnOf } from '../datamodel/keys'
import type { Model, ScalarType } from '../datamodel/model'
import { hasOtherKey } from '../inspect/disagreements'
import { pathOf, presentType, tableOf, valueFields } from '../inspect/survey'
import type { Survey, ValueField } from '../inspect/survey'

/** The changes of type that keep every value. Those to an enum are checked against the rows. */
const CONVERSIONS: Partial<Record<ScalarType, readonly ScalarType[]>> = {
  Int: ['Float', 'String'],
  String: ['Enum'],
  Enum: ['String'],
  Json: ['String'],
  ID: ['String'],
  UUID: ['String'],
}

/**
 * What was found but cannot be changed into what the datamodel wants becomes a leftover, so that it
 * is dropped and made anew.
 */
export function giveUpUnconvertible(survey: Survey): void {
  const { models } = survey.datamodel
  const rekeyed = models.filter((model) => survey.tables.has(model) && hasOtherKey(survey, model))
  for (const model of rekeyed) giveUpModel(survey, model)
  for (const field of models.flatMap(valueFields).filter((other) => survey.columns.has(other))) {
    const type = presentType(survey, field)
    if (type === field.type || (type && CONVERSIONS[type]?.includes(field.type))) continue
    const change = `${type ?? survey.columns.get(field)!.type} to ${field.enum?.name ?? field.type}`
    giveUpField(survey, field, `${pathOf(field)} (to change it from ${change})`)
  }
}

function giveUpModel(survey: Survey, model: Model): void {
  const { tables, links, leftovers } = survey
  for (const [relation, link] of links) {
    if (relation.a.model !== model && relation.b.model !== model) continue
    const inline = link.kind === 'inline'
    const table = inline ? tables.get(link.holder.model)! : survey.catalog.tables.get(link.table)!
    const column = inline ? table.columns.get(columnOf(link)) : undefined
    leftovers.push({ kind: 'relation', name: relation.name, table, column })
    links.delete(relation)
  }
  for (const field of valueFields(model).filter((other) => survey.columns.has(other))) {
    if (field.kind === 'scalarList') giveUpField(survey, field, pathOf(field))
    survey.columns.delete(field)
  }
  leftovers.push({ kind: 'type', name: model.name, table: tables.get(model)!, rekeyed: true })
  tables.delete(model)
  survey.hidden.delete(model)
}

function giveUpField(survey: Survey, field: ValueField, name: string): void {
  const column = field.kind === 'scalar' ? survey.columns.get(field) : undefined
  survey.leftovers.push({ kind: 'field', name, table: tableOf(survey, field)!, column })
  survey.columns.delete(field)
  if (field.kind === 'scalarList') survey.tables.delete(field)
}
