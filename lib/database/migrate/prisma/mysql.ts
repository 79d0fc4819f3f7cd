import type { ForeignKey, Index } from '../../catalog/catalog'
import { clause, without, type ColumnText } from '../../inspect/create-table'
import { restateColumn } from '../ddl/mysql-restate'
import type { Statement } from '../ddl/specs'
import { sameList, type Alteration, type Change } from './changes'
import type { Fills } from './rows'
import type { Address, WantedColumn, WantedIndex, WantedTable } from './wanted'
import { Writer } from './writer'

const INDEX_WORDS = { id: '', unique: 'UNIQUE ', index: '', fulltext: 'FULLTEXT ' }

/** MySQL commits each statement by itself, so each leaves a state that the next run can go on from. */
export class MysqlWriter extends Writer {
  create(table: WantedTable): Statement[] {
    const lines = [
      ...table.columns.map((column) => this.column(column)),
      ...table.indexes.map((index) => this.#index(index)),
      ...(table.key ? [`PRIMARY KEY (${table.key.parts})`] : []),
    ]
    const options = 'DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci'
    return [`${this.createTable(table, lines)} ENGINE = InnoDB ${options}`]
  }

  override dropKeys(table: Address, keys: readonly ForeignKey[]): Statement[] {
    return this.alter(
      table,
      keys.map(({ name }) => `DROP FOREIGN KEY ${this.quote(name)}`),
    )
  }

  /** A foreign key needs an index at every moment, so the old and the new change places at once. */
  dropIndexes(): Statement[] {
    return []
  }

  change(change: Change, fills: Fills): Statement[] {
    const { table, alterColumns, addColumns, dropColumns } = change
    const isLate = (column: WantedColumn): boolean =>
      fills.has(column) && column.default === undefined
    const filling = alterColumns.filter(({ wanted }) => fills.has(wanted))
    const late = addColumns.filter(isLate)
    const checks = this.plan.details
      .of(table)
      .fittings.filter(({ kind, on }) => kind === 'check' && !on)
      .filter(({ columns }) => dropColumns.some(({ name }) => columns.includes(name)))
    return [
      ...this.alter(table, [
        ...late.map((each) => `ADD COLUMN ${this.column({ ...each, required: false })}`),
        ...filling
          .filter((each) => each.changesType)
          .map((each) => this.#modify(change, each, false)),
      ]),
      ...[...late, ...filling.map(({ wanted }) => wanted)].flatMap((each) =>
        this.fillNulls(table, each.name, fills.get(each)),
      ),
      ...this.alter(table, [
        ...checks.map(({ name }) => `DROP CONSTRAINT ${this.quote(name)}`),
        ...change.dropIndexes.map(({ name }) => `DROP INDEX ${this.quote(name)}`),
        ...dropColumns.map(({ name }) => `DROP COLUMN ${this.quote(name)}`),
        ...alterColumns.map((each) => this.#modify(change, each, each.wanted.required)),
        ...addColumns.map(
          (each) => `${isLate(each) ? 'MODIFY' : 'ADD'} COLUMN ${this.column(each)}`,
        ),
        ...[...change.addIndexes, ...this.#indexesForKeys(change)].map(
          (each) => `ADD ${this.#index(each)}`,
        ),
      ]),
    ]
  }

  protected override column(column: WantedColumn): string {
    const suffix = column.counter ? ' AUTO_INCREMENT' : column.required ? '' : ' NULL'
    return super.column(column) + suffix
  }

  #modify({ table }: Change, alteration: Alteration, required: boolean): string {
    const { column, wanted, changesType, changesDefault } = alteration
    const { columns } = this.plan.details.of(table).statement!
    let written: ColumnText = columns.find(({ name }) => name === column.name)!
    if (changesDefault || (changesType && wanted.default !== undefined)) {
      const { clauses } = without(written, ({ keyword }) => keyword === 'DEFAULT')
      const given =
        wanted.default === undefined ? [] : [clause('mysql', `DEFAULT ${wanted.default}`)]
      // A check comes last.
      const at = clauses.findIndex(({ keyword }) => keyword === 'CHECK')
      written = {
        ...written,
        clauses: clauses.toSpliced(at < 0 ? clauses.length : at, 0, ...given),
      }
    }
    if (changesType && column.checkedJson) {
      written = without(written, ({ keyword }) => keyword === 'CHECK')
    }
    const isText = /^(\w*CHAR|\w*TEXT|ENUM)\b/.test(wanted.type) && !column.checkedJson
    const collation =
      (isText && / CHARACTER SET \w+ COLLATE \w+$/.exec(column.definition)?.[0]) || ''
    return `MODIFY ${restateColumn(written, changesType ? wanted.type + collation : undefined, required)}`
  }

  /** One for each foreign key that stays and would lose its last index, named as MySQL would. */
  #indexesForKeys({ table, dropKeys, dropIndexes, addIndexes }: Change): WantedIndex[] {
    const left: Pick<Index | WantedIndex, 'columns'>[] = [
      ...table.indexes.filter((index) => !dropIndexes.includes(index)),
      ...addIndexes,
    ]
    return table.foreignKeys.flatMap((key) => {
      const { name, columns } = key
      const serves = (index: (typeof left)[number]): boolean =>
        sameList('mysql', index.columns.slice(0, columns.length), columns)
      if (dropKeys.includes(key) || left.some(serves)) return []
      left.push(key)
      return {
        kind: 'index',
        name,
        columns,
        parts: columns.map((each) => this.quote(each)).join(', '),
      }
    })
  }

  #index({ kind, name, parts }: WantedIndex): string {
    return `${INDEX_WORDS[kind]}INDEX ${this.quote(name)} (${parts})`
  }
}
