import { remember } from '../../support/remember'
import { heldLinks } from '../datamodel/keys'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import { joinsIds } from './links'

/** `field` of the node `id` holds the node `other`. */
export interface Link {
  readonly field: RelationField
  readonly id: unknown
  readonly other: unknown
}

/** The links under relations/ whose columns are NOT NULL, and so must go in with their nodes. */
export class EarlyLinks {
  /** The relation behind each such column. */
  readonly #fields = new Map<ScalarField, RelationField>()
  readonly #links = new Map<RelationField, Map<unknown, { other: unknown; used?: true }>>()

  constructor(models: readonly Model[]) {
    for (const { holder, columns } of models.flatMap(heldLinks)) {
      if (columns[0]!.required && joinsIds(holder)) this.#fields.set(columns[0]!, holder)
    }
  }

  get areNeeded(): boolean {
    return this.#fields.size > 0
  }

  /** Of two links for one node the first counts, and the second fails when its turn comes. */
  add({ field, id, other }: Link): void {
    const { link } = field.relation
    if (link.kind === 'table' || !this.#fields.has(link.columns[0]!)) return
    remember(
      remember(this.#links, field, () => new Map()),
      id,
      () => ({ other }),
    )
  }

  take(column: ScalarField, id: unknown): unknown {
    const link = this.#links.get(this.#fields.get(column)!)?.get(id)
    if (link) link.used = true
    return link?.other
  }

  isWritten({ field, id, other }: Link): boolean {
    const link = this.#links.get(field)?.get(id)
    return link?.used === true && link.other === other
  }
}
