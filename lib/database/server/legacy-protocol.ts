import type { ReplyError } from '../../transport/transport'
import { INVALID_TOKEN } from './errors'
import { Operations } from './operations'
import type { Id } from './operations'
import { INIT_TIMEOUT } from './peer'
import type { Peer } from './peer'
import { isRecord } from './service'

const KEEP_ALIVE_INTERVAL = 10_000

/** Speaks `graphql-ws`, the sub-protocol of subscriptions-transport-ws and of Prisma 1. */
export function speakLegacyProtocol(peer: Peer): void {
  const { socket } = peer
  // This protocol has room for one error.
  const fail = (id: Id, errors: readonly ReplyError[]): Promise<void> => {
    const message = errors.map((error) => error.message).join('\n')
    return peer.send({ type: 'error', id, payload: { ...errors[0], message } })
  }
  const operations = new Operations(peer, {
    next: (id, payload) => peer.send({ type: 'data', id, payload }),
    error: fail,
    complete: (id) => peer.send({ type: 'complete', id }),
  })
  // A refused client stays until then. Closed at once, it would reconnect and tell nobody.
  let timer = setTimeout(() => socket.close(4403, 'Forbidden'), INIT_TIMEOUT)
  socket.on('close', () => clearTimeout(timer))

  async function init(payload: unknown): Promise<void> {
    const refusal = peer.admit(payload)
    if (refusal) return peer.send({ type: 'connection_error', payload: refusal })
    clearTimeout(timer)
    timer = setInterval(() => void peer.send({ type: 'ka' }), KEEP_ALIVE_INTERVAL)
    await Promise.all([peer.acknowledge(), peer.send({ type: 'ka' })])
  }

  peer.onMessage(async (message) => {
    const { type, id, payload } = isRecord(message) ? message : ({} as Record<string, unknown>)
    const hasId = typeof id === 'string' || typeof id === 'number'
    if (type === 'connection_init') await init(payload)
    else if (type === 'connection_terminate') socket.close(1000)
    else if (type === 'start' && hasId) {
      await (peer.isAdmitted ? operations.run(id, payload) : fail(id, [INVALID_TOKEN]))
    } else if (type === 'stop' && hasId) operations.stop(id)
    else socket.close(4400, 'Invalid message received')
  })
}
