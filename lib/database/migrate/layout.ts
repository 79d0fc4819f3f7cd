import { columnOf } from '../datamodel/keys'
import { RECORD_TABLE } from '../datamodel/clashes'
import type { Link, Model, Relation, RelationField, ScalarField } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { uniqueIndexOn } from '../catalog/catalog'
import { FORMAT_VERSION } from '../inspect/record'
import type {
  Layout,
  StoredColumn,
  StoredEnd,
  StoredModel,
  StoredRelation,
  StoredValue,
} from '../inspect/record'
import type { Survey, ValueField } from '../inspect/survey'
import type { Placement } from './target'

/** The record of those parts of the surveyed datamodel that `placement` has a place for. */
export function layoutOf(survey: Survey, placement: Placement): Layout {
  const { models, relations } = survey.datamodel
  return {
    models: models
      .filter((model) => placement.tables.has(model))
      .map((model) => storedModel(survey, placement, model)),
    relations: relations
      .filter((relation) => placement.links.has(relation))
      .map((relation) => storedRelation(survey, placement, relation)),
  }
}

export async function writeLayout(
  session: Session,
  connection: Connection,
  layout: Layout,
): Promise<void> {
  const table = connection.table(RECORD_TABLE)
  const [first, second] = [connection.placeholder(1), connection.placeholder(2)]
  const text = connection.kind === 'mysql' ? 'longtext CHARACTER SET utf8mb4' : 'text'
  const columns = `id integer PRIMARY KEY, format integer NOT NULL, layout ${text} NOT NULL`
  await session.query(`CREATE TABLE IF NOT EXISTS ${table} (${columns})`)
  const { rows } = await session.query(`SELECT id FROM ${table}`)
  await session.query(
    rows.length > 0
      ? `UPDATE ${table} SET format = ${first}, layout = ${second}`
      : `INSERT INTO ${table} (id, format, layout) VALUES (1, ${first}, ${second})`,
    [FORMAT_VERSION, JSON.stringify(layout)],
  )
}

function storedModel(survey: Survey, { tables, columns }: Placement, model: Model): StoredModel {
  const declared = model.fields.flatMap((field): StoredColumn[] => {
    if (field.kind !== 'scalar' || !columns.has(field)) return []
    const [unique, hidden] = [field.unique || undefined, field.hidden || undefined]
    const borrowsIndex = borrowsUniqueIndex(survey, field) || undefined
    return [
      { ...storedValue(field), column: columns.get(field)!.name, unique, borrowsIndex, hidden },
    ]
  })
  const undeclared = (survey.hidden.get(model) ?? []).map((name): StoredColumn => ({
    name,
    type: 'DateTime',
    column: name,
    hidden: true,
  }))
  return {
    name: model.name,
    oldName: model.oldName,
    table: tables.get(model)!.name,
    columns: [...declared, ...undeclared],
    lists: model.fields.flatMap((field) =>
      field.kind === 'scalarList' && tables.has(field)
        ? [{ ...storedValue(field), table: tables.get(field)!.name }]
        : [],
    ),
  }
}

/** Whether a unique field relies on an index that was there before it asked for one. */
function borrowsUniqueIndex(survey: Survey, field: ScalarField): boolean {
  const [table, column] = [survey.tables.get(field.model), survey.columns.get(field)]
  const index = field.unique && table && column && uniqueIndexOn(table, column)
  if (!index || index.primary) return false
  if (survey.foreign.has(field.model)) return true
  const stored = survey.storedFields.get(field)
  if (stored && 'unique' in stored) return stored.borrowsIndex === true
  // Prisma made it if there is no record, and we may have if the last migration was interrupted.
  return survey.layout !== undefined && !survey.layout.creating
}

function storedValue(field: ValueField): StoredValue {
  return { name: field.name, oldName: field.oldName, type: field.type, values: field.enum?.values }
}

function storedRelation(survey: Survey, placement: Placement, relation: Relation): StoredRelation {
  const link = placement.links.get(relation)!
  const declared = survey.datamodel.syntax === 'v1' ? undefined : relation.link
  return {
    name: relation.name,
    oldName: relation.oldName,
    table: link.kind === 'table' ? link.table : placement.tables.get(link.holder.model)!.name,
    ends: [storedEnd(relation.a, link, declared), storedEnd(relation.b, link, declared)],
    declared: declared?.kind,
  }
}

function storedEnd(field: RelationField, link: Link, declared: Link | undefined): StoredEnd {
  const { name, oldName, list, required } = field
  const inTable =
    link.kind === 'table' && (field === field.relation.a ? link.columnA : link.columnB)
  const inline = link.kind === 'inline' && link.holder !== field && columnOf(link)
  return {
    model: field.model.name,
    field: field.hidden ? undefined : { name, oldName },
    list,
    required,
    column: inTable || inline || undefined,
    declaredHolder: (declared?.kind === 'inline' && declared.holder === field) || undefined,
  }
}
