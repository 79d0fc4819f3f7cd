import { MAX_INPUT_DEPTH, tooMuch } from '../../support/limits'
import type { Values } from '../../plan/variables'
import { isExactInteger } from '../../support/json'
import { filtersOf } from '../api'
import type { ListOperator, RelationOperator, ScalarOperator } from '../api'
import type { Model, RelationField, ScalarField } from '../datamodel/model'
import type { Comparison } from '../dialects/codec'
import type { BoundList, JsonTest, Search } from '../dialects/dialect'
import type { Sql } from '../dialects/sql'
import { badArgument, nullListFilter, nullLogic } from '../errors'
import { checkedText } from './parameters'
import type { Parameters, ValueField } from './parameters'

/** A condition on a row, in SQL's three-valued logic. */
export type Filter =
  | { kind: 'and' | 'or'; parts: readonly Filter[] }
  /** `holds` is false where its part is unknown. */
  | { kind: 'not' | 'holds'; part: Filter }
  | { kind: 'unknown' }
  | { kind: 'null'; field: ScalarField }
  | { kind: 'value'; field: ScalarField; test: Test }
  /** Some item of a list passes the test. */
  | { kind: 'item'; field: ValueField; test: Test }
  | { kind: 'related'; field: RelationField; filter: Filter }

/** A condition on one value. It is unknown for NULL. */
export type Test =
  | { kind: 'compare'; operator: Comparison; operand: Sql }
  | { kind: 'search'; search: Search; pattern: Sql; caseless: boolean }
  | { kind: 'in'; list: BoundList<Sql> }
  | { kind: 'json'; path: Sql; test: JsonTest }
  /** Equality with something that the column cannot hold. */
  | { kind: 'never' }

export const EVERY_ROW: Filter = { kind: 'and', parts: [] }
export const NO_ROW: Filter = { kind: 'or', parts: [] }
const UNKNOWN: Filter = { kind: 'unknown' }

const COMPARISONS = { lt: '<', lte: '<=', gt: '>', gte: '>=' } as const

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
    else if (meaning.on === 'value')
      parts.push(onValue(meaning.field, meaning.operator, value, parameters))
    else if (meaning.on === 'items')
      parts.push(onItems(meaning.field, meaning.operator, value, parameters))
    else {
      const inner =
        value === null ? null : readFilter(meaning.field.target, value, parameters, depth + 1)
      parts.push(onRows(meaning.field, meaning.operator, inner))
    }
  }
  parameters.shape += '}'
  return allOf(parts)
}

export function allOf(parts: readonly Filter[]): Filter {
  return parts.length > 1 ? { kind: 'and', parts } : (parts[0] ?? EVERY_ROW)
}

export function not(part: Filter): Filter {
  return part.kind === 'not' ? part.part : { kind: 'not', part }
}

/** Equality with a value in wire form. */
export function equals(field: ValueField, value: unknown, parameters: Parameters): Test {
  const operand = parameters.operand(field, value)
  if (operand !== undefined)
    return { kind: 'compare', operator: '=', operand: parameters.raw(operand) }
  parameters.shape += '~'
  return { kind: 'never' }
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
  if (key === 'NOT') return allOf(parts.map(not))
  return key === 'OR' ? { kind: 'or', parts } : allOf(parts)
}

function onValue(
  field: ScalarField,
  operator: ScalarOperator,
  value: unknown,
  parameters: Parameters,
): Filter {
  const tested = (test: Test): Filter => ({ kind: 'value', field, test })
  if (operator.startsWith('not')) {
    const positive = (operator.slice('not_'.length) || 'equals') as ScalarOperator
    return not(onValue(field, positive, value, parameters))
  }
  if (value === null) {
    return ['equals', 'iequals', 'in'].includes(operator) ? { kind: 'null', field } : UNKNOWN
  }
  switch (operator) {
    case 'equals':
      return tested(equals(field, value, parameters))
    case 'in':
      return (value as unknown[]).length === 0
        ? NO_ROW
        : tested(among(field, value as unknown[], parameters))
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte': {
      const operand = parameters.operand(field, value)
      if (operand === undefined) {
        throw badArgument(
          `${field.model.name}.${field.name} cannot be compared with that value: its column holds no such thing.`,
        )
      }
      return tested({
        kind: 'compare',
        operator: COMPARISONS[operator],
        operand: parameters.raw(operand),
      })
    }
    case 'path':
      return onJson(field, value as Values, parameters)
    default: {
      const caseless = operator.startsWith('i')
      const search = (caseless ? operator.slice(1) : operator) as Search
      const text = checkedText(field, value) as string
      // A part of a UUID is no UUID, so no codec takes it.
      const isUuid = field.type === 'UUID' || field.columnType?.name === 'uuid'
      const sought = isUuid ? text.toLowerCase() : (parameters.operand(field, text) as string)
      const pattern = parameters.raw(parameters.dialect.pattern(search, sought, caseless))
      return tested({ kind: 'search', search, pattern, caseless })
    }
  }
}

function among(field: ValueField, values: readonly unknown[], parameters: Parameters): Test {
  const operands = values
    .map((value) => parameters.operand(field, value))
    .filter((one) => one !== undefined)
  if (operands.length > 0) return { kind: 'in', list: parameters.list(field, operands) }
  parameters.shape += '~'
  return { kind: 'never' }
}

function onItems(
  field: ValueField,
  operator: ListOperator,
  value: unknown,
  parameters: Parameters,
): Filter {
  if (value === null) return UNKNOWN
  const has = (item: unknown): Filter => ({
    kind: 'item',
    field,
    test: equals(field, item, parameters),
  })
  if (operator === 'contains') return has(value)
  const items = value as unknown[]
  if (operator === 'contains_some') {
    return items.length === 0
      ? NO_ROW
      : { kind: 'item', field, test: among(field, items, parameters) }
  }
  return allOf(
    items.map((item) => {
      parameters.countCondition()
      parameters.shape += ','
      return has(item)
    }),
  )
}

function onJson(field: ScalarField, { path, ...tests }: Values, parameters: Parameters): Filter {
  const text = (value: unknown): Sql =>
    parameters.raw(checkedText({ ...field, type: 'String' }, value))
  for (const key of path as string[]) checkedText({ ...field, type: 'String' }, key)
  const place = parameters.raw(parameters.dialect.jsonPath(path as string[]))
  const tested = (test: JsonTest): Filter => {
    parameters.shape += ` ${test.kind}${'operator' in test ? test.operator : ''}`
    return { kind: 'value', field, test: { kind: 'json', path: place, test } }
  }
  const parts = Object.entries(tests).flatMap(([key, value]): Filter | [] => {
    if (value === undefined) return []
    parameters.shape += ` ${key}${value === null || value === false ? value : ''}`
    if (value === null && key !== 'equals') return UNKNOWN
    if (key === 'exists')
      return value ? tested({ kind: 'exists' }) : not(tested({ kind: 'exists' }))
    if (typeof value === 'string')
      return tested({ kind: key === 'equals' ? 'string' : 'contains', operand: text(value) })
    if (typeof value === 'number' || isExactInteger(value)) {
      const operator = key === 'equals' ? '=' : COMPARISONS[key as keyof typeof COMPARISONS]
      return tested({ kind: 'number', operator, operand: text(String(value)) })
    }
    if (value === null || typeof value === 'boolean') return tested({ kind: `${value}` })
    throw badArgument(
      `${field.name}_path compares strings, numbers, booleans and null. Give a longer path for a part of an object.`,
    )
  })
  if (parts.length > 0) return allOf(parts)
  throw badArgument(`${field.name}_path has a path but no test. Add one, such as equals or exists.`)
}

function onRows(field: RelationField, operator: RelationOperator, inner: Filter | null): Filter {
  if (inner === null) {
    if (operator !== 'is') throw nullListFilter(field)
    return not({ kind: 'related', field, filter: EVERY_ROW })
  }
  // In version 1, as in Prisma 1, a row for which the filter is unknown does not count against `_every`.
  const version = field.model.writtenFor ?? field.model.apiVersion
  const failing = not(version === 1 ? inner : { kind: 'holds', part: inner })
  const related: Filter = { kind: 'related', field, filter: operator === 'every' ? failing : inner }
  return operator === 'every' || operator === 'none' ? not(related) : related
}
