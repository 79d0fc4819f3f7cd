import { Kind } from 'graphql'
import type {
  FieldNode,
  FragmentDefinitionNode,
  GraphQLResolveInfo,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import { MAX_STEPS, tooMuch } from './limits'
import { variablesOf } from './variables'

/** One place where a field is selected. */
export interface Use {
  readonly node: FieldNode
  /** The field whose selection holds it. */
  readonly parent: FieldNode
}

/** Whether a fragment on the named type applies to the value in hand. */
export type Applies = (typeName: string, fragment: SelectionNode) => boolean

/** Flattens selections as the executor does, and notes which variables decided the outcome. */
export class Collector {
  /** The value of each variable that a `@skip` or `@include` read. */
  readonly conditions = new Map<string, boolean>()
  /** The named fragments that were spread. */
  readonly fragments = new Set<FragmentDefinitionNode>()
  readonly #info: GraphQLResolveInfo
  #steps = 0

  constructor(info: GraphQLResolveInfo) {
    this.#info = info
  }

  /** Appends to `uses` the fields of `set`, leaving out fragments that are in `visited`. */
  collect(
    set: SelectionSetNode,
    parent: FieldNode,
    applies: Applies,
    uses: Use[],
    visited: Set<SelectionSetNode>,
  ): void {
    if (visited.has(set)) return
    visited.add(set)
    for (const node of set.selections) {
      if (++this.#steps > MAX_STEPS) {
        throw tooMuch(`The selection takes more than ${MAX_STEPS} steps to plan. Select less.`)
      }
      if (!this.#isIncluded(node)) continue
      if (node.kind === Kind.FIELD) {
        uses.push({ node, parent })
        continue
      }
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT ? node : this.#info.fragments[node.name.value]
      if (!fragment) continue
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) this.fragments.add(fragment)
      if (!fragment.typeCondition || applies(fragment.typeCondition.name.value, node)) {
        this.collect(fragment.selectionSet, parent, applies, uses, visited)
      }
    }
  }

  #isIncluded({ directives = [] }: SelectionNode): boolean {
    return directives.every(({ name, arguments: args }) => {
      if (name.value !== 'skip' && name.value !== 'include') return true
      const value = args?.[0]?.value
      let holds = value?.kind === Kind.BOOLEAN && value.value
      if (value?.kind === Kind.VARIABLE) {
        holds = variablesOf(this.#info)[value.name.value] === true
        this.conditions.set(value.name.value, holds)
      }
      return holds === (name.value === 'include')
    })
  }
}

export function responseKey(node: FieldNode): string {
  return (node.alias ?? node.name).value
}

export function sameNodes(a: readonly FieldNode[], b: readonly FieldNode[]): boolean {
  return a === b || (a.length === b.length && a.every((node, index) => node === b[index]))
}
