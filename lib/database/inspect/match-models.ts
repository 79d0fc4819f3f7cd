import { idOf } from '../datamodel/keys'
import type { Model, ScalarField, ScalarListField } from '../datamodel/model'
import { TIMESTAMPS } from '../datamodel/models'
import { holds } from './sdl-types'
import { primaryKeyOf, type Column, type Table } from '../catalog/catalog'
import { lineage } from './lineage'
import { isSpellingOf, Pool } from './names'
import type { StoredModel } from './record'
import type { Survey } from './survey'
import { isUnfinished } from './unfinished'

/** A survey under way. */
export interface Search extends Survey {
  readonly freeTables: Pool<Table>
  readonly freeColumns: Map<Model, Pool<Column>>
  readonly storedModels: Map<Model, StoredModel>
}

/** The names under which a table or column may be found. */
interface Whereabouts {
  readonly recorded: string | undefined
  readonly declared: string
  /** What `@rename` suggests, for a database with no record. */
  readonly former: readonly string[]
}

/** Finds the table of each model, the column of each scalar and the table of each list. */
export function matchModels(search: Search, namespace: string): void {
  const { datamodel, freeTables, storedModels, tables } = search
  const byPrisma = /[$@]/.test(namespace) || freeTables.find('_RelayId') !== undefined
  const isOurs = (model: Model, table: Table): boolean =>
    search.layout
      ? storedModels.has(model) || isUnfinished(search.layout, table.name)
      : search.catalog.kind !== 'sqlite' && (byPrisma || hasCuidKey(table))

  const found = place(search, datamodel.models, freeTables, (model) => ({
    recorded: storedModels.get(model)?.table,
    declared: model.table,
    former: model.oldName ? [model.oldName] : [],
  }))
  for (const [model, table] of found) {
    const foreign = !isOurs(model, table)
    // PostgreSQL has room for our "User" beside someone's "user".
    if (foreign && search.catalog.kind === 'postgres' && table.name !== model.table) continue
    if (foreign) search.foreign.add(model)
    tables.set(model, table)
    matchColumns(search, model, table)
  }
  matchLists(search)
}

function hasCuidKey(table: Table): boolean {
  return /char.*\(25\)/.test(table.columns.get(primaryKeyOf(table)[0] ?? '')?.type ?? '')
}

function matchColumns(search: Search, model: Model, table: Table): void {
  const stored = search.storedModels.get(model)
  const inline = (search.layout?.relations ?? []).filter((entry) => entry.table === stored?.table)
  const pool = new Pool(table.columns.values(), [
    ...(stored?.columns ?? []).map(({ column }) => column),
    ...inline.flatMap(({ ends }) => ends.flatMap(({ column }) => column ?? [])),
  ])
  search.freeColumns.set(model, pool)

  const fields = model.fields.filter((field): field is ScalarField => field.kind === 'scalar')
  const entries = lineage(fields, stored?.columns ?? [], (field, entry) =>
    isSpellingOf(entry.column, field.column),
  )
  const found = place(search, fields, pool, (field) => ({
    recorded: entries.get(field)?.column,
    declared: field.column,
    former: field.oldName ? [field.oldName] : [],
  }))
  // Whatever the id is called now, it is the same key.
  const key = found.has(idOf(model)) ? undefined : pool.take(pool.find(primaryKeyOf(table)[0]))
  const keyEntry = stored?.columns.find(({ column }) => column === key?.name)
  if (key) found.set(idOf(model), key)
  if (keyEntry) entries.set(idOf(model), keyEntry)
  for (const [field, column] of found) search.columns.set(field, column)
  for (const [field, entry] of entries) search.storedFields.set(field, entry)
  search.hidden.set(model, takeHiddenTimestamps(search, model, pool))
}

function takeHiddenTimestamps(
  search: Search,
  model: Model,
  pool: Pool<Column>,
): (typeof TIMESTAMPS)[number][] {
  const stored = search.storedModels.get(model)?.columns ?? []
  return TIMESTAMPS.filter((name) => {
    const removed = stored.some((entry) => entry.column === name && !entry.hidden)
    if (removed || model.fields.some((field) => field.name === name)) return false
    // One that appeared since the last migration and fills itself is someone's own.
    const isNew = stored.length > 0 && !stored.some((entry) => entry.column === name)
    const isTimestamp = (column: Column): boolean =>
      column.name === name &&
      !column.nullable &&
      !(isNew && column.filled) &&
      holds(search.catalog.kind, column, 'DateTime')
    return pool.take(pool.find(name, isTimestamp)) !== undefined
  })
}

function matchLists(search: Search): void {
  const lists = search.datamodel.models
    .filter((model) => search.tables.has(model))
    .flatMap((model) => {
      const fields = model.fields.filter((field) => field.kind === 'scalarList')
      const entries = lineage(fields, search.storedModels.get(model)?.lists ?? [], (field, entry) =>
        isSpellingOf(entry.table, field.table),
      )
      for (const [field, entry] of entries) search.storedFields.set(field, entry)
      return fields
    })
  const whereabouts = (field: ScalarListField): Whereabouts => {
    const entry = search.storedFields.get(field)
    const owner = search.tables.get(field.model)!.name
    const suffix = field.table.slice(field.model.table.length + 1)
    return {
      recorded: entry && 'table' in entry ? entry.table : undefined,
      declared: field.table,
      former: [field.oldName ?? suffix, suffix].map((name) => `${owner}_${name}`),
    }
  }
  const isList = ({ columns }: Table): boolean =>
    ['nodeId', 'position', 'value'].every((name) => columns.has(name))
  for (const [field, table] of place(search, lists, search.freeTables, whereabouts, isList)) {
    search.tables.set(field, table)
    search.columns.set(field, table.columns.get('value')!)
  }
}

/** Gives each item at most one thing from the pool. Surer evidence goes first, for all items. */
function place<Item, Thing extends { readonly name: string }>(
  { layout, catalog }: Search,
  items: readonly Item[],
  pool: Pool<Thing>,
  whereaboutsOf: (item: Item) => Whereabouts,
  accept?: (thing: Thing) => boolean,
): Map<Item, Thing> {
  const rules: ((names: Whereabouts) => Thing | undefined)[] = [
    ({ recorded }) => pool.findRecorded(recorded, catalog.kind === 'postgres'),
    // Renamed already, by hand.
    ({ recorded, declared }) => (recorded ? pool.find(declared, accept) : undefined),
    ({ declared, former }) =>
      layout || pool.find(declared, accept)
        ? undefined
        : former.map((name) => pool.find(name, accept)).find(Boolean),
    ({ declared }) => pool.findNew(declared, accept),
  ]
  const found = new Map<Item, Thing>()
  for (const rule of rules) {
    for (const item of items.filter((other) => !found.has(other))) {
      const thing = pool.take(rule(whereaboutsOf(item)))
      if (thing) found.set(item, thing)
    }
  }
  return found
}
