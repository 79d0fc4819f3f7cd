import type { ScalarField, ScalarListField } from '../datamodel/model'
import { sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Access, Bind } from './access'
import { RecordError, show, withFineDigits } from './values'

type Stored = ScalarField | ScalarListField

/** What to select for {@link fromSelected}. An array comes as the JSON of its items' texts. */
export function selected({ connection }: Access, field: Stored, column: Sql): Sql {
  if (!isArray(field)) return connection.dialect.codec(field).selected(column)
  return sql`to_json(${column}${field.type === 'Decimal' ? sql`::numeric[]` : sql``}::text[])::text`
}

/** The form that a value has in a file. Throws if it has none. */
export function fromSelected({ connection }: Access, field: Stored, given: unknown): unknown {
  const codec = connection.dialect.codec(field)
  const convert = (item: unknown): unknown => {
    if (item === null) return null
    if (Array.isArray(item)) throw new RangeError('it is an array of arrays')
    const value = codec.fromColumn(item)
    if (field.type === 'DateTime') return withFineDigits(field, value as string, item)
    if (value !== undefined && (field.type !== 'Float' || Number.isFinite(value))) return value
    throw new RangeError(`it is ${String(item)}`)
  }
  return isArray(field) ? (JSON.parse(given as string) as unknown[]).map(convert) : convert(given)
}

/** Binds a value from a file. `undefined` is NULL, since in a Json field `null` is a value. */
export function assigned({ connection }: Access, bind: Bind, field: Stored, value: unknown): Sql {
  if (value === undefined) return sql`NULL`
  const codec = connection.dialect.codec(field)
  const convert = (item: unknown): unknown => {
    const bound = codec.toColumn(item)
    if (bound !== undefined) return bound
    throw new RecordError(
      `The column of ${field.model.name}.${field.name} cannot hold ${show(item)}.`,
    )
  }
  if (!isArray(field)) return codec.assigned(bind(convert(value)))
  return bind((value as unknown[]).map((item) => (item === null ? null : convert(item))))
}

function isArray(field: Stored): boolean {
  return field.kind === 'scalar' && field.array === true
}
