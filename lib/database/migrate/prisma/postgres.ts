import type { Statement } from '../ddl/specs'
import type { Alteration, Change } from './changes'
import type { Fills } from './rows'
import type { WantedColumn, WantedTable } from './wanted'
import { Writer } from './writer'

const SERIALS: Record<string, string> = { SMALLINT: 'SMALLSERIAL', BIGINT: 'BIGSERIAL' }

export class PostgresWriter extends Writer {
  create(table: WantedTable): Statement[] {
    const { columns, key, indexes } = table
    const lines = columns.map((column) => this.column(column))
    if (key) lines.push(`CONSTRAINT ${this.quote(key.name)} PRIMARY KEY (${key.parts})`)
    return [this.createTable(table, lines), ...indexes.map((each) => this.createIndex(table, each))]
  }

  dropIndexes({ table, dropIndexes }: Change): Statement[] {
    return dropIndexes.flatMap(({ name, constraint }) =>
      constraint
        ? this.alter(table, [`DROP CONSTRAINT ${this.quote(name)}`])
        : `DROP INDEX ${this.table({ namespace: table.namespace, name })}`,
    )
  }

  change(change: Change, fills: Fills): Statement[] {
    const { table } = change
    // A default that is dropped again fills the rows without writing any.
    const standIn = (column: WantedColumn): string | undefined =>
      column.default ?? fills.get(column)
    const borrowers = change.addColumns.filter((each) => standIn(each) !== each.default)
    return [
      ...this.alter(table, [
        ...change.dropColumns.map(({ name }) => `DROP COLUMN ${this.quote(name)}`),
        ...change.addColumns.map(
          (each) => `ADD COLUMN ${this.column({ ...each, default: standIn(each) })}`,
        ),
      ]),
      ...this.alter(
        table,
        borrowers.map(({ name }) => `ALTER COLUMN ${this.quote(name)} DROP DEFAULT`),
      ),
      ...change.alterColumns.flatMap((each) => this.#alterColumn(change, each, fills)),
      ...change.addIndexes.map((index) => this.createIndex(table, index)),
    ]
  }

  protected override column(column: WantedColumn): string {
    return super.column(
      column.counter ? { ...column, type: SERIALS[column.type] ?? 'SERIAL' } : column,
    )
  }

  #alterColumn({ table }: Change, alteration: Alteration, fills: Fills): Statement[] {
    const { column, wanted, changesType, changesDefault, changesNulls } = alteration
    const name = this.quote(column.name)
    const alter = (...parts: (string | false)[]): string[] =>
      this.alter(
        table,
        parts.flatMap((part) => (part ? `ALTER COLUMN ${name} ${part}` : [])),
      )
    // Every type can be read from text, and the checks have found that each value will be.
    const text = `${name}::text${wanted.field.list ? '[]' : ''}`
    const collation = / COLLATE .*/s.exec(column.definition)?.[0] ?? ''
    const type = wanted.type + (/^(TEXT|VARCHAR)/.test(wanted.type) ? collation : '')
    const isWhole = /^numeric/.test(column.type) && /INT/.test(wanted.type)
    const resets = changesDefault || (changesType && wanted.default !== undefined)
    return [
      ...alter(
        resets && 'DROP DEFAULT',
        changesType && `TYPE ${type} USING ${isWhole ? name : text}::${wanted.type}`,
        resets && wanted.default !== undefined && `SET DEFAULT ${wanted.default}`,
      ),
      ...(changesType && wanted.counter && column.sequence
        ? [`ALTER SEQUENCE ${this.table({ ...table, name: column.sequence })} AS ${wanted.type}`]
        : []),
      ...this.fillNulls(table, column.name, fills.get(wanted)),
      ...alter(changesNulls && `${wanted.required ? 'SET' : 'DROP'} NOT NULL`),
    ]
  }
}
