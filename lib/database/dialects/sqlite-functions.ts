import { plainDecimal } from '../datamodel/wire'
import { momentFrom } from './codec'
import { foldCase } from './dialect'

/** Returns true, or throws once the running statement is out of time. */
export const CLOCK_FUNCTION = 'bindery_in_time'
/** Counts a row against the number that it is given, and throws past it. */
export const BUDGET_FUNCTION = 'bindery_rows'

const unlessNull =
  <T>(convert: (value: T) => unknown) =>
  (value: T | null): unknown =>
    value === null ? null : convert(value)

/** What SQLite cannot do by itself, or not exactly. Each takes one value. */
export const FUNCTIONS = {
  /** SQLite's own printing of a REAL may change the last digit. */
  bindery_number: unlessNull((value: unknown) =>
    Number.isFinite(value)
      ? String(value)
      : refuse('a Float column holds something that is not a finite number'),
  ),
  bindery_decimal: unlessNull(
    (value: unknown) =>
      plainDecimal(String(value)) ??
      refuse('a Decimal column holds something that is not a number'),
  ),
  /** Drops the noise that binary arithmetic leaves in a decimal. */
  bindery_round: unlessNull((value: number) => Number(value.toPrecision(15))),
  bindery_base64: unlessNull((value: Uint8Array) => Buffer.from(value).toString('base64')),
  bindery_moment: unlessNull(momentFrom),
  bindery_fold: unlessNull((value: unknown) => foldCase(String(value))),
  bindery_refuse: unlessNull(refuse),
}

function refuse(reason: string): never {
  throw new RangeError(reason)
}
