/** `graphql-ws` is the older one, of subscriptions-transport-ws and Prisma 1. */
export type SocketProtocol = 'graphql-transport-ws' | 'graphql-ws'

/** What each sub-protocol calls the messages on which they differ. */
export const MESSAGE_TYPES: Record<SocketProtocol, { start: string; event: string; stop: string }> =
  {
    'graphql-ws': { start: 'start', event: 'data', stop: 'stop' },
    'graphql-transport-ws': { start: 'subscribe', event: 'next', stop: 'complete' },
  }

/** The older goes first: Prisma 1 reads only the first offer, while newer servers pick their own. */
export const OFFERED_PROTOCOLS: readonly SocketProtocol[] = ['graphql-ws', 'graphql-transport-ws']

/** Close codes that mean a new connection would be refused in the same way. */
export const FINAL_CLOSE_CODES: ReadonlySet<number> = new Set([
  1002, 1008, 1009, 4004, 4005, 4400, 4401, 4403, 4406, 4409, 4429,
])

/** Credentials go in the first message as Prisma (`Authorization`) and Hasura (`headers`) read them. */
export function initPayload(headers: Record<string, string>, extra: object | undefined): object {
  const { authorization: Authorization } = headers
  return { ...headers, Authorization, headers, ...extra }
}
