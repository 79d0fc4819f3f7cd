import { stringifyJson } from '../../support/json'
import type { Field, Model, RelationField } from '../datamodel/model'
import { ApiError } from '../errors'
import type { Selector } from '../sql/selector'

export const UNIQUE_VIOLATION = 3010

export function tooLong(field: Field & { type: string }): ApiError {
  const room =
    field.type === 'ID'
      ? 'An ID has at most 25 characters.'
      : 'A Float has at most 35 digits before the point.'
  return new ApiError(3007, `Value for field ${field.name} is too long. ${room}`)
}

export function tooLongToIndex(field: Field): ApiError {
  const room = 'A unique value on PostgreSQL must compress to about 2,700 bytes.'
  return new ApiError(3007, `Value for field ${field.name} is too long. ${room}`)
}

export function doesNotFit(field: Field & { type: string }): ApiError {
  const room = `Its column in ${field.model.name} cannot hold that ${field.type} exactly.`
  return new ApiError(
    3007,
    `Value for field ${field.name} is too long, or of the wrong form. ${room}`,
  )
}

export function overflow(model: Model, reason: string): ApiError {
  return new ApiError(
    3007,
    `A value for ${model.name} is too long or too large for its column: ${reason}.`,
  )
}

export function danglingReference(model: Model): ApiError {
  const message = `A foreign key of the database refused the change to ${model.name}: it would leave a row that refers to nothing.`
  return new ApiError(3042, message)
}

/** It names no value, since the viewer may not know what the row holds. */
export function forbidden(model: string, action: string, detail = ''): ApiError {
  return new ApiError('FORBIDDEN', `Not allowed to ${action} this ${model}${detail}.`)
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

export function notFound(selector: Selector): ApiError {
  const { name, value } = shown(selector)
  return new ApiError(
    3039,
    `No Node for the model ${selector.model.name} with value ${value} for ${name} found.`,
  )
}

export function deletedMeanwhile(model: Model): ApiError {
  const message = `No Node for the model ${model.name} is left to act on: a nested delete cascades back onto it. Delete it in a mutation of its own.`
  return new ApiError(3039, message)
}

export function notLinked(field: RelationField, child?: Selector): ApiError {
  const which = child ? ` with the value '${shown(child).value}' for '${shown(child).name}'` : ''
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

function shown({ fields, values }: Selector): { name: string; value: string } {
  const texts = values.map((value) => (typeof value === 'string' ? value : stringifyJson(value)))
  return { name: fields.map(({ name }) => name).join(', '), value: texts.join(', ') }
}
