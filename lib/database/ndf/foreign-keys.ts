import { BinderyError, messageOf } from '../../support/errors'
import type { ForeignKey, Table } from '../catalog/catalog'
import type { DatabaseKind } from '../dialects/connection'
import { and, name, sql, table as tableName } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Access } from './access'

/** A foreign key that the import has broken, and the clauses that select the rows, as `t`. */
export interface Breach {
  readonly table: Table
  readonly key: ForeignKey
  readonly rows: Sql
}

/** What turns the checks off and on again. Nothing is checked later, so `breach` has the last word. */
const SWITCHES: Partial<Record<DatabaseKind, readonly [Sql, Sql]>> = {
  sqlite: [sql`PRAGMA defer_foreign_keys = ON`, sql`PRAGMA defer_foreign_keys = OFF`],
  mysql: [sql`SET foreign_key_checks = 0`, sql`SET foreign_key_checks = 1`],
}

/**
 * Lets rows go in before the rows that they refer to, as they must in a cycle. Writing the links
 * afterwards would not do: they may be NOT NULL, and an update sets off triggers. Only a table that
 * needs it has its foreign keys put off.
 */
export class PostponedKeys {
  readonly #access: Access
  /** For each key of each table, the rows that broke it already. They are not held against the import. */
  readonly #tables = new Map<Table, number[]>()

  constructor(access: Access) {
    this.#access = access
  }

  has(table: Table): boolean {
    return this.#tables.has(table)
  }

  async add(table: Table): Promise<void> {
    const counts = []
    for (const key of table.foreignKeys) counts.push(await this.#count(table, key))
    this.#tables.set(table, counts)
    for (const key of this.#constraintsOf(table)) {
      const statement = key.deferrable
        ? sql`SET CONSTRAINTS ${tableName({ table: key.name, namespace: table.namespace })} DEFERRED`
        : sql`${altered(table, key)} DEFERRABLE INITIALLY DEFERRED`
      await this.#access.run(statement).catch((cause: unknown) => {
        const message =
          `Rows of "${table.name}" refer to rows that have not been imported yet, and the check of ` +
          `"${key.name}" cannot be put off. Import as the table's owner, or make the constraint ` +
          `DEFERRABLE. Nothing was imported. ${messageOf(cause)}`
        throw new BinderyError('DATABASE', message, { cause })
      })
    }
  }

  /** Runs statements that insert into `table`. */
  async around(table: Table | undefined, work: () => Promise<void>): Promise<void> {
    const switches = table && this.has(table) && SWITCHES[this.#access.connection.kind]
    if (!switches) return work()
    await this.#access.run(switches[0])
    await work().finally(() => this.#access.run(switches[1]))
  }

  async breach(): Promise<Breach | undefined> {
    for (const [table, counts] of this.#tables) {
      for (const [at, key] of table.foreignKeys.entries()) {
        if ((await this.#count(table, key)) > counts[at]!)
          return { table, key, rows: strays(table, key) }
      }
    }
    return undefined
  }

  /** Leaves each constraint as it was. After a failure, the rollback does that. */
  async restore(): Promise<void> {
    for (const table of this.#tables.keys()) {
      for (const key of this.#constraintsOf(table).filter(({ deferrable }) => !deferrable)) {
        await this.#access.run(sql`SET CONSTRAINTS ALL IMMEDIATE`)
        await this.#access.run(sql`${altered(table, key)} NOT DEFERRABLE`)
      }
    }
  }

  /** A database with no switch has each constraint changed by itself. */
  #constraintsOf(table: Table): readonly ForeignKey[] {
    return SWITCHES[this.#access.connection.kind] ? [] : table.foreignKeys
  }

  async #count(table: Table, key: ForeignKey): Promise<number> {
    return Number(
      (await this.#access.run(sql`SELECT count(*) AS n ${strays(table, key)}`)).rows[0]!.n,
    )
  }
}

function altered(table: Table, key: ForeignKey): Sql {
  return sql`ALTER TABLE ${tableName({ ...table, table: table.name })} ALTER CONSTRAINT ${name(key.name)}`
}

function strays(
  table: Table,
  { columns, target, targetNamespace, targetColumns }: ForeignKey,
): Sql {
  const own = columns.map((column) => sql`t.${name(column)}`)
  const match = and(own.map((column, at) => sql`p.${name(targetColumns[at]!)} = ${column}`))
  const parents = sql`SELECT 1 FROM ${tableName({ table: target, namespace: targetNamespace })} p WHERE ${match}`
  const filled = and(own.map((column) => sql`${column} IS NOT NULL`))
  return sql`FROM ${tableName({ ...table, table: table.name })} t WHERE ${filled} AND NOT EXISTS (${parents})`
}
