import type { Field, Model, RelationField, ScalarField } from '../datamodel/model'

/** About as deep as a request may nest. */
const MAX_HOPS = 64

// GraphQL has no empty input type, so an operation with nothing to be given is not offered.

export function uniqueFields(model: Model): ScalarField[] {
  return model.fields.filter(
    (field): field is ScalarField => field.kind === 'scalar' && field.unique && !field.hidden,
  )
}

/** What a create takes. `without` is the field that points back to the parent of a nested one. */
export function createFields(model: Model, without?: RelationField): Field[] {
  return model.fields.filter((field) => field !== without && takesInput(field))
}

export function updateFields(model: Model, without?: RelationField): Field[] {
  return createFields(model, without).filter((field) => field !== model.id)
}

export function updateManyFields(model: Model): Field[] {
  return updateFields(model).filter((field) => field.kind !== 'relation')
}

/**
 * A relation to a v1 type with a hidden id may have no way to connect, and then takes input only
 * if it leads to a field that does.
 */
function takesInput(field: Field): boolean {
  const hops = new Map([[field, 0]])
  for (const [next, distance] of hops) {
    if (next.hidden) continue
    if (isWritable(next)) return true
    if (next.kind !== 'relation' || distance === MAX_HOPS) continue
    for (const other of next.target.fields) {
      if (other !== next.back && !hops.has(other)) hops.set(other, distance + 1)
    }
  }
  return false
}

function isWritable(field: Field): boolean {
  if (field.kind === 'scalarList') return true
  if (field.kind === 'relation')
    return !field.target.id.hidden || uniqueFields(field.target).length > 0
  return field === field.model.id ? field.model.idSource !== 'database' : !field.timestamp
}
