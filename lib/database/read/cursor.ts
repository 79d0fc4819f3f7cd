import type { GraphQLScalarType } from 'graphql'
import { parseJson } from '../../support/json'
import { createScalars } from '../api/scalars'
import type { Model, ScalarField } from '../datamodel/model'
import { flawInText, UUID } from '../datamodel/wire'
import type { Json } from '../dialects/json'
import { sql } from '../dialects/sql'
import type { Rows } from '../sql/rows'
import { keySelector } from '../sql/selector'
import type { Selector } from '../sql/selector'

const TEXT: Pick<ScalarField, 'type'> = { type: 'String' }
const SCALARS: Partial<Record<string, GraphQLScalarType>> = createScalars()

/** A cursor is the row's id if that is text or a whole number, and otherwise its key as JSON in hexadecimal. */
export function cursorJson(rows: Rows): Json {
  const { dialect, model } = rows
  const values = model.key.map((field): Json => ({
    kind: 'value',
    sql: dialect.codec(field).shown(rows.column(field)),
    nullable: false,
  }))
  const text = isPlain(model) ? sql`concat(${rows.key[0]!})` : dialect.hex(values)
  return { kind: 'value', sql: dialect.codec(TEXT).json(text), nullable: false }
}

/** The row that a cursor names. One that no key looks like names none. */
export function readCursor(model: Model, text: string): Selector {
  const values = isPlain(model) ? [text] : decoded(text)
  return keySelector(
    model,
    model.key.map((field, at) => keyValue(field, values[at])),
  )
}

function isPlain({ key }: Model): boolean {
  return key.length === 1 && ['ID', 'UUID', 'String', 'Int', 'BigInt'].includes(key[0]!.type)
}

function decoded(text: string): unknown[] {
  try {
    const values = parseJson(Buffer.from(text, 'hex').toString())
    return Array.isArray(values) ? values : []
  } catch {
    return []
  }
}

function keyValue(field: ScalarField, value: unknown): unknown {
  const when = (fits: boolean): unknown => (fits ? value : undefined)
  switch (field.type) {
    case 'Int':
      if (!/^-?\d{1,19}$/.test(String(value))) return undefined
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
    case 'Float':
      return when(Number.isFinite(value))
    case 'Boolean':
      return when(typeof value === 'boolean')
    case 'Enum':
      return when(field.enum!.values.includes(value as string))
    case 'UUID':
      return when(typeof value === 'string' && UUID.test(value))
    case 'ID':
    case 'String':
      return when(typeof value === 'string' && !flawInText(value))
    default:
      try {
        return SCALARS[field.type]!.parseValue(value) ?? undefined
      } catch {
        return undefined
      }
  }
}
