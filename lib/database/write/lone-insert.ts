import { fieldsOf } from '../api'
import { heldLink } from '../datamodel/keys'
import type { InlineLink, Model } from '../datamodel/model'
import { flawInText } from '../datamodel/wire'
import type { Step } from '../dialects/connection'
import { faultOf, StatementError } from '../dialects/failures'
import { join, name, NOTHING, sql, table } from '../dialects/sql'
import type { Sql } from '../dialects/sql'
import type { Answer, Call } from '../read/call'
import { rowJson } from '../read/json-sql'
import { allRows } from '../sql/filter-sql'
import type { Query } from '../sql/query'
import { touchedLinks } from './foreign-keys'
import { bindValue } from './keys'
import { lookUpInInsert } from './look-up'
import type { Data } from './plan'
import type { Outcome } from './result'
import { addInitialValues, explainWrite, toValue } from './values'
import type { Assignments } from './values'
import type { Writer } from './writer'

interface NewRow {
  readonly model: Model
  readonly values: Assignments
  /** The links whose other rows are left for foreign keys to find and lock. */
  readonly enforced: readonly InlineLink[]
}

/** Types in which equal values are stored alike. */
const ONE_SPELLING = /^(text$|character varying|uuid$|smallint$|integer$|bigint$)/

/** Models for which a premise has failed. The one on foreign keys is given up first. */
const [keysInDoubt, notPlain] = [new WeakSet<Model>(), new WeakSet<Model>()]

/**
 * Runs a create as one statement, which also gives the answer and checks all that haste has guessed.
 * Does nothing unless the create is one INSERT, and selects only columns of its row.
 */
export function insertAlone(writer: Writer, data: Data, call: Call): Outcome | undefined {
  const { hasty, reader } = writer.setting
  // Premises are checked whenever the statement is prepared, which costs more than one run saves.
  if (!hasty || !writer.defers || !reader.connection.keepsPrepared) return undefined
  const fields = fieldsOf(data.model)
  for (const { name } of call.root.children)
    if (name !== '__typename' && fields.get(name)?.kind !== 'scalar') return undefined
  const row = notPlain.has(data.model) ? undefined : rowOf(writer, data)
  const heard = row && writer.takeCheck()
  if (!heard) return undefined

  const query = writer.newQuery()
  const { text, values } = reader.prepare(
    call,
    query,
    statementFor(writer, row, heard, call, query),
  )
  let answer: Answer
  const done: Step['done'] = (result) => (answer = reader.answer(result))
  writer.send({ text, values, done, explain: (error) => explain(error, row) })
  return () => answer
}

function rowOf(writer: Writer, data: Data): NewRow | undefined {
  const { model, scalars, nested, lists } = data
  if (lists.size > 0) return undefined
  const values: Assignments = new Map()
  const [connected, enforced]: [InlineLink[], InlineLink[]] = [[], []]
  for (const operation of nested) {
    const link = heldLink(operation.field)
    if (!link || operation.kind !== 'connect') return undefined
    const found = lookUpInInsert(writer, data, link, operation.where)
    if (!found) return undefined
    const {
      fields,
      values: [key],
    } = operation.where
    const [reference] = link.references
    const isByKey = fields.length === 1 && fields[0] === reference && mayEnforce(link, key)
    const raw = isByKey ? writer.dialect.codec(reference!).toColumn(key) : undefined
    values.set(link.columns[0]!, raw === undefined ? found.values()[0]! : { raw })
    connected.push(link)
    if (raw !== undefined) enforced.push(link)
  }
  for (const [field, value] of scalars) values.set(field, toValue(writer, field, value))
  addInitialValues(writer, model, values)
  for (const link of touchedLinks(model, values)) {
    if (connected.includes(link)) continue
    const value = values.get(link.columns[0]!)
    if (!value || !('raw' in value) || !mayEnforce(link, value.raw)) return undefined
    enforced.push(link)
  }
  return { model, values, enforced }
}

function mayEnforce({ holder, references }: InlineLink, key: unknown): boolean {
  if (keysInDoubt.has(holder.model) || !holder.back.list || references.length > 1) return false
  // A column drops the spaces that it has no room for.
  if (typeof key === 'string' && (key.endsWith(' ') || flawInText(key))) return false
  return !references[0]!.enum && ONE_SPELLING.test(references[0]!.columnType?.name ?? '')
}

function statementFor(
  { dialect, setting }: Writer,
  { model, values, enforced }: NewRow,
  heard: Sql,
  { root }: Call,
  query: Query,
): () => Sql {
  query.shape += 'alone'
  for (const { holder } of enforced) query.shape += ` ${holder.name}!`
  const bound: (() => Sql)[] = []
  for (const [field, value] of values) {
    query.shape += ` ${field.name}`
    bound.push(bindValue(query, field, value))
  }
  return () => {
    const registers = dialect.registers!
    const quoted = (one: Model): string => setting.reader.connection.table(one.table, one.namespace)
    const keys = enforced.map(({ holder, columns, references }) => ({
      column: columns[0]!.column,
      target: quoted(holder.target),
      reference: references[0]!.column,
    }))
    const rows = allRows(query, model)
    const json = rowJson(rows, root.children, new Map())
    const columns = [...values.keys()].map(({ column }) => name(column))
    const into = sql`${table(model)} AS ${rows.alias}${values.size > 0 ? sql` (${join(columns)})` : NOTHING}`
    // The checks come before the row, since a trigger may keep RETURNING from running at all.
    return sql`INSERT INTO ${into} SELECT ${join(bound.map((value) => value()))}
      WHERE ${registers.refuseIf(heard)} IS NULL AND ${registers.refuseUnless({ table: quoted(model), keys })} IS NULL
      RETURNING ${registers.vouchedObject(json, [...query.fragileKeys])} AS json`
  }
}

function explain(error: unknown, { model, values, enforced }: NewRow): unknown {
  const fault = faultOf(error)
  if (fault === 'premise') (enforced.length > 0 ? keysInDoubt : notPlain).add(model)
  // A linked row may be missing, and then that is the error. The next attempt will tell.
  const isUnsure = fault === 'reference' || fault === 'unique' || fault === 'overflow'
  if (isUnsure && enforced.length > 0) return new StatementError('refused', error)
  return explainWrite(error, model, [...values])
}
