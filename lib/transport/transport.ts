import type { DocumentNode, GraphQLFormattedError } from 'graphql'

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
}

/** The part of a request that stays the same from call to call. */
export interface Operation {
  readonly kind: 'query' | 'mutation' | 'subscription'
  readonly text: string
  /** `text` parsed, valid for the upstream. The same object every time, so it can key a cache. */
  readonly document: DocumentNode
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
