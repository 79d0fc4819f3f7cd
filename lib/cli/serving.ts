// What the commands that keep a server running share.
import { InvalidArgumentError } from 'commander'
import type { Rules } from '../database/rules/policy'
import { BinderyError } from '../support/errors'

export async function rulesIn(path: string): Promise<Rules> {
  const { loadModule } = await import('../support/load-module')
  const exported = await loadModule(path)
  const rules = exported.rules ?? exported.default
  // An empty object is also what a CommonJS file gives that exports nothing.
  if (typeof rules === 'object' && Object.keys(rules ?? {}).length > 0) return rules as Rules
  const message = `${path} exports no rules. Export an object of them as \`rules\`, or as the default.`
  throw new BinderyError('BAD_FILE', message)
}

/** Resolves on the first signal. A second one ends the process at once, as it would by default. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop)
      resolve()
    }
    process.on('SIGINT', stop).on('SIGTERM', stop)
  })
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Expected a whole number.')
}
