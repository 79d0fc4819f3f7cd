import type { ScalarType } from '../datamodel/model'
import type { Connection, DatabaseKind, Row, Session } from '../dialects/connection'
import { CATALOG_QUERIES } from './catalog-queries'
import { groupBy } from './group-by'
import { Pool } from './names'

/** What a database says about its own tables. */
export interface Catalog {
  readonly kind: DatabaseKind
  readonly tables: ReadonlyMap<string, Table>
  /** Of tables, views, and whatever else shares their names. */
  readonly names: readonly string[]
}

export interface Table {
  readonly name: string
  readonly columns: Map<string, Column>
  readonly indexes: Index[]
  readonly foreignKeys: ForeignKey[]
}

export interface Column {
  readonly name: string
  /** In lower case. */
  readonly type: string
  /** The type with its collation, as a column that refers to this one must have it. */
  readonly definition: string
  readonly nullable: boolean
  /** Whether the database gives it a value when an insert does not. */
  readonly filled: boolean
  /** Whether it takes the time whenever its row changes: MySQL's `ON UPDATE`. */
  readonly selfUpdating: boolean
  readonly sequence?: string
}

export interface Index {
  readonly name: string
  /** '' stands for an expression. */
  readonly columns: string[]
  readonly unique: boolean
  readonly primary: boolean
  /** Whether it was made by a constraint of the table, and not by `CREATE INDEX`. */
  readonly constraint: boolean
}

export interface ForeignKey {
  /** On SQLite, its number. */
  readonly name: string
  readonly columns: readonly string[]
  /** This and its columns are spelt as the catalog spells them. */
  readonly target: string
  readonly targetColumns: readonly string[]
}

const TEXT = /^(\w*text|(var)?char|character)\b/
const INTEGER = /^(?!tinyint\(1\))((tiny|small|medium|big)?int|integer)\b/

/** Most telling first: text that fits several types is taken for a String. */
const COLUMN_TYPES: Partial<Record<ScalarType, readonly RegExp[]>> = {
  String: [TEXT],
  Int: [INTEGER],
  Float: [/^(numeric|decimal|real|double|float)\b/],
  Boolean: [/^(boolean|tinyint)\b/],
  DateTime: [/^(timestamp|datetime|date)\b/],
  UUID: [/^(uuid|(var)?char\(36\))/],
  Json: [TEXT, /^jsonb?\b/],
  Enum: [TEXT, /^enum\b/],
  ID: [TEXT],
}

export async function readCatalog(session: Session, connection: Connection): Promise<Catalog> {
  const { kind, namespace } = connection
  const queries = CATALOG_QUERIES[kind]
  const ask = async (query: string): Promise<Row[]> =>
    (await session.query(query, kind === 'sqlite' ? [] : [namespace])).rows

  const objects = await ask(queries.objects)
  const tables = new Map<string, Table>()
  for (const name of objects.filter((row) => flag(row.is_table)).map((row) => text(row.name))) {
    tables.set(name, { name, columns: new Map(), indexes: [], foreignKeys: [] })
  }
  const ownerOf = (row: Row): Table | undefined => tables.get(text(row.owner))
  for (const row of await ask(queries.columns)) {
    ownerOf(row)?.columns.set(text(row.name), toColumn(row))
  }
  for (const row of await ask(queries.indexes)) addToIndex(ownerOf(row)?.indexes ?? [], row)
  const keys = groupBy(
    await ask(queries.foreignKeys),
    (row) => `${text(row.owner)}\0${text(row.name)}`,
  )
  const everyTable = new Pool(tables.values(), [])
  for (const rows of keys.values()) {
    const target = everyTable.findRecorded(text(rows[0]!.target), kind === 'postgres')
    ownerOf(rows[0]!)?.foreignKeys.push(toForeignKey(rows, target))
  }
  return { kind, tables, names: objects.map((row) => text(row.name)) }
}

/** Whether `column` is of a kind that holds values of `type`. */
export function holds(kind: DatabaseKind, column: Column, type: ScalarType): boolean {
  if (kind === 'sqlite' && type === 'Boolean') return INTEGER.test(column.type)
  if (kind === 'sqlite' && (type === 'DateTime' || type === 'UUID')) return TEXT.test(column.type)
  return !column.type.endsWith('[]') && COLUMN_TYPES[type]!.some((form) => form.test(column.type))
}

/** The first of `likely` that the column can hold, or else what it looks like. */
export function typeIn(
  kind: DatabaseKind,
  column: Column,
  likely: readonly (ScalarType | undefined)[],
): ScalarType | undefined {
  const all = Object.keys(COLUMN_TYPES) as ScalarType[]
  return [...likely, ...all].find((type) => type && holds(kind, column, type))
}

export function primaryKeyOf(table: Table): readonly string[] {
  return table.indexes.find(({ primary }) => primary)?.columns ?? []
}

export function uniqueIndexOn(table: Table, column: Column): Index | undefined {
  const indexes = table.indexes.filter(
    ({ unique, columns }) => unique && columns.length === 1 && columns[0] === column.name,
  )
  return indexes.find(({ primary }) => primary) ?? indexes[0]
}

function toColumn(row: Row): Column {
  return {
    name: text(row.name),
    type: text(row.type).toLowerCase(),
    definition: `${text(row.type)} ${text(row.collation_sql)}`.trim(),
    nullable: flag(row.nullable),
    filled: flag(row.filled),
    selfUpdating: flag(row.self_updating),
    sequence: text(row.sequence_name) || undefined,
  }
}

function addToIndex(indexes: Index[], row: Row): void {
  const [name, column] = [text(row.name), text(row.column_name)]
  const index = indexes.find((other) => other.name === name)
  if (index) index.columns.push(column)
  else {
    const [unique, primary] = [flag(row.is_unique), flag(row.is_primary)]
    indexes.push({ name, columns: [column], unique, primary, constraint: flag(row.is_constraint) })
  }
}

/** SQLite gives the target as it was written: in any case, and with no column if it is the key. */
function toForeignKey(rows: readonly Row[], target: Table | undefined): ForeignKey {
  const columns = new Pool(target?.columns.values() ?? [], [])
  const key = target ? primaryKeyOf(target) : []
  const written = rows.map((row, index) => text(row.target_column ?? key[index]))
  return {
    name: text(rows[0]!.name),
    columns: rows.map((row) => text(row.column_name)),
    target: target?.name ?? text(rows[0]!.target),
    targetColumns: written.map((name) => columns.find(name)?.name ?? name),
  }
}

/** MySQL 8 sends some of its catalog as bytes. */
export function text(value: unknown): string {
  return String(value ?? '')
}

function flag(value: unknown): boolean {
  return Number(value) === 1
}
