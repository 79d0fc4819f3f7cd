const DATE = String.raw`(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?`
const TIME = String.raw`(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?`
const OFFSET = String.raw`Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?`
const ISO_8601 = new RegExp(`^${DATE}(?:[T ](?:${TIME})?(?:${OFFSET})?)?$`, 'i')

/**
 * The wire form of a DateTime: UTC with milliseconds. Text is ISO 8601 and may stop early ("2016"
 * is the first moment of that year); with no offset it is UTC. Gives `undefined` for anything
 * else, and outside the years 1 to 9999, which every database can store and sort.
 */
export function toIsoDateTime(value: unknown): string | undefined {
  const date = typeof value === 'string' ? parse(value) : value
  if (!(date instanceof Date)) return undefined
  const year = date.getUTCFullYear()
  return year >= 1 && year <= 9999 ? date.toISOString() : undefined
}

function parse(text: string): Date | undefined {
  const parts = ISO_8601.exec(text)
  if (!parts) return undefined
  const part = (index: number, missing = 0): number => Number(parts[index] ?? missing)
  const [month, day, hour, minute, second] = [part(2, 1) - 1, part(3, 1), part(4), part(5), part(6)]
  const date = new Date(0)
  date.setUTCFullYear(part(1), month, day)
  // Date would carry 30 February over into March.
  if (date.getUTCMonth() !== month || hour > 23 || minute > 59 || second > 59) return undefined
  const offset = (parts[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10))
  const milliseconds = Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3))
  date.setUTCHours(hour, minute - offset, second, milliseconds)
  return date
}
