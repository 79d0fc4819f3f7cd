import { createHash } from 'node:crypto'

/** The names that are taken in one scope. */
export class Names {
  readonly #taken: Set<string>

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved)
  }

  /**
   * Takes the first of `choices` that is free, or else the last with a number. `needs` gives every
   * name that a choice brings with it.
   */
  take(choices: readonly string[], needs = (name: string): string[] => [name]): string {
    for (let at = 0; ; at++) {
      const name = choices[at] ?? `${choices.at(-1)}${at - choices.length + 2}`
      const needed = needs(name)
      if (needed.some((other) => this.#taken.has(other))) continue
      for (const other of needed) this.#taken.add(other)
      return name
    }
  }

  release(name: string): void {
    this.#taken.delete(name)
  }
}

/** Prisma wants a letter first, and GraphQL only ASCII. */
export function isIdentifier(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name)
}

/** `ArtistID`, `artist_id` and `Artist Id` all give `artist` and `id`. */
export function wordsOf(name: string): string[] {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss')
  const words = plain.match(
    /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z][a-z\d]*|\d[a-z\d]*/g,
  )
  return (words ?? []).map((word) => word.toLowerCase())
}

export function camelCase(words: readonly string[]): string {
  return words.map((word, at) => (at === 0 ? word : upperFirst(word))).join('')
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

export function fieldName(column: string): string {
  return /^[a-z][A-Za-z\d]*$/.test(column) ? column : camelCase(spell(column, 'column'))
}

export function typeName(stored: string, noun: string): string {
  if (/^[A-Z][A-Za-z\d]*$/.test(stored) && /[a-z]/.test(stored)) return stored
  return upperFirst(camelCase(spell(stored, noun)))
}

/** A value keeps its letter case. GraphQL keeps three words for itself. */
export function valueName(value: string): string {
  const plain = value.normalize('NFKD').replace(/\p{M}/gu, '')
  const name = plain.replace(/\W+/g, '_').replace(/^_+|(?<=[^_])_$/g, '')
  if (/^(true|false|null)$/.test(name)) return name.toUpperCase()
  if (isIdentifier(value)) return value
  if (isIdentifier(name)) return name
  return value === '' ? 'EMPTY' : `value_${name || digest(value)}`
}

/** Words that begin with a letter. A name in another alphabet gets a mark that stays the same. */
function spell(name: string, noun: string): string[] {
  const words = wordsOf(name)
  if (words.length === 0) return [noun, digest(name)]
  return /^\d/.test(words[0]!) ? [noun, ...words] : words
}

function digest(name: string): string {
  return createHash('sha256').update(name).digest('hex').slice(0, 6)
}

/** The first that matches applies. What fits none is taken to be singular already. */
const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/^(news|series|species|alias|canvas|atlas|gas|lens|sms|cms|dns|gps|tls|aws|\w?os)$/, '$1'],
  [/^(menu|sku|cpu|gpu|api|wiki|emoji|uri|kpi|taxi)s$/, '$1'],
  [/(ss|us|is|ytics)$/, '$1'],
  [/(movie|cookie|calorie|zombie|^tie|^pie|cache|niche|shoe|valve|house|[ac]use|^use)s$/, '$1'],
  [/^(analy|diagno|cri|the)ses$/, '$1sis'],
  [/^(ind|vert)ices$/, '$1ex'],
  [/^(quiz)zes$/, '$1'],
  [/^(shel|hal|lea|wol)ves$/, '$1f'],
  [/(ss|us|alias|x|zz|ch|sh|hero|[pt]o[tm]ato)es$/, '$1'],
  [/(.)ies$/, '$1y'],
  [/^(child)ren$/, '$1'],
  [/^(pe)ople$/, '$1rson'],
  [/(..)s$/, '$1'],
]

/** The API makes its own plurals, so a table `users` must not give `userses`. */
export function singular(name: string): string {
  if (/[A-Z]{2}s$/.test(name)) return name.slice(0, -1)
  const last = /[A-Z][a-z]+$/.exec(name)
  const word = last?.[0].toLowerCase() ?? ''
  const rule = SINGULARS.find(([ending]) => ending.test(word))
  return last && rule ? name.slice(0, last.index) + upperFirst(word.replace(...rule)) : name
}
