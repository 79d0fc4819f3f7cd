import type {
  Datamodel,
  Draft,
  Field,
  Link,
  Model,
  Relation,
  RelationField,
} from '../datamodel/model'
import { columnOf, idOf, inlineLink } from '../datamodel/keys'
import { hiddenTimestamp, type ModelDraft } from '../datamodel/models'
import { uniqueIndexOn } from '../catalog/catalog'
import { columnTypeOf } from './column-type'
import type { Survey, ValueField } from './survey'

/** Copies the surveyed datamodel, giving each part the place where it was found. */
export function relocate(survey: Survey): Datamodel {
  const { datamodel, tables, columns, hidden } = survey
  const models = new Map(
    datamodel.models.map((model): [Model, ModelDraft] => {
      const name = columns.get(idOf(model))!.sequence
      const sequence = name ? { initialValue: 1, ...model.sequence, name } : model.sequence
      return [model, { ...model, table: tables.get(model)!.name, sequence, fields: [] }]
    }),
  )
  const ends = new Map<RelationField, Draft<RelationField>>()
  const relations = datamodel.relations.map((declared) => {
    const relation: Draft<Relation> = { ...declared }
    const [a, b] = [declared.a, declared.b].map((field) => {
      const [model, target] = [models.get(field.model)!, models.get(field.target)!]
      return ends.set(field, { ...field, model, target, relation }).get(field)!
    })
    a!.back = relation.b = b!
    b!.back = relation.a = a!
    return relation
  })
  for (const [declared, model] of models) {
    for (const field of declared.fields) {
      const copy = field.kind === 'relation' ? ends.get(field) : relocateValue(survey, field, model)
      if (copy) model.fields.push(copy)
      if (copy?.kind === 'scalar' && field === idOf(declared)) model.key = [copy]
    }
    model.uniques = declared.uniques.map(({ name, fields }) => ({
      name,
      fields: fields.map(
        (field) => model.fields.find((copy) => copy.name === field.name) as typeof field,
      ),
      index: uniqueIndexOn(tables.get(declared)!, ...fields.map((field) => columns.get(field)!))
        ?.name,
    }))
    for (const name of hidden.get(declared)!) {
      const column = tables.get(declared)!.columns.get(name)
      model.fields.push({
        ...hiddenTimestamp(model, name),
        columnType: column && columnTypeOf(column),
      })
    }
  }
  datamodel.relations.forEach((declared, at) => {
    relations[at]!.link = relocateLink(survey, survey.links.get(declared)!, ends)
  })
  return { ...datamodel, models: [...models.values()], relations }
}

/** Notes where a table that another program made is stricter or laxer than ours. */
function relocateLink(
  { tables, catalog }: Survey,
  link: Link,
  ends: ReadonlyMap<RelationField, RelationField>,
): Link {
  if (link.kind === 'inline') {
    const { nullable } = tables.get(link.holder.model)!.columns.get(columnOf(link))!
    return inlineLink(ends.get(link.holder)!, columnOf(link), !nullable)
  }
  const isEnd = (column: string): boolean => column === link.columnA || column === link.columnB
  const { indexes } = catalog.tables.get(link.table)!
  const guarded = indexes.some(({ unique, columns }) => unique && columns.every(isEnd))
  return guarded ? link : { ...link, allowsRepeats: true }
}

/** Gives `undefined` for a hidden timestamp that the table does not have. */
function relocateValue(survey: Survey, field: ValueField, model: Model): Field | undefined {
  const column = survey.columns.get(field)
  if (!column) return undefined
  const columnType = columnTypeOf(column)
  if (field.kind === 'scalarList')
    return { ...field, model, columnType, table: survey.tables.get(field)!.name }
  const uniqueIndex = uniqueIndexOn(survey.tables.get(field.model)!, column)?.name
  return { ...field, model, column: column.name, columnType, uniqueIndex }
}
