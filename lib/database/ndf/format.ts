import type { Model, ScalarField, ScalarListField } from '../datamodel/model'

/**
 * Prisma's Normalized Data Format: a folder or zip with these three folders, each holding numbered
 * files of the form `{ valueType, values }`. They are loaded in this order.
 */
export const VALUE_TYPES = ['nodes', 'lists', 'relations'] as const

export type ValueType = (typeof VALUE_TYPES)[number]

/** The size of Prisma's own files, which its server takes in one request. */
export const FILE_CHARACTERS = 1_000_000

/** Records so far, by kind. */
export type Counts = Record<ValueType, number>

export type OnProgress = (counts: Counts) => void

export function scalarsOf(model: Model): ScalarField[] {
  return model.fields.filter((field) => field.kind === 'scalar')
}

export function listsOf(model: Model): ScalarListField[] {
  return model.fields.filter((field) => field.kind === 'scalarList')
}
