import type { GraphQLError } from 'graphql'
import { tooMuch } from '../../support/limits'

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

/** `subject` has more than `limit` of `things`. */
export function pastLimit(subject: string, limit: number, things: string): GraphQLError {
  return tooMuch(`${subject} has more than ${limit} ${things}, which is this server's limit.`)
}
