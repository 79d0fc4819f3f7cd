import type { ForeignKey } from '../../catalog/catalog'
import { clause, parseCreateTable, without } from '../../inspect/create-table'
import type { Clause, ColumnText, CreateTable } from '../../inspect/create-table'
import { namesIn } from '../../dialects/sql-text'
import type { Statement } from '../ddl/specs'
import type { SqliteDdl } from '../ddl/sqlite'
import { same, sameList, type Alteration, type Change } from './changes'
import type { Fills } from './rows'
import type { WantedColumn, WantedTable } from './wanted'
import { Writer } from './writer'

/** SQLite keeps foreign keys in a table's statement, and changes that only by making it again. */
export class SqliteWriter extends Writer {
  create(table: WantedTable): Statement[] {
    const { columns, key, indexes, foreignKeys } = table
    const single = key?.columns.length === 1 ? key.columns[0] : undefined
    const lines = [
      ...columns.map((column) =>
        column.name === single ? this.#key(column) : this.column(column),
      ),
      ...(key && !single ? [`PRIMARY KEY (${key.parts})`] : []),
      ...foreignKeys.map((each) => this.foreignKey(each)),
    ]
    return [this.createTable(table, lines), ...indexes.map((each) => this.createIndex(table, each))]
  }

  override dropKeys(): Statement[] {
    return []
  }

  override addKeys(): Statement[] {
    return []
  }

  dropIndexes({ table, dropIndexes }: Change): Statement[] {
    // One that a constraint made goes with its column.
    const own = dropIndexes.filter(({ constraint }) => !constraint)
    return own.map((index) => this.plan.ddl.dropIndex(table.name, index))
  }

  change(change: Change, fills: Fills): Statement[] {
    const { table, addColumns } = change
    const ddl = this.plan.ddl as SqliteDdl
    const alterColumns = change.alterColumns.filter(
      (each) => each.changesDefault || each.changesNulls || !hasType(each),
    )
    const isSimple =
      change.dropKeys.length +
        change.addKeys.length +
        change.dropColumns.length +
        alterColumns.length ===
        0 &&
      addColumns.every(({ field, required, default: given }) =>
        given === undefined ? !required : field.default?.kind === 'value',
      )
    const values = new Map([...fills].map(([{ name }, fill]) => [name.toLowerCase(), fill]))
    return [
      ...(isSimple
        ? addColumns.flatMap((each) => this.alter(table, [`ADD COLUMN ${this.column(each)}`]))
        : ddl.reshape(table, change.dropColumns, (was) => this.#reshaped(was, change), values)),
      ...change.addIndexes.map((index) => this.createIndex(table, index)),
    ]
  }

  /** Only a key whose type is spelt INTEGER counts up. It has 64 bits all the same. */
  #key(column: WantedColumn): string {
    const counts = column.counter || column.type === 'INTEGER'
    const line = this.column(counts ? { ...column, type: 'INTEGER' } : column)
    return `${line} PRIMARY KEY${counts ? ' AUTOINCREMENT' : ''}`
  }

  #reshaped(was: CreateTable, change: Change): CreateTable {
    const { dropKeys, alterColumns } = change
    const lines = [
      ...change.addColumns.map((column) => this.column(column)),
      ...change.addKeys.map((key) => this.foreignKey(key)),
    ]
    const added = lines.length > 0 && parseCreateTable('sqlite', `(\n  ${lines.join(',\n  ')})`)
    const columns = was.columns.map((written) => {
      const isDropped = (each: Clause): boolean =>
        each.keyword === 'REFERENCES' && dropKeys.some((key) => isKey(each, key, [written.name]))
      const kept = without(written, isDropped)
      const alteration = alterColumns.find(({ column }) => column.name === written.name)
      return alteration ? altered(kept, alteration) : kept
    })
    const constraints = was.constraints.filter(
      (each) => each.keyword !== 'FOREIGN' || !dropKeys.some((key) => isKey(each, key)),
    )
    if (!added) return { ...was, columns, constraints }
    return {
      ...was,
      columns: [...columns, ...added.columns],
      constraints: [...constraints, ...added.constraints],
    }
  }
}

/** An enum is text, and a key that counts is INTEGER, whatever else is said of them. */
function hasType({ column, wanted, changesType }: Alteration): boolean {
  const staysKey = column.counter && wanted.counter
  return !changesType || staysKey || same('sqlite', column.type, wanted.type)
}

function altered(written: ColumnText, alteration: Alteration): ColumnText {
  const { wanted, changesDefault, changesNulls } = alteration
  const { clauses } = without(written, ({ keyword }) =>
    keyword === 'DEFAULT' ? changesDefault : changesNulls && /^(NOT|NULL)$/.test(keyword),
  )
  const added = [
    ...(changesNulls && wanted.required ? ['NOT NULL'] : []),
    ...(changesDefault && wanted.default !== undefined ? [`DEFAULT ${wanted.default}`] : []),
  ]
  return {
    ...written,
    type: hasType(alteration) ? written.type : ` ${wanted.type}`,
    clauses: [...added.map((text) => clause('sqlite', text)), ...clauses],
  }
}

/** Whether a clause states the foreign key. One on a column has no list of columns. */
function isKey({ pieces }: Clause, key: ForeignKey, own?: readonly string[]): boolean {
  const columns = own ?? namesIn(pieces.find(({ inner }) => inner)!.inner!)
  const target = pieces[pieces.findIndex(({ word }) => word === 'REFERENCES') + 1]!.name ?? ''
  return sameList('sqlite', columns, key.columns) && same('sqlite', target, key.target)
}
