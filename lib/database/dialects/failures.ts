import { BinderyError, messageOf } from '../../support/errors'

/** Why a statement failed, where the caller can do something about it. */
export type Fault =
  /** A unique index or primary key refused the row. */
  | 'unique'
  /** A foreign key refused the change. */
  | 'reference'
  /** A value is too long or too large for its column. */
  | 'overflow'
  /** A check that the statement itself makes did not hold. */
  | 'refused'
  /** The statement took something of its tables for granted that is not so. */
  | 'premise'
  /** The statement built more rows than it was allowed. */
  | 'budget'
  /** The transaction lost a deadlock or a race, and may be run again. */
  | 'deadlock'
  /** The tables are not what the statement took them to be. */
  | 'layout'
  | 'timeout'
  /** The statement or its result is more than the database can handle. */
  | 'size'
  | 'connection'
  | 'other'

/** What a statement says when it fails itself on purpose. */
export const REFUSAL_MARK = 'bindery: a check did not hold'
export const PREMISE_MARK = 'bindery: a table is not as it was taken to be'
export const BUDGET_MARK = 'bindery: too many rows'

/** A driver's error, told apart in the same way on every database. The original is the `cause`. */
export class StatementError extends BinderyError {
  readonly fault: Fault
  /** For a unique violation: the columns, with ", " between them, or failing that the index, that the database named. */
  readonly culprit: string | undefined

  constructor(fault: Fault, cause: unknown, culprit?: string) {
    const code = fault === 'timeout' ? 'TIMEOUT' : fault === 'size' ? 'LIMIT' : 'DATABASE'
    super(code, explain(fault, reasonOf(cause)), { cause })
    this.fault = fault
    this.culprit = culprit
  }
}

export function faultOf(error: unknown): Fault | undefined {
  return error instanceof StatementError ? error.fault : undefined
}

export function closedError(): BinderyError {
  return new BinderyError('CLOSED', 'The database was closed. Open it again to make more calls.')
}

/** `problem` must not repeat the URL, since any part of a malformed one may be a password. */
export function badUrl(problem: string): BinderyError {
  return new BinderyError('BAD_OPTION', `The database URL ${problem}`)
}

export function tooOld(place: string, found: string, oldest: string): BinderyError {
  const message = `Cannot open ${place}: it is ${found}, and Bindery needs ${oldest} or later.`
  return new BinderyError('BAD_OPTION', message)
}

/** `place` must hold no password. */
export function cannotOpen(place: string, cause: unknown, advice: string): BinderyError {
  const original = cause instanceof StatementError ? cause.cause : cause
  const message = `Cannot open ${place}: ${reasonOf(original)}. ${advice}`
  return new BinderyError('DATABASE', message, { cause: original })
}

function explain(fault: Fault, reason: string): string {
  switch (fault) {
    case 'timeout':
      return `The database ran out of time (${reason}). Ask for less, or raise statementTimeout.`
    case 'size':
      return `The request is more than the database can handle (${reason}). Ask for less at once.`
    case 'connection':
      return `The connection to the database failed: ${reason}.`
    default:
      return `The database refused a statement: ${reason}`
  }
}

/** A refused connection to a name with several addresses has its reasons one level down. */
function reasonOf(cause: unknown): string {
  return messageOf(cause instanceof AggregateError ? cause.errors[0] : cause).replace(/\.$/, '')
}
