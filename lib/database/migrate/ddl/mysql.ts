import { BinderyError } from '../../../support/errors'
import type { Model, ScalarType } from '../../datamodel/model'
import type { Column, ForeignKey, Index, Table } from '../../catalog/catalog'
import { plainly, printColumn } from '../../inspect/create-table'
import type { Clause } from '../../inspect/create-table'
import { indexNameOf, type Fitting } from '../../inspect/details'
import { print } from '../../dialects/sql-text'
import { Ddl } from './ddl'
import { isText, PREFIX, restateColumn, restateIndex } from './mysql-restate'
import { changesType, keepingCollation } from './specs'
import type { Body, ColumnSpec, IndexSpec, Key, LinkColumns, Sequence, Statement } from './specs'

const UNICODE = 'CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci'
const ID_CHARSET = 'CHARACTER SET utf8 COLLATE utf8_general_ci'
/** Each `varchar` enum takes 766 of a row's 65,535 bytes, and a text almost none. */
const MAX_VARCHAR_ENUMS = 60

/**
 * MySQL commits each statement by itself. So whatever must not be found half done (a table with
 * its keys, a link column with its index) is one statement here.
 */
export class MysqlDdl extends Ddl {
  readonly transactional = false
  readonly maxColumns = 1017
  protected readonly types = {
    ID: `char(25) ${ID_CHARSET}`,
    UUID: `char(36) ${ID_CHARSET}`,
    String: `mediumtext ${UNICODE}`,
    Json: `mediumtext ${UNICODE}`,
    Enum: `varchar(${PREFIX}) ${UNICODE}`,
    Int: 'int',
    Float: 'decimal(65,30)',
    Boolean: 'tinyint(1)',
    DateTime: 'datetime(3)',
  }

  /** Indexes as an earlier change of one of their columns left them. */
  readonly #restated = new Map<Index, Clause>()
  /** The definitions that earlier statements have given to columns. */
  readonly #redefined = new Map<Column, string>()
  readonly #droppedKeys = new Set<ForeignKey | Fitting>()
  /** The `ON UPDATE` columns, by the names that the statements so far have left them. */
  #selfUpdating = [...this.catalog.tables.values()].flatMap(({ name: table, columns }) =>
    [...columns.values()].flatMap(({ name, selfUpdating }) =>
      selfUpdating ? { table, name } : [],
    ),
  )

  override typeOf(type: ScalarType, model: Model): string {
    if (type !== 'Enum') return this.types[type as keyof typeof this.types]
    const enums = model.fields.filter((field) => field.kind === 'scalar' && field.enum)
    return this.types[enums.length > MAX_VARCHAR_ENUMS ? 'String' : 'Enum']
  }

  createCounted(key: Key, body: Body, { initialValue }: Sequence): Statement[] {
    const [create] = this.createModel({ ...key, type: `${key.type} AUTO_INCREMENT` }, body)
    return [`${create as string} AUTO_INCREMENT = ${initialValue}`]
  }

  override addLinkColumn(holder: Key, name: string, target: Key): Statement[] {
    const { table } = holder
    const column = { name, type: target.type, required: false }
    const parts = [
      `COLUMN ${this.define(column)}`,
      this.#key(this.linkIndex(table, [column, holder])),
      this.foreignKey(table, name, target, 'SET NULL'),
    ]
    return [`${this.alter(table)} ${parts.map((part) => `ADD ${part}`).join(', ')}`]
  }

  alterColumn(table: Table, was: Column, to: ColumnSpec, fill: unknown): Statement[] {
    const { columns, constraints } = this.details.of(table).statement!
    const written = columns.find(({ name }) => name === was.name)!
    const type = changesType(was, to) ? keepingCollation(was, to.type) : undefined
    const modify = (required: boolean): string => `MODIFY ${restateColumn(written, type, required)}`
    const statements: Statement[] = []
    this.#redefined.set(was, restateColumn(written, type, to.required))
    if (type) {
      const hasDefault = written.clauses.some((each) => /^DEFAULT (?!NULL$)/.test(plainly(each)))
      if (hasDefault && isText(type) && !this.connection.dialect.hasTextDefaults) {
        const message =
          `The column "${table.name}"."${was.name}" would become a text with a default, which ` +
          'MySQL allows only from 8.0.13. Nothing was changed. Drop the default with SQL first.'
        throw new BinderyError('MIGRATION', message)
      }
      const indexes = this.indexesWith(table, was)
      const parts = [
        ...indexes.map(({ name }) => `DROP INDEX ${this.quote(name)}`),
        modify(!was.nullable),
        ...indexes.map((index) => {
          const line = constraints.find((other) => indexNameOf(other) === index.name)!
          const restated = restateIndex(this.#restated.get(index) ?? line, was.name, type)
          this.#restated.set(index, restated)
          return `ADD ${print(restated.pieces).trim()}`
        }),
      ]
      statements.push(`${this.alter(table.name)} ${parts.join(', ')}`)
    }
    statements.push(...this.fill(table.name, to.name, fill))
    if (was.nullable === to.required)
      statements.push(`${this.alter(table.name)} ${modify(to.required)}`)
    return statements
  }

  /** MySQL would keep an index on the other columns, and refuses to drop a foreign key's column. */
  override dropColumn(
    table: Table,
    column: Column,
    now = { table: table.name, column: column.name },
  ): Statement[] {
    this.#selfUpdating = this.#selfUpdating.filter(
      (each) => each.table !== now.table || each.name !== now.column,
    )
    const isInTheWay = (each: ForeignKey | Fitting): boolean =>
      each.columns.includes(column.name) && !this.#droppedKeys.has(each)
    const keys = table.foreignKeys.filter(isInTheWay)
    const { fittings } = this.details.of(table)
    const checks = fittings.filter(({ kind, on }) => kind === 'check' && !on).filter(isInTheWay)
    for (const each of [...keys, ...checks]) this.#droppedKeys.add(each)
    const indexes = this.indexesWith(table, column)
    for (const index of indexes) this.dropped.add(index)
    const parts = [
      ...keys.map((key) => `FOREIGN KEY ${this.quote(keyName(key.name, table.name, now.table))}`),
      ...checks.map(({ name }) => `CONSTRAINT ${this.quote(name)}`),
      ...indexes.map((index) => `INDEX ${this.quote(index.name)}`),
      `COLUMN ${this.quote(now.column)}`,
    ]
    return [`${this.alter(now.table)} ${parts.map((part) => `DROP ${part}`).join(', ')}`]
  }

  /** Prisma's name, which need differ only from those of the same table. */
  override uniqueIndex(table: string, column: ColumnSpec, present: readonly Index[]): IndexSpec {
    for (const { name } of present) this.reserve(`${table}.${name}`)
    const name = this.freshName(`${column.name.replace(/\W/g, '_')}_UNIQUE`, `${table}.`)
    return { name, columns: [column], unique: true }
  }

  override renameTable(from: string, to: string): string {
    for (const each of this.#selfUpdating) if (each.table === from) each.table = to
    return `RENAME TABLE ${this.table(from)} TO ${this.table(to)}`
  }

  override renameColumn(table: string, from: string, to: string): string {
    for (const each of this.#selfUpdating)
      if (each.table === table && each.name === from) each.name = to
    const owner = this.catalog.tables.get(table)!
    const column = owner.columns.get(from)
    // A name that the catalog lacks is a spare one, in a plan that MySQL refuses anyway.
    if (this.connection.dialect.renamesColumns || !column)
      return super.renameColumn(table, from, to)
    const written = this.details.of(owner).statement!.columns.find(({ name }) => name === from)!
    const definition = this.#redefined.get(column) ?? printColumn(written).trim()
    const rest = definition.slice(written.start.trim().length)
    return `${this.alter(table)} CHANGE ${this.quote(from)} ${this.quote(to)}${rest}`
  }

  override dropTable(table: string): string {
    this.#selfUpdating = this.#selfUpdating.filter((each) => each.table !== table)
    return super.dropTable(table)
  }

  override copyLinksToColumn(from: LinkColumns, to: LinkColumns): string {
    const copy = `t.${this.quote(to.other)} = l.${this.quote(from.other)}`
    return (
      `UPDATE ${this.table(to.table)} AS t JOIN ${this.table(from.table)} AS l ` +
      `ON l.${this.quote(from.own)} = t.${this.quote(to.own)} ` +
      `SET ${[copy, ...this.pinned(to.table, to.other, 't.')].join(', ')}`
    )
  }

  override exactly(column: string): string {
    return `CAST(${this.quote(column)} AS BINARY)`
  }

  override indexed({ name, type }: Column): string {
    return isText(type) ? `LEFT(${this.quote(name)}, ${PREFIX})` : this.quote(name)
  }

  protected override createTable(
    table: string,
    columns: readonly ColumnSpec[],
    constraints: readonly string[],
    indexes: readonly IndexSpec[],
  ): string[] {
    const keys = indexes.map((index) => this.#key(index))
    const [create] = super.createTable(table, columns, [...keys, ...constraints], [])
    return [`${create} ENGINE = InnoDB DEFAULT ${UNICODE}`]
  }

  /** The server's own name for it would be too long on a table with a long name. */
  protected override foreignKey(table: string, column: string, key: Key, onDelete: string): string {
    const name = this.quote(this.freshName(`${table}_${column}_fkey`))
    return `CONSTRAINT ${name} ${super.foreignKey(table, column, key, onDelete)}`
  }

  protected override pinned(table: string, changed: string, alias = ''): string[] {
    return this.#selfUpdating
      .filter((each) => each.table === table && each.name !== changed)
      .map(({ name }) => `${alias}${this.quote(name)} = ${alias}${this.quote(name)}`)
  }

  protected override removeIndex(table: string, index: Index): string {
    return `${this.alter(table)} DROP INDEX ${this.quote(index.name)}`
  }

  protected override require(table: string, column: ColumnSpec): string {
    return `${this.alter(table)} MODIFY ${this.define(column)}`
  }

  protected override keyOf({ columns }: IndexSpec): string {
    const parts = columns.map(
      ({ name, type }) => this.quote(name) + (isText(type) ? `(${PREFIX})` : ''),
    )
    return parts.join(', ')
  }

  protected randomId(): string {
    return `CONCAT('c', LEFT(SHA2(UUID(), 256), 24))`
  }

  #key(index: IndexSpec): string {
    return `${index.unique ? 'UNIQUE ' : ''}KEY ${this.quote(index.name)} (${this.keyOf(index)})`
  }
}

/** A foreign key that the server named follows its table through a rename. */
function keyName(name: string, tableWas: string, tableIs: string): string {
  return name.startsWith(`${tableWas}_ibfk_`) ? tableIs + name.slice(tableWas.length) : name
}
