import { Kind } from 'graphql'
import { messageOf } from '../support/errors'
import type { Operation } from '../support/operation'
import type { Reply, ReplyError, Request, Transport } from './transport'

/** One request to the upstream, reported when its reply or failure arrives. */
export interface UpstreamCall {
  operation: 'query' | 'mutation' | 'subscription'
  /** The upstream's root fields; several if calls were batched. */
  fields: string[]
  /** The operation's text. A planned call has no values in it. */
  query: string
  /** As sent, so they may hold passwords. */
  variables: Record<string, unknown>
  /** The `context` option of the call. */
  context: unknown
  /** In milliseconds. For a subscription, the time until it started. */
  duration: number
  /** What the upstream reported, or the one error that kept it from answering. */
  errors: readonly (ReplyError | Error)[]
}

const SECRET_KEY = /password|passwd|secret|token|authorization|api_?key/i

/** Reports each request to `onCall`. A hook that throws causes a warning, not a failed call. */
export function observed(transport: Transport, onCall: (call: UpstreamCall) => void): Transport {
  return around(transport, ({ operation, variables, context }) => {
    const started = performance.now()
    return (reply) => {
      const duration = performance.now() - started
      const { kind, text: query } = operation
      const fields = rootFields(operation)
      const report = async (): Promise<void> =>
        onCall({
          operation: kind,
          fields,
          query,
          variables,
          context,
          duration,
          errors: reply.errors ?? [],
        })
      report().catch((error) => process.emitWarning(`The onCall hook threw: ${messageOf(error)}`))
    }
  })
}

/** Prints each request and reply, without headers or values whose name suggests a secret. */
export function logged(transport: Transport, upstream: string): Transport {
  const show = (value: unknown): string => JSON.stringify(value, printable, 2)
  return around(transport, ({ operation, variables }) => {
    console.log(`Request to ${upstream}:\n${operation.text}\nvariables: ${show(variables)}`)
    return ({ data, errors }) => {
      const messages = errors?.map(({ message }) => message)
      console.log(`Response from ${upstream}:\n${show({ data, errors: messages })}`)
    }
  })
}

function printable(key: string, member: unknown): unknown {
  if (SECRET_KEY.test(key)) return '***'
  return typeof member === 'bigint' ? String(member) : member
}

function around(
  transport: Transport,
  begin: (request: Request) => (reply: Reply) => void,
): Transport {
  async function watch<Outcome extends object>(
    request: Request,
    send: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const end = begin(request)
    try {
      const outcome = await send()
      end(Symbol.asyncIterator in outcome ? {} : outcome)
      return outcome
    } catch (error) {
      end({ errors: [error as Error] })
      throw error
    }
  }
  return {
    execute: (request) => watch(request, () => transport.execute(request)),
    subscribe: (request) => watch(request, () => transport.subscribe(request)),
  }
}

function rootFields(operation: Operation): string[] {
  if (operation.parts) return [operation.parts.fieldName]
  return operation.document.definitions
    .flatMap((node) =>
      node.kind === Kind.OPERATION_DEFINITION ? node.selectionSet.selections : [],
    )
    .flatMap((node) => (node.kind === Kind.FIELD ? node.name.value : []))
}
