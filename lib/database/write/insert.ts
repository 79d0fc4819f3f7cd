import { heldLinks } from '../datamodel/keys'
import type { Model, ScalarField } from '../datamodel/model'
import { faultOf } from '../dialects/failures'
import { join, name, sql } from '../dialects/sql'
import { badArgument } from '../errors'
import type { Selector } from '../sql/selector'
import { insertSql } from './insert-batches'
import type { Insert } from './insert-batches'
import { Keys } from './keys'
import type { Value } from './keys'
import { explainWrite, toValue, violatedFields } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

export interface Inserting {
  /** Whether the caller needs the row's key, even if only the database can tell it. */
  readonly keyed: boolean
  /** The lookup that found no such row just before. */
  readonly missed?: Selector
  /** If present, a row that a unique index refuses is left out, and the others are counted here. */
  readonly tally?: { count: number }
}

/** Types whose values a column keeps just as they are given. */
const KEPT_AS_GIVEN = ['ID', 'UUID', 'String', 'Int', 'BigInt']

/** Gives the new row, unless it was left out or its key is not needed. */
export async function insertRow(
  writer: Writer,
  model: Model,
  values: Assignments,
  inserting: Inserting,
): Promise<Keys | undefined> {
  const { keyed, missed, tally } = inserting
  const { hasReturning, standardInsert } = writer.dialect
  const columns = [...values.keys()]
  const row: Insert = {
    name: `${model.name}${tally ? '?' : ''}${missed ? '!' : ''} ${columns.map((field) => field.name).join()}`,
    into: model,
    after: heldLinks(model).map(({ holder }) => holder.target),
    columns,
    values: [...values.values()],
    lenient: tally && standardInsert,
    done: tally && (({ changed }) => (tally.count += changed)),
    explain(error, rows) {
      if (missed && rows.length === 1 && lostRace(writer, missed, values, error))
        writer.race = 'certain'
      return explainWrite(
        error,
        model,
        rows.flatMap((one) => one.map((value, at) => [columns[at]!, value] as const)),
      )
    },
  }
  const given = model.key.map((field) => rawOf(values.get(field)))
  const isKnown = model.key.every(
    (field, at) => given[at] !== undefined && KEPT_AS_GIVEN.includes(field.type),
  )
  if (tally ? !keyed && standardInsert : !keyed || isKnown) {
    writer.insert(row)
    return isKnown && !tally ? new Keys(model, [given]) : undefined
  }
  const explain = (error: unknown): unknown => row.explain(error, [row.values])
  const returning = join(model.key.map(({ column }, at) => sql`${name(column)} AS c${at}`))
  if (hasReturning && !tally) {
    // In haste, the refusal may as well come from a row that the statement looks up.
    const missing = (refusal?: unknown): unknown =>
      (writer.setting.hasty && refusal) ||
      badArgument(`A trigger or a rule of the database kept the ${model.name} from being inserted.`)
    return writer.find(`insert returning ${row.name}`, model, { missing, explain }, (query) => {
      const insert = insertSql(query, [row])
      return () => sql`${insert()} RETURNING ${returning}`
    })
  }
  const unknown = model.key.find(
    (field, at) => given[at] === undefined && field.filled !== 'counter',
  )
  if (unknown && !hasReturning) throw cannotTell(unknown)
  // Earlier statements go first, so that no failure of theirs is taken for a duplicate.
  if (tally) await writer.flush()
  const step = writer.step(`insert alone ${row.name}`, (query) => {
    const insert = insertSql(query, [row])
    return () => (hasReturning ? sql`${insert()} RETURNING ${returning}` : insert())
  })
  // Without ON CONFLICT the statement fails, which on such a database leaves the transaction whole.
  const result = await writer
    .ask({ ...step, explain: tally ? undefined : explain })
    .catch((error: unknown) => {
      if (tally && faultOf(error) === 'unique') return undefined
      throw tally ? explain(error) : error
    })
  if (!result || (hasReturning && result.rows.length === 0)) return undefined
  if (tally) tally.count++
  return new Keys(model, [
    hasReturning ? Object.values(result.rows[0]!) : given.map((raw) => raw ?? result.insertId),
  ])
}

/** Whether the very value that was found missing is now taken. For a viewer it may be a row out of sight. */
function lostRace(writer: Writer, missed: Selector, values: Assignments, error: unknown): boolean {
  const violated = violatedFields(missed.model, error) ?? []
  const isGiven = (field: ScalarField, at: number): boolean =>
    violated.includes(field) &&
    String(rawOf(values.get(field))) === String(rawOf(toValue(writer, field, missed.values[at])))
  return !writer.ledger && missed.fields.every(isGiven)
}

function rawOf(value: Value | undefined): unknown {
  return value && 'raw' in value ? value.raw : undefined
}

function cannotTell({ model, name }: ScalarField): Error {
  return badArgument(
    `The database fills ${model.name}.${name}, and this server cannot say with what. Give it a value, or a default such as uuid().`,
  )
}
