import { tooMuch } from '../../plan/limits'
import type { Connection } from '../dialects/connection'
import type { ScalarField, ScalarListField } from '../datamodel/model'
import { comparable, flawInText, toColumn } from '../dialects/values'
import { badText } from './errors'
import { MAX_CONDITIONS, MAX_LIST_VALUES, MAX_PLACEHOLDERS } from './limits'

/** Stands for a value in SQL that is being put together. It may be used any number of times. */
export type Slot = string

export interface ListSlots {
  readonly shape: number
  readonly slots: readonly Slot[]
}

/** SQL that is ready to run with the values of any call of the same shape. */
export interface Statement {
  readonly text: string
  /** For each placeholder, the index of its value. */
  readonly picks: readonly number[]
}

/** Takes a call's arguments apart into the values to bind and the shape that decides the SQL. */
export class Parameters {
  readonly connection: Connection
  /** Calls with equal selections and equal shapes have equal SQL. */
  shape = ''
  readonly #values: unknown[] = []
  #conditions = 0
  #listValues = 0

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** Binds a value that is already as the driver takes it. */
  raw(value: unknown): Slot {
    return `\0${this.#values.push(value) - 1}\0`
  }

  /** Binds a value in wire form, to be written. */
  stored(field: ScalarField | ScalarListField, value: unknown): Slot {
    return this.raw(this.#encode(field, value))
  }

  /** Binds a value in wire form, to be compared with. */
  value(field: ScalarField, value: unknown): Slot {
    return this.raw(this.operand(field, value))
  }

  /** Binds a list that is not empty. */
  list(field: ScalarField, values: readonly unknown[]): ListSlots {
    if ((this.#listValues += values.length) > MAX_LIST_VALUES) {
      throw tooMuch(`The filter's lists hold more than ${MAX_LIST_VALUES} values. Split the call.`)
    }
    const encoded = values.map((value) => this.operand(field, value))
    const bound = this.connection.dialect.bindList(field.type, encoded)
    this.shape += bound.shape
    return { shape: bound.shape, slots: bound.values.map((value) => this.raw(value)) }
  }

  operand(field: ScalarField, value: unknown): unknown {
    return comparable(this.connection.kind, field.type, this.#encode(field, value))
  }

  countCondition(): void {
    if (++this.#conditions <= MAX_CONDITIONS) return
    const advice = 'Use an _in list in place of a long OR.'
    throw tooMuch(`The filter has more than ${MAX_CONDITIONS} conditions. ${advice}`)
  }

  /** Gives each use of a slot in `sql` a placeholder. */
  statement(sql: string): Statement {
    const picks: number[] = []
    const text = sql.replace(/\0(\d+)\0/g, (_, index: string) =>
      this.connection.placeholder(picks.push(Number(index))),
    )
    if (picks.length > MAX_PLACEHOLDERS) {
      throw tooMuch(`The call binds more than ${MAX_PLACEHOLDERS} separate values. Split it.`)
    }
    return { text, picks }
  }

  valuesFor({ picks }: Statement): unknown[] {
    return picks.map((index) => this.#values[index])
  }

  #encode(field: ScalarField | ScalarListField, value: unknown): unknown {
    const encoded = toColumn(this.connection.kind, field.type, value)
    const flaw = typeof encoded === 'string' && flawInText(encoded)
    if (flaw) throw badText(field, flaw)
    return encoded
  }
}
