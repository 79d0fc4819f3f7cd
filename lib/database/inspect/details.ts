import { groupBy } from './group-by'
import type { Connection, Row, Session } from '../dialects/connection'
import { text } from '../catalog/rows'
import type { Table } from '../catalog/catalog'
import { hasStandInDefault, parseCreateTable, plainly } from './create-table'
import type { Clause, CreateTable } from './create-table'
import { DETAIL_QUERIES } from './detail-queries'
import { namesIn, piecesOf, unquote, type Piece } from '../dialects/sql-text'

/** What the catalog leaves out, since only a migration needs it: all else that tables carry. */
export interface Details {
  of(table: Table): TableDetails
  readonly dependents: readonly Dependent[]
}

export interface TableDetails {
  /** All but its foreign keys, which the catalog has. */
  readonly fittings: readonly Fitting[]
  /** On SQLite and MySQL. */
  readonly statement?: CreateTable
}

/** An index, check, default, comment, trigger or the like, which goes when its table does. */
export interface Fitting {
  readonly kind: string
  /** Empty if it has none. */
  readonly name: string
  /** The column that it is written on. */
  readonly on?: string
  /** The columns that it cannot outlive, also those in an expression or a condition. */
  readonly columns: readonly string[]
  /** On SQLite, the statement that made an index or a trigger. */
  readonly sql?: string
}

/** A view or a trigger, which reads tables other than by a key. */
export interface Dependent {
  readonly kind: string
  readonly name: string
  /** The table of a trigger. */
  readonly owner?: string
  /** Whether the database rewrites it when something that it uses is renamed. */
  readonly followsRenames: boolean
  /** Whether the database itself refuses to drop or retype what it uses. */
  readonly guarded: boolean
  uses(table: string, column?: string): boolean
}

/** What we and Prisma give a text column. */
const USUAL_COLLATION = /COLLATE ("C"|utf8mb4_unicode_ci|utf8(mb3)?_general_ci)$/

const CLAUSE_KINDS: Record<string, string | undefined> = {
  CHECK: 'check',
  DEFAULT: 'default',
  COLLATE: 'collation',
  COMMENT: 'comment',
  ON: 'ON UPDATE rule',
  GENERATED: 'formula',
  AS: 'formula',
}

export function isUsualCollation(definition: string): boolean {
  return USUAL_COLLATION.test(definition)
}

/** `tables` are those whose details may be asked for. */
export async function readDetails(
  session: Session,
  connection: Connection,
  tables: ReadonlySet<Table>,
): Promise<Details> {
  const { kind, namespace } = connection
  const ask = async (query: string): Promise<Row[]> =>
    tables.size === 0 ? [] : (await session.query(query, kind === 'sqlite' ? [] : [namespace])).rows
  const rows: Row[] = []
  for (const query of DETAIL_QUERIES[kind]) rows.push(...(await ask(query)))
  for (const { name } of kind === 'mysql' ? tables : []) {
    const [shown] = (await session.query(`SHOW CREATE TABLE ${connection.table(name)}`)).rows
    rows.push({ kind: 'table', owner: name, body: shown!['Create Table'] })
  }

  const fold = (name: string): string => (kind === 'sqlite' ? name.toLowerCase() : name)
  const byOwner = groupBy(rows, (row) => fold(text(row.owner)))
  const known = new Map<Table, TableDetails>()
  return {
    of(table) {
      const own = byOwner.get(fold(table.name)) ?? []
      if (!known.has(table)) known.set(table, tableDetails(connection, table, own))
      return known.get(table)!
    },
    dependents: dependentsIn(connection, rows),
  }
}

function tableDetails({ kind }: Connection, table: Table, rows: readonly Row[]): TableDetails {
  const columnsIn = (pieces: readonly Piece[]): string[] => {
    const names = namesIn(pieces)
    return [...table.columns.keys()].filter((name) => names.includes(name.toLowerCase()))
  }
  const listed = rows.filter((row) => !['table', 'view'].includes(text(row.kind)))
  const same = groupBy(listed, (row) => JSON.stringify([row.kind, row.name, row.on_column]))
  const fittings = [...same.values()].map((group): Fitting => {
    const row = group[0]!
    const sql = kind === 'sqlite' ? text(row.body) : undefined
    const columns =
      sql && row.kind === 'index'
        ? columnsIn(fromFirstGroup(piecesOf(kind, sql)))
        : group.flatMap((each) => text(each.column_name) || [])
    const on = text(row.on_column) || undefined
    return { kind: text(row.kind), name: text(row.name), on, columns, sql }
  })
  if (kind === 'postgres') return { fittings }
  const statement = parseCreateTable(kind, text(rows.find((row) => row.kind === 'table')!.body))
  return {
    fittings: [...fittings, ...fittingsIn(kind, statement, columnsIn)],
    statement,
  }
}

function fittingsIn(
  database: Connection['kind'],
  { columns, constraints, options }: CreateTable,
  columnsIn: (pieces: readonly Piece[]) => string[],
): Fitting[] {
  const onColumns = columns.flatMap((column) =>
    column.clauses.flatMap((clause) => {
      const kind = CLAUSE_KINDS[clause.keyword]
      const isUsual =
        plainly(clause) === 'DEFAULT NULL' ||
        isUsualCollation(plainly(clause)) ||
        (database === 'sqlite' && hasStandInDefault(column))
      if (!kind || isUsual) return []
      const used = [column.name, ...columnsIn(fromFirstGroup(clause.pieces))]
      return { kind, name: clause.name ?? '', on: column.name, columns: used }
    }),
  )
  const onTable = constraints.flatMap((clause) => {
    const name = indexNameOf(clause)
    const used = columnsIn(clause.pieces.filter(({ inner }) => inner))
    if (name) return { kind: 'index', name, columns: used }
    return clause.keyword === 'CHECK'
      ? { kind: 'check', name: clause.name ?? '', columns: used }
      : []
  })
  const hasComment = options.some(({ word }) => word === 'COMMENT')
  return [
    ...onColumns,
    ...onTable,
    ...(hasComment ? [{ kind: 'comment', name: '', columns: [] }] : []),
  ]
}

/** Of a line of MySQL's such as ``UNIQUE KEY `name` (`column`)``. */
export function indexNameOf({ keyword, pieces }: Clause): string | undefined {
  const at = pieces.findIndex(({ word }) => word === 'KEY')
  if (at < 0 || keyword === 'PRIMARY' || keyword === 'FOREIGN') return undefined
  return unquote(pieces[at + 1]!.text)
}

function dependentsIn({ kind }: Connection, rows: readonly Row[]): Dependent[] {
  const found = rows.filter((row) => row.kind === 'view' || row.kind === 'trigger')
  const same = groupBy(found, (row) =>
    JSON.stringify([row.kind, row.name, row.kind === 'trigger' && row.owner]),
  )
  return [...same.values()].map((group): Dependent => {
    const row = group[0]!
    const about = { kind: text(row.kind), name: text(row.name) }
    if (kind === 'postgres' && row.kind === 'view') {
      const uses = (table: string, column?: string): boolean =>
        group.some((each) => each.owner === table && (!column || each.column_name === column))
      return { ...about, followsRenames: true, guarded: true, uses }
    }
    // The database keeps only the text, so whatever it names counts as used.
    const names = new Set(namesIn(piecesOf(kind, text(row.body))))
    const has = (name: string): boolean => names.has(name.toLowerCase())
    const owner = row.kind === 'trigger' ? text(row.owner) : undefined
    const uses = (table: string, column?: string): boolean =>
      column ? has(column) && (owner === table || has(table)) : has(table)
    return { ...about, owner, followsRenames: kind === 'sqlite', guarded: false, uses }
  })
}

function fromFirstGroup(pieces: readonly Piece[]): readonly Piece[] {
  const at = pieces.findIndex(({ inner }) => inner)
  return at < 0 ? [] : pieces.slice(at)
}
