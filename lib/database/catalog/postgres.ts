import type { Row, Session } from '../dialects/connection'
import type { Action, Column, Contents, NativeEnum, Table } from './catalog'
import { columns, foreignKeys, indexes, OBJECTS, TYPES } from './postgres-queries'
import { emptyTable, flag, optionalText, partsOf, text } from './rows'

const ACTIONS: Record<string, Action> = {
  a: 'NO ACTION',
  r: 'RESTRICT',
  c: 'CASCADE',
  n: 'SET NULL',
  d: 'SET DEFAULT',
}

interface Types {
  readonly byId: ReadonlyMap<unknown, Row>
  readonly byArrayId: ReadonlyMap<unknown, Row>
  readonly enums: ReadonlyMap<unknown, NativeEnum>
}

/** A type with its domains taken away, and what they demand of a value. */
interface BaseType extends Pick<Column, 'type' | 'cast' | 'enum' | 'default'> {
  readonly required?: boolean
}

export async function readPostgres(
  session: Session,
  namespace: string,
  others: readonly string[],
): Promise<Contents> {
  const ask = async (query: string): Promise<Row[]> =>
    (await session.query(query, [[namespace, ...others]])).rows
  const server = await session.query(`SELECT current_setting('server_version_num') AS version`)
  const version = Math.floor(Number(server.rows[0]!.version) / 10_000)

  const objects = await ask(OBJECTS)
  const tables = new Map(
    objects.filter((row) => flag(row.has_rows)).map((row) => [row.id, toTable(row)]),
  )
  const types = toTypes((await session.query(TYPES)).rows)
  for (const row of await ask(columns(version))) {
    tables.get(row.owner)?.columns.set(text(row.name), toColumn(row, types))
  }
  for (const parts of partsOf(await ask(indexes(version)))) {
    const [row] = parts
    tables.get(row.owner)?.indexes.push({
      name: text(row.name),
      columns: parts.map((part) => text(part.column_name)),
      unique: flag(row.is_unique),
      primary: flag(row.is_primary),
      plain: flag(row.is_plain),
      constraint: flag(row.is_constraint),
    })
  }
  for (const parts of partsOf(await ask(foreignKeys(version)))) {
    const [row] = parts
    tables.get(row.owner)?.foreignKeys.push({
      name: text(row.name),
      columns: parts.map((part) => text(part.column_name)),
      targetNamespace: text(row.target_namespace),
      target: text(row.target),
      targetColumns: parts.map((part) => text(part.reference)),
      onDelete: ACTIONS[text(row.on_delete)]!,
      onUpdate: ACTIONS[text(row.on_update)]!,
      deferrable: flag(row.is_deferrable),
    })
  }
  const names = objects.filter((row) => row.namespace === namespace).map((row) => text(row.name))
  return { all: [...tables.values()], names }
}

function toTable(row: Row): Table {
  const isView = row.kind === 'v' || row.kind === 'm'
  return emptyTable({
    namespace: text(row.namespace),
    name: text(row.name),
    kind: isView ? 'view' : 'table',
    isPart: flag(row.is_part),
    hasHeirs: flag(row.has_heirs),
    comment: optionalText(row.comment),
  })
}

function toTypes(rows: readonly Row[]): Types {
  const toEnum = (row: Row): NativeEnum => ({
    namespace: text(row.namespace),
    name: text(row.name),
    values: JSON.parse(text(row.labels ?? '[]')) as string[],
    comment: optionalText(row.comment),
  })
  return {
    byId: new Map(rows.map((row) => [row.id, row])),
    byArrayId: new Map(rows.map((row) => [row.array_id, row])),
    enums: new Map(rows.filter(({ kind }) => kind === 'e').map((row) => [row.id, toEnum(row)])),
  }
}

function toColumn(row: Row, types: Types): Column {
  const base = baseOf(row.type_id, text(row.type), types)
  const [identity, generated] = [text(row.identity_kind), flag(row.is_generated)]
  const written = generated ? undefined : (optionalText(row.default_sql) ?? base.default)
  const fallback = /^NULL(::[^']*)?$/.test(written ?? '') ? undefined : written
  return {
    name: text(row.name),
    type: base.type + '[]'.repeat(Math.max(Number(row.dimensions) - 1, 0)),
    definition: `${text(row.type)} ${text(row.collation_sql)}`.trim(),
    cast: base.cast,
    enum: base.enum,
    nullable: !flag(row.required) && !base.required,
    filled: generated || identity !== '' || fallback !== undefined,
    default: fallback,
    counter: identity !== '' || /^nextval\('(?:[^']|'')*'::regclass\)$/.test(fallback ?? ''),
    sequence: optionalText(row.sequence_name),
    computed: generated || identity === 'a',
    comment: optionalText(row.comment),
  }
}

/** `spelling` is the type with its length or precision, which the id alone does not tell. */
function baseOf(id: unknown, spelling: string, types: Types): BaseType {
  const [row, item] = [types.byId.get(id), types.byArrayId.get(id)]
  if (item) {
    const base = baseOf(item.id, spelling.replace(/\[\]$/, ''), types)
    return { type: `${base.type}[]`, cast: base.cast, enum: base.enum }
  }
  if (!row) return { type: `row ${spelling.toLowerCase()}` }
  if (row.kind === 'd') {
    const base = baseOf(row.base_id, text(row.base), types)
    const required = base.required || flag(row.required)
    return { ...base, required, default: optionalText(row.default_sql) ?? base.default }
  }
  const cast = text(row.cast_sql)
  if (row.kind === 'e') return { type: 'enum', cast, enum: types.enums.get(id) }
  // An extension's type is spelt with its schema unless that is on the search path.
  return { type: (row.namespace === 'pg_catalog' ? spelling : text(row.name)).toLowerCase(), cast }
}
