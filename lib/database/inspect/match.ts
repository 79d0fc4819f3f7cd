import type { Datamodel } from '../datamodel/model'
import type { Connection, Session } from '../dialects/connection'
import { readCatalog } from '../catalog'
import type { Catalog, Column } from '../catalog/catalog'
import { lineage, relationLineage } from './lineage'
import { matchLinks } from './match-links'
import { matchModels, type Search } from './match-models'
import { isSpellingOf, Pool } from './names'
import { readPrismaSides } from './prisma-sides'
import { readLayout, type Layout } from './record'
import type { Leftover, Survey } from './survey'
import { settleRenames } from './unfinished'

const NO_LAYOUT: Layout = { models: [], relations: [] }

/** Matches a datamodel with the tables of a database. Only reads. */
export async function surveyDatabase(
  session: Session,
  connection: Connection,
  datamodel: Datamodel,
): Promise<Survey> {
  const catalog = await readCatalog(session, connection)
  const recorded = await readLayout(session, connection, catalog)
  const layout = recorded && settleRenames(recorded, catalog)
  const search = startSearch(datamodel, catalog, layout)
  matchModels(search, connection.namespace)
  const needsSides =
    !layout &&
    datamodel.relations.some(({ a, b }) => a.model === b.model && search.tables.has(a.model))
  const prismaSides = needsSides ? await readPrismaSides(session, connection) : new Map()
  matchLinks({ ...search, prismaSides })
  search.leftovers.push(...recordedLeftovers(search), ...requiredStrangers(search))
  return search
}

function startSearch(datamodel: Datamodel, catalog: Catalog, layout: Layout | undefined): Search {
  const { models, relations } = layout ?? NO_LAYOUT
  const recorded = [...models, ...models.flatMap(({ lists }) => lists), ...relations]
  const storedModels = lineage(datamodel.models, models, (model, entry) =>
    isSpellingOf(entry.table, model.table),
  )
  return {
    datamodel,
    catalog,
    layout,
    tables: new Map(),
    columns: new Map(),
    links: new Map(),
    hidden: new Map(),
    foreign: new Set(),
    undirected: new Set(),
    leftovers: [],
    storedModels,
    storedFields: new Map(),
    storedRelations: relationLineage(datamodel, layout ?? NO_LAYOUT, storedModels),
    freeTables: new Pool(
      catalog.tables.values(),
      recorded.map(({ table }) => table),
    ),
    freeColumns: new Map(),
  }
}

/** What the record lists and nothing in the datamodel has taken. */
function recordedLeftovers(search: Search): Leftover[] {
  const { models, relations, creating = [] } = search.layout ?? NO_LAYOUT
  const exact = search.catalog.kind === 'postgres'
  const everyTable = new Pool(search.catalog.tables.values(), [])
  const pools = new Map(
    [...search.freeColumns].map(([model, pool]) => [search.tables.get(model), pool]),
  )
  const leftovers: Leftover[] = []
  const addTable = (kind: Leftover['kind'], name: string, tableName: string): void => {
    const table = search.freeTables.take(search.freeTables.findRecorded(tableName, exact))
    if (table) leftovers.push({ kind, name, table })
  }
  const addColumn = (kind: Leftover['kind'], name: string, tableName: string, at: string): void => {
    const table = everyTable.findRecorded(tableName, exact)
    if (!table) return
    const pool = pools.get(table) ?? new Pool(table.columns.values(), [])
    const column = pool.take(pool.findRecorded(at, exact))
    if (column) leftovers.push({ kind, name, table, column })
  }

  for (const {
    name,
    table,
    ends: [a, b],
  } of relations) {
    if (a.column && b.column) addTable('relation', name, table)
    else addColumn('relation', name, table, (a.column ?? b.column)!)
  }
  for (const { name, table, columns, lists } of models) {
    for (const list of lists) addTable('field', `${name}.${list.name}`, list.table)
    const kept = pools.has(everyTable.findRecorded(table, exact))
    for (const field of kept ? columns : [])
      addColumn('field', `${name}.${field.name}`, table, field.column)
    addTable('type', name, table)
  }
  // What was created last may refer to what was created first.
  for (const { table, column } of creating.toReversed()) {
    if (column) addColumn('column', `${table}.${column}`, table, column)
    else addTable('table', table, table)
  }
  return leftovers
}

/** A column that someone else added may stay, unless it makes every insert fail. */
function requiredStrangers({ freeColumns, tables }: Search): Leftover[] {
  return [...freeColumns].flatMap(([model, pool]) => {
    const table = tables.get(model)!
    return pool.rest.filter(blocksInserts).map((column) => ({
      kind: 'column',
      name: `${table.name}.${column.name}`,
      table,
      column,
      blocking: true,
    }))
  })
}

export function blocksInserts(column: Column | undefined): boolean {
  return column !== undefined && !column.nullable && !column.filled
}
