import { execute, subscribe } from 'graphql'
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql'
import { mapStream } from '../support/event-stream'
import { remember } from '../support/remember'
import { withoutLargeBigInts } from './large-integers'
import { ResolverSnapshot } from './resolver-snapshot'
import type { Reply, Request, Transport } from './transport'

const transports = new WeakMap<GraphQLSchema, Transport>()

/**
 * Lets a schema answer bindings without graphql-js's executor. The shortcut stands for the resolvers
 * that the schema has now: an operation that would meet any other goes through the executor, as
 * does every operation on a copy of the schema.
 */
export function setShortcut(schema: GraphQLSchema, shortcut: Transport): void {
  const snapshot = new ResolverSnapshot(schema)
  const executor = executorTransport(schema)
  const choose = ({ operation }: Request): Transport =>
    snapshot.holdsFor(operation.document) ? shortcut : executor
  transports.set(schema, {
    execute: (request) => choose(request).execute(request),
    subscribe: (request) => choose(request).subscribe(request),
  })
}

/** The transport to an executable schema in this process. */
export function inProcessTransport(schema: GraphQLSchema): Transport {
  return remember(transports, schema, executorTransport)
}

function executorTransport(schema: GraphQLSchema): Transport {
  const argsFor = (request: Request): ExecutionArgs => ({
    schema,
    document: request.operation.document,
    operationName: request.operationName,
    variableValues: request.variables,
    contextValue: request.context ?? {},
  })
  const replyTo = ({ forClient }: Request, result: ExecutionResult): Reply =>
    forClient ? withoutLargeBigInts(result as Reply) : (result as Reply)
  return {
    execute: async (request) => replyTo(request, await execute(argsFor(request))),
    async subscribe(request) {
      const started = await subscribe(argsFor(request))
      if (!(Symbol.asyncIterator in started)) return started as Reply
      return mapStream(started, (event) => replyTo(request, event))
    },
  }
}
