import type { Dispatcher } from 'undici'
import { remember } from '../support/remember'

type Agent = Dispatcher & Record<symbol, unknown> & { closed?: boolean; destroyed?: boolean }

const verdicts = new WeakMap<Agent, boolean>()

/**
 * Whether any other new `Agent` would send a request just as this one does. undici has no way to ask,
 * so it is compared with a new one of its class. Where its options cannot be seen, the answer is no.
 */
export function isStockAgent(dispatcher: Dispatcher): boolean {
  const agent = dispatcher as Agent
  const verdict = remember(verdicts, agent, hasStockOptions)
  // `compose` and spies leave the options alone, and replace the method.
  return verdict && agent.dispatch === baseOf(agent).dispatch && !agent.closed && !agent.destroyed
}

function baseOf(agent: Agent): Agent {
  return Object.getPrototypeOf(Object.getPrototypeOf(agent)) as Agent
}

function hasStockOptions(agent: Agent): boolean {
  // A subclass may give options of its own to every instance.
  if (agent.constructor.name !== 'Agent' || baseOf(agent)?.constructor.name !== 'DispatcherBase')
    return false
  const fresh = new (agent.constructor as new () => Agent)()
  const keys = Object.getOwnPropertySymbols(fresh)
  const showsOptions = keys.some(({ description }) => description === 'options')
  return showsOptions && keys.every((key) => isAlike(agent[key], fresh[key]))
}

/** Each agent has closures of its own, and keeps its open connections in collections. */
function isAlike(value: unknown, stock: unknown): boolean {
  if (typeof stock === 'function') return String(value) === String(stock)
  if (stock instanceof Map || stock instanceof Set) return true
  if (typeof stock !== 'object' || typeof value !== 'object' || !stock || !value)
    return value === stock
  const [ours, theirs] = [value, stock] as Record<string, unknown>[]
  return Object.keys({ ...ours, ...theirs }).every((key) => isAlike(ours![key], theirs![key]))
}
