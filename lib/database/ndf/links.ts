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
      : [link.holder.model.table, link.holder.model.id.column, link.column, link.holder]
  return field === owner ? { table, near: first, far: second } : { table, near: second, far: first }
}
