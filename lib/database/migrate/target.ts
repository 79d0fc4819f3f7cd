import { columnOf, inlineLink } from '../datamodel/keys'
import type { Link, Model, Relation, ScalarField, ScalarListField } from '../datamodel/model'
import { linkTableOf } from '../inspect/match-links'
import { fitName, isSpellingOf } from '../inspect/names'
import type { Survey, ValueField } from '../inspect/survey'

interface Named {
  readonly name: string
}

/** Where the parts of a datamodel are stored. A survey is one, for the time before a migration. */
export interface Placement {
  readonly tables: ReadonlyMap<Model | ScalarListField, Named>
  readonly columns: ReadonlyMap<ValueField, Named>
  readonly links: ReadonlyMap<Relation, Link>
}

/** The placement after a migration. */
export interface Target extends Placement {
  /** Relations whose links are copied to a new table or column. */
  readonly moves: ReadonlySet<Relation>
}

/** What is there keeps its layout, unless the datamodel asks for another. The rest gets v1.1's. */
export function chooseTarget(survey: Survey): Target {
  const tables = new Map<Model | ScalarListField, Named>()
  const columns = new Map<ScalarField, Named>()
  const spell = isLowerCased(survey) ? (name: string): string => name.toLowerCase() : String
  for (const model of survey.datamodel.models) {
    const table = survey.tables.get(model)
    tables.set(model, { name: keepOr(table?.name, spell(model.table)) })
    for (const field of model.fields) {
      if (field.kind === 'scalarList') {
        const wanted = spell(model.table) + field.table.slice(model.table.length)
        tables.set(field, { name: keepOr(survey.tables.get(field)?.name, wanted) })
      } else if (field.kind === 'scalar') {
        const column = survey.columns.get(field)
        const isUnused = table && !column && field.hidden && field.timestamp
        if (!isUnused) columns.set(field, { name: keepOr(column?.name, field.column) })
      }
    }
  }
  const { relations } = survey.datamodel
  const moves = new Set(relations.filter((relation) => mustMove(survey, relation)))
  const links = new Map(
    relations.map((relation) => {
      const found = moves.has(relation) ? undefined : survey.links.get(relation)
      return [relation, found ? keptLink(relation, found) : newLink(relation.link)]
    }),
  )
  return { tables, columns, links, moves }
}

/** Prisma could be told to lower-case its tables, and would not find one of ours that is not. */
function isLowerCased({ datamodel, tables }: Survey): boolean {
  const found = datamodel.models.flatMap((model) => tables.get(model)?.name ?? [])
  return (
    found.every((name) => name === name.toLowerCase()) &&
    datamodel.models.some(
      (model) => /[A-Z]/.test(model.table) && tables.get(model)?.name === model.table.toLowerCase(),
    )
  )
}

function keepOr(actual: string | undefined, wanted: string): string {
  return actual !== undefined && isSpellingOf(actual, wanted) ? actual : fitName(wanted)
}

function mustMove(survey: Survey, relation: Relation): boolean {
  const { link, a, b, linkChosen } = relation
  const found = survey.links.get(relation)
  if (!found) return false
  if (found.kind === 'inline' && found.holder.list) return true
  const changed = survey.datamodel.syntax !== 'v1' && declaresOtherLink(survey, relation)
  if (found.kind !== link.kind) return linkChosen || changed
  if (found.kind === 'table' || link.kind === 'table' || found.holder === link.holder) return false
  // Prisma's reversed self relation stays reversed.
  return changed || (linkChosen && a.model !== b.model)
}

/** Whether the datamodel describes another link than it did at the last migration. */
function declaresOtherLink(survey: Survey, relation: Relation): boolean {
  const { link } = relation
  const ancestor = survey.storedRelations.get(relation)
  if (!ancestor?.relation.declared) return false
  if (link.kind !== ancestor.relation.declared) return true
  return link.kind === 'inline' && !ancestor[link.holder === relation.a ? 'a' : 'b'].declaredHolder
}

function newLink(link: Link): Link {
  if (link.kind === 'inline') return inlineLink(link.holder, fitName(columnOf(link)))
  return {
    kind: 'table',
    table: fitName(link.table),
    columnA: fitName(link.columnA),
    columnB: fitName(link.columnB),
    idColumn: link.idColumn && fitName(link.idColumn),
  }
}

function keptLink(relation: Relation, found: Link): Link {
  const { link } = relation
  if (found.kind === 'inline') {
    const isDeclared = link.kind === 'inline' && link.holder.model === found.holder.model
    return inlineLink(
      found.holder,
      keepOr(columnOf(found), isDeclared ? columnOf(link) : found.holder.name),
    )
  }
  const { table, columnA, columnB } = linkTableOf(relation)
  // After a rename, A and B may be the other way round. The rows say the same as before.
  const crossed = isSpellingOf(found.columnA, columnB) && isSpellingOf(found.columnB, columnA)
  return {
    ...found,
    table: keepOr(found.table, table),
    columnA: crossed ? found.columnA : keepOr(found.columnA, columnA),
    columnB: crossed ? found.columnB : keepOr(found.columnB, columnB),
  }
}
