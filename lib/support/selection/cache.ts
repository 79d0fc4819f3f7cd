import type { FieldNode } from 'graphql'
import { remember } from '../remember'
import { Collector, sameNodes } from './collect'
import type { Scope } from './scope'

interface Entry<Value> {
  readonly operation: Scope['operation']
  readonly nodes: readonly FieldNode[]
  readonly holdsIn: (scope: Scope) => boolean
  readonly value: Value
}

/** Remembers what was made from a selection, for as long as its parsed document lives. */
export class SelectionCache<Value> {
  readonly #entries = new WeakMap<object, Entry<Value>[]>()
  readonly #capacity: number

  /** One selection keeps `capacity` values, such as one for each outcome of its `@skip`s. */
  constructor(capacity: number) {
    this.#capacity = capacity
  }

  /** `nodes` is empty for a whole operation. `fits` checks whatever else shapes a value. */
  get(
    scope: Scope,
    nodes: readonly FieldNode[],
    fits?: (value: Value) => boolean,
  ): Value | undefined {
    const entries = this.#entries.get(nodes.length > 0 ? nodes[0]! : scope.operation)
    if (!entries) return undefined
    for (const entry of entries) {
      const same = entry.operation === scope.operation && sameNodes(entry.nodes, nodes)
      if (same && (!fits || fits(entry.value)) && entry.holdsIn(scope)) return entry.value
    }
    return undefined
  }

  /** `make` must read the selection through the collector, which notes what the outcome rests on. */
  add(scope: Scope, nodes: readonly FieldNode[], make: (collector: Collector) => Value): Value {
    const { operation } = scope
    const collector = new Collector(scope)
    const value = make(collector)
    const entries = remember(this.#entries, nodes[0] ?? operation, () => [])
    const count = entries.push({ operation, nodes, holdsIn: collector.outcomeTest(), value })
    if (count > this.#capacity) entries.shift()
    return value
  }
}
