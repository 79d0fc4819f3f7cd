import { columnOf, idOf, inlineLink } from '../datamodel/keys'
import { defaultTable } from '../datamodel/links'
import type { InlineLink, Link, Relation, RelationField, TableLink } from '../datamodel/model'
import { defaultRelationName } from '../datamodel/pairing'
import { primaryKeyOf, type Column, type Table } from '../catalog/catalog'
import type { Search } from './match-models'
import type { Sides } from './prisma-sides'
import { refersTo } from './references'

interface LinkSearch extends Search {
  readonly prismaSides: Sides
}

/** Finds where each relation keeps its links, which need not be where the datamodel expects. */
export function matchLinks(search: LinkSearch): void {
  const { datamodel, tables, links } = search
  const possible = datamodel.relations.filter(
    ({ a, b }) => tables.has(a.model) && tables.has(b.model),
  )
  for (const rule of [asRecorded, asDeclared, asOtherKind, underFormerName]) {
    for (const relation of possible.filter((other) => !links.has(other))) {
      const link = rule(search, relation)
      if (link) links.set(relation, link)
    }
  }
  for (const [relation, link] of links) {
    if (isUndirected(search, relation, link)) search.undirected.add(relation)
  }
}

function isUndirected(search: LinkSearch, relation: Relation, link: Link): boolean {
  const { a, b } = relation
  if (a.model !== b.model) return false
  if (search.layout) return search.storedRelations.get(relation)?.undirected ?? false
  // Prisma deployed this type with neither field, so their order in the alphabet says nothing.
  const isDeployed = [a.model.name, a.model.oldName].some((type) =>
    search.prismaSides.has(`${type}`),
  )
  return (
    link.kind === 'table' && isDeployed && !b.hidden && !sideOf(search, a) && !sideOf(search, b)
  )
}

/** The table that a relation has, or would have if its links were in one. */
export function linkTableOf({ link, name }: Relation): TableLink {
  return link.kind === 'table' ? link : defaultTable(name)
}

function asRecorded(search: LinkSearch, relation: Relation): Link | undefined {
  const ancestor = search.storedRelations.get(relation)
  if (!ancestor) return undefined
  const { freeTables, freeColumns, catalog } = search
  const exact = catalog.kind === 'postgres'
  const { a, b } = ancestor
  if (a.column && b.column) {
    const table = freeTables.findRecorded(ancestor.relation.table, exact)
    return takeTable(search, relation, table, [a.column, b.column])
  }
  const holder = a.column ? relation.b : relation.a
  const pool = freeColumns.get(holder.model)!
  const column = pool.take(pool.findRecorded(a.column ?? b.column, exact))
  return column && inlineLink(holder, column.name)
}

function asDeclared(search: LinkSearch, relation: Relation): Link | undefined {
  const { link } = relation
  if (link.kind === 'table') return findTable(search, relation, link.table)
  return findColumn(search, link.holder, columnOf(link), true)
}

/** v1 and v1.1 have different defaults, and a datamodel may have changed syntax on its own. */
function asOtherKind(search: LinkSearch, relation: Relation): Link | undefined {
  const { a, b, name } = relation
  return (
    findTable(search, relation, defaultTable(name).table) ??
    firstOf([a, b], (field) => findColumn(search, field, field.name, false))
  )
}

/** With no record, the old names in the datamodel are all there is to go on. */
function underFormerName(search: LinkSearch, relation: Relation): Link | undefined {
  if (search.layout) return undefined
  const { a, b, oldName } = relation
  const names = [
    ...(oldName ? [oldName] : []),
    defaultRelationName(a.model.oldName ?? a.model.name, b.model.oldName ?? b.model.name),
  ]
  return (
    firstOf(names, (name) => findTable(search, relation, defaultTable(name).table)) ??
    firstOf([a, b], (field) => findColumn(search, field, field.oldName, false))
  )
}

function findTable(search: LinkSearch, relation: Relation, name: string): TableLink | undefined {
  const table = search.freeTables.findNew(name)
  const { columnA, columnB } = linkTableOf(relation)
  const [x, y] = table?.columns.has(columnA) ? [columnA, columnB] : ['A', 'B']
  return takeTable(search, relation, table, isFlipped(search, relation) ? [y, x] : [x, y])
}

/** Foreign keys have the last word on which column belongs to which side. */
function takeTable(
  { tables, freeTables }: LinkSearch,
  { a, b }: Relation,
  table: Table | undefined,
  [x, y]: readonly [string, string],
): TableLink | undefined {
  if (!table?.columns.has(x) || !table.columns.has(y)) return undefined
  const suits = (column: string, { model }: RelationField): boolean =>
    refersTo(table, column, tables.get(model)!) ?? true
  const columns = [[x, y] as const, [y, x] as const].find(([p, q]) => suits(p, a) && suits(q, b))
  if (!columns) return undefined
  const idColumn = primaryKeyOf(table).find(
    (name) => name !== x && name !== y && !table.columns.get(name)!.filled,
  )
  const [columnA, columnB] = columns
  return { kind: 'table', table: freeTables.take(table).name, columnA, columnB, idColumn }
}

function findColumn(
  search: LinkSearch,
  field: RelationField,
  name: string | undefined,
  declared: boolean,
): InlineLink | undefined {
  const { tables, columns } = search
  const pool = search.freeColumns.get(field.model)!
  const isLink = (column: Column): boolean =>
    refersTo(tables.get(field.model)!, column.name, tables.get(field.target)!) ??
    (declared && column.type === columns.get(idOf(field.target))?.type)
  const column = pool.take(pool.findNew(name, isLink))
  return column && inlineLink(holderOf(search, field), column.name)
}

/** In a one-to-one self relation, Prisma stored side B's value whichever field named the column. */
function holderOf(search: LinkSearch, field: RelationField): RelationField {
  const { relation, back } = field
  const byPrisma = !search.layout && !search.foreign.has(field.model)
  if (!byPrisma || field.model !== field.target || field.list || back.list) return field
  return isFlipped(search, relation) ? relation.a : relation.b
}

function sideOf({ prismaSides }: LinkSearch, { model, name, oldName }: RelationField): unknown {
  return firstOf([model.name, model.oldName], (type) =>
    firstOf([name, oldName], (field) => prismaSides.get(`${type}`)?.get(`${field}`)),
  )
}

function isFlipped(search: LinkSearch, { a, b }: Relation): boolean {
  if (a.model !== b.model) return false
  const [sideA, sideB] = [sideOf(search, a), sideOf(search, b)]
  if (sideA ?? sideB) return sideA === 'B' || sideB === 'A'
  return !b.hidden && (a.oldName ?? a.name) > (b.oldName ?? b.name)
}

function firstOf<Item, T>(
  items: readonly Item[],
  find: (item: Item) => T | undefined,
): T | undefined {
  for (const item of items) {
    const found = find(item)
    if (found) return found
  }
  return undefined
}
