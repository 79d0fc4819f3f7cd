import { heldLinks } from '../datamodel/keys'
import type { InlineLink } from '../datamodel/model'
import type { Sql } from '../dialects/sql'
import { allRows, filterSql } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import { selectorFilter } from '../sql/selector'
import type { Selector } from '../sql/selector'
import { mayRepeat, selectKeys } from './find'
import { Keys } from './keys'
import type { Value } from './keys'
import type { Data } from './plan'
import type { Writer } from './writer'

/**
 * The row that a `connect` in `data` names, if the INSERT can find and lock it by itself, which
 * saves a statement. A missing row refuses the INSERT, and the next attempt says which it was.
 */
export function lookUpInInsert(
  { defers, setting }: Writer,
  { model, nested }: Data,
  link: InlineLink,
  selector: Selector,
): Keys | undefined {
  const { holder, columns } = link
  if (!setting.hasty || !defers || !holder.back.list || mayRepeat(selector)) return undefined
  // The INSERT runs later than the `connect` stands, so nothing in between may make such a row.
  if (setting.plan.creates.has(holder.target) || nested.some(({ kind }) => kind !== 'connect'))
    return undefined
  // A column that two links share must be compared first.
  const isShared = (other: InlineLink): boolean =>
    other !== link && other.columns.includes(columns[0]!)
  if (columns.length > 1 || heldLinks(model).some(isShared)) return undefined
  return new LookedUp(link, selector)
}

/** It serves only to fill the column of its link. */
class LookedUp extends Keys {
  readonly #selector: Selector

  constructor({ references }: InlineLink, selector: Selector) {
    super(selector.model, undefined, references)
    this.#selector = selector
  }

  override values(): Value[] {
    return [{ bind: (query) => this.#bind(query) }]
  }

  #bind(query: Query): () => Sql {
    const { model, fields } = this
    query.shape += ` in ${model.name}.${fields[0]!.name}`
    const filter = selectorFilter(this.#selector, query)
    return () => {
      // A statement may hold more of these than it may have aliases.
      const rows = allRows(query, model, true)
      const found = selectKeys(
        rows,
        fields,
        rows.scan(rows.source(), filterSql(rows, filter)),
        'keep',
      )
      return query.dialect.registers!.required(found, fields[0]!)
    }
  }
}
