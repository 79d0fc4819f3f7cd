import type {
  Field,
  RelationField,
  ScalarField,
  ScalarListField,
  ScalarType,
} from '../datamodel/model'
import { perModel } from './meanings'

const EQUALITY = ['equals', 'not'] as const
const MEMBERSHIP = [...EQUALITY, 'in', 'not_in'] as const
const ORDER = [...MEMBERSHIP, 'lt', 'lte', 'gt', 'gte'] as const
const TEXT = [
  ...ORDER,
  ...(['contains', 'not_contains', 'starts_with', 'not_starts_with'] as const),
  ...(['ends_with', 'not_ends_with'] as const),
] as const
const CASELESS = ['icontains', 'istarts_with', 'iends_with', 'iequals'] as const
const ITEMS = ['contains', 'contains_every', 'contains_some'] as const

export type ScalarOperator = (typeof TEXT | typeof CASELESS)[number] | 'path'
export type ListOperator = (typeof ITEMS)[number]
export type RelationOperator = 'is' | 'every' | 'some' | 'none'

export type Filter =
  | { readonly on: 'value'; readonly field: ScalarField; readonly operator: ScalarOperator }
  | {
      readonly on: 'items'
      readonly field: ScalarField | ScalarListField
      readonly operator: ListOperator
    }
  | { readonly on: 'rows'; readonly field: RelationField; readonly operator: RelationOperator }

const OPERATORS: Record<ScalarType, readonly ScalarOperator[]> = {
  ID: TEXT,
  UUID: TEXT,
  String: TEXT,
  Int: ORDER,
  BigInt: ORDER,
  Float: ORDER,
  Decimal: ORDER,
  DateTime: ORDER,
  Enum: MEMBERSHIP,
  Bytes: MEMBERSHIP,
  Boolean: EQUALITY,
  Json: [],
}

const ADDED_OPERATORS: Partial<typeof OPERATORS> = {
  String: CASELESS,
  ID: CASELESS,
  Json: ['path'],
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

function filtersOn(field: Field): Filter[] {
  if (field.hidden) return []
  if (field.kind === 'relation') {
    const operators: RelationOperator[] = field.list ? ['every', 'some', 'none'] : ['is']
    return operators.map((operator) => ({ on: 'rows', field, operator }))
  }
  const adds = field.model.apiVersion > 1
  if (field.kind === 'scalarList' || field.array) {
    if (!adds || field.type === 'Json') return []
    return ITEMS.map((operator) => ({ on: 'items', field, operator }))
  }
  const operators = [...OPERATORS[field.type], ...((adds && ADDED_OPERATORS[field.type]) || [])]
  return operators.map((operator) => ({ on: 'value', field, operator }))
}
