import { columnOf, idOf } from '../datamodel/keys'
import type { RelationField } from '../datamodel/model'
import type { Place } from './access'
import type { Part } from './pages'

/** A relation's pairs as one of its fields sees them, whether inline or in a table of their own. */
export interface Pairs extends Place {
  /** Holds ids of the field's own model. */
  readonly near: Required<Part>
  /** Holds ids of its target. */
  readonly far: Required<Part>
}

export function pairsOf(field: RelationField): Pairs {
  const { link, a } = field.relation
  const [{ table, namespace }, first, second, owner] =
    link.kind === 'table'
      ? [link, link.columnA, link.columnB, a]
      : [link.holder.model, idOf(link.holder.model).column, columnOf(link), link.holder]
  const [near, far] = field === owner ? [first, second] : [second, first]
  return {
    table,
    namespace,
    near: { column: near, field: idOf(field.model) },
    far: { column: far, field: idOf(field.target) },
  }
}

/** Whether a pair of ids can stand for a link of this relation. */
export function joinsIds({ model, target, relation: { link } }: RelationField): boolean {
  if (model.key.length !== 1 || target.key.length !== 1) return false
  if (link.kind === 'table') return true
  return link.references.length === 1 && link.references[0] === idOf(link.holder.target)
}
