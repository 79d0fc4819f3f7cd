import { RECORD_TABLE } from '../datamodel/clashes'
import type { Connection, Session } from '../dialects/connection'
import type { Catalog, Table } from './catalog'
import { readMysql } from './mysql'
import { readPostgres } from './postgres'
import { readSqlite } from './sqlite'

const BOOKKEEPING = new Set([RECORD_TABLE, '_prisma_migrations', '_relayid'])
const READERS = { sqlite: readSqlite, postgres: readPostgres, mysql: readMysql }

/**
 * Reads the connection's namespace, and on PostgreSQL the `others` too. The number of statements
 * does not depend on the number of tables.
 */
export async function readCatalog(
  session: Session,
  { kind, namespace }: Connection,
  others: readonly string[] = [],
): Promise<Catalog> {
  const contents = await READERS[kind](session, namespace, others)
  const own = contents.all.filter(
    (table) => table.kind === 'table' && table.namespace === namespace,
  )
  return { ...contents, kind, namespace, tables: new Map(own.map((table) => [table.name, table])) }
}

/** Whether a table or view is the application's own: not Bindery's, Prisma's, or part of another. */
export function holdsData({ kind, isPart, name }: Table): boolean {
  return kind !== 'other' && !isPart && !BOOKKEEPING.has(name.toLowerCase())
}
