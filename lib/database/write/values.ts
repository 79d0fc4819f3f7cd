import { randomUUID } from 'node:crypto'
import { messageOf } from '../../support/errors'
import { remember } from '../../support/remember'
import type { Model, ScalarField } from '../datamodel/model'
import { StatementError } from '../dialects/failures'
import { checkedText } from '../sql/parameters'
import type { ValueField } from '../sql/parameters'
import { danglingReference, doesNotFit, notUnique, overflow, tooLongToIndex } from './errors'
import { generate } from './generate'
import type { Value } from './keys'
import type { Writer } from './writer'

/** What each column of a row is to hold. */
export type Assignments = Map<ScalarField, Value>

/** The bytes that PostgreSQL has for a value in an index. */
const INDEX_ENTRY = 2692

/** A value in wire form, made ready for its column. */
export function toValue(
  { dialect }: Writer,
  field: ValueField,
  value: unknown,
  operator?: string,
): Value {
  const codec = dialect.codec(field)
  const encode = (one: unknown): unknown => {
    const raw = operator ? codec.toOperand(one) : codec.toColumn(checkedText(field, one))
    if (raw === undefined) throw doesNotFit(field)
    return raw
  }
  if (value === null) return { raw: null }
  return {
    raw: field.kind === 'scalar' && field.array ? (value as unknown[]).map(encode) : encode(value),
    operator,
  }
}

/** A column that stays out of the INSERT gets the default that the database has for it. */
export function addInitialValues(writer: Writer, model: Model, values: Assignments): void {
  for (const field of model.fields) {
    if (field.kind !== 'scalar' || values.has(field)) continue
    const value = initialValue(writer, field)
    if (value !== undefined) values.set(field, toValue(writer, field, value))
  }
}

/** The value of a field that a create leaves out, or `undefined` to leave that to the database. */
function initialValue(writer: Writer, field: ScalarField): unknown {
  const { generator } = field
  if (field.timestamp || generator?.kind === 'now') return writer.now
  if (!generator) return field.default ?? (field.array && !field.filled ? [] : undefined)
  const count = writer.setting.plan.creates.get(field.model)!
  if (generator.kind !== 'uuid4' || count === 1 || field.model.key[0] !== field)
    return generate(generator)
  // The rows of one mutation share their time, and ties go by id. So these keep the order of the input.
  const make = (): string[] =>
    Array.from({ length: count }, () => randomUUID())
      .sort()
      .reverse()
  return remember(writer.ids, field, make).pop()
}

/** Gives a failed INSERT, UPDATE or DELETE the code that callers know. */
export function explainWrite(
  error: unknown,
  model: Model,
  written: readonly (readonly [ScalarField, Value])[] = [],
): unknown {
  if (!(error instanceof StatementError)) return error
  if (error.fault === 'reference') return danglingReference(model)
  if (error.fault === 'overflow') return overflow(model, messageOf(error.cause))
  if (error.fault === 'size' && /\bindex row\b/.test(error.message)) {
    const isLong = (value: Value): boolean =>
      'raw' in value && Buffer.byteLength(String(value.raw)) > INDEX_ENTRY
    const [field] = written.find(([one, value]) => one.unique && isLong(value)) ?? []
    if (field) return tooLongToIndex(field)
  }
  if (error.fault !== 'unique') return error
  const names = violatedFields(model, error)?.map(({ name }) => name)
  return notUnique(model, names?.join(', ') ?? error.culprit ?? 'unknown')
}

export function violatedFields(model: Model, error: unknown): readonly ScalarField[] | undefined {
  const culprit = error instanceof StatementError ? error.culprit : undefined
  if (culprit === undefined) return undefined
  const singles = model.fields.filter((field) => field.kind === 'scalar')
  const uniques = [
    ...singles.map((field) => ({ fields: [field], index: field.uniqueIndex })),
    ...model.uniques,
  ]
  const columns = ({ fields }: (typeof uniques)[number]): string =>
    fields
      .map(({ column }) => column)
      .sort()
      .join(', ')
  const found =
    uniques.find(({ index }) => index === culprit) ??
    uniques.find((unique) => columns(unique) === culprit.split(', ').sort().join(', '))
  return found?.fields ?? (culprit === 'PRIMARY' || culprit === 'id_UNIQUE' ? model.key : undefined)
}
