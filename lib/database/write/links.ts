import { idOf, storageOf } from '../datamodel/keys'
import type { InlineLink, RelationField, ScalarField } from '../datamodel/model'
import { name, sql, table } from '../dialects/sql'
import { columnsToEmpty } from './columns'
import { findLinked, referenceTo } from './find'
import { assign } from './foreign-keys'
import { cuid } from './generate'
import { permitLinks } from './judge'
import type { Keys, Value } from './keys'
import { makeRoom } from './room'
import { explainWrite } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

/** Puts `child` behind `field` of `parent`, in place of what either had on a to-one side. */
export async function link(
  writer: Writer,
  field: RelationField,
  parent: Keys,
  child: Keys,
): Promise<void> {
  await permitLinks(writer, field, parent, child)
  await makeRoom(writer, field, parent, child)
  await makeRoom(writer, field.back, child, parent)
  await attach(writer, field, parent, child)
}

/** Breaks links between locked rows. */
export async function unlink(
  writer: Writer,
  field: RelationField,
  parent: Keys,
  children: Keys,
): Promise<void> {
  if (children.isEmpty) return
  await permitLinks(writer, field, parent, children)
  const storage = storageOf(field)
  if (storage.kind !== 'table') {
    const place = field.relation.link as InlineLink
    const nulls: Assignments = new Map(
      columnsToEmpty(place).map((column) => [column, { raw: null }]),
    )
    return assign(writer, storage.kind === 'own' ? parent : children, nulls, place.holder)
  }
  for (const chunk of children.chunks()) {
    writer.send(
      writer.step(`unlink ${field.model.name}.${field.name}`, (query) => {
        const [near, far] = [parent.bind(query), chunk.bind(query)]
        return () =>
          sql`DELETE FROM ${table(storage)} WHERE ${near([name(storage.near)])} AND ${far([name(storage.far)])}`
      }),
    )
  }
}

/** Adds a link that has been judged and has room, or keeps it if it is there already. */
export async function attach(
  writer: Writer,
  field: RelationField,
  parent: Keys,
  child: Keys,
): Promise<void> {
  const storage = storageOf(field)
  if (storage.kind === 'other') return attach(writer, field.back, child, parent)
  writer.noteLinked(field, parent)
  writer.noteLinked(field.back, child)
  if (storage.kind !== 'table')
    return assign(writer, parent, await pointAt(writer, field, child), field)
  if (storage.allowsRepeats) {
    if (
      !(await findLinked(writer, field, parent, { only: child, all: true, wanted: 'now' })).isEmpty
    )
      return
  }
  const columns: ScalarField[] = [
    { ...idOf(field.model), column: storage.near },
    { ...idOf(field.target), column: storage.far },
  ]
  const values: Value[] = [...parent.values(), ...child.values()]
  if (storage.idColumn) {
    columns.push({ ...columns[0]!, type: 'ID', columnType: undefined, column: storage.idColumn })
    values.push({ raw: cuid() })
  }
  writer.insert({
    name: `link ${field.model.name}.${field.name}`,
    into: field.relation.link as typeof storage,
    after: [field.model, field.target],
    columns,
    values,
    lenient: true,
    explain: (error) => explainWrite(error, field.model),
  })
}

/** What the columns of `field` must hold to point at `target`. */
export async function pointAt(
  writer: Writer,
  field: RelationField,
  target: Keys,
): Promise<Assignments> {
  const { columns, references } = field.relation.link as InlineLink
  const values = await referenceTo(writer, target, references)
  return new Map(columns.map((column, at) => [column, values[at]!]))
}
