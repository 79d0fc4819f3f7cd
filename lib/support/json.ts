/*
 * JSON with every digit of its integers. `JSON.parse` rounds those past 2^53, and Node 20 has no
 * hook that sees their source. Text and values without such an integer take the built-in path.
 */

/** The digits of 2^53. No shorter integer is rounded. */
const LONG_RUN = 16
/** Ids often have long runs of digits too, but after a letter or a quote. The first three are spelled out for speed. */
const LONG_INTEGER = /[:,[ \t\r\n-]\d\d\d\d{13}/
const STRING_OR_NUMBER = /"|-?\d[\d.eE+-]*/g

/** Counts calls of `toJSON`, which is how `stringifyJson` notices one without a walk. */
let timesWritten = 0
/** Remembers the answer of `holdsLargeInteger`, which only the reader gets for free. */
const holders = new WeakSet<object>()

/**
 * An integer that a `number` would round. `String(it)` and `BigInt(it)` are exact. It is not a bare
 * `bigint` because that makes `JSON.stringify` throw, which would cost a client its whole response.
 * Code that copies or inspects JSON values must treat it as a leaf.
 */
export class LargeInteger {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }

  toString(): string {
    return this.digits
  }

  [Symbol.toPrimitive](): bigint {
    return BigInt(this.digits)
  }

  /** A number if that prints with the same digits, and otherwise a string. */
  toJSON(): number | string {
    timesWritten++
    const number = Number(this.digits)
    return String(number) === this.digits ? number : this.digits
  }
}

/** `JSON.parse`, but an integer that it might round becomes a {@link LargeInteger}. */
export function parseJson(text: string): unknown {
  const rounded: unknown = JSON.parse(text)
  if (!hasLongInteger(text)) return rounded
  const quoted = quoteLargeIntegers(text)
  return quoted === text ? rounded : restore(rounded, JSON.parse(quoted))
}

/** `JSON.stringify`, but a `bigint` or {@link LargeInteger} is written as a number, with every digit. */
export function stringifyJson(value: unknown): string {
  // Some applications give BigInt a `toJSON`, which would hide one from the quick attempt.
  if (!('toJSON' in BigInt.prototype)) {
    const before = timesWritten
    try {
      const text = JSON.stringify(value)
      if (timesWritten === before) return text
    } catch {
      // If a bigint was not the cause, the second attempt throws the same error.
    }
  }
  const mark = crypto.randomUUID()
  const marked = JSON.stringify(value, function (this: Record<string, unknown>, key, member) {
    const integer = [this[key], member].find(isExactInteger)
    return integer === undefined ? member : `${mark}${integer}`
  })
  return marked?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
}

/** Whether an object or list from {@link parseJson} has a {@link LargeInteger} at any depth. */
export function holdsLargeInteger(parsed: unknown): boolean {
  return holders.has(parsed as object)
}

export function isExactInteger(value: unknown): value is bigint | LargeInteger {
  return typeof value === 'bigint' || value instanceof LargeInteger
}

/** Whether a number is a safe integer, or one like 1e18: exact, and with too few digits to be the result of rounding. */
export function isPlainInteger(number: number, digits: string): boolean {
  if (Number.isSafeInteger(number)) return true
  const short = Number(number.toPrecision(LONG_RUN - 1)) === number
  return short && String(number) === digits && String(BigInt(number)) === digits
}

/** Looks at every 16th character, since a long run of digits must cover one, and another 8 away. */
function hasLongInteger(text: string): boolean {
  for (let at = LONG_RUN - 1; at < text.length; at += LONG_RUN) {
    if (!isDigit(text, at) || !(isDigit(text, at - 8) || isDigit(text, at + 8))) continue
    let start = at
    while (isDigit(text, start - 1)) start--
    while (isDigit(text, at)) at++
    if (at - start >= LONG_RUN) return start === 0 || LONG_INTEGER.test(text)
  }
  return false
}

function isDigit(text: string, at: number): boolean {
  if (at < 0 || at >= text.length) return false
  const code = text.charCodeAt(at)
  return code >= 48 && code <= 57
}

/** `text` is known to be valid. */
function quoteLargeIntegers(text: string): string {
  let [quoted, copied] = ['', 0]
  STRING_OR_NUMBER.lastIndex = 0
  for (let match; (match = STRING_OR_NUMBER.exec(text));) {
    const [token] = match
    if (token === '"') STRING_OR_NUMBER.lastIndex = endOfString(text, match.index)
    else if (/^-?\d{16,}$/.test(token) && !isPlainInteger(Number(token), token)) {
      quoted += `${text.slice(copied, match.index)}"${token}"`
      copied = STRING_OR_NUMBER.lastIndex
    }
  }
  return quoted + text.slice(copied)
}

function endOfString(text: string, start: number): number {
  let at = start + 1
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at + 1
}

/** The two readings differ just where an integer was quoted, so no string can pass for one. */
function restore(rounded: unknown, quoted: unknown): unknown {
  if (typeof rounded === 'number' && typeof quoted === 'string') return new LargeInteger(quoted)
  if (typeof rounded !== 'object' || rounded === null) return rounded
  const members = rounded as Record<string, unknown>
  for (const key of Object.keys(members)) {
    const member = restore(members[key], (quoted as typeof members)[key])
    if (member instanceof LargeInteger) members[key] = member
    if (member instanceof LargeInteger || holdsLargeInteger(member)) holders.add(members)
  }
  return members
}
