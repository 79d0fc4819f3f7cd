import { columnOf, idOf } from '../datamodel/keys'
import type { Model, Relation, ScalarListField } from '../datamodel/model'
import { targetOf, type Table } from '../catalog/catalog'
import type { Survey } from './survey'

/** Whether a column refers to `target`. Gives `undefined` if no foreign key says either way. */
export function refersTo(table: Table, column: string, target: Table): boolean | undefined {
  const keys = table.foreignKeys.filter(({ columns }) => columns.includes(column))
  if (keys.some((key) => targetOf(table, key) === target.name)) return true
  // One column of a wider key, such as a tenant's id, may well refer to something else too.
  return keys.some(({ columns }) => columns.length === 1) ? false : undefined
}

/** Links are joined to ids. Says so if a foreign key shows that a relation holds something else. */
export function strayLink(survey: Survey, relation: Relation): string | undefined {
  const link = survey.links.get(relation)
  if (!link) return undefined
  if (link.kind === 'inline') {
    const { model, target } = link.holder
    return strayColumn(survey, survey.tables.get(model)!, columnOf(link), target)
  }
  const table = survey.catalog.tables.get(link.table)!
  return (
    strayColumn(survey, table, link.columnA, relation.a.model) ??
    strayColumn(survey, table, link.columnB, relation.b.model)
  )
}

/** The same for the table of a scalar list. */
export function strayList(survey: Survey, field: ScalarListField): string | undefined {
  const table = survey.tables.get(field)
  return table && strayColumn(survey, table, 'nodeId', field.model)
}

function strayColumn(
  { tables, columns }: Survey,
  table: Table,
  column: string,
  model: Model,
): string | undefined {
  const [home, id] = [tables.get(model)!, columns.get(idOf(model))?.name]
  if (id === undefined || refersTo(table, column, home) === undefined) return undefined
  const targets = table.foreignKeys.flatMap((key) => {
    const at = key.columns.indexOf(column)
    return at < 0 ? [] : { table: targetOf(table, key), column: key.targetColumns[at] }
  })
  if (targets.some((target) => target.table === home.name && target.column === id)) return undefined
  const target = targets.find((other) => other.table === home.name) ?? targets[0]!
  return (
    `the column "${table.name}"."${column}" refers to "${target.table}"."${target.column ?? ''}", ` +
    `but it must hold the id of ${model.name}, which is "${home.name}"."${id}"`
  )
}
