import { BinderyError } from '../../support/errors'
import { isExactInteger } from '../../support/json'
import type { Connection, Row, Step } from '../dialects/connection'
import type { Dialect } from '../dialects/dialect'
import type { OpenTransaction } from './open-transaction'

const CONTROLS_TRANSACTION =
  /^(?:\s|--[^\n]*\n|\/\*[^]*?\*\/)*(BEGIN|START\s+TRANSACTION|COMMIT|END|ABORT|ROLLBACK|SAVEPOINT|RELEASE)\b/i

/** Runs one statement from a tagged template, with its values bound. */
export async function runSql(
  connection: Connection,
  transaction: OpenTransaction | undefined,
  strings: TemplateStringsArray,
  given: readonly unknown[],
): Promise<Row[]> {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw) || strings.includes(undefined)) {
    throw bad(
      'sql is a tag, so that values are bound and never become SQL. Write sql`SELECT ... ${value}`.',
    )
  }
  const text = strings.reduce((all, part, at) => all + connection.placeholder(at) + part)
  if (CONTROLS_TRANSACTION.test(text))
    throw bad('sql cannot begin or end a transaction. Use db.transaction.')
  let rows: Row[] = []
  const values = given.map((value, at) => bound(connection.dialect, value, at))
  const steps: Step[] = [
    ...connection.enterNamespace,
    { text, values, once: true, done: (result) => (rows = result.rows) },
  ]
  if (transaction)
    await transaction.part(async ({ outbox }) => steps.forEach((step) => outbox.send(step)))
  else await connection.run(steps)
  // node:sqlite gives objects with no prototype.
  return rows.map((row) => ({ ...row }))
}

function bound(dialect: Dialect, value: unknown, at: number): unknown {
  if (value === null || typeof value === 'string' || Number.isFinite(value)) return value
  if (value instanceof Uint8Array) return Buffer.from(value)
  if (typeof value === 'boolean') return dialect.codec({ type: 'Boolean' }).toColumn(value)
  if (isExactInteger(value))
    return dialect.codec({ type: 'BigInt' }).toColumn(String(value)) ?? String(value)
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return dialect.codec({ type: 'DateTime' }).toColumn(value.toISOString())
  }
  if (Array.isArray(value) && dialect.hasArrays)
    return value.map((item) => bound(dialect, item, at))
  const what =
    value === undefined
      ? 'undefined'
      : Array.isArray(value)
        ? 'a list'
        : `an unusable ${typeof value}`
  throw bad(
    `Value ${at + 1} of the statement is ${what}. Give a string, a number, a boolean, a Date, bytes or null.`,
  )
}

function bad(message: string): BinderyError {
  return new BinderyError('BAD_ARGUMENT', message)
}
