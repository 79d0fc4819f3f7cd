import { columnOf, idOf } from '../datamodel/keys'
import type { Link, Relation, RelationField } from '../datamodel/model'
import { aboutDirection } from '../inspect/disagreements'
import { pathOf } from '../inspect/survey'
import type { LinkColumns, Statement } from './ddl/specs'
import { addStep, rowsOf, type Check, type Plan } from './plan'
import { sourceOfMove } from './renames'
import { isMadeWithTable, keyOf } from './tables'
import type { Placement } from './target'

/** Creates, moves and indexes links, and checks the rows against what each relation now demands. */
export function planLinks(plan: Plan): void {
  const { survey, target } = plan
  for (const relation of survey.datamodel.relations) {
    const link = target.links.get(relation)!
    if (target.moves.has(relation)) moveLinks(plan, relation, link)
    else if (survey.links.has(relation)) addMissingIndexes(plan, relation)
    else addStep(plan, `Add the relation ${relation.name}`, createLink(plan, relation, link))
    if (survey.undirected.has(relation)) checkDirection(plan, relation)
    if (!survey.layout) warnOfBrokenSelfRelation(plan, relation)
    for (const field of [relation.a, relation.b]) {
      if (!field.list) checkAtMostOne(plan, field)
      if (field.required) checkAtLeastOne(plan, field)
    }
  }
}

function createLink(plan: Plan, { a, b }: Relation, link: Link): Statement[] {
  if (link.kind === 'inline') {
    const holder = keyOf(plan, link.holder.model)
    plan.creating.push({ table: holder.table, column: columnOf(link) })
    const target = keyOf(plan, link.holder.target)
    return isMadeWithTable(plan, link.holder)
      ? [plan.ddl.indexLinkColumn(holder, columnOf(link), target)]
      : plan.ddl.addLinkColumn(holder, columnOf(link), target)
  }
  plan.creating.push({ table: link.table })
  return plan.ddl.createLinkTable(
    link.table,
    [
      [link.columnA, keyOf(plan, a.model)],
      [link.columnB, keyOf(plan, b.model)],
    ],
    link.idColumn,
  )
}

function moveLinks(plan: Plan, relation: Relation, link: Link): void {
  const { survey, target, ddl } = plan
  const source = sourceOfMove(plan, relation)
  const field = link.kind === 'inline' ? link.holder : relation.a
  const [from, to] = [columnsOf(target, field, source), columnsOf(target, field, link)]
  const place =
    link.kind === 'table' ? `table "${link.table}"` : `column "${to.table}"."${columnOf(link)}"`
  addStep(plan, `Move the links of ${relation.name} to the ${place}`, [
    ...createLink(plan, relation, link),
    link.kind === 'table'
      ? ddl.copyLinksToTable(from, to, link.idColumn)
      : ddl.copyLinksToColumn(from, to),
    ...dropSource(plan, relation, from.table, source),
  ])
  plan.frozen.add(columnsOf(survey, field, survey.links.get(relation)!).table)
}

function dropSource(
  { survey, ddl }: Plan,
  relation: Relation,
  table: string,
  source: Link,
): Statement[] {
  const found = survey.links.get(relation)!
  if (found.kind === 'table' || source.kind === 'table') return [ddl.dropTable(table)]
  const was = survey.tables.get(found.holder.model)!
  return ddl.dropColumn(was, was.columns.get(columnOf(found))!, { table, column: columnOf(source) })
}

/** Prisma left inline columns on PostgreSQL without an index. */
function addMissingIndexes(plan: Plan, relation: Relation): void {
  const { survey, target, ddl } = plan
  const [found, link] = [survey.links.get(relation)!, target.links.get(relation)!]
  for (const field of found.kind === 'inline' ? [found.holder.back] : [relation.a, relation.b]) {
    const [before, after] = [columnsOf(survey, field, found), columnsOf(target, field, link)]
    const { indexes, columns } = survey.catalog.tables.get(before.table)!
    if (indexes.some((index) => index.columns[0] === before.own)) continue
    const index = ddl.linkIndex(after.table, [
      { name: after.own, type: columns.get(before.own)!.type },
      { name: after.other, type: columns.get(before.other)!.type },
    ])
    addStep(plan, `Index "${after.table}"."${after.own}"`, [ddl.createIndex(after.table, index)])
  }
}

/** With no links there is no direction to lose. */
function checkDirection(plan: Plan, relation: Relation): void {
  const { survey, connection } = plan
  const { table, own, other } = columnsOf(survey, relation.a, survey.links.get(relation)!)
  const linked = [own, other].map((name) => `${connection.quote(name)} IS NOT NULL`).join(' AND ')
  addStep(plan, `Record the new fields of the relation ${relation.name}`, [])
  plan.checks.push({
    ...rowsOf(plan, table, linked),
    severity: 'conflict',
    message: (rows) =>
      `${pathOf(relation.a)} has links in ${rows}, but ${aboutDirection(survey, relation)}.`,
  })
}

function checkAtMostOne(plan: Plan, field: RelationField): void {
  const { survey, connection } = plan
  const found = survey.links.get(field.relation)
  if (!found || (found.kind === 'inline' && found.holder === field)) return
  const moves = plan.target.moves.has(field.relation)
  const severity = moves ? 'conflict' : severityOfChange(plan, field, (before) => !before.list)
  if (!severity) return
  const { table, own } = columnsOf(survey, field, found)
  const column = connection.quote(own)
  plan.checks.push({
    severity,
    tables: [table],
    from:
      `(SELECT ${column} FROM ${connection.table(table)} WHERE ${column} IS NOT NULL ` +
      `GROUP BY ${column} HAVING count(*) > 1) AS several`,
    message: (rows) =>
      `${pathOf(field)} holds one ${field.target.name}, but has several in ${rows}. ` +
      'Disconnect all but one.',
  })
}

function checkAtLeastOne(plan: Plan, field: RelationField): void {
  const { survey, connection } = plan
  const owner = survey.tables.get(field.model)?.name
  const found = survey.links.get(field.relation)
  const severity = found ? severityOfChange(plan, field, (before) => before.required) : 'conflict'
  if (!owner || !severity) return
  const message = (rows: string): string =>
    `${pathOf(field)} is required, but has no ${field.target.name} in ${rows}. ` +
    'Migrate with it optional, connect those rows, and then make it required.'
  if (!found) return void plan.checks.push({ ...rowsOf(plan, owner), severity, message })
  const { table, own, other } = columnsOf(survey, field, found)
  const id = connection.quote(survey.columns.get(idOf(field.model))!.name)
  const from =
    `${connection.table(owner)} AS t WHERE NOT EXISTS (SELECT 1 FROM ${connection.table(table)} AS l ` +
    `WHERE l.${connection.quote(own)} = t.${id} AND l.${connection.quote(other)} IS NOT NULL)`
  plan.checks.push({ severity, tables: [owner, table], from, message })
}

/** Prisma kept one item of the list in this column, and then read the list as empty. */
function warnOfBrokenSelfRelation(plan: Plan, relation: Relation): void {
  const { a, b } = relation
  const found = plan.survey.links.get(relation)
  if (found?.kind !== 'inline' || a.model !== b.model || !b.list || b.hidden) return
  const filled = `${plan.connection.quote(columnOf(found))} IS NOT NULL`
  plan.checks.push({
    ...rowsOf(plan, plan.survey.tables.get(a.model)!.name, filled),
    severity: 'warning',
    message: (rows) =>
      `Prisma stored relations like ${pathOf(a)} and ${pathOf(b)} the wrong way round. The column ` +
      `"${columnOf(found)}" is read as ${pathOf(a)}; check the ${rows} with a value there.`,
  })
}

/**
 * A rule that held before needs no check. With no record we cannot tell, and Prisma's own writes
 * could break such rules, so taking its database over must not fail on them.
 */
function severityOfChange(
  { survey }: Plan,
  field: RelationField,
  heldBefore: (before: Pick<RelationField, 'list' | 'required'>) => boolean,
): Check['severity'] | undefined {
  const ancestor = survey.storedRelations.get(field.relation)
  if (!ancestor) return 'warning'
  return heldBefore(field === field.relation.a ? ancestor.a : ancestor.b) ? undefined : 'conflict'
}

/** The links as `field` sees them: `own` has ids of its model, and `other` those of its target. */
function columnsOf({ tables, columns }: Placement, field: RelationField, link: Link): LinkColumns {
  if (link.kind === 'table') {
    const { table, columnA, columnB } = link
    const isA = field === field.relation.a
    return { table, own: isA ? columnA : columnB, other: isA ? columnB : columnA }
  }
  const { model } = link.holder
  const [table, id] = [tables.get(model)!.name, columns.get(idOf(model))!.name]
  return field === link.holder
    ? { table, own: id, other: columnOf(link) }
    : { table, own: columnOf(link), other: id }
}
