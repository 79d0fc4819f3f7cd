import { remember } from '../../support/remember'
import type { Field, Model, RelationField, ScalarField, ScalarType } from '../datamodel/model'

const EQUALITY = ['equals', 'not'] as const
const MEMBERSHIP = [...EQUALITY, 'in', 'not_in'] as const
const ORDER = [...MEMBERSHIP, 'lt', 'lte', 'gt', 'gte'] as const
const TEXT = [
  ...ORDER,
  ...(['contains', 'not_contains', 'starts_with', 'not_starts_with'] as const),
  ...(['ends_with', 'not_ends_with'] as const),
] as const

export type ScalarOperator = (typeof TEXT)[number]
export type RelationOperator = 'is' | 'every' | 'some' | 'none'

export type Filter =
  | { readonly field: ScalarField; readonly operator: ScalarOperator }
  | { readonly field: RelationField; readonly operator: RelationOperator }

export interface Ordering {
  readonly field: ScalarField
  readonly descending: boolean
}

const OPERATORS: Record<ScalarType, readonly ScalarOperator[]> = {
  ID: TEXT,
  UUID: TEXT,
  String: TEXT,
  Int: ORDER,
  Float: ORDER,
  DateTime: ORDER,
  Enum: MEMBERSHIP,
  Boolean: EQUALITY,
  Json: [],
}

/**
 * What each field of a model's `WhereInput` means, besides AND, OR and NOT. Where two fields could
 * give one name (`name_in` beside `name`), it belongs to the field with the longer name.
 */
export const filtersOf = perModel((model): ReadonlyMap<string, Filter> => {
  const filters = new Map<string, Filter>()
  for (const filter of model.fields.flatMap(filtersOn)) {
    const { field, operator } = filter
    const name =
      operator === 'equals' || operator === 'is' ? field.name : `${field.name}_${operator}`
    const rival = filters.get(name)
    if (!rival || rival.field.name.length < field.name.length) filters.set(name, filter)
  }
  return filters
})

/** What each value of a model's `OrderByInput` means. As in Prisma 1, hidden fields are there. */
export const orderingsOf = perModel((model): ReadonlyMap<string, Ordering> => {
  const orderings = new Map<string, Ordering>()
  for (const field of model.fields) {
    if (field.kind !== 'scalar') continue
    orderings.set(`${field.name}_ASC`, { field, descending: false })
    orderings.set(`${field.name}_DESC`, { field, descending: true })
  }
  return orderings
})

function filtersOn(field: Field): Filter[] {
  if (field.hidden || field.kind === 'scalarList') return []
  if (field.kind === 'scalar') return OPERATORS[field.type].map((operator) => ({ field, operator }))
  const operators: RelationOperator[] = field.list ? ['every', 'some', 'none'] : ['is']
  return operators.map((operator) => ({ field, operator }))
}

function perModel<T>(compute: (model: Model) => T): (model: Model) => T {
  const results = new WeakMap<Model, T>()
  return (model) => remember(results, model, compute)
}
