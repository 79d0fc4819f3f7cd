import type { Column, Index, Table } from '../../catalog/catalog'
import { fitName } from '../../inspect/names'
import { Ddl } from './ddl'
import { changesType, keepingCollation } from './specs'
import type { Body, ColumnSpec, Key, Sequence, Statement } from './specs'

/** Text compares by code point, as it does on SQLite. */
const TEXT = 'text COLLATE "C"'

export class PostgresDdl extends Ddl {
  readonly transactional = true
  readonly maxColumns = 1600
  protected readonly types = {
    ID: 'varchar(25) COLLATE "C"',
    UUID: 'uuid',
    String: TEXT,
    Json: TEXT,
    Enum: TEXT,
    Int: 'integer',
    Float: 'numeric(65,30)',
    Boolean: 'boolean',
    DateTime: 'timestamp(3)',
  }

  createCounted(key: Key, body: Body, { name: given, initialValue }: Sequence): Statement[] {
    const name = given ? fitName(given) : this.freshName(`${key.table}_${key.name}_seq`)
    const sequence = this.table(name)
    const next = `nextval('${sequence.replaceAll("'", "''")}')`
    const owner = `${this.table(key.table)}.${this.quote(key.name)}`
    // A sequence that was there already is someone's own, and must outlive this table.
    const isNew = !this.catalog.names.includes(name)
    return [
      `CREATE SEQUENCE IF NOT EXISTS ${sequence} START ${initialValue}`,
      ...this.createModel({ ...key, type: `${key.type} DEFAULT ${next}` }, body),
      ...(isNew ? [`ALTER SEQUENCE ${sequence} OWNED BY ${owner}`] : []),
    ]
  }

  alterColumn(table: Table, was: Column, to: ColumnSpec, fill: unknown): Statement[] {
    const type = keepingCollation(was, to.type)
    const retype = `${this.alter(table.name)} ALTER COLUMN ${this.quote(to.name)} TYPE ${type}`
    return [
      ...(changesType(was, to) ? [retype] : []),
      ...this.fill(table.name, to.name, fill),
      ...(was.nullable === to.required ? [this.require(table.name, to)] : []),
    ]
  }

  protected override removeIndex(table: string, index: Index): string {
    if (!index.constraint) return super.removeIndex(table, index)
    return `${this.alter(table)} DROP CONSTRAINT ${this.quote(index.name)}`
  }

  /** Left to itself, PostgreSQL could pick a name that a later table of this migration needs. */
  protected override primaryKey(table: string, ...columns: string[]): string {
    const name = this.quote(this.freshName(`${table}_pkey`))
    return `CONSTRAINT ${name} ${super.primaryKey(table, ...columns)}`
  }

  protected randomId(): string {
    return `'c' || left(md5(random()::text || clock_timestamp()::text), 24)`
  }
}
