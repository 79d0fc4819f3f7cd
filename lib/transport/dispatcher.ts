import type { Dispatcher } from 'undici'
import { isStockAgent } from './stock-agent'

/** Where every copy of undici keeps the global dispatcher, the one inside Node's `fetch` too. */
const GLOBAL = Symbol.for('undici.globalDispatcher.1')

/** Loading the package costs as much as its agent saves in about this many calls. */
const CALLS_BEFORE_LOADING = 1000

type Undici = typeof import('undici')

let undici: Partial<Undici> | undefined
let proxied: Dispatcher | undefined
let usesEnvProxy: boolean | undefined
let packaged: Dispatcher | undefined
let calls = 0

/**
 * The dispatcher that `fetch` would use now, so that an application's proxy, certificates or mocks
 * apply. Undefined if there is none, or none until {@link loadUndici} has run.
 */
export function currentDispatcher(): Dispatcher | undefined {
  const global = (globalThis as { [GLOBAL]?: Dispatcher })[GLOBAL]
  if (typeof global?.dispatch !== 'function') return undefined
  usesEnvProxy ??= process.env.NODE_USE_ENV_PROXY === '1'
  // Node before 22.21 ignores this variable, and leaves its plain agent in place.
  if (!usesEnvProxy || global.constructor.name !== 'Agent') return quickest(global)
  return (proxied ??= undici?.EnvHttpProxyAgent && new undici.EnvHttpProxyAgent())
}

/** The copy of undici inside Node is slower than the package, by a tenth of a small request under Yoga. */
function quickest(global: Dispatcher): Dispatcher {
  if (calls < CALLS_BEFORE_LOADING) {
    if (++calls === CALLS_BEFORE_LOADING && isStockAgent(global)) void loadUndici()
    return global
  }
  if (!undici?.Agent || global instanceof undici.Agent || !isStockAgent(global)) return global
  return (packaged ??= new undici.Agent())
}

/** Loading it sets the global dispatcher, except where a runtime has a stand-in for it, as Bun has. */
export async function loadUndici(): Promise<void> {
  undici ??= await import('undici').catch(() => ({}))
}
