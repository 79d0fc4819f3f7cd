import type { Field, Model, RelationField } from '../datamodel/model'
import { ApiError } from '../read/errors'
import type { Selector } from '../read/filter'

export const UNIQUE_VIOLATION = 3010

export function tooLong(field: Field & { type: string }): ApiError {
  const room =
    field.type === 'ID'
      ? 'An ID has at most 25 characters.'
      : 'A Float has at most 35 digits before the point and 30 after it.'
  return new ApiError(3007, `Value for field ${field.name} is too long. ${room}`)
}

export function tooLongToIndex(field: Field): ApiError {
  const room = 'A unique value on PostgreSQL must compress to about 2,700 bytes.'
  return new ApiError(3007, `Value for field ${field.name} is too long. ${room}`)
}

export function nullInList(field: Field): ApiError {
  const message = `The list ${field.model.name}.${field.name} cannot hold null. Leave that item out.`
  return new ApiError('BAD_ARGUMENT', message)
}

export function notUnique(model: Model, fieldName: string): ApiError {
  return new ApiError(
    UNIQUE_VIOLATION,
    `A unique constraint would be violated on ${model.name}. Details: Field name = ${fieldName}`,
  )
}

export function nullInUpdate(field: Field): ApiError {
  return new ApiError(
    3020,
    `You are trying to set a required field to null: ${field.model.name}.${field.name}. ` +
      'Leave it out to keep its value.',
  )
}

export function relationMissing(field: RelationField): ApiError {
  return new ApiError(
    3032,
    `The field '${field.name}' on type '${field.model.name}' is required. ` +
      'Give it create, connect or connectOrCreate.',
  )
}

export function nullInCreate(field: Field): ApiError {
  return new ApiError(
    3036,
    `The input value null was not valid for field ${field.name} of type ${field.model.name}. ` +
      'Leave it out to get its default.',
  )
}

export function notFound({ field, value }: Selector): ApiError {
  return new ApiError(
    3039,
    `No Node for the model ${field.model.name} with value ${shown(value)} for ${field.name} found.`,
  )
}

export function notLinked(field: RelationField, child?: Selector): ApiError {
  const which = child ? ` with the value '${shown(child.value)}' for '${child.field.name}'` : ''
  return new ApiError(
    3041,
    `The relation ${field.relation.name} has no node for the model ${field.model.name} ` +
      `connected to a Node for the model ${field.target.name}${which} on your mutation path.`,
  )
}

export function breaksRelation({ relation }: RelationField, detail = ''): ApiError {
  return new ApiError(
    3042,
    `The change you are trying to make would violate the required relation '${relation.name}' ` +
      `between ${relation.a.model.name} and ${relation.b.model.name}${detail}`,
  )
}

export function restricted(field: RelationField): ApiError {
  const name = `${field.model.name}.${field.name}`
  return breaksRelation(field, `: ${name} has onDelete: RESTRICT, so it must be emptied first.`)
}

function shown(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value)
}
