import type { Model, RelationField, ScalarField } from '../datamodel/model'
import { padList, SHORT_LIST } from '../dialects/dialect'
import type { Dialect } from '../dialects/dialect'
import { and, name, or, raw, sql } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Query } from '../sql/query'

/** The values of some columns of one row, as the driver gives and takes them. */
export type Tuple = readonly unknown[]

/** What a column is to hold: a value as the driver takes it, one that a register has, or a subquery's. */
export type Value =
  | { readonly raw: unknown; readonly operator?: string }
  | { readonly register: string; readonly of: ScalarField }
  | { readonly bind: (query: Query) => () => Sql }

/**
 * Rows that a mutation has found or made. Either their keys are here, or a statement that may not
 * have run yet puts them in registers.
 */
export class Keys {
  readonly model: Model
  /** The model's key, unless other columns were asked for. */
  readonly fields: readonly ScalarField[]
  tuples: readonly Tuple[] | undefined
  registers: readonly string[] | undefined
  /** Whether it is sure to be one row. */
  single: boolean
  /** Known once the statement that found them has run. */
  count: number | undefined
  /** For a row that this mutation made: the fields that it has been linked through. */
  fresh: Set<RelationField> | undefined

  constructor(model: Model, tuples: readonly Tuple[] | undefined, fields = model.key) {
    this.model = model
    this.fields = fields
    this.tuples = tuples
    this.single = tuples?.length === 1
    this.count = tuples?.length
  }

  get isEmpty(): boolean {
    return this.count === 0
  }

  /** Parts small enough for one statement each. There are none if there are no rows. */
  chunks(): Keys[] {
    const { tuples } = this
    if (!tuples || tuples.length <= SHORT_LIST) return this.isEmpty ? [] : [this]
    const chunks: Keys[] = []
    for (let start = 0; start < tuples.length; start += SHORT_LIST) {
      chunks.push(this.with(tuples.slice(start, start + SHORT_LIST)))
    }
    return chunks
  }

  with(tuples: readonly Tuple[]): Keys {
    return new Keys(this.model, tuples, this.fields)
  }

  /** The values of a single row. */
  values(): Value[] {
    return this.fields.map((of, at) =>
      this.tuples ? { raw: this.tuples[0]![at] } : { register: this.registers![at]!, of },
    )
  }

  /** Binds the keys, and gives the way to say that some columns hold one of them. */
  bind(query: Query): (columns: readonly Sql[]) => Sql {
    const { dialect } = query
    const { fields, tuples, registers } = this
    query.shape += ` keys ${this.model.name}`
    const equal = (columns: readonly Sql[], values: readonly (() => Sql)[]): Sql =>
      and(columns.map((column, at) => sql`${column} = ${values[at]!()}`))
    if (this.single) {
      const values = this.values().map((value, at) => bindValue(query, fields[at]!, value))
      return (columns) => equal(columns, values)
    }
    if (!tuples) {
      query.shape += '*'
      const names = registers!.map((register) => query.raw(register))
      return (columns) => dialect.registers!.among(columns, names, fields)
    }
    if (fields.length === 1) {
      const [field] = fields as [ScalarField]
      const list = query.list(
        field,
        tuples.map(([value]) => value),
      )
      return ([column]) => dialect.inList(field, column!, list, dialect.codec(field).keyType)
    }
    const padded = padList(tuples).values
    query.shape += padded.length
    const rows = padded.map((tuple) =>
      tuple.map((raw, at) => bindValue(query, fields[at]!, { raw })),
    )
    return (columns) => or(rows.map((values) => equal(columns, values)))
  }
}

/** Binds a value for the column of `field`, and gives the way to write it. */
export function bindValue(query: Query, field: ScalarField, value: Value): () => Sql {
  const { dialect } = query
  if ('raw' in value) {
    const { operator } = value
    query.shape += operator ?? '?'
    const slot = query.raw(value.raw)
    return () => {
      if (field.array) return slot
      const codec = dialect.codec(field)
      if (!operator) return codec.assigned(slot)
      const present = codec.canonical(name(field.column))
      return codec.computed(sql`(${present} ${raw(operator)} ${codec.term(slot)})`)
    }
  }
  if ('bind' in value) return value.bind(query)
  query.shape += ` ${value.of.model.name}.${value.of.name}`
  const register = query.raw(value.register)
  return () => dialect.registers!.first(register, value.of)
}

/** Equal for the same row, however its key was come by. */
export function identityOf(dialect: Dialect, { model, fields }: Keys, tuple: Tuple): string {
  // The wire form of a moment may be coarser than its column.
  const parts = fields.map((field, at) =>
    String(
      field.type === 'DateTime' || tuple[at] === null
        ? tuple[at]
        : dialect.codec(field).fromColumn(tuple[at]),
    ),
  )
  return `${model.name} ${parts.length === 1 ? parts[0] : JSON.stringify(parts)}`
}
