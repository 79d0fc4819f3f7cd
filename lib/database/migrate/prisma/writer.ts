import type { ForeignKey } from '../../catalog/catalog'
import type { Connection } from '../../dialects/connection'
import type { Statement } from '../ddl/specs'
import type { PlanBase } from '../plan'
import type { Change } from './changes'
import type { Fills } from './rows'
import { qualified } from './wanted'
import type { Address, WantedColumn, WantedIndex, WantedKey, WantedTable } from './wanted'

/** Writes tables in Prisma's layout. Subclasses say where a database departs from these. */
export abstract class Writer {
  protected readonly plan: PlanBase
  protected readonly connection: Connection

  constructor(plan: PlanBase) {
    this.plan = plan
    this.connection = plan.connection
  }

  abstract create(table: WantedTable): Statement[]

  /** All of a change that `dropKeys`, `dropIndexes` and `addKeys` have not made or will not make. */
  abstract change(change: Change, fills: Fills): Statement[]

  /** This comes first for all tables, and `addKeys` last, since a key depends on two of them. */
  dropKeys(table: Address, keys: readonly ForeignKey[]): Statement[] {
    return this.alter(
      table,
      keys.map(({ name }) => `DROP CONSTRAINT ${this.quote(name)}`),
    )
  }

  /** This comes next, since an index of another table may want the name. */
  abstract dropIndexes(change: Change): Statement[]

  addKeys(table: Address, keys: readonly WantedKey[]): Statement[] {
    return this.alter(
      table,
      keys.map((key) => `ADD ${this.foreignKey(key)}`),
    )
  }

  protected createTable(table: Address, lines: readonly string[]): string {
    return `CREATE TABLE ${this.table(table)} (\n  ${lines.join(',\n  ')}\n)`
  }

  protected createIndex(table: Address, index: WantedIndex): string {
    const { kind, name, method, parts, partial } = index
    const using = method && this.connection.kind === 'postgres' ? ` USING ${method}` : ''
    const head = `CREATE ${kind === 'unique' ? 'UNIQUE ' : ''}INDEX ${this.quote(name)}`
    return `${head} ON ${this.table(table)}${using} (${parts})${partial ? ` WHERE ${partial.sql}` : ''}`
  }

  protected column({ name, type, required, default: given }: WantedColumn): string {
    const rest = (required ? ' NOT NULL' : '') + (given === undefined ? '' : ` DEFAULT ${given}`)
    return `${this.quote(name)} ${type}${rest}`
  }

  protected foreignKey({
    name,
    columns,
    target,
    references,
    onDelete,
    onUpdate,
  }: WantedKey): string {
    const list = (names: readonly string[]): string =>
      names.map((each) => this.quote(each)).join(', ')
    return (
      `CONSTRAINT ${this.quote(name)} FOREIGN KEY (${list(columns)}) REFERENCES ` +
      `${this.table(target)} (${list(references)}) ON DELETE ${onDelete} ON UPDATE ${onUpdate}`
    )
  }

  protected fillNulls(table: Address, name: string, fill: string | undefined): string[] {
    if (fill === undefined) return []
    const column = this.quote(name)
    return [`UPDATE ${this.table(table)} SET ${column} = ${fill} WHERE ${column} IS NULL`]
  }

  protected alter(table: Address, parts: readonly string[]): string[] {
    return parts.length === 0 ? [] : [`ALTER TABLE ${this.table(table)} ${parts.join(', ')}`]
  }

  protected table(address: Address): string {
    return qualified(this.connection, address)
  }

  protected quote(name: string): string {
    return this.connection.quote(name)
  }
}
