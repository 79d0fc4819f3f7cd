import { setTimeout as sleep } from 'node:timers/promises'
import { BinderyError } from '../../support/errors'

/** Waits a random while, so that those who met do not meet again. */
export function backOff(attempt: number): Promise<void> {
  return sleep(Math.random() * Math.min(2 ** attempt * 5, 500))
}

export function deadlocked(
  what: 'mutation' | 'transaction',
  attempts: number,
  cause: unknown,
): BinderyError {
  const message =
    `The ${what} met a deadlock with other writers ${attempts} times, and changed nothing. ` +
    'Try it again, or touch fewer rows at once.'
  return new BinderyError('DATABASE', message, { cause })
}
