// Holds a mutation to its viewer's rules. For a trusted call, nothing here does anything.
import { remember } from '../../support/remember'
import { heldLink } from '../datamodel/keys'
import type { Field, Model, RelationField } from '../datamodel/model'
import { sql } from '../dialects/sql'
import type { Action, Rule } from '../rules/policy'
import { allRows, ruleSql } from '../sql/filter-sql'
import { forbidden } from './errors'
import { identityOf } from './keys'
import type { Keys } from './keys'
import type { Debt, RowSet } from './ledger'
import type { Writer } from './writer'

/** The rules that `action` needs when it writes these fields. */
export function rulesFor(
  { setting }: Writer,
  model: Model,
  action: Action | undefined,
  fields: Iterable<Field> = [],
): Rule[] {
  const policy = setting.context.viewer?.policy
  if (!policy) return []
  const ofFields = [...fields].flatMap((field) =>
    field.hidden ? [] : (policy.field(field, 'write') ?? []),
  )
  return action ? [policy.row(model, action), ...ofFields] : ofFields
}

/** Refuses at once what no row could be allowed, so that it gives away no unique value. */
export function refuseEarly(
  writer: Writer,
  model: Model,
  action: Action,
  fields: Iterable<Field>,
): void {
  for (const rule of rulesFor(writer, model, action, fields)) {
    if (writer.setting.context.viewer!.verdict(rule, model) === false)
      throw forbidden(model.name, action)
  }
}

/** Judges an operation on locked rows: before it, unless it makes them, and after it, unless it deletes them. */
export async function permit(
  writer: Writer,
  keys: Keys,
  action: Action,
  fields: Iterable<Field> = [],
): Promise<void> {
  const { ledger } = writer
  if (!ledger) return
  const rows = rowsOf(writer, keys)
  // What was changed so far must be allowed by itself, before anything can lean on it or undo it.
  if (action !== 'create') await settle(writer, 'unsettled')
  for (const id of action === 'create' ? rows.keys() : []) {
    ledger.created.add(id)
    ledger.deleted.delete(id)
  }
  const refusal = (): Error => forbidden(keys.model.name, action)
  for (const rule of rulesFor(writer, keys.model, action, fields)) {
    if (action !== 'create') await check(writer, { rule, rows, refusal })
    if (action === 'update') for (const id of rows.keys()) ledger.admitted.add(`${rule.name} ${id}`)
    if (action !== 'delete') owe(writer, { rule, rows, refusal })
  }
}

/**
 * Judges one end of links that are about to be made or broken. The rows must be visible, unless
 * they are new or the operation has shown that already.
 */
export async function permitSide(
  writer: Writer,
  field: RelationField,
  keys: Keys,
  { seen = true } = {},
): Promise<void> {
  const { ledger } = writer
  if (!ledger) return
  const { model } = field
  const refusal = (): Error =>
    forbidden(model.name, 'update', field.hidden ? "'s links" : `'s ${field.name}`)
  const ofField = rulesFor(writer, model, undefined, [field, ...(heldLink(field)?.columns ?? [])])
  const needsRow = !field.list || (field.back.list && ofField.length === 0)
  const all = [...rowsOf(writer, keys)]
  for (const isNew of [false, true]) {
    const rows: RowSet = new Map(all.filter(([id]) => ledger.created.has(id) === isNew))
    if (rows.size === 0) continue
    if (!seen && !isNew)
      await check(writer, { rule: rulesFor(writer, model, 'read')[0]!, rows, refusal })
    for (const rule of [
      ...(needsRow ? rulesFor(writer, model, isNew ? 'create' : 'update') : []),
      ...ofField,
    ]) {
      const unchecked = isNew
        ? []
        : [...rows].filter(([id]) => !ledger.admitted.has(`${rule.name} ${id}`))
      await check(writer, { rule, rows: new Map(unchecked), refusal })
      for (const [id] of unchecked) ledger.admitted.add(`${rule.name} ${id}`)
      owe(writer, { rule, rows, refusal })
    }
  }
}

/** Judges the making or breaking of the links between a row and others that the viewer has found. */
export async function permitLinks(
  writer: Writer,
  field: RelationField,
  row: Keys,
  others: Keys,
  { seen = true } = {},
): Promise<void> {
  if (!writer.ledger || others.isEmpty) return
  await noteRelinked(writer, field, row, others)
  await permitSide(writer, field, row)
  await permitSide(writer, field.back, others, { seen })
}

/** A link that is changed twice could lend the viewer rights in between, so that state is judged too. */
export async function noteRelinked(
  writer: Writer,
  field: RelationField,
  rows: Keys,
  others: Keys,
): Promise<void> {
  const { relinked } = writer.ledger!
  const [near, far] = [[...rowsOf(writer, rows).keys()], [...rowsOf(writer, others).keys()]]
  const isA = field === field.relation.a
  const pairs = near.flatMap((one) =>
    far.map((other) => `${field.relation.name} ${isA ? `${one} ${other}` : `${other} ${one}`}`),
  )
  if (pairs.some((pair) => relinked.has(pair))) await settle(writer, 'unsettled')
  for (const pair of pairs) relinked.add(pair)
}

export function noteDeleted(writer: Writer, keys: Keys): void {
  if (writer.ledger) for (const id of rowsOf(writer, keys).keys()) writer.ledger.deleted.add(id)
}

/** Follows rows whose keys a new link has changed. Both have the same rows in the same order. */
export function noteMoved(writer: Writer, from: Keys, to: Keys): void {
  const { ledger } = writer
  if (!ledger) return
  const moved = [...rowsOf(writer, to)]
  ;[...rowsOf(writer, from).keys()].forEach((old, at) => {
    const [id, row] = moved[at] ?? moved[0]!
    if (ledger.created.delete(old)) ledger.created.add(id)
    for (const { rows } of [...ledger.owed.values(), ...ledger.unsettled.values()]) {
      if (rows.delete(old)) rows.set(id, row)
    }
  })
}

/** Checks the rules that must hold afterwards. */
export async function settle(writer: Writer, which: 'owed' | 'unsettled'): Promise<void> {
  const { ledger } = writer
  if (!ledger) return
  for (const debt of ledger[which].values()) {
    await check(writer, {
      ...debt,
      rows: new Map([...debt.rows].filter(([id]) => !ledger.deleted.has(id))),
    })
  }
  ledger.unsettled.clear()
}

function owe(writer: Writer, { rule, rows, refusal }: Debt): void {
  for (const debts of [writer.ledger!.owed, writer.ledger!.unsettled]) {
    const debt = remember(debts, rule, () => ({ rule, refusal, rows: new Map() }))
    for (const [id, row] of rows) debt.rows.set(id, row)
  }
}

/** It counts the rows that pass, so one that cannot be found any more fails too. */
async function check(writer: Writer, { rule, rows, refusal }: Debt): Promise<void> {
  const singles = [...rows.values()]
  if (singles.length === 0) return
  const { model } = singles[0]!
  const verdict = writer.setting.context.viewer!.verdict(rule, model)
  if (verdict === false) throw refusal()
  if (verdict === true) return
  for (const chunk of singles[0]!.with(singles.map(({ tuples }) => tuples![0]!)).chunks()) {
    const step = writer.step(`check ${rule.name}`, (query) => {
      const among = chunk.bind(query)
      return () => {
        const all = allRows(query, model)
        return sql`SELECT count(*) AS passed ${all.scan(all.source(), among(all.key), ruleSql(all, rule))}`
      }
    })
    if (Number((await writer.ask(step)).rows[0]!.passed) !== chunk.count) throw refusal()
  }
}

function rowsOf({ dialect }: Writer, keys: Keys): RowSet {
  return new Map(
    keys.tuples!.map((tuple) => [identityOf(dialect, keys, tuple), keys.with([tuple])]),
  )
}
