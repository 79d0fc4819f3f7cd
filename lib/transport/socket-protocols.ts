import type { Loss } from './connection'
import type { SocketProtocol } from './remote'

/** What each sub-protocol calls the messages on which they differ. */
export const MESSAGE_TYPES: Record<SocketProtocol, { start: string; event: string; stop: string }> =
  {
    'graphql-ws': { start: 'start', event: 'data', stop: 'stop' },
    'graphql-transport-ws': { start: 'subscribe', event: 'next', stop: 'complete' },
  }

/** The older goes first: Prisma 1 reads only the first offer, while newer servers pick their own. */
export const OFFERED_PROTOCOLS: readonly SocketProtocol[] = ['graphql-ws', 'graphql-transport-ws']

/** Of the codes that WebSocket itself defines, those that blame neither the messages nor the server's code. */
const PASSING_CODES = new Set([1000, 1001, 1005, 1006, 1012, 1013, 1014])
const FINAL_CODES = new Set([4004, 4005, 4400, 4401, 4406, 4409, 4429, 4500])
/** Also sent when a token expires, in which case a new one helps. */
const FORBIDDEN = 4403

/** Whether a new connection is worth trying after a close code, as graphql-ws's client decides it. */
export function retryAfterClose(code: number): Loss['retry'] {
  if (code === FORBIDDEN) return 'briefly'
  return (code < 2000 ? PASSING_CODES.has(code) : !FINAL_CODES.has(code)) ? 'yes' : 'no'
}

/** Credentials go in the first message as Prisma (`Authorization`) and Hasura (`headers`) read them. */
export function initPayload(headers: Record<string, string>, extra: object | undefined): object {
  const { authorization: Authorization } = headers
  return { ...headers, Authorization, headers, ...extra }
}
