import { isInputObjectType, isListType, isNonNullType } from 'graphql'
import type { GraphQLInputObjectType, GraphQLInputType, GraphQLLeafType } from 'graphql'
import { MAX_INPUT_DEPTH } from '../../support/limits'
import type { Values } from '../../plan/variables'
import { didYouMean } from '../../support/near-name'
import { filtersOf } from '../api'
import type { Model } from '../datamodel/model'

/** What a comparison with `undefined` comes to: it may be true or false, and grants nothing. */
const UNDECIDED = Symbol('undecided')
const NO_ROW: Values = { OR: [] }

type Outcome = Values | typeof UNDECIDED

interface Place {
  readonly model: Model
  readonly type: GraphQLInputObjectType
  /** Whether the rule grants more when this part matches more. Each negation turns it round. */
  readonly grants: boolean
  readonly depth: number
}

/**
 * Checks the `WhereInput` that a rule gave, and coerces its values. A part that compares with
 * `undefined` is replaced by whichever of all rows and no rows grants the least.
 */
export function settleCondition(
  where: unknown,
  model: Model,
  type: GraphQLInputObjectType,
): Values | false {
  const outcome = object(where, { model, type, grants: true, depth: 0 })
  return outcome === UNDECIDED ? false : outcome
}

function object(where: unknown, place: Place): Outcome {
  if (where === undefined) return UNDECIDED
  if (!isPlain(where)) throw new TypeError(`a ${place.type.name} must be a plain object`)
  if (place.depth > MAX_INPUT_DEPTH) throw new TypeError('it is nested too deeply')
  const parts = Object.keys(where).map((key) => member(key, where[key], place))
  return parts.length === 1 ? parts[0]! : combined('AND', parts, place.grants)
}

function member(key: string, value: unknown, place: Place): Outcome {
  const fields = place.type.getFields()
  if (!Object.hasOwn(fields, key)) {
    throw new TypeError(
      `${place.type.name} has no field "${key}".${didYouMean(key, Object.keys(fields))}`,
    )
  }
  if (value === undefined) return UNDECIDED
  const { type } = fields[key]!
  const meaning = filtersOf(place.model).get(key)
  const depth = place.depth + 1
  if (!meaning) {
    const grants = place.grants !== (key === 'NOT')
    const items = listed(value).map((item) => object(item, { ...place, grants, depth }))
    return combined(key, items, grants)
  }
  if (value === null) return { [key]: null }
  if (meaning.on === 'rows') {
    const grants = place.grants !== (meaning.operator === 'none')
    const inner = object(value, {
      model: meaning.field.target,
      type: type as GraphQLInputObjectType,
      grants,
      depth,
    })
    return inner === UNDECIDED ? inner : { [key]: inner }
  }
  if (!isListType(type)) {
    const operand = coerced(value, type, key)
    return operand === UNDECIDED ? operand : { [key]: operand }
  }
  const items = listed(value).map((item) => coerced(item, type.ofType, key))
  const known = items.filter((item) => item !== UNDECIDED)
  if (known.length === items.length) return { [key]: known }
  const needsAll = meaning.operator === 'not_in' || meaning.operator === 'contains_every'
  return combined(
    needsAll ? 'AND' : 'OR',
    known.length > 0 ? [{ [key]: known }, UNDECIDED] : [UNDECIDED],
    place.grants,
  )
}

function combined(key: string, items: readonly Outcome[], grants: boolean): Outcome {
  if (items.length > 0 && items.every((item) => item === UNDECIDED)) return UNDECIDED
  return { [key]: items.map((item) => (item !== UNDECIDED ? item : grants ? NO_ROW : {})) }
}

function coerced(value: unknown, type: GraphQLInputType, key: string): unknown {
  if (value === undefined) return UNDECIDED
  if (isNonNullType(type)) {
    if (value === null) throw new TypeError(`${key} cannot hold null`)
    return coerced(value, type.ofType, key)
  }
  if (value === null) return null
  if (isListType(type)) {
    const items = listed(value).map((item) => coerced(item, type.ofType, key))
    return items.includes(UNDECIDED) ? UNDECIDED : items
  }
  if (isInputObjectType(type)) return inputObject(value, type, key)
  try {
    return (type as GraphQLLeafType).parseValue(value)
  } catch {
    // The scalar's own message quotes the value, which may be a secret of the viewer.
    throw new TypeError(`${key} must be of type ${type.name}, and is of type ${typeof value}`)
  }
}

function inputObject(value: unknown, type: GraphQLInputObjectType, key: string): unknown {
  const fields = type.getFields()
  const fits =
    isPlain(value) &&
    Object.keys(value).every((name) => Object.hasOwn(fields, name)) &&
    Object.values(fields).every((field) => field.name in value || !isNonNullType(field.type))
  if (!fits) throw new TypeError(`${key} must be a ${type.name}`)
  const entries = Object.keys(value).map((name) => [
    name,
    coerced(value[name], fields[name]!.type, key),
  ])
  return entries.some(([, one]) => one === UNDECIDED) ? UNDECIDED : Object.fromEntries(entries)
}

/** As in GraphQL, a lone item stands for a list. `Array.from` fills holes with `undefined`. */
function listed(value: unknown): unknown[] {
  return Array.isArray(value) ? Array.from(value) : [value]
}

/** A Promise, a Date or a Map has no keys, and must not pass for the filter that matches every row. */
export function isPlain(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
