import { BinderyError } from './errors'
import { didYouMean } from './near-name'

/** Refuses an option that `caller` does not know, since a misspelt guard would leave something open. */
export function checkKeys(
  caller: string,
  options: object | undefined,
  known: readonly string[],
): void {
  const unknown = Object.keys(options ?? {}).find((key) => !known.includes(key))
  if (unknown === undefined) return
  const hint = didYouMean(unknown, known) || ` It takes ${known.join(', ')}.`
  throw new BinderyError('BAD_OPTION', `${caller} has no option "${unknown}".${hint}`)
}
