import { modelNames } from '../datamodel/naming/names'
import { plural } from '../datamodel/naming/plural'
import type { Catalog, Column, NativeEnum, Table } from '../catalog/catalog'
import { canServe, fieldTypeOf, needsSample, sampledType } from '../catalog/column-types'
import type { Samples } from '../catalog/samples'
import type { EnumType, Model } from '../datamodel/model'
import { fieldName, isIdentifier, Names, singular, typeName, upperFirst, valueName } from './names'
import type { ColumnOutline, EnumOutline, ModelOutline, Outline } from './outline'
import type { Recorded } from './recorded'

export interface Evidence {
  readonly catalog: Catalog
  readonly samples: Samples
  readonly recorded: Recorded
}

/** What the API or Prisma needs for itself. */
const RESERVED = `Query Mutation Subscription Node PageInfo BatchPayload MutationType Long ID UUID
  String Int Float Boolean DateTime Json BigInt Decimal Bytes Unsupported Prisma PrismaClient`

/** A model for each table, with its columns and their enums but no relations yet. */
export function outlineModels(evidence: Evidence, tables: readonly Table[]): Outline {
  const types = new Names(RESERVED.toLowerCase().split(/\s+/))
  const names = nameModels(evidence, tables, types)
  const enums = new Map<NativeEnum | string, EnumOutline>()
  const models = tables.map((table): ModelOutline => {
    const model = { name: names.get(table)!, table, relations: [], names: new Names() }
    const columns = [...nameColumns(evidence, table, model.names)].map(([column, name]) => {
      const known = evidence.recorded.column(table, column.name)
      const type = typeOf(evidence, table, column)
      if (type?.type !== 'Enum') return { name, column, type, known }
      const native = column.enum ?? { values: known!.enum!.stored ?? known!.enum!.values }
      // Where the database has no enum types, only the record shows that two columns share one.
      const key =
        native.name === undefined && known?.enum?.name
          ? JSON.stringify([known.enum.name, native.values])
          : native
      const own =
        native.name === undefined ? model.name + upperFirst(name) : typeName(native.name, 'enum')
      if (!enums.has(key))
        enums.set(key, outlineEnum(native, table, { name: own, values: [], ...known?.enum }, types))
      return { name, column, type: { ...type, enum: enums.get(key) }, known }
    })
    return { ...model, columns }
  })
  return { models, enums: [...enums.values()], warnings: [] }
}

/** Who chooses first does not depend on the order in which the catalog lists them. */
function nameModels(
  { catalog, recorded }: Evidence,
  tables: readonly Table[],
  types: Names,
): Map<Table, string> {
  const wishes = tables.map((table) => {
    const known = recorded.table(table)?.name
    const spelt = typeName(table.name, 'table')
    const name = known && isIdentifier(known) ? known : singular(spelt)
    const isAway = table.namespace !== catalog.namespace
    const others = isAway ? [typeName(table.namespace, 'schema') + name] : []
    const choices = [name, ...others, name + (table.kind === 'view' ? 'View' : 'Record')]
    const rank = [isAway, table.kind === 'view', name.length, name !== table.name, name !== spelt]
    return { table, choices, rank: rank.map(Number) }
  })
  wishes.sort((a, b) => a.rank.map((part, at) => part - b.rank[at]!).find(Boolean) ?? 0)
  return new Map(wishes.map(({ table, choices }) => [table, types.take(choices, apiNamesOf)]))
}

/** The types and root fields that a model brings. One scope serves both, in lower case. */
function apiNamesOf(name: string): string[] {
  const many = ['', 'Connection', 'Aggregate', 'Groups'].map((ending) => plural(name) + ending)
  const all = [name, ...many, ...Object.values(modelNames({ name } as Model))]
  return all.map((one: string) => one.toLowerCase())
}

function nameColumns({ recorded }: Evidence, table: Table, taken: Names): Map<Column, string> {
  const names = new Map<Column, string>()
  for (const column of table.columns.values()) {
    const known = recorded.column(table, column.name)?.name
    names.set(column, known && isIdentifier(known) ? known : fieldName(column.name))
  }
  return settle(names, taken, (column) => column.name)
}

function typeOf(
  { catalog, samples, recorded }: Evidence,
  table: Table,
  column: Column,
): ColumnOutline['type'] {
  const own = fieldTypeOf(catalog.kind, column)
  const { type, enum: values } = recorded.column(table, column.name) ?? {}
  const differs = type && type !== own?.type && type !== 'ID' && type !== 'UUID'
  if (differs && canServe(catalog.kind, column, type) && (type !== 'Enum' || values))
    return { type }
  if (catalog.kind !== 'sqlite' || !needsSample(column)) return own
  const sampled = sampledType(column, samples.get(column) ?? [])
  return sampled && { type: sampled }
}

function outlineEnum(native: NativeEnum, table: Table, known: EnumType, types: Names): EnumOutline {
  const name = types.take([known.name, `${known.name}Enum`], (choice) => [choice.toLowerCase()])
  const nameOf = (value: string): string =>
    valueName(known.values[known.stored?.indexOf(value) ?? -1] ?? value)
  const wishes = new Map(native.values.map((value) => [value, nameOf(value)]))
  const values = settle(wishes, new Names(), String)
  const namespace = native.namespace ?? table.namespace
  return {
    name,
    storedName: native.name,
    namespace,
    comment: native.comment ?? known.description,
    values,
  }
}

/** Makes the names distinct. Whatever is stored under the very name that it wishes for goes first. */
function settle<T>(
  wishes: Map<T, string>,
  taken: Names,
  storedName: (item: T) => string,
): Map<T, string> {
  const isRenamed = ([item, name]: [T, string]): number => Number(storedName(item) !== name)
  const inTurn = [...wishes].sort((a, b) => isRenamed(a) - isRenamed(b))
  for (const [item, name] of inTurn) wishes.set(item, taken.take([name]))
  return wishes
}
