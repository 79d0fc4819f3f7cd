import { idOf } from '../datamodel/keys'
import type { Model } from '../datamodel/model'
import { StatementError } from '../dialects/failures'
import type { Typed } from '../dialects/codec'
import { cuid } from '../write/generate'
import { scalarsOf } from './format'
import { pairsOf } from './links'
import type { Access } from './pages'
import type { Link, ListItem, NodeRecord } from './records'
import { RecordError, show } from './values'

/**
 * How one kind of item reaches the database. `write` takes items of one table, and may fail for
 * any reason; the importer then gives the same items to `writeOne`, which says what is wrong.
 */
export interface Store<Item> {
  tableOf(item: Item): object
  valuesOf(item: Item): readonly unknown[]
  write(access: Access, items: readonly Item[]): Promise<void>
  writeOne(access: Access, item: Item): Promise<void>
}

const POSITION_STEP = 1000

export const nodeStore: Store<NodeRecord> = {
  tableOf: (node) => node.model,
  valuesOf: (node) => node.values,
  async write(access, nodes) {
    const { model } = nodes[0]!
    const fields = scalarsOf(model)
    const rows = nodes.map(({ values }) =>
      fields.map((field, index) => columnValue(access, field, values[index])),
    )
    await insert(
      access,
      model.table,
      fields.map((field) => field.column),
      rows,
    )
  },
  async writeOne(access, node) {
    const { model, id, values } = node
    for (const [index, field] of scalarsOf(model).entries()) {
      const value = columnValue(access, field, values[index])
      if (field.unique && (await holds(access, model.table, [field.column], [value]))) {
        const taken =
          field === idOf(model) ? `the id ${show(id)}` : `the ${field.name} ${show(values[index])}`
        throw new RecordError(
          `Another ${model.name} has ${taken}, in the database or in this import.`,
        )
      }
    }
    await this.write(access, [node])
  },
}

export const listStore: Store<ListItem> = {
  tableOf: (item) => item.field,
  valuesOf: (item) => [item.id, 0, item.value],
  async write(access, items) {
    const { field } = items[0]!
    const positions = await lastPositions(access, items)
    const rows = items.map(({ id, value }) => {
      const position = (positions.get(id) ?? 0) + POSITION_STEP
      positions.set(id, position)
      return [id, position, columnValue(access, field, value)]
    })
    await insert(access, field.table, ['nodeId', 'position', 'value'], rows)
  },
  async writeOne(access, item) {
    await requireNode(access, item.field.model, item.id)
    await this.write(access, [item])
  },
}

export const linkStore: Store<Link> = {
  tableOf: (link) => link.field,
  valuesOf: (link) => [link.id, link.other, link.id],
  async write(access, links) {
    const { field } = links[0]!
    const { link } = field.relation
    if (link.kind === 'inline') return fillColumn(access, links)
    const extra = link.idColumn === undefined ? [] : [link.idColumn]
    const rows = links.map(({ id, other }) => [id, other, ...extra.map(() => cuid())])
    const columns = [link.columnA, link.columnB, ...extra]
    if (!link.allowsRepeats) return insert(access, link.table, columns, rows)
    for (const row of rows) {
      const known = await holds(access, link.table, columns.slice(0, 2), row.slice(0, 2))
      if (!known) await insert(access, link.table, columns, [row])
    }
  },
  async writeOne(access, link) {
    const { field, id, other } = link
    const { table, near, far } = pairsOf(field)
    await requireNode(access, field.model, id)
    await requireNode(access, field.target, other)
    if (!(await holds(access, table, [near, far], [id, other]))) await this.write(access, [link])
  },
}

async function insert(
  { connection, session }: Access,
  table: string,
  columns: readonly string[],
  rows: readonly (readonly unknown[])[],
): Promise<void> {
  let position = 0
  const tuples = rows.map((row) => `(${row.map(() => connection.placeholder(++position))})`)
  const names = columns.map((column) => connection.quote(column))
  await session.query(
    `INSERT INTO ${connection.table(table)} (${names}) VALUES ${tuples}`,
    rows.flat(),
  )
}

async function fillColumn({ connection, session }: Access, links: readonly Link[]): Promise<void> {
  const { field, id } = links[0]!
  const pairs = pairsOf(field)
  const [near, far] = [connection.quote(pairs.near), connection.quote(pairs.far)]
  let position = 0
  const next = (): string => connection.placeholder(++position)
  const cases = links.map(() => `WHEN ${next()} THEN ${next()}`).join(' ')
  // COALESCE keeps a planner from reading all unlinked rows through the column's index.
  const { changed } = await session.query(
    `UPDATE ${connection.table(pairs.table)} SET ${far} = CASE ${near} ${cases} ELSE ${far} END ` +
      `WHERE ${near} IN (${links.map(next)}) AND COALESCE(${far}, ${far}) IS NULL`,
    [...links.flatMap((link) => [link.id, link.other]), ...links.map((link) => link.id)],
  )
  if (changed === links.length) return
  throw new RecordError(`${field.model.name} ${show(id)} already has another "${field.name}".`)
}

async function lastPositions(
  { connection, session }: Access,
  items: readonly ListItem[],
): Promise<Map<unknown, number>> {
  const { field } = items[0]!
  const [owner, position] = [connection.quote('nodeId'), connection.quote('position')]
  const { rows } = await session.query(
    `SELECT ${owner} AS id, MAX(${position}) AS latest FROM ${connection.table(field.table)} ` +
      `WHERE ${owner} IN (${items.map((_, index) => connection.placeholder(index + 1))}) GROUP BY ${owner}`,
    items.map((item) => item.id),
  )
  return new Map(
    rows.map((row) => [
      connection.dialect.codec(idOf(field.model)).fromColumn(row.id),
      Number(row.latest),
    ]),
  )
}

async function requireNode(access: Access, model: Model, id: unknown): Promise<void> {
  if (await holds(access, model.table, [idOf(model).column], [id])) return
  throw new RecordError(`There is no ${model.name} with the id ${show(id)}. Add it under nodes/.`)
}

async function holds(
  { connection, session }: Access,
  table: string,
  columns: readonly string[],
  values: readonly unknown[],
): Promise<boolean> {
  const tests = columns.map(
    (name, at) => `${connection.quote(name)} = ${connection.placeholder(at + 1)}`,
  )
  const text = `SELECT 1 FROM ${connection.table(table)} WHERE ${tests.join(' AND ')} LIMIT 1`
  return (await session.query(text, values)).rows.length > 0
}

/** In a Json field, `null` is a value. */
function columnValue({ connection }: Access, field: Typed, value: unknown): unknown {
  if (value === undefined) return null
  return value === null ? 'null' : connection.dialect.codec(field).toColumn(value)
}

/** Whether the data is to blame for an error, rather than the database. */
export function isRefusal(error: unknown): error is Error {
  if (!(error instanceof StatementError)) return error instanceof RecordError
  return !['connection', 'deadlock', 'timeout'].includes(error.fault)
}
