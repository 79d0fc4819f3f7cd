const WORD_BREAK = /(?<=[^_])(?=_)|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g

/** Where each word of a name ends, in any of camelCase, PascalCase, snake_case and UPPER_CASE. */
export function wordEnds(name: string): number[] {
  return [...Array.from(name.matchAll(WORD_BREAK), ({ index }) => index), name.length]
}

/** `passwordHash`, `PASSWORD_HASH` and `_password_hash` all give `password_hash`. */
export function snakeCase(name: string): string {
  return name.replace(WORD_BREAK, '_').toLowerCase().split('_').filter(Boolean).join('_')
}

/** A name with its case and underscores taken out, so that any spelling of it compares equal. */
export function squash(name: string): string {
  return name.replaceAll('_', '').toLowerCase()
}
