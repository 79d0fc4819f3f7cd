import type { FieldDefinitionNode } from 'graphql'
import { append, byName } from '../nodes'
import { squash, wordEnds } from './words'

/** A field whose name starts another name, and what follows it there. */
export interface Prefix {
  field: FieldDefinitionNode
  rest: string
}

/** What generators put after a field's name in filters and orderings, in any spelling. */
const OPERATOR =
  /^_*(?:(?:not_?)?(?:in|contains|(?:starts|ends)_?with)|not|[lg]te?|every|some|none|is_?null|exists?|asc|desc|)$/i

/** Works out which field of one type a generated name, such as `password_not_in`, stands for. */
export class FieldNames {
  readonly #exact: Map<string, FieldDefinitionNode>
  readonly #squashed = new Map<string, FieldDefinitionNode[]>()

  constructor(fields: readonly FieldDefinitionNode[]) {
    this.#exact = byName(fields)
    for (const field of fields) append(this.#squashed, squash(field.name.value), field)
  }

  /**
   * The field that `name` is, alone or before a known operator. Exact spelling comes first, since
   * `check_in` filters `check` and not `checkIn`. `NAME_DESC` may mean two fields, and gives both.
   */
  operands(name: string): Prefix[] {
    const whole = this.#exact.get(name)
    if (whole) return [{ field: whole, rest: '' }]
    const cuts = wordEnds(name)
      .reverse()
      .filter((end) => OPERATOR.test(name.slice(end)))
    for (const end of cuts) {
      const field = this.#exact.get(name.slice(0, end))
      if (field) return [{ field, rest: name.slice(end) }]
    }
    return cuts.flatMap((end) => this.#loosely(name, end))
  }

  /** The longest field that starts `name`, so that `passwordHint` is never taken for `password`. */
  longestPrefix(name: string): Prefix[] {
    for (const end of wordEnds(name).reverse()) {
      const field = this.#exact.get(name.slice(0, end))
      const found = field ? [{ field, rest: name.slice(end) }] : this.#loosely(name, end)
      if (found.length > 0) return found
    }
    return []
  }

  /** Every field named anywhere in `name`, as in the constraint `users_org_handle_key`. */
  mentioned(name: string): Prefix[] {
    const found: Prefix[] = []
    for (let rest = name; rest !== '';) {
      const prefixes = this.longestPrefix(rest)
      found.push(...prefixes)
      rest = prefixes[0]?.rest ?? rest.slice(wordEnds(rest)[0])
    }
    return found
  }

  #loosely(name: string, end: number): Prefix[] {
    const fields = this.#squashed.get(squash(name.slice(0, end))) ?? []
    return fields.map((field) => ({ field, rest: name.slice(end) }))
  }
}
