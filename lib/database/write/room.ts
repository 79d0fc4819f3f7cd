import { heldLink, idOf } from '../datamodel/keys'
import type { RelationField } from '../datamodel/model'
import type { Lock } from '../dialects/dialect'
import { name, sql, table } from '../dialects/sql'
import { unlinkAll } from './columns'
import { breaksRelation } from './errors'
import { findLinked, without } from './find'
import { permitLinks } from './judge'
import type { Keys } from './keys'
import type { Writer } from './writer'

/** The lock on a row that is to be put behind `field`. Many can join the same list at once. */
export function lockToLink(field: RelationField): Lock {
  return field.back.list ? 'keep' : 'change'
}

/** Frees a to-one field for a new link, unless the row behind it cannot do without. */
export async function makeRoom(
  writer: Writer,
  field: RelationField,
  row: Keys,
  newcomer?: Keys,
): Promise<void> {
  if (field.list || !writer.mayHaveLink(field, row)) return
  if (writer.ledger || field.back.required) {
    const present = await findLinked(writer, field, row, { all: true, wanted: 'now' })
    if (newcomer && !present.isEmpty) await writer.resolve(newcomer)
    const leaving = present.isEmpty ? present : without(writer, present, newcomer ? [newcomer] : [])
    await permitLinks(writer, field, row, leaving, { seen: false })
    if (!leaving.isEmpty && field.back.required) throw breaksRelation(field)
  }
  if (heldLink(field)) return
  if (!field.back.required) unlinkAll(writer, field, row)
  if (writer.dialect.readsSnapshot && field.model.syntax !== 'prisma' && !row.fresh)
    touch(writer, row)
}

/**
 * In the tables of SDL no index keeps a to-one field to one link. A transaction that reads a snapshot
 * would miss a link made since, unless the row has been written, which makes it start again.
 */
function touch(writer: Writer, row: Keys): void {
  const id = name(idOf(row.model).column)
  writer.send(
    writer.step('touch', (query) => {
      const among = row.bind(query)
      return () => sql`UPDATE ${table(row.model)} SET ${id} = ${id} WHERE ${among([id])}`
    }),
  )
}
