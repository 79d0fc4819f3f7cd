import { isExactInteger } from '../../support/json'
import { didYouMean } from '../../support/near-name'
import { createScalars } from '../api/scalars'
import { toIsoDateTime } from '../datamodel/date-time'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { flawInText, overflows, UUID } from '../datamodel/wire'

type Stored = ScalarField | ScalarListField

/** What is wrong with one record. The importer adds which record that is. */
export class RecordError extends Error {}

const SCALARS = createScalars()

/** The wire form of a value in a file. Throws unless the field can hold it exactly. */
export function readValue(field: Stored, given: unknown): unknown {
  if (field.kind !== 'scalar' || !field.array) return readItem(field, given)
  if (Array.isArray(given))
    return given.map((item) => (item === null ? null : readItem(field, item)))
  throw new RecordError(`${field.model.name}.${field.name} needs a list, but has ${show(given)}.`)
}

/**
 * Adds to a moment in wire form the digits past the millisecond that `source` has. The API hides
 * them, but a copy of another program's table must keep them. SDL's columns have none.
 */
export function withFineDigits({ model }: Stored, moment: string, source: unknown): string {
  const digits = model.syntax === 'prisma' && /:\d\d\.\d{3}(\d*[1-9])/.exec(String(source))?.[1]
  return digits ? `${moment.slice(0, -1)}${digits}Z` : moment
}

function readItem(field: Stored, given: unknown): unknown {
  const value = convert(field, given)
  const name = `${field.model.name}.${field.name}`
  if (value === undefined) {
    const near = field.enum && typeof given === 'string' ? didYouMean(given, field.enum.values) : ''
    const type = field.enum?.name ?? field.type
    throw new RecordError(`${name} needs a value of type ${type}, but has ${show(given)}.${near}`)
  }
  if (overflows(field, value)) throw new RecordError(`${name} is too long: ${show(given)}.`)
  const flaw = field.type !== 'Json' && typeof value === 'string' && flawInText(value)
  if (flaw) throw new RecordError(`${name} holds ${flaw}, which cannot be stored.`)
  return value
}

function convert(field: Stored, value: unknown): unknown {
  const when = (fits: boolean): unknown => (fits ? value : undefined)
  switch (field.type) {
    case 'ID':
      return Number.isSafeInteger(value) ? String(value) : when(typeof value === 'string')
    case 'UUID':
      return typeof value === 'string' && UUID.test(value) ? value.toLowerCase() : undefined
    case 'String':
      return when(typeof value === 'string')
    case 'Enum':
      return when(field.enum!.values.includes(value as string))
    case 'Int':
      // Another program's column may hold more than the 32 bits that the API can show.
      if (field.model.syntax === 'prisma') return when(Number.isSafeInteger(value))
      return when(typeof value === 'number' && (value | 0) === value)
    case 'Float':
      return isExactInteger(value) ? Number(String(value)) : when(Number.isFinite(value))
    case 'Boolean':
      return when(typeof value === 'boolean')
    case 'DateTime': {
      const moment = toIsoDateTime(value)
      return moment && withFineDigits(field, moment, value)
    }
    case 'BigInt':
    case 'Decimal':
    case 'Bytes':
      try {
        return SCALARS[field.type].parseValue(value)
      } catch {
        return undefined
      }
    case 'Json':
      return value
  }
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (value === undefined) return 'none'
  if (typeof value === 'object' && value !== null && !isExactInteger(value))
    return Array.isArray(value) ? 'a list' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 60)}...` : text
}
