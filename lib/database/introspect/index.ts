import { BinderyError } from '../../support/errors'
import { holdsData, readCatalog } from '../catalog'
import type { Catalog, Table } from '../catalog/catalog'
import { needsSample } from '../catalog/column-types'
import { readSamples } from '../catalog/samples'
import { connect } from '../dialects'
import type { Connection, Session } from '../dialects/connection'
import { requireDatabaseFile } from '../dialects/database-file'
import { readLayout } from '../inspect/record'
import { outlineModels, type Evidence } from './models'
import { hasKey, placeOf, type ModelOutline } from './outline'
import { printOutline } from './print'
import { Recorded } from './recorded'
import { addRelations } from './relations'

export interface Introspection {
  /** The text of a schema.prisma. */
  readonly text: string
  /** What it leaves out or serves only in part, and why. */
  readonly warnings: readonly string[]
}

/**
 * Describes the tables and views of the connection's namespace, or on PostgreSQL those of
 * `schemas`. It changes nothing, and the same database always gives the same text.
 */
export async function introspect(
  connection: Connection,
  schemas?: readonly string[],
): Promise<Introspection> {
  if (schemas && connection.kind !== 'postgres') {
    throw new BinderyError('BAD_OPTION', 'Only PostgreSQL has schemas. Leave out --schema.')
  }
  const { evidence, tables } = await connection.transaction(
    (session) => gather(session, connection, schemas ?? [connection.namespace]),
    'snapshot',
  )
  const outline = outlineModels(
    evidence,
    tables.filter(({ columns }) => columns.size > 0),
  )
  addRelations(evidence, outline)
  const warnings = [
    ...tables
      .filter(({ columns }) => columns.size === 0)
      .map(
        (table) =>
          `The ${table.kind} ${placeOf(table)} is left out: it has no column that can be read.`,
      ),
    ...outline.models.flatMap(warningsAbout),
    ...outline.warnings,
  ]
  return { text: printOutline(evidence, outline), warnings }
}

/** The same, on a connection of its own. */
export async function introspectUrl(
  url: string,
  schemas?: readonly string[],
): Promise<Introspection> {
  requireDatabaseFile(url)
  const connection = await connect(url, { keepsJournal: true })
  return introspect(connection, schemas).finally(() => connection.close())
}

async function gather(
  session: Session,
  connection: Connection,
  namespaces: readonly string[],
): Promise<{ evidence: Evidence; tables: Table[] }> {
  const catalog = await readCatalog(session, connection, namespaces)
  const tables = catalog.all
    .filter(holdsData)
    .filter(({ namespace }) => namespaces.includes(namespace))
  const empty = namespaces.find((name) => !tables.some(({ namespace }) => namespace === name))
  if (empty !== undefined) throw await nothingIn(session, catalog, empty)
  const doubtful = tables.flatMap((table) =>
    [...table.columns.values()].filter(needsSample).map((column) => ({ table, column })),
  )
  const samples = await readSamples(session, connection, doubtful)
  const recorded = new Recorded(await readLayout(session, connection, catalog), catalog.namespace)
  return { evidence: { catalog, samples, recorded }, tables }
}

async function nothingIn(
  session: Session,
  { kind }: Catalog,
  namespace: string,
): Promise<BinderyError> {
  const name = JSON.stringify(namespace)
  const where = { sqlite: 'database', postgres: `schema ${name}`, mysql: `database ${name}` }[kind]
  const inUse = `SELECT DISTINCT schemaname AS name FROM pg_catalog.pg_tables
    WHERE schemaname !~ '^(pg_|information_schema$)' ORDER BY 1 LIMIT 10`
  const others = kind === 'postgres' ? (await session.query(inUse)).rows : []
  const fix =
    others.length > 0
      ? `Add ?schema=name to the URL: there are tables in ${others.map((row) => JSON.stringify(row.name)).join(', ')}.`
      : 'Check the URL, or write a datamodel and run `bindery migrate`.'
  return new BinderyError('BAD_OPTION', `The ${where} has no tables to introspect. ${fix}`)
}

function warningsAbout(model: ModelOutline): string[] {
  const { table, columns } = model
  const lines = columns
    .filter(({ type }) => !type)
    .map(({ column: { name, definition, nullable, filled } }) => {
      const effect =
        nullable || filled || table.kind === 'view'
          ? ''
          : ' It is required, so rows cannot be created.'
      const reason = definition
        ? `its type, ${definition}, cannot be served`
        : 'it mixes bytes with other values'
      return `The column ${placeOf(table, name)} is left out: ${reason}.${effect}`
    })
  if (table.kind === 'view' || hasKey(model)) return lines
  const reason =
    'it has no primary key, and no unique index on required columns, that can be served'
  return [...lines, `The table ${placeOf(table)} is read-only: ${reason}.`]
}
