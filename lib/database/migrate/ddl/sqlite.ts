import type { Column, Table } from '../../inspect/catalog'
import { changesType, Ddl } from './ddl'
import type { Body, ColumnSpec, Key, Sequence, Statement } from './ddl'

const SPARE_COLUMN = '__bindery_old'

/**
 * SQLite cannot alter a column. The usual way round is to rebuild the table, which loses triggers
 * and needs foreign keys off. Replacing only the column leaves the rest of the table alone.
 */
export class SqliteDdl extends Ddl {
  readonly transactional = true
  /** One less than SQLite allows, for the spare column. */
  readonly maxColumns = 1999
  protected readonly types = {
    ID: 'TEXT',
    UUID: 'TEXT',
    String: 'TEXT',
    Json: 'TEXT',
    Enum: 'TEXT',
    Int: 'INTEGER',
    Float: 'REAL',
    Boolean: 'INTEGER',
    DateTime: 'TEXT',
  }

  createCounted(key: Key, { columns, indexes }: Body, { initialValue }: Sequence): Statement[] {
    // Without AUTOINCREMENT, the id of the last row would be given out again after a delete.
    const id = { ...key, type: 'INTEGER PRIMARY KEY AUTOINCREMENT' }
    const text = 'INSERT INTO sqlite_sequence (name, seq) VALUES (?, CAST(? AS INTEGER))'
    return [
      ...this.createTable(key.table, [id, ...columns], [], indexes),
      ...(initialValue > 1 ? [{ text, values: [key.table, initialValue - 1] }] : []),
    ]
  }

  override addColumn(table: string, column: ColumnSpec, fill: unknown): Statement[] {
    const added = `${this.alter(table)} ADD COLUMN ${this.define(column)}`
    if (!column.required) return [added]
    // SQLite adds a NOT NULL column only with a default. No write relies on it.
    const withDefault = `${added} DEFAULT ${column.type === 'TEXT' ? "''" : 0}`
    if (fill === undefined) return [withDefault]
    const text = `UPDATE ${this.table(table)} SET ${this.quote(column.name)} = ?`
    return [withDefault, { text, values: [fill] }]
  }

  alterColumn(table: Table, was: Column, to: ColumnSpec, fill: unknown): Statement[] {
    if (!changesType(was, to) && was.nullable !== to.required) return []
    const spare = this.quote(SPARE_COLUMN)
    const copy = `UPDATE ${this.table(table.name)} SET ${this.quote(to.name)} =`
    const indexes = this.indexesWith(table, was)
    return [
      ...indexes.map((index) => this.removeIndex(table.name, index)),
      this.renameColumn(table.name, to.name, SPARE_COLUMN),
      ...this.addColumn(table.name, to, undefined),
      fill === undefined
        ? `${copy} ${spare}`
        : { text: `${copy} coalesce(${spare}, ?)`, values: [fill] },
      `${this.alter(table.name)} DROP COLUMN ${spare}`,
      ...indexes.map(({ definition }) => definition!),
    ]
  }

  protected override table(name: string): string {
    return this.quote(name)
  }

  protected randomId(): string {
    return `'c' || lower(hex(randomblob(12)))`
  }
}
