import { columnOf, idOf } from '../datamodel/keys'
import type { RelationField } from '../datamodel/model'

/** A relation's pairs as one of its fields sees them, whether inline or in a table of their own. */
export interface Pairs {
  readonly table: string
  /** Holds ids of the field's own model. */
  readonly near: string
  /** Holds ids of its target. */
  readonly far: string
}

export function pairsOf(field: RelationField): Pairs {
  const { link, a } = field.relation
  const [table, first, second, owner] =
    link.kind === 'table'
      ? [link.table, link.columnA, link.columnB, a]
      : [link.holder.model.table, idOf(link.holder.model).column, columnOf(link), link.holder]
  return field === owner ? { table, near: first, far: second } : { table, near: second, far: first }
}
