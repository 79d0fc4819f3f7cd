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
  /** Gives those headers as they are now, for a subscription that connects again. */
  readonly renewHeaders?: () => Promise<Request['headers']>
  readonly signal?: AbortSignal
  /** Whether a server will write the reply's values as JSON for a client. */
  readonly forClient?: boolean
  /** Whose rules hold for the call; `{}` is anonymous. A transport that cannot see to that must refuse. */
  readonly viewer?: object
  /** With a viewer: a null where the upstream's schema declares none is for the caller to judge. */
  readonly nullsInPlace?: boolean
  /** What {@link LocalDatabase.transaction} gave its function. */
  readonly transaction?: object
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
  /** Present if the upstream is Bindery's database layer in this process. */
  readonly database?: LocalDatabase
  execute(request: Request): Promise<Reply>
  /** Resolves to the stream of events, or to a lone reply if the upstream refuses to start. */
  subscribe(request: Request): Promise<AsyncIterableIterator<Reply> | Reply>
}

export interface TransactionOptions {
  /** In milliseconds; 0 for none. */
  readonly timeout?: number
  /** The transaction that this one is a part of. */
  readonly within?: object
}

/** What a database in this process can do besides GraphQL. */
export interface LocalDatabase {
  transaction<T>(work: (transaction: object) => Promise<T>, options: TransactionOptions): Promise<T>
  sql(
    strings: TemplateStringsArray,
    values: readonly unknown[],
    within?: object,
  ): Promise<unknown[]>
}
