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
 * does not depend on the number of tables. They are sorted here, since a database's order follows its
 * query plan, and the steps of a migration would follow that.
 */
export async function readCatalog(
  session: Session,
  { kind, namespace }: Connection,
  others: readonly string[] = [],
): Promise<Catalog> {
  const contents = await READERS[kind](session, namespace, others)
  const all = [...contents.all].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
  const own = all.filter((table) => table.kind === 'table' && table.namespace === namespace)
  const tables = new Map(own.map((table) => [table.name, table]))
  return { kind, namespace, all, names: [...contents.names].sort(), tables }
}

function sortKey({ name, namespace }: Table): string {
  return `${namespace}\0${name.toLowerCase()}\0${name}`
}

/** Whether a table or view is the application's own: not Bindery's, Prisma's, or part of another. */
export function holdsData({ kind, isPart, name }: Table): boolean {
  return kind !== 'other' && !isPart && !BOOKKEEPING.has(name.toLowerCase())
}
