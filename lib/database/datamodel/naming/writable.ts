import { heldLink, heldLinks, isForeignKey } from '../keys'
import type { Field, Model, RelationField, ScalarField, Unique } from '../model'

/** About as deep as a request may nest. */
const MAX_HOPS = 64

// GraphQL has no empty input type, so an operation with nothing to be given is not offered.

/** The ways to name one row: each unique field, then each set of fields. */
export function selectorsOf(model: Model): Unique[] {
  const fields = model.fields.filter(isUnique)
  return [...fields.map((field) => ({ name: field.name, fields: [field] })), ...model.uniques]
}

export function canCreate(model: Model): boolean {
  return !model.readOnly && !model.noCreate
}

/** What a create takes. `without` is the field that points back to the parent of a nested one. */
export function createFields(model: Model, without?: RelationField): Field[] {
  return canCreate(model) ? inputFields(model, without) : []
}

export function updateFields(model: Model, without?: RelationField): Field[] {
  return inputFields(model, without).filter((field) => !model.key.includes(field as ScalarField))
}

export function updateManyFields(model: Model): Field[] {
  return updateFields(model).filter((field) => field.kind !== 'relation')
}

export function createManyFields(model: Model): Field[] {
  return createFields(model).filter((field) => field.kind !== 'relation' || !hasScalars(field))
}

/** Whether a link can also be written through foreign-key scalars. */
export function hasScalars(field: RelationField): boolean {
  return heldLink(field)?.columns.every(({ hidden }) => !hidden) ?? false
}

/** Whether a create that leaves a scalar out has no value for it. */
export function mustBeGiven(field: ScalarField): boolean {
  const { required, array, generator, filled, timestamp } = field
  const made = array || generator || filled || timestamp || field.default !== undefined
  return required && !made && !isForeignKey(field)
}

function isUnique(field: Field): field is ScalarField {
  return field.kind === 'scalar' && field.unique && !field.hidden && !field.array
}

function inputFields(model: Model, without: RelationField | undefined): Field[] {
  if (model.readOnly) return []
  const fromParent: readonly Field[] = (without && heldLink(without)?.columns) ?? []
  // A relation whose every column comes from the parent has nothing left to say.
  const settled = (fromParent.length > 0 ? heldLinks(model) : [])
    .filter(({ columns }) => columns.every((column) => fromParent.includes(column)))
    .map(({ holder }): Field => holder)
  return model.fields.filter(
    (field) =>
      field !== without &&
      !fromParent.includes(field) &&
      !settled.includes(field) &&
      takesInput(field),
  )
}

/**
 * A relation to a v1 type with a hidden id may have no way to connect, and then takes input only
 * if it leads to a field that does.
 */
function takesInput(field: Field): boolean {
  if (field.kind !== 'relation') return !field.hidden && !isFrozen(field) && isWritable(field)
  const hops = new Map<Field, number>([[field, 0]])
  for (const [next, distance] of hops) {
    if (next.hidden || isFrozen(next)) continue
    if (isWritable(next)) return true
    if (next.kind !== 'relation' || distance === MAX_HOPS) continue
    for (const other of next.target.fields) {
      if (other !== next.back && !hops.has(other)) hops.set(other, distance + 1)
    }
  }
  return false
}

/** Whether the field's value is kept where nothing may write. */
function isFrozen(field: Field): boolean {
  if (field.model.readOnly) return true
  if (field.kind !== 'relation' || field.relation.link.kind === 'table') return false
  const { holder, columns } = field.relation.link
  return Boolean(holder.model.readOnly) || columns.some(({ readOnly }) => readOnly)
}

function isWritable(field: Field): boolean {
  if (field.kind === 'relation')
    return field.target.uniques.length > 0 || field.target.fields.some(isUnique)
  return field.kind === 'scalarList' || !field.readOnly
}
