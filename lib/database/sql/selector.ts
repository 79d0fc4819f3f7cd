import type { Values } from '../../plan/variables'
import { fieldsOf } from '../api'
import type { Model, ScalarField } from '../datamodel/model'
import { crowdedSelector, emptySelector } from '../errors'
import { allOf, equals } from './filter'
import type { Filter } from './filter'
import type { Parameters } from './parameters'

/** Fields that are unique together, and their values in wire form. */
export interface Selector {
  readonly model: Model
  readonly fields: readonly ScalarField[]
  readonly values: readonly unknown[]
}

/** Reads a `WhereUniqueInput`. */
export function readSelector(model: Model, where: unknown): Selector {
  const members = where as Values
  const given = Object.keys(members).filter((key) => (members[key] ?? null) !== null)
  if (given.length === 0) throw emptySelector(model)
  if (given.length > 1) throw crowdedSelector(model)
  const name = given[0]!
  const value = members[name]
  const fields = model.uniques.find((unique) => unique.name === name)?.fields
  if (!fields) return { model, fields: [fieldsOf(model).get(name) as ScalarField], values: [value] }
  return { model, fields, values: fields.map((field) => (value as Values)[field.name]) }
}

export function keySelector(model: Model, values: readonly unknown[]): Selector {
  return { model, fields: model.key, values }
}

/** A value of `undefined` matches no row. */
export function selectorFilter({ fields, values }: Selector, parameters: Parameters): Filter {
  return allOf(
    fields.map((field, at) => {
      parameters.shape += ` ${field.name}${values[at] === undefined ? '~' : '='}`
      const test =
        values[at] === undefined
          ? { kind: 'never' as const }
          : equals(field, values[at], parameters)
      return { kind: 'value', field, test }
    }),
  )
}
