import type { Field, Model, RelationField, ScalarField } from '../datamodel/model'

// GraphQL has no empty input type, so an operation with nothing to be given is not offered.

export function uniqueFields(model: Model): ScalarField[] {
  return model.fields.filter(
    (field): field is ScalarField => field.kind === 'scalar' && field.unique && !field.hidden,
  )
}

/** What a create takes. `without` is the field that points back to the parent of a nested one. */
export function createFields(model: Model, without?: RelationField): Field[] {
  return model.fields.filter((field) => field !== without && takesInput(field, new Set()))
}

export function updateFields(model: Model, without?: RelationField): Field[] {
  return createFields(model, without).filter((field) => field !== model.id)
}

export function updateManyFields(model: Model): Field[] {
  return updateFields(model).filter((field) => field.kind !== 'relation')
}

function takesInput(field: Field, seen: Set<Field>): boolean {
  if (field.hidden || seen.has(field)) return false
  if (field.kind === 'scalarList') return true
  if (field.kind === 'scalar') {
    return field === field.model.id ? field.model.idSource !== 'database' : !field.timestamp
  }
  // Only a v1 type with a hidden id can lack a way to be connected.
  const { target, back } = field
  if (!target.id.hidden || uniqueFields(target).length > 0) return true
  seen.add(field)
  return target.fields.some((other) => other !== back && takesInput(other, seen))
}
