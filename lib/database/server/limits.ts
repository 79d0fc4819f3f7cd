import { GraphQLError } from 'graphql'

/** The limits of a server that can be changed. Anything past one is refused before it runs. */
export interface ServerLimits {
  /** Bytes in one request body or WebSocket message. */
  readonly maxBody: number
  /** Operations in one array batch. */
  readonly maxBatch: number
  /** Levels of fields in one operation. */
  readonly maxDepth: number
  /** Aliased fields in one document, with its fragments expanded. */
  readonly maxAliases: number
}

export const DEFAULT_LIMITS: ServerLimits = {
  maxBody: 10 * 1024 * 1024,
  // Prisma's clients put all the calls of one tick in one batch, however many there are.
  maxBatch: 10_000,
  maxDepth: 128,
  maxAliases: 10_000,
}

// The rest keep the parsers and the validator within the stack and a small heap.

/** Levels of brackets in a document or a JSON body, and of selections with fragments expanded. */
export const MAX_NESTING = 400
/** Objects and arrays in a JSON body. */
export const MAX_JSON_CONTAINERS = 500_000
/** Tokens and comments in a document; also its selections and values with fragments expanded. */
export const MAX_TOKENS = 300_000
/** Operations and fragments in a document. */
export const MAX_DEFINITIONS = 1000
/** Fields in a document, with its fragments expanded. */
export const MAX_FIELDS = 50_000
/** Root fields in an operation. Each is a statement or a transaction. */
export const MAX_ROOT_FIELDS = 2000
/** Aliases in introspection, where each one can repeat the whole schema. */
export const MAX_INTROSPECTION_ALIASES = 20
/** Operations running on one WebSocket. */
export const MAX_SOCKET_OPERATIONS = 50_000

/** `subject` has more than `limit` of `things`. */
export function pastLimit(subject: string, limit: number, things: string): GraphQLError {
  const message = `${subject} has more than ${limit} ${things}, which is this server's limit.`
  return new GraphQLError(message, { extensions: { code: 'LIMIT' } })
}
