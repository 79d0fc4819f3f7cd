import type { GraphQLFormattedError } from 'graphql'
import type { Operation } from '../support/operation'

export type { Operation }

/** One operation for an upstream, with the values of one call. */
export interface Request {
  readonly operation: Operation
  /** In wire form: enum names, and scalars as JSON would carry them. */
  readonly variables: Record<string, unknown>
  readonly operationName?: string
  readonly context?: unknown
  /** Headers of this call alone. */
  readonly headers?: Readonly<Record<string, string | undefined>>
  readonly signal?: AbortSignal
  /** Whether a server will write the reply's values as JSON for a client. */
  readonly forClient?: boolean
}

/** A GraphQL response in wire form. The caller owns `data` and may change it. */
export interface Reply {
  data?: Record<string, unknown> | null
  errors?: readonly ReplyError[]
  extensions?: Record<string, unknown>
}

/** Prisma puts a numeric `code` directly on its errors. */
export type ReplyError = GraphQLFormattedError & { readonly code?: unknown }

/** A way to reach an upstream. Both methods reject only when there is no GraphQL response. */
export interface Transport {
  execute(request: Request): Promise<Reply>
  /** Resolves to the stream of events, or to a lone reply if the upstream refuses to start. */
  subscribe(request: Request): Promise<AsyncIterableIterator<Reply> | Reply>
}
