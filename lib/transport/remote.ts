import type { Remote } from './credentials'
import type { Fetch } from './exchange'

/** `graphql-ws` is the older one, of subscriptions-transport-ws and Prisma 1. */
export type SocketProtocol = 'graphql-transport-ws' | 'graphql-ws'

/** How subscriptions reach a remote upstream. */
export interface SubscriptionOptions {
  /** Their address, if it is not the endpoint's. */
  endpoint?: string
  /**
   * One WebSocket sub-protocol, or `sse` for server-sent events. By default the upstream chooses a
   * sub-protocol, and one that has no WebSockets is asked for server-sent events.
   */
  protocol?: SocketProtocol | 'sse'
  /** Added to a WebSocket's first message, which already carries the headers. */
  connectionParams?: Record<string, unknown>
  /** How many unread events a subscriber may have before it gets an error. Default 1000. */
  queueLimit?: number
  /** How many reconnections in a row may fail before subscribers get an error. Default: no limit. */
  retries?: number
}

/** A remote upstream, and how to reach it. */
export interface HttpOptions extends Remote {
  /** Milliseconds from the call to the end of the reply. */
  readonly timeout?: number
  readonly maxReplyBytes?: number
  readonly fetch?: Fetch
  readonly subscriptions?: SubscriptionOptions
}

export const DEFAULT_MAX_REPLY_BYTES = 128 * 1024 * 1024
const DEFAULT_TIMEOUT = 30_000

/** Calls `onLate` when the upstream's time is up, if it has a limit. */
export function startTimer(
  { timeout = DEFAULT_TIMEOUT }: HttpOptions,
  onLate: (timeout: number) => void,
): NodeJS.Timeout | undefined {
  return timeout > 0 && timeout !== Infinity ? setTimeout(onLate, timeout, timeout) : undefined
}
