import { GraphQLError, GraphQLSchema, parse } from 'graphql'
import type { ExecutionResult } from 'graphql'
import { makeServer } from 'graphql-ws'
import type { Reply, ReplyError } from '../../transport/transport'
import { errorsFor } from './errors'
import { INIT_TIMEOUT, isStream } from './peer'
import type { Peer, Stream } from './peer'

/** The library wants something to execute. The real operation has begun by then, in the peer. */
const STAND_IN = { schema: new GraphQLSchema({}), document: parse('{ started }') }

/** Carries a finished error through the library, which takes only GraphQLErrors. */
class WireError extends GraphQLError {
  readonly #wire: ReplyError

  constructor(wire: ReplyError) {
    super(wire.message)
    this.#wire = wire
  }

  override toJSON(): ReplyError {
    return this.#wire
  }
}

const server = makeServer<Record<string, unknown>, Peer>({
  connectionInitWaitTimeout: INIT_TIMEOUT,
  onConnect: ({ extra: peer, connectionParams }) => peer.accepts(connectionParams),
  async onSubscribe({ extra: peer }, _id, payload) {
    const started = await peer.start(payload)
    if (isStream(started) || started.data) return { ...STAND_IN, rootValue: started }
    return (started.errors ?? []).map((error) => new WireError(error))
  },
  execute: ({ rootValue }) => rootValue as ExecutionResult | (Stream & AsyncIterable<never>),
  // Replies are in wire form already.
  onNext: (_context, _id, _payload, _args, reply) => reply as Reply,
  onError: (_context, _id, _payload, errors) =>
    errors.flatMap((error) => errorsFor(error.originalError ?? error.cause ?? error)),
})

/** Speaks `graphql-transport-ws`, through the graphql-ws library. */
export function speakModernProtocol(peer: Peer): void {
  const { socket } = peer
  const closed = server.opened(
    {
      protocol: socket.protocol,
      send: (text) => peer.send(text),
      close: (code, reason) => socket.close(code, reason?.replace(/[^ -~]/g, '?').slice(0, 123)),
      onMessage: (handle) => peer.onMessage(handle),
    },
    peer,
  )
  socket.on('close', (code, reason) => void closed(code, String(reason)))
}
