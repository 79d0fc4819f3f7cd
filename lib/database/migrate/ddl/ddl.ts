import type { Model, ScalarType, SdlType } from '../../datamodel/model'
import type { Connection } from '../../dialects/connection'
import type { Catalog, Column, Index, Table } from '../../catalog/catalog'
import type { Details } from '../../inspect/details'
import { fitName } from '../../inspect/names'
import type { Body, ColumnSpec, IndexSpec, Key, LinkColumns, Sequence, Statement } from './specs'

/** Writes the statements of one migration. Subclasses say where a database departs from these. */
export abstract class Ddl {
  /** Whether a failed migration can be rolled back. */
  abstract readonly transactional: boolean
  abstract readonly maxColumns: number
  /** Whether a table can refer to one that is not there yet, or not there any more. */
  readonly refersAhead: boolean = false
  protected abstract readonly types: Readonly<Record<SdlType, string>>
  protected readonly connection: Connection
  protected readonly catalog: Catalog
  protected readonly details: Details
  /** The indexes of the catalog that an earlier statement removes. */
  protected readonly dropped = new Set<Index>()
  readonly #taken: Set<string>

  constructor(connection: Connection, catalog: Catalog, details: Details) {
    this.details = details
    this.connection = connection
    this.catalog = catalog
    const keys = [...catalog.tables.values()].flatMap((table) => [
      ...table.foreignKeys,
      ...table.indexes,
    ])
    const names = [...catalog.names, ...keys.map(({ name }) => name)]
    this.#taken = new Set(names.map((name) => name.toLowerCase()))
  }

  typeOf(type: ScalarType, _model: Model): string {
    return this.types[type as SdlType]
  }

  /** Keeps the indexes and constraints of this migration from being given a name. */
  reserve(name: string): void {
    this.#taken.add(name.toLowerCase())
  }

  /** A table whose id the database counts up. */
  abstract createCounted(key: Key, body: Body, sequence: Sequence): Statement[]

  /** Changes the type or the nullability of a column. Nulls become `fill`, if there is one. */
  abstract alterColumn(table: Table, column: Column, to: ColumnSpec, fill: unknown): Statement[]

  createModel(key: Key, { columns, indexes }: Body): Statement[] {
    return this.createTable(
      key.table,
      [key, ...columns],
      [this.primaryKey(key.table, key.name)],
      indexes,
    )
  }

  createList(table: string, owner: Key, valueType: string): Statement[] {
    const columns = [
      { name: 'nodeId', type: owner.type, required: true },
      { name: 'position', type: this.types.Int, required: true },
      { name: 'value', type: valueType, required: true },
    ]
    const constraints = [
      this.primaryKey(table, 'nodeId', 'position'),
      this.foreignKey(table, 'nodeId', owner, 'CASCADE'),
    ]
    return this.createTable(table, columns, constraints, [])
  }

  createLinkTable(
    table: string,
    sides: [[string, Key], [string, Key]],
    idColumn?: string,
  ): Statement[] {
    const columns = sides.map(([name, { type }]) => ({ name, type, required: true }))
    const constraints = sides.map(([name, key]) => this.foreignKey(table, name, key, 'CASCADE'))
    const indexes = [
      ...(idColumn ? [{ name: this.freshName(`${table}_AB_unique`), columns, unique: true }] : []),
      { name: this.freshName(`${table}_B`), columns: columns.toReversed(), unique: false },
    ]
    // Managed MySQL and PostgreSQL's logical replication refuse a table with no primary key.
    const primary = idColumn ? [idColumn] : columns.map(({ name }) => name)
    constraints.unshift(this.primaryKey(table, ...primary))
    const id = idColumn ? [{ name: idColumn, type: this.types.ID, required: true }] : []
    return this.createTable(table, [...id, ...columns], constraints, indexes)
  }

  linkColumn(name: string, target: Key): ColumnSpec {
    return { name, type: `${target.type} ${this.references(target, 'SET NULL')}`, required: false }
  }

  addLinkColumn(holder: Key, name: string, target: Key): Statement[] {
    return [
      ...this.addColumn(holder.table, this.linkColumn(name, target), undefined),
      this.indexLinkColumn(holder, name, target),
    ]
  }

  indexLinkColumn(holder: Key, name: string, { type }: Key): string {
    return this.createIndex(holder.table, this.linkIndex(holder.table, [{ name, type }, holder]))
  }

  /** Ending in the id lets the index give a parent's first few children without a sort. */
  linkIndex(table: string, columns: IndexSpec['columns']): IndexSpec {
    return { name: this.freshName(`${table}_${columns[0]!.name}_idx`), columns, unique: false }
  }

  uniqueIndex(table: string, column: ColumnSpec, _present: readonly Index[]): IndexSpec {
    const name = this.freshName(`${table}.${column.name}._UNIQUE`)
    return { name, columns: [column], unique: true }
  }

  /** For `@unique` or `@index` on a type. */
  typeIndex(table: string, columns: IndexSpec['columns'], unique: boolean): IndexSpec {
    const parts = [table, ...columns.map(({ name }) => name), unique ? 'key' : 'idx']
    return { name: this.freshName(parts.join('_')), columns, unique }
  }

  createIndex(table: string, index: IndexSpec): string {
    const kind = index.unique ? 'UNIQUE INDEX' : 'INDEX'
    return `CREATE ${kind} ${this.quote(index.name)} ON ${this.table(table)} (${this.keyOf(index)})`
  }

  dropIndex(table: string, index: Index): string {
    this.dropped.add(index)
    return this.removeIndex(table, index)
  }

  addColumn(table: string, column: ColumnSpec, fill: unknown): Statement[] {
    const added = `${this.alter(table)} ADD COLUMN ${this.define({ ...column, required: false })}`
    if (!column.required) return [added]
    return [added, ...this.fill(table, column.name, fill), this.require(table, column)]
  }

  /** Removes the constraints that would keep `dropColumn` from working. Comes before renames. */
  releaseColumn(_table: Table, _column: Column): Statement[] {
    return []
  }

  /** `now` has the names at the time of the statement, if they are no longer the catalog's. */
  dropColumn(
    table: Table,
    column: Column,
    now = { table: table.name, column: column.name },
  ): Statement[] {
    const indexes = this.indexesWith(table, column).map((index) => this.dropIndex(now.table, index))
    return [...indexes, `${this.alter(now.table)} DROP COLUMN ${this.quote(now.column)}`]
  }

  dropTable(table: string): string {
    return `DROP TABLE ${this.table(table)}`
  }

  renameTable(from: string, to: string): string {
    return `${this.alter(from)} RENAME TO ${this.quote(to)}`
  }

  renameColumn(table: string, from: string, to: string): string {
    return `${this.alter(table)} RENAME COLUMN ${this.quote(from)} TO ${this.quote(to)}`
  }

  copyLinksToTable(from: LinkColumns, to: LinkColumns, idColumn: string | undefined): string {
    const [own, other] = [this.quote(from.own), this.quote(from.other)]
    const targets = [to.own, to.other, ...(idColumn ? [idColumn] : [])]
    const values = [own, other, ...(idColumn ? [this.randomId()] : [])]
    return (
      `INSERT INTO ${this.table(to.table)} (${this.list(targets)}) SELECT ${values.join(', ')} ` +
      `FROM ${this.table(from.table)} WHERE ${own} IS NOT NULL AND ${other} IS NOT NULL`
    )
  }

  /** `to.own` is the id of the table, and `to.other` the column to fill. */
  copyLinksToColumn(from: LinkColumns, to: LinkColumns): string {
    return (
      `UPDATE ${this.table(to.table)} AS t SET ${this.quote(to.other)} = l.${this.quote(from.other)} ` +
      `FROM ${this.table(from.table)} AS l WHERE l.${this.quote(from.own)} = t.${this.quote(to.own)}`
    )
  }

  /** A column's value, to be compared letter by letter. */
  exactly(column: string): string {
    return `CAST(${this.quote(column)} AS TEXT)`
  }

  /** A column's value, as a unique index would see it. */
  indexed(column: Column): string {
    return this.quote(column.name)
  }

  /** 25 characters that start as a cuid does. */
  protected abstract randomId(): string

  /** Those that have the column as a key, in an expression or in a condition. */
  indexesUsing(table: Table, column: string): Index[] {
    const { fittings } = this.details.of(table)
    const using = fittings.filter(
      ({ kind, columns }) => kind === 'index' && columns.includes(column),
    )
    return table.indexes.filter(
      ({ name, columns }) => columns.includes(column) || using.some((each) => each.name === name),
    )
  }

  /** Those of them that are still there, and can be dropped. */
  protected indexesWith(table: Table, column: Column): Index[] {
    const indexes = this.indexesUsing(table, column.name)
    return indexes.filter((index) => !index.primary && !this.dropped.has(index))
  }

  protected removeIndex(_table: string, index: Index): string {
    return `DROP INDEX ${this.table(index.name)}`
  }

  protected require(table: string, { name, required }: ColumnSpec): string {
    return `${this.alter(table)} ALTER COLUMN ${this.quote(name)} ${required ? 'SET' : 'DROP'} NOT NULL`
  }

  protected createTable(
    table: string,
    columns: readonly ColumnSpec[],
    constraints: readonly string[],
    indexes: readonly IndexSpec[],
  ): string[] {
    const lines = [...columns.map((column) => this.define(column)), ...constraints]
    return [
      `CREATE TABLE ${this.table(table)} (\n  ${lines.join(',\n  ')}\n)`,
      ...indexes.map((index) => this.createIndex(table, index)),
    ]
  }

  protected primaryKey(_table: string, ...columns: string[]): string {
    return `PRIMARY KEY (${this.list(columns)})`
  }

  protected foreignKey(_table: string, column: string, key: Key, onDelete: string): string {
    return `FOREIGN KEY (${this.quote(column)}) ${this.references(key, onDelete)}`
  }

  protected references(key: Key, onDelete: string): string {
    return `REFERENCES ${this.table(key.table)} (${this.quote(key.name)}) ON DELETE ${onDelete}`
  }

  protected fill(table: string, name: string, value: unknown): Statement[] {
    if (value === undefined) return []
    const [column, bound] = [this.quote(name), this.connection.placeholder(1)]
    const change = [`${column} = ${bound}`, ...this.pinned(table, name)].join(', ')
    const text = `UPDATE ${this.table(table)} SET ${change} WHERE ${column} IS NULL`
    return [{ text, values: [value] }]
  }

  /** Assignments that keep an UPDATE of the table from changing more than one column. */
  protected pinned(_table: string, _changed: string): string[] {
    return []
  }

  protected keyOf({ columns }: IndexSpec): string {
    return this.list(columns.map(({ name }) => name))
  }

  protected define({ name, type, required }: ColumnSpec): string {
    return `${this.quote(name)} ${type}${required ? ' NOT NULL' : ''}`
  }

  /** A renamed table keeps its indexes and their names, so the obvious name may be taken. */
  protected freshName(wanted: string, scope = ''): string {
    let name = fitName(wanted)
    for (let n = 2; this.#taken.has((scope + name).toLowerCase()); n++)
      name = fitName(`${wanted}${n}`)
    this.reserve(scope + name)
    return name
  }

  protected alter(table: string): string {
    return `ALTER TABLE ${this.table(table)}`
  }

  protected list(names: readonly string[]): string {
    return names.map((name) => this.quote(name)).join(', ')
  }

  protected table(name: string): string {
    return this.connection.table(name)
  }

  protected quote(name: string): string {
    return this.connection.quote(name)
  }
}
