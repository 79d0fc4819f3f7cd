import type { ScalarField, ScalarListField } from './model'

const MAX_ID_LENGTH = 25
/** The largest exponent that a Decimal may be written with, since it is spelt out in full. */
const MAX_EXPONENT = 1000

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

/** Whether a value in wire form is more than the column that SDL gives it holds, on any database. */
export function isTooLong(type: ScalarField['type'], value: unknown): boolean {
  if (type === 'ID')
    return (value as string).length > MAX_ID_LENGTH && [...(value as string)].length > MAX_ID_LENGTH
  // A Float is stored as a decimal with 35 digits before the point.
  return type === 'Float' && Math.abs(value as number) >= 1e35
}

/** Like {@link isTooLong}, but a column of another program is left to decide for itself. */
export function overflows(field: ScalarField | ScalarListField, value: unknown): boolean {
  if (field.model.syntax === 'prisma') return false
  const isDouble = /^(double|float)/.test(field.columnType?.name ?? '')
  return !isDouble && isTooLong(field.type, value)
}

/** Names what keeps a text from being stored as it is, if anything does. */
export function flawInText(text: string): string | undefined {
  if (text.includes('\0')) return 'a NUL character'
  return /\p{Surrogate}/u.test(text) ? 'half of a surrogate pair' : undefined
}

/** The wire form of a Decimal: no exponent, and no zeros that say nothing. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? []
  if (whole + fraction === '' || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined
  const point = whole.length + Number(exponent)
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0'
  let end = digits.length
  while (digits[end - 1] === '0') end--
  const after = digits.slice(Math.max(point, 0), end)
  const plain = after ? `${before}.${after}` : before
  return sign === '-' && plain !== '0' ? `-${plain}` : plain
}
