import { BinderyError } from '../../support/errors'

/** Each prefix of a name is looked up, which costs the square of its length. */
const MAX_NAME_LENGTH = 1000

export function checkLength(name: string): void {
  if (name.length <= MAX_NAME_LENGTH) return
  const message = `The name ${name.slice(0, 40)}... is longer than the limit of ${MAX_NAME_LENGTH} characters.`
  throw new BinderyError('LIMIT', message)
}

/** Where each word of a name ends, in any of camelCase, PascalCase, snake_case and UPPER_CASE. */
export function wordEnds(name: string): number[] {
  checkLength(name)
  const ends: number[] = []
  for (let i = 1; i < name.length; i++) if (endsWord(name, i)) ends.push(i)
  ends.push(name.length)
  return ends
}

/** `passwordHash`, `PASSWORD_HASH` and `_password_hash` all give `password_hash`. */
export function snakeCase(name: string): string {
  const words = wordEnds(name).map((end, i, ends) => squash(name.slice(ends[i - 1] ?? 0, end)))
  return words.filter(Boolean).join('_')
}

/** A name with its case and underscores taken out, so that any spelling of it compares equal. */
export function squash(name: string): string {
  return name.replaceAll('_', '').toLowerCase()
}

/** A squashed name without its plural ending. Both numbers give one result, which may be no word. */
export function singular(name: string): string {
  if (!name.endsWith('s') && !name.endsWith('e')) return name
  return name.replace(/(?:ie|e)?s$/, (ending) => (ending === 'ies' ? 'y' : '')).replace(/e?s*$/, '')
}

/** Before an underscore, or before a capital unless that continues an acronym: `URL|Path`. */
function endsWord(name: string, index: number): boolean {
  const [before, here, after = ''] = [name[index - 1]!, name[index]!, name[index + 1]]
  if (before === '_') return false
  return here === '_' || (isCapital(here) && (!isCapital(before) || after >= 'a'))
}

function isCapital(char: string): boolean {
  return char >= 'A' && char <= 'Z'
}
