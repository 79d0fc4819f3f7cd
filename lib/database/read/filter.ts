import { MAX_INPUT_DEPTH, tooMuch } from '../../plan/limits'
import type { Values } from '../../plan/variables'
import { filtersOf } from '../api'
import type { RelationOperator, ScalarOperator } from '../api'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Search } from '../dialects/dialect'
import { crowdedSelector, emptySelector, nullListFilter, nullLogic } from './errors'
import type { ListSlots, Parameters, Slot } from './parameters'

/** A condition on a row, in SQL's three-valued logic. */
export type Filter =
  | { kind: 'and' | 'or'; parts: readonly Filter[] }
  | { kind: 'not'; part: Filter }
  | { kind: 'unknown' }
  | { kind: 'null'; field: ScalarField }
  | { kind: 'compare'; field: ScalarField; operator: string; slot: Slot }
  | { kind: 'search'; field: ScalarField; search: Search; slot: Slot }
  | { kind: 'in'; field: ScalarField; list: ListSlots }
  | { kind: 'related'; field: RelationField; filter: Filter }

/** One unique field and its value, in wire form. */
export interface Selector {
  readonly field: ScalarField
  readonly value: unknown
}

export const EVERY_ROW: Filter = { kind: 'and', parts: [] }
const NO_ROW: Filter = { kind: 'or', parts: [] }

const COMPARISONS = { lt: '<', lte: '<=', gt: '>', gte: '>=' }

/** Reads a `WhereInput`, or its absence. */
export function readFilter(
  model: Model,
  where: unknown,
  parameters: Parameters,
  depth = 0,
): Filter {
  if (depth > MAX_INPUT_DEPTH) {
    throw tooMuch(`The filter is more than ${MAX_INPUT_DEPTH} levels deep. Flatten it.`)
  }
  const parts: Filter[] = []
  parameters.shape += '{'
  for (const [key, value] of Object.entries(where ?? {})) {
    if (value === undefined) continue
    parameters.countCondition()
    parameters.shape += value === null ? ` ${key}!` : ` ${key}:`
    const meaning = filtersOf(model).get(key)
    if (!meaning) parts.push(logic(model, key, value as Values[] | null, parameters, depth))
    else if (meaning.field.kind === 'scalar') {
      parts.push(onScalar(meaning.field, meaning.operator as ScalarOperator, value, parameters))
    } else {
      const inner =
        value === null ? null : readFilter(meaning.field.target, value, parameters, depth + 1)
      parts.push(onRelation(meaning.field, meaning.operator as RelationOperator, inner))
    }
  }
  parameters.shape += '}'
  return parts.length === 1 ? parts[0]! : { kind: 'and', parts }
}

/** Reads a `WhereUniqueInput`. */
export function readSelector(model: Model, where: unknown): Selector {
  const given = Object.entries(where as Values).filter(([, one]) => (one ?? null) !== null)
  if (given.length === 0) throw emptySelector(model)
  if (given.length > 1) throw crowdedSelector(model)
  const [name, value] = given[0]!
  return { field: model.fields.find((field) => field.name === name) as ScalarField, value }
}

export function selectorFilter({ field, value }: Selector, parameters: Parameters): Filter {
  parameters.shape += ` ${field.name}=`
  return { kind: 'compare', field, operator: '=', slot: parameters.value(field, value) }
}

function logic(
  model: Model,
  key: string,
  items: Values[] | null,
  parameters: Parameters,
  depth: number,
): Filter {
  if (items === null) throw nullLogic(key)
  const parts = items.map((item) => {
    if (Object.keys(item).length === 0) parameters.countCondition()
    return readFilter(model, item, parameters, depth + 1)
  })
  if (key === 'NOT') return { kind: 'and', parts: parts.map(not) }
  return { kind: key === 'OR' ? 'or' : 'and', parts }
}

function onScalar(
  field: ScalarField,
  operator: ScalarOperator,
  value: unknown,
  parameters: Parameters,
): Filter {
  switch (operator) {
    case 'equals':
    case 'in':
      if (value === null) return { kind: 'null', field }
      if (operator === 'equals') {
        return { kind: 'compare', field, operator: '=', slot: parameters.value(field, value) }
      }
      if ((value as unknown[]).length === 0) return NO_ROW
      return { kind: 'in', field, list: parameters.list(field, value as unknown[]) }
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      if (value === null) return { kind: 'unknown' }
      const slot = parameters.value(field, value)
      return { kind: 'compare', field, operator: COMPARISONS[operator], slot }
    }
    case 'contains':
    case 'starts_with':
    case 'ends_with': {
      if (value === null) return { kind: 'unknown' }
      const text = parameters.operand(field, value) as string
      const slot = parameters.raw(parameters.connection.dialect.pattern(operator, text))
      return { kind: 'search', field, search: operator, slot }
    }
    default: {
      const positive = (operator.slice('not_'.length) || 'equals') as ScalarOperator
      return not(onScalar(field, positive, value, parameters))
    }
  }
}

function onRelation(
  field: RelationField,
  operator: RelationOperator,
  inner: Filter | null,
): Filter {
  if (inner === null) {
    if (operator !== 'is') throw nullListFilter(field)
    return not({ kind: 'related', field, filter: EVERY_ROW })
  }
  const related: Filter = {
    kind: 'related',
    field,
    filter: operator === 'every' ? not(inner) : inner,
  }
  return operator === 'every' || operator === 'none' ? not(related) : related
}

function not(part: Filter): Filter {
  return part.kind === 'not' ? part.part : { kind: 'not', part }
}
