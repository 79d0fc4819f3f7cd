import { remember } from '../../support/remember'
import { relationsOf, storageOf } from '../datamodel/keys'
import type { Model, RelationField } from '../datamodel/model'
import { sql, table } from '../dialects/sql'
import { snapshots } from './snapshot'
import { namesOf, unlinkAll } from './columns'
import { breaksRelation, restricted } from './errors'
import { findLinked, linkedRows, without } from './find'
import { deleteItems } from './items'
import { noteDeleted, permit } from './judge'
import type { Keys } from './keys'
import { explainWrite } from './values'
import type { Build, Writer } from './writer'

/** For each model, its rows in the order in which the cascade reached them. */
type Doomed = Map<Model, Keys[]>

/**
 * Deletes locked rows, with all that cascades from them. The whole set is gathered before anything
 * is checked, so rows that require only one another can go together, and cycles end. In version 1,
 * only the `root` of a single delete gives an event.
 */
export async function deleteRows(writer: Writer, keys: Keys, { root = false } = {}): Promise<void> {
  if (keys.isEmpty) return
  await permit(writer, keys, 'delete')
  const doomed = await gather(writer, keys)
  const announced = keys.model.apiVersion > 1 ? [...doomed.values()].flat() : root ? [keys] : []
  for (const rows of writer.isHeard ? announced : []) {
    for (const change of await snapshots(writer, rows, 'DELETED')) writer.announce(change)
  }
  for (const [model, waves] of doomed) {
    for (const rows of waves) {
      for (const field of relationsOf(model)) await release(writer, field, rows, doomed)
    }
  }
  for (const model of holdersFirst(doomed)) {
    for (const rows of doomed.get(model)!.toReversed()) remove(writer, rows)
  }
}

/** Whether deleting a row of the model concerns no other row that we look after. */
export function standsAlone(model: Model): boolean {
  return model.fields.every((field) => {
    if (field.kind !== 'relation') return field.kind === 'scalar'
    return storageOf(field).kind === 'own' && field.onDelete === 'SET_NULL' && !field.back.required
  })
}

/** Puts each model after those with a column that points at it, for foreign keys with no action. */
function holdersFirst(doomed: Doomed): Model[] {
  const seen = new Set<Model>()
  const visit = (model: Model): Model[] => {
    if (seen.has(model) || !doomed.has(model)) return []
    seen.add(model)
    const held = relationsOf(model).filter((field) => storageOf(field).kind === 'other')
    return [...held.flatMap(({ target }) => visit(target)), model]
  }
  return [...doomed.keys()].reverse().flatMap(visit)
}

async function gather(writer: Writer, keys: Keys): Promise<Doomed> {
  const doomed: Doomed = new Map([[keys.model, [keys]]])
  const waves = [keys]
  for (const wave of waves) {
    for (const field of relationsOf(wave.model)) {
      if (field.onDelete !== 'CASCADE' || field.target.readOnly) continue
      const known = doomed.get(field.target)
      let found = await findLinked(writer, field, wave, {
        lock: 'delete',
        all: true,
        wanted: known && 'now',
      })
      if (known && !found.isEmpty) found = without(writer, found, await resolved(writer, known))
      if (found.isEmpty) continue
      remember(doomed, field.target, () => []).push(found)
      waves.push(found)
    }
  }
  return doomed
}

/** Unlinks the rows behind `field` that stay, or refuses if they may not be left. */
async function release(
  writer: Writer,
  field: RelationField,
  rows: Keys,
  doomed: Doomed,
): Promise<void> {
  const { kind } = storageOf(field)
  // The database itself sees to a default, and to the rows of a table that we cannot write.
  if (field.onDelete === 'SET_DEFAULT' || (field.target.readOnly && kind !== 'table')) return
  const cascades = field.onDelete === 'CASCADE'
  const guarded = !cascades && (field.onDelete === 'RESTRICT' || field.back.required)
  const refusal = (): Error =>
    field.onDelete === 'RESTRICT' ? restricted(field) : breaksRelation(field)
  const going = doomed.get(field.target)
  if (guarded && going) {
    const linked = await findLinked(writer, field, rows, { all: true, wanted: 'now' })
    if (!linked.isEmpty && !without(writer, linked, await resolved(writer, going)).isEmpty)
      throw refusal()
  } else if (guarded) {
    for (const chunk of rows.chunks()) {
      const build: Build = (query) => {
        const linked = linkedRows(query, field, chunk, true)
        return () => linked().scan()
      }
      writer.expectNone(`linked ${field.name}`, build, refusal)
    }
  }
  // Foreign keys would do this, but some that Prisma made cascade where they should set NULL.
  if (kind === 'table' || (kind === 'other' && !cascades && !guarded))
    unlinkAll(writer, field, rows)
}

function remove(writer: Writer, keys: Keys): void {
  const { model } = keys
  for (const field of model.fields)
    if (field.kind === 'scalarList') deleteItems(writer, field, keys)
  for (const chunk of keys.chunks()) {
    const step = writer.step('delete', (query) => {
      const among = chunk.bind(query)
      return () => sql`DELETE FROM ${table(model)} WHERE ${among(namesOf(model.key))}`
    })
    writer.send({ ...step, explain: (error) => explainWrite(error, model) })
  }
  writer.deletedFrom.add(model)
  writer.referenced.clear()
  noteDeleted(writer, keys)
}

async function resolved(writer: Writer, waves: Keys[]): Promise<Keys[]> {
  for (const rows of waves) await writer.resolve(rows)
  return waves
}
