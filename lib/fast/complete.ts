import type { GraphQLLeafType } from 'graphql'
import { isBareReader } from '../plan/readers'
import { variantsOnValue } from '../plan/variants'
import type { Values } from '../support/selection/scope'
import { generate } from './generate'
import { giveUp } from './shape'
import type { Branch, ObjectShape, Pass, Path, Shape, Slot } from './shape'
import { generateWriter } from './write'

/*
 * What an executor makes of a value, for the case that nothing is wrong with it and nothing must be
 * awaited. Anything else throws, and the executor then does the work, so every error is its own.
 */

/** Generating a branch's code costs about as much as walking this many objects. */
const USES_BEFORE_GENERATING = 200
/** Past this many fields, an engine would not optimize the code. */
const MAX_GENERATED_SLOTS = 100

/** Builds a new value from the selected fields alone, so nothing else in a row can get out. */
export function complete(shape: Shape, value: unknown, path: Path, pass: Pass): unknown {
  if (value === null || value === undefined) return shape.nonNull ? giveUp() : null
  if (shape.kind === 'object') return completeObject(shape, value, path, pass)
  if (shape.kind === 'leaf') return completeLeaf(shape.type, value)
  if (!isPlainList(value)) return giveUp(value)
  const items = []
  for (let key = 0; key < value.length; key++) {
    items.push(complete(shape.item, value[key], { prev: path, key, typename: undefined }, pass))
  }
  return items
}

function completeLeaf(type: GraphQLLeafType, value: unknown): unknown {
  if (typeof value === 'function' || value instanceof Error || isAwaited(value)) giveUp(value)
  return checkSerialized(type.serialize(value))
}

function checkSerialized(value: unknown): unknown {
  return value === null || value === undefined || isAwaited(value) ? giveUp(value) : value
}

function completeObject(shape: ObjectShape, value: unknown, path: Path, pass: Pass): Values {
  const branch = shape.only ?? branchFor(shape, value, pass)
  if (branch.generated) return branch.generated(value, path, pass)
  if (++branch.uses === USES_BEFORE_GENERATING && branch.slots.length <= MAX_GENERATED_SLOTS) {
    branch.generated = generate(branch, STEPS)
    if (!shape.isAbstract) branch.write = generateWriter(branch)
  }
  if (!isPlainRow(value)) return giveUp(value)
  const typename = branch.type.name
  const result: Values = {}
  for (const slot of branch.slots) {
    if (typeof slot === 'string') result[slot] = typename
    else {
      const { key, shape: inner } = slot
      const member = read(slot, value, path, pass)
      result[key] = complete(inner, member, { prev: path, key, typename }, pass)
    }
  }
  return result
}

function branchFor(shape: ObjectShape, value: unknown, pass: Pass): Branch {
  if (!isPlainRow(value)) return giveUp(value)
  const name = shape.isAbstract ? value.__typename : shape.type.name
  if (typeof name !== 'string') return giveUp()
  return shape.branches.get(name) ?? pass.addBranch(shape, name)
}

/** The resolver is looked up for each row, as an executor does, so one that is added later runs. */
function read(slot: Slot, row: Values, path: Path, pass: Pass): unknown {
  const { resolve, name } = slot.field
  if (resolve === undefined) {
    const value = row[name]
    return typeof value === 'function' ? pass.resolve(slot, row, path) : value
  }
  if (isBareReader(resolve) && !(slot.variantsKey in row)) {
    const value = row[name]
    if (typeof value !== 'function' && !variantsOnValue(value)) return value
  }
  return pass.resolve(slot, row, path)
}

/** An instance of a class may compute its properties, and giving up would make it do so twice. */
function isPlainRow(value: unknown): value is Values {
  if (typeof value !== 'object' || isAwaited(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

function isPlainList(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value[Symbol.iterator] === Array.prototype[Symbol.iterator] &&
    !(Symbol.asyncIterator in value) &&
    !isAwaited(value)
  )
}

function isAwaited(value: unknown): boolean {
  return typeof value === 'object' && (value as Values).then !== undefined
}

const STEPS = { complete, read, checkSerialized, giveUp }
