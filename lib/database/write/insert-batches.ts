import type { ScalarField } from '../datamodel/model'
import type { Step } from '../dialects/connection'
import { join, name, NOTHING, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Query } from '../sql/query'
import { bindValue } from './keys'
import type { Value } from './keys'

interface Place {
  readonly table: string
  readonly namespace?: string
}

/** One row to insert. */
export interface Insert {
  /** Equal for rows with the same table, columns, handlers and way with duplicates. */
  readonly name: string
  readonly into: Place
  /** The tables whose earlier rows it may refer to, besides its own. */
  readonly after: readonly Place[]
  readonly columns: readonly ScalarField[]
  readonly values: readonly Value[]
  /** Whether a row that a unique index refuses is left out. */
  readonly lenient?: boolean
  readonly done?: Step['done']
  /** It is given the values of all the rows in the statement. */
  readonly explain: (error: unknown, rows: readonly (readonly Value[])[]) => unknown
}

interface Batch {
  readonly rows: Insert[]
  /** Roughly, in bytes. */
  size: number
}

const MOST_ROWS = 128
const MOST_VALUES = 8000
/** MySQL 5.7 takes 4 MB in one packet by default. */
const MOST_BYTES = 1_000_000

/** Gathers rows into as few statements as their order allows. */
export class InsertBatches {
  #batches: Batch[] = []

  add(row: Insert): void {
    const size = row.values.reduce((sum, value) => sum + sizeOf(value), 0)
    for (let at = this.#batches.length - 1; at >= 0 && row.columns.length > 0; at--) {
      const batch = this.#batches[at]!
      const [first] = batch.rows as [Insert]
      const most = Math.min(MOST_ROWS, MOST_VALUES / row.columns.length)
      if (first.name === row.name && batch.rows.length < most && batch.size + size < MOST_BYTES) {
        batch.size += size
        return void batch.rows.push(row)
      }
      if (first.into === row.into || row.after.includes(first.into)) break
    }
    this.#batches.push({ rows: [row], size })
  }

  take(): Insert[][] {
    const batches = this.#batches
    if (batches.length === 0) return []
    this.#batches = []
    return batches.map(({ rows }) => rows)
  }
}

/** Binds rows of one kind, and gives the way to write their statement. */
export function insertSql(query: Query, rows: readonly Insert[]): () => Sql {
  const [{ into, columns, lenient }] = rows as [Insert]
  const bound = rows.map(({ values }) => {
    query.shape += '('
    return values.map((value, at) => bindValue(query, columns[at]!, value))
  })
  return () => {
    const { standardInsert } = query.dialect
    const names = columns.map(({ column }) => name(column))
    // SQLite takes no ON CONFLICT here, and a row of defaults has nothing to clash with.
    if (names.length === 0 && standardInsert) return sql`INSERT INTO ${table(into)} DEFAULT VALUES`
    const keep = standardInsert
      ? sql` ON CONFLICT DO NOTHING`
      : sql` ON DUPLICATE KEY UPDATE ${names[0] ?? NOTHING} = ${names[0] ?? NOTHING}`
    const tuples = join(bound.map((values) => sql`(${join(values.map((value) => value()))})`))
    return sql`INSERT INTO ${table(into)} (${join(names)}) VALUES ${tuples}${lenient ? keep : NOTHING}`
  }
}

function sizeOf(value: Value): number {
  const raw = 'raw' in value && value.raw
  return typeof raw === 'string' ? raw.length * 3 : Buffer.isBuffer(raw) ? raw.length : 8
}
