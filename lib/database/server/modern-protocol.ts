import { CloseCode, MessageType, validateMessage } from 'graphql-ws'
import type { Message } from 'graphql-ws'
import { INVALID_TOKEN } from './errors'
import { Operations } from './operations'
import { INIT_TIMEOUT } from './peer'
import type { Peer } from './peer'

/**
 * Speaks `graphql-transport-ws`. The graphql-ws library checks the messages. Its server is not used,
 * since it reads and writes the JSON itself, and so would round large integers.
 */
export function speakModernProtocol(peer: Peer): void {
  const { socket } = peer
  const operations = new Operations(peer, {
    next: (id, payload) => peer.send({ id, type: MessageType.Next, payload }),
    error: (id, payload) => peer.send({ id, type: MessageType.Error, payload }),
    complete: (id) => peer.send({ id, type: MessageType.Complete }),
  })
  const timer = setTimeout(() => {
    socket.close(CloseCode.ConnectionInitialisationTimeout, 'Connection initialisation timeout')
  }, INIT_TIMEOUT)
  socket.on('close', () => clearTimeout(timer))

  async function init(payload: unknown): Promise<void> {
    if (peer.isAdmitted) {
      return socket.close(
        CloseCode.TooManyInitialisationRequests,
        'Too many initialisation requests',
      )
    }
    clearTimeout(timer)
    const refusal = peer.admit(payload)
    if (!refusal) return peer.acknowledge()
    socket.close(CloseCode.Forbidden, refusal === INVALID_TOKEN ? 'Forbidden' : refusal.message)
  }

  async function subscribe(id: string, payload: unknown): Promise<void> {
    if (!peer.isAdmitted) return socket.close(CloseCode.Unauthorized, 'Unauthorized')
    if (!operations.has(id)) return operations.run(id, payload)
    const shown = id.replace(/[^ -~]/g, '?').slice(0, 80)
    socket.close(CloseCode.SubscriberAlreadyExists, `Subscriber for ${shown} already exists`)
  }

  peer.onMessage(async (given) => {
    const message = validOrNone(given)
    switch (message?.type) {
      case MessageType.ConnectionInit:
        return init(message.payload)
      case MessageType.Subscribe:
        return subscribe(message.id, message.payload)
      case MessageType.Complete:
        return operations.stop(message.id)
      case MessageType.Ping:
        return peer.send({ type: MessageType.Pong, payload: message.payload })
      case MessageType.Pong:
        return
      default:
        socket.close(CloseCode.BadRequest, 'Invalid message received')
    }
  })
}

function validOrNone(message: unknown): Message | undefined {
  try {
    return validateMessage(message)
  } catch {
    return undefined
  }
}
