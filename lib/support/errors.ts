/** What kind of mistake or failure a {@link BinderyError} reports. Stable across releases. */
export type ErrorCode =
  /** An option, flag or configuration file is wrong. */
  | 'BAD_OPTION'
  /** A file is missing, unreadable or malformed. */
  | 'BAD_FILE'
  /** A schema, an import line or a declaration in one is wrong. */
  | 'BAD_SCHEMA'
  /** A datamodel is wrong. */
  | 'BAD_DATAMODEL'
  /** The arguments of a binding call are wrong. */
  | 'BAD_ARGUMENT'
  /** The selection of a binding call is wrong. */
  | 'BAD_SELECTION'
  /** Input is past a stated limit. */
  | 'LIMIT'
  /** The upstream could not be reached, or the connection broke. */
  | 'NETWORK'
  /** The upstream took too long. */
  | 'TIMEOUT'
  /** The upstream answered with something other than a GraphQL response. */
  | 'BAD_RESPONSE'
  /** The binding or database was used after `close()`. */
  | 'CLOSED'
  /** The database could not be reached, or refused a statement. */
  | 'DATABASE'
  /** The database does not match the datamodel, or a migration was refused. */
  | 'MIGRATION'

/**
 * A mistake or failure that Bindery explains itself. The message names the cause, the place and
 * the likely fix, and holds no secret.
 */
export class BinderyError extends Error {
  override readonly name = 'BinderyError'
  readonly code: ErrorCode
  /** The HTTP status, where an upstream's reply is the cause. */
  declare readonly status?: number
  /** Seconds to wait, where a throttling upstream said. */
  declare readonly retryAfter?: number

  constructor(code: ErrorCode, message: string, details?: { cause?: unknown; status?: number }) {
    super(message, details?.cause === undefined ? undefined : { cause: details.cause })
    this.code = code
    if (details?.status !== undefined) this.status = details.status
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}
