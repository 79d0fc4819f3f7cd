import { remember } from '../../support/remember'
import type { Model, RelationField } from '../datamodel/model'
import { storageOf } from '../read/rows'
import { breaksRelation, restricted } from './errors'
import { findLinked } from './find'
import { unlinkAll } from './links'
import { deleteItems } from './scalars'
import type { Id, Transaction } from './transaction'

type Doomed = Map<Model, Set<Id>>

/**
 * Deletes locked rows, with all that cascades from them. The whole set is gathered before anything
 * is checked, so rows that require only one another can go together, and cycles end.
 */
export async function deleteRows(
  transaction: Transaction,
  model: Model,
  ids: readonly Id[],
): Promise<void> {
  const doomed = await gather(transaction, model, ids)
  for (const [each, members] of doomed) {
    for (const field of relationsOf(each)) await release(transaction, field, [...members], doomed)
  }
  for (const each of holdersFirst(doomed)) await remove(transaction, each, [...doomed.get(each)!])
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

async function gather(transaction: Transaction, model: Model, ids: readonly Id[]): Promise<Doomed> {
  const doomed: Doomed = new Map([[model, new Set(ids)]])
  const waves = [{ model, ids }]
  for (const wave of waves) {
    for (const field of relationsOf(wave.model)) {
      if (field.onDelete !== 'CASCADE') continue
      const known = remember(doomed, field.target, () => new Set())
      const linked = await findLinked(transaction, field, wave.ids, { lock: 'delete' })
      const fresh = linked.filter((id) => !known.has(id))
      for (const id of fresh) known.add(id)
      if (fresh.length > 0) waves.push({ model: field.target, ids: fresh })
    }
  }
  return doomed
}

/** Unlinks the rows behind `field` that stay, or refuses if they may not be left. */
async function release(
  transaction: Transaction,
  field: RelationField,
  ids: readonly Id[],
  doomed: Doomed,
): Promise<void> {
  const cascades = field.onDelete === 'CASCADE'
  const guarded = !cascades && (field.onDelete === 'RESTRICT' || field.back.required)
  if (guarded) {
    const linked = await findLinked(transaction, field, ids)
    if (linked.some((id) => !doomed.get(field.target)?.has(id))) {
      throw field.onDelete === 'RESTRICT' ? restricted(field) : breaksRelation(field)
    }
  }
  // Foreign keys would do this, but some that Prisma made cascade where they should set NULL.
  const { kind } = storageOf(field)
  if (kind === 'table' || (kind === 'other' && !cascades && !guarded)) {
    await unlinkAll(transaction, field, ids)
  }
}

async function remove(transaction: Transaction, model: Model, ids: readonly Id[]): Promise<void> {
  const { connection } = transaction
  for (const field of model.fields) {
    if (field.kind === 'scalarList') await deleteItems(transaction, field, ids)
  }
  const [table, id] = [connection.table(model.table), connection.quote(model.id.column)]
  await transaction.runFor(model.id, ids, (among) => `DELETE FROM ${table} WHERE ${among(id)}`)
  transaction.noteDeleted(model, ids)
}

function relationsOf(model: Model): RelationField[] {
  return model.fields.filter((field) => field.kind === 'relation')
}
