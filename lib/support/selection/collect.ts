import { Kind } from 'graphql'
import type { FieldNode, FragmentDefinitionNode, SelectionNode, SelectionSetNode } from 'graphql'
import { tooMuch } from '../limits'
import { variablesOf } from './scope'
import type { Scope } from './scope'

/** Selections visited while planning one call; each possible type visits them anew. */
const MAX_STEPS = 500_000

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
  readonly #fragments = new Set<FragmentDefinitionNode>()
  readonly #scope: Scope
  #steps = 0

  constructor(scope: Scope) {
    this.#scope = scope
  }

  /** The fields that `nodes` select together. */
  below(nodes: readonly FieldNode[], applies: Applies = () => true): Use[] {
    const uses: Use[] = []
    const visited = new Set<SelectionSetNode>()
    for (const node of nodes) {
      if (node.selectionSet) this.collect(node.selectionSet, node, applies, uses, visited)
    }
    return uses
  }

  /** Tells whether all that was collected so far would come out the same in another execution. */
  outcomeTest(): (scope: Scope) => boolean {
    return outcomeTest([...this.conditions], [...this.#fragments])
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
        node.kind === Kind.INLINE_FRAGMENT ? node : this.#scope.fragments[node.name.value]
      if (!fragment) continue
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) this.#fragments.add(fragment)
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
        holds = variablesOf(this.#scope)[value.name.value] === true
        this.conditions.set(value.name.value, holds)
      }
      return holds === (name.value === 'include')
    })
  }
}

/** Outside the class, so that a cache which keeps the test does not keep the request too. */
function outcomeTest(
  conditions: readonly [string, boolean][],
  fragments: readonly FragmentDefinitionNode[],
): (scope: Scope) => boolean {
  if (conditions.length + fragments.length === 0) return always
  return (scope) =>
    fragments.every((fragment) => scope.fragments[fragment.name.value] === fragment) &&
    conditions.every(([name, value]) => (variablesOf(scope)[name] === true) === value)
}

function always(): boolean {
  return true
}

export function responseKey(node: FieldNode): string {
  return (node.alias ?? node.name).value
}

export function sameNodes(a: readonly FieldNode[], b: readonly FieldNode[]): boolean {
  return a === b || (a.length === b.length && a.every((node, index) => node === b[index]))
}
