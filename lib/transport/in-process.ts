import { execute, subscribe } from 'graphql'
import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from 'graphql'
import { mapStream } from '../support/event-stream'
import { remember } from '../support/remember'
import { withoutLargeBigInts } from './large-integers'
import { passingFiles } from './passing-files'
import type { Reply, Request, Transport } from './transport'

const transports = new WeakMap<GraphQLSchema, Transport>()

/** Lets a schema answer bindings in a way of its own. It holds for this very object, and for no copy. */
export function setTransport(schema: GraphQLSchema, transport: Transport): void {
  transports.set(schema, transport)
}

/** The transport to an executable schema in this process. */
export function inProcessTransport(schema: GraphQLSchema): Transport {
  return remember(transports, schema, () => executorTransport(schema))
}

/** Runs the schema's resolvers with graphql-js. */
export function executorTransport(schema: GraphQLSchema, rootValue?: unknown): Transport {
  const argsFor = (request: Request): ExecutionArgs => ({
    schema,
    rootValue,
    document: request.operation.document,
    operationName: request.operationName,
    variableValues: request.variables,
    contextValue: request.context ?? {},
  })
  const replyTo = ({ forClient }: Request, result: ExecutionResult): Reply =>
    forClient ? withoutLargeBigInts(result as Reply) : (result as Reply)
  return {
    async execute(request) {
      const running = passingFiles(schema, request.variables, () => execute(argsFor(request)))
      return replyTo(request, await running)
    },
    async subscribe(request) {
      const started = await subscribe(argsFor(request))
      if (!(Symbol.asyncIterator in started)) return started as Reply
      return mapStream(started, (event) => replyTo(request, event))
    },
  }
}
