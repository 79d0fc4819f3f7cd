import { randomInt } from 'node:crypto'

const BLOCK = 36 ** 4
const block = (value: number): string => value.toString(36).padStart(4, '0')
const fingerprint = block(randomInt(BLOCK))
let time = 0
let counter = 0

/**
 * A 25-character id as Prisma made them: "c", the time, a counter, a mark of the process, and
 * random digits. Those of one process sort in the order they were made.
 */
export function cuid(): string {
  const now = Date.now()
  if (now > time || ++counter === BLOCK) {
    time = Math.max(now, time + 1)
    counter = 0
  }
  const random = block(randomInt(BLOCK)) + block(randomInt(BLOCK))
  return `c${time.toString(36).padStart(8, '0')}${block(counter)}${fingerprint}${random}`
}
