import type { Row, Session } from '../dialects/connection'
import { findColumn, primaryKeyOf } from './catalog'
import type { Action, Column, Contents, ForeignKey, Table } from './catalog'
import { emptyTable, flag, optionalText, partsOf, text } from './rows'

const TABLES = `(SELECT name FROM sqlite_master
  WHERE type = 'table' AND sql NOT LIKE 'CREATE VIRTUAL%')`
const VIEWS = `(SELECT name FROM sqlite_master WHERE type = 'view')`

const INDEXES = `
  SELECT t.name AS owner, i.name, c.name AS column_name, i."unique", i.partial, i.origin
  FROM ${TABLES} t, pragma_index_list(t.name) i, pragma_index_info(i.name) c
  ORDER BY i.name, c.seqno`

const FOREIGN_KEYS = `
  SELECT t.name AS owner, k.id AS name, k."from", k."to", k."table", k.on_delete, k.on_update
  FROM ${TABLES} t, pragma_foreign_key_list(t.name) k ORDER BY k.id, k.seq`

export async function readSqlite(session: Session, namespace: string): Promise<Contents> {
  const ask = async (query: string): Promise<Row[]> => (await session.query(query)).rows
  const names = (await ask('SELECT name FROM sqlite_master')).map((row) => text(row.name))
  const tables = new Map<string, Table>()
  for (const row of await ask(
    `SELECT name, type, wr FROM pragma_table_list WHERE schema = 'main'`,
  )) {
    const name = text(row.name)
    if (/^sqlite_/i.test(name)) continue
    const kind = row.type === 'table' || row.type === 'view' ? row.type : 'other'
    const hasRowid = kind === 'table' && !flag(row.wr)
    tables.set(name.toLowerCase(), emptyTable({ namespace, name, kind, hasRowid }))
  }
  const tableCalled = (name: unknown): Table | undefined => tables.get(text(name).toLowerCase())

  const indexes = partsOf(await ask(INDEXES))
  // A primary key with no index of its own is the rowid, which counts up.
  const indexed = new Set(indexes.filter(([row]) => row.origin === 'pk').map(([row]) => row.owner))
  const views = [...tables.values()].filter(({ kind }) => kind === 'view')
  const columns = [...(await ask(columnsOf(TABLES))), ...(await columnsOfViews(session, views))]
  for (const row of columns) {
    const table = tableCalled(row.owner)
    if (!table) continue
    const position = Number(row.pk)
    table.columns.set(text(row.name), toColumn(row, position > 0 && !indexed.has(row.owner)))
    if (position === 0) continue
    table.indexes[0] ??= { name: 'PRIMARY', columns: [], unique: true, primary: true, plain: true }
    table.indexes[0].columns[position - 1] = text(row.name)
  }
  for (const parts of indexes) {
    const [{ owner, name, origin, unique, partial }] = parts
    if (origin === 'pk') continue
    tableCalled(owner)?.indexes.push({
      name: text(name),
      columns: parts.map((part) => text(part.column_name)),
      unique: flag(unique) && !flag(partial),
      primary: false,
      plain: !flag(partial),
      constraint: origin === 'u',
    })
  }
  for (const parts of partsOf(await ask(FOREIGN_KEYS))) {
    const key = toForeignKey(parts, namespace, tableCalled(parts[0].table))
    tableCalled(parts[0].owner)?.foreignKeys.push(key)
  }
  return { all: [...tables.values()], names }
}

function columnsOf(tables: string): string {
  return `
    SELECT t.name AS owner, c.name, c.type, c."notnull", c.dflt_value, c.pk, c.hidden
    FROM ${tables} t, pragma_table_xinfo(t.name) c ORDER BY t.name, c.cid`
}

/** SQLite keeps a view whose tables are gone, and one such view fails the question about all. */
async function columnsOfViews(session: Session, views: readonly Table[]): Promise<Row[]> {
  const together = await session.query(columnsOf(VIEWS)).catch(() => undefined)
  if (together) return together.rows
  const rows: Row[] = []
  for (const { name } of views) {
    const own = await session.query(columnsOf('(SELECT ? AS name)'), [name]).catch(() => undefined)
    rows.push(...(own?.rows ?? []))
  }
  return rows
}

function toColumn(row: Row, counter: boolean): Column {
  const computed = Number(row.hidden) > 1
  const written = /^null$/i.test(text(row.dflt_value)) ? undefined : optionalText(row.dflt_value)
  return {
    name: text(row.name),
    type: text(row.type).toLowerCase(),
    definition: text(row.type),
    nullable: !flag(row.notnull) && Number(row.pk) === 0,
    filled: counter || computed || written !== undefined,
    default: written,
    counter,
    computed,
  }
}

/** SQLite gives the target as it was written: in any letter case, and perhaps with no columns. */
function toForeignKey(
  parts: [Row, ...Row[]],
  targetNamespace: string,
  target: Table | undefined,
): ForeignKey {
  const referenceOf = ({ to }: Row, at: number): string | undefined =>
    target &&
    (to === null ? primaryKeyOf(target)[at] : findColumn('sqlite', target, text(to))?.name)
  return {
    name: '',
    columns: parts.map((part) => text(part.from)),
    targetNamespace,
    target: target?.name ?? text(parts[0].table),
    targetColumns: parts.map((part, at) => referenceOf(part, at) ?? text(part.to)),
    onDelete: parts[0].on_delete as Action,
    onUpdate: parts[0].on_update as Action,
  }
}
