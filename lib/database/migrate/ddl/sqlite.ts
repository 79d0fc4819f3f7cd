import type { Column, Index, Table } from '../../catalog/catalog'
import {
  clause,
  hasStandInDefault,
  printCreateTable,
  standInDefault,
  without,
} from '../../inspect/create-table'
import type { Clause, ColumnText, CreateTable } from '../../inspect/create-table'
import type { Fitting } from '../../inspect/details'
import { namesIn } from '../../dialects/sql-text'
import { Ddl } from './ddl'
import { changesType } from './specs'
import type { Body, ColumnSpec, Key, Sequence, Statement } from './specs'

const SPARE_TABLE = '__bindery_old'

/**
 * SQLite cannot alter a column, so the table is made again from its own statement with that one
 * change, and gets its rows, indexes and triggers back.
 */
export class SqliteDdl extends Ddl {
  readonly transactional = true
  /** One less than SQLite allows, since a rebuild copies the rowid too. */
  readonly maxColumns = 1999
  /** Each ALTER TABLE reads the whole schema again, so one for each link would take n² steps. */
  override readonly refersAhead = true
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

  /** Tables as the drops and rebuilds so far have left them. */
  readonly #statements = new Map<Table, CreateTable>()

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
    const withDefault = `${added} ${standInDefault(column.type)}`
    if (fill === undefined) return [withDefault]
    const text = `UPDATE ${this.table(table)} SET ${this.quote(column.name)} = ?`
    return [withDefault, { text, values: [fill] }]
  }

  alterColumn(table: Table, was: Column, to: ColumnSpec, fill: unknown): Statement[] {
    if (!changesType(was, to) && was.nullable !== to.required) return []
    const change = (written: ColumnText): ColumnText => {
      const isStale = ({ keyword }: Clause): boolean =>
        (was.nullable === to.required && (keyword === 'NOT' || keyword === 'NULL')) ||
        (keyword === 'DEFAULT' && hasStandInDefault(written))
      const { clauses } = without(written, isStale)
      return {
        ...written,
        type: changesType(was, to) ? ` ${to.type}` : written.type,
        clauses: was.nullable && to.required ? [clause('sqlite', 'NOT NULL'), ...clauses] : clauses,
      }
    }
    const statement = this.#statementOf(table)
    const columns = statement.columns.map((each) => (each.name === was.name ? change(each) : each))
    const fills = new Map(fill === undefined ? [] : [[was.name.toLowerCase(), '?']])
    return this.#rebuild(table, { ...statement, columns }, fills, fill === undefined ? [] : [fill])
  }

  override releaseColumn(table: Table, column: Column): Statement[] {
    const before = this.#statementOf(table)
    const after = released(before, column)
    return printCreateTable(after) === printCreateTable(before) ? [] : this.#rebuild(table, after)
  }

  /** Any number of changes in one rebuild. `fills` has SQL for nulls, by lower-case column name. */
  reshape(
    table: Table,
    dropped: readonly Column[],
    edit: (statement: CreateTable) => CreateTable,
    fills: ReadonlyMap<string, string>,
  ): Statement[] {
    const statement = dropped.reduce(released, this.#statementOf(table))
    const columns = statement.columns.filter(
      ({ name }) => !dropped.some((each) => each.name === name),
    )
    return this.#rebuild(table, edit({ ...statement, columns }), fills)
  }

  override dropColumn(...[table, column, now]: Parameters<Ddl['dropColumn']>): Statement[] {
    const statement = this.#statementOf(table)
    const columns = statement.columns.filter(({ name }) => name !== column.name)
    this.#statements.set(table, { ...statement, columns })
    return super.dropColumn(table, column, now)
  }

  /** One that a constraint made goes with that, in `releaseColumn`. */
  protected override indexesWith(table: Table, column: Column): Index[] {
    return super.indexesWith(table, column).filter(({ constraint }) => !constraint)
  }

  protected override table(name: string): string {
    return this.quote(name)
  }

  protected randomId(): string {
    return `'c' || lower(hex(randomblob(12)))`
  }

  #statementOf(table: Table): CreateTable {
    return this.#statements.get(table) ?? this.details.of(table).statement!
  }

  /** The rows wait in a copy, since renaming the table would take along all that refers to it. */
  #rebuild(
    table: Table,
    to: CreateTable,
    fills: ReadonlyMap<string, string> = new Map(),
    values: readonly unknown[] = [],
  ): Statement[] {
    this.#statements.set(table, to)
    const [name, spare] = [this.table(table.name), this.table(SPARE_TABLE)]
    const names = to.columns.map((column) => column.name)
    // A generated column cannot be written.
    const stored = names.filter(
      (each) => table.columns.has(each) && !table.columns.get(each)!.computed,
    )
    const added = names.filter((each) => !table.columns.has(each) && fills.has(each.toLowerCase()))
    // A full-text index of someone's may know the rows by their rowid.
    const rowid = to.options.some(({ word }) => word === 'ROWID') ? [] : ['_rowid_']
    const columns = [...rowid, ...stored.map((each) => this.quote(each))]
    const copies = columns.map((column, index) => `${column} AS c${index}`)
    const selected = [...rowid, ...stored].map((column, index) => {
      const fill = fills.get(column.toLowerCase())
      return fill ? `coalesce(c${index}, ${fill})` : `c${index}`
    })
    const targets = [...columns, ...added.map((each) => this.quote(each))].join(', ')
    const sources = [...selected, ...added.map((each) => fills.get(each.toLowerCase()))].join(', ')
    const insert = `INSERT OR ABORT INTO ${name} (${targets}) SELECT ${sources} FROM ${spare}`
    const passCounter = (from: string, heir: string): Statement[] =>
      this.catalog.names.includes('sqlite_sequence')
        ? [{ text: 'UPDATE sqlite_sequence SET name = ? WHERE name = ?', values: [heir, from] }]
        : []
    const gone = table.indexes.filter((index) => this.dropped.has(index))
    const isGone = (fitting: Fitting): boolean =>
      fitting.kind === 'index' && gone.some((index) => index.name === fitting.name)
    return [
      // A migration has set this already. It is here for whoever runs the SQL of a dry run.
      'PRAGMA foreign_keys = OFF',
      `CREATE TABLE ${spare} AS SELECT ${copies.join(', ')} FROM ${name}`,
      ...passCounter(table.name, SPARE_TABLE),
      this.dropTable(table.name),
      printCreateTable(to),
      ...passCounter(SPARE_TABLE, table.name),
      values.length > 0 ? { text: insert, values } : insert,
      this.dropTable(SPARE_TABLE),
      ...this.details
        .of(table)
        .fittings.flatMap((each) => (each.sql && !isGone(each) ? each.sql : [])),
    ]
  }
}

/** A table's statement without the constraints that would keep a column from being dropped. */
function released(statement: CreateTable, { name }: Column): CreateTable {
  // The second list of a foreign key has the columns of its target.
  const uses = ({ pieces }: Clause): boolean =>
    namesIn(pieces.find(({ inner }) => inner)?.inner ?? []).includes(name.toLowerCase())
  return {
    ...statement,
    columns: statement.columns.map((column) =>
      without(column, (each) =>
        column.name === name ? each.keyword === 'UNIQUE' : each.keyword === 'CHECK' && uses(each),
      ),
    ),
    constraints: statement.constraints.filter((each) => each.keyword === 'PRIMARY' || !uses(each)),
  }
}
