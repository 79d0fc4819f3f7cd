import { MAX_CONDITIONS, MAX_LIST_VALUES, tooMuch } from '../../support/limits'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { flawInText } from '../datamodel/wire'
import type { BoundList, Dialect } from '../dialects/dialect'
import { slot } from '../dialects/sql'
import type { Sql, Statement } from '../dialects/sql'
import { badText } from '../errors'

export type ValueField = ScalarField | ScalarListField

/** Most statements bind only a few values, so their slots are shared. */
const SLOTS = Array.from({ length: 64 }, (_, index) => slot(index))

/** Takes a call's arguments apart into the values to bind and the shape that decides the SQL. */
export class Parameters {
  readonly dialect: Dialect
  /** Calls with equal selections and equal shapes have equal SQL. */
  shape = ''
  readonly #values: unknown[] = []
  #conditions = 0
  #listValues = 0

  constructor(dialect: Dialect) {
    this.dialect = dialect
  }

  /** Binds a value that is already as the driver takes it. */
  raw(value: unknown): Sql {
    const index = this.#values.push(value) - 1
    return SLOTS[index] ?? slot(index)
  }

  /** What to bind to compare with a value in wire form, or `undefined` if no row can have it. */
  operand(field: ValueField, value: unknown): unknown {
    return this.dialect.codec(field).toOperand(checkedText(field, value))
  }

  /** Binds a list that is not empty. */
  list(field: ValueField, operands: readonly unknown[]): BoundList<Sql> {
    if ((this.#listValues += operands.length) > MAX_LIST_VALUES) {
      throw tooMuch(`The filter's lists hold more than ${MAX_LIST_VALUES} values. Split the call.`)
    }
    const { shape, values } = this.dialect.bindList(field, operands)
    this.shape += `[${shape}]`
    return { shape, values: values.map((value) => this.raw(value)) }
  }

  countCondition(): void {
    if (++this.#conditions <= MAX_CONDITIONS) return
    const advice = 'Use an _in list in place of a long OR.'
    throw tooMuch(`The filter has more than ${MAX_CONDITIONS} conditions. ${advice}`)
  }

  valuesFor({ picks }: Statement): unknown[] {
    return picks.map((index) => this.#values[index])
  }
}

/** JSON escapes whatever a column of text could not hold. */
export function checkedText(field: ValueField, value: unknown): unknown {
  const flaw = typeof value === 'string' && field.type !== 'Json' && flawInText(value)
  if (flaw) throw badText(field, flaw)
  return value
}
