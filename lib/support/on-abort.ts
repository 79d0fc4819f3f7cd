import { remember } from './remember'

const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/**
 * Calls `callback` when `signal` aborts, and returns the way to take that back. All callbacks share
 * one listener, since Node prints a warning at the eleventh.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = remember(waiting, signal, listenTo)
  callbacks.add(callback)
  return () => callbacks.delete(callback)
}

function listenTo(signal: AbortSignal): Set<() => void> {
  const callbacks = new Set<() => void>()
  signal.addEventListener('abort', () => callbacks.forEach((callback) => callback()), {
    once: true,
  })
  return callbacks
}
