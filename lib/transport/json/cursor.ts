const [QUOTE, COMMA, MINUS, DOT, ZERO, NINE] = [0x22, 0x2c, 0x2d, 0x2e, 0x30, 0x39]
const [OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT] = [0x5b, 0x5c, 0x5d, 0x7b]
const [NULL, TRUE, ALSE] = ['null', 'true', 'alse'].map((word) => Buffer.from(word).readInt32LE())

/**
 * Strings are slices of a piece of the text, which is far quicker than decoding each. A slice keeps
 * its piece alive, so this is the most that an application holds on to by keeping one id.
 */
const PIECE = 512
/** A string that must be decoded by itself costs what is saved on about this many values. */
const COST_OF_DECODING = 4
const WORST_LOSS = 200
/** Past this length, `JSON.parse` checks a string sooner than a loop does. */
const LONGEST_SCANNED = 100
/** An integer with more digits may be one that a number would round. */
const MOST_DIGITS = 15
const FRACTION = /^-?(?:0|[1-9]\d*)(?=[.eE])(?:\.\d+)?(?:[eE][+-]?\d+)?/

const SCRATCH = Buffer.alloc(16_384)
const SCRATCH_VIEW = new DataView(SCRATCH.buffer)

/** Made once, since nobody gets to see it. */
const UNEXPECTED = new Error('The reply must be parsed.')

/** Reads the object that begins at the cursor. */
export type ReadObject = (cursor: Cursor) => unknown

/** A place in UTF-8 JSON that has no spaces. A method gives what `JSON.parse` would, or throws. */
export class Cursor {
  readonly bytes: Buffer
  readonly view: DataView
  readonly end: number
  at = 0
  /** Roughly what has been saved against `JSON.parse`, in values. */
  gain = 0
  /** One character for each byte from `#offset` on. */
  #piece = ''
  #offset = 0

  constructor(body: Buffer | string) {
    const isText = typeof body === 'string'
    // Making a buffer and a view of it takes as long as reading a short reply.
    if (body.length * 3 < SCRATCH.length) {
      this.end = isText ? SCRATCH.write(body) : (SCRATCH.set(body), body.length)
      // No value goes on past this byte, into what an earlier reply has left.
      SCRATCH[this.end] = 0
      this.bytes = SCRATCH
      this.view = SCRATCH_VIEW
    } else {
      this.bytes = isText ? Buffer.from(body) : body
      this.end = this.bytes.length
      this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.end)
    }
    if (isText && body.length === this.end && this.end <= PIECE) this.#piece = body
  }

  /** A scalar, or lists of them. */
  leaf(): unknown {
    const first = this.bytes[this.at]!
    this.gain++
    if (first === QUOTE) return this.#string()
    if (first <= NINE) return this.#number()
    if (first === OPEN_LIST) return this.#list(undefined)
    const word = this.view.getInt32(this.at, true)
    this.at += 4
    if (word === TRUE) return true
    if (word === NULL) return null
    return first === 0x66 && this.view.getInt32(this.at++ - 3, true) === ALSE
      ? false
      : this.giveUp()
  }

  /** An object, a null, or lists of them. */
  objects(read: ReadObject): unknown {
    const first = this.bytes[this.at]
    if (first === OPEN_OBJECT) return read(this)
    return first === OPEN_LIST ? this.#list(read) : this.leaf()
  }

  giveUp(): never {
    throw UNEXPECTED
  }

  #list(read: ReadObject | undefined): unknown[] {
    const { bytes } = this
    const items = []
    if (bytes[++this.at] === CLOSE_LIST) this.at++
    else {
      do items.push(read ? this.objects(read) : this.leaf())
      while (bytes[this.at++] === COMMA)
      if (bytes[this.at - 1] !== CLOSE_LIST) this.giveUp()
    }
    return items
  }

  #string(): string {
    const { bytes } = this
    const start = this.at + 1
    const limit = Math.min(start + LONGEST_SCANNED, this.end)
    for (let end = start; end < limit; end++) {
      const byte = bytes[end]!
      if (byte === QUOTE) {
        this.at = end + 1
        return this.#slice(start, end)
      }
      if (byte < 0x20 || byte >= 0x80 || byte === BACKSLASH) break
    }
    return this.#parsedString()
  }

  #slice(start: number, end: number): string {
    if (end > this.#offset + this.#piece.length) {
      this.#offset = start
      this.#piece = this.bytes.toString('latin1', start, Math.min(start + PIECE, this.end))
    }
    return this.#piece.slice(start - this.#offset, end - this.#offset)
  }

  #parsedString(): string {
    const { bytes, at: start } = this
    for (let end = start; (end = bytes.indexOf(QUOTE, end + 1)) > 0 && end < this.end;) {
      if ((this.gain -= COST_OF_DECODING) < -WORST_LOSS) this.giveUp()
      let backslashes = 0
      while (bytes[end - backslashes - 1] === BACKSLASH) backslashes++
      if (backslashes % 2 === 1) continue
      this.at = end + 1
      return JSON.parse(bytes.toString('utf8', start, this.at)) as string
    }
    return this.giveUp()
  }

  #number(): number {
    const { bytes, at: start } = this
    const digits = bytes[start] === MINUS ? start + 1 : start
    let end = digits
    let value = 0
    let byte = bytes[end]!
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++end]!) value = value * 10 + (byte - ZERO)
    if (byte === DOT || (byte | 0x20) === 0x65) return this.#fraction()
    const count = end - digits
    if (count === 0 || count > MOST_DIGITS || (count > 1 && bytes[digits] === ZERO)) this.giveUp()
    this.at = end
    return digits === start ? value : -value
  }

  #fraction(): number {
    const start = this.at
    const [text] =
      FRACTION.exec(this.#slice(start, Math.min(start + LONGEST_SCANNED, this.end))) ??
      this.giveUp()
    this.at = start + text.length
    this.gain -= COST_OF_DECODING / 2
    return Number(text)
  }
}
