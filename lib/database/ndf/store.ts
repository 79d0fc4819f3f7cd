import { remember } from '../../support/remember'
import { findColumn } from '../catalog/catalog'
import { idOf } from '../datamodel/keys'
import type { Model } from '../datamodel/model'
import { StatementError } from '../dialects/failures'
import { and, join, name, NOTHING, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import { cuid } from '../write/generate'
import type { Access, Bind, Place } from './access'
import { assigned, fromSelected } from './columns'
import type { Link } from './early-links'
import { pairsOf } from './links'
import type { Part } from './pages'
import type { ListItem, NodeRecord } from './records'
import { RecordError, show } from './values'

/**
 * How one kind of item reaches the database. `write` takes items of one group, and may fail for
 * any reason; the importer then gives the same items to `writeOne`, which says what is wrong.
 */
export interface Store<Item> {
  groupOf(item: Item): object
  valuesOf(item: Item): readonly unknown[]
  /** The table of an item that may come before the rows that it refers to. */
  readonly referrerOf?: (item: Item) => Place
  write(access: Access, items: readonly Item[]): Promise<void>
  writeOne(access: Access, item: Item): Promise<void>
}

const POSITION_STEP = 1000

export const nodeStore: Store<NodeRecord> = {
  groupOf: (node) => node.fields,
  valuesOf: (node) => node.values,
  referrerOf: (node) => node.model,
  async write(access, nodes) {
    const { model, fields } = nodes[0]!
    const parts = fields.map((field) => ({ column: field.column, field }))
    await insert(
      access,
      model,
      parts,
      nodes.map(({ values }) => values),
    )
  },
  async writeOne(access, node) {
    const { model, fields, values } = node
    const alone = fields.filter(({ unique }) => unique).map((field) => [field])
    for (const set of [...alone, ...model.uniques.map((unique) => unique.fields)]) {
      const own = set.map((field) => values[fields.indexOf(field)])
      const parts = set.map((field) => ({ column: field.column, field }))
      if (own.includes(undefined) || !(await holds(access, model, parts, own))) continue
      const isId = model.syntax !== 'prisma' && set[0] === idOf(model)
      const taken = set.map((field, at) => `the ${isId ? 'id' : field.name} ${show(own[at])}`)
      throw new RecordError(
        `Another ${model.name} has ${taken.join(' and ')}, in the database or in this import.`,
      )
    }
    await this.write(access, [node])
  },
}

export const listStore: Store<ListItem> = {
  groupOf: (item) => item.field,
  valuesOf: (item) => [item.id, 0, item.value],
  async write(access, items) {
    const { field } = items[0]!
    const positions = await lastPositions(access, items)
    const rows = items.map(({ id, value }) => {
      const position = remember(positions, id, () => 0) + POSITION_STEP
      positions.set(id, position)
      return [id, position, value]
    })
    const owner = { column: 'nodeId', field: idOf(field.model) }
    await insert(access, field, [owner, { column: 'position' }, { column: 'value', field }], rows)
  },
  async writeOne(access, item) {
    await requireNode(access, item.field.model, item.id)
    await this.write(access, [item])
  },
}

export const linkStore: Store<Link> = {
  groupOf: (link) => link.field,
  valuesOf: (link) => [link.id, link.other, link.id],
  async write(access, links) {
    const { field } = links[0]!
    const { link } = field.relation
    if (link.kind === 'inline') return fillColumn(access, links)
    const { near, far } = pairsOf(field)
    const extra = link.idColumn === undefined ? [] : [{ column: link.idColumn }]
    const rows = links.map(({ id, other }) => [id, other, ...extra.map(() => cuid())])
    if (!link.allowsRepeats) return insert(access, link, [near, far, ...extra], rows)
    for (const row of rows) {
      const known = await holds(access, link, [near, far], row)
      if (!known) await insert(access, link, [near, far, ...extra], [row])
    }
  },
  async writeOne(access, link) {
    const { field, id, other } = link
    const pairs = pairsOf(field)
    await requireNode(access, field.model, id)
    await requireNode(access, field.target, other)
    if (!(await holds(access, pairs, [pairs.near, pairs.far], [id, other])))
      await this.write(access, [link])
  },
}

/** A generated column is left to the database. One that is always an identity keeps its values. */
async function insert(
  access: Access,
  place: Place,
  parts: readonly Part[],
  rows: readonly (readonly unknown[])[],
): Promise<void> {
  const stored = access.tableAt(place)
  const all = parts.map((part, at) => ({
    ...findColumn(access.connection.kind, stored, part.column)!,
    part,
    at,
  }))
  const written = all.filter(({ computed, counter }) => counter || !computed)
  const override = written.some(({ computed }) => computed) ? sql`OVERRIDING SYSTEM VALUE` : NOTHING
  const names = join(written.map((column) => name(column.name)))
  await access.run((bind) => {
    const tuples = rows.map(
      (row) => sql`(${join(written.map(({ part, at }) => valueFor(access, bind, part, row[at])))})`,
    )
    return sql`INSERT INTO ${table(place)} (${names}) ${override} VALUES ${join(tuples)}`
  })
}

async function fillColumn(access: Access, links: readonly Link[]): Promise<void> {
  const { field, id } = links[0]!
  const pairs = pairsOf(field)
  const [near, far] = [name(pairs.near.column), name(pairs.far.column)]
  const { changed } = await access.run((bind) => {
    const ids = links.map((link) => valueFor(access, bind, pairs.near, link.id))
    const cases = links.map(
      ({ other }, at) => sql`WHEN ${ids[at]!} THEN ${valueFor(access, bind, pairs.far, other)}`,
    )
    // COALESCE keeps a planner from reading all unlinked rows through the column's index.
    const unlinked = sql`${near} IN (${join(ids)}) AND COALESCE(${far}, ${far}) IS NULL`
    return sql`UPDATE ${table(pairs)} SET ${far} = CASE ${near} ${join(cases, ' ')} ELSE ${far} END WHERE ${unlinked}`
  })
  if (changed === links.length) return
  throw new RecordError(`${field.model.name} ${show(id)} already has another "${field.name}".`)
}

async function lastPositions(
  access: Access,
  items: readonly ListItem[],
): Promise<Map<unknown, number>> {
  const { field } = items[0]!
  const [id, owner] = [idOf(field.model), name('nodeId')]
  const { rows } = await access.run((bind) => {
    const ids = join(items.map((item) => assigned(access, bind, id, item.id)))
    return sql`SELECT ${owner} AS id, MAX(${name('position')}) AS latest FROM ${table(field)} WHERE ${owner} IN (${ids}) GROUP BY ${owner}`
  })
  return new Map(rows.map((row) => [fromSelected(access, id, row.id), Number(row.latest)]))
}

async function requireNode(access: Access, model: Model, id: unknown): Promise<void> {
  const field = idOf(model)
  if (await holds(access, model, [{ column: field.column, field }], [id])) return
  throw new RecordError(`There is no ${model.name} with the id ${show(id)}. Add it under nodes/.`)
}

async function holds(
  access: Access,
  place: Place,
  parts: readonly Part[],
  values: readonly unknown[],
): Promise<boolean> {
  const { rows } = await access.run((bind) => {
    const tests = parts.map(
      (part, at) => sql`${name(part.column)} = ${valueFor(access, bind, part, values[at])}`,
    )
    return sql`SELECT 1 FROM ${table(place)} WHERE ${and(tests)} LIMIT 1`
  })
  return rows.length > 0
}

function valueFor(access: Access, bind: Bind, { field }: Part, value: unknown): Sql {
  return field ? assigned(access, bind, field, value) : bind(value)
}

/** Whether the data is to blame for an error, rather than the database. */
export function isRefusal(error: unknown): error is Error {
  if (!(error instanceof StatementError)) return error instanceof RecordError
  return !['connection', 'deadlock', 'timeout'].includes(error.fault)
}
