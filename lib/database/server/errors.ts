import { GraphQLError } from 'graphql'
import { BinderyError } from '../../support/errors'
import type { ReplyError } from '../../transport/transport'

const MAX_MESSAGE_LENGTH = 2000

/** Prisma's clients look for the number directly on the error, newer ones in `extensions`. */
export const INVALID_TOKEN: ReplyError = {
  message: 'Your token is invalid. Send an unexpired HS256 token signed with the service secret.',
  code: 3015,
  extensions: { code: 3015 },
}

/** Short enough to be the reason in a WebSocket's close frame. */
export const NO_RULES: ReplyError = {
  message: 'This database has no rules, so it takes no calls for a viewer.',
  extensions: { code: 'FORBIDDEN' },
}

/** A request that is turned away before any operation runs. */
export class Refusal extends Error {
  readonly status: number
  readonly error: ReplyError

  constructor(status: number, error: string | ReplyError) {
    const full = typeof error === 'string' ? { message: error } : error
    super(full.message)
    this.status = status
    this.error = full
  }
}

/** What a client is told about something thrown. A fault of ours is logged, and not described. */
export function errorsFor(thrown: unknown): ReplyError[] {
  if (thrown instanceof AggregateError) return thrown.errors.flatMap(errorsFor)
  if (thrown instanceof Refusal) return [thrown.error]
  if (thrown instanceof GraphQLError) {
    return [{ ...thrown.toJSON(), message: thrown.message.slice(0, MAX_MESSAGE_LENGTH) }]
  }
  if (thrown instanceof BinderyError) {
    return [{ message: thrown.message, extensions: { code: thrown.code } }]
  }
  console.error(thrown)
  return [{ message: 'Whoops. Looks like an internal server error. The server log has the cause.' }]
}
