import type { HttpOptions } from './remote'

/** What a connection for subscriptions is opened with. */
export interface ConnectionOptions {
  readonly remote: HttpOptions
  /** With the credentials. */
  readonly headers: Record<string, string>
  /** Whether those are a viewer's, so that the upstream must say that it applies rules. */
  readonly forViewer: boolean
}

/** One connection that carries subscriptions: a WebSocket, or a stream of server-sent events. */
export interface Connection {
  /** `then` runs once the upstream has taken the subscription. */
  start(id: string, payload: object, then: () => void): void
  stop(id: string): void
  close(): void
}

export type MessageKind = 'event' | 'error' | 'complete'

export interface ConnectionListener {
  onMessage(id: string, kind: MessageKind, payload: unknown): void
  /** Heard once, and never after `close`. */
  onLost(loss: Loss): void
}

/** Why a connection ended. */
export interface Loss {
  /** A phrase for a message. */
  readonly reason: string
  /**
   * Whether to try again: `yes`, `no`, or `briefly` if only new credentials could help.
   * `otherwise` is yes, and means that the address answered but not in this protocol.
   */
  readonly retry: 'yes' | 'no' | 'briefly' | 'otherwise'
}

/** The loss of a connection that an upstream answered with an ordinary HTTP response. */
export function lossByStatus(status: number, reason: string): Loss {
  if (status === 401 || status === 403) return { reason, retry: 'no' }
  return { reason, retry: status === 429 || status > 501 ? 'yes' : 'otherwise' }
}
