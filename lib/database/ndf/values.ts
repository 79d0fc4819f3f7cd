import { didYouMean } from '../../support/near-name'
import { toIsoDateTime } from '../datamodel/date-time'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { flawInText, isTooLong } from '../datamodel/wire'

/** What is wrong with one record. The importer adds which record that is. */
export class RecordError extends Error {}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** The wire form of a value in a file. Throws unless the field can hold it exactly. */
export function readValue(field: ScalarField | ScalarListField, given: unknown): unknown {
  const value = convert(field, given)
  const name = `${field.model.name}.${field.name}`
  if (value === undefined) {
    const near = field.enum && typeof given === 'string' ? didYouMean(given, field.enum.values) : ''
    const type = field.enum?.name ?? field.type
    throw new RecordError(`${name} needs a value of type ${type}, but has ${show(given)}.${near}`)
  }
  if (isTooLong(field.type, value)) throw new RecordError(`${name} is too long: ${show(given)}.`)
  const flaw = field.type !== 'Json' && typeof value === 'string' && flawInText(value)
  if (flaw) throw new RecordError(`${name} holds ${flaw}, which cannot be stored.`)
  return value
}

function convert(field: ScalarField | ScalarListField, value: unknown): unknown {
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
      return when(typeof value === 'number' && (value | 0) === value)
    case 'Float':
      return when(Number.isFinite(value))
    case 'Boolean':
      return when(typeof value === 'boolean')
    case 'DateTime':
      return toIsoDateTime(value)
    case 'Json':
      return value
  }
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (value === undefined) return 'none'
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? 'a list' : 'an object'
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value)
  return text.length > 60 ? `${text.slice(0, 60)}...` : text
}
