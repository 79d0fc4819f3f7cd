import { execute, subscribe } from 'graphql'
import type { ExecutionArgs, GraphQLSchema } from 'graphql'
import { mapStream } from '../support/event-stream'
import type { Reply, Request, Transport } from './transport'

const transports = new WeakMap<GraphQLSchema, Transport>()

/**
 * Lets a schema answer bindings without graphql-js's executor. It holds for this very object: a
 * wrapped or mapped copy runs its own resolvers.
 */
export function setShortcut(schema: GraphQLSchema, transport: Transport): void {
  transports.set(schema, transport)
}

/** The transport to an executable schema in this process. */
export function inProcessTransport(schema: GraphQLSchema): Transport {
  let transport = transports.get(schema)
  if (!transport) transports.set(schema, (transport = executorTransport(schema)))
  return transport
}

function executorTransport(schema: GraphQLSchema): Transport {
  const argsFor = (request: Request): ExecutionArgs => ({
    schema,
    document: request.operation.document,
    operationName: request.operationName,
    variableValues: request.variables,
    contextValue: request.context ?? {},
  })
  return {
    execute: async (request) => (await execute(argsFor(request))) as Reply,
    async subscribe(request) {
      const started = await subscribe(argsFor(request))
      if (!(Symbol.asyncIterator in started)) return started as Reply
      return mapStream(started, (event) => event as Reply)
    },
  }
}
