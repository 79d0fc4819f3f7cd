import { heldLinks } from '../datamodel/keys'
import type { InlineLink, Model, RelationField } from '../datamodel/model'
import { sql } from '../dialects/sql'
import { guardSql, visibleRows } from '../sql/filter-sql'
import { setColumns } from './columns'
import { forbidden, notFound } from './errors'
import { findLinked, readColumns, selectKeys, without } from './find'
import { noteRelinked, permitSide } from './judge'
import { bindValue, Keys } from './keys'
import type { Value } from './keys'
import { lockToLink, makeRoom } from './room'
import type { Assignments } from './values'
import type { Writer } from './writer'

/** Writes columns of locked rows. Writing a foreign key is a `connect`, except for `done`, which has been one. */
export async function assign(
  writer: Writer,
  keys: Keys,
  values: Assignments,
  done?: RelationField,
): Promise<void> {
  if (values.size === 0 || keys.isEmpty) return
  for (const link of touchedLinks(keys.model, values)) {
    if (link.holder !== done) await relink(writer, link, keys, values)
  }
  await setColumns(writer, keys, values)
}

/**
 * Finds and judges the rows that the foreign keys of a new row point at, and gives the fields that
 * they fill. With `displacing`, a row that can have one link only loses its old one.
 */
export async function linksOfNewRow(
  writer: Writer,
  model: Model,
  values: Assignments,
  done: ReadonlySet<RelationField>,
  displacing: boolean,
): Promise<RelationField[]> {
  const filled: RelationField[] = []
  for (const link of touchedLinks(model, values)) {
    const { holder, columns, references } = link
    const given = columns.map((column) => values.get(column))
    if (done.has(holder) || given.some(isNull)) continue
    const unknown = columns.filter((column) => !values.has(column))
    // Where the database fills a part of the key, nobody can tell beforehand which row it leads to.
    if (writer.ledger && unknown.length > 0 && unknown.every((column) => column.filled))
      throw forbidden(model.name, 'create')
    if (unknown.length > 0) continue
    filled.push(holder)
    const isItself =
      holder.target === model && references.every((one, at) => isSame(values.get(one), given[at]))
    if (isItself) continue
    const target = await referencedRow(writer, link, given as Value[])
    await permitSide(writer, holder.back, target)
    if (displacing) await makeRoom(writer, holder.back, target)
  }
  return filled
}

export function touchedLinks(model: Model, values: Assignments): InlineLink[] {
  if (model.syntax !== 'prisma') return []
  return heldLinks(model).filter(({ columns }) => columns.some((column) => values.has(column)))
}

async function relink(
  writer: Writer,
  link: InlineLink,
  keys: Keys,
  values: Assignments,
): Promise<void> {
  const { holder, columns } = link
  let tuples = [columns.map((column) => values.get(column)!)]
  if (columns.some((column) => !values.has(column))) {
    tuples = []
    for (const chunk of keys.chunks()) {
      const present = await readColumns(writer, chunk, columns, { wanted: 'now' })
      for (const tuple of without(writer, present, []).tuples!) {
        tuples.push(columns.map((column, at) => values.get(column) ?? { raw: tuple[at] }))
      }
    }
  }
  const targets: Keys[] = []
  for (const tuple of tuples)
    if (!tuple.some(isNull)) targets.push(await referencedRow(writer, link, tuple))
  if (writer.ledger)
    await judge(
      writer,
      holder,
      keys,
      targets,
      tuples.some((tuple) => tuple.some(isNull)),
    )
  for (const target of targets) {
    await makeRoom(writer, holder.back, target, keys)
    writer.noteLinked(holder.back, target)
  }
  writer.noteLinked(holder, keys)
}

async function judge(
  writer: Writer,
  field: RelationField,
  keys: Keys,
  targets: Keys[],
  empties: boolean,
): Promise<void> {
  const present = await findLinked(writer, field, keys, { all: true })
  const coming = new Keys(
    field.target,
    targets.flatMap(({ tuples }) => tuples!),
  )
  const staysAsItIs =
    keys.single && !empties && present.count === 1 && without(writer, coming, [present]).isEmpty
  if (staysAsItIs) return
  // With several rows, one may leave the very row that another comes to.
  await noteRelinked(writer, field, keys, present.with([...present.tuples!, ...coming.tuples!]))
  await permitSide(writer, field, keys)
  await permitSide(writer, field.back, present, { seen: false })
  await permitSide(writer, field.back, coming)
}

/** Locks the visible row that these values of a foreign key point at. */
async function referencedRow(
  writer: Writer,
  { holder, references }: InlineLink,
  values: readonly Value[],
): Promise<Keys> {
  const { target: model, back } = holder
  const name = `referenced ${holder.model.name}.${holder.name}`
  const raws = values.map((value) => ('raw' in value ? value.raw : undefined))
  const memo =
    back.list && !raws.includes(undefined) && `${name} ${JSON.stringify(raws.map(String))}`
  const known = memo && !raws.some(Buffer.isBuffer) && writer.referenced.get(memo)
  if (known) return known
  const shown = raws.map((raw, at) =>
    raw === undefined ? '?' : writer.dialect.codec(references[at]!).fromColumn(raw),
  )
  const missing = (): Error => notFound({ model, fields: references, values: shown })
  const row = await writer.find(
    name,
    model,
    { missing, wanted: back.list ? 'never' : undefined },
    (query) => {
      const bound = values.map((value, at) => bindValue(query, references[at]!, value))
      return () => {
        const rows = visibleRows(query, model)
        // A guarded field is null to this viewer, so it names no row here either.
        const ties = references.flatMap((field, at) => [
          sql`${rows.column(field)} = ${bound[at]!()}`,
          guardSql(rows, field),
        ])
        return selectKeys(rows, model.key, rows.scan(rows.source(), ...ties), lockToLink(holder))
      }
    },
  )
  if (memo) writer.referenced.set(memo, row)
  return row
}

function isNull(value: Value | undefined): boolean {
  return value !== undefined && 'raw' in value && value.raw === null
}

function isSame(one: Value | undefined, other: Value | undefined): boolean {
  return Boolean(one && other && 'raw' in one && 'raw' in other && one.raw === other.raw)
}
