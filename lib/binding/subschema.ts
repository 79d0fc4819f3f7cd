import { getOperationAST, print } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { wireVariables } from '../plan/json-value'
import { upstreamError } from '../plan/upstream-errors'
import { mapStream } from '../support/event-stream'
import type { Operation, Reply, Request, Transport } from '../transport/transport'

/** A graphql-tools `SubschemaConfig`. */
export interface Subschema {
  schema: GraphQLSchema
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit graphql-tools' generic Executor
  executor(request: ToolsRequest): Promise<any>
}

interface ToolsRequest {
  document: DocumentNode
  variables?: Record<string, unknown>
  operationName?: string
  context?: unknown
  signal?: AbortSignal
}

/** `call` lends its headers and signal to what is sent. */
export function subschemaOf(
  upstream: Transport & { schema: GraphQLSchema; isRemote: boolean },
  call?: Request,
): Subschema {
  return {
    schema: upstream.schema,
    async executor({ document, variables = {}, operationName, context, signal }) {
      const definition = getOperationAST(document, operationName)
      const kind: Operation['kind'] = definition?.operation ?? 'mutation'
      const operation = { kind, name: definition?.name?.value, document, text: print(document) }
      const sent = upstream.isRemote ? wireVariables(variables) : variables
      const request = { signal, ...call, operation, variables: sent, operationName, context }
      if (kind !== 'subscription') return withRealErrors(await upstream.execute(request))
      const started = await upstream.subscribe(request)
      return Symbol.asyncIterator in started
        ? mapStream(started, withRealErrors)
        : withRealErrors(started)
    },
  }
}

export function withRealErrors(reply: Reply): Reply {
  if (!reply.errors) return reply
  return { ...reply, errors: reply.errors.map((error) => upstreamError(error, error.path)) }
}
