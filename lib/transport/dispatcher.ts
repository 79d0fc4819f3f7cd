import type { Dispatcher } from 'undici'
import { isStockAgent } from './stock-agent'

/** Where every copy of undici keeps the global dispatcher, the one inside Node's `fetch` too. */
const GLOBAL = Symbol.for('undici.globalDispatcher.1')

type Undici = typeof import('undici')

let undici: Partial<Undici> | undefined
let proxied: Dispatcher | undefined
/** A new agent of the undici package, or null if that cannot be had. */
let packaged: Dispatcher | null | undefined
let usesEnvProxy: boolean | undefined

/**
 * The dispatcher that `fetch` would use now, or one just like it, so that an application's proxy,
 * certificates or mocks apply. Undefined if there is none, or none until {@link loadUndici} has run.
 */
export function currentDispatcher(): Dispatcher | undefined {
  const global = globalDispatcher()
  if (!global) return undefined
  if (lacksEnvProxy(global))
    return (proxied ??= undici?.EnvHttpProxyAgent && new undici.EnvHttpProxyAgent())
  // The copy of undici inside Node is slower than the package, by a tenth of a small request under Yoga.
  if (packaged === null || global.constructor === packaged?.constructor) return global
  return isStockAgent(global) ? packaged : global
}

export async function loadUndici(): Promise<void> {
  const global = globalDispatcher()
  // Loading it sets the global dispatcher, except where a runtime has a stand-in for it, as Bun has.
  if (!global || lacksEnvProxy(global)) undici ??= await import('undici').catch(() => ({}))
  const Agent = undici ? undici.Agent : await agentClass()
  packaged ??= Agent && globalDispatcher() ? new Agent() : null
}

/** The agent alone loads in a third of the package's time. */
function agentClass(): Promise<Undici['Agent'] | undefined> {
  // @ts-expect-error -- the file has no types of its own
  const loading = import('undici/lib/dispatcher/agent.js') as Promise<{ default: Undici['Agent'] }>
  return loading.then(
    (loaded) => loaded.default,
    () => undefined,
  )
}

function globalDispatcher(): Dispatcher | undefined {
  const global = (globalThis as { [GLOBAL]?: Dispatcher })[GLOBAL]
  return typeof global?.dispatch === 'function' ? global : undefined
}

/** Node before 22.21 ignores this variable, and leaves its plain agent in place. */
function lacksEnvProxy(global: Dispatcher): boolean {
  usesEnvProxy ??= process.env.NODE_USE_ENV_PROXY === '1'
  return usesEnvProxy && global.constructor.name === 'Agent'
}
