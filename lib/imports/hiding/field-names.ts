import type { FieldDefinitionNode } from 'graphql'
import { remember } from '../../support/remember'
import { append, byName } from '../nodes'
import { checkLength, squash, wordEnds } from './words'

/** A field whose name starts another name, and what follows it there. */
export interface Prefix {
  field: FieldDefinitionNode
  rest: string
}

/** What generators put after a field's name in filters and orderings, in any spelling. */
const OPERATOR =
  /^_*(?:(?:not_?)?(?:in|contains|(?:starts|ends)_?with)|not|[lg]te?|every|some|none|is_?null|exists?|asc|desc|)$/i

const MAX_WORDS_BEFORE = 4

/** Works out which field of one type a generated name, such as `password_not_in`, stands for. */
export class FieldNames {
  readonly #exact: Map<string, FieldDefinitionNode>
  readonly #squashed = new Map<string, FieldDefinitionNode[]>()
  /** Most names that are asked about are no field, and their first letter shows it. */
  readonly #initials: Set<string>
  readonly #leading = new Map<string, Prefix[]>()

  constructor(fields: readonly FieldDefinitionNode[]) {
    this.#exact = byName(fields)
    this.#initials = new Set(fields.map(({ name }) => initialOf(name.value)))
    for (const field of fields) append(this.#squashed, squash(field.name.value), field)
  }

  get(name: string): FieldDefinitionNode | undefined {
    return this.#exact.get(name)
  }

  /** The field that `name` is in another case. */
  spelt(name: string): FieldDefinitionNode | undefined {
    return this.#squashed.get(squash(name))?.[0]
  }

  /**
   * The fields that `name` may start with. An operator that we do not know must not be a way round,
   * nor a neighbour that looks alike: `author_id_ASC` may be about `author` as well as `authorId`.
   */
  leading(name: string): Prefix[] {
    checkLength(name)
    if (!this.#initials.has(initialOf(name))) return []
    return remember(this.#leading, name, () => {
      const operands = this.operands(name)
      const found = operands.length > 0 ? operands : this.longestPrefix(name)
      if (found.length === 0 || name.startsWith(found[0]!.field.name.value)) return found
      const end = wordEnds(name).findLast((it) => name[it] === '_' && this.get(name.slice(0, it)))
      if (end === undefined) return found
      return [...found, { field: this.get(name.slice(0, end))!, rest: name.slice(end) }]
    })
  }

  /** The other fields whose names are part of `name`, the longest first, with what is left of it. */
  within(name: string): Prefix[] {
    const cuts = [0, ...wordEnds(name)]
    const found = cuts.slice(0, MAX_WORDS_BEFORE + 1).flatMap((start, i) =>
      cuts.slice(i + 1).flatMap((end) => {
        const field = this.spelt(name.slice(start, end))
        const rest = name.slice(0, start) + name.slice(end)
        return field && rest !== '' ? { field, rest } : []
      }),
    )
    return found.sort((a, b) => a.rest.length - b.rest.length)
  }

  /**
   * The field that `name` is, alone or before a known operator. Exact spelling comes first, since
   * `check_in` filters `check` and not `checkIn`. `NAME_DESC` may mean two fields, and gives both.
   */
  operands(name: string): Prefix[] {
    const whole = this.#exact.get(name)
    if (whole) return [{ field: whole, rest: '' }]
    const ends = wordEnds(name).reverse()
    const isCut = (end: number): boolean => OPERATOR.test(name.slice(end))
    for (const end of ends) {
      const field = this.#exact.get(name.slice(0, end))
      if (field && isCut(end)) return [{ field, rest: name.slice(end) }]
    }
    return ends.filter(isCut).flatMap((end) => this.#loosely(name, end))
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

function initialOf(name: string): string {
  return (name[0] === '_' ? squash(name) : name).charAt(0).toLowerCase()
}
