import { randomBytes, randomInt, randomUUID } from 'node:crypto'
import type { Generator } from '../datamodel/model'

const BLOCK = 36 ** 4
const LOWER = 'abcdefghijklmnopqrstuvwxyz'
const DIGITS = '0123456789'
const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'

const block = (value: number): string => value.toString(36).padStart(4, '0')
const fingerprint = block(randomInt(BLOCK))
let time = 0
let counter = 0

/** A new id. Those that hold the time sort in the order in which this process made them. */
export function generate(generator: Generator): string {
  switch (generator.kind) {
    case 'cuid2':
      return randomText(LOWER, 1) + randomText(LOWER + DIGITS, 23)
    case 'nanoid':
      return randomBytes(generator.length).toString('base64url').slice(0, generator.length)
    case 'uuid4':
      return randomUUID()
    case 'uuid7': {
      tick(16 ** 3)
      const hex = time.toString(16).padStart(12, '0')
      return `${hex.slice(0, 8)}-${hex.slice(8)}-7${counter.toString(16).padStart(3, '0')}${randomUUID().slice(18)}`
    }
    case 'ulid': {
      tick(32 ** 3)
      const digits = time.toString(32).padStart(10, '0') + counter.toString(32).padStart(3, '0')
      return (
        [...digits].map((digit) => CROCKFORD[parseInt(digit, 32)]).join('') +
        randomText(CROCKFORD, 13)
      )
    }
    default:
      return cuid()
  }
}

/** A 25-character id as Prisma made them: "c", the time, a counter, a mark of the process, and random digits. */
export function cuid(): string {
  tick(BLOCK)
  const random = block(randomInt(BLOCK)) + block(randomInt(BLOCK))
  return `c${time.toString(36).padStart(8, '0')}${block(counter)}${fingerprint}${random}`
}

/** Moves on to a later pair of time and counter, with the counter below `room`. */
function tick(room: number): void {
  const now = Date.now()
  if (now <= time && ++counter < room) return
  time = Math.max(now, time + 1)
  counter = 0
}

function randomText(alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join('')
}
