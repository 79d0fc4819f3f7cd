import { GraphQLError } from 'graphql'
import type { GraphQLFormattedError } from 'graphql'

/** An error as an upstream gave it. Prisma puts a numeric `code` directly on its errors. */
export type Reported = GraphQLFormattedError & {
  readonly code?: unknown
  /** Only from an upstream in this process. */
  readonly originalError?: Error
}

/** How many of the errors for one value a client is shown. */
const MAX_LISTED = 100

/** It is a GraphQLError, which servers pass on rather than mask. */
export class UpstreamError extends GraphQLError {}

/** Prisma's `code` goes on the error for resolvers and into `extensions` for clients. */
export function upstreamError(
  reported: Reported,
  path?: readonly (string | number)[],
): GraphQLError {
  const code = reported.code ?? reported.extensions?.code
  const extensions = { ...(code !== undefined && { code }), ...reported.extensions }
  // An in-process upstream's unexpected exception stays one, so the server can still mask it.
  const { message, originalError } = reported
  const error = new UpstreamError(message, { path, extensions, originalError })
  return code === undefined ? error : Object.assign(error, { code })
}

/** The error for a call that has no client to hand partial data to. */
export function rejection(all: readonly Reported[]): GraphQLError {
  const listed = listOf(all.map((one) => upstreamError(one)))
  const error = upstreamError({
    ...partsOf(all[0]!),
    extensions: { ...all[0]!.extensions, ...listed },
  })
  return withErrors(
    error,
    all.map((one) => upstreamError(one, one.path)),
  )
}

/** An executor takes one error for one value, so the first carries the others. */
export function combined(all: readonly GraphQLError[]): GraphQLError {
  const first = all[0]!
  if (all.length === 1) return first
  const messages = [...new Set(all.map(({ message }) => message))].slice(0, MAX_LISTED)
  const reported = {
    ...partsOf(first),
    message: messages.join('\n'),
    extensions: { ...first.extensions, ...listOf(all) },
    originalError: (all.find(isUnexpected) ?? first).originalError,
  }
  return withErrors(upstreamError(reported, first.path), all)
}

export function withErrors(error: GraphQLError, errors: readonly GraphQLError[]): GraphQLError {
  return Object.defineProperty(error, 'errors', { value: errors, configurable: true })
}

/** Whether a server that masks errors would mask this one. */
export function isUnexpected({ originalError }: Pick<Reported, 'originalError'>): boolean {
  if (!originalError) return false
  return !(originalError instanceof GraphQLError) || isUnexpected(originalError)
}

/** A copy. Spreading would lose what is not enumerable on an Error. */
export function partsOf({ message, path, code, extensions, originalError }: Reported): Reported {
  return { message, path, code, extensions, originalError }
}

function listOf(all: readonly GraphQLError[]): { errors?: GraphQLFormattedError[] } {
  if (all.length < 2) return {}
  const expected = all.filter((error) => !isUnexpected(error))
  return { errors: expected.slice(0, MAX_LISTED).map((error) => error.toJSON()) }
}
