import { BinderyError } from './errors'
import { didYouMean } from './near-name'

/** Refuses an unknown option. A misspelt one, such as `guard`, would otherwise be left off. */
export function checkKeys(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown === undefined) return
  throw new BinderyError(
    'BAD_OPTION',
    `${caller} has no option "${unknown}".${didYouMean(unknown, known)}`,
  )
}
