import { delegateRequest } from '@graphql-tools/delegate'
import type { SubschemaConfig, Transform as ToolsTransform } from '@graphql-tools/delegate'
import { GraphQLScalarType } from 'graphql'
import { mapStream } from '../support/event-stream'
import type { Reply } from '../transport/transport'
import type { Call } from './call'
import type { Transform } from './options'
import { subschemaOf } from './subschema'

const OPAQUE = new GraphQLScalarType({ name: 'Reply' })

/** Sends a planned call through graphql-tools transforms, and gives back the reply that they made. */
export async function transform(
  upstream: Parameters<typeof subschemaOf>[0],
  { fieldName, info, request }: Call,
  transforms: readonly Transform[],
): Promise<Reply | AsyncIterableIterator<Reply>> {
  // Passed off as a scalar, the reply escapes graphql-tools' own handling of results and errors.
  const escape: Transform = {
    transformResult: (reply: Reply) => ({
      data: { [fieldName]: { reply } },
    }),
  }
  const outcome = await delegateRequest({
    request: {
      document: request.operation.document,
      variables: request.variables,
      context: request.context,
    },
    schema: subschemaOf(upstream, request) as SubschemaConfig,
    targetSchema: upstream.schema,
    fieldName,
    // graphql-tools would let the client's variables overwrite ours of the same name.
    info: { ...info, variableValues: {} },
    returnType: OPAQUE,
    transforms: [...transforms, escape] as ToolsTransform[],
  } as Parameters<typeof delegateRequest>[0])
  if (!(Symbol.asyncIterator in outcome)) return outcome.reply
  return mapStream<{ reply: Reply }, Reply>(outcome[Symbol.asyncIterator](), ({ reply }) => reply)
}
