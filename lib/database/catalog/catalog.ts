import type { DatabaseKind } from '../dialects/connection'

/** What a database says about its own tables. */
export interface Catalog extends Contents {
  readonly kind: DatabaseKind
  /** The connection's schema or database. */
  readonly namespace: string
  /** The ordinary tables of that namespace. */
  readonly tables: ReadonlyMap<string, Table>
}

export interface Contents {
  /** The tables and views of every namespace that was asked for. */
  readonly all: readonly Table[]
  /** Of everything in the connection's namespace that a new table or index could clash with. */
  readonly names: readonly string[]
}

export interface Table {
  readonly namespace: string
  readonly name: string
  /** `other` is a virtual table, its storage, or a sequence. */
  readonly kind: 'table' | 'view' | 'other'
  /** Whether it is a partition of another table, or belongs to an extension. */
  readonly isPart?: boolean
  /** On PostgreSQL, whether other tables inherit from it, and so show their rows in it. */
  readonly hasHeirs?: boolean
  readonly comment?: string
  /** On SQLite, whether its rows have a `rowid`. */
  readonly hasRowid?: boolean
  /** In the table's order. Empty for a view that the database cannot read. */
  readonly columns: Map<string, Column>
  readonly indexes: Index[]
  readonly foreignKeys: ForeignKey[]
}

export interface Column {
  readonly name: string
  /** In lower case. A domain has its base type, an array ends in `[]`, and PostgreSQL's enums are `enum`. */
  readonly type: string
  /** The type with its collation, as a column that refers to this one must have it. */
  readonly definition: string
  /** On PostgreSQL, SQL for the base type or that of an item, with no length or precision. */
  readonly cast?: string
  readonly enum?: NativeEnum
  /** MariaDB's JSON is text with a check. */
  readonly checkedJson?: boolean
  readonly nullable: boolean
  /** Whether the database gives it a value when an insert does not. */
  readonly filled: boolean
  /** As SQL. A string in it has its quotes doubled, and no other escapes. */
  readonly default?: string
  /** Whether it is filled by counting up. */
  readonly counter: boolean
  readonly sequence?: string
  /** Whether the database refuses any value but its own: it is generated, or always an identity. */
  readonly computed: boolean
  /** Whether it takes the time whenever its row changes: MySQL's `ON UPDATE`. */
  readonly selfUpdating?: boolean
  readonly comment?: string
}

export interface NativeEnum {
  /** MySQL's enums belong to one column, and have neither. */
  readonly namespace?: string
  readonly name?: string
  readonly values: readonly string[]
  readonly comment?: string
}

export interface Index {
  readonly name: string
  /** '' stands for an expression. */
  readonly columns: string[]
  /** Whether it keeps all rows apart. A partial index does not. */
  readonly unique: boolean
  readonly primary: boolean
  /** Whether it is a B-tree of all rows. */
  readonly plain: boolean
  /** On MySQL, for each column, how many of its characters are indexed if not all are. */
  readonly lengths?: (number | undefined)[]
  /** Whether it was made by a constraint of the table, and not by `CREATE INDEX`. */
  readonly constraint?: boolean
}

export type Action = 'NO ACTION' | 'RESTRICT' | 'CASCADE' | 'SET NULL' | 'SET DEFAULT'

export interface ForeignKey {
  /** '' on SQLite. */
  readonly name: string
  readonly columns: string[]
  readonly targetNamespace: string
  readonly target: string
  /** For each of `columns`, the column of `target` that it refers to. */
  readonly targetColumns: string[]
  readonly onDelete: Action
  readonly onUpdate: Action
  /** On PostgreSQL, whether a transaction may put off its check. */
  readonly deferrable?: boolean
}

export function primaryKeyOf(table: Table): readonly string[] {
  return table.indexes.find(({ primary }) => primary)?.columns ?? []
}

/** The unique index on just these columns, in any order. The primary key comes first. */
export function uniqueIndexOn(table: Table, ...wanted: { name: string }[]): Index | undefined {
  const indexes = table.indexes.filter(
    ({ unique, columns }) =>
      unique &&
      columns.length === wanted.length &&
      wanted.every(({ name }) => columns.includes(name)),
  )
  return indexes.find(({ primary }) => primary) ?? indexes[0]
}

/** Finds tables as the database does: only PostgreSQL always minds letter case. */
export function tableFinder(
  catalog: Catalog,
): (name: string, namespace?: string) => Table | undefined {
  const keyOf = (name: string, namespace: string): string => `${namespace}\0${name}`
  const exact = new Map(catalog.all.map((table) => [keyOf(table.name, table.namespace), table]))
  const folded = new Map([...exact].map(([key, table]) => [key.toLowerCase(), table]))
  return (name, namespace = catalog.namespace) => {
    const key = keyOf(name, namespace)
    return (
      exact.get(key) ?? (catalog.kind === 'postgres' ? undefined : folded.get(key.toLowerCase()))
    )
  }
}

export function findColumn(kind: DatabaseKind, table: Table, name: string): Column | undefined {
  const exact = table.columns.get(name)
  if (exact || kind === 'postgres') return exact
  return [...table.columns.values()].find(
    (other) => other.name.toLowerCase() === name.toLowerCase(),
  )
}

/** The table that a key of `owner` refers to, with its namespace before it if that is another. */
export function targetOf(owner: Table, { target, targetNamespace }: ForeignKey): string {
  return targetNamespace === owner.namespace ? target : `${targetNamespace}.${target}`
}
