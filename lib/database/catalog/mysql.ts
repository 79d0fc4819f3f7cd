import type { Row, Session } from '../dialects/connection'
import type { Action, Column, Contents, Table } from './catalog'
import { emptyTable, flag, optionalText, partsOf, text } from './rows'

// These are joined here, since joins of information_schema open every table on older servers.
// Each column has an alias, or MySQL 8 would name it in capitals.
const TABLES = `
  SELECT table_name AS name, table_type AS kind, table_comment AS comment
  FROM information_schema.tables WHERE table_schema = ?`

const COLUMNS = `
  SELECT table_name AS owner, column_name AS name, column_type AS type,
    CONCAT('CHARACTER SET ', character_set_name, ' COLLATE ', collation_name) AS collation_sql,
    is_nullable = 'YES' AS nullable, column_default AS default_text, extra AS extra,
    column_comment AS comment
  FROM information_schema.columns WHERE table_schema = ? ORDER BY ordinal_position`

const INDEXES = `
  SELECT table_name AS owner, index_name AS name, column_name AS column_name, sub_part AS length,
    non_unique = 0 AS is_unique, index_type = 'BTREE' AS is_plain
  FROM information_schema.statistics WHERE table_schema = ? ORDER BY index_name, seq_in_index`

const FOREIGN_KEYS = `
  SELECT table_name AS owner, constraint_name AS name, column_name AS column_name,
    referenced_table_schema AS target_namespace, referenced_table_name AS target,
    referenced_column_name AS reference
  FROM information_schema.key_column_usage
  WHERE table_schema = ? AND referenced_table_name IS NOT NULL
  ORDER BY constraint_name, ordinal_position`

const ACTIONS = `
  SELECT table_name AS owner, constraint_name AS name, delete_rule AS on_delete,
    update_rule AS on_update
  FROM information_schema.referential_constraints WHERE constraint_schema = ?`

const MARIADB_CHECKS = `
  SELECT table_name AS owner, check_clause AS clause
  FROM information_schema.check_constraints WHERE constraint_schema = ?`

const KINDS: Record<string, Table['kind']> = { VIEW: 'view', SEQUENCE: 'other' }
const ESCAPES: Record<string, string> = { 0: '\0', n: '\n', r: '\r', Z: '\x1a' }
const STRING = /'((?:[^'\\]|''|\\[^])*)'/g

export async function readMysql(session: Session, namespace: string): Promise<Contents> {
  const ask = async (query: string): Promise<Row[]> =>
    (await session.query(query, [namespace])).rows
  const server = await session.query('SELECT VERSION() AS version')
  const isMariadb = /mariadb/i.test(text(server.rows[0]!.version))
  const keyOf = (owner: unknown, name: unknown): string => `${text(owner)}\0${text(name)}`

  const tables = new Map<string, Table>()
  for (const row of await ask(TABLES)) {
    const [name, kind] = [text(row.name), KINDS[text(row.kind)] ?? 'table']
    const comment = kind === 'table' ? optionalText(row.comment) : undefined
    tables.set(name, emptyTable({ namespace, name, kind, comment }))
  }
  const checks = isMariadb ? await ask(MARIADB_CHECKS) : []
  const clauses = new Set(checks.map((row) => keyOf(row.owner, row.clause)))
  for (const row of await ask(COLUMNS)) {
    const name = text(row.name)
    const checkedJson = clauses.has(
      keyOf(row.owner, `json_valid(\`${name.replaceAll('`', '``')}\`)`),
    )
    tables.get(text(row.owner))?.columns.set(name, { ...toColumn(row, isMariadb), checkedJson })
  }
  for (const parts of partsOf(await ask(INDEXES))) {
    const [row] = parts
    tables.get(text(row.owner))?.indexes.push({
      name: text(row.name),
      columns: parts.map((part) => text(part.column_name)),
      unique: flag(row.is_unique),
      primary: text(row.name) === 'PRIMARY',
      plain: flag(row.is_plain),
      lengths: parts.map((part) => Number(part.length) || undefined),
    })
  }
  const actions = new Map((await ask(ACTIONS)).map((row) => [keyOf(row.owner, row.name), row]))
  for (const parts of partsOf(await ask(FOREIGN_KEYS))) {
    const [row] = parts
    // A user who may only read sees the keys, but on some servers not their actions.
    const rules = actions.get(keyOf(row.owner, row.name))
    tables.get(text(row.owner))?.foreignKeys.push({
      name: text(row.name),
      columns: parts.map((part) => text(part.column_name)),
      targetNamespace: text(row.target_namespace),
      target: text(row.target),
      targetColumns: parts.map((part) => text(part.reference)),
      onDelete: text(rules?.on_delete ?? 'RESTRICT') as Action,
      onUpdate: text(rules?.on_update ?? 'RESTRICT') as Action,
    })
  }
  return { all: [...tables.values()], names: [...tables.keys()] }
}

function toColumn(row: Row, isMariadb: boolean): Column {
  const [type, extra] = [text(row.type), text(row.extra)]
  const counter = /auto_increment/i.test(extra)
  const computed = /(VIRTUAL|STORED) GENERATED|PERSISTENT|ROW (START|END)/i.test(extra)
  const fallback = computed ? undefined : defaultOf(row, isMariadb)
  const values =
    /^enum\(/i.test(type) && [...type.matchAll(STRING)].map(([, body]) => unescape(body!))
  return {
    name: text(row.name),
    type: type.toLowerCase(),
    definition: `${type} ${text(row.collation_sql)}`.trim(),
    enum: values ? { values } : undefined,
    nullable: flag(row.nullable),
    filled: counter || computed || fallback !== undefined,
    default: fallback,
    counter,
    computed,
    selfUpdating: /on update/i.test(extra),
    comment: optionalText(row.comment),
  }
}

/** MariaDB gives a default as SQL. MySQL gives a constant bare, and marks an expression. */
function defaultOf(row: Row, isMariadb: boolean): string | undefined {
  if (row.default_text === null) return undefined
  const [written, type] = [text(row.default_text), text(row.type)]
  const quote = (value: string): string => `'${value.replaceAll("'", "''")}'`
  if (isMariadb) {
    if (written === 'NULL') return undefined
    const [first] = written.matchAll(STRING)
    return first?.[0] === written ? quote(unescape(first[1]!)) : written
  }
  if (/^(timestamp|datetime)/i.test(type) && /^CURRENT_TIMESTAMP/i.test(written)) return written
  if (/DEFAULT_GENERATED/i.test(text(row.extra))) return `(${written.replace(/\\(['\\])/g, '$1')})`
  const isBare = /^(\w*int|decimal|float|double|bit)\b/i.test(type)
  return isBare || (/binary/i.test(type) && /^0x/.test(written)) ? written : quote(written)
}

function unescape(body: string): string {
  return body.replace(/''|\\([^])/g, (_, letter?: string) =>
    letter === undefined ? "'" : (ESCAPES[letter] ?? letter),
  )
}
